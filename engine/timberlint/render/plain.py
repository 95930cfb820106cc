"""Makes text safe for a terminal, and lays it out in a fixed width."""

import textwrap

from timberlint.render.inert import in_text, legible

WIDTH = 100

# An old Windows console has none of these.
_ASCII = str.maketrans(
    {"×": "*", "−": "-", "≤": "<=", "≥": ">=", "≠": "!=", "π": "pi", "ρ": "rho", "Δ": "delta_", "⊥": "perp"}
    | {"′": "'", "²": "^2", "³": "^3", "Σ": "sum", "δ": "delta", "θ": "theta", "⁻": "_neg"}
)


def one_line(text: object) -> str:
    """Return the text on one line, made legible.

    Users' text must not move the cursor, change colours or start a line of its own.
    """
    return legible(" ".join(str(text).split()))


def wrap(text: object, indent: int = 0, label: str = "") -> str:
    """Return the text as a wrapped paragraph that hangs from its label."""
    first = " " * indent + legible(label)
    lines = textwrap.fill(
        one_line(text).replace("Δ_", "Δ").translate(_ASCII),
        WIDTH,
        initial_indent=first,
        subsequent_indent=" " * len(first),
        break_on_hyphens=False,
    )
    return in_text(lines)
