"""The quick settling calculator. It describes a wall for each method, and lets the rules do the rest."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from timberlint.assemble.sources import check_source
from timberlint.evaluate.options import Options
from timberlint.language.display import Display
from timberlint.language.units import UNITS
from timberlint.layout import Calculator
from timberlint.packs.library import Library
from timberlint.packs.pack import layout_of
from timberlint.render.figures import Figures
from timberlint.report import Value


class Question(BaseModel):
    species: str = ""
    design_moisture: str = ""
    climate_zone: str = ""
    height: str = ""
    stack_height: str = ""


def _declared(rules: Sequence[Path]) -> Calculator | None:
    return layout_of(Library(rules).chosen(())).calculator


def describe(rules: Sequence[Path]) -> dict[str, Any] | None:
    """Return the calculator's columns and note for the page, or None if the packs have no calculator."""
    declared = _declared(rules)
    return {"columns": declared.columns, "note": declared.note} if declared else None


def settling(question: Question, options: Options) -> list[dict[str, Any]]:
    """Return a row for each method, with its figures under the names of their values."""
    if (declared := _declared(options.rules)) is None:
        return []
    log = {"id": "log", **question.model_dump(include={"species", "design_moisture", "stack_height"})}
    walls = [
        {"id": f"wall-{number}", "log": "log", "height": question.height, **_nested(choices)}
        for number, (_, choices) in enumerate(declared.methods)
    ]
    building = {"site": {"climate_zone": question.climate_zone}, "logs": [log], "walls": walls}
    figures = Figures(check_source(building, options._replace(standards=())))
    return [
        _row(figures, declared, wall["id"]) | {"method": title}
        for wall, (title, _) in zip(walls, declared.methods, strict=True)
    ]


def _nested(choices: Iterable[tuple[str, str]]) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for dotted, choice in choices:
        *groups, name = dotted.split(".")
        holder = fields
        for group in groups:
            holder = holder.setdefault(group, {})
        holder[name] = choice
    return fields


def _row(figures: Figures, declared: Calculator, wall: str) -> dict[str, Any]:
    names = [name for name, _ in declared.columns]
    found = {name: value for name in names if isinstance(value := figures.figure(wall, name), Value)}
    failures = (each.message for each in figures.findings(wall) if each.status == "fail")
    display = Display(figures.report.units, builders=True)
    return {
        **{name: _rounded_up(found[name], display) if name in found else "" for name in names},
        "section": next((found[name].section for name in declared.cites if name in found), ""),
        "note": " ".join(failures) or ("" if names[-1] in found else declared.blank),
    }


def _rounded_up(value: Value, display: Display) -> str:
    unit = UNITS[value.unit]
    return display.safe(unit.to_base(value.value), unit, upward=True)
