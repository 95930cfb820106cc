"""Checks a log or timber building against ICC 400. Only the names in ``__all__`` are public."""

from timberlint.api import check
from timberlint.problems import InputError, Problem
from timberlint.report import Finding, Report, Value
from timberlint.version import VERSION

__all__ = ["Finding", "InputError", "Problem", "Report", "Value", "__version__", "check"]
__version__ = VERSION
