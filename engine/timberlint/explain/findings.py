"""Explains a decision. Everything shown comes from the expressions that made it."""

from collections.abc import Iterator

from timberlint.evaluate.decide import Decision, doubted_path, missing_of
from timberlint.evaluate.records import Graph, Record
from timberlint.evaluate.tracing import FactUsed, Trail, deciding_tests, governing
from timberlint.explain.alternatives import Alternatives
from timberlint.explain.doubts import doubt_fix, doubt_message
from timberlint.explain.messages import compared, fields, other_failures, reasons, statements
from timberlint.explain.steps import StepWriter, element_of, is_input
from timberlint.inputs.text.document import Document
from timberlint.language.comparison import Comparison
from timberlint.language.display import Display
from timberlint.language.node import Node
from timberlint.language.scope import Scope
from timberlint.language.tolerance import denoised
from timberlint.language.units import Unit, UnitSystem
from timberlint.language.unknown import Datum, Missing, Unknown
from timberlint.packs.pack import Rule, RuleException
from timberlint.problems import FieldPath, format_path
from timberlint.report import TOOL, Finding, Quantity, Step

Governing = tuple[Comparison, Scope] | None


class Explainer:
    def __init__(self, document: Document, units: UnitSystem) -> None:
        self.writer = StepWriter(document, Display(units))
        self._display = Display(units, builders=True)
        self._alternatives: dict[Graph, Alternatives] = {}

    def finding(
        self, rule: Rule, section: str, record: Record, decision: Decision, trail: Trail | None
    ) -> Finding:
        """Without its ``trail``, a finding is brief: it has no working, and points at its element."""
        scope, status = record.scope, decision.status
        decided = rule.require if decision.met is not None else None
        limit = governing(decided, scope) if decided else None
        provided, allowed = (
            (_quantity(side, limit[0].unit) for side in limit[0].sides(limit[1])) if limit else _NONE
        )
        ratio = limit[0].share_used(limit[1]) if limit else None
        waiting, failed = missing_of(rule, scope, decision), trail if status == "fail" else None
        missing = _could_earn(rule, scope, failed) if failed else waiting
        pack = record.graph.pack
        amended = pack.is_amendment and _is_amended(rule, decision, trail)
        if rule.doubted:
            ratio, place = None, self.writer.location(doubted_path(rule, scope))
            message = doubt_message(rule, record, decision, self._display)
            fix = doubt_fix(rule, in_cell=place.cell is not None) if status == "needs_info" else None
        else:
            fix = self._fix(rule, scope, limit) if status == "fail" else None
            message = self._message(rule, scope, decision, limit, waiting) + self._overruled(record, trail)
            place = self.writer.location(
                waiting[0].path
                if waiting
                else _chief_input(rule, record, decision, limit)
                if trail
                else record.path
            )
        return Finding(
            rule=rule.id,
            standard=pack.id,
            section=section,
            rests_on=TOOL if rule.doubted and not rule.entry.is_amendment else rule.entry.cite,
            amended=amended,
            title=rule.source.title,
            element=record.element,
            member=record.member_id,
            sheet=getattr(record.model, "sheet", None),
            schedule=rule.source.schedule,
            status=status,
            basis="calculated" if limit or (not decided and _compares(rule.require)) else "declared",
            message=f"{rule.source.title}: {message}",
            fix=fix,
            provided=provided,
            limit=allowed,
            ratio=None if ratio is None else denoised(ratio),
            missing=tuple(dict.fromkeys(format_path(lacking.path) for lacking in missing)),
            exception=decision.exception.source.section if decision.exception else None,
            remedies=(*self._other_methods(rule, record), *_remedies(rule, scope, failed)) if failed else (),
            unmet=other_failures(decided, scope) if failed and decided else None,
            notes=tuple(trail.readings) if trail else (),
            location=place,
            steps=(*self.writer.steps(trail), *self._checks(rule, scope, decision)) if trail else (),
        )

    def _overruled(self, record: Record, trail: Trail | None) -> str:
        found = (
            (element_of(entity), text) for entity, text in (trail.overrulings(self._display) if trail else ())
        )
        return "".join(
            dict.fromkeys(
                f" {text}" if name == record.element else f" In {name}: {text}" for name, text in found
            )
        )

    def _other_methods(self, rule: Rule, record: Record) -> Iterator[str]:
        if record.graph not in self._alternatives:
            self._alternatives[record.graph] = Alternatives(record.graph, self._display)
        return self._alternatives[record.graph].remedies(rule, record)

    def _checks(self, rule: Rule, scope: Scope, decision: Decision) -> Iterator[Step]:
        if rule.require and decision.status != "not_applicable" and _applies(rule, scope):
            for test in deciding_tests(rule.require, scope):
                yield self.writer.check(*test, rule.source.title, rule.source.section)
        if exception := decision.exception:
            for test in deciding_tests(exception.when, scope):
                yield self.writer.check(*test, "Exception", exception.source.section)

    def _message(
        self, rule: Rule, scope: Scope, decision: Decision, limit: Governing, missing: tuple[Missing, ...]
    ) -> str:
        display = self._display
        if decision.status == "not_applicable":
            if rule.when and rule.when.evaluate(scope) is False:
                return f"does not apply, as {statements(rule.when, scope, display)}."
            return "nothing is missing."
        if decision.status == "needs_info":
            if not missing:
                return "cannot be calculated from these figures."
            return f"cannot be decided without {fields(missing)}.{reasons(missing)}"
        sentences = []
        if limit:
            sentences.append(f"{compared(*limit, display)}.")
        elif rule.require and decision.met is not None:
            outcome = "declared" if decision.met else "not met"
            sentences.append(f"{outcome} ({statements(rule.require, scope, display)}).")
        if exception := decision.exception:
            sentences = sentences or ["not shown to be met."]
            sentences.append(
                f"An exception ({exception.source.section}) applies: {exception.source.summary}."
            )
        if decision.status == "review":
            otherwise = rule.review_otherwise if decision.met is False else None
            because = exception.review if exception else otherwise or (rule.review and rule.review.because)
            sentences.append(because.fill(scope, display) if because else "")
        return " ".join(sentences)

    def _fix(self, rule: Rule, scope: Scope, limit: Governing) -> str | None:
        figure = ""
        if limit and not isinstance(allowed := limit[0].sides(limit[1])[1], Unknown):
            figure = self._display.safe(allowed, limit[0].unit, upward=limit[0].is_minimum)
        return rule.fix.fill(scope, self._display, figure) if rule.fix else None


