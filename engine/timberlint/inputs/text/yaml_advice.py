"""Words the cures for slips in YAML, which are the same whether a slip breaks the syntax or is misread."""

import re

from timberlint.names import quoted

NO_SPACE = re.compile(r"([A-Za-z][\w-]+):(?![\s/\\])(.+)")
"""A field and its value, with no space after the colon."""
UNCLOSED_QUOTE = (
    "The quote that starts this text is not closed on its line. Add the closing quote. "
    "Feet and inches need no quotes around them, as in 8'-6\"."
)
DASH_ADVICE = "Put a space after the dash."
JOINED_BRACKET = re.compile(r"[\w-]+:[{\[]")
JOINED_BRACKET_ADVICE = "Put a space between the colon and the bracket."


def sign_advice(value: str) -> str:
    sign = "a backtick" if value[0] == "`" else value[0]
    return f"Text cannot start with {sign} unless it is in quotes. Write {in_quotes(value)}."


def space_advice(field: re.Match[str]) -> str:
    return f"Put a space after the colon, as in {quoted(f'{field[1]}: {field[2]}')}."


def hash_advice(meant: str) -> str:
    return (
        f"A # after a space starts a comment, so {quoted(meant[meant.find('#') :])} would be lost. "
        f"Put quotes around the value, as in {in_quotes(meant)}. "
        "If it is a comment, start it with two spaces, a # and a space."
    )


def in_quotes(text: str) -> str:
    """Return text quoted as it can be typed in YAML, and cut short enough for a message."""
    text = quoted(text.strip("“”"))[1:-1]
    if '"' in text or "\\" in text:
        return "'" + text.replace("'", "''") + "'"
    return f'"{text}"'
