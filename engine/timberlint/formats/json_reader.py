"""Reads JSON. The standard library judges the syntax; a second pass finds each value's line."""

import json
import re

from timberlint.formats.document import DEEPEST, Builder, Document, LinedDict, LinedList
from timberlint.formats.spaces import plain_spaces

_TOKEN = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|[{}\[\]\n]|[^\s,:{}\[\]"]+')
_LONGEST_NUMBER = 40


def read_json(text: str, builder: Builder) -> Document:
    text = plain_spaces(text)
    try:
        json.loads(text, parse_int=str)
    except json.JSONDecodeError as error:
        cause = error.msg.removesuffix(" at")
        advice = " Use straight quotes, not curly ones." * text.startswith(("“", "”"), error.pos)
        raise builder.stop(
            error.lineno, f"This is not valid JSON: {cause} at column {error.colno}.{advice}"
        ) from None
    except RecursionError:
        raise builder.stop(None, f"The file is nested more than {DEEPEST} levels deep.") from None
    line = 1
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token == "\n":
            line += 1
        elif token in "{[":
            builder.open(LinedDict() if token == "{" else LinedList(), line)
        elif token in "}]":
            builder.close()
        else:
            builder.add(json.loads(token) if token[0] == '"' or len(token) < _LONGEST_NUMBER else token, line)
    return builder.document()
