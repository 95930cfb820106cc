"""Says why text is not JSON. It goes by the place of the fault, which each Python words differently."""

import re

from timberlint.inputs.text.backslashes import BACKSLASH_ADVICE
from timberlint.names import quoted

_STRING = r'"[^"\\\n]*(?:\\.[^"\\\n]*)*'
_PIECE = re.compile(rf'{_STRING}(?P<closed>")?|[{{}}\[\],:]|[^\s"{{}}\[\],:]+')
_ESCAPE = re.compile(r'\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})')
_NEXT_KEY = re.compile(rf'{_STRING}"\s*:')
_CLOSERS = {"{": "}", "[": "]"}
_WORDS = {"true": "true", "false": "false", "none": "null", "null": "null"}
_INCH_MARK = (
    "A double quote ends the text too early, or a closing quote is missing. "
    'Write an inch mark as \\", as in "8\'-6\\"", or write the unit as in.'
)


def json_slip(text: str, at: int) -> tuple[int, str]:
    """Return the offset of what caused the fault met at ``at``, and the cause with its cure."""
    opened: list[re.Match[str]] = []
    before: list[re.Match[str]] = []
    for piece in _PIECE.finditer(text):
        if piece.end() > at or (piece.end() == at and piece[0][0] == '"' and not piece["closed"]):
            return _at_piece(piece, before, opened)
        if piece[0] in _CLOSERS:
            opened.append(piece)
        elif piece[0] in _CLOSERS.values():
            opened.pop()
        before = [*before[-1:], piece]
    if not opened:
        return at, "It holds a character that cannot be seen. Type the line again."
    bracket = opened[-1]
    return (
        bracket.start(),
        f"The file ends before this {bracket[0]} is closed. Add its {_CLOSERS[bracket[0]]}.",
    )


def _at_piece(
    piece: re.Match[str], before: list[re.Match[str]], opened: list[re.Match[str]]
) -> tuple[int, str]:
    text, at, found = piece.string, piece.start(), piece[0]
    earlier, last = ["", "", *(each[0] for each in before)][-2:]
    rest = text[at : at + 200].partition("\n")[0]
    inside = opened[-1][0] if opened else ""
    if found.startswith(("//", "/*", "#")) and not (last == ":" and found[1:2].isdecimal()):
        return at, "JSON has no comments. Delete this one, or put its words in a notes field."
    if before and not opened:
        return at, "More follows the bracket that ends the file. Delete it, or the bracket that is too early."
    if found in "]}" and last == ",":
        return before[-1].start(), f"The comma before {found} has nothing after it. Delete the comma."
    if found == "," and (closer := re.compile(r",\s*([]}])").match(text, at)) and last not in ":,":
        return at, f"The comma before {closer[1]} has nothing after it. Delete the comma."
    wants_key = inside == "{" and last in ("{", ",")
    if wants_key or last in ("", "[", ",", ":"):
        return at, _bad_start(piece, rest, wants_key)
    is_after_key = inside == "{" and earlier in ("{", ",")
    same_line = "\n" not in text[before[-1].end() : at]
    if last[0] == '"' and same_line and found not in "{[]}:" and not _NEXT_KEY.match(rest):
        if last.endswith('\\""') or '\\",' in last:
            return at, BACKSLASH_ADVICE
        if not (re.match(rf'{_STRING}"', rest) and text[at - 1] == " ") and not (
            is_after_key and found[0] in ",=0123456789"
        ):
            return at, _INCH_MARK
    if is_after_key:
        return before[-1].start(), f"Put a colon between {last[:60]} and its value."
    if found in "]}" or (found == ":" and inside == "["):
        line = text.count("\n", 0, opened[-1].start()) + 1
        return at, f"The {inside} on line {line} is not closed. Put its {_CLOSERS[inside]} before this."
    if same_line and last[0] not in '"]}' and found not in "{[" and not _NEXT_KEY.match(rest):
        return at, _needs_quotes(text[before[-1].start() : at] + rest)
    return before[-1].start(), "A comma is missing. Put one after each value but the last."


def _bad_start(piece: re.Match[str], rest: str, wants_key: bool) -> str:
    found = piece[0]
    if found[0] == '"':
        if "\\" in _ESCAPE.sub("", found) or (not piece["closed"] and ":\\" in found and '\\"' in found):
            return BACKSLASH_ADVICE
        if not piece["closed"]:
            return "The closing quote is missing. Text must end on its own line; write a line break as \\n."
        return "The text holds a tab or a control character. Use a space."
    if found[0] in "“”„‘’":
        return 'Use straight quotes ("), not curly ones.'
    if found[0] == "'":
        return "Use double quotes (\"), not single ones (')."
    if wants_key and found[0].isdecimal():
        return 'A comma splits this figure. Put double quotes around it, as in "1,200 plf".'
    if wants_key and found in "{[]":
        return f"A name in double quotes is expected before this {found}. Close the {{ above it with }}."
    if found in ",:]}":
        return f"Nothing stands before this {found}. Give the value or null, or delete the extra mark."
    if wants_key:
        return f'Put double quotes around the name {quoted(found)}, as in "height": "9 ft".'
    if found.lower() in _WORDS:
        return f"JSON does not know {found}. Write {_WORDS[found.lower()]}" + (
            ' for a fact that is unknown, or "none" where there is none.' if found.lower() == "none" else "."
        )
    return _needs_quotes(rest)


def _needs_quotes(rest: str) -> str:
    value = re.split(r"[,}\]]", rest, maxsplit=1)[0].strip()
    return f"Put double quotes around {quoted(value)}. Only a plain number, true, false or null has none."
