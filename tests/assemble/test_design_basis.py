"""What every report says that the check rests on."""

import html
import io
import zipfile

import pypdfium2
import pytest
import yaml

import timberlint
from sound_house import sound_house
from timberlint.render.formats import FORMATS

REASON = "Attic with no storage"
HOUSE = sound_house(joist={"live_load": "10 psf", "confirmed": {"live_load": REASON}})
SHOWN = ("10 psf", "23%", "moist", "0.15", "penetrations", "Certificate 114", REASON)


def text_of(content):
    if content.startswith(b"%PDF"):
        text = " ".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(content))
    elif content.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            text = " ".join(archive.read(name).decode() for name in archive.namelist())
    else:
        text = html.unescape(content.decode()).replace("%25", "%")
    return " ".join(text.split())


@pytest.mark.parametrize(
    "command",
    [
        *(("check", "--format", name, "--output", "report") for name in FORMATS),
        *(("letter", "--output", f"letter.{suffix}") for suffix in ("txt", "html", "pdf")),
    ],
    ids=" ".join,
)
def test_every_report_gives_the_basis_and_the_reason_for_a_doubtful_figure(cli, write, tmp_path, command):
    output = tmp_path / command[-1]
    assert cli(command[0], write(yaml.safe_dump(HOUSE)), *command[1:-1], output).code == 0
    text = text_of(output.read_bytes())
    assert [each for each in SHOWN if each not in text] == []


def test_the_basis_comes_before_the_findings(cli, write):
    out = " ".join(cli("check", write(yaml.safe_dump(HOUSE))).out.split())
    assert (
        out.index("floor live 10 psf")
        < out.index("wall penetrations, wood dowels, notches")
        < out.index(REASON)
    )


def test_only_what_the_file_denies_is_listed_as_none():
    def denied(**changes):
        basis = timberlint.check(sound_house(**changes)).design_basis
        return {each.subject for each in basis if each.topic == timberlint.report.NONE_OF}

    assert denied() == {"penetrations", "dowels", "cuts"}
    assert denied(dowels=None, stairs=[]) == {"penetrations", "stairs", "cuts"}


def test_the_basis_is_in_the_units_of_the_report():
    basis = timberlint.check(sound_house(), units="si").design_basis
    # 40 psf x 47.88 Pa.
    assert next(each.text for each in basis if each.subject == "floor live") == "1.915 kPa"
