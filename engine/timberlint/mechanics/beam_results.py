"""The worst moment, shear, deflection and reaction of a beam that may be continuous or overhang.

Each is sought from ``start`` to ``end``, over every pattern of the loading. Its working sets out the
statics of the pattern that governs.
"""

from collections.abc import Callable
from operator import neg, pos

from timberlint.mechanics.beam_working import Working, plain_load, plain_member
from timberlint.mechanics.continuous import Member
from timberlint.mechanics.envelopes import Envelope, Peak, envelope
from timberlint.mechanics.figures import Traced, plain, unknown_among
from timberlint.mechanics.loads import Load, Loading, Loads, Pattern, Rise
from timberlint.tolerance import TOLERANCE

# A moment under a millionth of a pound-inch is rounding.
_NOISE = 1000 * TOLERANCE


def sagging_moment(member: Member, loading: Loading, start: float, end: float) -> float:
    """Return the greatest moment with the bottom in tension, or zero if there is none."""
    return _moment(member, loading, start, end, 1.0)


def hogging_moment(member: Member, loading: Loading, start: float, end: float) -> float:
    """Return the size of the greatest moment with the top in tension, or zero if there is none."""
    return _moment(member, loading, start, end, -1.0)


def _moment(member: Member, loading: Loading, start: float, end: float, sign: float) -> float:
    return _result(
        member,
        loading,
        (start, end),
        lambda beam: beam.moment(plain(start), plain(end), pos if sign > 0 else neg),
        lambda peak: sign * peak.size if sign * peak.size > _NOISE else 0.0,
        lambda working, peak: working.moment(peak.bay, peak.place, sign),
    )


def greatest_shear(member: Member, loading: Loading, start: float, end: float, depth: float) -> float:
    """Return the size of the greatest shear, leaving out any spread load within ``depth`` of a support."""
    return _result(
        member,
        loading,
        (start, end, depth),
        lambda beam: beam.shear(plain(start), plain(end), abs, plain(depth)),
        lambda peak: abs(peak.size),
        lambda working, peak: working.shear(peak.bay, peak.place, peak.spread_to, peak.size),
    )


def greatest_deflection(
    member: Member, loading: Loading, start: float, end: float, modulus: float, inertia: float
) -> float:
    """Return the size of the greatest deflection, up or down. Shear adds nothing."""
    return _result(
        member,
        loading,
        (start, end, modulus, inertia),
        lambda beam: beam.deflection(plain(start), plain(end), abs),
        lambda peak: abs(peak.size) / (plain(modulus) * plain(inertia)),
        lambda working, peak: working.deflection(peak.bay, peak.place, peak.size, modulus * inertia),
    )


def greatest_reaction(member: Member, loading: Loading, support: float) -> float:
    """Return the greatest reaction at a support. The left one is 1."""
    return _reaction(member, loading, support, 1.0)


def least_reaction(member: Member, loading: Loading, support: float) -> float:
    """Return the least reaction at a support, which is negative if the beam pulls up on it."""
    return _reaction(member, loading, support, -1.0)


def _reaction(member: Member, loading: Loading, support: float, sign: float) -> float:
    return _result(
        member,
        loading,
        (support,),
        lambda beam: beam.reaction(int(plain(support)) - 1, sign),
        lambda peak: peak.size,
        lambda working, _: working.reaction(int(plain(support)) - 1),
    )


def _result(
    member: Member,
    loading: Loading,
    others: tuple[float, ...],
    seek: Callable[[Envelope], Peak],
    size: Callable[[Peak], float],
    write: Callable[[Working, Peak], float],
) -> float:
    """Return the size of the peak or, for figures that record their arithmetic, its working."""
    if not isinstance(member[0].length, Traced):
        return size(seek(envelope(member, loading)))
    figures = [it for pattern in loading for state in pattern for load in state for it in load]
    if (unknown := unknown_among(*[it for bay in member for it in bay], *figures, *others)) is not None:
        return unknown
    numbers = tuple(Pattern(_plain(first), _plain(second)) for first, second in loading)
    peak = seek(envelope(plain_member(member), numbers))
    return write(Working(member, loading, peak.choices), peak) if size(peak) else 0.0


def _plain(loads: Loads) -> Loads:
    return tuple(plain_load(it) if isinstance(it, Load) else Rise(*map(plain, it)) for it in loads)
