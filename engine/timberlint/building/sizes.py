"""Compares two stated sizes, and words the fault if one cannot be so large."""

from collections.abc import Iterator

from timberlint.building.references import Fault
from timberlint.language.display import Display
from timberlint.language.units import UNITS
from timberlint.problems import FieldPath
from timberlint.tolerance import order


def exceeds(
    path: FieldPath, size: object, limit: object, sentence: str, unit: str = "in", slack: float = 0
) -> Iterator[Fault]:
    """Yield a fault if both are known and the size is over the limit by more than the share ``slack``.

    ``sentence`` has a pair of braces for each of the two.
    """
    if isinstance(size, float) and isinstance(limit, float) and order(size, limit * (1 + slack)) > 0:
        yield path, sentence.format(*Display(builders=True).pair(size, limit, UNITS[unit]))


def literal(name: str) -> str:
    """Return a user's name with its braces escaped, to stand in a sentence for ``exceeds``."""
    return name.replace("{", "{{").replace("}", "}}")
