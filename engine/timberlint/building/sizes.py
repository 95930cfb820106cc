"""Compares two stated sizes, and words the fault if one cannot be so large."""

from collections.abc import Iterator

from timberlint.building.references import Fault
from timberlint.language.display import Display
from timberlint.language.tolerance import order
from timberlint.language.units import UNITS
from timberlint.problems import FieldPath


def exceeds(
    path: FieldPath, size: object, limit: object, sentence: str, unit: str = "in", slack: float = 0
) -> Iterator[Fault]:
    """A fault if both are known and the first is the greater, by more than a share of ``slack``.

    ``sentence`` takes the two.
    """
    if isinstance(size, float) and isinstance(limit, float) and order(size, limit * (1 + slack)) > 0:
        yield path, sentence.format(*Display(builders=True).pair(size, limit, UNITS[unit]))


def literal(name: str) -> str:
    """A user's name, made safe to stand in such a sentence."""
    return name.replace("{", "{{").replace("}", "}}")
