"""Makes the ridge, purlins and rafters of a roof, and says what of the roof bears straight on each wall."""

import math
from collections.abc import Iterator

from timberlint.building.facts import NONE
from timberlint.building.house import Purlins, Rafters, Ridge, Trusses
from timberlint.building.making.draft import Facts, IfNeeded
from timberlint.building.making.figures import named, of_angle, unknown
from timberlint.building.making.lines import Line, made_line
from timberlint.building.making.plan import BACK, EAVE_SIDES, FRONT, GABLE_SIDES, Made, Plan, wall_id
from timberlint.building.model import HOUSE
from timberlint.language.terms import Term, as_term
from timberlint.language.unknown import Missing

_ROOF = ("roof",)
_RIDGE = "ridge"
_ALWAYS = ("pitch", "gables", "eave_overhang", "gable_overhang", "dead_load", "snow_load")
_OR_TRUSSES = "For a roof on trusses, give trusses instead."


class Framing:
    """How a roof is held up."""

    def __init__(self, plan: Plan) -> None:
        self._plan, roof = plan, plan.roof
        self._trusses = roof.trusses if isinstance(roof.trusses, Trusses) else None
        self._ridge = roof.ridge if isinstance(roof.ridge, Ridge) and not plan.is_shed else None
        self._purlins = roof.purlins if isinstance(roof.purlins, Purlins) else None
        self._has_rafters = isinstance(roof.rafters, Rafters)
        self._each_side = int(self._purlins.each_side or 0) if self._purlins else 0
        self._slopes = EAVE_SIDES[:1] if plan.is_shed else EAVE_SIDES
        self._has_top = plan.is_shed or self._ridge is not None
        self._lacking = tuple(self._unstated())
        self._is_on_rafters = self._has_rafters and self._has_top and not self._lacking
        """Whether the rafters are calculated, and so bring the roof's load to whatever holds them up."""
        self._eave_overhang = plan.given("o_eave", *_ROOF, "eave_overhang")
        self._gable_overhang = plan.given("o_gable", *_ROOF, "gable_overhang")
        count = plan.given("n_side", *_ROOF, "purlins", "each_side", unit="")
        bay = plan.run / (count + 1) if self._each_side else plan.run
        self._bay = (
            unknown(*self._lacking)
            if self._lacking
            else named(bay, "s", "Distance on plan from one support of the roof to the next")
        )
        plan.making.lack(*self._lacking)
        # Every roof needs these, so they need not wait until its framing is known.
        plan.making.lack(*(Missing((HOUSE, *_ROOF, it)) for it in _ALWAYS if getattr(roof, it) is None))
        for kind in ("beams", "posts") if self._lacking else ():
            plan.making.waiting[kind,] = self._lacking
        self._find_faults()

    def _unstated(self) -> Iterator[Missing]:
        roof, field = self._plan.roof, (HOUSE, *_ROOF)
        if self._trusses:
            return
        if roof.ridge is None and not self._plan.is_shed:
            yield Missing((*field, _RIDGE), _OR_TRUSSES)
        if roof.purlins is None:
            yield Missing((*field, "purlins"), _OR_TRUSSES)
        elif self._purlins and self._purlins.each_side is None:
            yield Missing((*field, "purlins", "each_side"))
        elif (roof.ridge == NONE or self._plan.is_shed) and not (self._each_side or self._has_rafters):
            name = "trusses" if roof.rafters == NONE else "rafters"
            yield Missing((*field, name), "With no ridge or purlins, rafters or trusses must span the house.")

    def _find_faults(self) -> None:
        plan, roof = self._plan, self._plan.roof
        if plan.is_shed and isinstance(roof.ridge, Ridge):
            plan.fault((*_ROOF, _RIDGE), "A shed roof has no ridge. Its high edge rests on the back wall.")
        if self._trusses and (self._ridge or self._each_side or self._has_rafters):
            plan.fault(
                (*_ROOF, "trusses"),
                "Trusses take the place of the ridge, purlins and rafters. Leave those out, "
                "and list under beams any member that the trusses carry.",
            )
        if (roof.rafters, roof.trusses) == (NONE, NONE) and not (
            self._ridge or self._purlins or roof.purlins is None or (roof.ridge is None and not plan.is_shed)
        ):
            plan.fault(_ROOF, "Nothing holds the roof up. Give it a ridge, purlins, rafters or trusses.")
        for name, part in ((_RIDGE, self._ridge), ("purlins", self._purlins)):
            if part and part.spliced and self._is_on_rafters:
                plan.fault(
                    (*_ROOF, name, "spliced"),
                    "Rafters on a spliced member are not made. Leave rafters out, so that each piece "
                    "takes the roof's load, and list one rafter under beams.",
                )

    def on_wall(self, side: str) -> Facts:
        """Return the facts of a wall of the top story that follow from the roof."""
        plan = self._plan
        if self._lacking:
            return {"roof_load": IfNeeded(self._lacking)}
        has_lines = self._ridge is not None or self._each_side > 0
        if self._is_on_rafters if side in EAVE_SIDES else has_lines:
            return {"roofs_described": True}
        strip = {"slope": plan.pitch, **self._loads()}
        row = "trusses" if self._trusses else "rafters" if self._has_rafters else None
        spacing = plan.given("s_row", *_ROOF, row, "spacing") if row else None
        if side in GABLE_SIDES:
            assert spacing is not None
            strip |= {"width": as_term(spacing / 2 + self._gable_overhang)}
            strip |= {"overrun": as_term(2 * self._eave_overhang)}
            return {"roof_strip": strip, "roofs_described": True}
        reach = self._bay / 2 if self._each_side or self._has_top else self._bay
        strip |= {"width": as_term(reach + self._eave_overhang)} | ({"spacing": spacing} if spacing else {})
        strip |= {"overrun": as_term(2 * self._gable_overhang)} if has_lines else {}
        design = {"trusses": plan.copied((*_ROOF, "trusses"), "by", "document")} if self._trusses else {}
        return {"roof_strip": {**strip, **design}, "roofs_described": True}

    def _loads(self) -> dict[str, Term]:
        plan = self._plan
        return {**plan.copied(_ROOF, "dead_load", "snow_load"), **plan.if_stated(_ROOF, "live_load")}

    def members(self) -> Iterator[Made]:
        if self._trusses:
            return
        if self._ridge:
            yield from self._line(_RIDGE, _RIDGE, self._ridge, FRONT, self._plan.run, self._bay)
        for side in self._slopes if self._purlins else ():
            for number in range(1, self._each_side + 1):
                assert self._purlins
                from_eave = self._bay if number == 1 else as_term(number * self._bay)
                # With no ridge, the highest purlin carries all the way to the peak.
                is_highest = number == self._each_side and not self._has_top
                width = as_term(1.5 * self._bay) if is_highest else self._bay
                yield from self._line(
                    self._purlin(side, number), "purlins", self._purlins, side, from_eave, width
                )
        yield from map(self._rafters, self._slopes if self._has_rafters else ())

    def _purlin(self, side: str, number: int) -> str:
        return f"purlin-{number}" if self._plan.is_shed else f"purlin-{side}-{number}"

    def _line(
        self, name: str, field: str, part: Ridge | Purlins, eave: str, from_eave: Term, width: Term
    ) -> Iterator[Made]:
        plan, stories = self._plan, range(1, self._plan.top + 1)
        facts = {"use": "roof", **plan.if_stated(_ROOF, "ceiling")}
        if not self._is_on_rafters:
            # A ridge or purlin is level, so the slope of the roof must be put into its dead load.
            facts |= {"spacing": width, **self._loads(), "dead_load": self._dead_on_plan()}
        if not self._has_rafters:
            plan.making.assume(
                "What spans between the eaves, purlins and ridge is not checked.", name, is_routine=False
            )
        involved = plan.height_of(stories) + plan.log_rise(from_eave)
        is_framed = plan.roof.gables == "framed"
        post = {
            "length": involved + plan.rise(from_eave) if is_framed else involved,
            "wall": plan.walls(stories, GABLE_SIDES),
            "involved_height": involved,
        }
        left, right = (plan.on_gable(side, plan.top, eave, from_eave) for side in GABLE_SIDES)
        line = Line(
            name,
            (*_ROOF, field),
            part.posts,
            as_term(0.0),
            plan.length,
            (left, right),
            facts,
            lambda _: post,
            self._gable_overhang,
            bool(part.spliced),
        )
        return made_line(plan, line)

    def _dead_on_plan(self) -> Term:
        dead = self._plan.given("D", *_ROOF, "dead_load", unit="psf")
        return named(
            dead / of_angle(math.cos, self._plan.pitch), "D_plan", "Dead load per area on plan", "psf"
        )

    def _rafters(self, side: str) -> Made:
        plan, part = self._plan, (*_ROOF, "rafters")
        facts: dict[str, object] = {
            **plan.copied(part, "log", "spacing"),
            "use": "roof",
            "spans": [self._bay] * (self._each_side + 1),
            "overhangs": dict.fromkeys(("left", "right")[: 1 + plan.is_shed], self._eave_overhang),
            "slope": plan.pitch,
            **self._loads(),
            **plan.if_stated(_ROOF, "ceiling"),
        }
        if self._is_on_rafters:
            purlins = [self._purlin(side, number + 1) for number in range(self._each_side)]
            top = wall_id(BACK, plan.top) if plan.is_shed else _RIDGE
            facts["bears_on"] = [wall_id(side, plan.top), *purlins, top]
        else:
            facts["thrust"] = unknown(*self._lacking) if self._lacking else True
        return Made("beams", "rafters" if plan.is_shed else f"rafters-{side}", (HOUSE, *part), facts)
