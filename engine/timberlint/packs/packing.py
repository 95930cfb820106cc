"""Pickles a compiled pack so that a check can start quickly from the cache.

What a check runs is worked out beforehand. The files and the examples stay packed until they are read.
"""

import io
import pickle
from functools import cached_property
from typing import Any

from timberlint.inputs.text.document import Document
from timberlint.language.node import Node
from timberlint.language.values import Definition
from timberlint.packs.pack import Basis, Default, Review, Rule, RuleException
from timberlint.packs.source import Exemplified

_EXAMPLE_FIELDS = ("typical", "examples")


def packed(thing: object) -> bytes:
    file = io.BytesIO()
    _Packer(file, pickle.HIGHEST_PROTOCOL).dump(thing)
    return file.getvalue()


class _Packer(pickle.Pickler):
    def reducer_override(self, thing: Any) -> Any:
        if type(thing) is Document:
            return _PackedDocument, (thing.name, pickle.dumps(thing.data))
        if isinstance(thing, Exemplified):
            known = {name: each for name, each in thing if name not in _EXAMPLE_FIELDS}
            examples = pickle.dumps({name: getattr(thing, name) for name in _EXAMPLE_FIELDS})
            return _with_packed_examples, (type(thing), known, examples)
        if isinstance(thing, Rule | RuleException | Review | Default | Basis):
            for node in (each for each in vars(thing).values() if isinstance(each, Node)):
                _work_out(node, "translation")
        elif isinstance(thing, Definition):
            _work_out(thing, "translation")
        elif isinstance(thing, Node):
            _work_out(thing, "sources")
        return NotImplemented


def _work_out(thing: object, cached: str) -> None:
    getattr(thing, cached)


class _PackedDocument(Document):
    def __init__(self, name: str, data: bytes) -> None:
        vars(self).update(name=name, _packed=data)

    @cached_property
    def data(self) -> Any:  # type: ignore[override]
        return pickle.loads(vars(self)["_packed"])


class _PackedFields:
    def __init__(self, fields: bytes) -> None:
        self._fields = fields

    def __getattr__(self, name: str) -> Any:
        return pickle.loads(self._fields)[name]


def _with_packed_examples(model: type[Exemplified], known: dict[str, Any], examples: bytes) -> Exemplified:
    return model.later(_PackedFields(examples), **known)
