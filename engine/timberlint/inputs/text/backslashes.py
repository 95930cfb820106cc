"""Guards Windows paths in double quotes, where YAML, JSON and TOML take a backslash to start an escape."""

import json
import re

_SUFFIX = r"\.(?:pdf|dwg|dxf|rvt|ifc|xls[xm]?|docx?|csv|txt|ya?ml|json|toml|png|jpe?g|tiff?)\b"
_ESCAPE = r"\\[0abefnrtvLNP_]"
_PATH = rf"""(?x)
    ^(?:[C-Zc-z]:|\.\.?|\\\\[\w.$-]+){_ESCAPE}\w                     # C:\new, ..\rules, \\office\new
    | \b[C-Z]:(?:\\n\w[\w .-]{{0,80}})?(?!\\n|\\r\\n){_ESCAPE}\w     # see C:\temp, but not Plan C:\nText
    | ^[\w.:-]+(?<!:)(?:{_ESCAPE}[\w.-]{{1,80}}){{1,9}}?(?i:{_SUFFIX})    # plans\north.pdf
    | \w(?!\\n){_ESCAPE}[\w.-]{{1,80}}?(?i:{_SUFFIX})                # see plans\roof.pdf
    | \b[C-Z]:\\n[\w.\\-]{{1,200}}?(?i:{_SUFFIX})                    # see C:\new.pdf
    """
BACKSLASH_ADVICE = (
    "In double quotes, a backslash and the letter after it stand for another character. "
    "Write a Windows path with forward slashes, as in C:/plans/cabin, or double each backslash."
)


def is_windows_path(written: str) -> bool:
    """Return whether the text between two double quotes is a path that its escapes would garble."""
    return "\\" in written and bool(re.search(_PATH, written))


def double_quoted(text: str) -> str:
    """Return text in double quotes, as both JSON and YAML read it, with no escape that looks like a path."""
    written = json.dumps(text, ensure_ascii=False)
    if is_windows_path(written[1:-1]):
        written = re.sub(r"\\[^u]", lambda escape: _by_number(json.loads(f'"{escape[0]}"')), written)
    return re.sub("[\x7f-\xa0\u2000-\u200f\u2028-\u202f\u2060-\u206f\ufeff\ufffe\uffff]", _matched, written)


def _matched(match: re.Match[str]) -> str:
    return _by_number(match[0])


def _by_number(character: str) -> str:
    return f"\\u{ord(character):04x}"
