import pytest
import yaml
from dask.distributed import Client, LocalCluster

import timberlint
from helpers import FAULTY, ROOT, TESTS

HOUSE = TESTS / "sound-house.yaml"


@pytest.fixture(scope="module")
def executor():
    cluster = LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
    with cluster, Client(cluster) as client:
        yield client.get_executor(pure=False)


def test_a_catalogue_on_a_cluster_gives_the_reports_of_one_process(executor, faulty):
    mapping = yaml.safe_load(HOUSE.read_text(encoding="utf-8"))
    catalogue = [FAULTY, TESTS / "bad-input" / "negative.yaml", mapping]
    first, bad, last = timberlint.check_many(catalogue, executor=executor, window=2)
    assert first.report == faulty
    assert (bad.report, bad.error.problems[0].line) == (None, 2)
    assert (last.building, last.report) == (mapping, timberlint.check(mapping))


def test_workers_apply_a_local_pack_and_waivers(executor):
    options = {"rules": [ROOT / "examples" / "example-county"], "waivers": TESTS / "frozen" / "waivers.yaml"}
    (checked,) = timberlint.check_many([FAULTY], executor=executor, **options)
    assert checked.report == timberlint.check(FAULTY, **options)
    assert checked.report.standards[0].id == "example-county"
