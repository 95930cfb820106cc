"""A checked and compiled rule pack."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from timberlint.language.node import Node
from timberlint.language.template import Template
from timberlint.language.values import Definition
from timberlint.layout import Layout, merged
from timberlint.once import once
from timberlint.packs.local_facts import LocalFact, local_kind
from timberlint.packs.placed import Placed
from timberlint.packs.vocabulary import Vocabulary

if TYPE_CHECKING:
    from timberlint.building.declared import DeclaredList
    from timberlint.packs.namespace import PackNamespace
    from timberlint.packs.source import (
        AlternativeSource,
        BasisSource,
        ClauseSource,
        DefaultSource,
        ExceptionSource,
        ListSource,
        ManifestSource,
        ReadingSource,
        RuleSource,
        ValueSource,
    )


@dataclass(frozen=True)
class RuleException:
    source: ExceptionSource
    when: Node
    review: Template | None
    is_amendment: bool


@dataclass(frozen=True)
class Review:
    when: Node | None
    because: Template
    document: Node | None


@dataclass(frozen=True, eq=False)
class Rule:
    """A rule as it applies to one kind of element."""

    id: str
    kind: str
    entry: Placed[RuleSource]
    when: Node | None
    require: Node | None
    ask: Node | None
    unless: tuple[RuleException, ...]
    review: Review | None
    review_otherwise: Template | None
    fix: Template | None
    ask_otherwise: Node | None = None
    remark: Template | None = None
    doubted: str | None = None
    """For a doubt, the dotted field that it is about."""
    ground: str = ""
    """For a doubt, why it expects what it does."""

    @once
    def source(self) -> RuleSource:
        return self.entry.source


@dataclass(frozen=True, eq=False)
class Value:
    kind: str
    entry: Placed[ValueSource]
    definition: Definition


@dataclass(frozen=True, eq=False)
class Default:
    kind: str
    source: DefaultSource
    is_used: Node


@dataclass(frozen=True, eq=False)
class Basis:
    kind: str
    source: BasisSource
    when: Node | None
    figure: Node


@dataclass(frozen=True, eq=False)
class Alternative:
    source: AlternativeSource
    affects: Definition


@dataclass(frozen=True, eq=False)
class Pack:
    manifest: ManifestSource
    sha256: str
    rules: tuple[Rule, ...]
    values: tuple[Value, ...]
    defaults: tuple[Default, ...]
    bases: tuple[Basis, ...]
    readings: Mapping[str, ReadingSource]
    vocabularies: Mapping[tuple[str, str], Vocabulary]
    clauses: tuple[ClauseSource, ...]
    alternatives: tuple[Alternative, ...]
    lists: Mapping[Placed[ListSource], DeclaredList]
    layout: Layout
    local_kinds: Mapping[str, Mapping[str, LocalFact]]
    namespace: PackNamespace
    is_amendment: bool

    @property
    def id(self) -> str:
        return self.manifest.id

    def local_facts(self, kind: str) -> Mapping[str, LocalFact]:
        return self.local_kinds.get(local_kind(kind), {})


def layout_of(packs: Iterable[Pack]) -> Layout:
    """Return the one layout of some packs that are checked together."""
    return merged([pack.layout for pack in packs])
