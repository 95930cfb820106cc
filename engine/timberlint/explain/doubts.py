"""Puts a doubt into words."""

from timberlint.building.base import CONFIRMED
from timberlint.evaluate.decide import Decision
from timberlint.evaluate.deciding import governing
from timberlint.evaluate.records import Record
from timberlint.language.display import Display
from timberlint.language.writing import write_sides
from timberlint.packs.pack import Rule

_BOUNDS = {">=": "at least", ">": "more than", "<=": "at most", "<": "less than"}


def doubt_message(rule: Rule, record: Record, decision: Decision, display: Display) -> str:
    """Say what was expected and why, and any reason that the file gives."""
    scope = record.scope
    if decision.met:
        return "it is as expected."
    found = "this is hard to believe."
    if rule.require and (limit := governing(rule.require, scope)):
        provided, expected = write_sides(*limit, display)
        found = f"{provided} is doubtful, as {_BOUNDS[limit[0].operator]} {expected} is expected."
    reason = record.confirmation(rule.doubted or "")
    if decision.status == "review":
        return f'{found} {rule.ground} The file confirms it: "{reason}"'
    refused = f' "{reason}" is no reason.' if reason else ""
    return f"{found} {rule.ground}{refused}"


def doubt_fix(rule: Rule, *, in_cell: bool) -> str:
    """Say how to answer a doubt, in a workbook or in any other file."""
    place = (
        f'under the heading "{CONFIRMED.title()}: {rule.doubted}"'
        if in_cell
        else f"as {CONFIRMED}: {{{rule.doubted}: ...}}"
    )
    return f"Correct it, or say why it is right, {place}."
