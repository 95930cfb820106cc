"""Gathers what many findings share: missing and doubtful facts, defaults, overruled figures and readings."""

from collections.abc import Iterable

from timberlint.building.base import BUILDING_ID
from timberlint.building.index import Index
from timberlint.building.kinds import described
from timberlint.evaluate.tracing import Trail, ValueUsed
from timberlint.explain.steps import StepWriter, element_of
from timberlint.language.display import Display
from timberlint.language.unknown import Missing
from timberlint.names import section_order
from timberlint.packs.local_facts import LOCAL
from timberlint.packs.pack import Pack
from timberlint.problems import FieldPath
from timberlint.report import CONSISTENCY_SECTION, Assumption, Finding, Question, Reading


class Summary:
    def __init__(self, display: Display) -> None:
        self._display = display
        self._doubts: dict[FieldPath, dict[str, str]] = {}
        """For each doubted field: each message, and how to answer it."""
        self.overruled: dict[str, dict[str, None]] = {}
        """For each stated figure that was not used: why, and whose it is."""
        self._waiting: dict[FieldPath, list[str]] = {}
        self._reasons: dict[FieldPath, dict[str, None]] = {}
        self._assumed: dict[tuple[str, str, str], set[str]] = {}
        self._readings: dict[tuple[str, str], Reading] = {}

    def add_missing(self, missing: Iterable[Missing], section: str) -> None:
        for lacking in missing:
            self._reasons.setdefault(lacking.path, {})[lacking.reason] = None
        for path in dict.fromkeys(lacking.path for lacking in missing):
            self._waiting.setdefault(path, []).append(section)

    def asked(self) -> list[FieldPath]:
        return list(self._waiting)

    def add_doubt(self, path: FieldPath, finding: Finding) -> None:
        self.add_missing([Missing(path)], CONSISTENCY_SECTION)
        self._doubts.setdefault(path, {})[finding.message] = finding.fix or ""

    def assume(self, pack: Pack, section: str, text: str, element: str) -> None:
        self._assumed.setdefault((pack.id, section, text), set()).add(element)

    def add_trail(self, pack: Pack, trail: Trail) -> None:
        for name in trail.readings:
            if (pack.id, name) not in self._readings:
                reading = pack.readings[name]
                self._readings[pack.id, name] = Reading(
                    id=name, standard=pack.id, section=reading.section, kind=reading.kind, text=reading.text
                )
        for used in trail.used.values():
            if isinstance(used, ValueUsed) and used.case and used.case.assumption:
                self.assume(pack, used.case.section, used.case.assumption, element_of(used.scope.entity))
        for entity, text in trail.overrulings(self._display):
            self.overruled.setdefault(text, {})[element_of(entity)] = None

    def questions(self, index: Index, writer: StepWriter) -> tuple[Question, ...]:
        questions = []
        for path, sections in self._waiting.items():
            doubts = self._doubts.get(path, {})
            description, hint = ("", "") if LOCAL in path or doubts else described(index, path)
            about = " ".join(filter(None, (description, *doubts, *self._reasons[path])))
            advice = [f"Give {hint}."] if hint else dict.fromkeys(doubts.values())
            entry = index.holding(path)
            question = Question(
                location=writer.location(path),
                element=entry.element.id if entry else BUILDING_ID,
                about=about,
                text=" ".join((about, *advice)),
                sections=tuple(sorted(set(sections), key=section_order)),
                findings=len(sections),
                is_doubt=bool(doubts),
            )
            questions.append(question)
        return tuple(
            sorted(questions, key=lambda each: (each.location.line or 0, each.element, each.location.path))
        )

    def assumptions(self) -> tuple[Assumption, ...]:
        ordered = sorted(self._assumed, key=lambda key: (key[0], section_order(key[1]), key[2]))
        return tuple(
            Assumption(
                standard=key[0], section=key[1], text=key[2], elements=tuple(sorted(self._assumed[key]))
            )
            for key in ordered
        )

    def readings(self) -> tuple[Reading, ...]:
        return tuple(
            sorted(
                self._readings.values(),
                key=lambda reading: (reading.standard, section_order(reading.section), reading.id),
            )
        )
