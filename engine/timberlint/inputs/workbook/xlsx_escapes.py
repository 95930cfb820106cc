"""Escapes and restores the characters that a workbook's XML cannot hold: ST_Xstring, in ECMA-376 Part 1."""

import re

# Excel saves a Windows line end as an escape and a line feed, which are read as one line break.
_ESCAPE = re.compile("_x000[Dd]_(?=\n)|_x([0-9A-Fa-f]{4})_")
# XML would turn a carriage return into a line feed. An underscore is escaped where it might start an escape.
_NEEDS_ESCAPE = re.compile("[\0-\x08\x0b-\x1f\ufffe\uffff]|(?<=\r)\n|_(?=x[0-9A-Fa-f]{4})")


def escaped(text: str) -> str:
    return _NEEDS_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)


def unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(_character, text)
    # Each escape is a UTF-16 unit, so two may make one character.
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _character(escape: re.Match[str]) -> str:
    return chr(int(escape[1], 16)) if escape[1] else ""
