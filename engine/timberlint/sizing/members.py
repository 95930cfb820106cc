"""Finds the least size of one beam or post, with the sizes of all the others given."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from timberlint.building.containers import field_kinds
from timberlint.building.index import Entry
from timberlint.building.load_path import members_on, supports_of, walls_of_header
from timberlint.building.logs import Log
from timberlint.building.members import Beam
from timberlint.building.profiles import profile_faults
from timberlint.evaluate.trials import TrialGraph, changed, stated
from timberlint.explain.messages import fields
from timberlint.language.unknown import Missing
from timberlint.once import once
from timberlint.packs.pack import Rule
from timberlint.sizing.house import House
from timberlint.sizing.resizing import changes_for, depth_field, resized, what_else_changes
from timberlint.sizing.results import (
    CEILING,
    UNSOUND,
    Result,
    Varied,
    results_of,
    share_used,
    titles,
    titles_with_elements,
    why_no_size,
)
from timberlint.sizing.size import Size

# Logs are sold by the inch.
SIZES = [float(inches) for inches in range(1, 49)]


class _Trial(NamedTuple):
    size: float
    graphs: list[TrialGraph]
    results: list[Result]
    """Those of the member, its cuts and its log."""
    barring: list[Result]
    """Those of them that rule out this size."""


class _Harm(NamedTuple):
    """A test of a neighbour that fails, and depends on this member's size."""

    result: Result
    ratio: float | None


class _Candidate(NamedTuple):
    trial: _Trial
    harms: list[_Harm]
    against_smaller: list[Result]


class Outcome(NamedTuple):
    """How one size fares."""

    barring: list[Result]
    passed: set[object]
    """The keys of the checks that pass."""
    faults: int
    """How many neighbours' tests it fails, and how many of the log's own fields it has no room for."""

    def is_as_good_as(self, other: "Outcome") -> bool:
        return not self.barring and self.passed >= other.passed and self.faults <= other.faults


