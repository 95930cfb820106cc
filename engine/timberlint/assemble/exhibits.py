"""Works out what only the documents show: statics, calculations, and which elements a schedule is for."""

import pickle
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from timberlint.building.index import Index
from timberlint.evaluate.graph import Graph
from timberlint.evaluate.records import Record
from timberlint.language.bundles import Bundle
from timberlint.language.unknown import Absent, Datum
from timberlint.language.values import Definition
from timberlint.layout import RoleName, Schedule, Standing
from timberlint.once import once
from timberlint.packs.library import built_in_pack
from timberlint.packs.pack import Pack, layout_of
from timberlint.report import Exhibits

if TYPE_CHECKING:
    from timberlint.calculations import Calculations
    from timberlint.mechanics.diagrams import Combinations, DrawnLoad, Source, Statics

_SOURCES: "dict[Source, RoleName]" = {"own": "own-loads", "wall": "wall-loads", "carried": "carried-loads"}


class LazyExhibits(Exhibits):
    """It keeps only the building's facts and the packs, and works from them again when it is asked.

    So a check that draws nothing pays nothing, and a report need not hold on to all that was evaluated.
    """

    def __init__(self, index: Index, packs: Sequence[Pack]) -> None:
        self._building, self._undetermined, self._packs = index.building, index.undetermined, packs
        self._making = index.making

    @once
    def _readers(self) -> list["_Reader"]:
        index = Index(self._building, self._undetermined, self._making)
        return [_Reader(Graph(index, pack)) for pack in self._packs]

    def _reader_for(self, role: RoleName) -> "_Reader | None":
        able = (each for each in self._readers if role in each.roles)
        return max(able, key=lambda each: each.roles[role].standing, default=None)

    def notch_zones(self, beam: str) -> list[float | None]:
        reader = self._reader_for("span-notch-zone")
        return reader.notch_zones(beam) if reader else []

    def statics(self, beam: str) -> "Statics | None":
        reader = self._reader_for("member")
        return reader.statics(beam) if reader else None

    def listed_in(self, schedule: Schedule) -> tuple[str, ...]:
        reader = next((it for it in self._readers if schedule in it.graph.pack.layout.schedules), None)
        return reader.listed_in(schedule) if reader else ()

    def calculations(self) -> "Calculations":
        from timberlint.explain.calculating import calculations

        return calculations([each.graph for each in self._readers])

    def __reduce__(self) -> tuple[Any, ...]:
        """Copy and pickle it as its results, since a pack cannot go with a report."""
        beams = {each.id: self.statics(each.id) for each in self._building.beams or ()}
        zones = {each: self.notch_zones(each) for each in beams}
        rows = {each: self.listed_in(each) for each in layout_of(self._packs).schedules if each.when}
        if not any(each.is_amendment for each in self._packs):
            # A workbook's document cannot be pickled.
            with suppress(AttributeError, pickle.PicklingError):
                facts = pickle.dumps((self._building, self._undetermined, self._making))
                return _CopiedExhibits, (beams, zones, rows, facts, [each.id for each in self._packs])
        return Exhibits, (beams, zones, rows, self.calculations())


class _CopiedExhibits(Exhibits):
    """Its calculations take as long as the rest of a report, so it carries the facts to work them from."""

    def __init__(
        self,
        beams: "Mapping[str, Statics | None]",
        zones: Mapping[str, list[float | None]],
        rows: Mapping[Schedule, tuple[str, ...]],
        facts: bytes,
        built_in_packs: Sequence[str],
    ) -> None:
        super().__init__(beams, zones, rows)
        self._facts, self._packs = facts, built_in_packs

    def calculations(self) -> "Calculations":
        index = Index(*pickle.loads(self._facts))
        return LazyExhibits(index, [built_in_pack(each) for each in self._packs]).calculations()


class _Reader:
    """Reads the values that one pack's layout names."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.roles = {each.name: each for each in graph.pack.layout.roles}
        self._named: dict[tuple[str, str], list[Definition]] = {}
        for value in graph.pack.values:
            self._named.setdefault((value.kind, value.definition.name), []).append(value.definition)

    def _definition(self, kind: str, name: str, standing: Standing) -> Definition:
        # An amendment's value may have the name of a newer built-in one. Each side means its own.
        is_amended = standing == Standing.AMENDED
        return max(self._named[kind, name], key=lambda each: each.is_amendment == is_amended)

    def listed_in(self, schedule: Schedule) -> tuple[str, ...]:
        return tuple(
            record.element
            for kind in schedule.kinds
            for record in self.graph.elements(kind)
            if self._definition(kind, schedule.when, schedule.standing).value(record) is True
        )

    def _filling(self, name: RoleName) -> Definition | None:
        role = self.roles.get(name)
        return self._definition(role.kind, role.reads, role.standing) if role else None

    def _value(self, name: RoleName, record: Record) -> Datum:
        definition = self._filling(name)
        return definition.value(record) if definition else Absent()

    def _number(self, name: RoleName, record: Record) -> float | None:
        return found if isinstance(found := self._value(name, record), float) else None

    def notch_zones(self, beam: str) -> list[float | None]:
        spans = (bay for bay in self.graph.by_id(beam).facts["bays"] if not bay.facts["is_overhang"])
        return [self._number("span-notch-zone", each) for each in spans]

    def _by_row(self, name: RoleName, beam: Record) -> list[tuple[str, Any]]:
        """Return the label of each row of the value's table that gives a set, with the set or else None."""
        if (definition := self._filling(name)) is None:
            return []
        rows = self.graph.pack.namespace.tables[definition.parameters[0][1].kind].rows
        found = ((row.label, definition.value(beam, (row,))) for row in rows)
        return [(label, _plain(each)) for label, each in found if not isinstance(each, Absent)]

    def _combinations(self, name: RoleName, beam: Record) -> "Combinations":
        found = self._by_row(name, beam)
        # Without one of them, an envelope could show too little.
        return () if any(loading is None for _, loading in found) else tuple(found)

    def _loads(self, beam: Record) -> "tuple[DrawnLoad, ...]":
        from timberlint.mechanics.diagrams import DrawnLoad

        return tuple(
            DrawnLoad(source, kind, load)
            for source, role in _SOURCES.items()
            for kind, loads in self._by_row(role, beam)
            for load in ((None,) if loads is None else loads)
            if load is None or load.size
        )

    def statics(self, element: str) -> "Statics | None":
        from timberlint.mechanics.diagrams import Statics

        beam = self.graph.by_id(element)
        if not (member := _plain(self._value("member", beam))):
            return None
        modulus, inertia = self._number("modulus", beam), self._number("inertia", beam)
        notes = (self._value("loads-note", beam), self._value("forces-note", beam))
        return Statics(
            member=member,
            loads=self._loads(beam),
            for_strength=self._combinations("strength-loading", beam),
            for_deflection=self._combinations("deflection-loading", beam),
            shear_factor=self._number("shear-factor", beam),
            design_shear=self._number("design-shear", beam),
            stiffness=modulus * inertia if modulus and inertia else None,
            reactions=tuple(self._number("reaction", seat) for seat in beam.facts["seats"]),
            uplifts=tuple(self._number("uplift", seat) for seat in beam.facts["seats"]),
            notes=tuple(each for each in notes if isinstance(each, str)),
        )


def _plain(datum: Datum) -> Any:
    return datum.plain if isinstance(datum, Bundle) else None
