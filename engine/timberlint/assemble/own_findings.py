"""Makes the findings that are timberlint's own, where no standard is concerned."""

from typing import Any

from timberlint.report import TOOL, Finding


def undecided(section: str, name: str, **fields: Any) -> Finding:
    return Finding(
        rule=f"{TOOL}/{section}/{name}",
        standard=TOOL,
        section=section,
        rests_on=TOOL,
        status="needs_info",
        basis="declared",
        **fields,
    )
