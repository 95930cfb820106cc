import os
import shutil
from typing import NamedTuple

import pytest
from playwright.sync_api import sync_playwright

import timberlint
from browsing import settled
from helpers import CABIN, FAULTY, skip_unless_required
from serving import serving
from timberlint.cli import group

BROWSERS = ("chromium", "chromium-browser", "google-chrome")


class Outcome(NamedTuple):
    code: int
    out: str
    err: str


def pytest_configure(config):
    # Keeps the tests out of the developer's own cache.
    os.environ["TIMBERLINT_CACHE"] = str(config.cache.mkdir("compiled"))


@pytest.fixture
def cli(monkeypatch, capsys):
    """Runs the command in this process, which is quicker."""

    def run(*arguments):
        monkeypatch.setattr("sys.argv", ["timberlint", *map(str, arguments)])
        return Outcome(group.run(), *capsys.readouterr())

    return run


@pytest.fixture
def write(tmp_path):
    def write_file(text, name="house.yaml"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    return write_file


@pytest.fixture(scope="session")
def cabin():
    return timberlint.check(CABIN)


@pytest.fixture(scope="session")
def faulty():
    return timberlint.check(FAULTY)


@pytest.fixture(scope="session")
def browser():
    chromium = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, BROWSERS)), None)
    if not chromium:
        skip_unless_required("Chromium is not on PATH. Install it, or set CHROMIUM to its path.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=["--disable-background-networking"])


@pytest.fixture
def open_page(browser):
    """Opens a page, and fails the test if the page logs an error."""
    contexts, errors = [], []

    def open_url(url, **options):
        contexts.append(browser.new_context(**options))
        page = contexts[-1].new_page()
        page.on("console", lambda message: message.type == "error" and errors.append(message.text))
        page.on("pageerror", errors.append)
        page.goto(url)
        page.errors = errors
        return page

    yield open_url
    for context in contexts:
        context.close()
    assert errors == []


@pytest.fixture(scope="module")
def server():
    with serving() as process:
        yield process


@pytest.fixture
def page(open_page, server):
    """The empty desk, on a laptop's screen."""
    page = open_page(server.url, viewport={"width": 1366, "height": 768})
    settled(page)
    return page
