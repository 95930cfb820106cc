"""Writes the working: inputs, table rows, values and checks."""

from collections.abc import Container, Iterable

from timberlint.evaluate.deciding import deciding_limits
from timberlint.evaluate.records import Record, part_label
from timberlint.evaluate.tracing import FactUsed, ValueUsed
from timberlint.explain.borrowed import is_borrowed
from timberlint.explain.made import made_steps
from timberlint.inputs.text.document import Document
from timberlint.language.arithmetic import Arithmetic
from timberlint.language.comparison import Among, Comparison, Either
from timberlint.language.display import Display
from timberlint.language.node import Constant, Node
from timberlint.language.printing import Formulas, Printer
from timberlint.language.scope import Entity, Scope
from timberlint.language.tables import Row
from timberlint.language.terms import Symbol
from timberlint.language.unknown import Absent, Unknown
from timberlint.language.values import Ask, Read
from timberlint.language.writing import write_datum, write_named, write_outcome
from timberlint.problems import FieldPath, format_path, within_element
from timberlint.report import Location, Step, field_and_place

_LONGEST_SHOWN_TWICE = 40
_BARE = (Read, Constant, Either)
_MET = {"yes": "met", "no": "not met"}

_Written = tuple[tuple[Step, ...], frozenset[Step]]
"""The steps for one fact or value, and those of them that are lines of a formula."""
_NO_LINES: frozenset[Step] = frozenset()
_NOTHING: _Written = ((), _NO_LINES)


def element_of(entity: Entity) -> str:
    return entity.element if isinstance(entity, Record) else entity.label


def _title(used: ValueUsed) -> str:
    title, label = used.definition.title, part_label(used.scope.entity)
    return f"{title} ({label})" if label else title


def is_input(used: FactUsed | ValueUsed) -> bool:
    """Return whether it is a figure or statement in the file, not a link or a missing fact."""
    if not isinstance(used, FactUsed) or not isinstance(used.holder, Record):
        return False
    datum = used.holder.facts[used.read.name]
    return used.holder.is_field(used.read.name) and (
        isinstance(datum, (float, str, bool, Absent)) or datum == ()
    )