_NONE = (None, None)


def _quantity(datum: Datum, unit: Unit) -> Quantity | None:
    return (
        None
        if isinstance(datum, Unknown)
        else Quantity(value=denoised(unit.from_base(datum)), unit=unit.name)
    )


def _applies(rule: Rule, scope: Scope) -> bool:
    return rule.when is None or rule.when.evaluate(scope) is True


def _compares(node: Node | None) -> bool:
    return node is not None and (isinstance(node, Comparison) or any(map(_compares, node.operands)))


def _is_amended(rule: Rule, decision: Decision, trail: Trail | None) -> bool:
    by_exception = any(each.is_amendment for each in rule.unless) and not decision.met
    return rule.entry.is_amendment or by_exception or bool(trail and trail.is_amended)


def trace(rule: Rule, scope: Scope, decision: Decision, trail: Trail) -> Trail:
    """Adds to ``trail`` all that a decision rests on."""
    trail.follow(rule.when, scope)
    if decision.status == "not_applicable":
        return trail
    if _applies(rule, scope):
        trail.readings |= dict.fromkeys(rule.source.readings)
        trail.follow(rule.require, scope)
    if decision.exception:
        trail.follow(decision.exception.when, scope)
        trail.readings |= dict.fromkeys(decision.exception.source.readings)
    elif rule.review and decision.status == "review":
        for node in (rule.review.when, *rule.review.because.nodes):
            trail.follow(node, scope)
    return trail


def _undecided(rule: Rule, scope: Scope) -> Iterator[tuple[RuleException, tuple[Missing, ...]]]:
    for exception in rule.unless:
        if isinstance(holds := exception.when.evaluate(scope), Unknown):
            yield exception, holds.missing


def _could_earn(rule: Rule, scope: Scope, trail: Trail) -> tuple[Missing, ...]:
    """A document could only bring a failure to review, so it is a remedy and not a missing fact."""
    missing = (
        lacking
        for exception, missing in _undecided(rule, scope)
        if not exception.review
        for lacking in missing
    )
    return (*trail.unearned, *missing)


def _remedies(rule: Rule, scope: Scope, trail: Trail) -> Iterator[str]:
    if trail.unearned:
        yield f"A relief is not shown to hold. State {fields(trail.unearned)} to claim it."
    for exception, missing in _undecided(rule, scope):
        source = exception.source
        claim = f"State {fields(missing)} to claim it.{reasons(missing)}"
        yield f"The exception to {source.section} applies if {source.summary}. {claim}"


def _chief_input(rule: Rule, record: Record, decision: Decision, limit: Governing) -> FieldPath:
    """The input behind the provided figure, preferring one of the element's own."""
    trail = Trail()
    if limit:
        trail.follow(limit[0].left, limit[1])
    elif decision.met is not None:
        trail.follow(rule.require, record.scope)
    inputs = [used for used in trail.used.values() if isinstance(used, FactUsed) and is_input(used)]
    paths = [
        used.holder.path_of(used.read.name)
        for used in inputs
        if not limit or isinstance(used.holder.fact(used.read.name), float)
    ]
    own = [path for path in paths if path[: len(record.path)] == record.path]
    return (own or paths or [record.path])[0]
