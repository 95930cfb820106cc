"""The quick settling calculator. It describes a wall for each method, and lets the rules do the rest."""

from typing import Any

from pydantic import BaseModel

from timberlint.assemble.sources import check_source
from timberlint.building.containers import field_kinds
from timberlint.building.walls import Settling
from timberlint.evaluate.options import Options
from timberlint.language.display import Display
from timberlint.language.units import UNITS
from timberlint.render.figures import Figures
from timberlint.report import Value

_PARTS = ("slumping", "compaction", "shrinkage", "total_settling")
_BLANK = "It needs every box above, and a species whose shrinkage is tabulated."


class Question(BaseModel):
    species: str = ""
    design_moisture: str = ""
    climate_zone: str = ""
    height: str = ""
    stack_height: str = ""


def settling(question: Question, options: Options) -> list[dict[str, Any]]:
    methods = {"Prescriptive": {"method": "prescriptive"}} | {
        f"Calculated, with shrinkage {_named(each)}": {"method": "calculated", "shrinkage": each}
        for each in field_kinds(Settling)["shrinkage"].type.choices
    }
    log = {"id": "log", **question.model_dump(include={"species", "design_moisture", "stack_height"})}
    walls = [
        {"id": name, "log": "log", "height": question.height, "settling": each}
        for name, each in methods.items()
    ]
    report = check_source(
        {"site": {"climate_zone": question.climate_zone}, "logs": [log], "walls": walls}, options
    )
    figures, values = Figures(report), {(each.element, each.name): each for each in report.values}
    rows = []
    for name in methods:
        found = {part: values.get((name, part)) for part in _PARTS}
        cited = found["shrinkage"] or found["total_settling"]
        failures = (each.message for each in figures.findings(name) if each.status == "fail")
        figures_of = {part: _rounded_up(value, options) if value else "" for part, value in found.items()}
        rows.append(
            {
                "method": name,
                "section": cited.section if cited else "",
                "note": " ".join(failures) or ("" if found["total_settling"] else _BLANK),
                **figures_of,
            }
        )
    return rows


def _rounded_up(value: Value, options: Options) -> str:
    unit = UNITS[value.unit]
    return Display(options.units, builders=True).safe(unit.to_base(value.value), unit, upward=True)


def _named(choice: str) -> str:
    return f"by Method {choice[-1].upper()}" if choice.startswith("method-") else "by formula"
