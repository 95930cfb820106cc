"""Works out what a heading or a cell means."""

import re
from collections.abc import Container, Iterable
from typing import NamedTuple

from timberlint.building.base import CONFIRMED
from timberlint.building.containers import Reference
from timberlint.building.facts import NONE, FieldKind, FreeText
from timberlint.building.measures import OPENING, Measure, Slope
from timberlint.building.nominal_sizes import NominalSizes
from timberlint.building.notation import without_marks
from timberlint.building.span_notation import count_and_length, span_entries, spans_as_text
from timberlint.building.stories import Stories
from timberlint.building.supports import Spans, Supports
from timberlint.building.validation import spell_key
from timberlint.inputs.workbook.grid import DATE_ADVICE, FORMULA_ADVICE, Unreadable
from timberlint.inputs.workbook.layout import IGNORED, OPEN_GROUPS, Column, Sheet, open_column
from timberlint.inputs.workbook.number_formats import ShownFraction
from timberlint.inputs.workbook.template import REQUIRED, house_labels
from timberlint.language.unit_spellings import unit_spelt
from timberlint.names import fold, quoted, suggestion
from timberlint.packs.local_facts import LOCAL
from timberlint.trade_words import trade_words

_LONGEST = 200
_WITH_UNIT = re.compile(r"([^(\[,]*)(?:\((.*)\)|\[(.*)\]|,(.*))", re.DOTALL)
_IN_OPEN_GROUP = re.compile(rf"({'|'.join(OPEN_GROUPS)})\s*[:.]\s*(.+)", re.IGNORECASE | re.DOTALL)
_BARE_NUMBER = re.compile(r"[-−–+]?[0-9¼-¾⅐-⅞.][0-9¼-¾⅐-⅞.,/⁄ -]*(?:[eE][-+]?[0-9]+)?")
_FIGURES = re.compile(r"[0-9][0-9.,]*[0-9]")
_MONTH = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
_DATE = re.compile(rf"(?i)\d+[-. ]+({_MONTH}).*|({_MONTH})\w*[-. ]+\d+|\d+([-/.])\d+\3\d+( [\d:]+)?")
_LIST_ENTRY = re.compile(r'\s*(?:"((?:[^"]|"")*)"\s*|([^,;\n]*))(?:[,;\n]|\Z)')


class Heading(NamedTuple):
    column: Column
    unit: str = ""


def read_heading(text: str, sheet: Sheet) -> Heading:
    if isinstance(text, Unreadable):
        raise ValueError(text)
    name, unit = text[:_LONGEST].rstrip(f" {REQUIRED}"), ""
    if match := _WITH_UNIT.fullmatch(name):
        name, unit = match[1], (match[2] or match[3] or match[4] or "").strip()
    if (named := _IN_OPEN_GROUP.fullmatch(name.strip())) and len(sheet.keys) < 2:
        group = named[1].lower()
        parts = re.split("[.:]", named[2]) if group == CONFIRMED else [named[2]]
        column = open_column(group, ".".join(spell_key(part.strip()) for part in parts))
    elif unit and fold(unit + name) in sheet.by_heading and not unit_spelt(unit):
        # Diameter (butt) is not the diameter.
        column, unit = sheet.by_heading[fold(unit + name)], ""
    elif fold(name) in sheet.by_heading:
        column = sheet.by_heading[fold(name)]
    elif fold(name).startswith(CONFIRMED):
        owner = sheet.of(*sheet.keys[:1]).name
        raise ValueError(
            f"{quoted(text)} is not a column here. On the {owner} sheet, name the figure "
            f'that is confirmed, as in "Confirmed: Live load". To have it ignored, start it with {IGNORED}.'
        )
    else:
        labels = () if sheet.keys else house_labels().values()
        nearest = suggestion(name, (*labels, *(each.heading for each in sheet.columns.values())))
        what = f"a column of {sheet.name}" if sheet.keys else "a fact of the building"
        raise ValueError(
            f"{quoted(text)} is not {what}.{nearest} To have it ignored, start it with {IGNORED}."
        )
    if not isinstance(column.field_kind, Measure | Spans) and column.keys[0] != LOCAL:
        return Heading(column)
    # After a cell's 3, the heading "1/16 in" would read as 3 1/16 in.
    if unit and not (unit[0].isalpha() or unit[0] in "#%°'\"′″’”"):
        raise ValueError(f"{quoted(unit)} is not a unit.")
    return Heading(column, unit)


