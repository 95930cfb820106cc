"""Keeps a released amendment in force after a value has stopped reading the one that it replaces.

A pack keeps the released definition of such a value as ``former_NAME``. It is read in place of today's only
when that is the one way for a replaced value to have its effect.
"""

from timberlint.language.bundles import BUNDLES
from timberlint.language.types import ExpressionError
from timberlint.language.values import Definition, values_reached

FORMER = "former_"


def in_force(current: Definition, former: Definition | None) -> Definition:
    """Return the definition that follows every value that an amendment has replaced."""
    if former is None or former.is_amendment:
        return current
    followed, once_followed = _replacements(current), _replacements(former)
    if not (lost := once_followed - followed):
        return current
    # No release had a value that holds a bundle, so this refuses no released amendment.
    if others := {each for each in followed - once_followed if each.type in BUNDLES}:
        old, new = (min(each.name for each in group) for group in (lost, others))
        raise ExpressionError(
            f"'{current.name}' can follow a replaced '{old}' or a replaced '{new}', but not both. "
            f"Replace '{current.name}' too."
        )
    return former


def _replacements(definition: Definition) -> set[Definition]:
    """Return the values of amendments that a definition reads, itself or through built-in values."""
    reached = values_reached([definition], through=lambda each: not each.is_amendment)
    return {each for each in reached if each.is_amendment}
