"""Gathers the missing and doubtful facts, so that each is asked for once, and the weightiest first."""

from collections.abc import Iterable, Sequence
from itertools import count
from typing import NamedTuple

from timberlint.assemble.answering import where_to_write
from timberlint.assemble.prompts import Topic
from timberlint.building.base import BUILDING_ID
from timberlint.building.index import Index
from timberlint.building.kinds import described, model_at
from timberlint.building.model import HOUSE
from timberlint.explain.findings import Explanation
from timberlint.explain.steps import StepWriter
from timberlint.language.unknown import Missing
from timberlint.names import a_few, section_order
from timberlint.once import once
from timberlint.packs.local_facts import LOCAL
from timberlint.packs.pack import Pack
from timberlint.problems import FieldPath
from timberlint.report import CONSISTENCY_SECTION, Inquiry, Question


class _Group(NamedTuple):
    """One thing to find out, with the field that it fills in each element."""

    topic: Topic
    asked: list[tuple[FieldPath, Question]]
    findings: int


class Questions:
    def __init__(self, index: Index, packs: Sequence[Pack], writer: StepWriter) -> None:
        self._index, self._packs, self._writer = index, packs, writer
        self._doubts: dict[FieldPath, list[Explanation]] = {}
        self._numbers = count()
        self._waiting: dict[FieldPath, dict[int, str]] = {}
        """For each field, the number and section of each finding that waits on it."""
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
        """Ask for what one finding waits on."""
        finding = next(self._numbers)
        for path, reason in missing:
            self._reasons.setdefault(path, {})[reason] = None
            self._waiting.setdefault(path, {})[finding] = section

    def asked(self) -> list[FieldPath]:
        return list(self._waiting)

    def in_order(self) -> tuple[Question, ...]:
        return tuple(question for group in self._groups for _, question in group.asked)

    def inquiries(self) -> tuple[Inquiry, ...]:
        return tuple(self._inquiry(each) for each in self._groups if not each.asked[0][1].is_doubt)

    @once
    def _groups(self) -> list[_Group]:
        alike: dict[tuple[Topic, bool], list[tuple[FieldPath, Question]]] = {}
        for path in self._waiting:
            topic = self._topic(path)
            alike.setdefault((topic, path in self._doubts), []).append((path, self._question(path, topic)))
        groups = (
            _Group(
                topic,
                sorted(asked, key=lambda each: _position(each[0])),
                len({finding for path, _ in asked for finding in self._waiting[path]}),
            )
            for (topic, _), asked in alike.items()
        )
        return sorted(groups, key=_urgency)

    def _topic(self, path: FieldPath) -> Topic:
        if path in self._doubts:
            return Topic.at(path, "", "")
        if LOCAL not in path:
            description, hint = described(self._index, path)
            return Topic.at(path, description or "", hint)
        entry = self._index.holding(path)
        for pack in self._packs:
            if local := pack.local_facts(entry.kind if entry else BUILDING_ID).get(str(path[-1])):
                field_kind, description = local
                return Topic.at(path, description, field_kind.hint())
        return Topic.at(path, "", "")

    def _question(self, path: FieldPath, topic: Topic) -> Question:
        doubts = {each.message: each.fix or "" for each in self._doubts.get(path, ())}
        # The reason for a local fact has its description and hint.
        description, hint = ("", "") if LOCAL in path else (topic.description, topic.hint)
        about = " ".join(filter(None, (description, *doubts, *self._reasons[path])))
        advice = [f"Give {hint}."] if hint else dict.fromkeys(doubts.values())
        entry, sections = self._index.holding(path), self._waiting[path].values()
        element = entry.element.id if entry else BUILDING_ID
        return Question(
            location=self._writer.location(path),
            element=element,
            about=about,
            text=" ".join((about, *advice)),
            prompt="" if doubts else topic.question([element]),
            sections=tuple(sorted(set(sections), key=section_order)),
            findings=len(sections),
            is_doubt=bool(doubts),
            doubted=self._doubts[path][-1].doubted if doubts else None,
        )

    def _inquiry(self, group: _Group) -> Inquiry:
        topic, questions = group.topic, [question for _, question in group.asked]
        elements = tuple(dict.fromkeys(each.element for each in questions))
        hint = f"Give {topic.hint}." if topic.hint else ""
        sections = {section for each in questions for section in each.sections}
        return Inquiry(
            question=topic.question(elements),
            about=" ".join(filter(None, (topic.explanation, self._why(group, elements)))),
            how=f"{hint} {where_to_write(self._index, group.asked)}".strip(),
            elements=elements,
            fields=tuple(dict.fromkeys(each.location.path for each in questions)),
            sections=tuple(sorted(sections, key=section_order)),
            findings=group.findings,
            is_declaration=topic.is_declaration,
        )

    def _why(self, group: _Group, elements: Sequence[str]) -> str:
        """Return the reasons for asking. One that holds for only some of the elements names them."""
        holders: dict[str, dict[str, None]] = {}
        for path, question in group.asked:
            for reason in self._reasons[path]:
                holders.setdefault(reason, {})[question.element] = None
        said = ("", f"{group.topic.description} Give {group.topic.hint}.")
        return " ".join(
            reason if len(names) == len(elements) else f"For {a_few(list(names))}: {reason}"
            for reason, names in holders.items()
            if reason not in said
        )


def _position(path: FieldPath) -> list[int]:
    return [each for each in path if isinstance(each, int)]


def _urgency(group: _Group) -> tuple[object, ...]:
    """Return a sort key: the house's own figures, then details, then declarations; each by findings.

    Every finding waits on the fields of ``house``, so those lead, in the order of a plan set.
    """
    topic, path = group.topic, group.asked[0][0]
    if path[0] == HOUSE:
        names = [each for each in path if isinstance(each, str)]
        return 0, [
            list(model_at(tuple(names[: at + 1])).model_fields).index(it) for at, it in enumerate(names)
        ]
    return 1, topic.is_declaration, not topic.comes_first, -group.findings, topic.kind, topic.names
