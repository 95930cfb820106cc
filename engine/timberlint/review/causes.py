"""Groups a report's open findings and questions by their cause.

A cause's key has no position and no figure in it, so it outlasts a reordering and a resubmittal.
"""

import re
from collections.abc import Iterable, Iterator
from typing import TypeVar, get_args

from timberlint.building.model import TYPICAL
from timberlint.layout import SETTLING
from timberlint.report import CONSISTENCY_SECTION, Finding, Question, Report
from timberlint.review.comments import Comment, Kind
from timberlint.review.inquiries import inquiries
from timberlint.review.opposed import joined

K = TypeVar("K")
T = TypeVar("T")
_IN_LOG = re.compile(r"logs\[(.+?)\]\.(\w+)")
_POSITION = re.compile(r"\[.*?\]")


def causes(report: Report) -> list[Comment]:
    """Return a comment for each cause, declared facts among them, in the order of their kinds."""
    found = [*_failures(report), *_questions(report), *_others(report)]
    return sorted(found, key=lambda each: get_args(Kind).index(each.kind))


def rule_name(rule: str) -> str:
    """Return a rule's section and name, which another edition of its standard shares."""
    return rule.partition("/")[2]


def _grouped(pairs: Iterable[tuple[K, T]]) -> dict[K, tuple[T, ...]]:
    groups: dict[K, list[T]] = {}
    for key, item in pairs:
        groups.setdefault(key, []).append(item)
    return {key: tuple(items) for key, items in groups.items()}


def _failures(report: Report) -> Iterator[Comment]:
    failures = [each for each in report.findings if each.status in ("fail", "waived")]
    logs = [each.id for each in report.elements if each.kind == "logs"] if failures else []
    members = _first_of_alike_members(failures)
    whole_members = {(each.element, each.location.path) for each in failures if _is_of_member(each)}

    def cause(finding: Finding) -> str:
        if _is_of_member(finding) or (finding.element, finding.location.path) in whole_members:
            return f"member/{members[finding.element]}"
        if in_log := _IN_LOG.match(finding.location.path):
            log, field = in_log.groups()
            return f"log/{logs[int(log)] if log.isdecimal() and int(log) < len(logs) else log}/{field}"
        return rule_name(finding.rule)

    merged = _merged([{cause(each) for each in findings} for findings in joined(report)])
    for key, group in _grouped((merged.get(cause(each), cause(each)), each) for each in failures).items():
        failing = tuple(each for each in group if each.status == "fail")
        waived = tuple(each for each in group if each.status == "waived")
        yield Comment(f"failure/{key}", "failure" if failing else "alternate", failing, waived)


def _merged(sets: Iterable[set[str]]) -> dict[str, str]:
    """Return, for each key of these sets, the least key that it is joined to, directly or not."""
    fellows: dict[str, set[str]] = {}
    for keys in sets:
        union = keys.union(*(fellows.get(key, ()) for key in keys))
        fellows |= dict.fromkeys(union, union)
    return {key: min(union) for key, union in fellows.items()}


def _is_of_member(finding: Finding) -> bool:
    """Return whether it is a check of a whole member, as the member schedule lists them."""
    return finding.schedule not in (None, SETTLING) and finding.member is None


def _first_of_alike_members(failures: Iterable[Finding]) -> dict[str, str]:
    """Return, for each failing member, the least id among those that fail in just the same way."""
    by_member = _grouped((each.element, each) for each in failures if _is_of_member(each))
    alike = _grouped(
        (frozenset((each.rule, each.provided, each.limit, each.unmet) for each in group), member)
        for member, group in by_member.items()
    )
    return {member: min(members) for members in alike.values() for member in members}


def _questions(report: Report) -> Iterator[Comment]:
    asked = _grouped((each.location.path, each) for each in report.questions if not each.is_doubt)
    by_field = _grouped(
        (_POSITION.sub("", each.fields[0]).removeprefix(f"{TYPICAL}."), each) for each in inquiries(report)
    )
    for field, group in by_field.items():
        for number, inquiry in enumerate(sorted(group, key=lambda each: min(each.elements)), 1):
            yield Comment(
                f"missing/{field}" + f"/{number}" * (number > 1),
                "declaration" if inquiry.is_declaration else "question",
                inquiry=inquiry,
                questions=tuple(each for path in dict.fromkeys(inquiry.fields) for each in asked[path]),
            )


def _others(report: Report) -> Iterator[Comment]:
    doubts = _grouped((each.location.path, each) for each in report.questions if each.is_doubt)
    kinds = ((_kind(each, doubts), each) for each in report.findings)
    groups = _grouped(((kind, rule_name(each.rule)), each) for kind, each in kinds if kind)
    for (kind, rule), group in groups.items():
        paths = dict.fromkeys(each.missing[0] for each in group if kind == "doubt")
        questions = tuple(each for path in paths for each in doubts[path])
        yield Comment(f"{kind}/{rule}", kind, group, questions=questions)


def _kind(finding: Finding, doubts: dict[str, tuple[Question, ...]]) -> Kind | None:
    if finding.status == "needs_info":
        if not finding.missing:
            return "undecided"
        return "doubt" if finding.section == CONSISTENCY_SECTION and finding.missing[0] in doubts else None
    if finding.status == "review":
        return "verify"
    return "declared" if finding.status in ("pass", "exempt") and finding.basis == "declared" else None
