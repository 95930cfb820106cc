"""Zipped models, and telling what is not supported from what is damaged."""

import struct
import zipfile

import httpx
import pytest
from playwright.sync_api import expect

import timberlint
from helpers import CABIN, ROOT
from serving import serving
from workbooks import zipped

MODEL = ROOT / "examples" / "model" / "cabin.ifc"
SPEC = MODEL.with_name("spec.yaml")
STEP = MODEL.read_bytes()
XML = b'<?xml version="1.0"?>\n<ifcXML xmlns="http://www.buildingsmart-tech.org/ifcXML/IFC4/final"/>'


def with_entry(offset, layout, value):
    """The zipped cabin, with one field of its directory entry changed."""
    content = bytearray(zipped({"cabin.ifc": STEP}))
    struct.pack_into(layout, content, content.rindex(b"PK\x01\x02") + offset, value)
    return bytes(content)


@pytest.fixture
def save(tmp_path):
    def save_file(content, name):
        (tmp_path / name).write_bytes(content)
        return tmp_path / name

    return save_file


@pytest.mark.parametrize("name", ["cabin.ifcZIP", "download"])
def test_a_zipped_model_is_told_by_its_content(save, name):
    files = {"out/Cabin.IFC": STEP, "__MACOSX/out/._Cabin.IFC": b"\0", "out/textures/pine.png": b"png"}
    report = timberlint.check(save(zipped(files), name))
    assert sum(each.kind == "walls" for each in report.elements) == 6


def test_a_zipped_model_takes_a_spec(cli, save):
    model = save(zipped({"cabin.ifc": STEP}), "cabin.ifczip")
    assert timberlint.check(model, spec=SPEC).counts["fail"] == 2
    code, out, _ = cli("import", model, "--with", SPEC)
    assert (code, "id: Front door" in out) == (0, True)


def test_a_workbook_with_a_model_attached_is_still_a_workbook(cli, tmp_path):
    cli("convert", CABIN, "--output", tmp_path / "cabin.xlsx")
    with zipfile.ZipFile(tmp_path / "cabin.xlsx", "a") as workbook:
        workbook.writestr("xl/embeddings/cabin.ifc", STEP)
    assert timberlint.check(tmp_path / "cabin.xlsx").counts == timberlint.check(CABIN).counts


def test_the_http_api_checks_a_zipped_model_and_does_not_convert_it():
    content = zipped({"cabin.ifc": STEP})
    with serving() as server, httpx.Client(base_url=server.url, trust_env=False, timeout=60) as client:
        report = client.post("/api/check", content=content).json()
        converted = client.post("/api/convert?to=yaml", content=content)
    assert sum(each["kind"] == "walls" for each in report["elements"]) == 6
    assert "imported, not converted" in converted.text


def test_the_page_opens_a_zipped_model_with_its_spec(open_page, save):
    with serving() as server:
        page = open_page(server.url)
        page.get_by_role("button", name="Open", exact=True).click()
        expect(page.locator("#examples button").first).to_be_visible(timeout=20_000)
        page.locator("#file").set_input_files([SPEC, save(zipped({"cabin.ifc": STEP}), "cabin.ifczip")])
        expect(page.locator("#verdict")).to_contain_text("FAIL", timeout=60_000)
        expect(page.locator("#notice")).to_contain_text("Skipped 1 IfcWall (Partition)")
        page.close()


REFUSED = {
    "no .ifc file in it": lambda: zipped({"notes.txt": b"Model to follow"}),
    "zip file with no": lambda: zipped({}),
    "2 models, such as 'a.ifc' and 'b.ifc'": lambda: zipped({"a.ifc": STEP, "b.ifc": STEP}),
    "has a password": lambda: with_entry(8, "<H", 1),
    "compression is not supported": lambda: zipped({"a.ifc": STEP}, zipfile.ZIP_BZIP2),
    "larger than 64 MB when unzipped": lambda: with_entry(24, "<I", 2**31),
    "over 100 times its size": lambda: zipped({"a.ifc": STEP + b" " * 2**23}),
    "more than 5,000 files": lambda: zipped({f"{number}.png": b"" for number in range(5001)}),
    "ifcXML, which is not supported": lambda: zipped({"a.ifcXML": XML}),
    "zip file is damaged": lambda: with_entry(24, "<I", 100),
    "damaged or cut short": lambda: zipped({"a.ifc": STEP})[:2000],
    "model is damaged: it is cut short": lambda: zipped({"a.ifc": STEP[:9000]}),
}


@pytest.mark.parametrize("words", REFUSED)
def test_a_zip_that_cannot_be_read_is_refused_with_its_cause(cli, save, words):
    code, _, err = cli("check", save(REFUSED[words](), "cabin.ifczip"))
    assert (code, "cabin.ifczip" in err, words in err) == (2, True, True)


@pytest.mark.parametrize(
    ("content", "name", "words"),
    [
        (XML, "cabin.xml", "ifcXML, which is not supported"),
        (STEP.replace(b"'IFC4'", b"'IFC4X9'"), "cabin.ifc", "'IFC4X9' is not supported"),
        (STEP.replace(b"'IFC4'", b"'IFC2X2_FINAL'"), "cabin.ifc", "'IFC2X2_FINAL' is not supported"),
        (
            STEP.replace(b"'IFC4'", b"'IFC4X3_TC1'").replace(b"=IFCSLAB(", b"=IFCSLABSTANDARDCASE("),
            "cabin.ifc",
            "'IFC4X3_TC1' is supported only where",
        ),
        (STEP.replace(b"=IFCPROJECT(", b"=IFCPROJECTLIBRARY("), "cabin.ifc", "has no project"),
        (STEP.replace(b".LENGTHUNIT.", b".USERDEFINED."), "cabin.ifc", "no unit of length"),
    ],
    ids=["xml", "later", "earlier", "revision", "library", "unit"],
)
def test_what_is_not_supported_is_not_called_damaged(cli, save, content, name, words):
    code, _, err = cli("check", save(content, name))
    assert (code, words in err, "is damaged" in err, "xport" in err) == (2, True, False, True)


@pytest.mark.parametrize("label", ["IFC4X3", "IFC4_ADD2"])
def test_any_revision_of_a_supported_schema_is_read(save, label):
    model = save(STEP.replace(b"'IFC4'", f"'{label}'".encode()), "cabin.ifc")
    assert timberlint.check(model, spec=SPEC).counts["fail"] == 2
