"""Writes the working of a fact that was made from the house, or from a nominal size."""

from collections.abc import Callable, Iterator

from timberlint.building.base import BUILDING_ID
from timberlint.building.making.figures import Stated, parts_of
from timberlint.building.making.record import Working
from timberlint.building.model import HOUSE
from timberlint.language.display import Display
from timberlint.language.printing import Formulas, Printer
from timberlint.language.terms import Symbol, Term
from timberlint.language.writing import write_named
from timberlint.problems import FieldPath, format_path, within_element
from timberlint.report import HOUSE_SECTION, Step


def made_steps(
    working: Working, fact: Step, display: Display, source_of: Callable[[FieldPath], str]
) -> Iterator[Step]:
    """Yield the figures that a made fact comes from, and then ``fact`` with its formula."""
    whole = working.term.unnamed()
    parts = list(parts_of(whole))
    # Figures of the house belong to no one element, so that a working that has several shows them once.
    is_shared = any(isinstance(each, Stated) and each.path[0] == HOUSE for each in parts)
    for part in parts:
        symbol = part.origin
        assert isinstance(symbol, Symbol)
        step = Step(
            kind="input",
            element=BUILDING_ID if is_shared else fact.element,
            title=symbol.title,
            symbol=symbol.symbol,
            result=write_named(part.datum, symbol.unit, display),
            source="assumed",
        )
        if isinstance(part, Stated):
            title = format_path(within_element(part.path))
            yield step.model_copy(update={"title": title, "source": source_of(part.path)})
        else:
            yield _with_formula(step, symbol.formula, display) if symbol.formula else step
    yield _with_formula(fact, whole, display)


def _with_formula(step: Step, term: Term, display: Display) -> Step:
    formulas = Formulas(has_lines=True)
    formula, numbers = (Printer(each, formulas=formulas).write_term(term) for each in (None, display))
    substituted = "" if numbers in (formula, step.result) else numbers
    changes = {"formula": formula, "substituted": substituted, "section": HOUSE_SECTION, "source": ""}
    return step.model_copy(update={"kind": "value", **changes})
