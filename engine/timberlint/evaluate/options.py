"""The options of a check. They are plain data, so that they can be sent to another process."""

from pathlib import Path
from typing import TYPE_CHECKING, Literal, NamedTuple

from timberlint.language.units import UnitSystem

if TYPE_CHECKING:
    from timberlint.inputs.waiver_file import Waiver

Engine = Literal["native", "durable"]


class Options(NamedTuple):
    standards: tuple[str, ...] = ()
    rules: tuple[Path, ...] = ()
    select: tuple[str, ...] = ()
    waivers: tuple["Waiver", ...] = ()
    units: UnitSystem = "us"
    engine: Engine = "native"
    list_all: bool = False
    spec: Path | None = None
    """The file of facts that an IFC model lacks."""
