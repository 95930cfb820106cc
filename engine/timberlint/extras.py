"""Tells users which extra to install when an optional dependency is missing."""

from collections.abc import Iterator
from contextlib import contextmanager

from timberlint.problems import refusal


@contextmanager
def needing(extra: str, purpose: str) -> Iterator[None]:
    """Turn an ImportError in the block into a refusal that says how to install the extra."""
    try:
        yield
    except ImportError:
        folder, git = f'pip install ".[{extra}]"', f'pip install "timberlint[{extra}] @ git+URL"'
        advice = f"In the timberlint folder, run: {folder}. Or, with its git URL: {git}"
        raise refusal(f"{purpose} needs the {extra} extra. {advice}") from None
