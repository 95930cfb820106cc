"""Gathers what a check relies on: its defaults, its readings, and the stated figures that it overruled."""

from collections.abc import Mapping, Sequence

from timberlint.assemble.values import traced_values
from timberlint.evaluate.rules import Evaluation
from timberlint.evaluate.tracing import Trail, ValueUsed
from timberlint.explain.findings import Explanation
from timberlint.explain.steps import element_of
from timberlint.language.display import Display
from timberlint.names import section_order
from timberlint.report import Assumption, Reading


class Reliance:
    def __init__(self, explanations: Mapping[Evaluation, Sequence[Explanation]], display: Display) -> None:
        self.overruled: dict[str, dict[str, None]] = {}
        """For each stated figure that was not used: why, and whose it is."""
        self._assumed: dict[tuple[str, str, str], set[str]] = {}
        self._readings: list[Reading] = []
        for evaluation, some in explanations.items():
            trail = Trail()
            for each in some:
                trail.add(each.grounds if each.decision.status != "not_applicable" else ())
            trail.add(used for _, used in traced_values(evaluation.graph) if used.case)
            self._add(evaluation, trail, display)

    def _add(self, evaluation: Evaluation, trail: Trail, display: Display) -> None:
        pack = evaluation.graph.pack
        for name in trail.readings:
            source = pack.readings[name]
            self._readings.append(
                Reading(id=name, standard=pack.id, section=source.section, kind=source.kind, text=source.text)
            )
        for used in trail.used.values():
            if type(used) is ValueUsed and used.case and used.case.assumption:
                key = (pack.id, used.case.section, used.case.assumption)
                self._assumed.setdefault(key, set()).add(element_of(used.scope.entity))
        for default, record, _ in evaluation.defaults_used():
            key = (pack.id, default.source.section, default.source.assumes)
            self._assumed.setdefault(key, set()).add(record.element)
        for entity, text in trail.overrulings(display):
            self.overruled.setdefault(text, {})[element_of(entity)] = None

    def assumptions(self) -> tuple[Assumption, ...]:
        ordered = sorted(self._assumed, key=lambda key: (key[0], section_order(key[1]), key[2]))
        return tuple(
            Assumption(
                standard=key[0], section=key[1], text=key[2], elements=tuple(sorted(self._assumed[key]))
            )
            for key in ordered
        )

    def readings(self) -> list[Reading]:
        return sorted(self._readings, key=lambda each: (each.standard, section_order(each.section), each.id))
