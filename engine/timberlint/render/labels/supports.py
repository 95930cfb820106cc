"""Names a beam's supports and spans for a reader who does not have the letters of the calculations."""

import re

from timberlint.render.labels.elements import element_name
from timberlint.report import Report

_SEAT = re.compile(r"\((?P<member>[^()]+) at (?P<support>[A-Z])\)")
_SPAN = re.compile(r"\(span (?P<support>[A-Z])[A-Z]\)")
_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth")


def with_supports_named(text: str, report: Report) -> str:
    """Return a message with "(ridge at B)" as "(the ridge, second support)", and a span likewise."""

    def seat(found: re.Match[str]) -> str:
        if not any(each.id == found["member"] for each in report.elements):
            return found[0]
        return f"({element_name(found['member'], report)}, {_counted(found['support'], 'support')})"

    return _SPAN.sub(lambda found: f"({_counted(found['support'], 'span')})", _SEAT.sub(seat, text))


def _counted(letter: str, noun: str) -> str:
    place = ord(letter) - ord("A")
    return f"{_ORDINALS[place]} {noun}" if place < len(_ORDINALS) else f"{noun} {place + 1}"
