"""The result of a check. Every output format renders this one object."""

from collections import Counter
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Literal, get_args

from pydantic import BaseModel, ConfigDict, Field, computed_field
from pydantic.json_schema import SkipJsonSchema
from pydantic_core import CoreSchema, core_schema

from timberlint import collector
from timberlint.deferred import Deferred
from timberlint.layout import Layout, Schedule

if TYPE_CHECKING:
    from timberlint.calculations import Calculations
    from timberlint.mechanics.diagrams import Statics

Status = Literal["fail", "needs_info", "review", "waived", "exempt", "pass", "not_applicable"]
Verdict = Literal["fail", "incomplete", "conditional", "pass"]
WaiverState = Literal["used", "unused", "expired", "exceeded"]
TOOL = "timberlint"
IMPORT_SECTION = "import"
"""The section of a remark or finding about how a model was read, where no standard is concerned."""
CONSISTENCY_SECTION = "consistency"
"""The section of a finding that doubts a figure."""
HOUSE_SECTION = "house"
"""The section of a finding, assumption or step about how elements are made from a house."""
NONE_OF, OVERRULED, EVIDENCE = "There are none", "Overruled", "Evidence named"
"""The topics of the design basis that the engine adds to those of the packs."""
WORST_FIRST: tuple[Status, ...] = get_args(Status)


class _Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


class Tool(_Frozen):
    """The program that made the report."""

    name: str = Field(description="Its name.")
    version: str = Field(description="Its version.")


class IncludedFile(_Frozen):
    """A file that the building includes."""

    name: str = Field(description="Its path from the building's folder.")
    sha256: str = Field(description="SHA-256 of its bytes.")


class Input(_Frozen):
    """The building description that was checked."""

    name: str = Field(description="The file's name, without its folder.")
    sha256: str = Field(
        description="SHA-256 of the file's bytes, or of a mapping written as sorted JSON, "
        "and then the bytes of each included file."
    )
    includes: tuple[IncludedFile, ...] = Field(default=(), description="The files that it includes.")


class ProjectHeading(_Frozen):
    """The project, as the file describes it."""

    name: str | None = Field(default=None, description="Name of the project.")
    address: str | None = Field(default=None, description="Address of the site.")
    designer: str | None = Field(default=None, description="Who designed it.")
    permit: str | None = Field(default=None, description="Permit or application number.")


class Section(_Frozen):
    """A section of a standard."""

    id: str = Field(description="Its number or name.")
    title: str = Field(description="Its subject.")


class Standard(_Frozen):
    """A rule pack that was applied."""

    id: str = Field(description="Its id.")
    title: str = Field(description="The document and its edition.")
    sha256: str = Field(description="SHA-256 over its rule files and tables.")
    caution: str = Field(description="What a reader must know about the edition or its standing.")
    not_checked: tuple[str, ...] = Field(description="What lies outside the check.")
    is_amendment: bool = Field(default=False, description="Whether it is a user's own pack.")
    sections: tuple[Section, ...] = Field(
        default=(), description="The sections that findings cite, and their chapters."
    )


class Quantity(_Frozen):
    """An unrounded figure in US units."""

    value: float = Field(description="The number.")
    unit: str = Field(description="Its unit; empty for a plain number.")


class Location(_Frozen):
    """A place in the building file."""

    path: str = Field(
        description="The field, as in logs[0].kerf.depth. An element that is made from the house, "
        "or is included, has its id in place of the number."
    )
    line: int | None = Field(
        description="Its line, or that of the nearest thing holding it; null for a mapping or a workbook."
    )
    cell: str | None = Field(
        default=None, description="In a workbook or CSV schedules, its sheet and cell, as in Walls!C5."
    )
    file: str | None = Field(
        default=None,
        description="The included file that the line or cell is in; null for the building's own.",
    )


def line_or_cell(at: Location) -> str:
    return " of ".join(filter(None, (f"line {at.line}" if at.line else at.cell, at.file)))


def field_and_place(at: Location) -> str:
    return ", ".join(filter(None, (at.path, line_or_cell(at))))


