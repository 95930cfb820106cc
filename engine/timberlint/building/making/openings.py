"""Works out a rough opening from the nominal size of its door or window."""

from functools import cache
from importlib import resources

import yaml

from timberlint.building.attached import FrameAllowance
from timberlint.building.containers import field_kinds
from timberlint.building.making.draft import Draft
from timberlint.building.making.figures import Stated, as_written, assumed, named
from timberlint.building.making.plan import is_over
from timberlint.building.nominal_sizes import read_size
from timberlint.building.undetermined import is_unknown
from timberlint.language.terms import Figure, Term, as_term
from timberlint.language.units import UNITS
from timberlint.language.unknown import Missing, Unknown

_ALLOWANCE = "frame_allowance"
FIELDS = ("size", "frame_height")


@cache
def _default_allowances() -> dict[str, float]:
    written = yaml.safe_load((resources.files("timberlint.rules") / "frame-allowance.yaml").read_bytes())
    return {side: kind.parse(written[side]) for side, kind in field_kinds(FrameAllowance).items()}


def make_rough_opening(draft: Draft) -> None:
    source, facts = (*draft.path, "size"), {}
    gap: Figure = draft.figure("gap", "settling_space")
    # The rules allow for the gap that is needed, so the height need not wait for the one that is given.
    gap = 0.0 if isinstance(as_term(gap).datum, Unknown) else gap
    frame: Term = draft.figure("H_frame", "frame_height")
    if text := draft.read("size"):
        size = read_size(text)
        width, height = (
            Stated(source, size.width, "W_size", "in"),
            Stated(source, size.height, "H_size", "in"),
        )
        _refuse_if_larger(draft, "width", width)
        _refuse_if_larger(draft, "height", as_term(height + gap))
        if not draft.states("width"):
            facts["width"] = as_term(width + _allowance(draft, "width"))
        if not (draft.states("height") or draft.states("frame_height")):
            frame = named(height + _allowance(draft, "height"), "H_frame", "Frame and bucks", "in")
            facts["frame_height"] = frame
        if draft.states("head_height"):
            sill = draft.figure("H_head", "head_height") - height
            facts["sill_height"] = as_term(Term.greater(sill, 0.0))
    if not isinstance(frame.datum, Unknown) or facts.get("frame_height"):
        facts["height"] = as_term(frame + gap)
    for unknown in (False, True):
        draft.make(facts, source, unknown=unknown, beside=True)


def _allowance(draft: Draft, side: str) -> Term:
    group, symbol = draft.fields.get(_ALLOWANCE), f"a_{side}"
    stated = draft.figure(symbol, _ALLOWANCE, side)
    if is_unknown(group) and draft.states(_ALLOWANCE):
        return Term(Unknown((Missing(stated.path),)))
    if isinstance(group, dict) and group.get(side) is not None:
        return stated
    amount = _default_allowances()[side]
    draft.making.assume(
        "A nominal size is not the rough opening. Frame, shims and bucks add "
        f"{as_written(amount, UNITS['in'])} to its {side}{', besides the gap' * (side == 'height')}.",
        draft.id,
    )
    return assumed(amount, symbol, f"What frame, shims and bucks add to the {side}")


def _refuse_if_larger(draft: Draft, side: str, least: Term) -> None:
    if is_over(least, draft.figure("", side)):
        holds = "its nominal size and its settling space" if side == "height" else "its nominal size"
        message = f"The rough opening is less than the {as_written(least.datum, UNITS['in'])} of {holds}."
        draft.making.faults.append(((*draft.path, side), message))
