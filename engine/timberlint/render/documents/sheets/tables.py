"""Writes the same arithmetic for several elements as a table: a column for each symbol, and a row each."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

from timberlint.calculations import Amount, Number, evaluated
from timberlint.render.documents.sheets.placing import Row
from timberlint.render.documents.sheets.symbols import Symbol, title_of
from timberlint.render.documents.sheets.typesetting import Typeset, figure, typeset
from timberlint.render.documents.sheets.writing import Writer, reference

_Column = tuple[Symbol, int]
"""A symbol, and which of a row's figures it is where the row has several with that symbol."""


class _Written(NamedTuple):
    formula: Typeset
    cells: dict[_Column, dict[str, str]]
    result: list[str]


def table(writer: Writer, rows: Sequence[Row]) -> dict[str, Any]:
    """Return a table's columns and rows. ``formula`` is that of every row, or None if each has its own."""
    titles: dict[_Column, str] = {}
    written = [_row(writer, each, titles) for each in rows]
    is_one_formula = all(each.formula == written[0].formula for each in written)
    return {
        "columns": [{"symbol": _symbol(each), "name": title} for each, title in titles.items()],
        "formula": written[0].formula if is_one_formula else None,
        "rows": [
            {
                "cells": [each.cells.get(column, {"text": "", "source": ""}) for column in titles],
                "formula": each.formula,
                "result": " = ".join(each.result),
            }
            for each in written
        ],
    }


def sum_table(writer: Writer, rows: Sequence[Row]) -> dict[str, Any]:
    """Return the table of a sum. Elements with the same figures share a row, which counts them."""
    whole = table(writer, rows)
    alike: dict[str, tuple[dict[str, Any], list[str]]] = {}
    for written, owner in zip(whole["rows"], (each.owner for each in rows), strict=True):
        name = ", ".join(filter(None, (owner.element, owner.part)))
        alike.setdefault(repr(written), (written, []))[1].append(name)
    merged = [each | {"elements": "; ".join(names), "count": len(names)} for each, names in alike.values()]
    return whole | {"rows": merged, "has_counts": len(merged) < len(rows)}


def _row(writer: Writer, row: Row, titles: dict[_Column, str]) -> _Written:
    numerals, measure = writer.numerals, row.measure
    units = numerals.units(row.formula, measure)
    columns: dict[Amount, _Column] = {}
    cells, seen = {}, Counter[Symbol]()
    for entry in row.cells.values():
        amount, symbol = entry.amount, writer.symbols.of(entry.amount)
        if amount not in columns:
            columns[amount] = column = (symbol, seen[symbol])
            seen[symbol] += 1
            titles.setdefault(column, title_of(amount))
            forms = dict.fromkeys(numerals.written(amount, each) for each in (None, units(amount.measure)))
            cells[column] = {
                "text": " = ".join(forms),
                "source": reference(entry) or "assumed" * amount.is_assumed,
            }

    def leaf(part: Amount | Number) -> Typeset:
        if isinstance(part, Amount):
            return _symbol(columns[part.meant])
        return figure(part, numerals.written(part, units(part.measure)))

    result = Number(evaluated(row.formula), measure)
    forms = dict.fromkeys(numerals.written(result, each) for each in (units(measure), None))
    return _Written(typeset(row.formula, leaf, is_flat=True), cells, list(forms))


def _symbol(column: _Column) -> Typeset:
    (letters, lowered, marks), place = column
    return ["symbol", letters, lowered + (f"({place + 1})" if place else ""), marks]
