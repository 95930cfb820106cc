"""Reads the data files at the top of ``rules/``, which belong to no pack."""

from importlib import resources
from typing import Any

import yaml


def rules_data(name: str) -> Any:
    """Return a file's data, with every value as text."""
    file = resources.files("timberlint.rules") / name
    return yaml.load(file.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