def read_cell(text: str, heading: Heading, decimal_commas: bool) -> str:
    """Return a cell's value as it would be written in YAML, with its heading's unit."""
    if isinstance(text, Unreadable):
        raise ValueError(text)
    if is_ditto(text, heading.column):
        raise ValueError(
            f"{quoted(text)} is taken for a ditto mark. Type the value, since rows may be sorted."
        )
    if isinstance(heading.column.field_kind, Spans):
        return _read_spans(text, heading, heading.column.field_kind.each)
    if isinstance(heading.column.field_kind, Measure) and len(text) <= _LONGEST:
        if text == "#NAME?":
            raise ValueError(FORMULA_ADVICE)
        if isinstance(text, ShownFraction) and heading.column.field_kind.subject == OPENING:
            _refuse_reduced_door_size(text, heading)
        _refuse_date(text)
        if decimal_commas:
            text = _FIGURES.sub(lambda match: _with_point(match[0]), text)
    elif isinstance(heading.column.field_kind, NominalSizes | Stories):
        _refuse_date(text[:_LONGEST], "what was typed")
    elif heading.column.keys[0] == LOCAL and decimal_commas:
        text = _with_point(text) if _FIGURES.fullmatch(text) else text
    return _with_unit(text, heading, heading.column.field_kind)


def _refuse_date(text: str, wanted: str = "a figure") -> None:
    if _DATE.fullmatch(text) and not re.fullmatch(r"\d{1,3}(\.\d{3})+", text):
        raise ValueError(f"{quoted(text)} is not {wanted}. {DATE_ADVICE}")


def _read_spans(text: str, heading: Heading, each: Measure) -> str:
    """Return a cell of spans, with the heading's unit after each plain number."""
    _refuse_date(text[:_LONGEST])
    if not heading.unit:
        return text
    entries = []
    for entry in span_entries(text):
        length = count_and_length(entry)[1]
        entries.append(entry.removesuffix(length) + _with_unit(length, heading, each))
    return spans_as_text(entries)


def _with_unit(text: str, heading: Heading, field_kind: FieldKind) -> str:
    # Under Slope (deg), 6/12 is still a rise and a run, and 0.5 may be what Excel has made of one.
    if not heading.unit or (isinstance(field_kind, Slope) and re.match(r"[\d.]+ ?/|0?\.\d", text)):
        return text
    if isinstance(field_kind, Measure):
        # A mark must not part a figure from its heading's unit: 24 o.c. under Spacing (in).
        bare = without_marks(text, field_kind.subject)
        text = bare if _BARE_NUMBER.fullmatch(bare) else text
    if not _BARE_NUMBER.fullmatch(text):
        return text
    if fold(heading.unit) in ("", "percent", "pct") and heading.unit[0] in "%pP":
        if re.fullmatch(r"0*[.,]0*[1-9]\d*|1([.,]0*)?|\d+/\d+", text):
            raise ValueError(f"{quoted(text)} may be a percentage or a share of one. Write its % sign.")
        return f"{text}%"
    return f"{text} {heading.unit}"


def is_ditto(text: str, column: Column) -> bool:
    """Return whether a cell holds a ditto mark.

    None is looked for in a remark, where it can do no harm, or in an id, which may be any text.
    """
    is_free = isinstance(column.field_kind, FreeText | Reference | Supports) or column.keys[0] == CONFIRMED
    return not is_free and text.casefold() in trade_words().ditto


def _refuse_reduced_door_size(text: str, heading: Heading) -> None:
    unit = unit_spelt(text.lstrip("0123456789/ ") or heading.unit)
    if "/" in text and (unit is None or unit.name in ("", "ft")):
        raise ValueError(
            f"{quoted(text)} is in a fraction format, where Excel turns a door's 6/8 into 3/4. "
            "Format the cell as Text, and type it again."
        )


def _with_point(number: str) -> str:
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", number):
        whole, decimal = re.sub("[.,]", "", number), number.replace(".", ",") + "0"
        raise ValueError(
            f"{quoted(number)} is ambiguous where a comma may mark decimals. Write {whole} or {decimal}."
        )
    if re.fullmatch(r"\d+,\d+|[1-9]\d{0,2}((\.\d{3})+,\d+|(\.\d{3}){2,})", number):
        return number.replace(".", "").replace(",", ".")
    return number


def split_list(text: str, ids: Container[str]) -> str | list[str]:
    """Return a cell's entries as a list, or its text if it is a single entry.

    Entries are parted by commas, semicolons or line breaks, and may be in double quotes.
    """
    entries = [
        match[2].strip() if match[1] is None else match[1].replace('""', '"')
        for match in _LIST_ENTRY.finditer(text)
    ]
    entries = list(filter(None, entries))
    if text in ids and entries != [text] and not text.startswith('"'):
        if all(each in ids for each in entries):
            raise ValueError(f"{quoted(text)} may be one ID or several. Put each ID in double quotes.")
        return text
    if entries == [text] or not entries:
        return text
    return entries


def join_list(entries: Iterable[str], ids: Container[str]) -> str:
    entries = list(entries)
    plain = ", ".join(entries)
    if not any(re.search('[,;\n]|^"', each) or each.casefold() == NONE for each in entries) and (
        len(entries) == 1 or plain not in ids
    ):
        return plain
    return ", ".join('"' + each.replace('"', '""') + '"' for each in entries)
