"""Slips of unit and of decimal place in a building's figures, and what becomes of each.

Run as a script, it makes every slip in every figure of a building, by default the example cabin.
"""

import copy
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

import timberlint
from helpers import CABIN
from timberlint.building.containers import field_kinds
from timberlint.building.kinds import model_at
from timberlint.building.measures import Measure, SpanRatio
from timberlint.inputs.converting import plain_data
from timberlint.inputs.text.reading import read_document

FACTORS = {"x10": 10, "x12": 12, "x25.4": 25.4, "/10": 1 / 10, "/12": 1 / 12, "/25.4": 1 / 25.4}


class Slip(NamedTuple):
    path: tuple
    factor: str

    @property
    def field(self):
        return ".".join(part for part in self.path if isinstance(part, str))

    @property
    def sort(self):
        return f"{self.field} {'larger' if FACTORS[self.factor] > 1 else 'smaller'}"


@cache
def building(file):
    return plain_data(read_document(file.read_bytes(), file.name))


def figures(node, path=()):
    """The path of each figure that is not zero."""
    for key, item in node.items() if isinstance(node, dict) else enumerate(node):
        if isinstance(item, dict | list):
            yield from figures(item, (*path, key))
        elif isinstance(key, str) and path and isinstance(fact := _fact((*path, key)), Measure):
            amount = fact.parse(item)
            if isinstance(amount, float) and amount:
                yield (*path, key)


def _fact(path):
    return field_kinds(model_at(path)).get(path[-1])


def slipped(file, slip):
    data = holder = copy.deepcopy(building(file))
    for key in slip.path[:-1]:
        holder = holder[key]
    fact, name = _fact(slip.path), slip.path[-1]
    unit = fact.type.shown_in
    amount = unit.from_base(fact.parse(holder[name])) * FACTORS[slip.factor]
    holder[name] = f"L/{amount:.6f}" if isinstance(fact, SpanRatio) else f"{amount:.6f} {unit.name}".strip()
    return data


def _ratios(report):
    return {(each.rule, each.element, each.member): each.ratio or 0 for each in report.findings}


@cache
def _true_ratios(file):
    return _ratios(timberlint.check(building(file)))


def outcome(file, slip):
    """A slip that exits with 0 is ``lenient`` if it drops or eases a finding, and otherwise ``harmless``."""
    try:
        report = timberlint.check(slipped(file, slip))
    except timberlint.InputError:
        return "refused"
    if report.verdict in ("fail", "incomplete"):
        return report.verdict
    ratios = _ratios(report)
    eased = any(ratios.get(key, -1) < true - 1e-9 for key, true in _true_ratios(file).items())
    return "lenient" if eased else "harmless"


def main(file):
    slips = [Slip(path, factor) for path in figures(building(file)) for factor in FACTORS]
    with ProcessPoolExecutor() as pool:
        outcomes = list(pool.map(partial(outcome, file), slips, chunksize=12))
    for kind in ("harmless", "lenient"):
        sorts = Counter(slip.sort for slip, each in zip(slips, outcomes, strict=True) if each == kind)
        print(f"{kind}:", *(f"  {count:4} {sort}" for sort, count in sorted(sorts.items())), sep="\n")
    print(f"{len(slips)} slips:", ", ".join(f"{n} {name}" for name, n in Counter(outcomes).most_common()))


if __name__ == "__main__":
    main(Path(sys.argv[1]) if sys.argv[1:] else CABIN)
