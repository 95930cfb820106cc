"""What is read from a model, before any spec is applied. It crosses from the reading process as JSON."""

from pydantic import BaseModel

from timberlint.names import quoted

PROPERTY_SET = "Timberlint"
Facts = dict[str, str | bool | float]


class Found(BaseModel):
    guid: str
    ifc_class: str
    name: str = ""
    type: str = ""
    materials: list[str] = []
    kind: str = ""
    """The list that it belongs in; empty if it is skipped."""
    skipped: str = ""
    facts: Facts = {}
    """Measured, by dotted field."""
    stated: Facts = {}
    """From the property set, by dotted field."""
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
