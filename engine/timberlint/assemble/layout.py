"""Gathers the schedules and drawings that the packs declare."""

from collections.abc import Sequence

from timberlint.layout import Layout, merged
from timberlint.packs.pack import Pack


def layout_of(packs: Sequence[Pack]) -> Layout:
    return merged([pack.layout for pack in packs])
