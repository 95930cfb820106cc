"""Reads the formulas that ``mechanics`` and the making of a house record as they calculate."""

from collections.abc import Callable
from dataclasses import replace

from timberlint.building.base import BUILDING_ID
from timberlint.building.making.figures import Stated
from timberlint.building.model import HOUSE
from timberlint.calculations import NEGATIVE, Amount, Expression, Number, Operation, Owner
from timberlint.explain.calculating.givens import Givens, field_at, least_of, measure_named
from timberlint.language import terms
from timberlint.language.terms import Argument, Explained, Symbol, Term

SOLVED = "found by solving"


class Traced:
    """Reads one formula. Its named parts take their owner, case and section from ``like``.

    ``finish`` simplifies and keeps each of them.
    """

    def __init__(
        self,
        like: Amount,
        givens: Givens,
        argument: Callable[[Argument], Expression],
        finish: Callable[[Amount], Amount],
    ) -> None:
        self._like, self._givens, self._argument, self._finish = like, givens, argument, finish
        self._read: dict[Term, Expression] = {}
        self._titles: dict[str, str] = {}

    def formula(self, term: Term) -> Expression:
        # A support's moment is in its neighbour's equation before it has its own line.
        self._titles = {line.symbol: line.title for line in term.lines(set())}
        return self._expression(term)

    def _expression(self, term: Term) -> Expression:
        if term not in self._read:
            self._read[term] = self._converted(term)
        return self._read[term]

    def _converted(self, term: Term) -> Expression:
        value = term.datum if isinstance(term.datum, float) else None
        match term.origin:
            case Argument() as argument:
                return self._argument(argument)
            case terms.Operation(operator=operator, operands=operands):
                parts = tuple(map(self._expression, operands))
                if operator != "-":
                    return Operation(operator, parts)
                return Operation("+", (*parts[:-1], Operation(NEGATIVE, parts[-1:])))
            case Explained(words="", figure=figure):
                return self._expression(figure) if value is not None else Number(None)
            case Explained(words=words):
                solved = replace(self._like, value=value, origin="solved", source=words, conditions=())
                return self._finish(solved)
            case Symbol() as symbol:
                return self._finish(self._named(term, symbol, value))
        return Number(value)

    def _named(self, term: Term, symbol: Symbol, value: float | None) -> Amount:
        like = self._like
        amount = Amount(
            name=symbol.symbol,
            title=symbol.title or self._titles.get(symbol.symbol, "Place"),
            value=value,
            measure=measure_named(symbol.unit.name),
            # Its title already says which span or support it is about.
            owner=like.owner._replace(part=""),
            symbol=symbol.symbol,
            case=like.case,
            section=like.section,
            least=least_of(term.datum),
        )
        if isinstance(term, Stated):
            field = field_at(term.path)
            return replace(
                amount,
                name=field[1],
                title=term.title,
                symbol=self._givens.symbol(*field) or symbol.symbol,
                field=field,
                owner=Owner(BUILDING_ID) if term.path[0] == HOUSE else like.owner,
                section="",
                origin="stated",
                source=self._givens.place(term.path),
            )
        if symbol.formula is None:
            # Only a length that is assumed comes with a title and no formula.
            return (
                replace(amount, is_assumed=True)
                if symbol.title
                else replace(amount, origin="solved", source=SOLVED)
            )
        if isinstance(found := symbol.formula.origin, Explained) and found.words:
            return replace(amount, origin="solved", source=found.words)
        return replace(amount, formula=self._expression(symbol.formula))
