"""Uses each dependency once, through the real command.

`make test-lowest` names in INSTALLED_PYTHON an install that has only the oldest releases allowed.
"""

import importlib.util
import json
import os
import shutil
import sys
import tomllib
import zipfile

import httpx
import pypdfium2
import pytest

from helpers import FAULTY, ROOT, run, skip_unless_required
from lowest_versions import pinned, users_requirements
from serving import serving

MODEL = (ROOT / "examples" / "model" / "cabin.ifc", "--with", ROOT / "examples" / "model" / "spec.yaml")
# As the building's comments mark them.
FAULTS = {"302.2.4.3", "302.2.4.4", "303.2.1", "304.3.1", "304.3.6.1"}
KERF = ("--select", "302.2.4.3")


@pytest.fixture(autouse=True)
def _installed_python(monkeypatch, tmp_path_factory):
    if python := os.environ.get("INSTALLED_PYTHON"):
        monkeypatch.setattr(sys, "executable", python)
        # A pack that newer releases compiled would leave the old ones untried.
        monkeypatch.setenv("TIMBERLINT_CACHE", str(tmp_path_factory.getbasetemp() / "cache"))


def output(*arguments, code=1):
    result = run(*arguments)
    assert result.returncode == code, result.stderr
    return result.stdout


def failing(report):
    return {each["section"] for each in report["findings"] if each["status"] == "fail"}


def checked(*arguments):
    return json.loads(output("check", *arguments, "--format", "json"))


def first_page(pdf):
    return " ".join(pypdfium2.PdfDocument(pdf)[0].get_textpage().get_text_range().split())


def test_a_building_is_checked_and_its_report_is_read_again(write):
    report = checked(FAULTY)
    assert failing(report) == FAULTS
    assert "Cut the kerf no deeper than 4 in" in output("letter", write(json.dumps(report), "r.json"), code=0)


def test_the_templates_are_filled():
    assert "<title>FAIL: Larch Hollow cabin" in output("check", FAULTY, *KERF, "--format", "html")


@pytest.mark.parametrize(("command", "code"), [("check", 1), ("letter", 0)])
def test_a_pdf_is_set(tmp_path, command, code):
    output(command, FAULTY, "--output", tmp_path / "out.pdf", code=code)
    assert "Larch Hollow cabin" in first_page(tmp_path / "out.pdf")


def test_a_word_letter_is_written(tmp_path):
    output("letter", "--new-template", tmp_path / "template.docx", code=0)
    template = ("--template", tmp_path / "template.docx")
    output("letter", FAULTY, *template, "--output", tmp_path / "out.docx", code=0)
    with zipfile.ZipFile(tmp_path / "out.docx") as archive:
        assert "Cut the kerf no deeper than 4 in" in archive.read("word/document.xml").decode()


def test_a_workbook_is_written_and_read(tmp_path):
    output("convert", FAULTY, "--output", tmp_path / "house.xlsx", code=0)
    assert failing(checked(tmp_path / "house.xlsx")) == FAULTS


def test_a_model_is_measured():
    report = checked(*MODEL)
    assert failing(report) == {"304.3.1"}
    assert {each["kind"] for each in report["elements"]} >= {"walls", "openings", "beams", "posts"}


def test_bcf_is_written(tmp_path):
    output("check", *MODEL, "--select", "304.3.1", "--output", tmp_path / "out.bcf")
    with zipfile.ZipFile(tmp_path / "out.bcf") as archive:
        content = "".join(archive.read(name).decode() for name in archive.namelist())
    assert "<Title>304.3.1 Settling gap: Window" in content
    assert "<Component IfcGuid=" in content


def test_a_users_pack_is_validated(tmp_path):
    pack = shutil.copytree(ROOT / "examples" / "example-county", tmp_path / "pack")
    assert "17 of 17 examples hold" in output("rules", "test", pack, code=0)
    rules = pack / "amendments.yaml"
    rules.write_text(rules.read_text().replace("  require:", "  requier:", 1))
    refused = run("rules", "test", pack)
    assert (refused.returncode, "Did you mean 'require'" in refused.stderr) == (2, True)


def test_the_published_schema_is_made():
    assert "walls" in json.loads(output("schema", "building", code=0))["properties"]


def test_the_web_routes_answer():
    house = FAULTY.read_bytes()
    with serving() as server, httpx.Client(base_url=server.url, trust_env=False, timeout=120) as client:
        assert "<title>timberlint" in client.get("/").text
        assert "/api/check" in client.get("/openapi.json").json()["paths"]
        assert "cabin" in client.get("/editor/form").json()["examples"]
        assert client.post("/editor/preview", content=house).json()["verdict"] == "fail"
        assert failing(client.post("/api/check", content=house).json()) == FAULTS
        assert "Larch Hollow cabin" in first_page(client.post("/api/letter", content=house).content)
        assert client.post("/api/convert?to=xlsx", content=house).content.startswith(b"PK")
        assert client.post("/api/check?units=cubits", content=house).status_code == 422
        assert client.post("/api/check", content=b"walls: 3").json()["problems"][0]["field"] == "walls"


@pytest.mark.skipif(sys.version_info >= (3, 13), reason="durable_rules needs Python 3.12 or earlier.")
def test_the_durable_engine_decides():
    if not importlib.util.find_spec("durable"):
        skip_unless_required("The durable extra is not installed.")
    assert failing(checked(FAULTY, *KERF, "--engine", "durable")) == {"302.2.4.3"}


def test_the_pins_are_the_lower_bounds_of_what_users_install():
    project = {
        "name": "tool",
        "dependencies": ["a>=1.2,<3"],
        "optional-dependencies": {
            "x": ["b>=2; python_version < '3.13'"],
            "all": ["tool[x]"],
            "dev": ["c"],
        },
    }
    assert pinned(users_requirements(project)) == ["a==1.2", 'b==2; python_version < "3.13"']


def test_a_dependency_with_no_lower_bound_is_refused():
    with pytest.raises(SystemExit, match="give numpy one lower bound"):
        pinned(["numpy<3"])


def test_each_of_the_projects_dependencies_has_a_lower_bound():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert {pin.partition("==")[0] for pin in pinned(users_requirements(project))} >= {"typst", "numpy"}


def test_every_package_of_the_engine_is_installed():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["setuptools"]
    folders = (each.parent.relative_to(ROOT / "engine") for each in (ROOT / "engine").rglob("__init__.py"))
    assert {".".join(each.parts) for each in folders} <= set(listed["packages"])
