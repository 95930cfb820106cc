"""What the server says that it sends: media types, and the OpenAPI document."""

from urllib.parse import urljoin

import httpx
import jsonschema
import pytest
from playwright.sync_api import expect

from browsing import open_example
from helpers import ROOT
from serving import serving
from timberlint.render.formats import FORMATS

# As a Windows registry might have it, and worse.
POISON = """
import mimetypes
mimetypes.init()
for suffix in (".js", ".css", ".html", ".json", ".pdf"):
    mimetypes.add_type("text/plain", suffix)
mimetypes.add_type("application/x-notepad", ".txt")
"""
FAILING = {"logs": [{"id": "a", "stack_height": "8 in", "kerf": {"depth": "5 in"}}]}
ANSWERS = {
    "check?format=text": "text/plain",
    "check?format=json": "application/json",
    "check?format=jsonl": "application/jsonl",
    "check?format=html": "text/html",
    "check?format=pdf": "application/pdf",
    "check?format=markdown": "text/markdown",
    "check?format=csv": "text/csv",
    "check?format=sarif": "application/sarif+json",
    "check?format=junit": "application/xml",
    "check?format=github": "text/plain",
    "check?format=bcf": "application/zip",
    "letter?format=text": "text/plain",
    "letter?format=html": "text/html",
    "letter?format=pdf": "application/pdf",
    "letter?format=docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "convert?to=yaml": "application/yaml",
    "convert?to=json": "application/json",
    "convert?to=xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
ROUTES = ("check", "letter", "convert?to=json")


@pytest.fixture(scope="module")
def client():
    with (
        serving("--max-body", 1, first=POISON) as server,
        httpx.Client(base_url=server.url, trust_env=False, timeout=60) as session,
    ):
        yield session


@pytest.fixture(scope="module")
def document(client):
    return client.get("/openapi.json").json()


def media_type(response):
    return response.headers["Content-Type"].partition(";")[0]


def assert_as_declared(document, response, status):
    assert response.status_code == status
    declared = document["paths"][response.url.path]["post"]["responses"][str(status)]
    schema = declared["content"][media_type(response)]["schema"]
    body = response.json() if media_type(response).endswith(("/json", "+json")) else response.text
    assert schema
    jsonschema.validate(body, schema | {"components": document["components"]})
    headers = declared.get("headers", {})
    assert ("X-Timberlint-Verdict" in headers) == ("X-Timberlint-Verdict" in response.headers)
    for name, header in headers.items():
        jsonschema.validate(response.headers[name], header["schema"])


def test_the_page_works_whatever_the_machine_says_of_file_types(open_page, client):
    page = open_page(str(client.base_url))
    open_example(page, "cabin-with-faults")
    expect(page.locator("#verdict")).to_contain_text("FAIL", timeout=20_000)
    assert page.evaluate("document.styleSheets[0].cssRules.length") > 0


def test_each_of_the_pages_files_is_served_and_nothing_else(client):
    types = {".js": "text/javascript", ".css": "text/css", ".html": "text/html"}
    for file in (ROOT / "engine" / "timberlint" / "web" / "static").iterdir():
        response = client.get(f"/{file.name}")
        assert (media_type(response), response.content) == (types[file.suffix], file.read_bytes())
    assert [client.get(each).status_code for each in ("/other.js", "/..%2Fstatic%2Fapp.js")] == [404, 404]


@pytest.mark.parametrize("route", ANSWERS)
def test_each_answer_has_its_own_type_and_is_as_declared(client, document, route):
    response = client.post(f"/api/{route}", json=FAILING)
    assert media_type(response) == ANSWERS[route]
    assert_as_declared(document, response, 200)


def test_no_type_is_declared_that_is_never_sent(document):
    assert {f"check?format={name}" for name in FORMATS} <= ANSWERS.keys()
    for path, item in document["paths"].items():
        sent = {each for route, each in ANSWERS.items() if f"/api/{route}".startswith(path)}
        assert set(item["post"]["responses"]["200"]["content"]) == sent


@pytest.mark.parametrize("route", ROUTES)
@pytest.mark.parametrize(
    ("status", "request_"),
    [
        (400, {"headers": {"Host": "other.example"}}),
        (413, {"content": b"#" * (2**20 + 1)}),
        (422, {"content": b"walls: ["}),
        (422, {"params": {"name": "x" * 201}}),
    ],
)
def test_each_refusal_is_as_declared(client, document, route, status, request_):
    assert_as_declared(document, client.post(f"/api/{route}", **request_), status)


def test_an_internal_error_is_as_declared(document):
    with serving(first="import timberlint.inputs.sources as it; it.read_any = None") as server:
        for route in ROUTES:
            response = httpx.post(f"{server.url}api/{route}", json=FAILING, trust_env=False, timeout=60)
            assert_as_declared(document, response, 500)


@pytest.mark.parametrize("base", ["https://plans.example/timberlint/", "http://localhost:8000/"])
def test_the_document_names_the_address_that_it_came_from(document, base):
    assert [urljoin(f"{base}openapi.json", each["url"]) for each in document["servers"]] == [base]
