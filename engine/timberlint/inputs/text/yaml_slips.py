"""Says why text is not YAML. It goes by the text, as PyYAML's two loaders word their faults differently."""

import re
from typing import NamedTuple

from timberlint.inputs.text.backslashes import BACKSLASH_ADVICE
from timberlint.inputs.text.document import DEEPEST, TOO_DEEP
from timberlint.inputs.text.yaml_advice import (
    DASH_ADVICE,
    JOINED_BRACKET,
    JOINED_BRACKET_ADVICE,
    NO_SPACE,
    UNCLOSED_QUOTE,
    hash_advice,
    in_quotes,
    sign_advice,
    space_advice,
)
from timberlint.names import quoted

_QUOTED = re.compile(r""""(?:[^"\\]|\\.)*+"|'(?:[^']|'')*+'""", re.DOTALL)
_ESCAPE = re.compile(r'\\(?:[0abtnvfre "/\\N_LP\t\n]|x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|U000[0-9a-fA-F]{5})')
_PLAIN = re.compile(r"(?:[^\s:]|:(?=\S)|[ \t]++(?=[^\s#]))+")
_PLAIN_IN_BRACKETS = re.compile(r"(?:[^\s:,\[\]{}]|:(?=[^\s,\[\]{}])|[ \t]++(?=[^\s#]))+")
_PROPERTY = re.compile(
    r"&[\w-]+(?=\s)|!!str(?=\s)|\*[\w-]+(?=[ \t]*(?:$|[#,\]}]))|[|>][-+\d]*[ \t]*(?:#.*)?$", re.M
)
_AFTER_VALUE = re.compile(r"[ \t]*(?:$|:)|[ \t]+#", re.MULTILINE)
_AFTER_ENTRY = re.compile(r"\s*(?:\Z|[:,\]}#])")
_NEXT_FIELD = re.compile(r"[\w\"']+: ")
_FIELD = re.compile(r"[^:#]*:(?:\s|$)")
_CLOSERS = {"{": "}", "[": "]"}


class Slip(NamedTuple):
    at: int
    """Where in the text the value or line starts."""
    cause: str
    closers: str | None = None
    """For a slip in a value: the brackets that are yet to be closed."""


def yaml_slip(text: str, start: int, at: int) -> Slip:
    """Return the place and cause of the slip that stopped the parser.

    ``start`` begins a line up to which all was well, and ``at`` begins the line where reading failed.
    """
    return _Scan(text, start, _line_end(text, at)).slip() or _in_layout(text, start, at)


def _line_end(text: str, at: int) -> int:
    return end if (end := text.find("\n", at)) >= 0 else len(text)


