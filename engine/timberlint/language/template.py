"""Fills in sentences that have expressions in braces, such as ``Leave {limit} above {kind}``."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from timberlint.language.display import Display
from timberlint.language.node import Node
from timberlint.language.scope import Scope
from timberlint.language.unknown import Unknown
from timberlint.language.writing import write_datum


@dataclass(frozen=True)
class Template:
    pieces: tuple[str | Node | None, ...]
    """None stands for ``{limit}``."""

    @classmethod
    def parse(cls, text: str, compile_one: Callable[[str], Node]) -> "Template":
        pieces: list[str | Node | None] = []
        for position, piece in enumerate(re.split(r"\{([^{}]*)\}", text)):
            if position % 2 == 0:
                pieces.append(piece)
            else:
                pieces.append(None if piece == "limit" else compile_one(piece))
        return cls(tuple(pieces))

    @property
    def nodes(self) -> list[Node]:
        return [piece for piece in self.pieces if isinstance(piece, Node)]

    def fill(self, scope: Scope, display: Display, limit: str = "") -> str:
        return "".join(
            _written(piece, scope, display)
            if isinstance(piece, Node)
            else (limit or "the limit" if piece is None else piece)
            for piece in self.pieces
        )


def _written(node: Node, scope: Scope, display: Display) -> str:
    datum = node.evaluate(scope)
    text = write_datum(datum, node.type, display)
    return "(not stated)" if isinstance(datum, Unknown) and text == "unknown" else text
