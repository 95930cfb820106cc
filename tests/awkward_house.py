"""A house that strains a layout: long, accented and marked-up names, 40 beams and missing positions."""

import yaml

from helpers import FAULTY

MARKUP = '<img src=x onerror=alert(1)> #panic("x") *b* $x$ [a](b) | @team'
LONG = "Ünterzug_über_dem_großen_Wohnzimmer_an_der_Südseite_Nummer_0"


def awkward_house():
    house = yaml.safe_load(FAULTY.read_text(encoding="utf-8"))
    house["project"] = {"name": f"Chalet Dvořák-Ñúñez {MARKUP}", "designer": "=1+1", "address": "W" * 90}
    house["logs"] += [
        {
            "id": "scribed",
            "shape": "round",
            "diameter": "12 in",
            "stack_height": "10.8 in",
            "min_width": "5 in",
            "cope": {"depth": "1 1/2 in", "width": "5 in"},
            "kerf": {"depth": "4 in", "opposite_cope": True},
        }
    ]
    house["walls"] += [
        {
            "id": LONG[:-1] + "W",
            "log": "scribed",
            "height": "18 ft",
            "eave_height": "9 ft",
            "length": "28 ft",
        },
        {"id": MARKUP, "log": "scribed"},
    ]
    house["openings"] += [
        {"id": "=cmd|' /C calc'!A0", "wall": MARKUP, "height": "7 ft", "settling_space": "1 in"},
        {"id": LONG[:-1] + "O", "wall": LONG[:-1] + "W", "height": "4 ft", "settling_space": "3 in"},
    ]
    joist = house["beams"][0]
    house["beams"] += [
        joist | {"id": f"{LONG[:-2]}{number:02}", "span": f"{8 + number} ft"} for number in range(26)
    ]
    house["beams"] += [{"id": "-unsized"}]
    hole = {"member": f"{LONG[:-2]}00", "kind": "round-hole", "diameter": "1 in", "elevation": "5 in"}
    house["cuts"] += [
        hole | {"id": f"{LONG[:-3]}c{number:02}", "position": f"{2 + 2 * number} in"} for number in range(4)
    ]
    house["cuts"] += [hole | {"id": "+unplaced"}]
    return house
