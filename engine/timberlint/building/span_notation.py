"""Reads and writes a member's spans, as in ``16 ft, 14 ft`` or ``2 @ 16 ft``."""

import re
from collections.abc import Sequence
from itertools import pairwise

from timberlint.building.facts import as_text, is_blank
from timberlint.names import quoted
from timberlint.trade_words import trade_words

MOST_SPANS = 20
# A comma between two digits is left in its entry, where it may mark thousands or decimals.
_COMMA = re.compile(r"(?<!\d),|,(?!\d)")
_REPEATED = re.compile(r"\(?([1-9]\d{0,8})\)? ?(?:spans? )?(?:@|at |of ) ?(.+)", re.IGNORECASE)
_FEET = r"(?:['′’]|ft\.?|feet|foot)"
_WHOLE_FEET = re.compile(rf"\d+ ?{_FEET}", re.IGNORECASE)
_ODD_INCHES = re.compile(r'(?:1[01]|\d)(?![\d,])[\d./ ¼-¾⅐-⅞-]*(?:["″”]|in\w*\.?)?', re.IGNORECASE)
_THOUSANDS = re.compile(r"[1-9]\d{0,2},\d{3}(?![\d,])")
_METRIC_DECIMAL = re.compile(r"\d+,\d+ ?[cm]?m", re.IGNORECASE)


def span_entries(value: object) -> list[str]:
    """Return the entries of a list or a text. Semicolons or line breaks part a text, or else commas do."""
    if isinstance(value, list):
        _refuse_if_many(len(value))
        return ["" if is_blank(each) else as_text(each) for each in value]
    text = as_text(value)
    return [
        each.strip()
        for each in (re.split(r";\s*|\n", text) if re.search("[;\n]", text) else _COMMA.split(text))
    ]


def count_and_length(entry: str) -> tuple[int, str]:
    """Return how many spans an entry stands for, and the length of each."""
    repeated = _REPEATED.fullmatch(entry)
    return (int(repeated[1]), repeated[2]) if repeated else (1, entry)


def each_span(value: object) -> list[str]:
    """Return the length of each span as it is written, or raise ValueError if that is in doubt."""
    entries = span_entries(value)
    if any(not each or each in trade_words().blank for each in entries):
        raise ValueError(
            "The list has a blank entry. Give each span, or write TBD for one that is not known."
        )
    counted = list(map(count_and_length, entries))
    _refuse_if_many(sum(count for count, _ in counted))
    for (_, first), (_, second) in pairwise(counted):
        if _WHOLE_FEET.fullmatch(first) and _ODD_INCHES.fullmatch(second) and not second[-1].isdecimal():
            both = quoted(f"{first}, {second}")
            raise ValueError(f"{both} would be two spans. If it is one, write {first} {second}.")
    for _, length in counted:
        if re.match(r"\d+ ?/ ?\d", length):
            raise ValueError(
                f"{quoted(length)} would be a fraction. Put commas between spans, as in 16 ft, 14 ft."
            )
        is_decimal = entries[1:] and _METRIC_DECIMAL.fullmatch(length)
        if re.search(r"\d,\d", length) and not (_THOUSANDS.match(length) or is_decimal):
            raise ValueError(
                f"{quoted(length)} may be one span or several. "
                "Put a space after a comma that parts spans, and write decimals with a point."
            )
    return [length for count, length in counted for _ in range(count)]


def spans_as_text(entries: Sequence[str]) -> str:
    """Return a text that is read as the same entries, or raise ValueError."""
    for text in (", ".join(entries), "; ".join(entries)):
        if span_entries(text) == list(entries) and text:
            return text
    raise ValueError("A span in the list would not be read back the same.")


def _refuse_if_many(spans: int) -> None:
    if spans > MOST_SPANS:
        raise ValueError(f"A member may have {MOST_SPANS} spans.")
