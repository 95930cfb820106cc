"""Extends the building's model with the lists of elements that rule packs declare."""

from functools import lru_cache
from typing import Annotated, Any, NamedTuple

from pydantic import ConfigDict, Field, create_model

from timberlint.building.base import Element, fact
from timberlint.building.containers import Items
from timberlint.building.facts import FieldKind
from timberlint.building.model import Building


class DeclaredField(NamedTuple):
    name: str
    kind: FieldKind
    description: str


class DeclaredList(NamedTuple):
    name: str
    title: str
    description: str
    fields: tuple[DeclaredField, ...]


# pydantic would warn of a name such as model_number.
_ANY_NAMES = ConfigDict(protected_namespaces=())


class _DeclaredElement(Element):
    model_config = _ANY_NAMES


class _ExtendedBuilding(Building):
    model_config = _ANY_NAMES


@lru_cache(maxsize=32)
def building_with(lists: tuple[DeclaredList, ...]) -> type[Building]:
    """Return a model of a building that also has these lists.

    It is a new class, so checks with different packs never see each other's lists.
    """
    fields: dict[str, Any] = {
        each.name: (
            Annotated[Any, Items(_element_model(each), kind=each.name)],
            Field(default=None, title=each.title, description=each.description),
        )
        for each in lists
    }
    return create_model(Building.__name__, __base__=_ExtendedBuilding, __doc__=Building.__doc__, **fields)


def _element_model(declared: DeclaredList) -> type[Element]:
    fields: dict[str, Any] = {
        each.name: (Annotated[Any, each.kind], fact(each.description)) for each in declared.fields
    }
    return create_model(declared.name, __base__=_DeclaredElement, __doc__=declared.description, **fields)
