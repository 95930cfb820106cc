"""Turns the least gaps and sizes that a report gives into edits, each proved by checking again."""

from collections.abc import Iterator
from itertools import islice

from timberlint.assemble.editing.changes import Change, Changer
from timberlint.assemble.editing.gauges import least_gaps
from timberlint.assemble.editing.inspection import Inspection
from timberlint.assemble.editing.rechecking import MOST_FIXES, Fix, Rechecker
from timberlint.language.display import Display
from timberlint.language.units import UNITS

_INCH = UNITS["in"]


def answers(inspection: Inspection) -> Iterator[Fix]:
    """Yield each that makes some undecided check pass."""
    rechecker = Rechecker(inspection)
    for change in islice(_changes(inspection), MOST_FIXES):
        effects = rechecker.effects(change.edits)
        if effects and effects.decided:
            yield Fix(change, effects)


def _changes(inspection: Inspection) -> Iterator[Change]:
    changer, display = Changer(inspection), Display(inspection.options.units)
    for figure in () if inspection.in_doubt.paths else inspection.report.least_figures:
        entry = inspection.index.by_id[figure.element]
        if entry.kind == "logs" and figure.least:
            size = UNITS[figure.least.unit].to_base(figure.least.value)
            yield changer.resized(entry, display.buildable(size, _INCH, upward=True))
    for entry, field, least in least_gaps(inspection):
        yield changer.figure((*entry.path, *field.split(".")), least, _INCH)
