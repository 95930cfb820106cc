"""The public functions."""

import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from timberlint.assemble.sources import check_source, make_options
from timberlint.batch import in_order
from timberlint.evaluate.options import Options
from timberlint.inputs.sources import BuildingSource
from timberlint.problems import InputError, as_input_error, refusal
from timberlint.report import Report

if TYPE_CHECKING:
    from concurrent.futures import Executor

_File = str | os.PathLike[str]


def check(
    building: BuildingSource,
    *,
    standards: Iterable[str] = (),
    select: Iterable[str] = (),
    units: Literal["us", "si"] = "us",
    include_not_applicable: bool = False,
    rules: Iterable[_File] = (),
    waivers: _File | None = None,
    engine: Literal["native", "durable"] = "native",
    spec: _File | None = None,
) -> Report:
    """Check a building, given as a path or as a mapping.

    ``standards`` replaces those that the building names. ``select`` limits the check to some sections
    and makes the report partial. ``units`` is for messages and steps; figures are always in US units.
    ``rules`` are folders of local amendments, and ``waivers`` a file of approved alternates.
    ``spec`` goes with an IFC model, and gives the facts that the model lacks.
    Raises ``InputError`` if the building or an option cannot be used.
    """
    return check_source(
        building, make_options(standards, select, units, include_not_applicable, rules, waivers, engine, spec)
    )


@dataclass(frozen=True)
class Checked:
    """One building of a batch. It has a ``report`` or, if it could not be used, an ``error``."""

    building: BuildingSource
    report: Report | None
    error: InputError | None


def check_many(
    buildings: Iterable[BuildingSource],
    *,
    executor: "Executor | None" = None,
    window: int | None = None,
    standards: Iterable[str] = (),
    select: Iterable[str] = (),
    units: Literal["us", "si"] = "us",
    include_not_applicable: bool = False,
    rules: Iterable[_File] = (),
    waivers: _File | None = None,
    engine: Literal["native", "durable"] = "native",
    spec: _File | None = None,
) -> Iterator[Checked]:
    """Check many buildings, and yield a result for each in the order given. A bad one does not stop the rest.

    They run on ``executor``, which is left open, or else in this process. At most ``window`` are in hand
    at once: by default four for each local core, so raise it for a cluster. Workers need timberlint, and
    must be able to read any paths. Other options are those of ``check``. No buildings at all is an error.
    """
    options = make_options(standards, select, units, include_not_applicable, rules, waivers, engine, spec)
    if isinstance(buildings, str | Path | Mapping):
        raise refusal("check_many() takes several buildings. For one, use check().")
    return _at_least_one(in_order(partial(_check_one, options), buildings, executor, window))


def _check_one(options: Options, building: BuildingSource) -> Checked:
    try:
        return Checked(building, check_source(building, options), None)
    except Exception as error:
        return Checked(building, None, as_input_error(error))


def _at_least_one(results: Iterator[Checked]) -> Iterator[Checked]:
    first = next(results, None)
    if first is None:
        raise refusal("There are no buildings to check.")
    yield first
    yield from results