class MemberSearch:
    """With ``is_brief``, it gives up once a fact is seen to be lacking, and its notes name no fields."""

    def __init__(self, house: House, entry: Entry, logs: Mapping[str, Log], is_brief: bool = False) -> None:
        self._house, self._entry, self._logs, self._is_brief = house, entry, logs, is_brief
        self._name: str = entry.element.id
        self._log: Log = house.index.by_id[entry.element.log[0]].element
        self._varied = Varied(self._name, changes_for(self._log, 1.0), of_log=True)
        self._broken: dict[Rule, str] = {}
        """The member's own rules that have ruled out a size, each with its pack."""
        self.visited: set[str] = set()
        """The elements that the answer may depend on."""

    def least(self) -> Size:
        if lacking := self._house.lacking.get(self._name):
            return self._answer(None, None, f"It cannot be sized without {fields(lacking)}.")
        # A larger member can fail where a smaller passes, so every size is tried in turn.
        trials: list[_Trial] = []
        candidates: list[_Candidate] = []
        against: list[Result] = []
        for size in SIZES:
            trials.append(trial := self._try(size))
            if self._is_brief and not candidates and self._lacks_facts(trial):
                break
            if trial.barring or self._misfits(size) or not self._is_calculated(trials):
                against = trial.barring
                if candidates and trial.barring:
                    break
                continue
            candidates.append(_Candidate(trial, self._harms(trial), against))
            against = [each.result for each in candidates[-1].harms]
            if not against or (len(candidates) > 1 and not _may_mend(*candidates[-2:])):
                break
        self.visited = {name for trial in trials for graph in trial.graphs for name in graph.visited}
        if not candidates:
            is_cut_short = len(trials) < len(SIZES)
            return self._answer(None, *((None, "") if is_cut_short else self._why_none(trials)))
        return self._described(min(candidates, key=lambda each: len(each.harms)))

    def outcome(self, size: float) -> Outcome:
        trial = self._try(size)
        passed: set[object] = {each.key for each in trial.results if each.status == "pass"}
        return Outcome(trial.barring, passed, len(self._harms(trial)) + len(self._misfits(size)))

    def _lacks_facts(self, trial: _Trial) -> bool:
        """Return whether some check is undecided at this size and at the largest alike."""
        undecided = {each.key for each in trial.barring if each.status == "needs_info"}
        return bool(undecided) and not undecided.isdisjoint(self._undecided_at_the_largest)

    @once
    def _undecided_at_the_largest(self) -> set[object]:
        barring = MemberSearch(self._house, self._entry, self._logs).outcome(SIZES[-1]).barring
        return {each.key for each in barring if each.status == "needs_info"}

    def _ceilings(self, results: Sequence[Result]) -> tuple[str, ...]:
        """Return the ceilings that the member could carry, if a check waits to be told which."""
        waits = self._entry.kind == "beams" and any(each.waits_on_the_ceiling for each in results)
        return field_kinds(Beam)[CEILING].type.choices if waits else ()

    def _failures_under(self, ceiling: str, size: float, results: Sequence[Result]) -> list[Result]:
        """Return what this ceiling would make fail, of the results that wait to be told which."""
        beam = changed(self._house.element(self._name), {CEILING: ceiling})
        graphs = self._house.trial({**self._logs, self._name: resized(self._log, size)}, {self._name: beam})
        records = {graph.pack.id: graph.by_id(self._name) for graph in graphs}
        waiting = (it for it in results if it.record.element == self._name and it.waits_on_the_ceiling)
        decided = (each.again_on(records[each.record.graph.pack.id]) for each in waiting)
        return [each for each in decided if each.status == "fail" and each.rests_on(self._varied)]

    def _failures_under_any_ceiling(self, results: Sequence[Result], size: float) -> list[Result]:
        failures: list[Result] = []
        for ceiling in reversed(self._ceilings(results)):
            if not (failures := self._failures_under(ceiling, size, results)):
                break
        return failures

    def _ceilings_that_need_more(self, trial: _Trial) -> Iterator[str]:
        for ceiling in self._ceilings(trial.results):
            sizes = (each for each in SIZES if each >= trial.size)
            least = next((it for it in sizes if not self._failures_under(ceiling, it, trial.results)), None)
            if least != trial.size:
                needs = f"needs {least - trial.size:g} in more" if least else "has no size"
                yield f"With '{CEILING}: {ceiling}' it {needs}."

    def _try(self, size: float) -> _Trial:
        graphs = self._house.trial({**self._logs, self._name: resized(self._log, size)})
        results = list(results_of(self._house.with_cuts(graphs, self._name)))
        of_log = results_of(graph.by_id(self._name).facts["log"] for graph in graphs)
        results += (each for each in of_log if each.status == "fail" and each.rests_on(self._varied))
        barring = [each for each in results if self._bars(each)]
        barring = barring or self._failures_under_any_ceiling(results, size)
        for each in barring:
            if each.rule.kind == self._entry.kind and not each.is_about_what_it_carries:
                self._broken[each.rule] = each.record.graph.pack.id
        return _Trial(size, graphs, results, barring)

    def _misfits(self, size: float) -> list[Missing]:
        """Return the fields of the log, such as its kerf, that could not stay as they are at this size."""
        faults = profile_faults(resized(self._log, size), self._house.index)
        return [Missing(path) for path, _ in faults]

    def _bars(self, result: Result) -> bool:
        if result.waits_on_details:
            return False
        # A log is not made heavier to spare a hold-down that the building needs already.
        if result.status not in UNSOUND or (
            result.waits_whatever_the_size and not self._house.is_new(result)
        ):
            return False
        return result.rule in self._broken or result.rests_on(self._varied)

    def _is_calculated(self, trials: Sequence[_Trial]) -> bool:
        """Return whether the last size meets what ruled out smaller ones, and has not just escaped it.

        A rule that goes to review has not passed. One may stop applying, as uplift does under more weight, if
        another of its pack passes and no review takes its place.
        """
        broken = self._broken
        now = {each.rule: each.status for each in trials[-1].results if each.rule in broken}
        packs_met = {broken[rule] for rule, status in now.items() if status == "pass"}
        if not broken or packs_met != set(broken.values()) or "review" in now.values():
            return False
        last_barred = next(each for each in reversed(trials) if each.barring)
        return len(now) == len(broken) or _in_review(trials[-1]) <= _in_review(last_barred)

    def _harms(self, trial: _Trial) -> list[_Harm]:
        """Return what fails, on account of this size, in the members on it and in what it rests on."""
        index = self._house.index
        names = {each.element.id for each in members_on(index, self._name)} | walls_of_header(
            index, self._name
        )
        names |= {each.id for each in supports_of(self._entry) if each.id}
        results = results_of(graph.by_id(name) for graph in trial.graphs for name in sorted(names))
        return [
            _Harm(each, share_used(test)) for each in results for test in each.failures_from(self._varied)
        ]

    def _described(self, found: _Candidate) -> Size:
        worst = max(found.against_smaller, key=lambda each: each.ratio, default=None)
        notes, section = [], worst.rule.source.section if worst else None
        if worst is None and (misfits := self._misfits(found.trial.size - 1)):
            notes.append(f"A smaller log has no room for its {fields(misfits)}.")
        elif worst is None:
            notes.append("That is the smallest size that the rules calculate.")
        elif worst.record.kind not in ("cuts", "logs") and worst.record.element != self._name:
            notes.append(f"A smaller one would not meet {titles_with_elements([worst])}.")
        notes += (
            *what_else_changes(self._log, found.trial.size),
            *self._ceilings_that_need_more(found.trial),
        )
        notes += self._caveats(found.trial.results)
        if found.harms:
            notes.append(
                f"A larger one does not mend {titles_with_elements(it.result for it in found.harms)}."
            )
        return self._answer(found.trial.size, section, " ".join(notes))

    def _caveats(self, results: list[Result]) -> Iterator[str]:
        if failures := [each for each in results if each.status == "fail"]:
            yield f"At any size it also fails {titles(failures)}."
        if reviews := [each for each in results if each.status == "review"]:
            yield f"A person must still review {titles(reviews)}."
        if left := [it for it in results if it.waits_on_details and it.would_rest_on(self._varied)]:
            names = dict.fromkeys(each.rule.source.schedule or each.rule.source.title for each in left)
            yield f"Left undecided: {'; '.join(each[0].lower() + each[1:] for each in names)}."
        if not self._is_brief and (missing := [lacking for each in results for lacking in each.missing]):
            yield f"Other rules wait on {fields(missing)}."

    def _why_none(self, trials: Sequence[_Trial]) -> tuple[str | None, str]:
        """Name what rules out every size. The largest log may also fail for its mere weight or stiffness."""
        if clear := [each.results for each in trials if not each.barring and not self._misfits(each.size)]:
            undecided = (each for each in clear[-1] if each.status == "needs_info")
            return why_no_size([each for each in undecided if each.would_rest_on(self._varied)], clear[-1])
        if not all(each.barring for each in trials):
            misfits = (it for each in trials if not each.barring for it in self._misfits(each.size))
            return None, f"No size that meets the rules suits the log's {fields(misfits)}."
        last, always = trials[-1], set.intersection(*({it.key for it in each.barring} for each in trials))
        if always:
            return why_no_size([each for each in last.barring if each.key in always], last.results)
        nearest = min(trials, key=lambda each: (len(each.barring), max(it.ratio for it in each.barring)))
        section, sentence = why_no_size(nearest.barring, nearest.results)
        return (
            section,
            f"No size that meets the other rules meets {titles(nearest.barring)}." if section else sentence,
        )

    def _answer(self, value: float | None, section: str | None, note: str) -> Size:
        field = depth_field(self._log)
        return Size(self._name, field, value, "in", section, stated(self._log, field), note)


def _in_review(trial: _Trial) -> set[Rule]:
    return {each.rule for each in trial.results if each.status == "review"}


def _may_mend(smaller: _Candidate, larger: _Candidate) -> bool:
    """Return whether some failure of a neighbour eased with the last step, or is too bad to measure."""
    if len(larger.harms) != len(smaller.harms):
        return len(larger.harms) < len(smaller.harms)
    return any(
        before.ratio is None or after.ratio is None or after.ratio < before.ratio
        for before, after in zip(smaller.harms, larger.harms, strict=True)
    )
