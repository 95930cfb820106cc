"""The page and the API, on a server whose pack declares a list."""

import httpx
import pytest
from playwright.sync_api import expect

import timberlint
from browsing import download, open_files, tab, view
from helpers import ROOT, finding
from serving import serving

COUNTY = ROOT / "examples" / "example-county"
STOVE = {"id": "den", "fuel": "wood", "clearance": "30 in"}

expect.set_options(timeout=20_000)


@pytest.fixture(scope="module")
def server():
    with serving("--rules", COUNTY) as process:
        yield process


def test_the_api_converts_and_checks_a_building_with_the_list(server):
    with httpx.Client(base_url=server.url, timeout=60, trust_env=False) as client:
        workbook = client.post("/api/convert?to=xlsx", json={"stoves": [STOVE]}).content
        report = timberlint.Report.model_validate(client.post("/api/check", content=workbook).json())
    found = finding(report, "stove-clearance")
    assert (found.status, found.location.cell) == ("fail", "Stoves!D5")


def test_the_list_is_filled_in_scheduled_downloaded_and_opened_again(server, open_page, tmp_path):
    page = open_page(server.url)
    view(page, "Calculator")
    expect(page.locator("#settling th").last).to_have_text("Total")
    view(page, "Desk")
    page.get_by_label("Project name").fill("Lot 4")
    expect(page.locator("#findings")).to_contain_text("Wood and pellet stoves")
    tab(page, "stoves")
    page.get_by_text("As worked out in the report").click()
    page.get_by_role("button", name="Add stove").click()
    page.locator('[data-path="stoves[0].fuel"] select').select_option("wood")
    page.locator('[data-path="stoves[0].clearance"] input').fill("30 in")
    cells = ["stove-1", "not stated", "wood", "3'-0\"", "30 in", "–", "not stated", "FAIL"]
    expect(page.locator("#schedules td")).to_have_text(cells)
    for name, file in (("Building (Excel)", "house.xlsx"), ("Report (web page)", "report.html")):
        (tmp_path / file).write_bytes(download(page, name).read_bytes())
    assert "Stove schedule" in (tmp_path / "report.html").read_text(encoding="utf-8")
    other = open_page(server.url)
    open_files(other, tmp_path / "house.xlsx")
    tab(other, "stoves")
    other.get_by_text("As worked out in the report").click()
    expect(other.locator("#schedules td")).to_have_text(cells)
