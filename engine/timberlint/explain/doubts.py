"""Puts a doubt into words."""

from timberlint.building.base import CONFIRMED
from timberlint.evaluate.decide import Decision
from timberlint.evaluate.deciding import governing
from timberlint.evaluate.records import Record
from timberlint.language.display import Display
from timberlint.language.printing import write_sides
from timberlint.packs.doubts import DoubtRuleSource
from timberlint.packs.pack import Rule

_BOUNDS = {">=": "at least", ">": "more than", "<=": "at most", "<": "less than"}


def doubt_message(rule: Rule, record: Record, decision: Decision, display: Display) -> str:
    """Say what was expected and why, and any reason that the file gives."""
    source, scope = rule.source, record.scope
    assert isinstance(source, DoubtRuleSource)
    if decision.met:
        return "it is as expected."
    found = "this is hard to believe."
    if rule.require and (limit := governing(rule.require, scope)):
        provided, expected = write_sides(*limit, display)
        found = f"{provided} is doubtful, as {_BOUNDS[limit[0].operator]} {expected} is expected."
    reason = record.confirmation(source.field)
    if decision.status == "review":
        return f'{found} {source.doubt.ground} The file confirms it: "{reason}"'
    refused = f' "{reason}" is no reason.' if reason else ""
    return f"{found} {source.doubt.ground}{refused}"


def doubt_fix(rule: Rule, *, in_cell: bool) -> str:
    """Say how to answer a doubt, in a workbook or in any other file."""
    place = (
        f'under the heading "{CONFIRMED.title()}: {rule.doubted}"'
        if in_cell
        else f"as {CONFIRMED}: {{{rule.doubted}: ...}}"
    )
    return f"Correct it, or say why it is right, {place}."
