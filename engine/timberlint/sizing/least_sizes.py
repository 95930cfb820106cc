"""Finds the least size that passes, by trying sizes on the rules themselves."""

from bisect import bisect_left
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any, NamedTuple

from timberlint.building.containers import field_kinds
from timberlint.building.index import Entry, Index
from timberlint.building.logs import Log
from timberlint.evaluate.decide import Decision, applies, decide, missing_of
from timberlint.evaluate.deciding import governing
from timberlint.evaluate.graph import Graph
from timberlint.evaluate.records import Record
from timberlint.evaluate.tracing import Trail, needs_of
from timberlint.evaluate.trials import changed, stated
from timberlint.explain.messages import fields
from timberlint.language.display import Display
from timberlint.language.unknown import Missing
from timberlint.names import listed
from timberlint.packs.pack import Pack, Rule, layout_of
from timberlint.problems import FieldPath

# Logs are sold by the inch, and gaps are cut to a sixteenth.
_MEMBER_SIZES = [float(inches) for inches in range(1, 49)]
_GAP_SIZES = [sixteenths / 16 for sixteenths in range(96 * 16 + 1)]
_MOST_DOUBTS = 5
_UNSOUND = ("fail", "needs_info")


@dataclass(frozen=True)
class Size:
    """The least size of one field that passes.

    ``value`` is in inches. It is None where no size can be given, and ``note`` then says why.
    """

    element: str
    field: str
    value: float | None
    unit: str
    governed_by: str | None
    stated: float | None
    note: str


class _Result(NamedTuple):
    rule: Rule
    record: Record
    decision: Decision

    @property
    def ratio(self) -> float:
        limit = self.rule.require and governing(self.rule.require, self.record.scope)
        return (limit and limit[0].share_used(limit[1])) or 0.0

    @property
    def missing(self) -> tuple[Missing, ...]:
        return missing_of(self.rule, self.record.scope, self.decision)

    def rests_on(self, paths: Collection[FieldPath]) -> bool:
        scope = self.record.scope
        trail = Trail(needs_of(self.rule.when, scope))
        if applies(self.rule, scope):
            trail.add(needs_of(self.rule.require, scope))
        return not trail.fields().isdisjoint(paths)


@dataclass(frozen=True)
class _Search:
    """A search that varies one field of ``holder``, and checks ``entry`` with its cuts at each size."""

    index: Index
    packs: Sequence[Pack]
    entry: Entry
    holder: Entry
    field: str
    resize: Callable[[float], Any]
    followers: Collection[str] = ()

    def results(self, size: float) -> list[_Result]:
        resized, element = self.resize(size), self.entry.element.id
        results: list[_Result] = []
        for pack in self.packs:
            graph = Graph(self.index, pack, lambda entry: resized if entry is self.holder else entry.element)
            cuts = (
                graph.by_id(cut.element.id, element)
                for cut in self.index.referring("cuts", "member", element)
            )
            for record in (graph.by_id(element), *cuts):
                rules = (rule for rule in pack.rules if rule.kind == record.kind and not rule.doubted)
                results += (_Result(rule, record, decide(rule, record.scope)) for rule in rules)
        return [result for result in results if result.decision.status != "not_applicable"]

    def affected(self, results: list[_Result], *statuses: str) -> list[_Result]:
        paths = [(*self.holder.path, *field.split(".")) for field in (self.field, *self.followers)]
        return [each for each in results if each.decision.status in statuses and each.rests_on(paths)]

    def size(self, value: float | None, section: str | None, note: str = "") -> Size:
        now = stated(self.holder.element, self.field)
        return Size(self.entry.element.id, self.field, value, "in", section, now, note)

    def hopeless(self, results: list[_Result]) -> Size:
        """Return why the largest size tried, which gave these results, does not serve."""
        unsound = self.affected(results, *_UNSOUND)
        if missing := [lacking for each in unsound for lacking in each.missing]:
            return self.size(None, None, f"It cannot be sized without {fields(missing)}.")
        if unsound:
            return self.size(None, unsound[0].rule.source.section, f"No size meets {_titles(unsound)}.")
        reviews = [each for each in results if each.decision.status == "review"]
        advice = f" A person must review {_titles(reviews)}." if reviews else ""
        return self.size(
            None, None, f"Any size that does not fail lies outside what the rules calculate.{advice}"
        )


def sizes(index: Index, packs: Sequence[Pack]) -> Iterator[Size]:
    looked_at = {kind for pack in packs for kind in pack.manifest.looks_at}
    gaps = layout_of(packs).filling("gap")
    doubted = list(islice(_doubted(index, packs), _MOST_DOUBTS))
    caution = f"Correct or confirm what is doubtful first: {fields(doubted)}." if doubted else ""
    if undetermined := [Missing(path) for path in islice(index.undetermined, _MOST_DOUBTS)]:
        caution = f"{caution} Still to be determined, and taken as left out: {fields(undetermined)}.".strip()
    for entry in (each for each in index if each.kind in looked_at):
        found = [_member(index, packs, entry)] if entry.kind in ("beams", "posts") else []
        found += _gap(index, packs, entry, gaps[entry.kind]) if entry.kind in gaps else ()
        yield from (replace(each, note=f"{each.note} {caution}".strip()) for each in found)


