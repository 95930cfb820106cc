"""Tells a comment from a # that belongs to a value, as in Lot #12 or 350 #/ft.

YAML takes both for comments. A real comment must never be refused, so only these shapes count as text.
"""

import re

from timberlint.names import fold

PROSE = frozenset(
    {"address", "analysis", "approver", "by", "designer", "document", "location", "name", "notes", "permit"}
    | {"project", "reason", "sheet", "unresolved"}
)
"""Fields that hold any words, so that no later check would miss a part of them."""
_LABELS = PROSE | {"grade", "id", "size"}
_UNIT = (
    r"""(?:['"′″’”%°]|(?:ft|feet|foot|in|inch|inches|[cm]?m|lbs?|p[lsc]f|psi|k|kips?|kN|hrs?|hours?|deg)\b)"""
)
_FIGURE = re.compile(rf"[\d.][\d.,/ ¼-¾⅐-⅞-]*{_UNIT}|[RU]-?[\d.]+$|\d*\.\d+$|\d{{4}}-\d\d-\d\d$")
_AMOUNT = re.compile(r"[\d.,]*\d")
# 2, 2024-0147 or TP-114, but not 1st or the section 302.2.3.
_CODE = r"(?!\d+(?:st|nd|rd|th)\b|\d+\.\d+\.\d)(?:[A-Z][A-Z./-]*)?\d[\w./-]*"
_NUMBERED = re.compile(
    r"(?i)\b(?:apt|apartment|box|building|bldg|cabin|cert|certificate|detail|door|drawing|dwg|file|grade|job"
    r"|licen[cs]e|lot|parcel|pe|permit|plan|project|report|sheet|site|ste|suite|unit|window)\.?$"
)
_LOAD = re.compile("(?:load|dead|live|snow|shear)$")
_PER_LENGTH = r"\s*(?:ft|foot|lf|lin|sf|sq|cf|cu|in)"
_SETTLED = re.compile(r"(?i)yes|no|true|false|none|null|~|[RU]?-?[\d.,/]+|.*(?:[_<=>*]| [/+] ).*", re.DOTALL)
# Words after two spaces, a # and a space are always a comment.
_COMMENT = re.compile(r"(?![ \t]{2,}# +[^\s#])([ \t]*)(#.*)")


def text_lost(key: str, value: str, after: str) -> str | None:
    """Return the value as it was meant if a # after it is part of it, or None if that starts a comment."""
    if not (match := _COMMENT.match(after)):
        return None
    spaces, tail = match[1], re.split(r"\s#\s", match[2], maxsplit=1)[0].rstrip()
    key = fold(key[:100])
    if not value:
        is_lost = _is_number(key, tail) or (
            len(spaces) <= 1 and bool(re.fullmatch(rf"# {_CODE}", tail)) and key in _LABELS
        )
    elif _AMOUNT.fullmatch(value) and _is_pounds(key, value, tail):
        is_lost = True
    elif spaces == "  " and key in PROSE:
        is_lost = bool(_NUMBERED.search(value)) and _is_number(key, tail)
    else:
        is_lost = spaces == " " and _continues(key, value, tail)
    return f"{value}{spaces}{tail}".strip() if is_lost else None


def _is_number(key: str, tail: str) -> bool:
    """Return whether the # stands for "number", as in ``#12``.

    Before a figure it may instead put a value aside, as in ``height: #9 ft``.
    """
    return bool(re.match(rf"#{_CODE}", tail)) and (key in _LABELS or not _FIGURE.match(tail, 1))


def _is_pounds(key: str, value: str, tail: str) -> bool:
    if re.match(rf"# ?/{_PER_LENGTH}", tail, re.IGNORECASE):
        return True
    if _LOAD.search(key):
        return bool(value.strip("0.,") and re.match(rf"#(?:'?s)?$|# ?per{_PER_LENGTH}", tail))
    return tail == "#" and key not in _LABELS and bool(re.match(r"[\d,]{3}", value))


def _continues(key: str, value: str, tail: str) -> bool:
    if _NUMBERED.search(value) and re.match(rf"# ?(?:{_CODE}|[A-Z])(?:$|,| [A-Z])", tail):
        return True
    if key == "address" and re.match(rf"# ?(?:{_CODE}|[A-Z])(?:$|,)", tail):
        return True
    if not _is_number(key, tail):
        return False
    if key in _LABELS:
        return key in PROSE or not _SETTLED.fullmatch(value)
    is_remark_on_a_word = re.fullmatch(r"[a-z][a-z\d-]*", value) and re.match(r"\S+ [a-z]", tail)
    return not (is_remark_on_a_word or _FIGURE.match(value) or _SETTLED.fullmatch(value))
