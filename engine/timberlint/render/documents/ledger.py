"""Writes the coverage ledger, as text and as JSON."""

import json
from collections.abc import Sequence

from timberlint.packs.coverage import ledger
from timberlint.packs.pack import Pack
from timberlint.render.inert import in_json
from timberlint.render.templates import fill


def as_text(packs: Sequence[Pack]) -> str:
    return fill("coverage.txt.jinja", packs=[(pack, ledger(pack)) for pack in packs])


def as_json(packs: Sequence[Pack]) -> str:
    lines = [
        {
            "standard": pack.id,
            "section": entry.clause.clause,
            "title": entry.clause.title,
            "handling": entry.clause.handling,
            "rules": entry.rule_ids,
            "reason": entry.clause.reason,
        }
        for pack in packs
        for entry in ledger(pack)
    ]
    return in_json(json.dumps(lines, indent=1)) + "\n"
