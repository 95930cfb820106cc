"""Seeded houses in which every sort of member rests on every sort of support."""

_ROUND = {"species": "Lodgepole pine", "agency": "TP", "grade": "Unsawn", "shape": "round", "kerf": "none"}
_SEAT = {"log": "pole", "bearing_length": "6 in", "bearing_width": "6 in"}
_LOGS = [
    _ROUND | {"id": "pole", "diameter": "12 in"},
    {"id": "d8", "species": "Eastern white pine", "agency": "TP", "grade": "Premium", "shape": "d-log"}
    | {"stack_height": "8 in", "area": "58 in2", "inscribed": {"width": "6 in", "height": "8 in"}},
]


def linked_house(chance):
    def feet(low, high):
        return f"{chance.randint(low, high)} ft"

    def maybe(**facts):
        return facts if chance.random() < 0.5 else {}

    def on(name, length):
        return chance.choice([name, f"{name} at {feet(1, length)}"])

    def wall(name, length, **facts):
        loads = {
            "floor_load": f"{chance.choice([0, 300])} plf",
            "roof_load": f"{chance.choice([0, 700])} plf",
        }
        return {"id": name, "log": "d8", "height": "9 ft", "length": f"{length} ft"} | loads | facts

    def post(name, **facts):
        return {"id": name, "log": "pole", "length": "8 ft"} | maybe(live_load="9000 lb") | facts

    roof = _SEAT | {"use": "roof", "spacing": feet(2, 7), "dead_load": "15 psf", "snow_load": "50 psf"}
    floor = _SEAT | {"use": "floor", "spacing": feet(2, 4), "dead_load": "10 psf", "live_load": "40 psf"}
    partial = [{"start": "1 ft", "end": "5 ft", "dead": "50 plf", "snow": "80 plf"}]
    return {
        "site": {"climate_zone": "moist"},
        "logs": _LOGS,
        "walls": [
            wall("a", 12),
            wall("b", 10) | maybe(count=2),
            wall("c", 30),
            wall("gable", 24, stands_on=["a", "b"], height="20 ft", eave_height="8 ft"),
            wall("upper", 30, stands_on="c"),
        ],
        "openings": [{"id": "door", "wall": "c", "width": "6 ft", "height": "7 ft", "header": "header"}],
        "beams": [
            roof
            | {"id": "rafter", "span": feet(8, 12), "slope": "9:12", "bears_on": ["upper", on("ridge", 20)]}
            | maybe(overhangs={"left": "2 ft"})
            | maybe(count=9)
            | maybe(partial_loads=partial),
            roof
            | {"id": "ridge", "spans": [feet(10, 16), feet(10, 16), feet(6, 9)]}
            | {"bears_on": [on("gable", 23), "king", chance.choice(["king", "queen"]), "none"]},
            floor | {"id": "joist", "span": feet(8, 14), "bears_on": [on("c", 29), on("girder", 9)]},
            floor | {"id": "landing", "span": "6 ft", "bears_on": [on("header", 5), "a"]},
            _SEAT
            | {"id": "girder", "use": "floor", "span": feet(10, 14), "bears_on": [on("b", 9), "base"]}
            | maybe(count=2)
            | maybe(point_loads=[{"position": "3 ft", "dead": "300 lb", "live": "500 lb"}]),
            _SEAT | {"id": "header", "use": "header", "span": "6 ft"} | maybe(bears_on=["base", "c"]),
        ],
        "posts": [
            post("king", bears_on=chance.choice(["girder at 4 ft", "base", "a"])) | maybe(count=2),
            post("queen", dead_load="400 lb", live_load=0, snow_load="900 lb"),
            post("base") | maybe(count=3),
        ],
    }
