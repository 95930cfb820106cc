"""Finds the least change that clears each failure. Each is proved by checking the whole building again."""

from timberlint.assemble.editing.figure_fixes import figure_fixes, held_figure
from timberlint.assemble.editing.inspection import Inspection
from timberlint.assemble.editing.log_fixes import LogFixes
from timberlint.assemble.editing.rechecking import Fix, Rechecker


def fixes(inspection: Inspection) -> list[Fix]:
    """Return the changes of figures, and then of logs. A figure past its limit is mended by itself."""
    failures = [it for it in inspection.outcomes if it.finding.status == "fail" and not it.is_unproven]
    rechecker = Rechecker(inspection)
    held = [each.decided for each in failures if held_figure(each)]
    # A cut that is too large is mended before its member is.
    cuts = {each.record for each in held if each.record.member_id}
    others = [each for each in failures if each.decided not in held and each.decided.record not in cuts]
    return [*figure_fixes(inspection, rechecker, failures), *LogFixes(inspection, rechecker).of(others)]
