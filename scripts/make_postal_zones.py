"""Derives the tables of climate zones by ZIP code from eeweather's wheel, or from its metadata.db.

pip download --no-deps eeweather==0.3.30 --dest ~/Downloads
python scripts/make_postal_zones.py ~/Downloads/eeweather-0.3.30-py3-none-any.whl

The notice beside the tables names the version, as do their citations. Change those with the tables.
"""

import argparse
import csv
import sqlite3
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

TABLES = Path(__file__).parents[1] / "rules/icc400-2007/tables"
_IN_WHEEL = "eeweather/resources/metadata.db"
_QUERY = "select zcta_id, iecc_climate_zone, iecc_moisture_regime from zcta_metadata"
_REGIMES = {"A": "moist", "B": "dry", "C": "marine"}
# By Table 304.2(4), logs settle less in each than in the one before.
_DRIEST_FIRST = ("dry", "moist", "warm-humid", "marine")


class Zones(NamedTuple):
    """Of the zones that a place may be in, those where logs settle most and least."""

    zone: str
    wettest: str


def zones_of(iecc_zone: str | None, regime: str | None) -> Zones | None:
    """Return what an IECC zone and moisture regime allow, or None if the data leave a gap."""
    # The IECC map gives its two coldest zones no regime.
    if iecc_zone in ("7", "8"):
        return Zones("dry", "moist")
    if not iecc_zone or not regime:
        return None
    # The map's warm-humid line runs through zone 3A, and the data do not have it.
    if regime == "A" and iecc_zone in ("1", "2", "3"):
        return Zones("moist", "warm-humid")
    return Zones(_REGIMES[regime], _REGIMES[regime])


def read_areas(source: Path) -> dict[int, Zones]:
    """Return the zones of each ZIP area that has any."""
    if zipfile.is_zipfile(source):
        with zipfile.ZipFile(source) as wheel:
            content = wheel.read(_IN_WHEEL)
    else:
        content = source.read_bytes()
    with closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(content)
        rows = database.execute(_QUERY).fetchall()
    return {int(code): zones for code, *iecc in rows if (zones := zones_of(*iecc))}


def _runs(numbers: Iterable[int]) -> Iterator[tuple[int, int]]:
    """Yield the first and last of each run of consecutive numbers."""
    for _, group in groupby(enumerate(sorted(numbers)), key=lambda pair: pair[1] - pair[0]):
        run = [number for _, number in group]
        yield run[0], run[-1]


def _in_runs(endings: Iterable[int]) -> str:
    return " ".join(f"{low:02}" + f"-{high:02}" * (high > low) for low, high in _runs(endings))


def table_rows(areas: Mapping[int, Zones]) -> tuple[list[tuple[str, ...]], list[tuple[str, ...]]]:
    """Return the runs of three-digit prefixes with their driest zones, and the ZIP areas that differ."""
    prefixes: dict[Zones, list[int]] = {}
    exceptions: list[tuple[str, ...]] = []
    for prefix, codes in groupby(sorted(areas), key=lambda code: code // 100):
        endings: dict[Zones, list[int]] = {}
        for code in codes:
            endings.setdefault(areas[code], []).append(code % 100)
        driest, *others = sorted(endings, key=lambda zones: [_DRIEST_FIRST.index(each) for each in zones])
        prefixes.setdefault(driest, []).append(prefix)
        if len(others) > 1:
            raise ValueError(f"The codes that begin with {prefix:03} have more zones than one row can hold.")
        for zones in others:
            exceptions.append((f"{prefix:03}", *zones, _in_runs(endings[zones]), _in_runs(endings[driest])))
    rows = [
        (f"{first:03}", f"{last:03}", *zones) for zones in prefixes for first, last in _runs(prefixes[zones])
    ]
    return sorted(rows), exceptions


def _write(path: Path, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows((header, *rows))


def main() -> None:
    parser = argparse.ArgumentParser(description="Derive the tables of climate zones by ZIP code.")
    parser.add_argument("source", type=Path, help="eeweather's wheel, or its metadata.db")
    source = parser.parse_args().source
    try:
        areas = read_areas(source)
    except (OSError, KeyError, sqlite3.Error) as error:
        parser.error(f"{source} is not eeweather's wheel or database: {error}")
    prefixes, exceptions = table_rows(areas)
    _write(TABLES / "postal_zones.csv", ("first_prefix", "last_prefix", *Zones._fields), prefixes)
    header = ("prefix", *Zones._fields, "endings", "other_endings")
    _write(TABLES / "postal_exceptions.csv", header, exceptions)
    print(f"{len(areas):,} ZIP areas make {len(prefixes)} runs of prefixes and {len(exceptions)} exceptions.")


if __name__ == "__main__":
    main()
