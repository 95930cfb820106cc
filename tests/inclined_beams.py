"""A continuous beam solved by PyNiteFEA, as an independent oracle.

It is a truly inclined member on level rollers. Places are on plan, and loads are vertical and per length on
plan. Each load is a tuple of its size, start and end, and a point load has no end.
"""

import math
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np
from Pynite import FEModel3D

# The rules leave out the force along the member, so it is given no stretch.
AREA = 1e6
STATIONS, HAIR = 300, 1e-6


class Shape(NamedTuple):
    spans: list
    left: float = 0
    right: float = 0
    degrees: float = 0

    @property
    def supports(self):
        return list(accumulate(self.spans, initial=0))

    @property
    def bays(self):
        """The start and end of each span and overhang."""
        return list(pairwise(sorted({-self.left, *self.supports, sum(self.spans) + self.right})))


def random_shape(rng, spans):
    overhangs = (rng.choice((0, rng.randint(12, 60))) for _ in range(2))
    return Shape([rng.randint(60, 220) for _ in range(spans)], *overhangs)


def on_bay(loads, start, end):
    """The parts of the loads that lie on one bay. No point load may be over a support."""
    points = [(size, near, None) for size, near, far in loads if far is None and start <= near <= end]
    spread = [(size, max(near, start), min(far, end)) for size, near, far in loads if far is not None]
    return points + [(size, near, far) for size, near, far in spread if near < far]


class Solved:
    """Results by name of load case. Sagging, downward deflection and upward reactions are positive."""

    def __init__(self, shape, rigidity, cases, rises=None, marks=(), depth=0):
        """``rises`` lifts supports, by number from 0. ``marks`` are more places to take results at.

        Shear leaves out the spread load within ``depth`` of a support, along the slope.
        """
        self.shape, self._cases, self._cos = shape, cases, math.cos(math.radians(shape.degrees))
        self._model = model = FEModel3D()
        model.add_material("wood", rigidity / 1000, rigidity / 16000, 0.3, 0)
        model.add_section("log", AREA, 1000, 1000, 2000)
        for x in sorted({end for bay in shape.bays for end in bay}):
            model.add_node(f"at {x}", x, x * math.tan(math.radians(shape.degrees)), 0)
            model.def_support(f"at {x}", x == 0, x in shape.supports, True, True, True, False)
        for number, rise in (rises or {}).items():
            model.def_node_disp(f"at {shape.supports[number]}", "DY", rise)
        for start, end in shape.bays:
            model.add_member(f"from {start}", f"at {start}", f"at {end}", "wood", "log")
        for name, loads in cases.items():
            self._load(name, loads)
        model.analyze_linear(check_stability=False, sparse=False)

        marks = [*marks, *(it for loads in cases.values() for _, *ends in loads for it in ends)]
        self._depth = depth * self._cos
        self._stations = [self._stations_in(start, end, marks) for start, end in shape.bays]
        self.places = np.concatenate(self._stations)
        self.results = {name: self._results(name) for name in cases}

    def _load(self, case, loads):
        self._model.add_load_combo(case, {case: 1})
        for start, end in self.shape.bays:
            name = f"from {start}"
            for size, near, far in on_bay(loads, start, end):
                if far is None:
                    self._model.add_member_pt_load(name, "FY", -size, self._along(start, near), case)
                else:
                    limits, along_slope = (self._along(start, it) for it in (near, far)), -size * self._cos
                    self._model.add_member_dist_load(name, "FY", along_slope, along_slope, *limits, case)

    def _along(self, start, place):
        return np.minimum((place - start) / self._cos, self._model.members[f"from {start}"].L())

    def _stations_in(self, start, end, marks):
        marks = [*(it for it in marks if it is not None), start + self._depth, end - self._depth]
        places = [*np.linspace(start, end, STATIONS), *(it + by for it in marks for by in (-HAIR, HAIR))]
        return np.unique(np.clip(places, start + HAIR, end - HAIR))

    def _results(self, case):
        moments, shears, deflections = [], [], []
        for (start, end), places in zip(self.shape.bays, self._stations, strict=True):
            (member,) = self._model.members[f"from {start}"].sub_members.values()
            along = self._along(start, places)
            moments.append(-member.moment_array("Mz", 0, case, along)[1])
            deflections.append(-member.deflection_array("dy", 0, case, along)[1])
            low = start + self._depth * (start in self.shape.supports)
            high = end - self._depth * (end in self.shape.supports)
            counted = np.clip(np.clip(places, low, high), start + HAIR, end - HAIR)
            shear = member.shear_array("Fy", 0, case, self._along(start, counted))[1]
            for size, near, far in on_bay(self._cases[case], start, end):
                if far is None:
                    shear = shear + size * self._cos * ((counted > near) * 1 - (places > near))
            shears.append(shear)
        return {
            "moment": np.concatenate(moments),
            "shear": np.concatenate(shears),
            "deflection": np.concatenate(deflections),
            "reaction": np.array([self._model.nodes[f"at {x}"].RxnFY[case] for x in self.shape.supports]),
        }
