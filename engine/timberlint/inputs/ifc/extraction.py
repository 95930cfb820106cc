"""Reads a model from standard input, and writes what it holds as JSON.

It runs as a process of its own, because a damaged file can crash the geometry library outright.
Its arguments are the instance numbers of the elements that did so on earlier runs.
"""

import re
import sys
from collections import Counter
from collections.abc import Collection
from contextlib import suppress
from typing import Any

import ifcopenshell

from timberlint.inputs.ifc.found import DAMAGED, MEASURING, STARTED, Model, UnreadableError
from timberlint.inputs.ifc.kinds import may_be_imported
from timberlint.inputs.ifc.measuring import Reader
from timberlint.inputs.ifc.solids import Solid
from timberlint.names import quoted

_SCHEMA = re.compile(r"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'", re.IGNORECASE)
_REVISION = re.compile(r"(_?(ADD|TC)[0-9])+$")
_UNKNOWN = re.compile(r"(?i:IFC(?:LOGICAL|BOOLEAN)\s*\(\s*\.U\.\s*\))")
_TO_EXPORT = "Export the model as IFC2x3 or IFC4."


def extract(text: str, crashed: Collection[str]) -> Model:
    def solid_of(element: Any) -> Solid | None:
        if str(element.id()) in crashed:
            raise UnreadableError("its shape stops the geometry library, so draw it again")
        _say(f"{MEASURING}{element.id()}")
        try:
            return Solid.of(element)
        finally:
            _say(MEASURING)

    try:
        file = _parsed(text)
        _refuse_shared_guids(file)
        return Reader(file, solid_of).model()
    except UnreadableError as error:
        return Model(error=str(error))
    except Exception as error:
        return Model(error=DAMAGED.format(str(error).rstrip(".") or type(error).__name__))


def _parsed(text: str) -> Any:
    label = _SCHEMA.search(text[:20_000])
    if not label:
        raise ValueError("its header names no schema")
    schema = _schema_for(label[1].strip().upper())
    text = _unknowns_spelt(text[: label.start(1)] + schema + text[label.end(1) :])
    ifcopenshell.get_log()  # Reading the log empties it.
    file = ifcopenshell.file.from_string(text)
    faults = [
        line.rpartition("] ")[2] for line in ifcopenshell.get_log().splitlines() if "[error]" in line.lower()
    ]
    if faults and schema != label[1].strip().upper():
        raise UnreadableError(
            f"The schema {quoted(label[1])} is supported only where it agrees with {schema},"
            f" and this model does not: {faults[0]}. {_TO_EXPORT}"
        )
    if faults:
        raise ValueError(faults[0])
    if not file.by_type("IfcProject"):
        raise UnreadableError(
            "The model has no project, as in a library of parts. Export the whole building."
        )
    return file


def _unknowns_spelt(text: str) -> str:
    """Return the model's text with each unknown logical replaced by the label UNKNOWN.

    Older releases of the library read an unknown logical as false. Strings and comments are left alone.
    """
    if not _UNKNOWN.search(text):
        return text
    tokens = rf"('[^']*'|/\*.*?(?:\*/|\Z))|{_UNKNOWN.pattern}"
    return re.sub(tokens, lambda match: match[1] or "IFCLABEL('UNKNOWN')", text, flags=re.DOTALL)


def _schema_for(label: str) -> str:
    """Return the library's name for the schema that a header names, or refuse one that it lacks.

    The library knows each release by the name of one revision, and exporters write others.
    """
    known = [each for each in ifcopenshell.ifcopenshell_wrapper.schema_names() if each.startswith("IFC")]
    alike = [each for each in known if _REVISION.sub("", each) == _REVISION.sub("", label)]
    if not alike:
        raise UnreadableError(
            f"The schema {quoted(label)} is not supported: it is neither IFC2x3 nor IFC4 (4.0 or 4.3)."
            f" {_TO_EXPORT}"
        )
    return label if label in alike else str(alike[-1])


def _refuse_shared_guids(file: Any) -> None:
    """Refuse a model in which an element to be imported shares its GUID.

    A spec, a report and BCF all know an element by its GUID.
    """
    uses = Counter(each.GlobalId for each in file.by_type("IfcRoot") if each.GlobalId)
    for each in file.by_type("IfcElement"):
        if uses[each.GlobalId] > 1 and may_be_imported(each):
            raise ValueError(f"{each.Name or each.is_a()} shares its GUID, {each.GlobalId}")


def _say(line: str) -> None:
    sys.stdout.buffer.write(f"\n{line}\n".encode())
    sys.stdout.buffer.flush()


if __name__ == "__main__":
    with suppress(KeyboardInterrupt):
        _say(STARTED)
        model = extract(sys.stdin.buffer.read().decode(), sys.argv[1:])
        sys.stdout.buffer.write(b"\n" + model.model_dump_json().encode())