class StepWriter:
    """Writes each step once, however many findings show it."""

    def __init__(self, document: Document, display: Display) -> None:
        self._document = document
        self._display = display
        self._written: dict[FactUsed | ValueUsed, _Written] = {}

    def location(self, path: FieldPath) -> Location:
        document, source, _ = self._document.origin(path)
        return Location(
            path=format_path(self._document.written_path(path)),
            line=document.line(source),
            cell=document.cell(source),
            file=document.included_as,
        )

    def source(self, path: FieldPath) -> str:
        """Return a field with its line or cell."""
        return field_and_place(self.location(path))

    def steps(self, working: Iterable[FactUsed | ValueUsed], own: Container[str | None] | None) -> list[Step]:
        """Return the steps of a working. ``own`` has its elements, if it may borrow from others."""
        steps: list[Step] = []
        shown: set[Step] = set()
        known = self._written
        for used in working:
            if own is not None and isinstance(used, ValueUsed) and is_borrowed(used, own):
                steps += self._borrowed(used)
                continue
            written, formula_lines = known.get(used) or known.setdefault(used, self._write(used))
            if formula_lines:
                # Two formulas may start from the same lines, as a section's area and its modulus do.
                if repeated := formula_lines & shown:
                    written = tuple(each for each in written if each not in repeated)
                shown |= formula_lines
            steps += written
        return steps

    def _borrowed(self, used: ValueUsed) -> list[Step]:
        definition, entity = used.definition, used.scope.entity
        datum = definition.value(entity, used.arguments)
        if not isinstance(datum, float) or definition.picked(entity, used.arguments):
            return []
        return [
            Step(
                kind="value",
                element=element_of(entity),
                title=f"{_title(used)}, as worked under {definition.worked_in}",
                symbol=self._symbol(used),
                result=write_datum(datum, definition.type, self._display),
                section=used.case.section if used.case else "",
            )
        ]

    def _symbol(self, used: ValueUsed) -> str:
        typed = zip(used.arguments, used.definition.parameters, strict=True)
        arguments = ", ".join([write_datum(each, type_, self._display) for each, (_, type_) in typed])
        return f"{used.definition.symbol}({arguments})" if arguments else used.definition.symbol

    def _write(self, used: FactUsed | ValueUsed) -> _Written:
        if isinstance(used, FactUsed):
            return self._with_working(used, fact) if (fact := self._fact(used)) else _NOTHING
        if not used.definition.shown or used.definition.picked(used.scope.entity, used.arguments):
            return _NOTHING
        conditions, formulas = self._conditions(used), Formulas(has_lines=True)
        if not (value := self._value(used, formulas)):
            return conditions, _NO_LINES
        if not formulas.terms:
            return (*conditions, value), _NO_LINES
        lines = [step for line in formulas.lines() if (step := self._formula_line(line, formulas, value))]
        return (*conditions, *lines, value), frozenset(lines)

    def _with_working(self, used: FactUsed, fact: Step) -> _Written:
        """Return a fact's step, after those that it is worked out from if it is made."""
        holder = used.holder
        workings = holder.graph.index.making.workings if isinstance(holder, Record) else None
        if not (workings and (working := workings.get(holder.path_of(used.read.name)))):
            return (fact,), _NO_LINES
        steps = tuple(dict.fromkeys(made_steps(working, fact, self._display, self.source)))
        return steps, frozenset(steps[:-1])

    def _conditions(self, used: ValueUsed) -> tuple[Step, ...]:
        if not (case := used.case):
            return ()
        steps = []
        for node in (case.when, case.result):
            if node and node.compares and node.type.form == "flag":
                steps += [
                    self.check(test, inner, used.definition.title, case.section, is_condition=True)
                    for test, inner in deciding_limits(node, used.scope)
                    if not isinstance(test.evaluate(inner), Unknown)
                ]
        return tuple(steps)

    def _formula_line(self, line: Symbol, formulas: Formulas, value: Step) -> Step | None:
        """Return the line for a named part of a value's formula."""
        if line.formula is None or line.formula.origin is None:
            return None
        result = write_named(line.formula.datum, line.unit, self._display)
        formula = Printer(formulas=formulas).write_term(line.formula)
        substituted = Printer(self._display, True, formulas).write_term(line.formula)
        return Step(
            kind="value",
            element=value.element,
            title=line.title,
            symbol=line.symbol,
            formula=formula,
            substituted="" if substituted in (result, formula) else substituted,
            result=result,
            section=value.section,
        )

    def check(
        self, test: Node, scope: Scope, title: str, section: str, *, is_condition: bool = False
    ) -> Step:
        """Return the step for a test. A condition that does not hold is no failure, so it says yes or no."""
        if isinstance(test, Comparison) and all(isinstance(side, _BARE) for side in test.operands):
            formula, substituted = Printer().write(test, scope), ""
        else:
            formula, substituted = self._working(test, scope, Formulas(has_lines=False))
        result = write_datum(test.evaluate(scope), test.type, self._display)
        if isinstance(test, Comparison) and result in _MET:
            outcome = write_outcome(test, scope, self._display)
            result = f"{outcome}: {result if is_condition else _MET[result]}"
        elif isinstance(test, Among):
            substituted = Printer(self._display).write(test.subject, scope)
        return Step(
            kind="condition" if is_condition else "check",
            element=element_of(scope.entity),
            title=title,
            formula=formula,
            substituted="" if substituted == result else substituted,
            result=result,
            section=section,
        )

    def _fact(self, used: FactUsed) -> Step | None:
        holder, read = used.holder, used.read
        if not isinstance(holder, Row) and not is_input(used):
            return None
        result = write_datum(holder.facts[read.name], read.type, self._display)
        if isinstance(holder, Row):
            if result == holder.label:
                return None
            element, title = element_of(used.element), read.name.replace("_", " ")
            return Step(
                kind="table",
                element=element,
                title=title,
                symbol=read.symbol,
                result=result,
                source=holder.citation,
            )
        path = holder.path_of(read.name)
        return Step(
            kind="input",
            element=element_of(holder),
            title=format_path(within_element(path)),
            symbol=read.symbol,
            result=result,
            source=self.source(path),
        )

    def _value(self, used: ValueUsed, formulas: Formulas) -> Step | None:
        definition, case, scope = used.definition, used.case, used.scope
        datum = definition.value(scope.entity, used.arguments)
        if definition.type.form in ("entity", "list") or isinstance(datum, Absent):
            return None
        result = write_datum(datum, definition.type, self._display)
        symbol, formula, substituted = definition.symbol, "", ""
        source = f"assumed: {case.assumption}" if case and case.assumption else ""
        if definition.type.form == "text" and not source:
            return None
        if definition.type.form != "number":
            symbol = ""
        elif case and case.result and not isinstance(case.result, Ask):
            formula, substituted = self._working(case.result, scope, formulas)
            # A value that only passes an input on under the same symbol adds nothing.
            if formula == symbol and not source:
                return None
        if isinstance(datum, Unknown) and not formula:
            return None
        return Step(
            kind="value",
            element=element_of(scope.entity),
            title=_title(used),
            symbol=symbol and self._symbol(used),
            formula="" if formula == result else formula,
            substituted="" if substituted == result else substituted,
            result=result,
            section=case.section if case else "",
            source=source,
        )

    def _working(self, node: Node, scope: Scope, formulas: Formulas) -> tuple[str, str]:
        """Return an expression in symbols, and with its numbers if that adds anything."""
        formula = Printer(formulas=formulas).write(node, scope)
        numbers = Printer(self._display, bool(formulas.terms), formulas)
        substituted = numbers.write(node, scope)
        if numbers.has_feet and not formulas.terms and self._display.system == "us" and _mixes_units(node):
            in_inches = Printer(self._display, one_system=True).write(node, scope)
            twice = in_inches != substituted and len(substituted) <= _LONGEST_SHOWN_TWICE
            substituted = f"{substituted} = {in_inches}" if twice else in_inches
        return formula, "" if substituted == formula else substituted


def _mixes_units(node: Node) -> bool:
    """Return whether it multiplies or divides two quantities, so that feet would need converting."""
    if isinstance(node, Read):
        return False
    if (
        isinstance(node, Arithmetic)
        and node.operator in "*/"
        and all(any(x.type.dimension) for x in node.operands)
    ):
        return True
    return any(map(_mixes_units, node.operands))
