"""What is read from a model, before any spec is applied. It crosses from the reading process as JSON."""

from pydantic import BaseModel

from timberlint.names import quoted

PROPERTY_SET = "Timberlint"
DAMAGED = "The IFC model is damaged: {}. Export it again."
# Lines by which the reading process says how far it has got, in case it crashes.
STARTED, MEASURING = "started", "measuring "
Value = str | bool | float | list[str]
Facts = dict[str, Value]


class UnreadableError(Exception):
    """A model, or a part of one, cannot be read. The message says why, in words for the user."""


class Found(BaseModel):
    guid: str
    """If it has none, its instance number, as in #12."""
    ifc_class: str
    name: str = ""
    type: str = ""
    materials: list[str] = []
    kind: str = ""
    """The list that it belongs in; empty if it is skipped."""
    skipped: str = ""
    fault: str = ""
    """Why it cannot be imported, though it belongs in the building."""
    is_described: bool = False
    """Whether its type, materials and properties could be read, which tell a log wall from another."""
    facts: Facts = {}
    """Measured, by dotted field."""
    stated: Facts = {}
    """From the property set, by dotted field."""
    unread: dict[str, str] = {}
    """The properties whose values cannot be read, each with the reason."""
    section: Facts = {}
    """A member's cross-section, as fields of a log type."""
    bounds: Facts = {}
    """The width and height of the box around its smaller end, known even if its shape is not."""
    square_inches: float = 0
    """The area of that end."""
    is_cut: bool = False
    """Whether a member is drawn with a notch, hole or bevel."""
    fire_rating: str = ""
    notes: dict[str, str] = {}
    """By field: what a reader must know of how it was measured."""
    hosts: list[str] = []
    """The GUIDs of the walls that an opening is in, or that a wall stands on."""

    @property
    def label(self) -> str:
        return f"{self.ifc_class} {quoted(self.name)} ({self.guid})"


class Model(BaseModel):
    project: str = ""
    elements: list[Found] = []
    error: str = ""