class Step(_Frozen):
    """One line of the working."""

    kind: Literal["input", "table", "condition", "value", "check"] = Field(
        description="Where the figure comes from."
    )
    element: str = Field(description="The element that it is about.")
    title: str = Field(description="What it is.")
    symbol: str = Field(default="", description="Its symbol in formulas.")
    formula: str = Field(default="", description="How it is worked out, in symbols.")
    substituted: str = Field(
        default="", description="The formula with its numbers; empty if that adds nothing."
    )
    result: str = Field(description="The result, rounded, with its unit.")
    section: str = Field(default="", description="The section that gives the formula.")
    source: str = Field(
        default="", description="The input's field and line or cell, the table row, or the default used."
    )


class WaiverUse(_Frozen):
    """A waiver of this project, and what became of it."""

    state: WaiverState = Field(
        description="Exceeded means that the failure is now worse than the one approved."
    )
    project: str = Field(description="The project's name or permit number, as the waiver gives it.")
    address: str | None = Field(default=None, description="The project's address, as the waiver gives it.")
    lacking: tuple[str, ...] = Field(
        default=(),
        description="What must be written before it applies: for which project, by whom, or why.",
    )
    rule: str = Field(description="The rule's id.")
    element: str = Field(description="The element's id.")
    member: str | None = Field(description="For a cut, its beam or wall.")
    provided: str | None = Field(description="The figure that was approved.")
    limit: str | None = Field(description="The limit that it was approved against.")
    facts: str | None = Field(description="The other facts that were approved.")
    design: tuple[str, ...] = Field(default=(), description="The design that it was approved for.")
    changed: tuple[str, ...] = Field(default=(), description="The facts of that design that now differ.")
    reason: str = Field(description="Why it was approved.")
    approver: str = Field(description="Who approved it.")
    expires: str | None = Field(description="The last day that it holds.")


class Finding(_Frozen, Deferred):
    """The result of one rule on one element."""

    rule: str = Field(description="The rule's id: standard/section/name.")
    standard: str = Field(description="The id of the rule pack.")
    section: str = Field(description="The section cited.")
    rests_on: str = Field(description="The text that the rule comes from.")
    amended: bool = Field(default=False, description="Whether a local amendment has a part in the result.")
    title: str = Field(description="What is checked.")
    element: str = Field(description="The element's id, or building.")
    member: str | None = Field(
        default=None, description="For a cut, the beam or wall that this finding is about."
    )
    sheet: str | None = Field(default=None, description="Where the drawings show the element.")
    schedule: str | None = Field(default=None, description="Its column in the member schedule, or settling.")
    status: Status = Field(description="The outcome.")
    basis: Literal["calculated", "declared"] = Field(
        description="Whether it rests on figures or on a statement."
    )
    message: str = Field(description="The outcome in a sentence.")
    fix: str | None = Field(default=None, description="For a failure or an open doubt, what would fix it.")
    provided: Quantity | None = Field(default=None, description="The governing figure that the building has.")
    limit: Quantity | None = Field(default=None, description="The limit that it is held to.")
    ratio: float | None = Field(
        default=None,
        description="Share used: provided over a maximum, or a minimum over provided. Above 1 is not met.",
    )
    missing: tuple[str, ...] = Field(
        default=(),
        description="Fields that would decide it; for a failure, those that could earn an exception.",
    )
    unmet: str | None = Field(
        default=None, description="For a failure, the facts other than figures that fail or are missing."
    )
    waiver: WaiverUse | None = Field(default=None, description="The waiver that covers it.")
    exception: str | None = Field(
        default=None, description="The section of the exception that holds, if one does."
    )
    remedies: tuple[str, ...] = Field(
        default=(), description="For a failure, other ways out that the standard allows."
    )
    notes: tuple[str, ...] = Field(default=(), description="Ids of the readings that it relies on.")
    location: Location = Field(description="The input that it is chiefly about.")
    steps: tuple[Step, ...] = Field(default=(), description="The working, from the inputs to the check.")


def finding_key(finding: Finding) -> tuple[str, str, str | None]:
    """Return what tells a finding from the others, whatever its figures."""
    return finding.rule, finding.element, finding.member


class Value(_Frozen):
    """A figure worked out for an element, unrounded and in US units."""

    standard: str = Field(description="The id of the rule pack.")
    element: str = Field(description="The element's id.")
    name: str = Field(description="The value's name.")
    value: float = Field(description="The number.")
    unit: str = Field(description="Its unit; empty for a plain number.")
    section: str = Field(description="The section that gave it.")


