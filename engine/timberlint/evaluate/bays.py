"""Divides a beam into its spans and overhangs."""

from itertools import accumulate

from timberlint.building.cuts import Cut
from timberlint.building.member_parts import Bay
from timberlint.building.members import Beam
from timberlint.evaluate.records import PartRecord, Record
from timberlint.language.unknown import Absent, Datum, Missing, Unknown
from timberlint.mechanics.beam_working import span_name
from timberlint.problems import FieldPath
from timberlint.tolerance import order


def support_places(beam: Record) -> list[Datum]:
    """Return the distance from the left support to each support."""
    assert isinstance(beam.model, Beam)
    lengths = beam.model.span_lengths
    return list(accumulate(lengths, initial=0.0)) if lengths else [0.0, beam.facts["span"]]


def bays_of(beam: Record) -> tuple[Record, ...]:
    assert isinstance(beam.model, Beam)
    places, (left, right) = support_places(beam), beam.model.overhang_lengths

    def bay(name: str, length: Datum, start: Datum, end: Datum, *field: str | int) -> Record:
        path: FieldPath = (*beam.path, *field)
        facts = {"beam": beam, "name": name, "length": length, "start": start, "end": end}
        return PartRecord(
            beam, Bay.__name__, name, facts | {"is_overhang": "overhangs" in field}, length=path
        )

    bays = [
        bay(f"span {span_name(number)}", length, places[number], places[number + 1], "spans", number)
        for number, length in enumerate(beam.model.spans or ())
    ] or [bay(f"span {span_name(0)}", places[1], *places, "span")]
    if left:
        bays.insert(0, bay("left overhang", left, -left, 0.0, "overhangs", "left"))
    if right:
        tip = places[-1] if isinstance(places[-1], Unknown) else places[-1] + right
        bays.append(bay("right overhang", right, places[-1], tip, "overhangs", "right"))
    return tuple(bays)


def bay_of_cut(cut: Record) -> Datum:
    """Return the bay that a cut's centre is in. Over a support, it is the shorter span beside it."""
    beam = cut.facts["beam"]
    if isinstance(beam, Unknown):
        return beam
    assert isinstance(cut.model, Cut)
    bays, length = beam.facts["bays"], beam.model.between_supports
    if len(bays) == 1:
        return bays[0]
    if length is None:
        return beam.facts["span"]
    if (centre := cut.model.centre(length)) is None:
        return Unknown((Missing(cut.path_of("position")),))
    holding = [
        bay for bay in bays if order(bay.facts["start"], centre) <= 0 <= order(bay.facts["end"], centre)
    ]
    return min(holding, key=lambda bay: (bay.facts["is_overhang"], bay.facts["length"]), default=Absent())
