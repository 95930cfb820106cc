"""Describes the schedules and drawings that a report's packs declare."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Layout:
    """What the documents lay out. It travels with a report, but is no part of its JSON."""