class _Scan:
    """Goes through the values of some lines as their writer meant them."""

    def __init__(self, text: str, start: int, end: int) -> None:
        self._text, self._at, self._end = text, start, end
        self._brackets: list[int] = []
        self._value: int | None = None
        """Where the value of the current field starts, once its colon has been passed."""
        self._wants_value = False

    def slip(self) -> Slip | None:
        while self._at < self._end:
            if slip := self._step():
                return slip
            if len(self._brackets) > DEEPEST:
                return Slip(self._at, TOO_DEEP)
        return self._unclosed() if self._brackets and not self._closes_later() else None

    def _step(self) -> Slip | None:
        character = self._text[self._at]
        if character == "\n" and not self._brackets:
            self._value, self._wants_value = None, False
        if character.isspace():
            self._at += 1
            return None
        if character == "#":
            return self._comment()
        if self._wants_value:
            self._value, self._wants_value = self._at, False
        if character in "[{]}" or (character == "," and self._brackets):
            return self._bracket(character)
        if character in "\"'":
            return self._quoted()
        if character == ":":
            return self._colon()
        if known := _PROPERTY.match(self._text, self._at):
            self._at = self._end if character in "|>" else known.end()
            return None
        is_dash = character == "-" and not self._text[self._at + 1 : self._at + 2].strip()
        if is_dash and self._brackets and self._starts_line(self._at):
            return self._unclosed()
        if character in "@%`*&!|>," or (is_dash and self._value == self._at):
            return self._in_value(self._at, sign_advice(self._meant(self._at)))
        plain = (_PLAIN_IN_BRACKETS if self._brackets else _PLAIN).match(self._text, self._at)
        if plain and not self._brackets and self._value is None and JOINED_BRACKET.match(plain[0]):
            return Slip(self._at, JOINED_BRACKET_ADVICE)
        self._at = plain.end() if plain and not is_dash else self._at + 1
        return None

    def _comment(self) -> Slip | None:
        start, self._at = self._at, _line_end(self._text, self._at)
        comment = self._text[start : self._at].rstrip()
        closes = sum(map(comment.count, "]}")) > sum(map(comment.count, "[{"))
        if not self._brackets or not (closes or re.match(r"#(?!\s).*,$|#,", comment)):
            return None
        # A comma in the text, as in an address, has ended the value as YAML sees it.
        marks = "[,:" if self._text[self._brackets[-1]] == "[" else "{:"
        start = max(self._text.rfind(mark, 0, start) for mark in marks) + 1
        return self._in_value(start, hash_advice(self._meant(start)))

    def _bracket(self, character: str) -> Slip | None:
        start, self._at = self._at, self._at + 1
        if character in _CLOSERS and self._brackets and self._value not in (None, start):
            if self._starts_line(start):
                return self._unclosed()
            return Slip(start, f"Put quotes around text that has a {character}, or a comma before it.")
        self._value = None
        if character in _CLOSERS:
            self._brackets.append(start)
        elif character != "," and not self._brackets:
            return Slip(
                start, f"This {character} closes nothing. Delete it, or add the bracket that it closes."
            )
        elif character != ",":
            if _CLOSERS[self._text[self._brackets[-1]]] != character:
                return self._unclosed()
            return self._after_bracket(self._brackets.pop())
        return None

    def _after_bracket(self, opening: int) -> Slip | None:
        if (_AFTER_ENTRY if self._brackets else _AFTER_VALUE).match(self._text, self._at):
            return None
        rest = self._text[self._at : _line_end(self._text, self._at)].strip()
        if self._brackets and (rest[:1] in "[{" or _NEXT_FIELD.match(rest)):
            return self._missing_comma()
        if rest[0] == ",":
            return Slip(
                self._at, "Delete the comma after the bracket. Each entry starts with a dash instead."
            )
        return None if rest[0] in "]}" else self._in_value(opening, sign_advice(self._meant(opening)))

    def _quoted(self) -> Slip | None:
        start = self._at
        match = _QUOTED.match(self._text, start)
        written = match[0] if match else self._text[start:]
        first_line = written.partition("\n")[0]
        if written[0] == '"' and "\\" in _ESCAPE.sub("", first_line + "\n"):
            return self._in_value(start, BACKSLASH_ADVICE)
        if re.match(r'"[A-Za-z]:\\.*(?<!\\)\\"', first_line) and (not match or written != first_line):
            return self._in_value(start, BACKSLASH_ADVICE)
        if match and (_AFTER_ENTRY if self._brackets else _AFTER_VALUE).match(self._text, match.end()):
            self._at = match.end()
            return None
        if not match or written != first_line:
            return self._in_value(start, UNCLOSED_QUOTE)
        self._at = match.end()
        if self._brackets and _NEXT_FIELD.match(self._text[self._at : self._at + 200].lstrip()):
            return self._missing_comma()
        if written[-2].isnumeric():
            cause = "A foot or inch mark ends the quotes too early. Leave the outer quotes off, as in 8'-6\"."
        else:
            cause = "More follows the closing quote. Put all of the text in the other kind of quotes."
        return self._in_value(start, cause)

    def _colon(self) -> Slip | None:
        colon, self._at = self._at, self._at + 1
        if self._value is None:
            self._wants_value = True
            return None
        if self._brackets and "\n" in self._text[self._value : colon]:
            self._at = self._value
            return self._missing_comma()
        advice = f"A colon in text starts another field. Write {in_quotes(self._meant(self._value))}"
        otherwise = "a comma between the fields" if self._brackets else "each field on its own line"
        return self._in_value(self._value, f"{advice} with its quotes, or put {otherwise}.")

    def _missing_comma(self) -> Slip:
        if not self._closes_later():
            return self._unclosed()
        return Slip(self._at, "A comma is missing. Inside brackets, put one after each value but the last.")

    def _closes_later(self) -> bool:
        depth = len(self._brackets)
        for bracket in re.compile(r"[\[\]{}]").finditer(self._text, self._at):
            depth += 1 if bracket[0] in _CLOSERS else -1
            if depth == 0:
                return True
        return False

    def _unclosed(self) -> Slip:
        bracket = self._text[self._brackets[-1]]
        cure = f"Add its {_CLOSERS[bracket]}, or put quotes around text that starts with it."
        return Slip(self._brackets[-1], f"The {bracket} is not closed. {cure}")

    def _starts_line(self, at: int) -> bool:
        return not self._text[self._text.rfind("\n", 0, at) + 1 : at].strip()

    def _meant(self, start: int) -> str:
        rest = self._text[start : _line_end(self._text, start)][:200]
        end = r",\s*[\w-]+:\s|,\s*#|,?\s*$|[\]}](?! \w)" if self._brackets else r"\s#\s"
        return re.split(end, rest, maxsplit=1)[0].strip()

    def _in_value(self, start: int, cause: str) -> Slip:
        return Slip(start, cause, "".join(_CLOSERS[self._text[each]] for each in reversed(self._brackets)))


