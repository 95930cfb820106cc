"""Gathers the missing and doubtful facts, so that each is asked for once."""

from collections.abc import Iterable, Sequence

from timberlint.building.base import BUILDING_ID
from timberlint.building.index import Index
from timberlint.building.kinds import described
from timberlint.explain.findings import Explanation
from timberlint.explain.steps import StepWriter
from timberlint.language.unknown import Missing
from timberlint.names import section_order
from timberlint.packs.local_facts import LOCAL
from timberlint.problems import FieldPath
from timberlint.report import CONSISTENCY_SECTION, Question


class Questions:
    def __init__(self, index: Index, writer: StepWriter) -> None:
        self._index, self._writer = index, writer
        self._doubts: dict[FieldPath, list[Explanation]] = {}
        self._waiting: dict[FieldPath, list[str]] = {}
        """For each field, the section of each finding that waits on it."""
        self._reasons: dict[FieldPath, dict[str, None]] = {}

    def add(self, explanations: Iterable[Explanation]) -> None:
        """Ask for whatever these decisions wait on."""
        for each in explanations:
            if each.decision.status == "needs_info":
                missing = each.waiting
                self.ask(missing, CONSISTENCY_SECTION if each.is_doubt else each.section)
                if each.is_doubt:
                    self._doubts.setdefault(missing[0].path, []).append(each)

    def ask(self, missing: Sequence[Missing], section: str) -> None:
        for path, reason in missing:
            self._reasons.setdefault(path, {})[reason] = None
        for path in dict.fromkeys(each.path for each in missing):
            self._waiting.setdefault(path, []).append(section)

    def asked(self) -> list[FieldPath]:
        return list(self._waiting)

    def in_order(self) -> tuple[Question, ...]:
        questions = map(self._question, self._waiting)
        return tuple(
            sorted(questions, key=lambda each: (each.location.line or 0, each.element, each.location.path))
        )

    def _question(self, path: FieldPath) -> Question:
        doubts = {each.message: each.fix or "" for each in self._doubts.get(path, ())}
        description, hint = ("", "") if LOCAL in path or doubts else described(self._index, path)
        about = " ".join(filter(None, (description, *doubts, *self._reasons[path])))
        advice = [f"Give {hint}."] if hint else dict.fromkeys(doubts.values())
        entry, sections = self._index.holding(path), self._waiting[path]
        return Question(
            location=self._writer.location(path),
            element=entry.element.id if entry else BUILDING_ID,
            about=about,
            text=" ".join((about, *advice)),
            sections=tuple(sorted(set(sections), key=section_order)),
            findings=len(sections),
            is_doubt=bool(doubts),
        )
