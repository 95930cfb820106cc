"""A report's figures, for drawings that read only a few. Listing every value takes as long as the check."""

from timberlint.assemble.editing.inspection import Inspection
from timberlint.render.figures import Figures
from timberlint.report import Fact, Report, Value


class LiveFigures(Figures):
    """It works out each value when it is first looked up."""

    def __init__(self, inspection: Inspection) -> None:
        super().__init__(Report.later(inspection.report, values=()))
        self.report, self._inspection = inspection.report, inspection
        self._found: dict[tuple[str, str], list[Value]] = {}

    def figure(self, element: str, name: str, standard: str = "") -> Fact | Value | None:
        if (element, name) not in self._found:
            self._found[element, name] = list(self._inspection.values(element, name))
        if values := self._found[element, name]:
            return next((each for each in values if each.standard == standard), values[0])
        return super().figure(element, name, standard)
