"""Reads the calculation sheets as a person would, and works their arithmetic with pint."""

import math
import re

import pint

UNITS = pint.UnitRegistry()
_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_FIGURE = re.compile(r"(−?[\d,.]+)(?:×10([⁻⁰-⁹¹²³]+))? ?(.*)")
# A sheet's pounds and kilograms are weights, and its temperatures are differences.
_SPELLINGS = {
    "lb": "lbf",
    "kg": "kgf",
    "plf": "(lbf/ft)",
    "psf": "(lbf/ft**2)",
    "pcf": "(lbf/ft**3)",
    "h": "hr",
}
_SIGNS = {"": "*", "×": "*", "−": "-", "+": "+", "/": "/", ",": ","}
_RELATIONS = "=<>≤≥;"


def _of_a_plain_number(function):
    return lambda figure: function(float(UNITS.Quantity(figure).to("")))


_FUNCTIONS = {
    "min": min,
    "max": max,
    "abs": abs,
    "floor": _of_a_plain_number(lambda number: math.floor(number + 1e-9)),
    "ceil": _of_a_plain_number(lambda number: math.ceil(number - 1e-9)),
    "arccos": _of_a_plain_number(math.acos),
    "arctan": _of_a_plain_number(math.atan),
    **{name: _of_a_plain_number(getattr(math, name)) for name in ("sin", "cos", "tan")},
}


def _split(text):
    digits, exponent, unit = _FIGURE.fullmatch(text).groups()
    number = float(digits.replace(",", "").replace("−", "-")) * 10 ** int(
        (exponent or "0").translate(_RAISED)
    )
    return number, unit


def bare(text):
    """Returns what is keyed into a calculator for a figure: its number, whatever its unit."""
    if text == "π":
        return math.pi
    number, unit = _split(text)
    return number / 100 if unit == "%" else math.radians(number) if unit == "°" else number


def quantity(text):
    if text == "π" or _split(text)[1] in ("", "%", "°"):
        return UNITS.Quantity(bare(text))
    number, unit = _split(text)
    unit = re.sub(r"[A-Za-z]+", lambda word: _SPELLINGS.get(word[0], word[0]), unit)
    unit = re.sub("[⁰-⁹¹²³]+", lambda power: "**" + power[0].translate(_RAISED), unit)
    return UNITS.Quantity(number, unit.replace("·", "*").replace("°", "delta_deg"))


def calculate(part, figure, symbol=None):
    """Works a formula in the usual order, reading its figures and symbols with the two functions."""
    values = []

    def keyed(each):
        kind, *rest = each
        if kind in ("figure", "symbol"):
            values.append(figure(rest[0]) if kind == "figure" else symbol(each))
            return f"values[{len(values) - 1}]"
        if kind in ("sign", "word"):
            return _SIGNS[rest[0]] if kind == "sign" else rest[0]
        form = {"brackets": "({})", "fraction": "(({})/({}))", "power": "{}**({})", "root": "(({})**0.5)"}
        return (form.get(kind) or "{}" * len(rest)).format(*map(keyed, rest))

    return eval(keyed(part), {**_FUNCTIONS, "values": values})


def within(part, kind):
    """Yields the parts of one kind."""
    if part[0] == kind:
        yield part
    for each in part[1:]:
        if isinstance(each, list):
            yield from within(each, kind)


def chains(parts):
    """Returns the runs of things that are said to be equal, and the relation between each and the next."""
    runs, relations = [[["row"]]], []
    for each in (inner for part in parts for inner in (part[1:] if part[0] == "row" else [part])):
        if each == ["sign", "="]:
            runs[-1].append(["row"])
        elif each[0] == "sign" and each[1] and each[1] in _RELATIONS:
            runs.append([["row"]])
            relations.append(each[1])
        else:
            runs[-1][-1].append(each)
    return [[side[1] if len(side) == 2 else side for side in run] for run in runs], relations


def agree(first, second, share=1e-3):
    """Returns whether two figures are equal to within a share of their size."""
    first, second = UNITS.Quantity(first), UNITS.Quantity(second)
    return math.isclose(first.magnitude, second.to(first.units).magnitude, rel_tol=share, abs_tol=1e-9)


def text(part):
    """Returns a part in plain text, with braces around the halves of a fraction."""
    kind, *rest = part
    if kind == "symbol":
        return rest[0] + "_" * bool(rest[1]) + rest[1] + rest[2]
    if kind in ("figure", "word", "sign"):
        return rest[0] if kind != "sign" else f" {rest[0]} " if rest[0] else " "
    form = {"brackets": "({})", "fraction": "{{{}}}/{{{}}}", "power": "{}^{}", "root": "√({})"}
    return (form.get(kind) or "{}" * len(rest)).format(*map(text, rest))
