"""Copies what the file states into the report, for its drawings, schedules and comparisons."""

from collections.abc import Iterator

from pydantic import BaseModel

from timberlint.building.base import BUILDING_ID
from timberlint.building.containers import Items, field_kinds
from timberlint.building.facts import NONE, FieldKind
from timberlint.building.index import Index
from timberlint.building.supports import PLACE, Spans, Supports
from timberlint.report import Element, Fact
from timberlint.tolerance import denoised


def describe(index: Index) -> Iterator[Element]:
    yield Element(id=BUILDING_ID, kind=BUILDING_ID, facts=tuple(_facts(index.building)))
    for entry in index:
        yield Element(id=entry.element.id, kind=entry.kind, facts=tuple(_facts(entry.element)))


def _figure(field: str, number: float, field_kind: FieldKind) -> Fact:
    unit = field_kind.type.shown_in
    return Fact(field=field, value=denoised(unit.from_base(number)), unit=unit.name)


def _facts(model: BaseModel, prefix: str = "") -> Iterator[Fact]:
    for name, field_kind in field_kinds(type(model)).items():
        stated, field = getattr(model, name), prefix + name
        if stated is None or field in ("id", "editor_schema", "format"):
            continue
        if isinstance(stated, BaseModel):
            yield from _facts(stated, f"{field}.")
        elif isinstance(stated, dict):
            yield from (Fact(field=f"{field}.{key}", value=text) for key, text in stated.items())
        elif stated == ():
            yield Fact(field=field, value=NONE)
        elif isinstance(field_kind, Items):
            for number, item in enumerate(() if field_kind.kind else stated):
                yield from _facts(item, f"{field}[{number}].")
        elif isinstance(field_kind, Spans):
            yield from (_figure(f"{field}[{at}]", each, field_kind.each) for at, each in enumerate(stated))
        elif isinstance(field_kind, Supports):
            for number, support in enumerate(stated):
                yield Fact(field=f"{field}[{number}]", value=(support.id,) if support.id else NONE)
                if support.at is not None:
                    yield _figure(f"{field}[{number}].at", support.at, PLACE)
        elif isinstance(stated, float):
            yield _figure(field, stated, field_kind)
        else:
            yield Fact(field=field, value=str(stated) if isinstance(stated, str) else stated)
