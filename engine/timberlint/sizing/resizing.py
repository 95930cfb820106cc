"""Makes a log larger or smaller, and keeps its shape."""

from collections.abc import Iterator

from timberlint.building.containers import field_kinds
from timberlint.building.logs import ROUND_FACES, Log
from timberlint.evaluate.trials import changed, stated
from timberlint.language.display import Display
from timberlint.names import listed

_ACROSS = ("width", "flat_width", "bearing_width", "min_width")


def _has_outline(log: Log) -> bool:
    """Return whether the log has round faces, and is described by its outline and not by a rectangle."""
    is_drawn = log.width and (log.flat_width or log.diameter or log.bearing_width)
    return log.shape in ROUND_FACES and not log.inscribed and bool(is_drawn)


def depth_field(log: Log) -> str:
    if _has_outline(log) and (log.stack_height or log.height):
        return "stack_height" if log.stack_height else "height"
    if log.inscribed or log.shape in (*ROUND_FACES, "other"):
        return "inscribed.height"
    return "height" if log.shape == "rectangular" else "diameter"


def changes_for(log: Log, size: float) -> dict[str, float]:
    """Return the fields that change with a log's depth, and their new figures."""
    field = depth_field(log)
    scale = size / (stated(log, field) or size)
    followers = {"area": scale**2 if field == "diameter" else scale}
    followers |= dict.fromkeys(("diameter", "height", "stack_height"), scale)
    if _has_outline(log):
        followers |= {"area": scale**2} | dict.fromkeys(_ACROSS, scale)
    changes = {name: value * by for name, by in followers.items() if (value := getattr(log, name))}
    if isinstance(log.butt_diameter, float) and log.diameter:
        changes["butt_diameter"] = log.butt_diameter + changes["diameter"] - log.diameter
    return changes | {field: size}


def resized(log: Log, size: float) -> Log:
    return changed(log, changes_for(log, size))


def what_else_changes(log: Log, size: float) -> Iterator[str]:
    """Yield a sentence for whatever must be changed or looked up with a new depth."""
    field, changes = depth_field(log), changes_for(log, size)
    if size == stated(log, field):
        return
    if others := [name for name in changes if name != field]:
        units = {name: field_kinds(Log)[name].type.shown_in for name in others}
        written = (f"{name} {Display().one(changes[name], units[name])}" for name in others)
        yield f"That is with {listed(written)}."
    if log.product not in (None, "log"):
        yield "Take a stock size that is no smaller, and check again with the design values for that size."
