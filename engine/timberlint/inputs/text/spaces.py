"""Cleans up the odd spaces that word processors and web pages leave in pasted text."""

import re
import unicodedata

_UNUSUAL = re.compile("[\u00a0\u2000-\u200a\u202f]")
_INVISIBLE = re.compile("[\u200b\u2060\ufeff]")


def plain_spaces(text: str) -> str:
    """Return the text with unusual spaces made plain, invisible ones dropped, and accents in one form.

    What looks the same must mean the same.
    """
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", _UNUSUAL.sub(" ", text)))
