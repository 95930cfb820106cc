"""Runs the commands and the Python that the README and the docs show, and follows their links."""

import re
import shlex
import shutil

import pytest

import timberlint
from helpers import ROOT
from timberlint.settings import Settings, load_settings

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def blocks(page, language):
    return re.findall(
        rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE
    )


def commands(page):
    return [
        line for block in blocks(page, "sh") for line in block.splitlines() if line.startswith("timberlint ")
    ]


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", list(filter(commands, PAGES)), ids=lambda page: page.name)
def test_each_command_exits_as_its_page_says(page, cli, checkout):
    for line in commands(page):
        said = re.search(r"# exits with (\d)", line)
        code, _, err = cli(*shlex.split(line, comments=True)[1:])
        assert code == (int(said[1]) if said else 0), (line, err)


@pytest.mark.parametrize("code", [block for page in PAGES for block in blocks(page, "python")])
def test_each_python_example_runs(code, checkout, capsys):
    exec(code, {"__name__": "__main__"})
    assert "conditional" in capsys.readouterr().out


def test_the_settings_and_the_building_that_are_shown_are_accepted(write):
    for block in (block for page in PAGES for block in blocks(page, "toml")):
        assert load_settings(write(block, "timberlint.toml")) != Settings()
    building = blocks(ROOT / "docs" / "building-file.md", "yaml")[0]
    assert timberlint.check(write(building)).verdict == "incomplete"


@each_page
def test_each_link_leads_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        file = page.parent / target if target else page
        assert file.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", file.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [each.lower().replace(" ", "-") for each in headings], (target, anchor)
