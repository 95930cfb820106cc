"""Reads a building and the files that it includes from multipart/form-data.

The framework's own reader would spool a large file to disk, and the server stores nothing.
"""

from dataclasses import dataclass, field

from python_multipart.exceptions import FormParserError
from python_multipart.multipart import MultipartParser, parse_options_header

from timberlint.api.checking import Upload
from timberlint.api.drafts import MOST_FILES, upload_name
from timberlint.api.messages import refusal

MEDIA_TYPE = "multipart/form-data"
BUILDING, INCLUDE = "building", "include"
_PARTS = f"Send one part named {BUILDING}, and a part named {INCLUDE} for each file that it includes."


@dataclass
class _Part:
    name: str = ""
    file_name: str = ""
    content: bytearray = field(default_factory=bytearray)


def read_upload(body: bytes, content_type: str, name: str) -> Upload:
    """Return the building with its included files. Without ``name``, it goes by its own file name."""
    parts = _Reader().read(body, content_type)
    if stray := next((each for each in parts if each.name not in (BUILDING, INCLUDE)), None):
        raise refusal(f"The form has a part named {stray.name!r:.60}. {_PARTS}")
    buildings = [each for each in parts if each.name == BUILDING]
    if len(buildings) != 1:
        raise refusal(f"The form has {len(buildings) or 'no'} buildings. {_PARTS}")
    includes: dict[str, bytes] = {}
    for part in (each for each in parts if each.name == INCLUDE):
        if not upload_name(part.file_name):
            raise refusal(f"Each {INCLUDE} needs the file name by which the building includes it.")
        if upload_name(part.file_name) in map(upload_name, includes):
            raise refusal("Two included files have this name. Rename one.", part.file_name)
        includes[part.file_name] = bytes(part.content)
    return Upload(bytes(buildings[0].content), name or buildings[0].file_name or BUILDING, includes)


class _Reader:
    def __init__(self) -> None:
        self._parts: list[_Part] = []
        self._header, self._value = bytearray(), bytearray()
        self._is_whole = False

    def read(self, body: bytes, content_type: str) -> list[_Part]:
        if not (boundary := parse_options_header(content_type)[1].get(b"boundary")):
            raise refusal(f"The Content-Type {MEDIA_TYPE} needs a boundary.")
        try:
            MultipartParser(
                boundary,
                {
                    "on_part_begin": self._begin_part,
                    "on_header_field": lambda data, start, end: self._header.extend(data[start:end]),
                    "on_header_value": lambda data, start, end: self._value.extend(data[start:end]),
                    "on_header_end": self._end_header,
                    "on_part_data": lambda data, start, end: self._parts[-1].content.extend(data[start:end]),
                    "on_end": self._end,
                },
            ).write(body)
        except FormParserError:
            self._is_whole = False
        if not self._is_whole:
            raise refusal(f"The body is not {MEDIA_TYPE}, or is cut short.")
        return self._parts

    def _begin_part(self) -> None:
        if len(self._parts) > MOST_FILES:
            raise refusal(f"A building may come with {MOST_FILES} files.")
        self._parts.append(_Part())

    def _end_header(self) -> None:
        if self._header.lower() == b"content-disposition":
            said = parse_options_header(bytes(self._value))[1]
            self._parts[-1].name = said.get(b"name", b"").decode(errors="replace")
            path = said.get(b"filename", b"").decode(errors="replace")
            self._parts[-1].file_name = path.replace("\\", "/").rpartition("/")[2][-200:]
        self._header.clear()
        self._value.clear()

    def _end(self) -> None:
        self._is_whole = True
