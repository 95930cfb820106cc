"""Spaces that word processors and web pages leave in pasted text."""

import re

_UNUSUAL = re.compile("[\u00a0\u2000-\u200a\u202f]")
_INVISIBLE = re.compile("[\u200b\u2060\ufeff]")


def plain_spaces(text: str) -> str:
    """A non-breaking space looks like any other, so it must mean the same."""
    return text if text.isascii() else _INVISIBLE.sub("", _UNUSUAL.sub(" ", text))
