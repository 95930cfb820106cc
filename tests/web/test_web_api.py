import json

import httpx
import pytest

from helpers import CABIN, FAULTY, TESTS
from serving import serving


@pytest.fixture(scope="module")
def client():
    with (
        serving("--max-body", 1, "--allow-host", "plans.example") as server,
        httpx.Client(base_url=server.url, trust_env=False, timeout=60) as session,
    ):
        yield session


def test_it_listens_on_loopback_and_gives_the_command_lines_report(client, faulty):
    response = client.post("/api/check", params={"name": FAULTY.name}, content=FAULTY.read_bytes())
    assert client.base_url.host == "127.0.0.1"
    assert (response.json(), response.headers["X-Timberlint-Verdict"]) == (faulty.to_dict(), "fail")


@pytest.mark.parametrize(
    ("route", "media_type", "start"),
    [
        ("check?format=pdf&select=303", "application/pdf", b"%PDF"),
        ("check?format=html&select=303", "text/html", b"<!doctype"),
        ("check?format=sarif", "application/sarif+json", b"{"),
        ("letter?format=text&department=Permits", "text/plain", b"Permits"),
        ("letter?format=docx&addressee=Applicant", "application/vnd.openxml", b"PK"),
        ("convert?to=xlsx", "application/vnd.openxml", b"PK"),
    ],
)
def test_the_other_formats_come_over_http(client, route, media_type, start):
    response = client.post(f"/api/{route}", content=FAULTY.read_bytes())
    assert response.headers["Content-Type"].startswith(media_type)
    assert response.content.lstrip().startswith(start)


def test_bad_input_is_a_422_that_names_the_place(client):
    response = client.post("/api/check", content=(TESTS / "bad-input" / "negative.yaml").read_bytes())
    (problem,) = response.json()["problems"]
    assert (response.status_code, problem["line"], problem["field"]) == (422, 2, "logs[0].stack_height")


@pytest.mark.parametrize(
    "query", ["format=docx", "select=999", "units=cubits", f"standard={TESTS.parent}/rules/uaf-poles"]
)
def test_a_bad_option_is_refused(client, query):
    assert client.post(f"/api/check?{query}", json={"walls": "none"}).status_code == 422


def test_a_path_in_a_request_is_never_read(client):
    assert client.post("/api/check", json=str(CABIN)).status_code == 422
    assert client.post("/api/check", params={"name": str(CABIN)}, content=b"").status_code == 422


def test_only_the_named_hosts_are_answered(client):
    statuses = [
        client.get("/", headers={"Host": host}).status_code for host in ("plans.example", "other.example")
    ]
    assert statuses == [200, 400]


def test_a_body_over_the_limit_is_refused_even_when_it_gives_no_length(client):
    body = b"#" * (2**20 + 1)
    assert [client.post("/api/check", content=each).status_code for each in (body, iter([body]))] == [
        413,
        413,
    ]


def test_openapi_describes_the_public_routes(client):
    spec = client.get("/openapi.json").json()
    assert set(spec["paths"]) == {"/api/check", "/api/letter", "/api/convert"}
    assert "Report" in json.dumps(spec["paths"]["/api/check"]["post"]["responses"]["200"])


def test_the_calculator_gives_each_method(client):
    question = {"species": "Southern pine", "design_moisture": "19%", "climate_zone": "moist"}
    rows = client.post("/editor/settling", json=question | {"height": "9 ft", "stack_height": "8 in"}).json()
    by_section = {row["section"]: row for row in rows}
    assert by_section["304.2.1"]["total_settling"] == "6 1/2 in"  # 6% of 108 in is 6.48 in.
    assert [by_section[each]["shrinkage"] for each in ("304.2.2.3.1", "304.2.2.3.2")] == [
        "3 3/8 in",
        "1 5/8 in",
    ]
    assert "5.4% is more than the maximum of 4.7%" in by_section[""]["note"]


def test_a_port_in_use_is_a_clear_error(cli, client):
    code, _, err = cli("serve", "--port", client.base_url.port)
    assert code == 2
    assert "Try another --port" in err


@pytest.mark.parametrize(
    ("route", "words"),
    [("check?standards=ibc-wood", "Did you mean 'standard'"), ("check?units=metric", "'si'")],
)
def test_a_wrong_parameter_is_refused_like_any_bad_input(client, route, words):
    response = client.post(f"/api/{route}", content=CABIN.read_bytes())
    assert (response.status_code, words in response.json()["problems"][0]["message"]) == (422, True)


@pytest.mark.parametrize(
    ("route", "owner"),
    [
        ("check?to=yaml", "/api/convert"),
        ("check?reviewer=Ann", "/api/letter"),
        ("letter?to=yaml", "/api/convert"),
        ("convert?to=yaml&standard=ibc-wood", "/api/check and /api/letter"),
    ],
)
def test_one_routes_parameter_is_refused_on_another(client, route, owner):
    response = client.post(f"/api/{route}", content=CABIN.read_bytes())
    assert response.status_code == 422
    assert f"It belongs to {owner}." in response.json()["problems"][0]["message"]
