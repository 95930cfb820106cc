"""Writes down what a comment is about, and tells what a later submittal has made of that."""

import hashlib
from collections.abc import Iterable, Iterator

from timberlint.building.base import BUILDING_ID
from timberlint.building.model import HOUSE, INCLUDE
from timberlint.inputs.review_file import Ending, Point
from timberlint.report import CONSISTENCY_SECTION, TOOL, Finding, Report
from timberlint.review.causes import rule_name
from timberlint.review.comments import Comment
from timberlint.review.comparing import field_of
from timberlint.review.design import Designs, as_text
from timberlint.review.waivers import as_it_stands, identity

Name = tuple[str, str, str | None]
_LEAST_RESOLVED_FIRST: tuple[Ending, ...] = ("undecided", "no_longer_checked", "removed", "resolved")


def name_of(point: Point) -> Name:
    """Return what a point is about, whatever its figures."""
    return rule_name(point.rule) if point.rule else point.field, point.element, point.member


def figures_of(points: Iterable[Point]) -> set[tuple[object, ...]]:
    """Return what the wording of a comment about these points may quote."""
    return {
        # A figure that is known only as a range, or only in words, follows from the design.
        (
            name_of(it),
            it.provided,
            it.limit,
            it.facts or (None in (it.provided, it.limit) and frozenset(it.design)),
        )
        for it in points
        if not it.is_former
    }


def designs_of(points: Iterable[Point]) -> set[tuple[object, ...]]:
    return {(name_of(it), frozenset(it.design)) for it in points if not it.is_former}


def checks_of(points: Iterable[Point]) -> set[str]:
    """Return what these points are about, and the checks that wait on them."""
    return {each for it in points for each in (_check(name_of(it)), *it.waiting)}


def _check(name: Name) -> str:
    return " ".join(filter(None, name))


def design_hash(report: Report) -> str:
    """Return a hash of a building's facts. It is the same in any order, and from any form of file."""
    facts = (
        f"{element.id}: {fact.field} = {as_text(fact)}"
        for element in report.elements
        for fact in element.facts
        if fact.field.partition(".")[0] not in (INCLUDE, "project")
    )
    return hashlib.sha256("\n".join(sorted(facts)).encode(errors="replace")).hexdigest()


class Submittal:
    """One report, as a review looks things up in it."""

    def __init__(self, report: Report) -> None:
        self._report, self._designs = report, Designs(report.elements)
        self._facts = {each.id: {fact.field: fact for fact in each.facts} for each in report.elements}
        self._lists = {each.kind for each in report.elements}
        self._asked = {(each.element, field_of(each.location.path)) for each in report.questions}
        self._statuses: dict[Name, set[str]] = {}
        self._waiting: dict[str, list[str]] = {}
        self._decided: set[str] = set()
        for each in report.findings:
            name = rule_name(each.rule), each.element, each.member
            self._statuses.setdefault(name, set()).add(each.status)
            check = _check(name)
            if each.status == "needs_info":
                for path in each.missing:
                    self._waiting.setdefault(path, []).append(check)
            elif each.status != "not_applicable":
                self._decided.add(check)

    def points(self, comment: Comment) -> tuple[Point, ...]:
        if comment.inquiry:
            return tuple(
                Point(
                    element=each.element,
                    field=field_of(each.location.path),
                    waiting=tuple(self._waiting.get(each.location.path, ())),
                )
                for each in comment.questions
            )
        return tuple(map(self._point, (*comment.findings, *comment.waived)))

    def _point(self, finding: Finding) -> Point:
        stands = as_it_stands(finding)
        if finding.status in ("fail", "waived"):
            stands |= {**identity(self._report.project), "design": self._designs.of(finding)}
        elif finding.section == CONSISTENCY_SECTION:
            field = field_of(finding.location.path)
            fact = self._facts.get(finding.element, {}).get(field)
            stands |= {"field": field, "facts": fact and as_text(fact)}
        elif finding.status in ("review", "needs_info"):
            stands["design"] = self._designs.of(finding)
        return Point(**stands)

    def ending(self, points: Iterable[Point]) -> Ending:
        """Return how a comment went away. It is resolved only if every one of its points is."""
        return min(map(self._ending, points), key=_LEAST_RESOLVED_FIRST.index)

    def _ending(self, point: Point) -> Ending:
        statuses = self._statuses.get(name_of(point), set()) - {"not_applicable"} if point.rule else set()
        if statuses:
            return "resolved" if statuses <= {"pass", "exempt"} else "undecided"
        if any(each and each not in self._facts for each in (point.element, point.member)):
            return "removed"
        if not point.rule and (point.element, point.field) in self._asked:
            return "undecided"
        # Another fact may have served in place of the one that was asked for, and ruled some checks out.
        if not self._decided.isdisjoint(point.waiting) and self._is_checked(point):
            return "resolved"
        # A question goes away by being answered, and a doubt by being corrected.
        is_answered = point.field and self._is_checked(point) and any(self._stated(point))
        return "resolved" if is_answered else "no_longer_checked"

    def _is_checked(self, point: Point) -> bool:
        standards = {TOOL, *(each.id for each in self._report.standards)}
        return not self._report.selection and (point.rule or TOOL).partition("/")[0] in standards

    def _stated(self, point: Point) -> Iterator[bool]:
        owner = BUILDING_ID if point.field.startswith(f"{HOUSE}.") else point.element
        for name in (*self._facts[owner], *(self._lists if owner == BUILDING_ID else ())):
            yield name == point.field or name.startswith((f"{point.field}.", f"{point.field}["))