def _doubted(index: Index, packs: Sequence[Pack]) -> Iterator[Missing]:
    for pack in packs:
        graph = Graph(index, pack)
        for rule in (each for each in pack.rules if each.doubted):
            for record in graph.elements(rule.kind):
                yield from missing_of(rule, record.scope, decide(rule, record.scope))


def _gap(index: Index, packs: Sequence[Pack], entry: Entry, field: str) -> Iterator[Size]:
    search = _Search(index, packs, entry, entry, field, lambda size: changed(entry.element, {field: size}))

    def unsound(size: float) -> list[_Result]:
        return search.affected(search.results(size), *_UNSOUND)

    place = bisect_left(_GAP_SIZES, True, key=lambda size: not unsound(size))
    if place == len(_GAP_SIZES):
        yield search.hopeless(search.results(_GAP_SIZES[-1]))
    elif place:
        yield search.size(_GAP_SIZES[place], unsound(_GAP_SIZES[place - 1])[0].rule.source.section)
    elif exempt := [each.decision.exception for each in search.affected(search.results(0.0), "exempt")]:
        yield search.size(0.0, exempt[0].source.section if exempt[0] else None, "An exception applies.")


def _member(index: Index, packs: Sequence[Pack], entry: Entry) -> Size:
    if not entry.element.log:
        return Size(
            entry.element.id, "diameter", None, "in", None, None, "It cannot be sized without its log."
        )
    holder = index.by_id[entry.element.log[0]]
    field = _depth_field(holder.element)
    search = _Search(
        index,
        packs,
        entry,
        holder,
        field,
        lambda size: changed(holder.element, _resizing(holder.element, field, size)),
        _resizing(holder.element, field, 1.0),
    )
    # A larger member can fail where a smaller passes, so every size is tried in turn.
    overstressed: set[Rule] = set()
    unsound: list[_Result] = []
    for size in _MEMBER_SIZES:
        results, smaller = search.results(size), unsound
        unsound = search.affected(results, *_UNSOUND)
        overstressed |= {each.rule for each in unsound if each.rule.kind == entry.kind}
        # A rule that goes to review, or stops applying as beyond the end of a table, has not passed.
        met = {each.rule for each in results if each.decision.status == "pass"}
        if overstressed and overstressed <= met and not unsound:
            worst = max(smaller, key=lambda each: each.ratio, default=None)
            least = [] if worst else ["That is the smallest size that the rules calculate."]
            note = " ".join([*least, *_followers(holder.element, field, size), *_caveats(results)])
            return search.size(size, worst.rule.source.section if worst else None, note)
    return search.hopeless(results)


def _caveats(results: list[_Result]) -> Iterator[str]:
    if failures := [each for each in results if each.decision.status == "fail"]:
        yield f"At any size it also fails {_titles(failures)}."
    if reviews := [each for each in results if each.decision.status == "review"]:
        yield f"A person must still review {_titles(reviews)}."
    if missing := [lacking for each in results for lacking in each.missing]:
        yield f"Other rules wait on {fields(missing)}."


def _followers(log: Log, field: str, size: float) -> Iterator[str]:
    changes = _resizing(log, field, size)
    if size != stated(log, field) and (others := [name for name in changes if name != field]):
        units = {name: field_kinds(Log)[name].type.shown_in for name in others}
        written = (f"{name} {Display().one(changes[name], units[name])}" for name in others)
        yield f"That is with {listed(written)}."


def _titles(results: list[_Result]) -> str:
    return listed(dict.fromkeys(f"{each.rule.source.section} ({each.rule.source.title})" for each in results))


def _depth_field(log: Log) -> str:
    if log.inscribed or log.shape in ("d-log", "other"):
        return "inscribed.height"
    return "height" if log.shape == "rectangular" else "diameter"


def _resizing(log: Log, field: str, size: float) -> dict[str, float]:
    """Return the changes that resize a log. Its other sizes follow, so that it keeps its shape."""
    scale = size / (stated(log, field) or size)
    followers = {"area": scale**2 if field == "diameter" else scale}
    followers |= dict.fromkeys(("diameter", "height", "stack_height"), scale)
    changes = {name: value * by for name, by in followers.items() if (value := getattr(log, name))}
    if isinstance(log.butt_diameter, float) and log.diameter:
        changes["butt_diameter"] = log.butt_diameter + changes["diameter"] - log.diameter
    return changes | {field: size}
