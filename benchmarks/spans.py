"""Time for a beam of ten spans over that for one, under loads that may be on or off each span.

The single span is given under ``spans`` too, so that it takes the same route and not the textbook formulas.
The cache of envelopes is emptied before each run.
"""

from collections.abc import Callable
from functools import partial

import timberlint
from timberlint.mechanics import beam_results
from timberlint.mechanics.continuous import Bay
from timberlint.mechanics.envelopes import envelope
from timberlint.mechanics.loads import Load, Pattern
from timing import medians, report

_TARGET = 30
_LOG = {"id": "log", "species": "Lodgepole pine", "agency": "TP", "grade": "Unsawn", "shape": "round"}
_BEAM = {"id": "beam", "log": "log", "use": "floor", "spacing": "4 ft", "fire": "none"}
_LOADS = {"dead_load": "15 psf", "live_load": "40 psf", "snow_load": "30 psf"}
_SEATS = {"bearing_length": "6 in", "bearing_width": "6 in", "hold_down": "1000 lb"}


def _lengths(spans: int) -> list[float]:
    return [144.0 + 7 * (number % 3) for number in range(spans)]


def _afresh(job: Callable[[], object], spans: int) -> Callable[[], None]:
    """Repeat the job for a hundred spans in all, so that the short one is not lost in noise."""

    def run() -> None:
        for _ in range(100 // spans):
            envelope.cache_clear()
            job()

    return run


def _checking(spans: int, *, with_workings: bool) -> Callable[[], None]:
    building = {
        "site": {"climate_zone": "moist"},
        "logs": [_LOG | {"diameter": "12 in", "kerf": "none"}],
        "beams": [{**_BEAM, **_LOADS, **_SEATS, "spans": [f"{each} in" for each in _lengths(spans)]}],
    }
    if with_workings:
        return _afresh(lambda: timberlint.check(building).to_dict(), spans)
    return _afresh(lambda: [each.status for each in timberlint.check(building).findings], spans)


def _solving(spans: int) -> Callable[[], None]:
    member, length = tuple(Bay(each, False) for each in _lengths(spans)), sum(_lengths(spans))
    dead, live, snow, half_snow = ((Load(each),) for each in (7.0, 10.0, 7.5, 3.75))
    loading = (Pattern(dead, dead), Pattern(live, ()), Pattern(snow, half_snow))

    def solve() -> None:
        beam_results.sagging_moment(member, loading, 0, length)
        beam_results.hogging_moment(member, loading, 0, length)
        beam_results.greatest_shear(member, loading, 0, length, 12)
        beam_results.greatest_deflection(member, loading, 0, length, 1.1e6, 1000)
        for support in range(1, spans + 2):
            beam_results.greatest_reaction(member, loading, support)
            beam_results.least_reaction(member, loading, support)

    return _afresh(solve, spans)


if __name__ == "__main__":
    jobs: dict[str, Callable[[int], Callable[[], None]]] = {
        "check() with every status read": partial(_checking, with_workings=False),
        "check() with every working": partial(_checking, with_workings=True),
        "the mechanics alone": _solving,
    }
    for what, job in jobs.items():
        one, ten = medians(job(1), job(10), rounds=9)
        report(f"Time for ten spans over one, in {what}", 10 * ten / one, _TARGET)
