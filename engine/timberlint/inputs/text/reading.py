"""Reads a file's bytes, decodes them to text, and parses that to a document."""

import codecs
import re
from collections.abc import Callable, Mapping
from pathlib import Path

from timberlint.inputs.text.document import Builder, Document, LinedDict, LinedList
from timberlint.inputs.text.json_reader import read_json
from timberlint.inputs.text.yaml_reader import read_yaml
from timberlint.problems import refusal

LARGEST_FILE = 64 * 2**20
# Accents, fractions, quotes and primes. As Windows-1252 these bytes would be gibberish.
_COMMON_UTF8 = rb"[\xc2\xc3][\xa0-\xbf]|\xe2\x80[\x90-\xbf]"
JSON_START = re.compile(r"\s*(?:[{\[]|/[/*])")
"""A bracket, or the comment that people put above one."""
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise refusal("This is a folder. Name a file.", str(path))
        with path.open("rb") as file:
            content = file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise refusal(f"The file cannot be read: {error.strerror}.", str(path)) from None
    refuse_if_large(content, str(path))
    return content


def refuse_if_large(content: bytes, name: str) -> None:
    if len(content) > LARGEST_FILE:
        raise refusal(f"The file is larger than {LARGEST_FILE // 2**20} MB.", name)


def decode(content: bytes, name: str) -> str:
    """Return the bytes as text with plain line ends, from UTF-8, UTF-16, UTF-32 or else Windows-1252."""
    encodings = [encoding for mark, encoding in _MARKS if content.startswith(mark)][:1]
    if not encodings and b"\0" in content[:2]:
        encodings = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding == "utf-8" and b"\0" not in content and re.search(_COMMON_UTF8, content):
                line = content.count(b"\n", 0, error.start) + 1
                message = "The file is UTF-8, but this line is not. Type its accents and marks again."
                raise refusal(message, name, line) from None
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise refusal("This is not a text file. Save it as plain text, in UTF-8.", name)


def refuse_if_fenced(text: str, name: str) -> None:
    if fence := re.match(r"\s*```", text):
        message = "The text was copied with the lines of backticks (```) around it. Delete those two lines."
        raise refusal(message, name, fence[0].count("\n") + 1)


def read_document(content: bytes, name: str, spell_key: Callable[[str], str] = str) -> Document:
    """Read a document: as JSON if the name says so and the text starts like it, else as YAML."""
    text = decode(content, name)
    refuse_if_fenced(text, name)
    is_json = name.lower().endswith(".json") and JSON_START.match(text)
    return (read_json if is_json else read_yaml)(text, Builder(name, spell_key))


def read_mapping(data: Mapping[str, object], name: str, spell_key: Callable[[str], str] = str) -> Document:
    builder = Builder(name, spell_key)

    def add(value: object) -> None:
        if isinstance(value, Mapping):
            builder.open(LinedDict(), None)
            for key, item in value.items():
                builder.add(str(key), None)
                add(item)
            builder.close()
        elif isinstance(value, list | tuple):
            builder.open(LinedList(), None)
            for item in value:
                add(item)
            builder.close()
        else:
            builder.add(value, None)

    add(data)
    return builder.document()
