"""Tells a model from any other file, without loading what reads one."""

import re

ZIP_STARTS = (b"PK\x03\x04", b"PK\x05\x06")
_SUFFIXES = (".ifc", ".ifczip", ".ifcxml")


def is_model(content: bytes, name: str) -> bool:
    is_named_as_one = name.lower().endswith(_SUFFIXES)
    if content.startswith(ZIP_STARTS):
        from timberlint.inputs.ifc.archive import holds_model

        return holds_model(content, is_named_as_one=is_named_as_one)
    return is_named_as_one or _opening(content).startswith(b"ISO-10303") or is_xml(content)


def is_xml(content: bytes) -> bool:
    """Return whether the content is ifcXML."""
    opening = _opening(content)
    return opening.startswith(b"<") and bool(re.search(rb"ifcxml|iso_10303_28", opening, re.IGNORECASE))


def _opening(content: bytes) -> bytes:
    """Return the start of the content as ASCII, whichever Unicode form it is in."""
    return content[:2000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xfe\xff \t\r\n")
