"""Puts a field's example in round metric figures, for a page that is set to SI units."""

import re

from timberlint.language.quantities import QuantityError, parse_quantity
from timberlint.language.units import LENGTH, UNITS, in_system

_EXAMPLE_IN_ADVICE = re.compile(r"(?:(?<=as in )|(?<=such as ))\d[^']*?(?=\.$|, or |$)")


def metric_example(example: str) -> str:
    """Return an example of one or several figures in SI units. One with no metric form stays as it is."""
    return ", ".join(map(_figure, example.split(", ")))


def with_metric_example(advice: str) -> str:
    """Return a message about a bad entry, with the example that ends it in SI units."""
    return _EXAMPLE_IN_ADVICE.sub(lambda found: metric_example(found[0]), advice)


def _figure(text: str) -> str:
    try:
        value, written = parse_quantity(text)[:2]
    except QuantityError:
        return text
    unit = in_system(written, "si")
    if unit.dimension == LENGTH:
        unit = UNITS["m" if UNITS["m"].from_base(value) >= 1 else "mm"]
    # An R-value or a U-factor is written with its letter first, and has a form of its own.
    if unit == written or not text[0].isdigit():
        return text
    return f"{float(f'{unit.from_base(value):.2g}'):.12g} {unit.name}"
