"""Spaces that word processors and web pages leave in pasted text."""

import re
import unicodedata

_UNUSUAL = re.compile("[\u00a0\u2000-\u200a\u202f]")
_INVISIBLE = re.compile("[\u200b\u2060\ufeff]")


def plain_spaces(text: str) -> str:
    """What looks the same must mean the same: a non-breaking space, or either form of an accent."""
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", _UNUSUAL.sub(" ", text)))
