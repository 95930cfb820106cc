"""Writes one sheet's inputs, equations and tables as plain data."""

from collections import Counter, defaultdict
from collections.abc import Container, Sequence
from typing import Any

from timberlint.calculations import (
    Amount,
    Expression,
    Measure,
    Number,
    Operation,
    Test,
    evaluated,
    in_a_sentence,
)
from timberlint.render.documents.sheets.contents import Entry, Line, Sheet
from timberlint.render.documents.sheets.measures import Scale
from timberlint.render.documents.sheets.numerals import Numerals
from timberlint.render.documents.sheets.placing import Placing
from timberlint.render.documents.sheets.symbols import Symbol, Symbols, title_of
from timberlint.render.documents.sheets.typesetting import Typeset, figure, joined, row, typeset
from timberlint.report import HOUSE_SECTION

_LONGEST_TAG = 9
_LONGEST_SOURCE = 12


def reference(entry: Entry) -> str:
    """Return the equation or the other sheet that has an entry, or nothing."""
    return f"Eq. {entry.line.number}" if entry.line else f"Sheet {entry.given_on}" if entry.given_on else ""


class Writer:
    """Within a sheet, a symbol that is used for several elements or cases gets a tag for each.

    ``understood`` are the elements whose figures need not be marked as theirs, such as a beam's log type.
    """

    def __init__(
        self, sheet: Sheet, placing: Placing, symbols: Symbols, numerals: Numerals, understood: Container[str]
    ) -> None:
        self._sheet, self._placing, self.symbols, self.numerals = sheet, placing, symbols, numerals
        self._understood = understood
        self._tags: dict[Entry, str] = {}
        self._converted: dict[Entry, dict[Scale, None]] = defaultdict(dict)
        sharing: dict[Symbol, list[Entry]] = defaultdict(list)
        for entry in sheet.entries.values():
            sharing[symbols.of(entry.amount)].append(entry)
        for entries in sharing.values():
            if len(entries) > 1:
                self._tags |= zip(entries, _tags(entries), strict=True)

    def symbol(self, amount: Amount | Number) -> Typeset:
        if isinstance(amount, Number):
            return figure(amount, self.numerals.written(amount))
        return self._symbol(self._placing.entry(self._sheet, amount))

    def equation(self, line: Line) -> dict[str, Any]:
        """Return a line. Its ``parts`` are what goes between its signs, so that it can break at them."""
        if line.entry is None:
            parts = [part for test in line.tests for part in (["sign", ";"], *self._comparison(test))][1:]
            return _line(line, line.title, "", line.section, _pieces(parts))
        amount = line.entry.amount
        assert amount.formula is not None
        if line.rows:
            sides = [
                ["word", "sum of its column below"],
                *(["figure", each] for each in self.values(line.entry)),
            ]
        else:
            sides = self._sides(amount.formula, amount)
        section = ", ".join(filter(None, (_section(amount), "assumed" * amount.is_assumed)))
        parts = [part for each in (self._symbol(line.entry), *sides) for part in (["sign", "="], each)][1:]
        return _line(line, title_of(amount), self._about(line.entry), section, _pieces(parts))

    def relation(self, test: Test) -> Typeset:
        """Return a short test on one line, with the numbers of a side that is a formula."""

        def side(formula: Expression) -> Typeset:
            written = [typeset(formula, self.symbol, is_flat=True)]
            if isinstance(formula, Operation):
                written.append(self._numbers(formula, test.measure, is_flat=True))
            return joined("=", written)

        return joined(test.relation, map(side, (test.left, test.right)))

    def inputs(self) -> dict[str, Any]:
        """Return the table of inputs, and the notes that hold its long sources.

        It comes after the equations, which say what units they need.
        """
        rows = []
        notes: dict[str, int] = {}
        for entry in self._sheet.inputs():
            source, note = _in_short(reference(entry) or _source(entry.amount), entry.amount)
            mark = f"[{notes.setdefault(note, len(notes) + 1)}]" if note else ""
            rows.append(
                {
                    "symbol": self._symbol(entry),
                    "name": title_of(entry.amount),
                    "about": self._about(entry),
                    "values": self.values(entry),
                    "source": f"{source or 'note'} {mark}".strip(),
                    "sheet": int(entry.line.number.partition(".")[0]) if entry.line else entry.given_on,
                }
            )
        return {"inputs": rows, "notes": [f"[{number}] {note}." for note, number in notes.items()]}

    def values(self, entry: Entry) -> list[str]:
        """Return an entry's figure in its usual unit, and in each other that an equation has it in."""
        scales = (None, *self._converted[entry])
        return list(dict.fromkeys(self.numerals.written(entry.amount, each) for each in scales))

    def note_units(self) -> None:
        """Find the units that each entry is needed in, by writing every line once."""
        for line in self._sheet.lines:
            self.equation(line)

    def _symbol(self, entry: Entry) -> Typeset:
        letters, lowered, marks = self.symbols.of(entry.amount)
        return ["symbol", letters, lowered + (f"({tag})" if (tag := self._tags.get(entry)) else ""), marks]

    def _about(self, entry: Entry) -> str:
        """Return whose figure it is and for which case, but for what goes without saying."""
        whose = "" if entry.about in self._understood and entry not in self._tags else entry.about
        case = entry.amount.case.replace(" + ", "\N{NO-BREAK SPACE}+\N{NO-BREAK SPACE}")
        return "; ".join(filter(None, (", ".join([whose, *entry.others]), case)))

    def _numbers(self, formula: Expression, measure: Measure, *, is_flat: bool = False) -> Typeset:
        units = self.numerals.units(formula, measure)

        def number(leaf: Amount | Number) -> Typeset:
            if isinstance(leaf, Amount):
                self._converted[self._placing.entry(self._sheet, leaf)][units(leaf.measure)] = None
            return figure(leaf, self.numerals.written(leaf, units(leaf.measure)))

        return typeset(formula, number, is_flat=is_flat)

    def _sides(self, formula: Expression, result: Amount | Number) -> list[Typeset]:
        """Return a formula, its numbers, and its result in the units of those numbers and then any others."""
        units = self.numerals.units(formula, result.measure)
        results = [self.numerals.written(result, units(result.measure))]
        if isinstance(result, Amount):
            results += self.values(self._placing.entry(self._sheet, result))
        else:
            results.append(self.numerals.written(result))
        sides = [typeset(formula, self.symbol), self._numbers(formula, result.measure)]
        written = [*sides, *(["figure", each] for each in dict.fromkeys(results))]
        return [each for place, each in enumerate(written) if each not in written[:place]]

    def _comparison(self, test: Test) -> list[Typeset]:
        left, right = (self._side(each, test.measure) for each in (test.left, test.right))
        return [*left, ["sign", test.relation], *right]

    def _side(self, side: Expression, measure: Measure) -> list[Typeset]:
        if isinstance(side, Operation):
            sides = self._sides(side, Number(evaluated(side), measure))
        else:
            scales = (None, self.numerals.usual(measure))
            values = dict.fromkeys(self.numerals.written(side, each) for each in scales)
            sides = [self.symbol(side)] * isinstance(side, Amount) + [["figure", each] for each in values]
        return [part for each in sides for part in (["sign", "="], each)][1:]


