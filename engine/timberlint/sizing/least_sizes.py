"""Finds the least sizes that pass together, by trying sizes on the rules themselves."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

from timberlint.building.index import Index
from timberlint.building.load_path import members as beams_and_posts
from timberlint.building.logs import Log
from timberlint.evaluate.trials import changed
from timberlint.explain.messages import fields
from timberlint.language.unknown import Missing
from timberlint.packs.pack import Pack, layout_of
from timberlint.sizing.gaps import least_gap
from timberlint.sizing.house import House
from timberlint.sizing.log_types import LogTypeSizes, members_of_unsized_logs
from timberlint.sizing.results import Result, Varied, titles, titles_with_elements
from timberlint.sizing.size import Size
from timberlint.sizing.top_down import MemberSizes
from timberlint.sizing.unstated_gaps import known_gap, unstated_gaps

_MOST_DOUBTS = 5


def sizes(index: Index, packs: Sequence[Pack]) -> Iterator[Size]:
    """Yield the sizes in the order of the file."""
    house = House(index, packs)
    looked_at = {kind for pack in packs for kind in pack.manifest.looks_at}
    with_jacks = house.with_gaps(_unstated_jacks(house))
    members = MemberSizes(with_jacks, (each for each in beams_and_posts(index) if each.kind in looked_at))
    _note_shared_sizes(with_jacks, members)
    gap_fields = layout_of(packs).filling("gap")
    gaps = {
        entry.element.id: gap
        for entry in index
        if entry.kind in looked_at and entry.kind in gap_fields
        if (gap := least_gap(house, members.logs, entry, gap_fields[entry.kind]))
    }
    worsened, caution = _worsened(house, members.logs, gaps), _caution(house)
    for name in (entry.element.id for entry in index):
        for found, of_log in ((members.sizes, True), (gaps, False)):
            if size := found.get(name):
                yield size.noting(*_side_effects(size, worsened, of_log=of_log), caution)


def _note_shared_sizes(house: House, members: MemberSizes) -> None:
    """Give each member the size of its log type too, where that states none and has other members."""
    of_log = members_of_unsized_logs(house)
    for log in LogTypeSizes(house, members) if any(len(each) > 1 for each in of_log.values()) else ():
        note = f"For all of its members, {log.element} needs {log.value:g} in." if log.value else log.note
        for name in (each.element.id for each in of_log[log.element] if len(of_log[log.element]) > 1):
            members.sizes[name] = members.sizes[name].noting(note)


def _unstated_jacks(house: House) -> Iterator[Size]:
    graphs = house.trial({})
    posts = (each for each in unstated_gaps(graphs) if each[0].kind == "posts")
    return filter(None, (known_gap(graphs, *each) for each in posts))


def _worsened(house: House, logs: Mapping[str, Log], gaps: Mapping[str, Size]) -> list[Result]:
    """Check the whole building with every size in place, and return what that has made worse."""
    elements = {
        name: changed(house.index.by_id[name].element, {gap.field: gap.value})
        for name, gap in gaps.items()
        if gap.value is not None
    }
    return [each for each in house.unsound(logs, elements) if house.is_new(each)]


def _side_effects(size: Size, worsened: Sequence[Result], *, of_log: bool) -> Iterator[str]:
    if size.value in (None, size.stated):
        return
    varied = Varied(size.element, [size.field], of_log)
    caused = [each for each in worsened if each.rests_on(varied)]
    # The note may name a failure already, as one that no size mends.
    if failures := [each for each in caused if each.status == "fail" and titles([each]) not in size.note]:
        yield f"With these sizes, the building fails {titles_with_elements(failures)}."
    if undecided := [each for each in caused if each.status == "needs_info"]:
        yield f"With these sizes, more facts are needed to decide {titles_with_elements(undecided)}."


def _caution(house: House) -> str:
    doubts = (
        lacking for each in house.as_described.values() if each.rule.doubted for lacking in each.missing
    )
    doubted = list(islice(doubts, _MOST_DOUBTS))
    caution = f"Correct or confirm what is doubtful first: {fields(doubted)}." if doubted else ""
    if undetermined := [Missing(path) for path in islice(house.index.undetermined, _MOST_DOUBTS)]:
        caution = f"{caution} Still to be determined, and taken as left out: {fields(undetermined)}.".strip()
    return caution
