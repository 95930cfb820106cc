"""Arranges the workings of the figures that were made from a house or a nominal size, as a compact table."""

from typing import NamedTuple

from timberlint.render import wording
from timberlint.report import Report, Step

TITLE = "Figures made from the plans"


class Row(NamedTuple):
    elements: str
    steps: list[Step]


def givens(report: Report) -> list[Step]:
    """Return the stated and assumed figures that the others are made from."""
    return [each for each in report.made if each.kind == "input"]


def rows(report: Report) -> list[Row]:
    """Return each element's arithmetic. Elements whose arithmetic is the same share a row."""
    by_element: dict[str, list[Step]] = {}
    for step in report.made:
        if step.kind != "input":
            by_element.setdefault(step.element, []).append(step)
    alike: dict[tuple[str, ...], list[str]] = {}
    for element, steps in by_element.items():
        # A line that leads up to several elements' facts is given only with the first.
        facts = tuple(wording.equation(each) for each in steps if not meaning(each))
        alike.setdefault(facts, []).append(element)
    return [Row(", ".join(names), _once_each(by_element, names)) for names in alike.values()]


def _once_each(by_element: dict[str, list[Step]], elements: list[str]) -> list[Step]:
    return list({wording.equation(it): it for name in elements for it in by_element[name]}.values())


def meaning(step: Step) -> str:
    """Return what a step's symbol stands for, unless the symbol says so itself."""
    if step.kind == "input":
        return f"{step.title}, assumed" if step.source == "assumed" else step.source
    return "" if step.title == step.symbol else step.title


def line(step: Step) -> str:
    return wording.equation(step) + (f" ({meaning(step)})" if meaning(step) else "")
