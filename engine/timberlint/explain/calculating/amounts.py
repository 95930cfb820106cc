"""Reads a pack's expressions, on one building, into amounts and formulas."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from timberlint import calculations
from timberlint.calculations import NEGATIVE, SUM_OF_ELEMENTS, Amount, Expression, Number, Operation, Test
from timberlint.evaluate.deciding import deciding_limits
from timberlint.evaluate.graph import Graph
from timberlint.evaluate.records import Record
from timberlint.evaluate.tracing import ValueUsed, value_used
from timberlint.explain.calculating.finishing import finished, sums_named
from timberlint.explain.calculating.givens import (
    Givens,
    declared,
    least_of,
    measure_named,
    measure_of,
    owner_of,
    value_of,
)
from timberlint.explain.calculating.simplifying import Simplifier
from timberlint.explain.calculating.traced import SOLVED, Traced
from timberlint.language.aggregates import Aggregate
from timberlint.language.arithmetic import Arithmetic
from timberlint.language.comparison import Comparison, Either
from timberlint.language.formulas import FormulaCall
from timberlint.language.functions import Call
from timberlint.language.logic import Conditional
from timberlint.language.node import Node, Variable
from timberlint.language.peak import Peak
from timberlint.language.scope import Entity, Scope
from timberlint.language.tables import Row
from timberlint.language.terms import Term
from timberlint.language.unknown import Datum, Unknown
from timberlint.language.values import Definition, FactRead, ValueRead
from timberlint.language.writing import relation_that_holds
from timberlint.report import HOUSE_SECTION


class _Within(NamedTuple):
    """The amount whose formula is being read, and what stands for each of its numeric arguments."""

    amount: Amount
    arguments: Mapping[str, Expression] = {}


class Amounts:
    """Reads each fact and value once. ``made`` gains every amount."""

    def __init__(self, graph: Graph, made: list[Amount]) -> None:
        self._givens, self._made = Givens(graph), made
        self._workings = graph.index.making.workings
        self._finish = partial(finished, made=made)
        self._known: dict[Hashable, Amount] = {}
        self._conditions: dict[ValueUsed, tuple[calculations.Condition, ...]] = {}

    def test(self, comparison: Comparison, scope: Scope) -> Test:
        measure = measure_named(comparison.unit.name)._replace(
            dimension=tuple(comparison.left.type.dimension)
        )
        within = _Within(Amount("limit", "Check", None, measure, owner_of(scope.entity)))
        sides, simplifier = comparison.sides(scope), Simplifier()
        left, right = (
            Number(value_of(datum, node.type), measure_of(node.type))
            if isinstance(node, Either)
            else sums_named(simplifier.simplified(self._read(node, scope, within)), within.amount, self._made)
            for node, datum in zip(comparison.operands, sides, strict=True)
        )
        holds = None if isinstance(answer := comparison.holds(*sides), Unknown) else answer
        relation = relation_that_holds(comparison, holds=holds is not False)
        return Test(left, relation, right, measure, holds, tuple(simplifier.left_out))

    def of_value(self, definition: Definition, entity: Entity) -> Amount:
        return self._value(value_used(definition, entity), owner_of(entity), {})

    def _read(self, node: Node, scope: Scope, within: _Within) -> Expression:
        def read(inner: Node) -> Expression:
            return self._read(inner, scope, within)

        match node:
            case Arithmetic(operator="-"):
                return Operation("+", (read(node.left), Operation(NEGATIVE, (read(node.right),))))
            case Arithmetic():
                return Operation(node.operator, (read(node.left), read(node.right)))
            case FactRead() | ValueRead() if not isinstance(holder := node.holder(scope), Unknown):
                if isinstance(node, FactRead):
                    return self._fact(holder, node, within)
                return _unless_coefficient(self._called(node, holder, scope, within))
            case Call() if calculations.is_operator(node.name):
                return Operation(node.name, tuple(map(read, node.operands)))
            case Conditional() if branch := node.branch(scope):
                return read(branch)
            case Aggregate():
                return self._aggregate(node, scope, within)
            case FormulaCall():
                return self._traced(node.term(scope), within)
        value = value_of(node.evaluate(scope), node.type)
        if isinstance(node, Peak):
            return self._finish(replace(within.amount, value=value, origin="solved", source=SOLVED))
        if isinstance(node, Variable):
            # A section or a set of loads keeps only the figures that it was made with.
            for each in filter(None, (within.arguments.get(node.name), *within.arguments.values())):
                if calculations.evaluated(each) == value:
                    return each
        return Number(value, measure_of(node.type))

    def _aggregate(self, node: Aggregate, scope: Scope, within: _Within) -> Expression:
        scopes, doubts = node.members(scope)
        if node.name != "sum" and isinstance(node.evaluate(scope), float):
            return self._read(*node.parts(scope)[0], within)
        terms = tuple(self._read(node.body, each, within) for each in scopes)
        items = [each.variables[node.variable] for each in scopes]
        if node.name == "sum" and not doubts and all(isinstance(each, Record) for each in items):
            return Operation(SUM_OF_ELEMENTS, terms, tuple(map(owner_of, items)))
        terms += (Number(None),) * bool(doubts or not terms)
        return Operation("+" if node.name == "sum" else node.name, terms)

    def _traced(self, term: Term, within: _Within) -> Expression:
        def argument(given: tuple[Node, Scope]) -> Expression:
            return self._read(*given, within)

        return Traced(within.amount, self._givens, argument, self._finish).formula(term)

    def _fact(self, holder: Entity, read: FactRead, within: _Within) -> Expression:
        if isinstance(holder, Row):
            if self._givens.is_coefficient(read):
                return Number(value_of(holder.facts[read.name], read.type), measure_of(read.type))
            return self._finish(self._givens.cell(holder, read, within.amount.owner))
        assert isinstance(holder, Record)
        if (holder, read.name) not in self._known:
            amount = self._givens.fact(holder, read)
            if amount.field and (working := self._workings.get(holder.path_of(read.name))):
                amount = replace(amount, section=HOUSE_SECTION)
                amount = replace(amount, formula=self._traced(working.term.unnamed(), _Within(amount)))
            self._known[holder, read.name] = self._finish(amount)
        return self._known[holder, read.name]

    def _called(self, read: ValueRead, holder: Entity, scope: Scope, within: _Within) -> Amount:
        definition = read.definition
        arguments = {
            name: Simplifier(governing_only=True).simplified(self._read(node, scope, within))
            for (name, type_), node in zip(definition.parameters, read.arguments, strict=True)
            if type_.form == "number"
        }
        # What is worked out at the caller's figures, such as the moment at a cut, belongs with the caller.
        owner = within.amount.owner if arguments else owner_of(holder)
        return self._value(value_used(definition, holder, read.key(scope)[1:]), owner, arguments)

    def _value(self, used: ValueUsed, owner: calculations.Owner, arguments: dict[str, Expression]) -> Amount:
        key = (used, owner, *arguments.values())
        if key in self._known:
            return self._known[key]
        definition, case = used.definition, used.case
        datum = definition.value(used.scope.entity, used.arguments)
        amount = Amount(
            name=definition.name,
            title=definition.title,
            value=value_of(datum, definition.type),
            measure=measure_of(definition.type),
            owner=owner,
            symbol=declared(definition.symbol, definition.name),
            case=", ".join(filter(None, map(_label, used.arguments))),
            section=case.section if case else "",
            citation=self._givens.citation(definition),
            is_assumed=bool(case and case.assumption),
            is_reported=self._givens.is_reported(definition),
            least=least_of(datum),
            conditions=tuple(each for flag in _flags(used) for each in self._condition(flag)),
        )
        if case and case.result:
            named = {name: self._argument(amount, definition, name, it) for name, it in arguments.items()}
            amount = replace(amount, formula=self._read(case.result, used.scope, _Within(amount, named)))
        return self._known.setdefault(key, self._finish(amount))

    def _argument(self, called: Amount, definition: Definition, name: str, given: Expression) -> Expression:
        """Return an argument, with a line of its own if it is a formula."""
        if not isinstance(given, Operation):
            return given
        return self._finish(
            Amount(
                name=name,
                title=f"The {name.replace('_', ' ')} for {calculations.in_a_sentence(called.title)}",
                value=calculations.evaluated(given),
                measure=measure_of(dict(definition.parameters)[name]),
                owner=called.owner,
                symbol=declared(name, name),
                case=called.case,
                formula=given,
                section=called.section,
            )
        )

    def _condition(self, flag: ValueUsed) -> tuple[calculations.Condition, ...]:
        """Return a flag as a condition, if comparisons of known figures decided it."""
        if flag not in self._conditions:
            case, holds = flag.case, flag.definition.value(flag.scope.entity, flag.arguments)
            self._conditions[flag] = ()
            if case and case.result and isinstance(holds, bool):
                tests = (self.test(*each) for each in deciding_limits(case.result, flag.scope))
                if known := tuple(each for each in tests if _is_of_figures(each)):
                    title, owner = flag.definition.title, owner_of(flag.scope.entity)
                    self._conditions[flag] = (
                        calculations.Condition(title, holds, case.section, owner, known),
                    )
        return self._conditions[flag]


def _unless_coefficient(amount: Amount) -> Expression:
    """Return a bare number for a factor that only its case names, such as the 0.75 of a combination."""
    is_bare = amount.formula is None and amount.origin == "rule" and not (amount.symbol or amount.is_assumed)
    is_factor = amount.case and amount.value is not None and amount.measure == calculations.Measure()
    return Number(amount.value) if is_bare and is_factor else amount


def _is_of_figures(test: Test) -> bool:
    return None not in (calculations.evaluated(test.left), calculations.evaluated(test.right))


def _label(argument: Datum) -> str:
    if isinstance(argument, Entity):
        return (
            owner_of(argument).part
            if argument.label.isdecimal() and isinstance(argument, Record)
            else argument.label
        )
    return argument.replace("_", " ") if isinstance(argument, str) else ""


def _flags(used: ValueUsed) -> Iterator[ValueUsed]:
    """Yield the flags with a line in the working that chose a value's case."""
    for need in dict.fromkeys(used.before):
        if isinstance(need, ValueUsed) and need.definition.type.form == "flag" and need.definition.shown:
            yield need
