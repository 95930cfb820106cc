"""Reads a building in whatever form it comes. The content decides, because suffixes are often wrong."""

import re

from timberlint.building.field_names import with_our_field_names
from timberlint.building.model import Building
from timberlint.building.validation import spell_key
from timberlint.extras import needing
from timberlint.inputs.text.document import Builder, Document
from timberlint.inputs.text.json_reader import read_json
from timberlint.inputs.text.limits import MOST_ELEMENTS, MOST_VALUES, too_many_elements, too_many_values
from timberlint.inputs.text.reading import JSON_START, decode, refuse_if_fenced, refuse_if_large
from timberlint.inputs.text.yaml_reader import read_yaml
from timberlint.problems import InputError, refusal

_ZIP = b"PK\x03\x04"
_UNREADABLE = {
    b"\xd0\xcf\x11\xe0": "This is an old Excel file, or has a password. Save it as .xlsx, with no password.",
    b"%PDF": "This is a PDF. Give the building as a workbook, or in YAML or JSON.",
    b"{\\rtf": "This is rich text. Save it as plain text.",
}
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|table|workbook)\b", re.IGNORECASE)
_ONE_SCHEDULE = "A CSV file holds only one schedule. Name the folder that holds them all, or give a workbook."


def read_content(content: bytes, name: str, building: type[Building] = Building) -> Document:
    """Read a building from a file's bytes. ``name`` only labels the errors; it is never opened."""
    refuse_if_large(content, name)
    if content.startswith(_ZIP):
        return _read_workbook(content, name, building)
    for start, message in _UNREADABLE.items():
        if content.startswith(start):
            raise refusal(message, name)
    text = decode(content, name)
    refuse_if_fenced(text, name)
    if _MARKUP.match(text):
        raise refusal("XML and web pages are not supported. If this is a workbook, save it as .xlsx.", name)
    if name.lower().endswith((".csv", ".tsv")) and not re.search(r"(?m)\A\s*\{|^\w+:(\s|$)", text):
        raise refusal(_ONE_SCHEDULE, name)
    _refuse_if_crowded(text, name)
    document = _read_text(text, name)
    lists = document.data.values() if isinstance(document.data, dict) else ()
    if sum(len(each) for each in lists if isinstance(each, list)) > MOST_ELEMENTS:
        raise too_many_elements(name)
    return with_our_field_names(document, building)


def _read_workbook(content: bytes, name: str, building: type[Building]) -> Document:
    with needing("excel", "Reading a workbook"):
        from timberlint.inputs.workbook.xlsx_reader import read_grids
    from timberlint.inputs.workbook.assembly import assemble

    return assemble(read_grids(content, name), name, building=building)


def _refuse_if_crowded(text: str, name: str) -> None:
    """Refuse a text with too many values. Counting marks is far quicker than parsing up to the limit."""
    if max(text.count(",") + text.count("[") + text.count("{"), text.count("\n")) > MOST_VALUES:
        raise too_many_values(name)
    if sum(map(text.lower().count, ('"id":', " id:", "{id:"))) > MOST_ELEMENTS:
        raise too_many_elements(name)


def _read_text(text: str, name: str) -> Document:
    opening = JSON_START if name.lower().endswith(".json") else r'\s*\{\s*"'
    if not re.match(opening, text):
        return read_yaml(text, Builder(name, spell_key))
    try:
        return read_json(text, Builder(name, spell_key))
    except InputError as as_json:
        # YAML may start just as JSON does.
        if not name.lower().endswith((".yaml", ".yml")) or "not valid JSON" not in str(as_json):
            raise
        try:
            return read_yaml(text, Builder(name, spell_key))
        except InputError:
            raise as_json from None
