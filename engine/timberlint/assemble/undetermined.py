"""Asks for a fact that is marked TBD, where a default would otherwise stand in for it."""

from collections.abc import Collection, Iterable, Iterator

from timberlint.assemble.own_findings import undecided
from timberlint.assemble.questions import Questions
from timberlint.building.base import BUILDING_ID
from timberlint.building.index import Index
from timberlint.explain.steps import StepWriter
from timberlint.language.unknown import Missing
from timberlint.names import quoted
from timberlint.problems import FieldPath, format_path, within_element
from timberlint.report import CONSISTENCY_SECTION, Finding

_STANDARDS = ("standards",)


def undetermined_findings(
    index: Index, relied_on: Collection[FieldPath], writer: StepWriter, questions: Questions
) -> Iterator[Finding]:
    """Yield a finding for each TBD that the check rests on and nothing else asks for.

    To leave out a beam's point loads says that it has none. To write TBD for them does not.
    """
    unasked = _with_holders((*relied_on, _STANDARDS)) - _with_holders(questions.asked())
    for path, text in index.undetermined.items():
        if path in unasked and path not in index.making.waiting:
            entry = index.holding(path)
            reason = f"The file says {quoted(text)}, and the check rests on it."
            questions.ask([Missing(path, reason)], CONSISTENCY_SECTION)
            yield undecided(
                CONSISTENCY_SECTION,
                "not-determined",
                title="A fact that is still to be determined",
                element=entry.element.id if entry else BUILDING_ID,
                sheet=entry.element.sheet if entry else None,
                message=f"The file says {quoted(text)} for {format_path(within_element(path))}, "
                "and the other findings take it as left out.",
                fix="Give it, or leave it out to accept the default.",
                missing=(format_path(path),),
                location=writer.location(path),
            )


def _with_holders(paths: Iterable[FieldPath]) -> set[FieldPath]:
    return {path[:length] for path in paths for length in range(1, len(path) + 1)}
