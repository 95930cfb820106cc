"""Says where a missing fact is to be written, for one element or for several."""

from collections.abc import Sequence

from timberlint.building.index import Index
from timberlint.building.model import TYPICAL
from timberlint.evaluate.trials import stated
from timberlint.names import a_few
from timberlint.problems import FieldPath, format_path, within_element
from timberlint.report import Location, Question, field_and_place, line_or_cell


def where_to_write(index: Index, asked: Sequence[tuple[FieldPath, Question]]) -> str:
    """Return a sentence that tells where one fact goes, in all the elements that it is asked of."""
    made = [each for each in asked if _has_no_entry(index, each[0])]
    written = list(dict.fromkeys(it.location for path, it in asked if not _has_no_entry(index, path)))
    if not made and len(written) == 1:
        return f"Write it at {field_and_place(written[0])}."
    kind, field = asked[0][0][0], within_element(asked[0][0])
    ways = [_places(written, format_path(field))] if written else []
    if made:
        example = f"{kind}: [{{id: {made[0][1].element}, {_nested(field)}}}]"
        ways.append(f"in an entry with {'each' if len(made) > 1 else 'its'} id, as in {example}")
    if len(asked) > 1 and all(_typical_would_serve(index, path) for path, _ in asked):
        return f"Write it once at {format_path((TYPICAL, kind, *field))}, or {' and '.join(ways)}."
    return f"Write it {' and '.join(ways)}."


def _has_no_entry(index: Index, path: FieldPath) -> bool:
    """Return whether the field is one of a made element that no file lists."""
    return index.holding(path) is not None and index.making.document.origin(path).is_made


def _typical_would_serve(index: Index, path: FieldPath) -> bool:
    """Return whether the element leaves the field out. TBD, or a value that will not do, outranks typical."""
    entry, field = index.holding(path), within_element(path)
    if entry is None or any(isinstance(each, int) for each in field):
        return False
    is_marked = any(path[:length] in index.undetermined for length in range(3, len(path) + 1))
    return not is_marked and stated(entry.element, format_path(field)) is None


def _nested(field: FieldPath) -> str:
    first, *rest = (each for each in field if isinstance(each, str))
    return f"{first}: {{{_nested(tuple(rest))}}}" if rest else f"{first}: ..."


def _places(locations: Sequence[Location], field: str) -> str:
    if len(locations) == 1:
        return f"at {field_and_place(locations[0])}"
    if all(each.line and not each.file for each in locations):
        lines = list(dict.fromkeys(str(each.line) for each in locations))
        return f"as {field} in each entry, on line{'s' * (len(lines) > 1)} {a_few(lines)}"
    if all(map(line_or_cell, locations)):
        return f"as {field} in each entry, at {a_few(list(dict.fromkeys(map(line_or_cell, locations))))}"
    return f"at {a_few([each.path for each in locations])}"
