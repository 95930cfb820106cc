"""The properties of what is left of a section after notches, a hole and a kerf.

The parts' areas, and their moments about one line, add and subtract. The centroid is the first moment over
the area, and the parallel axis theorem moves the second moment to it.
"""

from typing import NamedTuple

from timberlint.mechanics.figures import greater, greatest, if_positive, minus, named, unknown_among
from timberlint.mechanics.outlines import HOLE, WOOD, Outline, Slice, unknown_slice


class Kerf(NamedTuple):
    """A slot down from the top of the wood."""

    area: float
    depth: float


class NetSection(NamedTuple):
    bottom: float
    top: float
    wood: Slice
    hole: Slice
    kerf: Kerf | None


def cut(outline: Outline, bottom: float, top: float, low: float, high: float) -> NetSection:
    """Return the outline from ``bottom`` to ``top``, less a hole through it from ``low`` to ``high``."""
    if (unknown := unknown_among(outline)) is not None:
        return NetSection(bottom, top, unknown_slice(unknown, WOOD), unknown_slice(unknown, HOLE), None)
    return NetSection(bottom, top, outline.slice(bottom, top, WOOD), outline.slice(low, high, HOLE), None)


def cut_and_kerfed(
    outline: Outline, bottom: float, top: float, low: float, high: float, kerf_area: float, kerf_depth: float
) -> NetSection:
    """Return the outline from ``bottom`` to ``top``, less a hole from ``low`` to ``high`` and a kerf."""
    return cut(outline, bottom, top, low, high)._replace(kerf=Kerf(kerf_area, kerf_depth))


def area(section: NetSection) -> float:
    """Return the wood's area less the hole's and the kerf's, or zero if they take it all."""
    left = minus(section.wood.area, section.hole.area)
    return greater(minus(left, section.kerf.area) if section.kerf else left, 0.0)


def inertia(section: NetSection) -> float:
    """Return the second moment about the centroid."""
    net_area = _named_area(section)
    return if_positive(net_area, lambda: _inertia(section, net_area, _centroid(section, net_area)))


def modulus(section: NetSection) -> float:
    """Return the second moment about the centroid, over the distance to the farther face."""
    net_area = _named_area(section)

    def of_some_wood() -> float:
        centroid = _centroid(section, net_area)
        net_inertia = if_positive(net_area, lambda: _inertia(section, net_area, centroid))
        farthest = greatest(minus(centroid, section.bottom), minus(section.top, centroid))
        return named(net_inertia, "I_n", "in4", "Net moment of inertia") / farthest

    return if_positive(net_area, of_some_wood)


def _named_area(section: NetSection) -> float:
    return named(area(section), "A_n", "in2", "Net area")


def _centroid(section: NetSection, net_area: float) -> float:
    moment = minus(section.wood.first_moment, section.hole.first_moment)
    if kerf := section.kerf:
        moment = minus(moment, kerf.area * minus(section.top, kerf.depth / 2))
    return named(moment / net_area, "y_n", "in", "Height of the net section's centroid")


def _inertia(section: NetSection, net_area: float, centroid: float) -> float:
    moment = minus(section.wood.second_moment, section.hole.second_moment)
    if not (kerf := section.kerf):
        return minus(moment, net_area * centroid**2)
    moment = minus(moment, kerf.area * (minus(section.top, kerf.depth / 2) ** 2 + kerf.depth**2 / 12))
    # A kerf is deducted whole, even where it is deeper than the wood that is left.
    return greater(minus(moment, net_area * centroid**2), 0.0)
