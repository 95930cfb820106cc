import pytest
import yaml

import timberlint
from helpers import FAULTY, finding

WAIVER = {"project": "Lot 4", "rule": "icc400-2007/302.2.4.4/notch-depth", "element": "notch", "member": "b1"}
WAIVER |= {"provided": "2 1/2 in", "limit": "2 in", "reason": "Alternate 7", "approver": "Building official"}


def house(depth="2 1/2 in", diameter="12 in", project="Lot 4", members=("b1",)):
    notch = {"id": "notch", "member": list(members), "kind": "notch", "position": "3 ft", "length": "3 in"}
    return {
        "project": {"name": project},
        "logs": [{"id": "log", "shape": "round", "diameter": diameter}],
        "beams": [{"id": each, "log": "log", "span": "18 ft"} for each in ("b1", "b2")],
        "cuts": [notch | {"depth": depth}],
    }


@pytest.fixture
def check(write):
    def check_with(building, **changes):
        file = write(yaml.safe_dump({"waivers": [WAIVER | changes]}), "waivers.yaml")
        return timberlint.check(building, select=["notch-depth"], waivers=file)

    return check_with


@pytest.mark.parametrize("depth", ["2 1/2 in", "63.5 mm", "2 1/4 in"])
def test_a_waived_failure_is_never_a_pass(check, depth):
    report = check(house(depth))
    assert (report.verdict, report.counts) == ("conditional", {"waived": 1})
    assert report.findings[0].waiver.approver == "Building official"


@pytest.mark.parametrize(
    ("building", "changes", "states"),
    [
        (house(depth="2 33/64 in"), {}, ["exceeded"]),
        (house(diameter="11 in"), {}, ["exceeded"]),
        (house(), {"provided": "2.5 psi"}, ["exceeded"]),
        (house(), {"expires": "2020-01-31"}, ["expired"]),
        (house(), {"element": "*"}, ["unused"]),
        (house(), {"member": None}, ["unused"]),
        (house(), {"rule": "icc400-2007/302.2.4.4/notch-length"}, ["unused"]),
        (house(members=("b1", "b2")), {}, ["used"]),
        (house(project="Lot 40"), {}, []),
        (house(project=None), {}, []),
    ],
)
def test_a_waiver_covers_nothing_but_what_was_approved(check, building, changes, states):
    report = check(building, **changes)
    assert (report.verdict, [each.state for each in report.waivers]) == ("fail", states)


@pytest.mark.parametrize(
    "changes",
    [
        {"rule": "302.2.4.4"},
        {"rule": "icc400-2007/*/*"},
        {"approver": "TBD"},
        {"provided": None},
        {"expires": "soon"},
    ],
)
def test_a_loose_waiver_is_refused_with_its_line(check, changes):
    with pytest.raises(timberlint.InputError, match=r"waivers\.yaml:\d+: waivers\[0\]"):
        check(house(), **changes)


def test_a_waiver_of_a_declared_fact_lapses_when_another_fails(write):
    post = {"id": "post", "wall": "w", "settling_device": {"adjustable": True, "accessible": False}}
    building = {"project": {"name": "Lot 4"}, "walls": [{"id": "w"}], "posts": [post]}
    waiver = WAIVER | {"rule": "icc400-2007/304.3.3/settling-device", "element": "post"}
    waiver |= {"member": None, "provided": None, "limit": None, "facts": "settling_device.accessible is no"}
    file = write(yaml.safe_dump({"waivers": [waiver]}))
    assert finding(building, "settling-device", waivers=file).status == "waived"
    post["settling_device"]["adjustable"] = False
    assert finding(building, "settling-device", waivers=file).status == "fail"


def test_drafts_hold_only_once_they_are_completed(cli, write):
    drafts = cli("waive", FAULTY).out
    assert cli("check", FAULTY, "--waivers", write(drafts)).code == 2
    approved = write(drafts.replace("TBD", "Building official"))
    assert [cli("check", FAULTY, "--waivers", approved, *flags).code for flags in ([], ["--strict"])] == [
        0,
        3,
    ]


