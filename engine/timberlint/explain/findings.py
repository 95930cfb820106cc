"""Explains a decision when it is read. Everything shown comes from the expressions that made it."""

from collections.abc import Container, Iterator

from timberlint.evaluate.decide import Decision, applies, doubted_path, grounds, missing_of, remark_of
from timberlint.evaluate.deciding import Limit, deciding_tests, governing
from timberlint.evaluate.graph import Graph
from timberlint.evaluate.records import Record
from timberlint.evaluate.tracing import FactUsed, Need, Trail, ValueUsed, needs_of
from timberlint.explain.advice import Advised, Adviser
from timberlint.explain.alternatives import Alternatives
from timberlint.explain.borrowed import own_working
from timberlint.explain.doubts import doubt_fix, doubt_message
from timberlint.explain.messages import other_failures, outcome, overrulings
from timberlint.explain.reliefs import could_earn, reliefs
from timberlint.explain.steps import StepWriter, is_input
from timberlint.inputs.text.document import Document
from timberlint.language.display import Display
from timberlint.language.node import Node
from timberlint.language.units import UnitSystem
from timberlint.language.unknown import Missing, Unknown
from timberlint.once import once
from timberlint.packs.pack import Alternative, Rule
from timberlint.problems import FieldPath, format_path
from timberlint.report import TOOL, Finding, Location, Quantity, Step
from timberlint.tolerance import denoised


class Explainer:
    """Holds what the explanations of one building share."""

    def __init__(self, document: Document, units: UnitSystem) -> None:
        self.writer = StepWriter(document, Display(units))
        self.display = Display(units, builders=True)
        self.trails: dict[ValueUsed, Trail] = {}
        self._alternatives: dict[Graph, Alternatives] = {}
        self._advisers: dict[Graph, Adviser] = {}

    def other_methods(self, rule: Rule, record: Record, exhausted: Container[Alternative]) -> Iterator[str]:
        if record.graph not in self._alternatives:
            self._alternatives[record.graph] = Alternatives(record.graph, self.display)
        return self._alternatives[record.graph].remedies(rule, record, exhausted)

    def advice(self, rule: Rule, record: Record) -> Iterator[Advised]:
        if record.graph not in self._advisers:
            self._advisers[record.graph] = Adviser(record.graph, self.display, self.trails)
        return self._advisers[record.graph].advice(rule, record)