def _in_layout(text: str, start: int, at: int) -> Slip:
    """Return the slip in how the lines are set out, for text whose values are all sound."""
    previous = ""
    for match in re.compile(r"^[ \t]*[^\s#].*", re.MULTILINE).finditer(text, start, _line_end(text, at)):
        line, body = match[0], match[0].lstrip(" -")
        if "\t" in line[: len(line) - len(line.lstrip(" \t-"))]:
            return Slip(match.start(), "Indent with spaces, not tabs.")
        if re.match(r" *-[A-Za-z{]", line):
            return Slip(match.start(), DASH_ADVICE)
        if body.startswith(("//", ";")):
            return Slip(match.start(), "Start a comment with #.")
        is_wrapped = _indent(line) > len(previous) - len(previous.lstrip(" -")) and not previous.endswith(":")
        if not _FIELD.match(line) and not (previous and is_wrapped):
            if field := NO_SPACE.match(body):
                return Slip(match.start(), space_advice(field))
            if body[:1].isalnum() and not line.lstrip().startswith("-"):
                cure = "Write a field as in 'height: 9 ft', and start a comment with #."
                return Slip(match.start(), f"{quoted(body)} has no colon. {cure}")
        previous = line.partition(" #")[0].rstrip()
    return Slip(at, _misplaced(text[at : _line_end(text, at)], text[:at].split("\n")))


def _misplaced(line: str, above: list[str]) -> str:
    if "\t" in line:
        return "Use spaces, not tabs."
    lines = (each for each in reversed(above) if each.strip() and not each.lstrip().startswith("#"))
    level = next((each for each in lines if _indent(each) <= _indent(line)), "")
    if _indent(level) == _indent(line) and _has_dash(level) and not _has_dash(line):
        return "Start each entry of a list with a dash, and line its other fields up under its first."
    if _indent(level) == _indent(line) and _has_dash(line) and level and not _has_dash(level):
        return "This line has a dash, but the one that it lines up with has none. Start each entry with one."
    return (
        f"The indentation is uneven: this line starts in column {_indent(line) + 1}. "
        "Here and above, line up the fields of one thing under each other, and the dashes of one list."
    )


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip(" "))


def _has_dash(line: str) -> bool:
    return line.lstrip().startswith("-")
