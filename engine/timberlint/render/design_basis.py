"""Arranges the design basis under its topics, for every format."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from timberlint.building.base import BUILDING_ID
from timberlint.names import listed
from timberlint.render import wording
from timberlint.render.labels.basis import in_words
from timberlint.report import EVIDENCE, NONE_OF, OVERRULED, DesignFact, Report

TITLE = "Design basis"
_MOST_FIGURES = 3


class Topic(NamedTuple):
    title: str
    text: str


def topics(report: Report) -> list[Topic]:
    """Return the design basis as lines, each under its topic's title.

    Figures share a line for each topic. A quotation or an overruled figure has a line of its own.
    """
    grouped: dict[str, list[DesignFact]] = {}
    for fact in report.design_basis:
        grouped.setdefault(fact.topic, []).append(in_words(fact, report))
    return [Topic(title, text) for title, facts in grouped.items() for text in _texts(title, facts)]


def lines(report: Report) -> list[str]:
    return [f"{title}: {text}" for title, text in topics(report)]


def paragraph(report: Report) -> str:
    """Return the design basis as one paragraph, for a format that has room for no more."""
    return " ".join(lines(report))


def _texts(title: str, facts: Sequence[DesignFact]) -> Iterator[str]:
    if title == NONE_OF:
        absent = [each.subject for each in facts]
        yield f"{('; ' if any(',' in each for each in absent) else ', ').join(absent)}."
    elif title == OVERRULED:
        yield from (f"{wording.some(each.elements)}: {each.text}" for each in facts)
    elif title == EVIDENCE:
        yield from (f"{each.subject} {each.text}{_whose(each)}." for each in facts)
    else:
        subjects: dict[str, dict[str, None]] = {}
        for fact in facts:
            subjects.setdefault(fact.subject, {})[fact.text] = None
        yield "; ".join(f"{subject} {_figures(list(texts))}" for subject, texts in subjects.items()) + "."


def _whose(fact: DesignFact) -> str:
    return "" if fact.elements == (BUILDING_ID,) else f" ({wording.some(fact.elements)})"


def _figures(texts: list[str]) -> str:
    """Join one subject's texts into a phrase.

    Many figures become a range, since they come from the least up. Words are all kept.
    """
    figures = [text for text in texts if text[0].isdigit()]
    words = [text for text in texts if not text[0].isdigit()]
    if len({text.partition(" ")[2] for text in figures}) == 1:
        figures[:-1] = [text.partition(" ")[0] for text in figures[:-1]]
    if len(figures) > _MOST_FIGURES:
        figures = [f"{figures[0]} to {figures[-1]}"]
    return listed([*figures, *words], "or")
