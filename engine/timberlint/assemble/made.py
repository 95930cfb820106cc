"""Carries into a report what the making of a house lacked, assumed and worked out."""

from collections.abc import Iterator

from timberlint.assemble.own_findings import undecided
from timberlint.assemble.questions import Questions
from timberlint.building.base import BUILDING_ID
from timberlint.building.confirmations import stated_reason
from timberlint.building.index import Index
from timberlint.building.placeholders import gives_reason
from timberlint.explain.made import made_steps
from timberlint.explain.steps import StepWriter
from timberlint.language.display import Display
from timberlint.problems import format_path, within_element
from timberlint.report import CONSISTENCY_SECTION, HOUSE_SECTION, TOOL, Assumption, Finding, Step


def lacking_findings(index: Index, writer: StepWriter, questions: Questions) -> Iterator[Finding]:
    """Yield a finding for each field that a made element needs and nothing else asks for.

    A default might otherwise stand in for the fact that could not be made.
    """
    asked = set(questions.asked())
    for missing in index.making.lacking:
        if missing.path not in asked:
            asked.add(missing.path)
            entry, location = index.holding(missing.path), writer.location(missing.path)
            questions.ask([missing], HOUSE_SECTION)
            yield undecided(
                HOUSE_SECTION,
                "not-whole",
                title="A fact that the house needs",
                element=entry.element.id if entry else BUILDING_ID,
                message=f"The house is not whole without {location.path}. {missing.reason}".strip(),
                missing=(location.path,),
                location=location,
            )


def override_findings(index: Index, writer: StepWriter) -> Iterator[Finding]:
    """Yield a doubt for each override that may lose some load or settling, or a review if it is confirmed."""
    for path, cause in index.making.doubts.items():
        entry, field = index.holding(path), format_path(within_element(path))
        assert entry is not None
        reason = stated_reason(entry.element, field) or ""
        advice = f"Change the house instead, or say why it is right, as in confirmed: {{{field}: ...}}."
        finding = undecided(
            CONSISTENCY_SECTION,
            "overrides-house",
            title="A fact that overrides the house",
            element=entry.element.id,
            sheet=entry.element.sheet,
            message=f"An entry overrides the house. {cause} "
            + (f'It is confirmed: "{reason}".' if gives_reason(reason) else advice),
            location=writer.location(path),
        )
        yield finding.model_copy(update={"status": "review"}) if gives_reason(reason) else finding


def assumptions(index: Index) -> Iterator[Assumption]:
    for text, elements in index.making.assumptions.items():
        yield Assumption(
            standard=TOOL,
            section=HOUSE_SECTION,
            text=text,
            elements=tuple(elements),
            is_routine=text not in index.making.weighty,
        )


def workings(index: Index, writer: StepWriter, display: Display) -> tuple[Step, ...]:
    """Return the working of every made figure. A line that several share is given once."""
    steps: dict[Step, Step] = {}
    for path, working in index.making.workings.items():
        entry, field = index.holding(path), format_path(within_element(path))
        result = display.one(working.term.datum, working.unit)
        assert entry is not None
        fact = Step(kind="value", element=entry.element.id, title=field, symbol=field, result=result)
        *parts, last = made_steps(working, fact, display, writer.source)
        for step in parts:
            steps.setdefault(step.model_copy(update={"element": ""}), step)
        steps[last] = last
    return tuple(steps.values())
