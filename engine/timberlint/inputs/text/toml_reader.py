"""Reads TOML. A fault is explained from the text, as each Python may word it differently."""

import re
import tomllib
from typing import Any

from timberlint.inputs.text.backslashes import BACKSLASH_ADVICE
from timberlint.inputs.text.document import TOO_DEEP
from timberlint.inputs.text.reading import refuse_if_fenced
from timberlint.inputs.text.spaces import plain_spaces
from timberlint.names import quoted
from timberlint.problems import refusal

_STRING = re.compile(r""""(?:[^"\\]|\\.)*"|'[^']*'""")
_ESCAPE = re.compile(r'\\(?:["\\btnfr]|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8})')
_SETTING = re.compile(r"\s*([\w.-]+)\s*=\s*(.*)")
_HEADING = re.compile(r"\s*\[[\w. -]+\]\s*(#.*)?")
_NOT_TEXT = re.compile(r"true|false|[-+]?(0|[1-9]\d*)(\.\d+)?")


def read_toml(text: str, name: str) -> dict[str, Any]:
    refuse_if_fenced(text, name)
    try:
        return tomllib.loads(text)
    except RecursionError:
        raise refusal(TOO_DEEP, name) from None
    except ValueError as error:
        if plain_spaces(text) != text:
            return read_toml(plain_spaces(text), name)
        lines = text.rstrip().split("\n")
        place = re.search(r"line (\d+)\D*\d*\W*$", str(error))
        line, cause = _slip(lines[: int(place[1])] if place else lines)
        raise refusal(f"This is not valid TOML. {cause}", name, line) from None


def _slip(lines: list[str]) -> tuple[int, str]:
    """Return the line of a fault's cause, and the cause. The parser failed on the last of ``lines``."""
    bare = [_STRING.sub('""', line).partition("#")[0] for line in lines]
    opening = None
    for number, line in enumerate(bare[:-1], 1):
        if opening is None and line.count("[") > line.count("]"):
            opening = number
        elif line.count("]") > line.count("["):
            opening = None
    last = lines[-1]
    if opening is None:
        return len(lines), _in_line(last, lines[:-1])
    if _SETTING.match(last) or _HEADING.fullmatch(last) or _is_toml("\n".join([*lines, "]"])):
        return opening, "The [ is not closed. End the list with ]."
    return len(lines), _in_value(f"[{last}\n]") or "A comma is missing. Put one after each entry of the list."


def _is_toml(text: str) -> bool:
    try:
        tomllib.loads(text)
    except (ValueError, RecursionError):
        return False
    return True


def _in_line(line: str, above: list[str]) -> str:
    if _is_toml(line):
        if sum(each.count('"""') + each.count("'''") for each in above) % 2:
            return "Text above starts with three quotes, and is not closed. End it with three more."
        return f"{quoted(line.partition('=')[0].strip())} is given twice. Keep one."
    if setting := _SETTING.match(line):
        return _in_value(setting[2]) or 'Write the value as "text", true, 4 or ["a", "list"].'
    if line.lstrip().startswith(("//", ";", "/*")):
        return "Start a comment with #."
    if line.lstrip().startswith("["):
        return "Write a heading alone on its line and in square brackets, as in [letter]."
    return 'Write each setting as a name, an equals sign and a value, as in units = "us".'


def _in_value(value: str) -> str | None:
    for text in _STRING.findall(value.partition(" #")[0]):
        if text[0] == '"' and "\\" in _ESCAPE.sub("", text):
            return BACKSLASH_ADVICE
    bare = re.sub("#.*", "", _STRING.sub("\0", value)).strip()
    if not bare:
        return "The value is missing. Give one, or delete the line."
    if re.match(r"[\[\s]*[“”„‘’]", bare):
        return 'Use straight quotes ("), not curly ones.'
    if re.search(r"\0\s*(//|;)", bare):
        return "Start a comment with #."
    if re.match(r"[\[\s]*[\"']", bare):
        return BACKSLASH_ADVICE if '\\"' in value else "The closing quote is missing. Add it."
    if re.search(r"\0\s*\0", bare) and bare[0] == "[":
        return "A comma is missing. Put one after each entry of the list."
    if re.match(r"\0\s*,\s*\0", bare):
        return 'Put square brackets around a list, as in ["county", "city"].'
    if re.search(r"\0 *[^\s,\]}]", bare):
        return (
            'A quote ends the text too early. Put the text in double quotes, and write one inside it as \\".'
        )
    if bare.count("[") > bare.count("]"):
        return "The [ is not closed. End the list with ]."
    for word in map(str.strip, re.split(r"[\[\],]", bare) if bare[0] == "[" else [bare]):
        if word.lower() in ("true", "false", "yes", "no", "on", "off") and not _NOT_TEXT.fullmatch(word):
            return f"Write true or false, in small letters, not {quoted(word)}."
        if word and "\0" not in word and not _NOT_TEXT.fullmatch(word):
            slashes = ", with forward slashes for its backslashes" * ("\\" in word)
            return f"Put double quotes around {quoted(word)}{slashes}."
    return None
