"""The compiled advice of an alternative: what a failure's fix adds about the method that it rests on."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from timberlint.language.node import Node
from timberlint.language.values import Definition
from timberlint.packs.pack import Alternative

if TYPE_CHECKING:
    from timberlint.packs.source import AdviceSource


@dataclass(frozen=True, eq=False)
class Advice:
    source: AdviceSource
    when: Node
    through: Definition
    lacks: Node


@dataclass(frozen=True, eq=False)
class AdvisedAlternative(Alternative):
    advice: tuple[Advice, ...]
