"""Reads YAML with 1.2 booleans, anchors and merges. Tags are refused."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

import yaml

from timberlint.inputs.text.document import MERGE, Builder, Document, LinedDict, LinedList
from timberlint.inputs.text.spaces import plain_spaces
from timberlint.inputs.text.yaml_advice import sign_advice
from timberlint.inputs.text.yaml_misreadings import LINE_BREAK, Misreadings
from timberlint.problems import FieldPath, InputError, format_path

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORDS = {
    **dict.fromkeys(("", "~", "null", "Null", "NULL")),
    **dict.fromkeys(("true", "True", "TRUE"), True),
    **dict.fromkeys(("false", "False", "FALSE"), False),
}
# Long text counts as many values, or aliases could repeat it without bound.
_CHARACTERS_A_VALUE = 50
_NUMBER = re.compile(r"-?[0-9]{1,15}(\.[0-9]{1,15})?")
# A question mark that starts a key, as YAML means it; or any other.
_QUESTION_MARK = re.compile(r"^[ -]*\? +(?=[^\s#])|[{,] *\? +(?=\w+ *:)|(\?)", re.MULTILINE)
_PRIVATE_USE = range(0xE000, 0xF900)
_HERE = "the-value-at-fault"


def read_yaml(text: str, builder: Builder) -> Document:
    text = plain_spaces(text)
    reader = _Reader(text, builder)
    try:
        reader.read()
    except yaml.MarkedYAMLError as error:
        failed_line = error.problem_mark.line if error.problem_mark else reader.sound_line
        raise _explained(text, reader.sound_line, failed_line, builder) from None
    except yaml.YAMLError:
        stray = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, stray.start()) + 1 if stray else None
        message = "This is not valid YAML: it holds a control character. Type the line again."
        raise builder.stop(line, message) from None
    except (ValueError, OverflowError) as error:
        # PyYAML's Python loader raises these for an escape beyond Unicode.
        if isinstance(error, InputError) or "\\U" not in text:
            raise
        raise _explained(text, reader.sound_line, len(text), builder) from None
    return builder.document()


class _Reader:
    def __init__(self, text: str, builder: Builder) -> None:
        self._builder = builder
        self._misreadings = Misreadings(text, builder)
        self._text, self._question_mark = _without_question_marks(text)
        self._anchors: dict[str | None, tuple[Any, int]] = {}
        self._open_anchors: list[str | None] = []
        self._brackets = 0
        self.sound_line = 0
        """The last line, counted from 0, that is known to start outside all brackets and quotes."""

    def read(self) -> None:
        documents = 0
        events: Iterator[Any] = yaml.parse(self._text, Loader=_LOADER)
        for event in events:
            line = event.start_mark.line + 1 if event.start_mark else 1
            if (tag := getattr(event, "tag", None)) not in (None, "tag:yaml.org,2002:str"):
                raise self._builder.stop(
                    line, f"YAML tags are not supported. {self._sign_advice(event, tag)}"
                )
            if isinstance(event, yaml.ScalarEvent):
                self._scalar(event, line)
            elif isinstance(event, yaml.CollectionStartEvent):
                self.sound_line = self.sound_line if self._brackets else line - 1
                self._brackets += bool(event.flow_style)
                self._builder.open(
                    LinedDict() if isinstance(event, yaml.MappingStartEvent) else LinedList(), line
                )
                self._open_anchors.append(event.anchor)
            elif isinstance(event, yaml.CollectionEndEvent):
                self._brackets -= bool(self._brackets)
                self._anchors[self._open_anchors.pop()] = self._builder.close()
            elif isinstance(event, yaml.AliasEvent):
                self._alias(event, line)
            elif isinstance(event, yaml.DocumentStartEvent):
                documents += 1
                if documents > 1:
                    raise self._builder.stop(line, "A second YAML document starts here. Keep one to a file.")
        self._misreadings.finish()

    def _scalar(self, event: Any, line: int) -> None:
        if self._question_mark:
            event.value = event.value.replace(self._question_mark, "?")
        if not self._brackets and (event.value or event.style):
            self.sound_line = event.end_mark.line if event.style in ("|", ">") else line - 1
        if self._builder.wants_key:
            self._misreadings.key(event)
            value = _typed(event, is_key=True)
        else:
            value = self._misreadings.value(event, self._brackets > 0) or _typed(event, is_key=False)
        size = 1 + len(event.value) // _CHARACTERS_A_VALUE
        self._anchors[event.anchor] = (event.value if value is MERGE else value, size)
        self._builder.add(value, line, size)

    def _alias(self, event: Any, line: int) -> None:
        if event.anchor not in self._anchors or self._builder.wants_key:
            alias = f"'*{event.anchor}' must be a value, and come after its '&{event.anchor}'."
            raise self._builder.stop(line, f"{self._sign_advice(event, '*')} As an alias, {alias}")
        self._misreadings.alias(event.anchor)
        value, size = self._anchors[event.anchor]
        self._builder.add(value, line, size)

    def _sign_advice(self, event: Any, sign: str) -> str:
        rest = self._misreadings.rest_of_line(event.start_mark)
        return sign_advice(re.split(r"[,\]}]" if self._brackets else r"\s#", rest)[0].strip() or sign)


def _without_question_marks(text: str) -> tuple[str, str]:
    """Return the text with a stand-in for each ? that YAML might take for a key, and that stand-in.

    Each is put back in the value that holds it, so quoted text and comments need no care.
    """
    if "?" not in text:
        return text, ""
    used = {*text, *(chr(int(code, 16)) for code in re.findall(r"\\(?:u|U0000)([0-9a-fA-F]{4})", text))}
    stand_in = next((each for each in map(chr, _PRIVATE_USE) if each not in used), "?")
    return _QUESTION_MARK.sub(lambda match: stand_in if match[1] else match[0], text), stand_in


def _typed(event: yaml.ScalarEvent, is_key: bool) -> Any:
    text = event.value
    if event.style or event.tag:
        return text
    if is_key:
        return MERGE if text == "<<" else text
    if text in _WORDS:
        return _WORDS[text]
    if match := _NUMBER.fullmatch(text):
        number = float(text) if match[1] else int(text)
        # An id such as 007 or 1.10 would lose digits as a number.
        if str(number) == text:
            return number
    return text


def _explained(text: str, sound_line: int, failed_line: int, builder: Builder) -> InputError:
    from timberlint.inputs.text.yaml_slips import yaml_slip

    text = LINE_BREAK.sub("\n", text)
    starts = [0, *(each.end() for each in re.finditer("\n", text.rstrip()))]
    last = min(failed_line, len(starts) - 1)
    slip = yaml_slip(text, starts[min(sound_line, last)], starts[last])
    line = text.count("\n", 0, slip.at) + 1
    problem = builder.problem(line, f"This is not valid YAML. {slip.cause}")
    again = builder.anew()
    path = () if slip.closers is None else _field_after(text[: slip.at], slip.closers, again)
    element = again.document().element(path)
    return InputError(
        [replace(problem, field=format_path(path), element=None if element == _HERE else element)]
    )


def _field_after(sound_text: str, closers: str, builder: Builder) -> FieldPath:
    """Return the path of the field that follows the sound text; empty if it cannot be told.

    The parser may have stopped anywhere, so the text up to the slip is read again.
    """
    with suppress(yaml.YAMLError, ValueError):
        _Reader(f"{sound_text} {_HERE}{closers}", builder).read()
        return _path_to_here(builder.document().data) or ()
    return ()


def _path_to_here(node: object) -> FieldPath | None:
    if not isinstance(node, dict | list):
        return () if node == _HERE else None
    for step in reversed(node if isinstance(node, dict) else range(len(node))):
        if (path := _path_to_here(node[step])) is not None:
            return (step, *path)
    return None
