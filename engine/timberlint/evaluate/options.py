"""What a check can be asked to do differently. It can be sent to another process."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from timberlint.language.units import UnitSystem

if TYPE_CHECKING:
    from timberlint.inputs.waiver_file import Waiver

Engine = Literal["native", "durable"]


@dataclass(frozen=True)
class Options:
    standards: tuple[str, ...] = ()
    rules: tuple[Path, ...] = ()
    select: tuple[str, ...] = ()
    waivers: tuple["Waiver", ...] = ()
    units: UnitSystem = "us"
    engine: Engine = "native"
    list_all: bool = False
    spec: Path | None = None
    """What an IFC model cannot say about itself."""
    brief: bool = False
    """Leaves out the working of a pass, for an output that would not show it."""
