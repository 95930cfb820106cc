"""Sizes the beams and posts together, each after all that it carries."""

from collections.abc import Iterable, Iterator, Mapping

from timberlint.building.index import Entry
from timberlint.building.load_path import from_the_top, members_on, resting_on, supports_of
from timberlint.building.logs import Log
from timberlint.names import listed
from timberlint.sizing.house import House
from timberlint.sizing.members import SIZES, MemberSearch
from timberlint.sizing.resizing import resized
from timberlint.sizing.size import Size

# Two rounds are usual. Whatever still fails after the last is named in a note.
_MOST_ROUNDS = 6


class MemberSizes:
    """The size of each of the given members. One that gets no size stays as it is described.

    A beam's bearing and its jack's lag depend on the post beneath, which is sized later. So at first a beam
    is tried on the largest supports, and each support is made large enough for the members on it. Then any
    member is sized again whose neighbours have turned out otherwise than it was tried with.
    """

    def __init__(self, house: House, entries: Iterable[Entry], *, is_brief: bool = False) -> None:
        self._house, self._index, self._is_brief = house, house.index, is_brief
        wanted = {each.element.id: each for each in entries}
        members = [wanted[name] for name in from_the_top(self._index) if name in wanted]
        self._members = {each.element.id: each for each in members if each.element.log}
        self.sizes = {
            name: Size(name, "diameter", None, "in", None, None, "It cannot be sized without its log.")
            for each in members
            if (name := each.element.id) not in self._members
        }
        self.logs: dict[str, Log] = {}
        """The log of each member that has a size."""
        self._tried_with: dict[str, dict[str, Log | None]] = {}
        for _ in range(_MOST_ROUNDS):
            for name in filter(self._is_stale, self._members):
                self._size(name)
        if not is_brief:
            self._add_notes()

    def _log_of(self, member: str) -> Log:
        log: Log = self._index.by_id[self._members[member].element.log[0]].element
        return log

    def _is_stale(self, member: str) -> bool:
        tried_with = self._tried_with.get(member)
        return tried_with is None or any(self.logs.get(name) != log for name, log in tried_with.items())

    def _size(self, member: str) -> None:
        waiting = set(self._supports_near(self._members[member])) - self.sizes.keys() - {member}
        logs = self.logs | {each: resized(self._log_of(each), SIZES[-1]) for each in waiting}
        search = MemberSearch(self._house, self._members[member], logs, self._is_brief)
        size = self.sizes[member] = search.least()
        self._tried_with[member] = {each: logs.get(each) for each in search.visited - {member}}
        self.logs.pop(member, None)
        if size.value is not None:
            self.logs[member] = resized(self._log_of(member), size.value)

    def _supports_near(self, entry: Entry) -> Iterator[str]:
        """Yield the members under this one, and those that share a member's load with it."""
        for member in (entry, *members_on(self._index, entry.element.id)):
            yield from (each.id for each in supports_of(member) if each.id and each.id in self._members)

    def _add_notes(self) -> None:
        unsized = self._unsized_above()
        depths: dict[str, set[float | None]] = {}
        for name in self._members:
            size = self.sizes[name]
            depths.setdefault(self._log_of(name).id, set()).add(size.value or size.stated)
        for name in self.logs:
            size, log = self.sizes[name], self._log_of(name).id
            is_shared = len(depths[log]) > 1 or bool(self._index.referring("walls", "log", log))
            self.sizes[name] = size.noting(
                f"That is with {listed(sorted(unsized[name]))} as described." if unsized[name] else "",
                f"Give it its own log type, since {log} is shared."
                if is_shared and size.stated not in (None, size.value)
                else "",
            )

    def _unsized_above(self) -> Mapping[str, set[str]]:
        """Map each element to the members with no size whose weight reaches it."""
        above = resting_on(self._index)
        without = self.sizes.keys() - self.logs.keys()
        found: dict[str, set[str]] = {}
        for name in from_the_top(self._index):
            found[name] = {it for each in above[name] for it in found[each] | ({each} & without)}
        return found
