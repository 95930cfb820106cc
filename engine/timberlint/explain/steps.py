"""Writes the working: inputs, table rows, values and checks."""

from collections.abc import Hashable, Iterator

from timberlint.evaluate.records import Record
from timberlint.evaluate.tracing import FactUsed, Trail, ValueUsed, deciding_limits
from timberlint.inputs.text.document import Document
from timberlint.language.arithmetic import Arithmetic
from timberlint.language.comparison import Among, Comparison, Either
from timberlint.language.display import Display
from timberlint.language.node import Constant, Node
from timberlint.language.printing import Printer, write_datum, write_outcome
from timberlint.language.scope import Entity, Scope
from timberlint.language.tables import Row
from timberlint.language.types import FLAG
from timberlint.language.unknown import Absent, Unknown
from timberlint.language.values import Ask, Read
from timberlint.problems import FieldPath, format_path, within_element
from timberlint.report import Location, Step

_LONGEST_SHOWN_TWICE = 40


def element_of(entity: Entity) -> str:
    return entity.element if isinstance(entity, Record) else entity.label


def is_input(used: FactUsed | ValueUsed) -> bool:
    """Whether it is a figure or statement in the file, not a link or a missing fact."""
    if not isinstance(used, FactUsed) or not isinstance(used.holder, Record):
        return False
    datum = used.holder.fact(used.read.name)
    return used.holder.is_field(used.read.name) and (
        isinstance(datum, Absent | float | str | bool) or datum == ()
    )


class StepWriter:
    """Writes each step once, however many findings show it."""

    def __init__(self, document: Document, display: Display) -> None:
        self._document = document
        self._display = display
        self._written: dict[Hashable, tuple[Step, ...]] = {}

    def location(self, path: FieldPath) -> Location:
        return Location(
            path=format_path(path), line=self._document.line(path), cell=self._document.cell(path)
        )

    def steps(self, trail: Trail) -> list[Step]:
        steps: list[Step] = []
        for key, used in trail.used.items():
            if isinstance(used, FactUsed) and isinstance(used.holder, Row):
                key = (key, used.element)
            if key not in self._written:
                lines = (
                    [self._fact(used)] if isinstance(used, FactUsed) else self._value_with_conditions(used)
                )
                self._written[key] = tuple(filter(None, lines))
            steps += self._written[key]
        return steps

    def _value_with_conditions(self, used: ValueUsed) -> Iterator[Step | None]:
        definition, case = used.definition, used.case
        if not definition.shown:
            return
        for node in (case.when, case.result) if case else ():
            for test, inner in deciding_limits(node, used.scope) if node and node.type == FLAG else ():
                if case and not isinstance(test.evaluate(inner), Unknown):
                    step = self.check(test, inner, definition.title, case.section)
                    yield step.model_copy(update={"kind": "condition", "result": _as_answer(step.result)})
        yield self._value(used)

    def check(self, test: Node, scope: Scope, title: str, section: str) -> Step:
        formula, substituted = self._working(test, scope)
        result = write_datum(test.evaluate(scope), test.type, self._display)
        if isinstance(test, Comparison):
            outcome = write_outcome(test, scope, self._display)
            if all(isinstance(side, Read | Constant | Either) for side in test.operands):
                substituted = ""
            result = {"yes": f"{outcome}: met", "no": f"{outcome}: not met"}.get(result, result)
        elif isinstance(test, Among):
            substituted = Printer(self._display).write(test.subject, scope)
        return Step(
            kind="check",
            element=element_of(scope.entity),
            title=title,
            formula=formula,
            substituted="" if substituted == result else substituted,
            result=result,
            section=section,
        )

    def _fact(self, used: FactUsed) -> Step | None:
        holder, read = used.holder, used.read
        result = write_datum(holder.fact(read.name), read.type, self._display)
        if isinstance(holder, Row):
            element, title = element_of(used.element), read.name.replace("_", " ")
            return Step(
                kind="table",
                element=element,
                title=title,
                symbol=read.symbol,
                result=result,
                source=holder.citation,
            )
        if not is_input(used):
            return None
        path = holder.path_of(read.name)
        line = self._document.line(path)
        place = f"line {line}" if line else self._document.cell(path)
        return Step(
            kind="input",
            element=element_of(holder),
            title=format_path(within_element(path)),
            symbol=read.symbol,
            result=result,
            source=format_path(path) + (f", {place}" if place else ""),
        )

    def _value(self, used: ValueUsed) -> Step | None:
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
            formula, substituted = self._working(case.result, scope)
            # A value that only passes an input on under the same symbol adds nothing.
            if formula == symbol and not source:
                return None
        if isinstance(datum, Unknown) and not formula:
            return None
        arguments = (
            write_datum(each, type_, self._display)
            for each, (_, type_) in zip(used.arguments, definition.parameters, strict=True)
        )
        return Step(
            kind="value",
            element=element_of(scope.entity),
            title=definition.title,
            symbol=symbol + (f"({', '.join(arguments)})" if symbol and used.arguments else ""),
            formula="" if formula == result else formula,
            substituted="" if substituted == result else substituted,
            result=result,
            section=case.section if case else "",
            source=source,
        )

    def _working(self, node: Node, scope: Scope) -> tuple[str, str]:
        formula = Printer().write(node, scope)
        substituted = Printer(self._display).write(node, scope)
        if self._display.system == "us" and _mixes_units(node):
            in_inches = Printer(self._display, one_system=True).write(node, scope)
            twice = in_inches != substituted and len(substituted) <= _LONGEST_SHOWN_TWICE
            substituted = f"{substituted} = {in_inches}" if twice else in_inches
        return formula, "" if substituted == formula else substituted


def _as_answer(result: str) -> str:
    """A condition that does not hold is no failure, and must not read like one."""
    return result.replace(": not met", ": no").replace(": met", ": yes")


def _mixes_units(node: Node) -> bool:
    """Whether it multiplies or divides two quantities, so that feet and inches would need converting."""
    if isinstance(node, Read):
        return False
    if (
        isinstance(node, Arithmetic)
        and node.operator in "*/"
        and all(any(x.type.dimension) for x in node.operands)
    ):
        return True
    return any(map(_mixes_units, node.operands))
