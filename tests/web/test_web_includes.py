"""Included files reach the server as uploads, and in no other way."""

import hashlib
import json
import subprocess
import sys
from base64 import b64decode

import httpx
import pytest
import yaml

from helpers import ROOT
from serving import serving

MODEL = ROOT / "examples" / "model"
SYSTEM = b"system: Acme\ninclude: logs.yaml\ntypical: {openings: {settling_space: 1 in}}\n"
LOGS = b"logs: [{id: d8, species: Eastern white pine, stack_height: 8 in}]\n"
HOUSE = b"""include: maker/acme.yaml
house: {length: 30 ft, width: 20 ft, log: d8, stories: [9 ft]}
openings: [{id: door, wall: front, height: 80 in}]
"""
FILES = {"house.yaml": HOUSE, "maker/acme.yaml": SYSTEM, "maker/logs.yaml": LOGS}
INCLUDES = {"acme.yaml": SYSTEM, "logs.yaml": LOGS}
CHECKING = ["api/check", "api/letter?format=text", "api/convert?to=json&elements=true"]
# Works in the folder that has the files, and notes each time that one of them is opened.
WATCHING = """
import os, sys
os.chdir({folder!r})
def watch(event, arguments):
    if event == "open" and os.path.basename(str(arguments[0])) in ("acme.yaml", "logs.yaml"):
        open({log!r}, "a").close()
sys.addaudithook(watch)
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plans")
    (folder / "maker").mkdir()
    for name, content in FILES.items():
        (folder / name).write_bytes(content)
    return folder


@pytest.fixture(scope="module")
def client(folder):
    watching = WATCHING.format(folder=str(folder), log="opened-by-server")
    with (
        serving("--max-body", 1, first=watching) as server,
        httpx.Client(base_url=server.url, trust_env=False, timeout=120) as session,
    ):
        yield session
    assert not (folder / "opened-by-server").exists()


def form(building=HOUSE, includes=INCLUDES, name="house.yaml"):
    return [("building", (name, building)), *(("include", each) for each in includes.items())]


def refusal(response):
    assert response.status_code == 422
    (problem,) = response.json()["problems"]
    return problem


def test_the_report_and_its_hash_are_those_of_the_command_line(client, folder, cli):
    report = client.post("api/check", files=form()).json()
    assert report == json.loads(cli("check", folder / "house.yaml", "--format", "json")[1])
    assert report["input"]["sha256"] == hashlib.sha256(HOUSE + LOGS + SYSTEM).hexdigest()
    assert report["verdict"] == "fail"


def test_the_letter_takes_the_included_facts(client):
    assert "1 in is less than" in " ".join(client.post("api/letter?format=text", files=form()).text.split())


def test_convert_keeps_the_file_as_written_unless_asked_for_elements(client):
    assert client.post("api/convert?to=json", content=HOUSE).json() == yaml.safe_load(HOUSE)
    elements = client.post("api/convert?to=json&elements=true", files=form()).json()
    assert elements.keys().isdisjoint(("house", "include", "typical"))
    assert [each["id"] for each in elements["walls"]] == ["front", "back", "left", "right"]
    assert (elements["openings"][0]["settling_space"], elements["logs"][0]["id"]) == ("1 in", "d8")


def test_the_watch_on_the_files_notices_the_command_line(folder):
    watching = WATCHING.format(folder=str(folder), log="opened-by-command")
    script = f"{watching}\nfrom timberlint.cli import main\nmain()"
    subprocess.run([sys.executable, "-c", script, "check", "house.yaml"], capture_output=True, check=False)
    assert (folder / "opened-by-command").exists()


@pytest.fixture(params=["relative", "absolute"])
def path(request, folder):
    yield "maker/acme.yaml" if request.param == "relative" else (folder / "maker" / "acme.yaml").as_posix()
    assert not (folder / "opened-by-server").exists()


@pytest.mark.parametrize("route", [*CHECKING, "editor/review/report?format=html"])
def test_a_file_on_the_servers_disk_is_not_read_and_is_asked_for(client, folder, route, path):
    building = {"include": path, "walls": "none"}
    body = json.dumps({"building": building} if "report" in route else building).encode()
    named = f"{route}{'&' if '?' in route else '?'}name={(folder / 'house.yaml').as_posix()[-200:]}"
    for response in (client.post(named, content=body), client.post(route, files=form(body, {}))):
        problem = refusal(response)
        assert (problem["field"], "was not sent" in problem["message"]) == ("include", True)
        assert "acme.yaml" in problem["message"]


def test_opening_outlining_and_converting_read_no_file_either(client, path):
    building = {"include": path}
    opened = client.post("editor/open", json=building).json()
    assert (opened["building"], opened["includes"], opened["lacking"]) == (building, {}, ["acme.yaml"])
    outline = client.post("editor/preview", json=building).json()["outline"]
    assert (outline["given"], outline["files"][0]["is_sent"]) == ({}, False)
    assert client.post("api/convert?to=json", json=building).json() == building


def test_the_spec_of_a_model_reads_no_file(client, path):
    spec = (MODEL / "spec.yaml").read_bytes() + f"\ninclude: {json.dumps(path)}\n".encode()
    query = {"name": "cabin.ifc", "spec_name": "spec.yaml", "spec_bytes": len(spec)}
    draft = client.post("editor/import", params=query, content=spec + (MODEL / "cabin.ifc").read_bytes())
    assert (draft.json()["lacking"], "Acme" in draft.text) == (["acme.yaml"], False)


@pytest.mark.parametrize("route", CHECKING)
def test_a_file_that_an_upload_includes_must_be_sent_too(client, folder, route):
    problem = refusal(client.post(route, files=form(includes={"acme.yaml": SYSTEM})))
    assert (problem["file"], problem["line"]) == ("acme.yaml", 2)
    assert "'maker/logs.yaml' was not sent" in problem["message"]
    assert not (folder / "opened-by-server").exists()


@pytest.mark.parametrize(
    ("files", "words"),
    [
        (form()[1:], "no buildings"),
        ([*form(), form()[0]], "2 buildings"),
        ([*form(), ("includes", ("a.yaml", LOGS))], "a part named 'includes'"),
        ([*form(), ("include", (None, LOGS))], "needs the file name"),
        ([*form(), ("include", ("other/Logs.yaml", LOGS))], "Two included files have this name"),
        (form(includes={f"{number}.yaml": LOGS for number in range(21)}), "20 files"),
    ],
)
def test_a_faulty_form_is_refused_with_its_cause(client, files, words):
    assert words in refusal(client.post("api/check", files=files))["message"]


def test_a_form_that_is_cut_short_or_is_no_form_is_refused(client):
    whole = client.build_request("POST", "api/check", files=form())
    body, declared = whole.read(), whole.headers["Content-Type"]
    for content, media_type in ((body[:-50], declared), (HOUSE, declared), (body, "multipart/form-data")):
        response = client.post("api/check", content=content, headers={"Content-Type": media_type})
        assert "multipart/form-data" in refusal(response)["message"]


def test_the_size_limit_is_on_all_the_files_together(client):
    half = b"#" * 2**19
    assert client.post("api/check", files=form(HOUSE + half, {"acme.yaml": half})).status_code == 413


def test_a_workbook_with_any_name_may_be_included(client):
    workbook = client.post("api/convert?to=xlsx", content=LOGS).content
    files = form(HOUSE.replace(b"maker/acme.yaml", "Bûches.xlsx".encode()), {"Bûches.xlsx": workbook})
    assert client.post("api/check", files=files).json()["input"]["includes"] == [
        {"name": "Bûches.xlsx", "sha256": hashlib.sha256(workbook).hexdigest()}
    ]


def test_the_document_describes_the_form(client):
    for route in client.get("openapi.json").json()["paths"].values():
        schema = route["post"]["requestBody"]["content"]["multipart/form-data"]["schema"]
        assert list(schema["properties"]) == ["building", "include"]


def test_of_several_files_the_one_that_includes_the_others_is_opened(client):
    files = form(LOGS, {"house.yaml": HOUSE, "acme.yaml": SYSTEM}, "logs.yaml")
    draft = client.post("editor/open", files=files).json()
    assert draft["building"] == yaml.safe_load(HOUSE)
    assert {name: b64decode(each) for name, each in draft["includes"].items()} == INCLUDES
    unrelated = refusal(client.post("editor/open", files=form(includes={"logs.yaml": LOGS})))
    assert "house.yaml or logs.yaml" in unrelated["message"]


def test_a_place_on_a_made_wall_is_opened_as_one_on_a_wall(client):
    house = HOUSE + b"beams: [{id: tie, bears_on: 'front at 4 ft, back'}]"
    draft = client.post("editor/open", files=form(house)).json()
    assert draft["building"]["beams"][0]["bears_on"] == [{"wall": "front", "at": "4 ft"}, "back"]


def test_the_outline_has_the_ids_even_while_the_building_is_faulty(client):
    house = HOUSE.replace(b"30 ft", b"thirty") + b"walls: [{id: left, height: tall}, {id: porch}]"
    outline = client.post("editor/preview", files=form(house)).json()["outline"]
    assert outline["given"] == {
        "logs": [{"id": "d8", "source": "logs.yaml"}],
        "walls": [{"id": each, "source": "the house"} for each in ("front", "back", "left", "right")],
    }
    assert outline["facts"]["openings"][0]["settling_space"] == "1 in"
