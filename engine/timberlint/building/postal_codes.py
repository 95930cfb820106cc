"""Reads a postal code as people type it and as spreadsheets store it."""

import re
import unicodedata

from timberlint.building.facts import FieldKind, as_text
from timberlint.names import quoted

_DASHES = re.compile("[\u2010-\u2015\u2212]")
# A program that takes the code for a number drops its leading zero, and may add a decimal one.
_ZIP = re.compile(r"([0-9]{4,5})(?:\.0| ?[-+ ] ?[0-9]{4}|[0-9]{4})?")
_FOREIGN = re.compile(r"(?=.*[0-9])(?=.*[^0-9])(?=.{3,10}$)[A-Z0-9]+(?:[ -][A-Z0-9]+)?")


class PostalCode(FieldKind):
    """The digits of a US ZIP code, or another country's code in capitals.

    Four digits stay four, so that the rules can ask whether a zero was dropped or a digit missed.
    """

    def parse(self, value: object) -> str:
        typed = as_text(value)
        code = " ".join(_DASHES.sub("-", unicodedata.normalize("NFKC", typed)).upper().split())
        if match := _ZIP.fullmatch(code):
            return match[1]
        if _FOREIGN.fullmatch(code):
            return code
        raise ValueError(
            f"{quoted(typed)} is not a ZIP code. Give {self.hint()}. Outside the US, leave it out."
        )

    def hint(self) -> str:
        return "five digits, as in 59715 or 05401"
