"""Draws the loads on a beam, and the reactions beneath them."""

from collections.abc import Iterator
from typing import NamedTuple

from timberlint.mechanics.beam_working import support_name
from timberlint.mechanics.diagrams import Source, Statics
from timberlint.render.documents.drawings.axis import LEFT, Axis
from timberlint.render.documents.drawings.canvas import FAINT, INK, LINE, SHADE, Canvas, Note, text_width
from timberlint.render.figures import Figures

_SOURCES: dict[Source, str] = {"own": "own", "wall": "own and wall", "carried": "carried"}
_BAND, _ARROW, _MOST_LANES = 15, 14, 6


class Group(NamedTuple):
    """The loads of every kind that have one source and one place."""

    source: Source
    start: float | None
    end: float | None
    sizes: dict[str, float]

    @property
    def is_point(self) -> bool:
        return self.start is not None and self.end is None

    def amounts(self, figures: Figures) -> str:
        unit = "lb" if self.is_point else "plf"
        return ", ".join(f"{kind} {figures.amount(size, unit)}" for kind, size in self.sizes.items())

    def text(self, figures: Figures) -> str:
        return f"{_SOURCES[self.source]}: {self.amounts(figures)}"


def draw(
    canvas: Canvas, figures: Figures, axis: Axis, statics: Statics, y: float
) -> tuple[float, list[Note]]:
    """Draw from ``y`` down. Return where that ends, and the figures that are not in the drawing."""
    groups, notes = groups_of(statics), list[Note]()
    points = sorted((each for each in groups if each.is_point), key=lambda each: each.start or 0)
    if points:
        notes += draw_points(canvas, figures, axis, points, y)
        y += LINE + _ARROW
    y, spread_notes = draw_bands(canvas, figures, axis, [each for each in groups if not each.is_point], y)
    notes += spread_notes
    if unknown := dict.fromkeys(each.kind for each in statics.loads if each.load is None):
        notes.append(("Not drawn:", f"{', '.join(unknown)} load that is not known."))
    canvas.box((LEFT, y), (axis.right, y + 1.5), INK)
    y, of_reactions = _reactions(canvas, figures, axis, statics, y + 2)
    return y, notes + of_reactions


def groups_of(statics: Statics) -> list[Group]:
    groups: dict[object, Group] = {}
    for source, kind, load in statics.loads:
        if load is not None:
            sizes = groups.setdefault((source, *load[1:]), Group(source, load.start, load.end, {})).sizes
            sizes[kind] = sizes.get(kind, 0.0) + load.size
    return list(groups.values())


def draw_points(
    canvas: Canvas, figures: Figures, axis: Axis, points: list[Group], y: float
) -> Iterator[Note]:
    """Draw an arrow for each. Those of one size share a name."""
    places: dict[str, list[str]] = {}
    for each in points:
        x, text = axis.x(each.start or 0), each.text(figures)
        places.setdefault(text, []).append(figures.length(each.start))
        canvas.arrow(x, y + LINE, y + LINE + _ARROW)
        canvas.label_if_clear(x, y + LINE / 2 - 1, f"P{list(places).index(text) + 1}")
    for number, (text, some) in enumerate(places.items(), 1):
        yield f"P{number}", f"at {', '.join(some)}, {text}."


def draw_bands(
    canvas: Canvas, figures: Figures, axis: Axis, groups: list[Group], y: float
) -> tuple[float, list[Note]]:
    """Draw each spread load as a band, in the first lane that has room for it."""
    lanes: list[float] = []
    notes: list[Note] = []
    for each in sorted(groups, key=lambda each: (each.start is None, each.start or 0, each.source == "own")):
        left = LEFT if each.start is None else axis.x(each.start)
        right = axis.right if each.end is None else axis.x(each.end)
        lane = next((at for at, taken in enumerate(lanes) if taken <= left), len(lanes))
        if each.start is not None:
            lane = min(lane, _MOST_LANES - 1)
        lanes[lane : lane + 1] = [max([right, *lanes[lane : lane + 1]])]
        top, text = y + lane * _BAND, each.text(figures)
        canvas.box((left, top), (right, top + _BAND), SHADE, FAINT)
        if each.start is not None or text_width(text) > right - left - 4:
            reach = f"from {figures.length(each.start)} to {figures.length(each.end)}"
            notes.append((f"w{len(notes) + 1}", f"{'throughout' if each.start is None else reach}, {text}."))
            text = notes[-1][0]
        canvas.label_if_clear((left + right) / 2, top + _BAND / 2, text)
    return y + len(lanes) * _BAND, notes


def _reactions(
    canvas: Canvas, figures: Figures, axis: Axis, statics: Statics, y: float
) -> tuple[float, list[Note]]:
    """Draw an arrow at each support. The figures go beneath or, if some have no room, all in a note."""
    columns = [
        ["R unknown" if reaction is None else f"R {figures.amount(reaction, 'lb')}"]
        + ([f"uplift {figures.amount(uplift, 'lb')}"] if uplift else [])
        for reaction, uplift in zip(statics.reactions, statics.uplifts, strict=True)
    ]
    for place in axis.supports:
        canvas.arrow(axis.x(place), y + _ARROW - 3, y)
    y += _ARROW + 4
    labels = [
        (axis.x(place), y + LINE * row, text)
        for place, column in zip(axis.supports, columns, strict=False)
        for row, text in enumerate(column)
    ]
    if canvas.labels_if_clear(labels):
        return y + LINE * max(map(len, columns)) - 2, []
    texts = (f"{support_name(at)} {', '.join(each).removeprefix('R ')}" for at, each in enumerate(columns))
    return y - 4, [("Reactions:", f"{'; '.join(texts)}.")]
