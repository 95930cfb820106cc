"""Keeps users' text from acting on whatever shows it. Every format passes its text through here.

A character that cannot be seen is written as its code. A CI runner obeys what it finds in any output that
reaches its log, so its marks are broken, with the format's own escape where there is one.
"""

import re
import unicodedata

from timberlint.inputs.text.backslashes import double_quoted

# Some scripts are misspelt without the joiners, and a soft hyphen only offers a break.
IN_A_DOCUMENT = "\n\u00ad\u200c\u200d"
"""What a page can set without harm, where a terminal or a row of a table cannot."""

_UNUSUAL = re.compile(r"[^ -~]")
_INVISIBLE = ("Cc", "Cf", "Cs", "Zl", "Zp")
# GitHub obeys :: at the start of a line.
_FIRST_COLON = re.compile(r"^([^\S\n]*):(?=:)", re.MULTILINE)
# GitHub obeys ##[ anywhere in a line, as Azure does ##vso[ and TeamCity ##teamcity[.
_SECOND_HASH = re.compile(r"##(?=[A-Za-z]*\[)")
_NOT_TEXT = re.compile(r"(<style\b.*?</style>|<script\b.*?</script>)", re.DOTALL)


def legible(text: str, kept: str = "") -> str:
    """Return the text with each character that cannot be seen written as its code, but for ``kept``.

    Those are control codes, direction overrides and what XML forbids. A line break becomes a space.
    """
    if text.isprintable():
        return text
    unusual = re.compile(f"[^ -~{kept}]") if kept else _UNUSUAL
    return unusual.sub(lambda found: _shown(found[0]), text)


def _shown(character: str) -> str:
    code = ord(character)
    is_noncharacter = 0xFDD0 <= code <= 0xFDEF or code & 0xFFFE == 0xFFFE
    if not is_noncharacter and unicodedata.category(character) not in _INVISIBLE:
        return character
    return " " if character.isspace() else character.encode("unicode_escape").decode()


def in_text(lines: str) -> str:
    """Break a CI runner's marks in plain text. That has no escapes, so a backslash is put in each."""
    return _without_commands(lines, r"\\:", r"\\#")


def in_xml(markup: str) -> str:
    return _without_commands(markup, "&#58;", "&#35;")


def in_html(page: str) -> str:
    """Make a page's text legible, and break a CI runner's marks in it.

    Style sheets and scripts are left alone: one may start a line with ::, and holds nothing of the user's.
    """
    parts = _NOT_TEXT.split(page)
    parts[::2] = (in_xml(legible(part, IN_A_DOCUMENT + "\t")) for part in parts[::2])
    return "".join(parts)


def in_json(data: str) -> str:
    """Break a CI runner's marks in JSON.

    The JSON must already have escaped what cannot be seen, as it has when it is all ASCII.
    """
    return _SECOND_HASH.sub(r"#\\u0023", data)


def in_yaml(document: str) -> str:
    """Return YAML in which no value holds an unseen character or a CI runner's mark.

    Such a value is put on one line in double quotes, where escapes keep it exactly as it was.
    """
    if in_text(legible(document, "\n")) == document:
        return document
    import yaml

    parts: list[str] = []
    start = 0
    for token in yaml.scan(document, yaml.SafeLoader):
        if isinstance(token, yaml.ScalarToken) and (
            "::" in token.value or in_text(legible(token.value)) != token.value
        ):
            parts += (document[start : token.start_mark.index], _double_quoted(token.value))
            start = token.end_mark.index
    return "".join((*parts, document[start:]))


def _double_quoted(value: str) -> str:
    """Return a value in YAML's double quotes, with what cannot be seen escaped.

    The long escape is used, since YAML does not read that of one character in two halves.
    """
    quoted = double_quoted(value)
    return in_json("".join(each if _shown(each) == each else f"\\U{ord(each):08x}" for each in quoted))


def _without_commands(text: str, colon: str, hash_: str) -> str:
    if "::" in text:
        text = _FIRST_COLON.sub(rf"\g<1>{colon}", text)
    return _SECOND_HASH.sub(f"#{hash_}", text) if "##" in text else text
