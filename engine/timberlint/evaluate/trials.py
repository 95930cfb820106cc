"""Asks the rules about a building that differs a little from the one described."""

from collections.abc import Mapping
from typing import Any, TypeVar

from pydantic import BaseModel

from timberlint.building.containers import Group, field_kinds

Model = TypeVar("Model", bound=BaseModel)


def changed(model: Model, changes: Mapping[str, Any]) -> Model:
    """Return a copy of a model with other values in some dotted fields."""
    for dotted, value in changes.items():
        name, _, rest = dotted.partition(".")
        if rest:
            group, inner = field_kinds(type(model))[name], getattr(model, name)
            assert isinstance(group, Group)
            value = changed(inner if isinstance(inner, BaseModel) else group.model(), {rest: value})
        model = model.model_copy(update={name: value})
    return model


def stated(model: Any, dotted: str) -> Any:
    for name in dotted.split("."):
        model = getattr(model, name, None)
    return model
