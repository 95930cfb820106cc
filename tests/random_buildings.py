"""Seeded buildings whose sizes cluster about the limits, so that every status occurs."""

import copy
import random
from decimal import Decimal

SPECIES = ["Eastern white pine", "Lodgepole pine", "Southern pine"]
# Leaving one of these out has a meaning that the standard or the file format gives it.
DEFAULTED = {"id", "stands_on", "design_moisture", "settling", "method", "slumping", "shrinkage"}
DEFAULTED_IN = {(("openings",), "involved_height"), (("posts",), "live_load"), (("posts",), "snow_load")}


def random_building(seed, metric=False):
    return _Maker(random.Random(seed), metric).building()


def with_varied_members(building, seed):
    """Give its beams other uses, line loads and point loads."""
    maker = _Maker(random.Random(seed), metric=False)
    return building | {"beams": [_without_none(each | maker.loading()) for each in building["beams"]]}


def _without_none(fields):
    return {name: each for name, each in fields.items() if each is not None}


def facts(node, path=()):
    for key, item in node.items() if isinstance(node, dict) else enumerate(node):
        has_default = key in DEFAULTED or (path[:1], key) in DEFAULTED_IN
        if path and isinstance(key, str) and not has_default:
            yield (*path, key)
        if isinstance(item, dict) or (isinstance(item, list) and isinstance(item[0], dict)):
            yield from facts(item, (*path, key))


def without(building, paths):
    building = copy.deepcopy(building)
    for *parents, name in sorted(paths, key=len, reverse=True):
        node = building
        for part in parents:
            node = node[part]
        del node[name]
    return building


