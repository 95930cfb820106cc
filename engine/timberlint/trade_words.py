"""The trade's vocabulary, from ``rules/trade-words.yaml``."""

from functools import cache
from typing import NamedTuple

from timberlint.rules_data import rules_data

Names = dict[str, list[str]]
"""For each of our names, the trade's."""


class TradeWords(NamedTuple):
    undetermined: list[str]
    blank: list[str]
    ditto: list[str]
    yes: list[str]
    no: list[str]
    numbers: dict[str, str]
    units: Names
    feet_and_inches: list[str]
    too_small: dict[str, str]
    marks: Names
    choices: dict[str, Names]
    abbreviations: Names
    fields: Names
    subheadings: list[str]
    titles: list[str]
    totals: list[str]


@cache
def trade_words() -> TradeWords:
    return TradeWords(**rules_data("trade-words.yaml"))
