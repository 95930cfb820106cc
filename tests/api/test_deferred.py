"""A report is explained on demand, and no program may be able to tell."""

import copy
import gc
import pickle
import weakref
from concurrent.futures import ThreadPoolExecutor

import pytest
import yaml
from pydantic import BaseModel, TypeAdapter, ValidationError

import timberlint
from helpers import FAULTY, TESTS
from timberlint.explain.steps import StepWriter

HOUSE = TESTS / "cases" / "kerfs.yaml"


@pytest.fixture(scope="module")
def eager():
    """The same report, with every field given at the start."""
    report = timberlint.check(HOUSE)
    return timberlint.Report.model_validate(report.to_dict() | {"layout": report.layout})


class Parcel(BaseModel):
    findings: list[timberlint.Finding]


USES = {
    "equality": lambda report: report,
    "hash": lambda report: hash(report.findings),
    "repr": repr,
    "dict": lambda report: list(dict(report.findings[0]).items()),
    "vars": lambda report: list(vars(report.findings[0])),
    "fields set": lambda report: report.findings[0].model_fields_set,
    "extra": lambda report: report.findings[0].model_extra,
    "part": lambda report: report.model_dump(include={"findings": {0: {"steps"}}}),
    "json": lambda report: report.model_dump_json(),
    "copy": lambda report: copy.copy(report.findings[0]),
    "deep copy": copy.deepcopy,
    "changed copy": lambda report: report.findings[0].model_copy(update={"title": "Other"}),
    "pickle": lambda report: pickle.loads(pickle.dumps(report)),
    "adapter": lambda report: TypeAdapter(list[timberlint.Finding]).dump_json(list(report.findings)),
    "within a model": lambda report: Parcel(findings=report.findings).model_dump_json(),
    "validated again": lambda report: timberlint.Report.model_validate(report),
}


@pytest.mark.parametrize("use", USES.values(), ids=USES)
def test_a_fresh_report_behaves_as_a_filled_one(use, eager):
    assert use(timberlint.check(HOUSE)) == use(eager)


def test_a_report_equals_the_one_read_from_its_json_and_no_other(faulty):
    report = timberlint.check(HOUSE)
    saved = timberlint.Report.model_validate_json(report.model_dump_json())
    assert (saved, hash(saved)) == (report, hash(report))
    assert report not in (faulty, report.model_copy(update={"verdict": "pass"}), None)


def test_it_is_immutable_and_has_no_other_attributes():
    finding = timberlint.check(HOUSE).findings[0]
    with pytest.raises(ValidationError):
        finding.message = "Passed."
    assert not hasattr(finding, "grounds")


def test_statuses_and_messages_build_no_working(monkeypatch):
    monkeypatch.setattr(StepWriter, "steps", lambda *_: pytest.fail("A working was built."))
    report = timberlint.check(FAULTY)
    assert report.verdict == "fail"
    assert report.counts["fail"] == sum(each.status == "fail" for each in report.findings)
    assert all(each.message.startswith(each.title) for each in report.findings)


def test_the_order_of_reading_changes_nothing(faulty):
    report = timberlint.check(FAULTY)
    steps = [each.steps for each in reversed(report.findings)]
    assert steps[::-1] == [each.steps for each in faulty.findings]
    assert report == faulty


def test_a_later_change_to_the_building_does_not_reach_its_report():
    building = yaml.safe_load(HOUSE.read_text(encoding="utf-8"))
    expected, report = timberlint.check(building).to_dict(), timberlint.check(building)
    for log in building["logs"]:
        log.clear()
    assert report.to_dict() == expected


def test_threads_may_read_one_report_at_once(faulty):
    report = timberlint.check(FAULTY)
    with ThreadPoolExecutor(4) as pool:
        dumps = list(pool.map(lambda _: report.to_dict(), range(4)))
    assert dumps == [faulty.to_dict()] * 4


def test_a_report_that_is_read_whole_lets_go_of_the_building():
    report = timberlint.check(HOUSE)
    source = weakref.ref(report._source._index)
    report.to_dict()
    gc.collect()
    assert source() is None


@pytest.mark.parametrize("enabled", [True, False])
def test_the_collector_is_left_as_it_was(enabled):
    (gc.enable if enabled else gc.disable)()
    try:
        timberlint.check(HOUSE).to_dict()
        with pytest.raises(timberlint.InputError):
            timberlint.check(HOUSE, select=["999"])
        assert gc.isenabled() is enabled
    finally:
        gc.enable()
