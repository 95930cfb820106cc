"""Writes the same arithmetic for several elements as a table: a column for each symbol, and a row each."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any, NamedTuple

from timberlint.calculations import Amount, Number, evaluated
from timberlint.render.documents.sheets.contents import Line, Row
from timberlint.render.documents.sheets.symbols import Symbol, title_of
from timberlint.render.documents.sheets.typesetting import Typeset, figure, typeset
from timberlint.render.documents.sheets.writing import Writer, reference

_Column = tuple[Symbol, int]
"""A symbol, and which of a row's figures it is where the row has several with that symbol."""
_Titles = dict[_Column, tuple[str, dict[str, None]]]
"""Each column's title, and the tables or sections that give its figures."""


class _Written(NamedTuple):
    cells: dict[_Column, dict[str, Any]]
    results: list[dict[str, Any]]


def table(writer: Writer, rows: Sequence[Sequence[Row]]) -> dict[str, Any]:
    """Return a table in which each element has one or more formulas, which share its cells.

    Each of ``formulas`` is that of a whole column of results, or None if each row gives its own.
    """
    titles: _Titles = {}
    written = [_element(writer, each, titles) for each in rows]
    columns = zip(*(each.results for each in written), strict=True)
    return {
        "columns": [
            {"symbol": _symbol(each), "name": title, "sources": "; ".join(sources)}
            for each, (title, sources) in titles.items()
        ],
        "formulas": [
            results[0]["formula"]
            if all(each["formula"] == results[0]["formula"] for each in results)
            else None
            for results in columns
        ],
        "rows": [
            {
                "cells": [each.cells.get(column, {"values": [], "source": ""}) for column in titles],
                "results": each.results,
            }
            for each in written
        ],
    }


def sum_tables(writer: Writer, lines: Sequence[Line]) -> dict[Line, dict[str, Any]]:
    """Return the table that follows each sum. Sums in a row over the same elements share the last one's."""
    runs = groupby(lines, key=lambda line: [each.owner for each in line.rows])
    sums = [list(run) for owners, run in runs if owners]
    return {each[-1]: _sum_table(writer, each) for each in sums}


def _sum_table(writer: Writer, lines: Sequence[Line]) -> dict[str, Any]:
    """Return the table of some sums. Elements with the same figures share a row, which counts them."""
    rows = list(zip(*(each.rows for each in lines), strict=True))
    whole = table(writer, rows)
    if whole["formulas"] == [each["symbol"] for each in whole["columns"]]:
        # The cells are what is summed, and need not be given again as results.
        whole |= {"formulas": [], "rows": [each | {"results": []} for each in whole["rows"]]}
    alike: dict[str, tuple[dict[str, Any], list[str]]] = {}
    for written, (first, *_) in zip(whole["rows"], rows, strict=True):
        name = " ".join(filter(None, (first.owner.element, first.owner.part)))
        alike.setdefault(repr(written), (written, []))[1].append(name)
    merged = [each | {"elements": ", ".join(names), "count": len(names)} for each, names in alike.values()]
    return whole | {
        "rows": merged,
        "has_counts": len(merged) < len(rows),
        "sums": [f"For {it.number}" for it in lines],
    }


def _element(writer: Writer, rows: Sequence[Row], titles: _Titles) -> _Written:
    numerals, written = writer.numerals, _Written({}, [])
    columns: dict[Amount, _Column] = {}
    for row in rows:
        units = numerals.units(row.formula, row.measure)
        for entry in row.cells.values():
            amount, symbol = entry.amount, writer.symbols.of(entry.amount)
            column = columns.setdefault(amount, (symbol, sum(each == symbol for each, _ in columns.values())))
            sources = titles.setdefault(column, (title_of(amount), {}))[1]
            if amount.formula is None and amount.origin != "stated":
                sources[amount.source or amount.section] = None
            source = reference(entry) or "assumed" * amount.is_assumed
            cell = written.cells.setdefault(column, {"values": [numerals.written(amount)], "source": source})
            if (needed := numerals.written(amount, units(amount.measure))) not in cell["values"]:
                cell["values"].append(needed)
        written.results.append(_result(writer, row, columns))
    return written


def _result(writer: Writer, row: Row, columns: dict[Amount, _Column]) -> dict[str, Any]:
    numerals, units = writer.numerals, writer.numerals.units(row.formula, row.measure)

    def leaf(part: Amount | Number) -> Typeset:
        if isinstance(part, Amount):
            return _symbol(columns[row.cells[part].amount])
        return figure(part, numerals.written(part, units(part.measure)))

    result = Number(evaluated(row.formula), row.measure)
    values = dict.fromkeys(numerals.written(result, each) for each in (units(row.measure), None))
    return {"formula": typeset(row.formula, leaf, is_flat=True), "values": list(values)}


def _symbol(column: _Column) -> Typeset:
    (letters, lowered, marks), place = column
    return ["symbol", letters, lowered + (f"({place + 1})" if place else ""), marks]
