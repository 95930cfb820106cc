"""Splits a formula into runs of plain, lowered and raised text, which templates set without any markup."""

import re
from functools import lru_cache

Run = tuple[str, str]
"""Text, and "", "sub" or "sup"."""

# What stands in square brackets is an element's id, and is left as it is.
_PART = re.compile(
    r"\[[^\]]*\]"
    r"|(?<![\w.])(?P<base>[A-Za-zΔδ]{1,2})_(?P<sub>[A-Za-z0-9δ⊥]{1,5})(?![\w⊥])"
    r"|\^(?P<sup>[0-9.]+|\([0-9 /]+\))"
    r"|(?<=\b(?:in|mm|ft))(?P<power>[234])\b|(?<=\bm)(?P<metres>[23])\b"
)


@lru_cache(maxsize=8192)
def runs(formula: str) -> tuple[Run, ...]:
    found: list[Run] = []
    start = 0
    for match in _PART.finditer(formula):
        if match["sub"]:
            found += [(formula[start : match.end("base")], ""), (match["sub"], "sub")]
        elif raised := match["sup"] or match["power"] or match["metres"]:
            found += [(formula[start : match.start()], ""), (raised.strip("()").replace(" ", ""), "sup")]
        else:
            continue
        start = match.end()
    return tuple(run for run in (*found, (formula[start:], "")) if run[0])