class Question(_Frozen):
    """A missing or doubtful fact, asked for once however many findings wait on it."""

    location: Location = Field(description="The field to fill in.")
    element: str = Field(description="The element that it belongs to.")
    about: str = Field(description="What the field is, and why it is needed if that is not plain.")
    text: str = Field(description="The same, with how to write it.")
    prompt: str = Field(default="", description="It as a plain question; empty for a doubt.")
    sections: tuple[str, ...] = Field(description="The sections that wait on it.")
    findings: int = Field(description="How many findings wait on it.")
    is_doubt: bool = Field(default=False, description="Whether the fact is stated, but is hard to believe.")
    doubted: str | None = Field(default=None, description="For a doubt, the element's field to confirm.")


class Inquiry(_Frozen):
    """One thing to find out: a missing fact, asked once of all the elements that lack it."""

    question: str = Field(description="A plain question that names the elements.")
    about: str = Field(description="What is meant and why it is needed, where that is not plain.")
    how: str = Field(description="How and where to write the answer.")
    elements: tuple[str, ...] = Field(description="The elements that it is asked of.")
    fields: tuple[str, ...] = Field(description="The paths of the questions that it stands for.")
    sections: tuple[str, ...] = Field(description="The sections that wait on it.")
    findings: int = Field(description="How many findings wait on it.")
    is_declaration: bool = Field(default=False, description="Whether it is a yes or no of the checklist.")


class LeastFigure(_Frozen):
    """The least gap, travel or size that passes, where the file gives none."""

    element: str = Field(description="The element's id. A log type's figure serves all of its members.")
    field: str = Field(description="The field within the element or, for a member's size, within its log.")
    location: Location = Field(description="The field to fill in.")
    least: Quantity | None = Field(
        description="A gap rounded up to a sixteenth, or a size to an inch; null if the note says why not."
    )
    section: str = Field(description="The section that governs; empty if none does.")
    note: str = Field(description="What it rests on, and what it leaves undecided.")


class Reading(_Frozen):
    """A reading of the standard that some finding or value relies on."""

    # The report's schema was released with this name.
    __qualname__ = "Note"

    id: str = Field(description="Its id.")
    standard: str = Field(description="The id of the rule pack.")
    section: str = Field(description="The section or table concerned.")
    kind: Literal["interpretation", "correction", "caution", "second-hand"] = Field(description="Its sort.")
    text: str = Field(description="The reading and its reason.")


Note = Reading


class Assumption(_Frozen):
    """A default that stood in for a fact that the file does not state."""

    standard: str = Field(description="The id of the rule pack.")
    section: str = Field(description="The section that it concerns.")
    text: str = Field(description="What was assumed.")
    elements: tuple[str, ...] = Field(description="The elements that it was assumed for.")
    is_routine: bool = Field(
        default=True, description="False if it leaves something unchecked, or may leave out a load."
    )


class DesignFact(_Frozen):
    """Something that the whole check rests on, for a reader to compare with the plans."""

    topic: str = Field(description="The heading that it goes under.")
    subject: str = Field(description="What it is.")
    text: str = Field(description="Its figure, in the report's units, or its words in full.")
    elements: tuple[str, ...] = Field(description="The elements that it holds for.")


class Fact(_Frozen):
    """Something that the file states."""

    field: str = Field(description="The field within its element, as in kerf.depth.")
    value: bool | float | str | tuple[str, ...] = Field(
        description="A figure in US units, a flag, text, or ids."
    )
    unit: str = Field(default="", description="The unit of a figure.")


class Element(_Frozen):
    """An element, or the building itself, as the file describes it."""

    id: str = Field(description="Its id, or building.")
    kind: str = Field(description="The list that it is in, or building.")
    facts: tuple[Fact, ...] = Field(description="What is stated of it.")
    from_house: bool = Field(default=False, description="Whether any of that is made from the house.")


