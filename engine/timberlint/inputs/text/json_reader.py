"""Reads JSON. The standard library judges the syntax; a second pass finds each value's line."""

import json
import re

from timberlint.inputs.text.backslashes import BACKSLASH_ADVICE, is_windows_path
from timberlint.inputs.text.document import TOO_DEEP, Builder, Document, LinedDict, LinedList
from timberlint.inputs.text.spaces import plain_spaces

_TOKEN = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|[{}\[\]\n]|[^\s,:{}\[\]"]+')
_LONGEST_NUMBER = 40


def read_json(text: str, builder: Builder) -> Document:
    text = plain_spaces(text)
    try:
        json.loads(text, parse_int=str)
    except json.JSONDecodeError as error:
        from timberlint.inputs.text.json_slips import json_slip

        at, cause = json_slip(text, error.pos)
        line, column = text.count("\n", 0, at) + 1, at - text.rfind("\n", 0, at)
        raise builder.stop(line, f"This is not valid JSON, at column {column}. {cause}") from None
    except RecursionError:
        raise builder.stop(None, TOO_DEEP) from None
    line = 1
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token == "\n":
            line += 1
        elif token in "{[":
            builder.open(LinedDict() if token == "{" else LinedList(), line)
        elif token in "}]":
            builder.close()
        elif token[0] == '"':
            if "\\" in token and is_windows_path(token[1:-1]):
                builder.note(builder.problem(line, BACKSLASH_ADVICE))
            builder.add(json.loads(token) if "\\" in token else token[1:-1], line)
        else:
            builder.add(_unquoted(token), line)
    return builder.document()


def _unquoted(token: str) -> object:
    if len(token) >= _LONGEST_NUMBER:
        return token
    value = json.loads(token)
    # As a number, 45.000 would lose the zeros that make it doubtful, and the id 1.10 its last digit.
    return token if "." in token and "e" not in token.lower() and str(value) != token else value
