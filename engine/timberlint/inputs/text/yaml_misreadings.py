"""Finds values that are valid YAML, but that YAML reads otherwise than they were meant."""

import re
from functools import cached_property
from typing import Any

import yaml

from timberlint.inputs.text.backslashes import BACKSLASH_ADVICE, is_windows_path
from timberlint.inputs.text.document import Builder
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
from timberlint.inputs.text.yaml_comments import PROSE, text_lost
from timberlint.names import fold, quoted
from timberlint.problems import Problem

LINE_BREAK = re.compile("[\n\x85\u2028\u2029]")
_COLON = re.compile(r"[ \t]*:")
_NEW_FIELD = re.compile(r"( *)(- +\{?)?[\w-]+:(?:\s|$)")
_THOUSANDS = re.compile(r"(?:,\d{3}){1,4}(?:\.\d+)?(?: +[A-Za-z]|#)[^,\]]*")
_BEFORE_THOUSANDS = re.compile(r"(?:.*(?: at |@) ?-?)?[1-9]\d{0,2}")
_LOST_ENTRY = re.compile(r", *(#\d[\w-]*) *,")
# A program that wraps long text fills the line first.
_SHORT_LINE = 60
_LONGEST_LOOK = 500


class Misreadings:
    """Looks at each scalar before the builder gets it, and tells the builder what is wrong with it."""

    def __init__(self, text: str, builder: Builder) -> None:
        self._text, self._builder = text, builder
        self._key: Any = None
        self._previous: Any = None
        self._unused_anchors: dict[str, Problem] = {}

    @cached_property
    def _lines(self) -> list[str]:
        return [*LINE_BREAK.split(self._text), ""]

    def rest_of_line(self, mark: Any) -> str:
        return str(self._lines[mark.line][mark.column : mark.column + _LONGEST_LOOK])

    def key(self, event: Any) -> None:
        self._key = event
        if event.value.isidentifier() or event.style:
            return
        if event.value[:1] == "-" and event.value[1:2].isalpha():
            raise self._builder.stop(event.start_mark.line + 1, DASH_ADVICE)
        if JOINED_BRACKET.match(event.value):
            raise self._builder.stop(event.start_mark.line + 1, JOINED_BRACKET_ADVICE)

    def value(self, event: Any, in_brackets: bool) -> str | None:
        """Check a value, and return the text that was meant where YAML has read less, or else None.

        Using that text spares the field a second complaint.
        """
        key = None if self._builder.in_list else self._key
        previous, self._previous = self._previous, (key, event)
        if event.style:
            self._check_quoted(event, key, in_brackets)
            return None
        if event.anchor and (not event.value or (key and fold(key.value) in PROSE)):
            advice = sign_advice(f"&{event.anchor} {event.value}".strip())
            self._unused_anchors[event.anchor] = self._builder.problem(event.start_mark.line + 1, advice)
        if key and not event.value:
            return self._check_blank(key, previous if in_brackets else None, in_brackets)
        if key and event.value in ("~", "null", "Null", "NULL") and fold(key.value) == "id":
            cure = f"Give an id, or write {in_quotes(event.value)} with its quotes."
            return self._meant(event, event.value, f"YAML reads {event.value} as nothing. {cure}")
        if not in_brackets and (":" in event.value or event.start_mark.line != event.end_mark.line):
            self._check_lines(event, key)
        line = self._lines[event.end_mark.line]
        has_hash = line.find("#", event.end_mark.column, event.end_mark.column + _LONGEST_LOOK) >= 0
        if in_brackets and not key and (has_hash or event.value[-1:].isdecimal()):
            self._check_entry(event, line)
        if not has_hash:
            return None
        return self._check_comment(event, key, event.value, self.rest_of_line(event.end_mark))

    def alias(self, anchor: str) -> None:
        self._unused_anchors.pop(anchor, None)

    def finish(self) -> None:
        for problem in self._unused_anchors.values():
            self._builder.note(problem)

    def _complain(self, event: Any, message: str) -> None:
        self._builder.note(self._builder.problem(event.start_mark.line + 1, message))

    def _meant(self, event: Any, text: str, message: str) -> str:
        self._complain(event, message)
        return text

    def _check_comment(self, event: Any, key: Any, value: str, after: str) -> str | None:
        meant = text_lost(key.value if key else "", value, after)
        return meant and self._meant(event, meant, hash_advice(meant))

    def _check_blank(self, key: Any, previous: Any, in_brackets: bool) -> str | None:
        after = self.rest_of_line(key.end_mark)
        if colon := _COLON.match(after):
            return self._check_comment(key, key, "", after[colon.end() :])
        if not in_brackets or key.style:
            return None
        if field := NO_SPACE.fullmatch(key.value):
            self._builder.rekey(field[1])
            return self._meant(key, field[2], space_advice(field))
        field_key, value = previous or (None, None)
        if field_key and value and value.value and value.end_mark.line == key.start_mark.line:
            between = self._lines[key.start_mark.line][value.end_mark.column : key.start_mark.column]
            is_text = fold(field_key.value) in PROSE or not re.fullmatch("[a-z_]+", key.value)
            if between.strip() == "," and is_text:
                whole = value.value + between + key.value
                self._previous = (
                    field_key,
                    yaml.ScalarEvent(None, None, (True, False), whole, None, key.end_mark),
                )
                self._builder.rekey(field_key.value, again=True)
                return self._meant(key, whole, _comma_advice(whole, "{ }"))
        return None

    def _check_entry(self, event: Any, line: str) -> None:
        if _BEFORE_THOUSANDS.fullmatch(event.value) and (
            rest := _THOUSANDS.match(line, event.end_mark.column)
        ):
            self._complain(event, _comma_advice(event.value + rest[0], "[ ]"))
        elif lost := _LOST_ENTRY.match(line, event.end_mark.column):
            self._complain(event, hash_advice(lost[1]))

    def _check_lines(self, event: Any, key: Any) -> None:
        """Refuse a line that is meant as a field or an entry, but that YAML takes for text."""
        first = event.start_mark.line
        field = NO_SPACE.match(self.rest_of_line(event.start_mark))
        if field and (key.start_mark.line < first if key else fold(field[1]) == "id"):
            raise self._builder.stop(first + 1, space_advice(field))
        for number in range(first + 1, event.end_mark.line + 1):
            line = self._lines[number].strip()
            if not 0 < len(self._lines[number - 1]) + len(line.partition(" ")[0]) <= _SHORT_LINE:
                continue
            if field := NO_SPACE.match(line):
                raise self._builder.stop(number + 1, space_advice(field))
            if line.startswith("- ") and not key:
                message = (
                    "The indentation is uneven, so this entry would join the one above. Line up their dashes."
                )
                raise self._builder.stop(number + 1, message)

    def _check_quoted(self, event: Any, key: Any, in_brackets: bool) -> None:
        start, end = event.start_mark, event.end_mark
        if event.style in "|>":
            if not event.value.strip() and (figure := re.match(r"[|>]\d", self.rest_of_line(start))):
                self._complain(event, sign_advice(figure[0]))
            return
        for line in self._lines[start.line + 1 : end.line + 1] if end.line > start.line else ():
            field = _NEW_FIELD.match(line)
            if field and key and (field[2] if in_brackets else len(field[1]) <= key.start_mark.column):
                is_path = self.rest_of_line(start).rstrip().endswith('\\"') and ":\\" in self.rest_of_line(
                    start
                )
                raise self._builder.stop(start.line + 1, BACKSLASH_ADVICE if is_path else UNCLOSED_QUOTE)
        if event.style == '"' and not event.value.isprintable():
            written = self.rest_of_line(start)[
                : end.column - start.column if start.line == end.line else None
            ]
            if is_windows_path(written.partition('"')[2]):
                self._complain(event, BACKSLASH_ADVICE)


def _comma_advice(value: str, brackets: str) -> str:
    return (
        f"The comma splits {quoted(value)} in two. "
        f"Inside {brackets}, put quotes around a value that has a comma, as in {in_quotes(value)}."
    )
