"""The YAML files of a rule pack, as written."""

from typing import Annotated, Any, Literal

from pydantic import AliasChoices, BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema

from timberlint.language.tables import Match
from timberlint.layout import RoleName


def _as_text(value: object) -> object:
    if isinstance(value, bool):
        return str(value).lower()
    return str(value) if isinstance(value, int | float) else value


def _as_list(value: object) -> object:
    return [value] if isinstance(value, str) else value


Text = Annotated[str, BeforeValidator(_as_text), WithJsonSchema({"type": ["string", "number", "boolean"]})]
Names = Annotated[
    tuple[str, ...],
    BeforeValidator(_as_list),
    WithJsonSchema({"type": ["string", "array"], "items": {"type": "string"}}),
]
Slug = Annotated[str, Field(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*$")]
Identifier = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*$")]
Dotted = Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]*(\[\])?(\.[a-z][a-z0-9_]*)*$")]
Readings = Annotated[
    Names,
    Field(
        validation_alias=AliasChoices("readings", "notes"),
        description="Ids of the readings that it relies on.",
    ),
]
_FOR = "The lists of elements that it is about, or building."
_CITATION = "The clause of another document that it is taken from, with the edition."


def _allow_former_keys(schema: dict[str, Any]) -> None:
    """Add the keys that released packs use, so that they still fit the schema."""
    if readings := schema["properties"].get("readings"):
        schema["properties"]["notes"] = readings | {"description": "Write readings.", "deprecated": True}


class Source(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, defer_build=True, json_schema_extra=_allow_former_keys
    )


class ExampleSource(Source):
    """Facts, and the result that they must give."""

    given: dict[str, Any] = Field(
        default={}, description="Fields or values by dotted name; the rest are unknown."
    )
    is_: Text = Field(alias="is", description="A rule's status; or a value's figure, none or unknown.")
    with_: dict[str, Any] = Field(
        default={}, alias="with", description="Arguments, for a value that takes them."
    )


class Exemplified(Source):
    typical: dict[str, Any] = Field(default={}, description="Facts that all of its examples start from.")
    examples: tuple[ExampleSource, ...] = Field(default=(), description="Examples, which run as tests.")
    readings: Readings = ()


class ReviewSource(Source):
    """Sends a finding to a person even though the requirement is met."""

    when: Text | None = Field(default=None, description="When that is so; always, if left out.")
    because: str = Field(description="What the person must check. Expressions in braces are filled in.")
    document: Text | None = Field(default=None, description="The field that must name the document to check.")


class RuleSource(Exemplified):
    """One requirement of one section."""

    rule: Slug = Field(description="A name, unique within its section.")
    section: Text = Field(description="The section that findings cite.")
    citation: str = Field(default="", description=_CITATION)
    title: str = Field(description="What is checked, in a few words.")
    summary: str = Field(description="The requirement, paraphrased.")
    for_: Names = Field(alias="for", min_length=1, description=_FOR)
    when: Text | None = Field(default=None, description="When it applies; always, if left out.")
    require: Text | None = Field(default=None, description="What must hold. Write each limit on the right.")
    ask: Text | None = Field(
        default=None, description="Instead of a requirement: something that must be known."
    )
    guards: Names = Field(default=(), description="Lists whose rules bring this one into a partial check.")
    unless: Names = Field(default=(), description="Names of the exceptions that relax it.")
    review: ReviewSource | None = Field(default=None, description="Sends a finding that meets it to review.")
    review_otherwise: str | None = Field(
        default=None, description="What a person must check if it is not met. The finding is then no failure."
    )
    ask_otherwise: Text | None = Field(
        default=None, description="A value that asks for something else that would serve, if it is not met."
    )
    remark: str | None = Field(
        default=None,
        description="What the finding also says, once its figures are known. Braces are filled in.",
    )
    schedule: str | None = Field(
        default=None,
        description="A schedule that takes its findings, such as settling, or a column of shares.",
    )
    fix: str | None = Field(default=None, description="What would fix a failure. {limit} is filled in.")


class DoubtSource(Exemplified):
    """A figure that is possible but hard to believe. It is asked about until it is corrected or confirmed."""

    doubt: Dotted = Field(description="The field, as in kerf.depth, or point_loads[].dead within a list.")
    for_: Names = Field(alias="for", min_length=1, description=_FOR)
    name: Slug | None = Field(default=None, description="A name; its first list and its field, if left out.")
    title: str | None = Field(default=None, description="What is doubted; the field's name, if left out.")
    when: Text | None = Field(default=None, description="When it applies; always, if left out.")
    least: Text | None = Field(default=None, description="The least that is believed.")
    most: Text | None = Field(default=None, description="The most that is believed.")
    or_zero: bool = Field(default=False, description="Whether zero is believed too.")
    expect: Text | None = Field(default=None, description="Instead of a range: what is expected to hold.")
    ground: str = Field(description="Why that is expected: its source, or that it is a judgement.")


class DefaultSource(Source):
    """What is taken for a field that the file leaves out, where no one case of a value stands for it."""

    default: Dotted = Field(description="The field.")
    for_: Names = Field(alias="for", min_length=1, description=_FOR)
    section: Text = Field(description="The section that it concerns.")
    when: Text | None = Field(default=None, description="When the default is used; always, if left out.")
    assumes: str = Field(description="What is taken, which the report lists.")


class BasisSource(Source):
    """A fact that the whole design rests on. Reports give these near the top."""

    basis: str = Field(description="What it is, in a few words.")
    topic: str = Field(description="The heading that it goes under, such as Loads.")
    for_: Names = Field(alias="for", min_length=1, description=_FOR)
    when: Text | None = Field(default=None, description="When it is given; always, if left out.")
    is_: Text = Field(alias="is", description="The field or value.")
    names_missing: bool = Field(
        default=False, description="Whether it gives the fields that the value lacks, in place of the value."
    )


class ExceptionSource(Source):
    """An exception in the standard, named by the rules that it relaxes."""

    exception: Slug = Field(description="Its name.")
    section: Text = Field(description="The section that grants it.")
    summary: str = Field(description="When it holds, paraphrased as a clause.")
    when: Text = Field(description="When it holds.")
    review: str | None = Field(
        default=None, description="What a person must check, if it rests on a document."
    )
    readings: Readings = ()


class CaseSource(Source):
    """One way to get a value."""

    when: Text | None = Field(default=None, description="When it applies; always, if left out.")
    is_: Text | None = Field(default=None, alias="is", description="The value.")
    ask: Text | None = Field(default=None, description="Instead of a value: the field to ask for.")
    because: str = Field(default="", description="Why that field is asked for.")
    suggests: str = Field(default="", description="More to say with the question. Braces are filled in.")
    section: Text | None = Field(default=None, description="Its section, if not the value's.")
    overrules: str = Field(
        default="", description="Why a stated figure is not used, which findings say. Braces are filled in."
    )
    assumes: str = Field(default="", description="The default that it stands for, which the report lists.")
    readings: Readings = ()


class ValueSource(Exemplified):
    """A derived value. It hides a field of the same name, which ``given.name`` still reads."""

    value: Identifier = Field(description="Its name.")
    since: Text | None = Field(
        default=None,
        description="The release that added it. An amendment replaces it only with this key too.",
    )
    section: Text = Field(description="The section that defines it.")
    citation: str = Field(default="", description=_CITATION)
    title: str = Field(description="What it is, in a few words.")
    symbol: str | None = Field(default=None, description="How formulas show it; by name, if left out.")
    for_: Names = Field(alias="for", min_length=1, description=_FOR)
    takes: dict[Identifier, str] = Field(
        default={}, description="Its arguments, each with a unit, list or table."
    )
    unit: str | None = Field(
        default=None, description="The unit that it is shown in. Its dimension is checked."
    )
    report: bool = Field(default=False, description="Whether the report's values include it.")
    when: Text | None = Field(default=None, description="When it exists; always, if left out.")
    input: Text | None = Field(
        default=None, description="A field that gives it if stated, and is asked for if no case applies."
    )
    is_: Text | None = Field(
        default=None, alias="is", description="The value, if there is one way to get it."
    )
    shown: bool = Field(default=True, description="Whether the working has a line for it.")
    worked_in: str = Field(
        default="",
        description="The finding that has its working. Other elements' findings give only its result.",
    )
    beside: Names = Field(default=(), description="Other values to show in the working, for comparison.")
    set_aside_by: Names = Field(
        default=(),
        description="In a built-in pack: the values and fields whose amendment brings in the fallbacks.",
    )
    cases: tuple[CaseSource, ...] = Field(
        default=(), description="Ways to get it. The first that applies is used."
    )


class TableSource(Source):
    """A table, held in tables/NAME.csv."""

    table: Identifier = Field(description="Its name.")
    citation: str = Field(description="How findings cite it.")
    columns: dict[Identifier, str] = Field(description="Each column's unit, or number, flag or text.")
    keys: dict[Identifier, Match] = Field(
        min_length=1, description="The columns that find a row, and how each is matched."
    )
    label: str | None = Field(default=None, description="How a row is named, with column names in braces.")
    readings: Readings = ()


class VocabularySource(Source):
    """Limits a text field to the names in a table."""

    vocabulary: str = Field(description="The field, as in logs.species.")
    table: Identifier = Field(description="A table with one key, and other names in an aliases column.")
    unless: Identifier | None = Field(default=None, description="A field that, if stated, allows any name.")
    unless_is: dict[Identifier, Names] = Field(
        default={}, description="Choices of the fields beside it that allow any name."
    )
    help: str = Field(default="", description="What to do about a name that the table does not have.")


class ReadingSource(Source):
    """How a doubtful clause is read. Reports show the readings that they rely on."""

    reading: Slug = Field(description="Its id.")
    section: Text = Field(description="The section or table concerned.")
    kind: Literal["interpretation", "correction", "caution", "second-hand"] = Field(
        default="interpretation", description="What sort of reading it is."
    )
    text: str = Field(description="The doubt, the reading and its reason.")


class ClauseSource(Source):
    """A line of the coverage ledger: how one clause of the source is handled."""

    clause: Text = Field(description="The section.")
    title: str = Field(description="Its subject, in a few words.")
    handling: Literal["calculated", "declared", "review", "informative", "not-checked"] = Field(
        description="Whether it is calculated, taken on trust, left to a person, or not a check."
    )
    reason: str = Field(
        default="", description="Why it is handled so. Needed unless it is calculated or declared."
    )
    by: Names = Field(default=(), description="Rules of other sections that handle it, each as SECTION/NAME.")


class AdviceSource(Source):
    """What the fix of a failure adds, where its requirement rests on an element's method."""

    when: Text = Field(description="The elements that it is for.")
    through: Identifier = Field(description="The value of theirs that the requirement must have read.")
    says: str = Field(default="", description="What to state instead. Braces are left as they are.")
    tries: dict[str, str] = Field(
        default={}, description="The choices that it advises, by dotted field. The rule is tried with them."
    )
    lacks: Text = Field(description="What is unknown for want of the facts that could then help.")
    then: str = Field(description="The start of the sentence that names those facts.")


class AlternativeSource(Source):
    """Other methods that the standard permits. A failure says so if one of them would pass."""

    alternative: Slug = Field(description="Its name.")
    section: Text = Field(description="The section that permits the choice.")
    for_: Identifier = Field(alias="for", description="The list of elements whose fields make the choice.")
    affects: Identifier = Field(
        description="A value of those elements. Rules that rest on it are tried again."
    )
    choices: dict[str, list[str | None]] = Field(
        min_length=1,
        description="Choices to try for each dotted field, in every combination. Null is unstated.",
    )
    advice: tuple[AdviceSource, ...] = Field(
        default=(), description="What a failure's fix adds, whether or not another method would pass."
    )


class WithdrawalSource(Source):
    """Removes a rule, a value, a table row or a part of the layout of the pack that this one extends."""

    withdraw: str = Field(
        description="A rule as SECTION/NAME, a value as KIND.NAME, a table, schedule/NAME or role/NAME."
    )
    row: dict[str, Text] = Field(default={}, description="For a table, the keys of the row to remove.")


class Statable(Source):
    description: str = Field(description="What it is, for someone who is asked for it.")
    unit: str | None = Field(default=None, description="Its unit, or number, flag or text.")
    choices: Names = Field(default=(), description="Instead of a unit: the words that it may be.")


class FactSource(Statable):
    """A fact of the pack's own. A building states it, and rules read it, as local.NAME."""

    fact: Identifier = Field(description="Its name.")
    for_: Names = Field(alias="for", min_length=1, description=_FOR)


class FieldSource(Statable):
    """A field of a list that the pack declares."""

    example: Text | None = Field(default=None, description="For a figure, one to show in hints.")
    refers_to: Identifier | None = Field(
        default=None, description="Instead of a unit: the list in which it names an element."
    )
    several: bool = Field(default=False, description="Whether it may name several elements.")
    or_none: bool = Field(default=False, description="Whether it may name no element, as none.")


class ListSource(Source):
    """A new list of elements. Each also has an id, and may have a count, a sheet and notes."""

    list: Identifier = Field(description="Its name in a building file, in the plural.")
    section: Text = Field(description="The section that asks for it, which is cited if it is left out.")
    title: str = Field(description="Its name on the page, and that of its sheet in a workbook.")
    description: str = Field(description="What belongs in it, for someone who is asked for it.")
    fields: dict[Identifier, FieldSource] = Field(min_length=1, description="Its fields, by name.")


class ColumnSource(Source):
    """A column of a schedule. It has one of is, role, rule and section, or else only shows."""

    heading: str = Field(default="", description="Its heading. Only a column of shares has none.")
    is_: str | dict[Identifier, str] | None = Field(
        default=None, alias="is", description="A value or a dotted field, or one for each list."
    )
    role: RoleName | None = Field(default=None, description="Whatever fills this role.")
    rule: str | None = Field(default=None, description="The finding of this rule, as SECTION/NAME.")
    section: Text | None = Field(default=None, description="The worst finding of this section.")
    shows: Literal["share", "provided", "limit", "section", "shares"] | None = Field(
        default=None,
        description="Of a finding: the share used, or one of its figures. "
        "Alone: the row's section, or a column of shares for each heading that its rules name.",
    )
    unit: str | dict[Identifier, str] | None = Field(
        default=None, description="The unit of a figure, or one for each list. Its dimension is checked."
    )
    least_of: Identifier | None = Field(default=None, description="The column whose minimum this one is.")
    blank: str | None = Field(default=None, description="What a cell says if it has nothing to show.")
    declared: str | None = Field(default=None, description="What it says if the row passes by declaration.")
    log_size: bool = Field(default=False, description="Whether a log type is followed by its size.")


class ScheduleSource(Source):
    """A table in reports and on the page, with a row and a status for each element that has findings."""

    schedule: Slug = Field(description="Its name.")
    title: str = Field(description="Its heading.")
    note: str = Field(default="", description="What is said above it.")
    for_: Names = Field(alias="for", min_length=1, description=_FOR)
    heading: str = Field(default="Element", description="The heading over the elements' ids.")
    findings: Literal["all", "named"] = Field(
        default="all", description="With named, only those of the rules that name this schedule."
    )
    columns: dict[Identifier, ColumnSource] = Field(description="The columns between id and status, by name.")
    when: Identifier | None = Field(default=None, description="A value that is true of each row's element.")
    status: bool = Field(default=True, description="Whether a row ends with its worst status.")
    readings: Names = Field(default=(), description="Readings whose text follows the note.")
    totals: dict[Identifier, str] = Field(
        default={}, description="Values of the building that close it, with their headings."
    )


class RoleSource(Source):
    """Says which value or field is something that the drawings or the size command need."""

    role: RoleName = Field(description="What is needed.")
    for_: Names = Field(alias="for", min_length=1, description=_FOR)
    is_: str = Field(alias="is", description="A value, or a dotted field.")


class CalculatorSource(Source):
    """What the page's settling calculator tries on a wall, and what it shows."""

    calculator: Literal["settling"] = Field(description="Its name.")
    methods: dict[str, dict[Dotted, str]] = Field(
        min_length=1, description="Each row's title, with the choices that a wall makes for it."
    )
    columns: dict[Identifier, str] = Field(
        min_length=1, description="Lengths that are values of walls, with their headings. The total is last."
    )
    cites: Names = Field(default=(), description="Those whose section a row cites: the first that is known.")
    blank: str = Field(default="", description="What a row says if it has no total.")
    note: str = Field(default="", description="What is said beneath it.")


class ManifestSource(Source):
    """pack.yaml"""

    format: Literal[1] = Field(default=1, description="Version of the rule pack format.")
    id: Slug = Field(description="The name that buildings choose it by.")
    title: str = Field(description="The document and its edition.")
    cite: str = Field(description="A short name for the text that its rules rest on.")
    caution: str = Field(description="What every report must say about the edition or its standing.")
    extends: Slug | None = Field(default=None, description="A pack whose contents this one inherits.")
    default: bool = Field(default=False, description="Whether it is used when a building names no standard.")
    shares: Names = Field(default=(), description="Files of rules/shared that it takes in, by name.")
    looks_at: Names = Field(default=(), description="The lists of elements that its rules check.")
    outside: tuple[str, ...] = Field(
        default=(), description="What it does not check, which every report lists."
    )
    symbols: dict[str, str] = Field(default={}, description="Symbols for fields and columns, by kind.name.")
    column_titles: dict[str, str] = Field(
        default={}, description="What a calculation sheet calls a table's column, by table.column."
    )
    coefficients: Names = Field(
        default=(), description="Columns that a calculation sheet writes as bare numbers, by table.column."
    )


EntrySource = (
    RuleSource
    | ValueSource
    | DoubtSource
    | DefaultSource
    | BasisSource
    | ExceptionSource
    | TableSource
    | VocabularySource
    | ReadingSource
    | ClauseSource
    | AlternativeSource
    | FactSource
    | ListSource
    | ScheduleSource
    | RoleSource
    | CalculatorSource
    | WithdrawalSource
)
# An entry is recognised by the first of these keys that it has.
ENTRY_MODELS: dict[str, type[EntrySource]] = {
    "rule": RuleSource,
    "value": ValueSource,
    "doubt": DoubtSource,
    "default": DefaultSource,
    "basis": BasisSource,
    "exception": ExceptionSource,
    "vocabulary": VocabularySource,
    "table": TableSource,
    "reading": ReadingSource,
    "clause": ClauseSource,
    "alternative": AlternativeSource,
    "fact": FactSource,
    "list": ListSource,
    "schedule": ScheduleSource,
    "role": RoleSource,
    "calculator": CalculatorSource,
    "withdraw": WithdrawalSource,
}