def _pieces(parts: Sequence[Typeset]) -> list[Typeset]:
    """Return parts that alternate with signs, each after the first with its sign before it."""
    return [parts[0], *(row(parts[at : at + 2]) for at in range(1, len(parts), 2))]


def _line(line: Line, name: str, about: str, section: str, parts: list[Typeset]) -> dict[str, Any]:
    return {
        "number": line.number,
        "name": name,
        "about": about,
        "section": section,
        "parts": parts,
        "answer": line.answer,
    }


def _section(amount: Amount) -> str:
    """Return the section that gives an amount. The geometry of the house comes from none."""
    return "" if amount.section == HOUSE_SECTION else amount.section


def _source(amount: Amount) -> str:
    if amount.taken_as:
        return f"assumed to be {in_a_sentence(title_of(amount.taken_as))}"
    cited = (amount.source or _section(amount), "assumed" * amount.is_assumed)
    return ", ".join(filter(None, cited)) or ("facts not stated" if amount.value is None else "the house")


def _in_short(source: str, amount: Amount) -> tuple[str, str]:
    """Return what of a source fits on an input's row, and what goes in a note."""
    if len(source) <= _LONGEST_SOURCE:
        return source, ""
    place, _, file = source.partition(" of ")
    if amount.origin == "stated" and file and len(place) <= _LONGEST_SOURCE:
        return place, f"In {file}"
    return "assumed" * amount.is_assumed, source[0].upper() + source[1:]


def _tags(entries: Sequence[Entry]) -> list[str]:
    """Return what tells some entries apart: their cases or their elements if those are short, or numbers."""
    for tags in (
        [each.amount.case.replace(" ", "") for each in entries],
        [",".join([each.about.rpartition(" ")[2], *each.others]) for each in entries],
    ):
        if max(Counter(tags).values()) == 1 and max(map(len, tags)) <= _LONGEST_TAG:
            return tags
    return [str(number + 1) for number in range(len(entries))]
