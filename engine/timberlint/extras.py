"""Optional dependencies."""

from collections.abc import Iterator
from contextlib import contextmanager

from timberlint.problems import refusal


@contextmanager
def needing(extra: str, purpose: str) -> Iterator[None]:
    """Wraps the import of an extra's packages."""
    try:
        yield
    except ImportError:
        folder, git = f'pip install ".[{extra}]"', f'pip install "timberlint[{extra}] @ git+URL"'
        advice = f"In the timberlint folder, run: {folder}. Or, with its git URL: {git}"
        raise refusal(f"{purpose} needs the {extra} extra. {advice}") from None
