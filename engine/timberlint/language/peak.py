"""``peak_at(height for x in length)``: searches for where a pack's own curve, with one hump, is highest."""

from timberlint.language.node import Node, Part
from timberlint.language.scope import Scope
from timberlint.language.types import expect_form
from timberlint.language.unknown import Datum, Unknown, unknown_from
from timberlint.mechanics.search import peak

PEAK_AT = "peak_at"


class Peak(Node):
    def __init__(self, body: Node, variable: str, end: Node) -> None:
        for operand in (body, end):
            expect_form(operand.type, "number", f"{PEAK_AT}()")
        self.body, self.end = self.operands = (body, end)
        self.variable = variable
        self.type = end.type

    def evaluate(self, scope: Scope) -> Datum:
        end = self.end.evaluate(scope)
        if isinstance(end, Unknown):
            return unknown_from([end])
        unknowns = []

        def height_at(place: float) -> float:
            height = self.body.evaluate(scope.binding(self.variable, place))
            if isinstance(height, Unknown):
                unknowns.append(height)
                return 0.0
            return float(height)

        place = peak(height_at, end)
        return unknown_from(unknowns) if unknowns else place

    def parts(self, scope: Scope) -> list[Part]:
        return [(self.end, scope)]
