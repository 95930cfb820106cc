"""Lays out a finding's steps: what is given, then the lines of arithmetic."""

import re
from typing import Any

from timberlint.render import wording
from timberlint.render.documents.notation import Run, runs
from timberlint.report import Finding, Step

_FIGURE = re.compile(r"[0-9.,]+ [a-z]+[234]")


def working(finding: Finding, printed: set[Step] | None = None) -> dict[str, Any]:
    """Return a finding's givens and its lines of arithmetic.

    Steps in ``printed`` have appeared earlier, so only the results needed here are repeated. The new steps
    are added to it.
    """
    fresh = [step for step in finding.steps if step.kind == "check" or step not in (printed or ())]
    formulas = " ".join(step.formula for step in fresh)
    given, lines, new = [], [], set(map(id, fresh))
    for step in finding.steps:
        if id(step) not in new and not _mentions(formulas, step):
            continue
        if step.kind in ("input", "table") or id(step) not in new:
            result = runs(step.result) if _FIGURE.fullmatch(step.result) else ((step.result, ""),)
            given.append({"text": (*runs(step.symbol), (" = ", ""), *result), "origin": _source(step)})
        else:
            # The assumption itself is in the report's list.
            brief = step.model_copy(update={"source": "assumed"}) if step.source else step
            lines.append(
                {"text": _equation(step), "origin": wording.origin(brief, finding.element), "kind": step.kind}
            )
    if printed is not None:
        printed.update(fresh)
    return {"given": given, "lines": lines}


def _source(step: Step) -> str:
    if step.kind == "input":
        return f"{step.element}, {step.source.rpartition(', ')[2]}"
    return step.source if step.kind == "table" else "worked above"


def _mentions(formulas: str, step: Step) -> bool:
    symbol = step.symbol.partition("(")[0]
    return bool(symbol and re.search(rf"(?<!\w){re.escape(symbol)}(?![\w′⊥])", formulas))


def _equation(step: Step) -> tuple[Run, ...]:
    text = wording.equation(step)
    # A check on words has the user's own text in it, which must not be reset as symbols.
    is_arithmetic = step.symbol or step.kind == "condition" or step.result.endswith("met")
    return runs(text) if is_arithmetic else ((text, ""),)