class Exhibits:
    """What only the drawings and schedules show. It is no part of the JSON, so a saved report has none."""

    def __init__(
        self,
        beams: "Mapping[str, Statics | None]",
        zones: Mapping[str, list[float | None]],
        rows: Mapping[Schedule, tuple[str, ...]],
        calculations: "Calculations | None" = None,
    ) -> None:
        self._beams, self._zones, self._rows, self._calculations = beams, zones, rows, calculations

    def calculations(self) -> "Calculations | None":
        """Return the arithmetic that the calculation sheets typeset."""
        return self._calculations

    def notch_zones(self, beam: str) -> list[float | None]:
        """Return how far from its ends a notch may go, in each of a beam's spans."""
        return self._zones.get(beam, [])

    def statics(self, beam: str) -> "Statics | None":
        """Return what a beam's diagrams are drawn from, or None if its forces are not calculated."""
        return self._beams.get(beam)

    def listed_in(self, schedule: Schedule) -> tuple[str, ...]:
        """Return the elements that meet a schedule's condition."""
        return self._rows.get(schedule, ())

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> CoreSchema:
        return core_schema.is_instance_schema(cls)


class Report(_Frozen, Deferred):
    """The result of checking one building."""

    format: Literal[1] = Field(default=1, description="Version of the report format.")
    tool: Tool = Field(description="What made the report.")
    input: Input = Field(description="What was checked.")
    project: ProjectHeading = Field(description="The project.")
    standards: tuple[Standard, ...] = Field(description="The rule packs applied.")
    selection: tuple[str, ...] = Field(
        description="The sections selected. If there are any, the report is partial."
    )
    units: Literal["us", "si"] = Field(description="The units of messages and steps. Figures are always US.")
    verdict: Verdict = Field(description="The overall result.")
    design_basis: tuple[DesignFact, ...] = Field(
        default=(),
        description="Loads, moisture and limits; what there is none of; overruled figures; and evidence.",
    )
    findings: tuple[Finding, ...] = Field(
        description="Every finding, by standard, section and place in the file."
    )
    values: tuple[Value, ...] = Field(description="Figures worked out along the way.")
    made: tuple[Step, ...] = Field(
        default=(), description="The working of each figure that was made from the house or a nominal size."
    )
    questions: tuple[Question, ...] = Field(
        description="The missing facts, one for each field, in the order of the inquiries."
    )
    inquiries: tuple[Inquiry, ...] = Field(
        default=(),
        description="The things to find out: the house's own figures, then details, then declarations. "
        "Of each, those that most findings wait on come first.",
    )
    least_figures: tuple[LeastFigure, ...] = Field(
        default=(), description="The least that would pass, for each gap and member size that is asked for."
    )
    assumptions: tuple[Assumption, ...] = Field(description="The defaults used.")
    notes: tuple[Reading, ...] = Field(description="The readings relied on.")
    waivers: tuple[WaiverUse, ...] = Field(default=(), description="Every waiver of this project.")
    elements: tuple[Element, ...] = Field(description="The building that was checked.")
    layout: SkipJsonSchema[Layout] = Field(default=Layout(), exclude=True, repr=False)
    exhibits: SkipJsonSchema[Exhibits] = Field(default=Exhibits({}, {}, {}), exclude=True, repr=False)

    @computed_field(description="How many findings have each status that occurs.")  # type: ignore[prop-decorator]
    @property
    def counts(self) -> dict[Status, int]:
        counted = Counter(finding.status for finding in self.findings)
        return {status: counted[status] for status in WORST_FIRST if counted[status]}

    def __eq__(self, other: object) -> bool:
        return self._saved_fields() == other._saved_fields() if isinstance(other, Report) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._saved_fields())

    def _saved_fields(self) -> tuple[object, ...]:
        """Return what is saved, so that a report equals the one that is read from its JSON."""
        return tuple(each for name, each in vars(self).items() if name not in ("layout", "exhibits"))

    if not TYPE_CHECKING:
        # Dumping a report writes every working.
        model_dump = collector.paused()(BaseModel.model_dump)
        model_dump_json = collector.paused()(BaseModel.model_dump_json)

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON report, as plain data."""
        data = self.model_dump(mode="json", exclude={"findings": {"__all__": {"steps"}}})
        # Steps are most of a report, and hold only text.
        for written, finding in zip(data["findings"], self.findings, strict=True):
            written["steps"] = [step.__dict__.copy() for step in finding.steps]
        return data
