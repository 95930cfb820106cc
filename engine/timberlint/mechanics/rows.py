"""A row of equal point loads on a simple span, at whichever place is worst."""

from timberlint.mechanics import simple_span
from timberlint.mechanics.figures import greater, plain, unknown_among
from timberlint.mechanics.simple_span import PointForce

# Past this many loads on the span, the formula for a uniform load serves, and is shorter.
_MOST_WRITTEN_OUT = 24


def row_moment(force: float, spacing: float, span: float) -> float:
    """Return the greatest moment.

    It is under a load: at midspan if there is an odd number of them on the span, and a quarter of the spacing
    from it if there is an even number.
    """
    if (unknown := unknown_among(spacing, span)) is not None:
        return unknown
    if plain(spacing) >= plain(span):
        return force * span / 4
    if plain(span) > _MOST_WRITTEN_OUT * plain(spacing):
        return force * (span**2 / spacing + spacing) / 8
    odd, even = (
        simple_span.moment_at(0.0, x, span, _row(force, spacing, span, x))
        for x in (span / 2, span / 2 - spacing / 4)
    )
    return greater(odd, even)


def row_reaction(force: float, spacing: float, span: float) -> float:
    """Return the greatest reaction, which comes with one load at the support."""
    if (unknown := unknown_among(spacing, span)) is not None:
        return unknown
    if plain(span) > _MOST_WRITTEN_OUT * plain(spacing):
        return force * (span + spacing / 2) ** 2 / (2 * span * spacing)
    return simple_span.left_reaction(0.0, span, _row(force, spacing, span, 0.0))


def _row(force: float, spacing: float, span: float, x: float) -> list[PointForce]:
    """Return the loads that are on the span when one of them is at x."""
    places = (x + step * spacing if step else x for step in range(-_MOST_WRITTEN_OUT, _MOST_WRITTEN_OUT + 1))
    return [PointForce(force, place) for place in places if 0 <= plain(place) < plain(span)]
