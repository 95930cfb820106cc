import re

import pypdfium2
import pytest

from helpers import FAULTY, TESTS

SETTINGS = '[letter]\ndepartment = "Example County <Building>"\nreviewer = "Plans examiner 4"\n'


@pytest.fixture
def config(write):
    return write(SETTINGS, "timberlint.toml")


def test_the_letter_numbers_its_comments_and_cites_each_section(cli, config):
    code, out, _ = cli("letter", FAULTY, "--config", config, "--date", "2026-03-04")
    comments = re.findall(r"^(\d+)\. +ICC 400-2007, section ([\d.]+)", out, re.MULTILINE)
    sections = ["302.2.4.3", "302.2.4.4", "303.2.1", "304.3.1", "304.3.6.1", "302.3.6", "303.8"]
    assert (code, comments) == (0, [(str(number), each) for number, each in enumerate(sections, 1)])
    assert out.startswith("Example County <Building>\nMarch 4, 2026")
    assert "Plans examiner 4" in out


def test_a_fact_that_many_elements_lack_is_one_comment(cli):
    out = " ".join(cli("letter", TESTS / "cases" / "kerfs.yaml").out.split())
    assert out.count("w7 and w8 on the outside of the building?") == 1
    assert "(w1, w2, w3, w4, w5, w6, w7, w8)" in out


def test_settings_are_found_in_the_folder_and_stay_text(cli, config, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    assert (
        cli("letter", FAULTY, "-o", "letter.html").code == cli("letter", FAULTY, "-o", "letter.pdf").code == 0
    )
    assert "Example County &lt;Building&gt;" in (tmp_path / "letter.html").read_text(encoding="utf-8")
    assert (
        "Example County <Building>" in pypdfium2.PdfDocument("letter.pdf")[0].get_textpage().get_text_range()
    )


def test_a_misspelt_setting_is_refused_with_its_line(cli, write):
    code, _, err = cli(
        "letter", FAULTY, "--config", write(SETTINGS.replace("reviewer", "reveiwer"), "t.toml")
    )
    assert code == 2
    assert "t.toml:3: letter.reveiwer" in err
    assert "Did you mean 'reviewer'" in err
