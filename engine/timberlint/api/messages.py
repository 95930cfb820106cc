"""Refusals and other messages, worded and made safe as the engine's own are."""

from collections.abc import Iterable, Sequence

from timberlint.extras import needing
from timberlint.names import listed, quoted, suggestion
from timberlint.problems import InputError, as_input_error, refusal
from timberlint.render.inert import in_text, legible
from timberlint.render.plain import one_line

__all__ = ["as_input_error", "needing", "refusal", "safe_lines", "safe_text", "unknown_parameter"]


def safe_lines(messages: Iterable[str]) -> str:
    """Return each message on a line of its own, with nothing that a terminal or a CI runner would obey."""
    return in_text("".join(f"{one_line(message)}\n" for message in messages))


def safe_text(text: str) -> str:
    """Return a text with its own line breaks, and nothing that a terminal or a CI runner would obey."""
    return in_text(legible(text, "\n"))


def unknown_parameter(name: str, operation: str, known: Sequence[str], owners: Sequence[str]) -> InputError:
    """Return the refusal of a parameter. It names the operations that do take it, or else a near spelling."""
    advice = f" It belongs to {listed(owners)}." if owners else suggestion(name, known)
    return refusal(f"{quoted(name)} is not a parameter of {operation}.{advice}")
