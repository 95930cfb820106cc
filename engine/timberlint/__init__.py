"""Checks a log or timber building against ICC 400. Only the names in ``__all__`` are public."""

from importlib import import_module
from typing import TYPE_CHECKING

from timberlint.problems import InputError, Problem
from timberlint.version import VERSION

if TYPE_CHECKING:
    from timberlint.api import Checked, check, check_many
    from timberlint.report import Finding, Report, Value

__all__ = [
    "Checked",
    "Finding",
    "InputError",
    "Problem",
    "Report",
    "Value",
    "__version__",
    "check",
    "check_many",
]
__version__ = VERSION


def __getattr__(name: str) -> object:
    """Import a public name on first use, so that the command line can tune Python before the engine loads."""
    if name not in __all__:
        raise AttributeError(f"module 'timberlint' has no attribute '{name}'")
    return getattr(
        import_module("timberlint.report" if name in ("Finding", "Report", "Value") else "timberlint.api"),
        name,
    )
