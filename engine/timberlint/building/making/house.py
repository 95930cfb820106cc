"""Makes the elements of a house, and gives each its place in the building's lists."""

from collections.abc import Collection, Iterator, Sequence
from typing import Any

from timberlint.building.containers import NOT_A_LIST, field_kinds
from timberlint.building.facts import Choice, is_none
from timberlint.building.making.draft import Draft
from timberlint.building.making.figures import Stated
from timberlint.building.making.floors import LOFT, made_floors
from timberlint.building.making.layers import is_left_out
from timberlint.building.making.overrides import doubt_overrides
from timberlint.building.making.plan import Made, Plan, stated_length
from timberlint.building.making.record import Making
from timberlint.building.making.roof import Framing
from timberlint.building.making.walls import made_walls
from timberlint.building.members import Beam
from timberlint.building.model import HOUSE, Building
from timberlint.building.parsing import parsed
from timberlint.building.support_notation import Bearers
from timberlint.building.undetermined import is_unknown
from timberlint.building.walls import Wall
from timberlint.inputs.text.composed import ComposedDocument
from timberlint.inputs.text.document import Origin
from timberlint.language.unknown import Missing
from timberlint.names import did_you_mean, near_spellings, quoted
from timberlint.problems import FieldPath

_SIZES = {"walls": ("height", "length"), "beams": ("span", "spans"), "posts": ("length",)}
_OF_ONE_PIECE = ("id", "span", "spans", "overhangs", "bears_on", "point_loads", "partial_loads")
_MOST_SUGGESTIONS = 50


class HouseElements:
    """``made`` has each made element by its path. ``plan`` is None if the building describes no house."""

    def __init__(self, document: ComposedDocument, model: type[Building], making: Making) -> None:
        self._document, self._making = document, making
        self.made: dict[FieldPath, Made] = {}
        self.plan: Plan | None = None
        self._entries: dict[tuple[str, str], tuple[FieldPath, dict[str, Any]]] = {}
        for path, entry in self._written():
            self._entries.setdefault((str(path[0]), str(entry.get("id")).strip()), (path, entry))
        written = document.data.get(HOUSE)
        alone = ComposedDocument(document.name, {HOUSE: written}, base=document)
        # The faults are found again, and reported, when the whole building is read.
        building, undetermined, _ = parsed(alone, model, Bearers({}))
        making.lack(*(Missing(path, f"The file says {quoted(text)}.") for path, text in undetermined.items()))
        if building.house is None:
            return
        self.plan = plan = Plan(building.house, written, making, self._stated_height, self._lists_joists())
        framing = Framing(plan)
        for made in (
            *made_walls(plan, framing),
            *framing.members(),
            *made_floors(plan),
        ):
            self._place(made)
        if building.house.loft is None:
            self._take_as_no_loft(plan)
        self._refuse_near_misses()

    def _written(self) -> Iterator[tuple[FieldPath, dict[str, Any]]]:
        for kind in _SIZES:
            entries = self._document.data.get(kind)
            for at, entry in enumerate(entries) if isinstance(entries, list) else ():
                if isinstance(entry, dict):
                    yield (kind, at), entry

    def _lists_joists(self) -> bool:
        use = field_kinds(Beam)["use"]
        assert isinstance(use, Choice)
        return any(use.named(str(entry.get("use"))) == "floor" for _, entry in self._entries.values())

    def _stated_height(self, wall: str, field: str) -> Stated | None:
        path, entry = self._entries.get(("walls", wall), ((), {}))
        return stated_length(Wall, entry, path, field)

    def _place(self, made: Made) -> None:
        document, kind = self._document, made.kind
        if found := self._entries.get((kind, made.id)):
            self.made[found[0]] = made
            return
        entries = document.data.get(kind)
        if not (isinstance(entries, list) or is_left_out(entries) or is_none(entries)):
            if is_unknown(entries):
                self._making.lack(Missing((kind,), f"The file says {quoted(entries)}."))
            else:
                self._making.faults.append(((kind,), NOT_A_LIST))
        entries = entries if isinstance(entries, list) else []
        document.data[kind] = [*entries, {"id": made.id}]
        document.origins[kind, len(entries)] = Origin(document, made.source, is_made=True)
        self.made[kind, len(entries)] = made

    def give_facts(self, draft: Draft, made: Made, typical: Collection[str]) -> None:
        """Give a made element its known facts. A spliced member's pieces first take those of its entry."""
        if made.piece_of and (found := self._entries.get((made.kind, made.piece_of))):
            draft.take({it: value for it, value in found[1].items() if it not in _OF_ONE_PIECE}, found[0])
        unstated = [field for field in typical if field != "log" and not draft.states(field)]
        draft.make(made.facts, made.source)
        doubt_overrides(draft, made)
        for field in filter(draft.states, unstated):
            self._making.assume(f"The house's own figure for {field} comes before the typical one.", draft.id)

    def ask_what_beams_bear_on(self, drafts: Sequence[Draft]) -> None:
        """Ask for the supports of each further beam, since a made wall carries only what is said to."""
        headers = {
            name for each in drafts if each.path[0] == "openings" for name in each.read("header") or ()
        }
        for draft in drafts if self.plan else ():
            is_further = draft.path[0] == "beams" and draft.path not in self.made
            if is_further and not draft.states("bears_on") and draft.id not in headers:
                reason = "Its load would otherwise miss the walls of the house."
                self._making.lack(Missing((*draft.path, "bears_on"), reason))

    def _take_as_no_loft(self, plan: Plan) -> None:
        stairs = self._document.data.get("stairs")
        if plan.top == 1 and isinstance(stairs, list) and stairs and not plan.lists_joists:
            self._making.lack(Missing((HOUSE, LOFT), "The house has one story, and a stair."))
        else:
            text = "The house has no loft beyond its listed beams. Its ground floor rests on the foundation."
            self._making.assume(text, *plan.walls([plan.top]), is_routine=False)

    def _refuse_near_misses(self) -> None:
        """Refuse an entry that seems meant for a made element. It would leave that one as it was."""
        sizeless = [
            (name, path)
            for (kind, name), (path, entry) in self._entries.items()
            if path not in self.made and entry.keys().isdisjoint(_SIZES[kind])
        ]
        for name, path in sizeless[:_MOST_SUGGESTIONS]:
            if near := near_spellings(name, (it.id for it in self.made.values() if it.kind == path[0])):
                advice = f"If it is a further element, give its {_SIZES[str(path[0])][0]}."
                message = f"The house makes no {quoted(name)}.{did_you_mean(near)} {advice}"
                self._making.faults.append(((*path, "id"), message))