class _Maker:
    def __init__(self, rng, metric):
        self.rng = rng
        self.metric = metric

    def pick(self, *choices):
        return self.rng.choice(choices)

    def flag(self):
        return self.rng.random() < 0.75

    def size(self, *inches):
        amount = Decimal(str(self.pick(*inches)))
        return f"{amount * Decimal('25.4')} mm" if self.metric else f"{amount} in"

    def several(self, name, make, count=2):
        return [{"id": f"{name}{number}", **make()} for number in range(count)]

    def building(self):
        walls = self.several("wall", self.wall, 3)
        walls[2]["stands_on"] = "wall0"
        return {
            "site": {"climate_zone": self.pick("dry", "moist", "warm-humid", "marine")},
            "logs": [
                {"id": "flat", **self.flat_log()},
                {"id": "coped", **self.coped_log()},
                *self.member_logs(),
            ],
            "walls": walls,
            "openings": self.several("opening", self.opening),
            "abutments": self.several("abutment", lambda: self.gap() | {"sliding_joint": self.flag()}, 1),
            "posts": self.several("post", self.post),
            "stairs": self.several("stair", lambda: self.attached() | {"adjustment": self.size(1, 6)}, 1),
            "services": self.several("service", lambda: self.attached() | {"movement": self.size(1, 6)}, 1),
            "penetrations": self.several("penetration", self.penetration),
            "fasteners": self.several("fastener", self.fastener),
            "dowels": self.several("dowel", self.dowel, 1),
            "beams": self.several("beam", self.beam),
            "cuts": self.several("cut", self.cut, 4),
        }

    def wall_log(self):
        return {
            "species": self.pick(*SPECIES),
            "agency": "TP",
            "grade": "Select",
            "stack_height": self.size(8, 9),
            "area": "60 in2",
            "min_width": self.size(5.5, 6, 7),
            "bearing_width": self.size(0.25, 3),
            "kerf": self.pick("none", {"depth": self.size(1, 3, 4, 4.5), "opposite_cope": self.flag()}),
            "design_moisture": self.pick("green", "19%", "12%"),
            "moisture_certified_by": "Certificate 1",
        }

    def flat_log(self):
        return self.wall_log() | {
            "shape": "d-log",
            "bearing": self.pick("flat", "noncontact"),
            "cope": "none",
        }

    def coped_log(self):
        cope = {"depth": self.size(1, 1.5), "width": self.size(4, 5), "air_space": self.size(0, 0.5)}
        sizes = {"diameter": self.size(10, 12), "butt_diameter": self.pick("none", self.size(14))}
        return (
            self.wall_log()
            | sizes
            | {"min_width": cope["width"]}
            | {"shape": "round", "bearing": "coped", "cope": cope | {"contoured": self.flag()}}
        )

    def member_logs(self):
        wood = {"species": "Lodgepole pine", "agency": "TP", "grade": "No. 1", "kerf": "none"}
        yield {
            "id": "round",
            **wood,
            "shape": self.pick("round", "sawn-round"),
            "diameter": self.size(12, 14),
        }
        timber = {"shape": "rectangular", "width": self.size(6, 8), "height": self.size(12)}
        yield {"id": "timber", **wood, **timber, "grade": "Premium"}

    def fire(self):
        method = self.pick("prescriptive", "calculated")
        return self.pick(
            "none", {"required_rating": self.pick("1 hr", "2 hr"), "method": method, "document": "S-9"}
        )

    def wall(self):
        calculated = {
            "method": "calculated",
            "slumping": self.pick("prescribed", "prescribed", "calculated"),
            "shrinkage": self.pick("calculated", "method-a", "method-b", "method-c"),
        }
        tested = {"method": "test", "total": self.pick("0.5%", "2%"), "document": "Report 7"}
        return {
            "log": self.pick("flat", "coped"),
            "height": self.size(96, 108),
            "exterior": self.flag(),
            "floor_load": "400 plf",
            "roof_load": self.pick("300 plf", "1200 plf"),
            "holds_logs_in_place": not self.flag(),
            "settling": self.pick({"method": "prescriptive"}, calculated, calculated, tested),
            "fire": self.fire(),
        }

    def attached(self):
        return {
            "wall": self.pick("wall0", "wall1", ["wall0", "wall2"]),
            "involved_height": self.size(50, 100),
        }

    def gap(self):
        return self.attached() | {"settling_space": self.size(0, 1, 3, 6), "counter_flashing": self.flag()}

    def opening(self):
        return self.gap() | {"height": self.size(50), "sliding_joint": self.flag()}

    def post(self):
        device = {"travel": self.size(1, 3, 6), "adjustable": self.flag(), "accessible": self.flag()}
        loads = {
            "dead_load": "3000 lb",
            "live_load": self.pick("4000 lb", "60000 lb"),
            "snow_load": "2000 lb",
        }
        member = {"log": self.pick("round", "timber"), "length": self.size(96, 192), "fire": self.fire()}
        return self.attached() | member | loads | {"settling_device": self.pick(device, device, "none")}

    def penetration(self):
        firestop = self.pick("none", {"standard": "UL 1479", "f_rating": self.pick("1 hr", "2 hr")})
        flags = {name: self.flag() for name in ("perpendicular", "level", "flexible_connections")}
        return (
            self.gap()
            | flags
            | {"kind": self.pick("pipe", "duct"), "material": "plastic", "firestop": firestop}
        )

    def fastener(self):
        names = ("exposed", "accommodates_settling", "attaches_abutment", "oversized_washer", "washer_turns")
        return self.attached() | {
            **{name: self.flag() for name in names},
            "kind": self.pick("lag-screw", "nail"),
            "standard": "ASME B18.2.1",
            "angle_from_vertical": self.pick("0 deg", "5 deg", "30 deg", "90 deg"),
            "head_depth": self.size(0, 0.0625),
            "slot_travel": self.size(1, 3, 6),
            "wood_cover": self.size(1, 1.5),
        }

    def dowel(self):
        gravities = {"dowel_gravity": self.pick(0.5, 0.68), "timber_gravity": 0.5}
        return gravities | {
            "diameter": self.size(0.5, 0.75, 1.5),
            "shear_planes": self.pick(1, 2),
            "load": "400 lb",
        }

    def beam(self):
        return {
            "log": self.pick("round", "timber"),
            "use": "floor",
            "span": self.size(216),
            "spacing": self.size(24, 48, 96),
            "dead_load": "10 psf",
            "live_load": "40 psf",
            "bearing_length": self.size(2, 6),
            "bearing_width": self.size(4),
            "deflection_limit": "L/360",
            "fire": self.fire(),
        }

    def loads(self, *amounts):
        kinds = self.rng.sample(("dead", "live", "snow"), self.pick(1, 2, 3))
        return {kind: self.pick(*amounts) for kind in kinds}

    def loading(self):
        points = [
            {"position": self.size(6, 41, 70, 108, 190), **self.loads("0 lb", "300 lb", "1200 lb")}
            for _ in range(self.pick(0, 0, 1, 2, 3))
        ]
        by_line = dict.fromkeys(("spacing", "dead_load", "live_load"))
        return self.pick({}, {}, by_line) | {
            "use": self.pick("floor", "roof", "header"),
            "snow_load": self.pick(None, "0 psf", "50 psf"),
            "line_load": self.pick(None, self.loads("0 plf", "40 plf", "150 plf")),
            "point_loads": points or None,
            "ceiling": self.pick(None, "plaster", "none"),
            "unbraced_length": self.pick(None, "0 in", "96 in"),
        }

    def cut(self):
        position = self.size(24, 30, 36, 41, 70, 75, 108, 146)
        sizes = {"depth": self.size(1, 2, 3, 4), "length": self.size(2, 4, 6)}
        notch = {"kind": "notch", "face": self.pick("top", "bottom"), **sizes}
        hole = {"position": position, "elevation": self.size(3, 6)}
        return {"member": self.pick("beam0", "beam1", ["beam0", "beam1"])} | self.pick(
            notch | {"position": self.pick(position, "left-support", "right-support")},
            hole | {"kind": "round-hole", "diameter": self.size(2, 4)},
            hole | {"kind": "rectangular-hole", **sizes},
        )
