"""Houses that are described by `house`: one to vary by hand, and seeded ones of every kind."""

import math
import random
from copy import deepcopy

import timberlint
from helpers import ROOT

SMALL_CABIN = ROOT / "examples" / "small-cabin.yaml"
SYSTEMS = ROOT / "examples" / "systems"
MILLED, SCRIBED = SYSTEMS / "milled-d8.yaml", SYSTEMS / "scribed-round.yaml"

ROOF = {
    "pitch": "12:12",
    "gables": "log",
    "eave_overhang": "2 ft",
    "gable_overhang": "3 ft",
    "dead_load": "15 psf",
    "snow_load": "50 psf",
    "ridge": {"log": "round14", "posts": {"at": ["16 ft"]}},
    "purlins": {"log": "round14", "each_side": 1, "posts": {"at": ["16 ft"]}},
}
HOUSE = {"length": "32 ft", "width": "24 ft", "log": "d8", "stories": ["9 ft"]}
FLOOR = {"dead_load": "10 psf", "live_load": "40 psf", "joists": {"log": "round14", "spacing": "3 ft"}}
REST = {
    "include": [str(MILLED)],
    "site": {"climate_zone": "dry", "wind_exposure": "B", "wind_speed_up": False, "termite_hazard": "slight"},
    "energy": "none",
    **dict.fromkeys(("openings", "stairs", "abutments", "services", "penetrations"), "none"),
}


def building(house=None, roof=None, **rest):
    """A 32 by 24 ft cabin, with these facts in place of its own. None leaves a fact out."""

    def changed(facts, changes):
        return {key: value for key, value in (facts | (changes or {})).items() if value is not None}

    return deepcopy(changed(REST, rest) | {"house": changed(HOUSE | {"roof": changed(ROOF, roof)}, house)})


def checked(house=None, roof=None, **rest):
    return timberlint.check(building(house, roof, **rest))


def facts_of(report, element):
    (found,) = (each for each in report.elements if each.id == element)
    return {each.field: each.value for each in found.facts}


def ids_of(report, kind):
    return [each.id for each in report.elements if each.kind == kind]


FRAMINGS = ("purlins", "ridge", "no ridge", "rafters", "rafters on purlins", "trusses", "leaning rafters")


def seeded_house(seed, snow=50, roof_dead=15, floor_live=40):
    """A building, with the plan area of its roof in ft2, that of its floors, and its roof's slope factor."""
    pick = random.Random(seed)
    length, width, rise = pick.randint(20, 44), pick.randint(16, 30), pick.choice([3, 4, 6, 8, 10, 12])
    eave, gable, framing = pick.choice([0, 1.5, 3]), pick.choice([0, 2, 3]), FRAMINGS[seed % len(FRAMINGS)]
    is_shed = seed % 3 == 0 and framing not in ("ridge", "leaning rafters")
    roof = {
        "shape": "shed" if is_shed else "gable",
        "pitch": f"{rise}:12",
        "gables": pick.choice(["log", "framed"]),
        "gable_weight": "10 psf",
        "eave_overhang": f"{eave} ft",
        "gable_overhang": f"{gable} ft",
        "dead_load": f"{roof_dead} psf",
        "snow_load": f"{snow} psf",
        **_framing(pick, framing, length, is_shed),
    }
    stories = [pick.choice(["8 ft", "9 ft", "2.7 m"]) for _ in range(pick.randint(1, 3))]
    house = {"length": f"{length} ft", "width": f"{width} ft", "stories": stories, "loft": "none"}
    floor_area = length * width * (len(stories) - 1)
    if len(stories) > 1:
        house["floors"] = _floor(pick, floor_live)
    if pick.random() < 0.5:
        house["loft"] = _floor(pick, floor_live)
        floor_area += length * width
    has_lines = any(isinstance(roof.get(each), dict) for each in ("ridge", "purlins"))
    # With no ridge or purlins, each gable wall also takes half a space, which the eave walls are not spared.
    twice = 0 if has_lines else 2
    rest = {
        "openings": [
            {"id": "door", "wall": "front", "size": "3068"},
            {"id": "window", "wall": "left", "size": "3-0 x 4-0", "position": "5 ft"},
        ],
        "stairs": [{"id": "stair", "stories": 1}],
        "services": [{"id": "stack", "stories": "1 to roof"}],
    }
    described = building(house, dict.fromkeys(ROOF) | roof, **rest)
    return described, (length + 2 * gable + twice) * (width + 2 * eave), floor_area, math.hypot(12, rise) / 12


def _framing(pick, framing, length, is_shed):
    def line():
        places = sorted(pick.sample(range(5, length - 4, 5), pick.randint(0, 2)))
        posts = pick.choice([{"at": [f"{each} ft" for each in places]} if places else "none", {"count": 1}])
        return {"log": "round14", "posts": posts, "spliced": "rafters" not in framing and pick.random() < 0.3}

    if framing == "trusses":
        return {"trusses": {"spacing": "2 ft", "by": "Truss engineer", "document": "Sheet T-1"}}
    parts = {
        "ridge": "none" if is_shed or framing in ("no ridge", "leaning rafters") else line(),
        "purlins": "none",
    }
    if framing in ("purlins", "no ridge", "rafters on purlins"):
        parts["purlins"] = line() | {"each_side": pick.randint(1, 3)}
    return parts | ({"rafters": {"log": "round10", "spacing": "2 ft"}} if "rafters" in framing else {})


def _floor(pick, live):
    girder = {"log": "round14", "posts": {"count": pick.randint(1, 3)}, **pick.choice([{}, {"at": "7 ft"}])}
    return FLOOR | {"live_load": f"{live} psf", "girder": pick.choice([girder, "none"])}
