"""Describes the schedules, drawings and calculator that a report's packs declare."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, Literal, NamedTuple

from pydantic_core import CoreSchema, core_schema

SETTLING, MEMBERS = "settling", "members"
"""The two schedules that released rules and templates know by name."""

RoleName = Literal[
    "gap",
    "required-gap",
    "wall-settling",
    "log-depth",
    "log-width",
    "log-course",
    "log-seam",
    "notch-zone-length",
    "span-notch-zone",
    "notch-zone-depth",
    "hole-zone-margin",
    "member",
    "own-loads",
    "wall-loads",
    "carried-loads",
    "strength-loading",
    "deflection-loading",
    "shear-factor",
    "design-shear",
    "modulus",
    "inertia",
    "reaction",
    "uplift",
    "loads-note",
    "forces-note",
]
"""What the drawings and ``size`` ask a pack for."""


class Standing(IntEnum):
    """Whose declaration something is. Where several packs are checked together, the highest is used."""

    BORROWED = 0
    BUILT_IN = 1
    AMENDED = 2


class Role(NamedTuple):
    name: RoleName
    kind: str
    reads: str
    """A value, or a dotted field."""
    standing: Standing


class Column(NamedTuple):
    name: str
    heading: str
    shows: Literal["figure", "text", "section", "shares", "share", "provided", "limit"]
    reads: tuple[tuple[str, str | None], ...] = ()
    """For each kind of element: a value or a dotted field, or None if the pack no longer has it."""
    unit: str = ""
    rules: tuple[str, ...] = ()
    """Each as SECTION/NAME."""
    least_of: str | None = None
    blank: str = ""
    declared: str | None = None
    log_size: bool = False
    units: tuple[tuple[str, str], ...] = ()
    """For each kind of element, its unit in place of ``unit``."""

    def unit_for(self, kind: str) -> str:
        return dict(self.units).get(kind, self.unit)


class Schedule(NamedTuple):
    name: str
    title: str
    note: str
    heading: str
    kinds: tuple[str, ...]
    only_named: bool
    """Whether it takes only the findings of the rules that name it."""
    columns: tuple[Column, ...]
    origin: str
    """The id of the pack that declares it."""
    standing: Standing
    when: str = ""
    """The value that must be true of an element for it to have a row."""
    has_status: bool = True
    totals: tuple[tuple[str, str], ...] = ()
    """Values of the building that close it, each with its heading."""


class Calculator(NamedTuple):
    methods: tuple[tuple[str, tuple[tuple[str, str], ...]], ...]
    """Each method's title, with the dotted fields of a wall that choose it."""
    columns: tuple[tuple[str, str], ...]
    """Each value, with its heading. The last is the total."""
    cites: tuple[str, ...]
    blank: str
    note: str
    standing: Standing


@dataclass(frozen=True)
class Layout:
    """What the documents lay out. It travels with a report, but is no part of its JSON."""

    schedules: tuple[Schedule, ...] = ()
    roles: tuple[Role, ...] = ()
    calculator: Calculator | None = None

    def filling(self, role: RoleName) -> dict[str, str]:
        """Return the value or field that fills a role, for each kind of element that has one."""
        return {each.kind: each.reads for each in self.roles if each.name == role}

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> CoreSchema:
        # A schema of its fields would be built at every start, and never used.
        return core_schema.is_instance_schema(cls)


def merged(layouts: Sequence[Layout]) -> Layout:
    """Return one layout for several packs. Of like declarations, it keeps the first of highest standing."""
    if len(layouts) == 1:
        return layouts[0]
    roles: dict[tuple[str, str], Role] = {}
    for role in sorted((it for each in layouts for it in each.roles), key=lambda it: -it.standing):
        roles.setdefault((role.name, role.kind), role)
    calculators = (each.calculator for each in layouts if each.calculator)
    return Layout(
        _best_schedules([it for each in layouts for it in each.schedules]),
        tuple(roles.values()),
        max(calculators, key=lambda each: each.standing, default=None),
    )


def _best_schedules(schedules: Sequence[Schedule]) -> tuple[Schedule, ...]:
    """Return the best of each name. Two users' packs may choose one name, and then both are kept."""
    kept: dict[tuple[str, str], Schedule] = {}
    for name in dict.fromkeys(each.name for each in schedules):
        rivals = [each for each in schedules if each.name == name]
        highest = max(each.standing for each in rivals)
        for each in rivals:
            if each.standing == highest:
                kept.setdefault((name, each.origin), each)
    return tuple(kept.values())
