"""Finds the value or field that a schedule, a role or the calculator names."""

from typing import NamedTuple

from timberlint.building.containers import Group, Items, Local, field_kinds
from timberlint.building.kinds import models_of
from timberlint.language.types import ExpressionError, Type
from timberlint.names import suggestion
from timberlint.packs.local_facts import LOCAL, local_kind
from timberlint.packs.namespace import PackNamespace


class Readable(NamedTuple):
    """Something of an element's own that a report can carry."""

    kind: str
    name: str
    type: Type
    is_value: bool


def readable(names: PackNamespace, kind: str, name: str) -> Readable:
    """Return the value of that name or, if there is none, the dotted field."""
    if definition := names.value(kind, name):
        if definition.type.form != "number" or definition.parameters:
            raise ExpressionError(
                f"'{name}' cannot be shown. A reported value is a number, with no arguments."
            )
        return Readable(kind, name, definition.type, is_value=True)
    fields = _fields(names, kind)
    if name not in fields:
        values = (each for each in names.names(kind) if each not in (*names.types(kind), *names.tables))
        hint = suggestion(name, [*fields, *values])
        if "." in name and name.partition(".")[0] in names.types(kind).keys() - _groups(fields):
            hint = " To show what belongs to another element, define a value that reads it."
        raise ExpressionError(f"'{name}' is not a field or value of {kind}.{hint}")
    return Readable(kind, name, fields[name], is_value=False)


def _groups(fields: dict[str, Type]) -> set[str]:
    return {name.partition(".")[0] for name in fields if "." in name}


def _fields(names: PackNamespace, kind: str) -> dict[str, Type]:
    """Return the type of each dotted field that holds one fact."""
    fields = {f"{LOCAL}.{name}": type_ for name, type_ in names.types(local_kind(kind)).items()}
    for name, field_kind in field_kinds(models_of(names.building)[kind]).items():
        if not isinstance(field_kind, Group | Local):
            fields[name] = field_kind.type
        elif isinstance(field_kind, Group) and not isinstance(field_kind, Items):
            fields |= {
                f"{name}.{inner}": each for inner, each in _fields(names, field_kind.type.kind).items()
            }
    return fields
