"""Works out a rough opening from the nominal size of its door or window."""

from functools import cache
from importlib import resources

import yaml

from timberlint.building.attached import FrameAllowance
from timberlint.building.containers import field_kinds
from timberlint.building.making.draft import Draft
from timberlint.building.making.figures import Stated, as_written, assumed
from timberlint.building.making.plan import is_over
from timberlint.building.nominal_sizes import read_size
from timberlint.building.undetermined import is_unknown
from timberlint.language.terms import Term, as_term
from timberlint.language.units import UNITS
from timberlint.language.unknown import Missing, Unknown

_ALLOWANCE = "frame_allowance"
FIELDS = ("size", "frame_height", "head_height")


@cache
def _default_allowances() -> dict[str, float]:
    written = yaml.safe_load((resources.files("timberlint.rules") / "frame-allowance.yaml").read_bytes())
    return {side: kind.parse(written[side]) for side, kind in field_kinds(FrameAllowance).items()}


def make_rough_opening(draft: Draft) -> None:
    source, facts = (*draft.path, "size"), {}
    # The rules allow for the gap that is needed, so the height need not wait for the one that is given.
    gap = draft.figure("gap", "settling_space") if draft.read("settling_space") else as_term(0.0)
    frame: Term | None = draft.figure("H_frame", "frame_height") if draft.read("frame_height") else None
    nominal = None
    if text := draft.read("size"):
        size = read_size(text)
        width, nominal = (
            Stated(source, size.width, "W_size", "in", title="Nominal width"),
            Stated(source, size.height, "H_size", "in", title="Nominal height"),
        )
        _refuse_if_less(draft, "width", width, "its nominal size")
        _refuse_if_less(draft, "frame_height", nominal, "its nominal size")
        _refuse_if_less(draft, "height", as_term(nominal + gap), "its nominal size and its settling space")
        if not draft.states("width"):
            facts["width"] = as_term(width + _allowance(draft, "width"))
        if not (draft.states("height") or draft.states("frame_height")):
            frame = as_term(nominal + _allowance(draft, "height"))
            facts["frame_height"] = frame
    if frame:
        facts["height"] = as_term(frame + gap)
    if draft.states("head_height") and (sill := _sill(draft, nominal, gap)):
        facts["sill_height"] = sill
    for unknown in (False, True):
        draft.make(facts, source, unknown=unknown, beside=True)


def _sill(draft: Draft, nominal: Term | None, gap: Term) -> Term | None:
    """Return the sill's height from the head's. All the allowance goes on top, where it costs courses."""
    head = draft.figure("H_head", "head_height")
    if nominal and not (draft.states("height") or draft.states("frame_height")):
        sill = head - nominal
    elif draft.read("height"):
        sill = head + _allowance(draft, "height") + gap - draft.figure("height", "height")
    elif draft.read("frame_height"):
        sill = head + _allowance(draft, "height") - draft.figure("H_frame", "frame_height")
    else:
        return None
    stated = draft.figure("", "sill_height")
    if draft.states("sill_height") and is_over(sill, stated + _allowance(draft, "height")):
        message = "This is too low for the opening's head_height. Give one or the other."
        draft.making.faults.append((stated.path, message))
    return as_term(Term.greater(sill, 0.0))


def _allowance(draft: Draft, side: str) -> Term:
    group, symbol = draft.fields.get(_ALLOWANCE), f"a_{side[0].upper()}"
    stated = draft.figure(symbol, _ALLOWANCE, side)
    if is_unknown(group) and draft.states(_ALLOWANCE):
        return Term(Unknown((Missing(stated.path),)))
    if isinstance(group, dict) and group.get(side) is not None:
        return stated
    amount = _default_allowances()[side]
    draft.making.assume(
        "A door's or window's nominal size is not the rough opening. Frame, shims and bucks add "
        f"{as_written(amount, UNITS['in'])} to its {side}{', besides the gap' * (side == 'height')}.",
        draft.id,
    )
    return assumed(amount, symbol, f"What frame, shims and bucks add to the {side}")


def _refuse_if_less(draft: Draft, field: str, least: Term, what: str) -> None:
    if is_over(least, draft.figure("", field)):
        message = f"This is less than the {as_written(least.datum, UNITS['in'])} of {what}."
        draft.making.faults.append(((*draft.path, field), message))
