"""Builds tables from their CSV files."""

import csv
import io
import re
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from timberlint.inputs.text.reading import decode
from timberlint.language.quantities import QuantityError, parse_quantity
from timberlint.language.tables import Row, Table
from timberlint.language.types import ExpressionError, Type, named_type
from timberlint.language.unknown import Datum
from timberlint.names import fold, listed, quoted, suggestion
from timberlint.packs.placed import Placed
from timberlint.packs.source import TableSource, WithdrawalSource
from timberlint.problems import InputError, Problem

# Any table may have these. ``readings`` holds their ids, each perhaps after ``column:``.
_READINGS = ("readings", "notes")
_REMARKS = (*_READINGS, "printed")


class TableFile(NamedTuple):
    name: str
    content: bytes
    is_amendment: bool


def build_table(
    entry: Placed[TableSource], files: list[TableFile | Placed[WithdrawalSource]], readings: Collection[str]
) -> Table:
    """Return a table built from its files and withdrawals, or refuse it with all of its faults.

    A row in a later file replaces the row with the same keys.
    """
    source = entry.source
    try:
        columns = {name: named_type(written) for name, written in source.columns.items()}
    except ExpressionError as error:
        raise InputError([entry.problem(str(error), "columns")]) from None
    problems = [] if files else [entry.problem(f"There is no file tables/{source.table}.csv.")]
    for name in (*source.keys, *re.findall(r"\{(.*?)\}", source.label or "")):
        if name not in columns:
            problems.append(entry.problem(f"'{name}' is not a column.{suggestion(name, columns)}"))
        elif source.keys.get(name, "exact") != "exact" and columns[name].form != "number":
            problems.append(entry.problem(f"'{name}' is not a number, so it must match exactly.", "keys"))
    rows: dict[tuple[Datum, ...], Row] = {}
    for change in [] if problems else files:
        if not isinstance(change, TableFile):
            problems += _withdraw(change, rows, {name: columns[name] for name in source.keys})
            continue
        file, content, is_amendment = change
        seen = set()
        for line, cells in _records(file, content, columns, problems):
            try:
                row = _row(source, columns, cells, readings)
            except ValueError as error:
                problems.append(Problem(file, line, "", str(error)))
                continue
            key = _key(map(row.fact, source.keys))
            if key in seen:
                problems.append(
                    Problem(file, line, "", f"An earlier row has the same {listed(source.keys)}.")
                )
            seen.add(key)
            row.is_amendment = is_amendment
            rows[key] = row
    if problems:
        raise InputError(problems)
    return Table(source.table, source.citation, columns, source.keys, tuple(rows.values()))


def _key(cells: Iterable[Datum]) -> tuple[Datum, ...]:
    return tuple(fold(cell) if isinstance(cell, str) else cell for cell in cells)


def _withdraw(
    entry: Placed[WithdrawalSource], rows: dict[tuple[Datum, ...], Row], keys: dict[str, Type]
) -> Iterator[Problem]:
    try:
        cells = (_cell(entry.source.row[name], name, type_) for name, type_ in keys.items())
        del rows[_key(cells)]
    except (KeyError, ValueError):
        yield entry.problem(f"The table has no such row. Name one by its {listed(keys)}.", "row")


def _records(
    file: str, content: bytes, columns: Collection[str], problems: list[Problem]
) -> Iterator[tuple[int, dict[str, str]]]:
    reader = csv.reader(io.StringIO(decode(content, file)), strict=True)
    try:
        records = (record for record in ([cell.strip() for cell in raw] for raw in reader) if any(record))
        header = [name.casefold() for name in next(records, [])]
        if sorted(name for name in header if name in columns or name not in _REMARKS) != sorted(columns):
            message = f"The first row must name these columns, with commas between: {', '.join(columns)}."
            problems.append(Problem(file, reader.line_num or 1, "", message))
            return
        for record in records:
            if len(record) == len(header):
                yield reader.line_num, dict(zip(header, record, strict=True))
            else:
                problems.append(
                    Problem(file, reader.line_num, "", f"{len(record)} cells, not {len(header)}.")
                )
    except csv.Error as error:
        problems.append(Problem(file, reader.line_num, "", f"This is not valid CSV: {error}."))


def _row(
    source: TableSource, columns: dict[str, Type], cells: dict[str, str], readings: Collection[str]
) -> Row:
    for key in source.keys:
        if not cells[key]:
            raise ValueError(f"The key '{key}' is blank.")
    facts = {name: _cell(cells[name], name, type_) for name, type_ in columns.items() if cells[name]}
    relied_on = {"": source.readings}
    for written in " ".join(cells.get(name, "") for name in _READINGS if name not in columns).split():
        column, _, reading = written.rpartition(":")
        if reading not in readings:
            raise ValueError(f"There is no reading '{reading}'.{suggestion(reading, readings)}")
        if column and column not in columns:
            raise ValueError(f"'{column}' is not a column.{suggestion(column, columns)}")
        relied_on[column] = (*relied_on.get(column, ()), reading)
    if source.label:
        label = re.sub(r"\{(.*?)\}", lambda match: cells[match[1]], source.label)
    else:
        label = ", ".join(cells[key] for key in source.keys)
    printed = f" (printed: {cells['printed']})" if cells.get("printed") else ""
    return Row(label, f"{source.citation}, {label}{printed}", facts, relied_on)


def _cell(text: str, column: str, type_: Type) -> Datum:
    if type_.form == "text":
        return text
    if type_.form == "flag":
        if text.casefold() not in ("yes", "no"):
            raise ValueError(f"{column}: {quoted(text)} is neither yes nor no.")
        return text.casefold() == "yes"
    try:
        quantity = parse_quantity(f"{text} {type_.shown_in.name}")
    except QuantityError:
        quantity = None
    if quantity is None or quantity.unit is not type_.shown_in:
        raise ValueError(f"{column}: {quoted(text)} is not a number.")
    return quantity.value
