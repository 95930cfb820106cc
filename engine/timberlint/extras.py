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
        install = f'pip install ".[{extra}]"'
        raise refusal(
            f"{purpose} needs the {extra} extra. In the timberlint folder, run: {install}"
        ) from None