@pytest.mark.parametrize(
    ("old", "new", "changed"),
    [
        ("face: top", "face: bottom", ("notch: face",)),
        ("depth: 1 in", "depth: 1 1/2 in", ("notch: depth",)),
        ("diameter: 12 in", "diameter: 10 in", ("log: diameter",)),
        ("depth: 1 in", "depth: 25.4 mm", ()),
        ("face: top", "face: top\n  sheet: S-2", ()),
    ],
)
def test_a_drafted_waiver_holds_only_for_the_design_approved(cli, write, old, new, changed):
    building = house("1 in")
    building["cuts"][0] |= {"position": "9 ft", "face": "top"}
    text = yaml.safe_dump(building)
    drafts = cli("waive", write(text), "--select", "notch-location").out
    waivers = write(drafts.replace("TBD", "Building official"), "waivers.yaml")
    report = timberlint.check(write(text.replace(old, new)), select=["notch-location"], waivers=waivers)
    assert (report.verdict, report.waivers[0].changed) == ("fail" if changed else "conditional", changed)


def test_a_drafted_waiver_still_covers_a_figure_that_has_improved(cli, write):
    drafts = cli("waive", write(yaml.safe_dump(house())), "--select", "notch-depth").out
    waivers = write(drafts.replace("TBD", "Building official"), "waivers.yaml")
    assert finding(house("2 1/4 in"), "notch-depth", waivers=waivers).status == "waived"


def test_a_waiver_does_not_hide_a_fact_that_is_missing(write):
    post = {"id": "post", "wall": "w", "settling_device": {"accessible": False}}
    building = {"project": {"name": "Lot 4"}, "walls": [{"id": "w"}], "posts": [post]}
    waiver = WAIVER | {"rule": "icc400-2007/304.3.3/settling-device", "element": "post"}
    waiver |= {"member": None, "provided": None, "limit": None, "facts": "settling_device.accessible is no"}
    found = finding(building, "settling-device", waivers=write(yaml.safe_dump({"waivers": [waiver]})))
    assert (found.status, "settling_device.adjustable is not stated" in found.unmet) == ("fail", True)


def test_the_letter_records_an_approved_alternate(cli):
    out = cli("letter", FAULTY, "--waivers", FAULTY.parent / "waivers" / "larch-hollow.yaml").out
    assert "302.2.4.3" in out.partition("Approved alternates")[2]


def test_idle_waivers_are_reported(cli, write):
    waivers = [
        WAIVER | {"project": "B-0147"},
        WAIVER | {"project": "B-0147", "expires": "2020-01-31"},
        WAIVER,
    ]
    _, out, err = cli("check", FAULTY, "--waivers", write(yaml.safe_dump({"waivers": waivers})))
    assert all(words in " ".join(out.split()) for words in ("is unused", "expired on 2020-01-31"))
    assert "No building is the project 'Lot 4'" in err


LOT_4 = {"name": "Lot 4", "address": "4 Larch Hollow"}


@pytest.mark.parametrize(
    ("project", "changes", "status"),
    [
        (LOT_4, {"address": "4 larch hollow"}, "waived"),
        (LOT_4, {"address": "9 Larch Hollow"}, "fail"),
        (LOT_4, {}, "fail"),
        ({"name": "Lot 4"}, {"address": "4 Larch Hollow"}, "fail"),
        (LOT_4 | {"permit": "P-2"}, {"project": "P-2"}, "waived"),
        (LOT_4 | {"permit": "P-2"}, {"project": "P-1"}, "fail"),
        (LOT_4 | {"permit": "P-2"}, {}, "fail"),
        (LOT_4 | {"permit": "applied for"}, {"project": "applied for"}, "fail"),
    ],
)
def test_a_waiver_is_for_one_project_of_those_that_share_a_name(check, project, changes, status):
    assert check(house() | {"project": project}, **changes).findings[0].status == status


def test_a_waiver_that_names_too_little_says_what_to_add(check):
    (use,) = check(house() | {"project": LOT_4}).waivers
    assert (use.state, use.lacking) == ("unused", ("address: 4 Larch Hollow in the waiver",))


@pytest.mark.parametrize(
    ("key", "text"),
    [
        ("approver", "to be determined"),
        ("approver", "not yet approved"),
        ("approver", "by others"),
        ("reason", "letter to follow"),
    ],
)
def test_a_placeholder_approves_nothing(check, key, text):
    report = check(house(), **{key: text})
    (use,) = report.waivers
    assert (report.verdict, use.state) == ("fail", "unused")
    assert f"in place of '{text}'" in use.lacking[0]
