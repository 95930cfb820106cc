"""A small house that exits with 0, for tests that change one thing in it."""

import copy

import yaml

from helpers import TESTS

_HOUSE = yaml.safe_load((TESTS / "sound-house.yaml").read_text(encoding="utf-8"))


def sound_house(**changes):
    """A keyword is an element's id with fields to change, or a field of the building. None removes."""
    house = copy.deepcopy(_HOUSE)
    elements = {each["id"]: each for some in house.values() if isinstance(some, list) for each in some}
    for name, change in changes.items():
        if element := elements.get(name.replace("_", "-")):
            element |= change
            for field in [field for field, value in change.items() if value is None]:
                del element[field]
        else:
            house[name] = change
    return house


def open_findings(report):
    """The element and the rule's last name of each finding that keeps the house from exiting with 0."""
    open_ = (each for each in report.findings if each.status in ("fail", "needs_info"))
    return {(each.element, each.rule.rpartition("/")[2]) for each in open_}
