"""Writes the least sizes, as text and as JSON."""

import json
from collections.abc import Sequence
from dataclasses import asdict

from timberlint.language.display import Display
from timberlint.language.units import UNITS, UnitSystem
from timberlint.render.inert import in_json
from timberlint.render.templates import fill
from timberlint.sizing.size import Size


def as_json(sizes: Sequence[Size]) -> str:
    return in_json(json.dumps([asdict(size) for size in sizes], indent=1)) + "\n"


def as_text(sizes: Sequence[Size], units: UnitSystem) -> str:
    display, inches = Display(units, builders=True), UNITS["in"]
    return fill(
        "sizes.txt.jinja",
        sizes=sizes,
        least=lambda value: display.safe(value, inches, upward=True),
        exact=lambda value: display.one(value, inches),
    )
