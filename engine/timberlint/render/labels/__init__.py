"""The names that a builder or a plan reviewer has for a building's fields, lists, choices and elements."""

from timberlint.render.labels.elements import element_name, element_names
from timberlint.render.labels.fields import choice_label, element_noun, field_label, list_label
from timberlint.render.labels.sentences import in_trade_words

__all__ = [
    "choice_label",
    "element_name",
    "element_names",
    "element_noun",
    "field_label",
    "in_trade_words",
    "list_label",
]
