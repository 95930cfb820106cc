"""A pydantic model whose fields are worked out when they are first read."""

from functools import cache
from typing import TYPE_CHECKING, Any, Self

from pydantic import BaseModel, ConfigDict

_DICT = vars(BaseModel)["__dict__"]
_set = object.__setattr__


class Deferred(BaseModel):
    """It behaves as if every field had been given at the start.

    pydantic compares, copies, pickles and dumps a model through ``__dict__``, so reading that fills it in.
    """

    __slots__ = ("_source",)
    model_config = ConfigDict(defer_build=True)

    @classmethod
    def later(cls, source: object, **known: Any) -> Self:
        """Make one whose fields, but for those ``known``, are the attributes of ``source``."""
        model = cls.__new__(cls)
        _DICT.__set__(model, known)
        _set(model, "_source", source)
        return model

    if not TYPE_CHECKING:

        def __getattr__(self, name):
            source = _source_of(self)
            if source is not None and name in _field_names(type(self)):
                return _DICT.__get__(self).setdefault(name, getattr(source, name))
            if source is not None and name in _BOOKKEEPING:
                _fill(self, source)
            # Another thread may have just filled it in.
            return object.__getattribute__(self, name)

        @property
        def __dict__(self):
            if (source := _source_of(self)) is not None:
                _fill(self, source)
            return _DICT.__get__(self)

        @__dict__.setter
        def __dict__(self, fields):
            _DICT.__set__(self, fields)


_SOURCE = vars(Deferred)["_source"]
_BOOKKEEPING = ("__pydantic_fields_set__", "__pydantic_extra__", "__pydantic_private__")


@cache
def _field_names(model: type[Deferred]) -> dict[str, None]:
    return dict.fromkeys(model.model_fields)


def _source_of(model: Deferred) -> object:
    try:
        return _SOURCE.__get__(model)
    except AttributeError:
        return None


def _fill(model: Deferred, source: object) -> None:
    """Work out every field, and let go of the source, which holds the whole building."""
    known = _DICT.__get__(model)
    fields = {
        name: known[name] if name in known else getattr(source, name) for name in _field_names(type(model))
    }
    _DICT.__set__(model, fields)
    for name, value in zip(_BOOKKEEPING, (set(fields), None, None), strict=True):
        _set(model, name, value)
    _set(model, "_source", None)
