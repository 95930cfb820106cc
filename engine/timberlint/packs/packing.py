"""Pickles a compiled pack so that a check can start quickly from the cache.

What a check runs is worked out beforehand. What only a pack's author needs, such as its files, examples and
namespace, stays packed until it is read, so a check imports none of the code behind it.
"""

import io
import pickle
from typing import Any

from timberlint.cache import Packed
from timberlint.inputs.text.document import Document
from timberlint.language.node import Node
from timberlint.language.tables import Table
from timberlint.language.types import Type
from timberlint.language.values import Definition
from timberlint.packs.namespace import PackNamespace
from timberlint.packs.pack import Basis, Default, Review, Rule, RuleException
from timberlint.packs.placed import Placed
from timberlint.packs.source import Source

_SHARED = (Definition, Table, Placed)
"""What the packed parts must have in common with the rest, and not a copy of."""


def packed(thing: object) -> bytes:
    file = io.BytesIO()
    _Packer(file, pickle.HIGHEST_PROTOCOL).dump(thing)
    return file.getvalue()


class _Packer(pickle.Pickler):
    def __init__(self, file: io.BytesIO, protocol: int) -> None:
        super().__init__(file, protocol)
        self._types: dict[Type, Type] = {}

    def reducer_override(self, thing: Any) -> Any:
        if isinstance(thing, Source):
            plain = {name: each for name, each in thing if name != "typical" and _is_plain(each)}
            return Packed.reduced(thing, _SHARED, plain)
        if isinstance(thing, Document | PackNamespace):
            return Packed.reduced(thing, _SHARED, {})
        if isinstance(thing, Rule | RuleException | Review | Default | Basis):
            for node in (each for each in vars(thing).values() if isinstance(each, Node)):
                node.prepare()
        elif isinstance(thing, Definition):
            thing.prepare()
        elif isinstance(thing, Node):
            # Thousands of nodes have one of a few types.
            vars(thing).update(sources=thing.sources, type=self._types.setdefault(thing.type, thing.type))
        return NotImplemented


def _is_plain(field: object) -> bool:
    if isinstance(field, tuple | dict):
        return all(map(_is_plain, field.values() if isinstance(field, dict) else field))
    return field is None or isinstance(field, str | bool)
