"""The answer for one field."""

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Size:
    """The least size of one field that passes.

    ``value`` is in inches. It is None where no size can be given, and ``note`` then says why.
    """

    element: str
    field: str
    value: float | None
    unit: str
    governed_by: str | None
    stated: float | None
    note: str

    def noting(self, *sentences: str) -> "Size":
        return replace(self, note=" ".join(filter(None, (self.note, *sentences))))
