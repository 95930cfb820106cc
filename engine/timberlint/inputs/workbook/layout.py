"""Works out from a building's models the sheets and columns that hold it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property

from pydantic import BaseModel

from timberlint.building.base import CONFIRMED, REMARKS
from timberlint.building.containers import Group, Items, Reference, field_kinds
from timberlint.building.facts import FieldKind
from timberlint.building.field_names import other_field_names
from timberlint.building.list_names import CHOICES, HOW_TO, inner_lists, list_key
from timberlint.building.model import HOUSE, INCLUDE, Building, element_lists
from timberlint.inputs.workbook.template import house_labels
from timberlint.names import fold
from timberlint.packs.local_facts import LOCAL

Keys = tuple[str, ...]

IGNORED = "#"
"""Starts the name of a sheet or column that is the user's own."""
PRESENT = "yes"
"""In a group's own column: there is one, even if nothing more is known of it."""
HOUSE_SHEET = "House"
"""A second sheet of facts. Any fact of the building may stand on it, or on the Building sheet."""
OWNER = ("belongs_to",)
OPEN_GROUPS = {
    LOCAL: "A fact that a local rule pack asks for.",
    CONFIRMED: "Why this figure is right, where the report doubts it.",
}
"""The groups whose fields the user names, each with the help for its columns."""
_CAPITALS = {each.lower(): each for each in ("ID", "IFC", "GUID", "NDS", "AWPA", "SDPWS", "R", "U", "F", "I")}


def title(key: str) -> str:
    text = " ".join(_CAPITALS.get(word, word) for word in key.split("_"))
    return text[:1].upper() + text[1:]


@dataclass(frozen=True)
class Column:
    """The column for one field. On the Building sheet it is a row instead."""

    keys: Keys
    field_kind: FieldKind
    description: str = ""
    kind: str = ""
    """The kind of entity that has the field."""

    @property
    def heading(self) -> str:
        return ": ".join(map(title, self.keys))

    @property
    def label(self) -> str:
        """Its name on the House sheet."""
        return house_labels().get(self.keys, self.heading)

    @property
    def holds_list(self) -> bool:
        return self.keys in (("standards",), (INCLUDE,)) or (
            isinstance(self.field_kind, Reference) and self.field_kind.several
        )


@dataclass(frozen=True)
class Sheet:
    name: str
    description: str
    keys: Keys
    """Empty for the building, a list of elements, or that and a list within each element."""
    model: type[BaseModel]
    kind: str
    building: type[Building]

    def of(self, *keys: str) -> "Sheet":
        """Return another sheet of the same workbook."""
        return sheets_of(self.building)[keys]

    @cached_property
    def columns(self) -> dict[Keys, Column]:
        columns = list(_columns(self.model, (), self.kind))
        if len(self.keys) == 2:
            about = f"The ID of one of the {title(self.keys[0]).lower()}. Give each entry a row."
            columns.insert(0, Column(OWNER, Reference(self.keys[:1]), about))
        elif self.keys:
            columns.sort(key=lambda each: each.keys[0] in REMARKS)
        return {each.keys: each for each in columns}

    @cached_property
    def by_heading(self) -> dict[str, Column]:
        found = {fold(each.heading): each for each in self.columns.values()}
        if len(self.keys) == 2:
            found |= dict.fromkeys(("id", fold(self.keys[0]).removesuffix("s")), self.columns[OWNER])
        elif not self.keys:
            of_house = (each for each in self.columns.values() if each.keys[0] == HOUSE and each.keys[1:])
            short = {fold("".join(each.keys[1:])): each for each in of_house}
            found = short | {fold(each.label): each for each in self.columns.values()} | found
        return {
            name: found[fold(it)] for name, it in other_field_names().items() if fold(it) in found
        } | found

    @property
    def first(self) -> Keys:
        """The column that every row of a list must fill."""
        return OWNER if len(self.keys) == 2 else ("id",)


def open_column(group: str, key: str) -> Column:
    """Return the column for a field of one of the open groups, such as ``Confirmed: Live load``."""
    return Column((group, key), FieldKind(), OPEN_GROUPS[group])


def _columns(model: type[BaseModel], above: Keys, kind: str) -> Iterator[Column]:
    for name, field_kind in field_kinds(model).items():
        field = model.model_fields[name]
        keys = (*above, field.alias or name)
        if name not in OPEN_GROUPS:
            yield Column(keys, field_kind, field.description or "", kind)
        if isinstance(field_kind, Group) and not isinstance(field_kind, Items):
            yield from _columns(field_kind.model, keys, field_kind.type.kind)


def _sheets(building: type[Building]) -> Iterator[Sheet]:
    yield Sheet("Building", "Facts about the whole building.", (), building, "building", building)
    for kind, model in element_lists(building).items():
        field = building.model_fields[kind]
        yield Sheet(field.title or title(kind), field.description or "", (kind,), model, kind, building)
        for name, field_kind, full_name in inner_lists(kind, model):
            about = model.model_fields[name].description or ""
            yield Sheet(
                title(full_name), about, (kind, name), field_kind.model, field_kind.type.kind, building
            )


@cache
def sheets_of(building: type[Building]) -> dict[Keys, Sheet]:
    return {each.keys: each for each in _sheets(building)}


@cache
def _by_name(building: type[Building]) -> dict[str, Sheet]:
    sheets = sheets_of(building)
    found = {list_key(each.keys[0]): each for each in sheets.values() if len(each.keys) == 1}
    found |= {list_key(each.name): each for each in sheets.values()}
    found.setdefault(list_key(HOUSE_SHEET), sheets[()])
    found.setdefault("partialload", sheets["beams", "partial_loads"])
    return found | {"pointload": sheets["beams", "point_loads"], "splice": sheets["diaphragms", "splices"]}


def sheet_named(name: str, building: type[Building]) -> Sheet | None:
    """Return the sheet that a name stands for. ``Walls``, ``wall`` and ``Wall schedule`` are one sheet."""
    return _by_name(building).get(list_key(name))


def is_ignored(name: str) -> bool:
    return name.startswith(IGNORED) or fold(name) in (fold(HOW_TO), fold(CHOICES))
