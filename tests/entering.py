"""Enters the small cabin on an empty page, as a person would from its plan set.

Each step returns how many entries it made. An entry is a box filled, a choice, a tick or a row added.
Moving from one tab to another is not.
"""

from browsing import enter, settled, tab

HOUSE = {
    "project.name": "Small cabin",
    "include": "milled-d8.yaml",
    "house.length": "32 ft",
    "house.width": "24 ft",
    "house.stories": "9 ft",
    "house.log": "d8",
    "house.roof.pitch": "12:12",
    "house.roof.gables": "log",
    "house.roof.eave_overhang": "3 ft",
    "house.roof.gable_overhang": "3 ft",
    "house.roof.dead_load": "15 psf",
    "house.roof.snow_load": "50 psf",
    "house.roof.ridge.log": "round12",
    "house.roof.ridge.posts.at": "16 ft",
    "house.roof.purlins.log": "round12",
    "house.roof.purlins.each_side": "1",
    "house.roof.purlins.posts.at": "16 ft",
    "house.loft.joists.log": "round14",
    "house.loft.joists.count": "6",
    "house.loft.joists.spacing": "2'-6\"",
    "house.loft.dead_load": "10 psf",
    "house.loft.live_load": "30 psf",
    "site.postal_code": "59715",
    "site.wind_exposure": "B",
    "site.wind_speed_up": "false",
    "site.termite_hazard": "slight",
    "energy.method": "overall-u",
    "energy.overall_u": "U-0.15",
}
# The doors and windows have the marks of the plans. The rest keep the names that the page gives them.
SCHEDULES = {
    "openings": [
        {"id": "D1", "wall": "front", "size": "3068"},
        {"id": "D2", "wall": "back", "size": "3068"},
        {"id": "W1", "wall": "front", "size": "3040", "count": "4"},
        {"id": "W2", "wall": "back", "size": "2630", "count": "3"},
    ],
    "abutments": [
        {"count": "2", "stories": "1", "exterior": "false"},
        {"kind": "flue", "stories": "1 to roof"},
    ],
    "stairs": [{"stories": "1"}],
    "services": [{"kind": "plumbing", "stories": "1 to roof"}],
    "penetrations": [],
}


def enter_house(page):
    tab(page, "house")
    enter(page, HOUSE)
    settled(page)
    return len(HOUSE)


def enter_schedule(page, name):
    rows = SCHEDULES[name]
    tab(page, name)
    if not rows:
        page.locator("#form").get_by_label("There are none").check()
    for number, row in enumerate(rows):
        page.locator("#form .toolbar > .primary").click()
        enter(page, {f"{name}[{number}].{key}": value for key, value in row.items()})
    settled(page)
    return sum(1 + len(row) for row in rows) or 1


def enter_cabin(page):
    return enter_house(page) + sum(enter_schedule(page, name) for name in SCHEDULES)
