"""Reads YAML with 1.2 booleans, anchors and merges. Tags are refused."""

import re
from contextlib import suppress
from typing import Any

import yaml

from timberlint.formats.document import MERGE, Builder, Document, LinedDict, LinedList
from timberlint.formats.spaces import plain_spaces

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORDS = {
    **dict.fromkeys(("", "~", "null", "Null", "NULL")),
    **dict.fromkeys(("true", "True", "TRUE"), True),
    **dict.fromkeys(("false", "False", "FALSE"), False),
}
# Long text counts as many values, or aliases could repeat it without bound.
_CHARACTERS_A_VALUE = 50
_NUMBER = re.compile(r"-?[0-9]{1,15}(\.[0-9]{1,15})?")


def read_yaml(text: str, builder: Builder) -> Document:
    text = plain_spaces(text)
    try:
        _build(text, builder)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise builder.stop(line, f"This is not valid YAML: {_explain(error, text)}") from None
    except yaml.YAMLError:
        stray = yaml.reader.Reader.NON_PRINTABLE.search(text)
        line = text.count("\n", 0, stray.start()) + 1 if stray else None
        raise builder.stop(line, "This is not valid YAML: it holds a control character.") from None
    return builder.document()


def _build(text: str, builder: Builder) -> None:
    anchors: dict[str | None, tuple[Any, int]] = {}
    open_anchors: list[str | None] = []
    documents = 0
    for event in yaml.parse(text, Loader=_LOADER):
        line = event.start_mark.line + 1 if event.start_mark else None
        if (tag := getattr(event, "tag", None)) not in (None, "tag:yaml.org,2002:str"):
            raise builder.stop(line, f"YAML tags such as '{tag}' are not supported.")
        if isinstance(event, yaml.ScalarEvent):
            value = _scalar(event, builder.wants_key)
            size = 1 + len(event.value) // _CHARACTERS_A_VALUE
            anchors[event.anchor] = (event.value if value is MERGE else value, size)
            builder.add(value, line, size)
        elif isinstance(event, yaml.CollectionStartEvent):
            builder.open(LinedDict() if isinstance(event, yaml.MappingStartEvent) else LinedList(), line)
            open_anchors.append(event.anchor)
        elif isinstance(event, yaml.CollectionEndEvent):
            anchors[open_anchors.pop()] = builder.close()
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in anchors or builder.wants_key:
                raise builder.stop(
                    line, f"'*{event.anchor}' must be a value, and come after its '&{event.anchor}'."
                )
            value, size = anchors[event.anchor]
            builder.add(value, line, size)
        elif isinstance(event, yaml.DocumentStartEvent):
            documents += 1
            if documents > 1:
                raise builder.stop(line, "A second YAML document starts here. Keep one to a file.")


def _scalar(event: yaml.ScalarEvent, is_key: bool) -> Any:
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


def _explain(error: yaml.MarkedYAMLError, text: str) -> str:
    message = str(error.problem)
    if error.context and error.context_mark:
        message += f" {error.context} that starts on line {error.context_mark.line + 1}"
    with suppress(IndexError):
        if error.problem_mark and "\t" in text.split("\n")[error.problem_mark.line]:
            return f"{message}. Indent with spaces, not tabs."
    return f"{message}."