class Explanation:
    """One rule's decision on one element. It has an attribute for each field of the finding."""

    waiver = None

    def __init__(
        self, explainer: Explainer, rule: Rule, section: str, record: Record, decision: Decision
    ) -> None:
        self._explainer = explainer
        self._rule = rule
        self.section = section
        self.record = record
        self.decision = decision

    def finding(self) -> Finding:
        return Finding.later(self, status=self.decision.status)

    @once
    def grounds(self) -> list[Need]:
        return grounds(self._rule, self.record.scope, self.decision)

    @property
    def doubted(self) -> str | None:
        return self._rule.doubted

    @property
    def is_doubt(self) -> bool:
        return self._rule.doubted is not None

    @property
    def waiting(self) -> tuple[Missing, ...]:
        return missing_of(self._rule, self.record.scope, self.decision)

    @once
    def _trail(self) -> Trail:
        return Trail(self.grounds, self._explainer.trails)

    @once
    def _advice(self) -> list[Advised]:
        return list(self._explainer.advice(self._rule, self.record))

    @once
    def _governing(self) -> Limit | None:
        return governing(self._decided, self.record.scope) if self._decided else None

    @property
    def _decided(self) -> Node | None:
        return self._rule.require if self.decision.met is not None else None

    @property
    def _fails(self) -> bool:
        return self.decision.status == "fail"

    @property
    def rule(self) -> str:
        return self._rule.id

    @property
    def standard(self) -> str:
        return self.record.graph.pack.id

    @property
    def rests_on(self) -> str:
        entry = self._rule.entry
        return TOOL if self._rule.doubted and not entry.is_amendment else entry.cite

    @property
    def amended(self) -> bool:
        if not self.record.graph.pack.is_amendment:
            return False
        by_exception = any(each.is_amendment for each in self._rule.unless) and not self.decision.met
        return self._rule.entry.is_amendment or by_exception or self._trail.is_amended

    @property
    def title(self) -> str:
        return self._rule.source.title

    @property
    def element(self) -> str:
        return self.record.element

    @property
    def member(self) -> str | None:
        return self.record.member_id

    @property
    def sheet(self) -> str | None:
        return getattr(self.record.model, "sheet", None)

    @property
    def schedule(self) -> str | None:
        return self._rule.source.schedule

    @property
    def basis(self) -> str:
        require = self._rule.require
        is_calculated = self._governing or (not self._decided and require and require.compares)
        return "calculated" if is_calculated else "declared"

    @property
    def message(self) -> str:
        rule, record, display = self._rule, self.record, self._explainer.display
        if rule.doubted:
            return f"{self.title}: {doubt_message(rule, record, self.decision, display)}"
        sentences = outcome(rule, record.scope, self.decision, self._governing, display)
        if remark := remark_of(rule, record.scope):
            sentences += f" {remark.fill(record.scope, display)}"
        return f"{self.title}: {sentences}{overrulings(self._trail, record.element, display)}"

    @property
    def fix(self) -> str | None:
        rule, display, figure = self._rule, self._explainer.display, ""
        if rule.doubted and self.decision.status == "needs_info":
            return doubt_fix(rule, in_cell=self.location.cell is not None)
        if not (self._fails and rule.fix):
            return None
        if (limit := self._governing) and not isinstance(allowed := limit[0].sides(limit[1])[1], Unknown):
            figure = display.safe(allowed, limit[0].unit, upward=limit[0].is_minimum)
        fix = rule.fix.fill(self.record.scope, display, figure)
        return " ".join((fix, *(each.text for each in self._advice if each.text)))

    @once
    def _sides(self) -> list[Quantity | None]:
        if self._governing is None:
            return [None, None]
        comparison, scope = self._governing
        unit = comparison.unit
        return [
            None
            if isinstance(side, Unknown)
            else Quantity(value=denoised(unit.from_base(side)), unit=unit.name)
            for side in comparison.sides(scope)
        ]

    @property
    def provided(self) -> Quantity | None:
        return self._sides[0]

    @property
    def limit(self) -> Quantity | None:
        return self._sides[1]

    @property
    def ratio(self) -> float | None:
        limit = None if self._rule.doubted else self._governing
        share = limit[0].share_used(limit[1]) if limit else None
        return None if share is None else denoised(share)

    @property
    def missing(self) -> tuple[str, ...]:
        rule, scope = self._rule, self.record.scope
        missing = could_earn(rule, scope, self._trail, self._advice) if self._fails else self.waiting
        return tuple(dict.fromkeys(format_path(it.path) for it in self.record.asked_for(tuple(missing))))

    @property
    def unmet(self) -> str | None:
        return other_failures(self._decided, self.record.scope) if self._fails and self._decided else None

    @property
    def exception(self) -> str | None:
        return self.decision.exception.source.section if self.decision.exception else None

    @property
    def remedies(self) -> tuple[str, ...]:
        if not self._fails:
            return ()
        advice = self._advice
        still_open = {each.alternative for each in advice if not each.is_in_force}
        exhausted = {each.alternative for each in advice} - still_open
        methods = self._explainer.other_methods(self._rule, self.record, exhausted)
        return (*methods, *reliefs(self._rule, self.record.scope, self._trail, advice))

    @property
    def notes(self) -> tuple[str, ...]:
        return tuple(self._trail.readings)

    @property
    def location(self) -> Location:
        if self._rule.doubted:
            return self._explainer.writer.location(doubted_path(self._rule, self.record.scope))
        waiting = self.waiting
        return self._explainer.writer.location(waiting[0].path if waiting else self._chief_input())

    @property
    def steps(self) -> tuple[Step, ...]:
        rule, scope, writer = self._rule, self.record.scope, self._explainer.writer
        if self.record.graph.index.has_supports:
            own = (self.element, self.member)
            steps = writer.steps(own_working(self.grounds, own), own)
        else:
            steps = writer.steps(self._trail.used.values(), None)
        if rule.require and self.decision.status != "not_applicable" and applies(rule, scope):
            tests = deciding_tests(rule.require, scope)
            steps += (writer.check(*test, self.title, rule.source.section) for test in tests)
        if exception := self.decision.exception:
            tests = deciding_tests(exception.when, scope)
            steps += (writer.check(*test, "Exception", exception.source.section) for test in tests)
        return tuple(steps)

    def _is_made_member(self, path: FieldPath) -> bool:
        """Return whether it is a made beam's or post's fact. The member's own line then says more."""
        return self.record.kind in ("beams", "posts") and self.record.graph.index.making.is_of_house(path)

    def _chief_input(self) -> FieldPath:
        """Return the field behind the provided figure, preferring one of the element's own."""
        record, limit = self.record, self._governing
        needs = needs_of(limit[0].left, limit[1]) if limit else needs_of(self._decided, record.scope)
        others = []
        for used in Trail(needs, self._explainer.trails).used.values():
            if not isinstance(used, FactUsed) or (
                limit and type(used.holder.facts[used.read.name]) is not float
            ):
                continue
            if is_input(used):
                path = used.holder.path_of(used.read.name)
                if path[: len(record.path)] == record.path:
                    return record.path if self._is_made_member(path) else path
                others.append(path)
        return others[0] if others else record.path
