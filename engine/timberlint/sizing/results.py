"""What the rules say of a trial, and whether that depends on the size that was tried."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import NamedTuple

from timberlint.evaluate.decide import Decision, applies, decide, missing_of
from timberlint.evaluate.deciding import deciding_limits, governing
from timberlint.evaluate.records import Record
from timberlint.evaluate.tracing import FactUsed, Need, Trail, needs_of
from timberlint.explain.messages import fields
from timberlint.language.aggregates import Aggregate
from timberlint.language.comparison import Comparison
from timberlint.language.node import Part
from timberlint.language.unknown import Missing, Unknown
from timberlint.language.values import FactRead
from timberlint.names import listed
from timberlint.packs.pack import Rule

UNSOUND = ("fail", "needs_info")
CEILING = "ceiling"
_DEFLECTION_FIELDS = frozenset((CEILING, "deflection_limit"))
# A seat is cut to suit its member. A ceiling is one of a few, and each of them can be tried.
_DETAILS = _DEFLECTION_FIELDS | {"bearing_length", "inner_bearing_length", "bearing_width"}


class Varied(NamedTuple):
    """The dotted fields that a search varies: those of an element or, with ``of_log``, of its log."""

    element: str
    fields: Collection[str]
    of_log: bool = False


class Result(NamedTuple):
    rule: Rule
    record: Record
    decision: Decision

    @property
    def status(self) -> str:
        return self.decision.status

    @property
    def key(self) -> tuple[Rule, str, str | None]:
        """What it has in common with the same check in another trial."""
        return self.rule, self.record.element, self.record.member_id

    @property
    def ratio(self) -> float:
        limit = self.rule.require and governing(self.rule.require, self.record.scope)
        return (limit and limit[0].share_used(limit[1])) or 0.0

    @property
    def limit(self) -> float:
        """The figure that governs, or zero if there is none."""
        test = self.rule.require and governing(self.rule.require, self.record.scope)
        figure = test and test[0].sides(test[1])[1]
        return figure if isinstance(figure, float) else 0.0

    @property
    def missing(self) -> tuple[Missing, ...]:
        return missing_of(self.rule, self.record.scope, self.decision)

    @property
    def waits_whatever_the_size(self) -> bool:
        """Whether it is not known to apply, or lacks only a capacity that can be chosen to suit."""
        require, scope = self.rule.require, self.record.scope
        if self.status != "needs_info":
            return False
        if not applies(self.rule, scope):
            return True
        if not (isinstance(require, Comparison) and isinstance(require.right, FactRead)):
            return False
        return [isinstance(side, Unknown) for side in require.sides(scope)] == [False, True]

    @property
    def waits_on_details(self) -> bool:
        """Whether it lacks only facts of a beam that are chosen after its size."""
        missing = self.missing
        return bool(missing) and all(it.path[0] == "beams" and it.path[-1] in _DETAILS for it in missing)

    @property
    def waits_on_the_ceiling(self) -> bool:
        return any(each.path[-1] in _DEFLECTION_FIELDS for each in self.missing)

    @property
    def is_about_what_it_carries(self) -> bool:
        """Whether it tests each seat on a member, as it can even where the member is not calculated."""
        require = self.rule.require
        source = require.source if isinstance(require, Aggregate) else None
        return isinstance(source, FactRead) and source.name == "carried"

    @property
    def needs_a_person(self) -> bool:
        """Whether it is left to review, or would be once its document is named."""
        only_reviewed = self.rule.review is not None and self.rule.require is None
        return self.status == "review" or (
            only_reviewed and self.status == "needs_info" and applies(self.rule, self.record.scope)
        )

    def again_on(self, record: Record) -> "Result":
        """Return the same check in another trial."""
        return Result(self.rule, record, decide(self.rule, record.scope))

    def rests_on(self, varied: Varied) -> bool:
        scope = self.record.scope
        needs = needs_of(self.rule.when, scope)
        if applies(self.rule, scope):
            needs += needs_of(self.rule.require, scope)
        return self._reads(needs, varied)

    def would_rest_on(self, varied: Varied) -> bool:
        """Return whether its requirement depends on the size, whether or not it applies."""
        return self._reads(needs_of(self.rule.require, self.record.scope), varied)

    def failures_from(self, varied: Varied) -> list[Part]:
        """Return the tests that fail and depend on the size. A rule over many seats has one for each."""
        require, scope = self.rule.require, self.record.scope
        if self.status != "fail" or require is None:
            return []
        parts: list[Part] = [(require, scope)]
        if isinstance(require, Aggregate) and require.name == "all":
            parts = [(require.body, inner) for inner in require.members(scope)[0]]
        return [
            (test, inner)
            for test, inner in parts
            if test.evaluate(inner) is False and self._reads(needs_of(test, inner), varied)
        ]

    def _reads(self, needs: Iterable[Need], varied: Varied) -> bool:
        # Members that share a log type read the same path, so it is the record that tells them apart.
        element, wanted = self.record.graph.by_id(varied.element), set()
        for dotted in varied.fields:
            holder, (*groups, name) = element, dotted.split(".")
            for group in ("log", *groups) if varied.of_log else groups:
                holder = holder.facts[group]
            wanted.add((holder, name))
        used = Trail(needs).used.values()
        return any(isinstance(each, FactUsed) and (each.holder, each.read.name) in wanted for each in used)


def share_used(test: Part) -> float | None:
    """Return how far a test is over its limit, as a ratio, or None if that has no measure."""
    shares = [limit.share_used(scope) for limit, scope in deciding_limits(*test)]
    return None if None in shares else max(filter(None, shares), default=None)


def results_of(records: Iterable[Record], *, with_doubts: bool = False) -> Iterator[Result]:
    """Yield the result of each rule that applies to the records, or may."""
    for record in records:
        for rule in record.graph.pack.rules:
            if rule.kind == record.kind and (with_doubts or not rule.doubted):
                decision = decide(rule, record.scope)
                if decision.status != "not_applicable":
                    yield Result(rule, record, decision)


def titles(results: Iterable[Result]) -> str:
    return listed(dict.fromkeys(f"{each.rule.source.section} ({each.rule.source.title})" for each in results))


def titles_with_elements(results: Iterable[Result]) -> str:
    return listed(dict.fromkeys(f"{titles([each])} for {each.record.element}" for each in results))


def why_no_size(unsound: Sequence[Result], results: Sequence[Result]) -> tuple[str | None, str]:
    """Return the section in the way, if any, and a sentence. ``unsound`` are the results that bar a size."""
    if missing := [lacking for each in unsound for lacking in each.missing]:
        return None, f"It cannot be sized without {fields(missing)}."
    if unsound:
        return unsound[0].rule.source.section, f"No size meets {titles(unsound)}."
    reviews = [each for each in results if each.needs_a_person]
    advice = f" A person must review {titles(reviews)}." if reviews else ""
    return None, f"Any size that does not fail lies outside what the rules calculate.{advice}"
