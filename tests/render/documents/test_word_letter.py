import datetime
import io
import re
import shutil
import subprocess
import zipfile

import docx
import pytest
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.shared import Pt

import timberlint
from helpers import FAULTY, skip_unless_required
from timberlint.render.documents import letter
from timberlint.render.documents.word import starter_template
from timberlint.render.style import Style
from timberlint.review.comments import Comment
from timberlint.review.reviewing import reviewed
from timberlint.settings import Letterhead

AWKWARD = '{{ 7*7 }} {% x %} {_{ <w:p> & "a" ]]>'


@pytest.fixture(scope="module")
def faulty():
    return reviewed(timberlint.check(FAULTY))._replace(addressee="The owner\n14 Mill Road")


def written(review, style=None, **letterhead):
    return letter.render(
        review, Letterhead(**letterhead), datetime.date(2026, 3, 4), "docx", style or Style()
    )


def opened(review, style=None, **letterhead):
    return docx.Document(io.BytesIO(written(review, style, **letterhead)))


def lines(document, style=None):
    return [each.text for each in document.paragraphs if style in (None, each.style.name)]


def template(folder, *paragraphs, header="City of Example", name="own.docx"):
    """A department's file, which has no lists of its own."""
    document = docx.Document()
    document.styles["Normal"].font.name = "Garamond"
    document.sections[0].header.paragraphs[0].text = header
    document.sections[0].footer.paragraphs[0].text = "2 Example Road"
    relations = document.part.rels
    del relations[next(key for key, each in relations.items() if each.reltype == RELATIONSHIP_TYPE.NUMBERING)]
    for each in paragraphs:
        document.add_paragraph(each)
    document.save(folder / name)
    return folder / name


def test_comments_are_numbered_by_a_style_and_not_by_typed_figures(faulty):
    document = opened(faulty)
    headings = lines(document, "Review Comment")
    assert len(headings) == 7
    assert headings[0] == "Log type d8, sheet A-7 (ICC 400-2007, section 302.2.4.3)"
    assert document.styles["Review Comment"].element.xpath(".//w:numId")
    assert not document.element.xpath(".//w:numPr")
    assert "" not in lines(document)


@pytest.mark.parametrize(("paper", "millimetres"), [("letter", (216, 279)), ("a4", (210, 297))])
def test_the_paper_is_as_asked(faulty, paper, millimetres):
    section = opened(faulty, Style(paper=paper)).sections[0]
    assert (round(section.page_width.mm), round(section.page_height.mm)) == millimetres


def test_a_word_processor_shows_each_comments_own_number_and_counts_the_pages(faulty, tmp_path):
    if not shutil.which("soffice"):
        skip_unless_required("LibreOffice is not installed.")
    import pypdfium2

    numbers = (2, 3, 7, 8, 1, 9, 10)
    comments = tuple(
        each._replace(number=number) for each, number in zip(faulty.comments, numbers, strict=True)
    )
    (tmp_path / "letter.docx").write_bytes(
        written(faulty._replace(comments=comments), template=template(tmp_path))
    )
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", "letter.docx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    pages = [each.get_textpage().get_text_range() for each in pypdfium2.PdfDocument(tmp_path / "letter.pdf")]
    assert tuple(map(int, re.findall(r"^(\d+)\. ?(?:The|Log) ", "\n".join(pages), re.MULTILINE))) == numbers
    assert all(f"Page {number} of {len(pages)}" in page for number, page in enumerate(pages, 1))


def test_a_department_with_no_address_is_still_set_off_from_the_date(faulty):
    department, date, *_ = opened(faulty, department="Example County").paragraphs
    assert department.style.element.xpath(".//w:pBdr/w:bottom")
    assert (date.text, date.style.paragraph_format.space_before > 0) == ("March 4, 2026", True)


def test_a_plain_letterhead_keeps_its_header_footer_text_and_font(faulty, tmp_path):
    document = opened(faulty, template=template(tmp_path, "Building Safety Division", "", ""), department="X")
    section = document.sections[0]
    assert lines(document)[:3] == ["Building Safety Division", "March 4, 2026", "The owner\n14 Mill Road"]
    assert (section.header.paragraphs[0].text, section.footer.paragraphs[0].text) == (
        "City of Example",
        "2 Example Road",
    )
    assert document.styles["Review Text"].base_style.font.name == "Garamond"
    assert len(lines(document, "Review Comment")) == 7


def test_a_templates_tags_are_filled_where_they_stand(faulty, tmp_path):
    paragraphs = ("To {{ addressee }}", "{{ contact }}", "{{ comments }}", "Yours, {{ reviewer }}")
    document = opened(
        faulty, template=template(tmp_path, *paragraphs, header="{{ permit }}"), reviewer="Examiner"
    )
    found = lines(document)
    assert (*found[:2], found[-1]) == ("To The owner\n14 Mill Road", "Corrections", "Yours, Examiner")
    assert document.sections[0].header.paragraphs[0].text == "B-0147"


def test_a_template_may_lay_out_the_comments_itself(faulty, tmp_path):
    loops = ("{%p for part in parts %}", "{%p for each in part.comments %}")
    own = template(tmp_path, *loops, "Item {{ each.number }}: {{ each.subject }}", *["{%p endfor %}"] * 2)
    found = lines(opened(faulty, template=own))
    assert (len(found), found[0]) == (7, "Item 1: Log type d8, sheet A-7")


def test_the_starter_gives_the_built_in_letter_and_its_styles_can_be_changed(faulty, tmp_path):
    starter = docx.Document(io.BytesIO(starter_template("letter")))
    starter.styles["Review Heading"].font.size = Pt(20)
    starter.save(tmp_path / "Letter.docx")
    document = opened(faulty, Style(templates=tmp_path))
    assert lines(document) == lines(opened(faulty))
    assert document.styles["Review Heading"].font.size == Pt(20)


def test_a_dotx_gives_an_ordinary_document(faulty, tmp_path):
    with zipfile.ZipFile(template(tmp_path)) as given, zipfile.ZipFile(tmp_path / "own.dotx", "w") as made:
        for name in given.namelist():
            made.writestr(name, given.read(name).replace(b"document.main+xml", b"template.main+xml"))
    assert len(lines(opened(faulty, template=tmp_path / "own.dotx"), "Review Comment")) == 7


def test_the_setting_is_relative_to_its_file(cli, write, tmp_path):
    template(tmp_path)
    config = write('[letter]\ntemplate = "own.docx"\n', "timberlint.toml")
    assert cli("letter", FAULTY, "--config", config, "-o", tmp_path / "out.docx").code == 0
    assert docx.Document(tmp_path / "out.docx").sections[0].header.paragraphs[0].text == "City of Example"


@pytest.mark.parametrize("has_template", [False, True])
def test_users_text_stays_text(faulty, tmp_path, has_template):
    text, shown = f"{AWKWARD}\a\x00\u2064comments", rf"{AWKWARD}\x07\x00\u2064comments"
    own = Comment("own/0", "own", number=1, wording=text, citation=text)
    document = opened(
        faulty._replace(comments=(own,), addressee=text),
        reviewer=text,
        template=template(tmp_path, "{{ addressee }}", "{{ comments }}", "{{ reviewer }}")
        if has_template
        else None,
    )
    assert lines(document).count(shown) == 3
    assert lines(document, "Review Comment") == [f"General ({shown})"]


@pytest.mark.parametrize(
    ("paragraphs", "header", "message"),
    [
        (("{{ adressee }}", "{{ comments }}"), "", "unknown tag, 'adressee'. Did you mean 'addressee'?"),
        (("{{ date }}",), "", "would leave out the comments"),
        (("{{ date }}",), "{{ comments }}", "would leave out the comments"),
        (("See {{ comments }}",), "", "Put {{ comments }} on a line of its own"),
        (("{{ date }", "{{ comments }}"), "", "The template is faulty"),
        (("{% if permit %}", "{{ comments }}"), "", "The template is faulty"),
        (("{{ 1 / 0 }}", "{{ comments }}"), "", "The template is faulty: division by zero."),
        (("{{ date.__class__ }}", "{{ comments }}"), "", "is unsafe"),
    ],
)
def test_a_faulty_template_is_refused_by_name(faulty, tmp_path, paragraphs, header, message):
    with pytest.raises(timberlint.InputError) as refused:
        written(faulty, template=template(tmp_path, *paragraphs, header=header))
    (problem,) = refused.value.problems
    assert problem.file.endswith("own.docx")
    assert message in problem.message


@pytest.mark.parametrize("kind", ["empty", "text", "old Word", "other zip", "cut short"])
def test_a_file_that_is_not_of_word_is_refused(faulty, tmp_path, kind):
    other = io.BytesIO()
    with zipfile.ZipFile(other, "w") as archive:
        archive.writestr("content.xml", "<a/>")
    contents = {
        "empty": b"",
        "text": b"Dear applicant",
        "old Word": bytes.fromhex("d0cf11e0a1b11ae1") + bytes(600),
        "other zip": other.getvalue(),
        "cut short": starter_template("a4")[:5000],
    }
    (tmp_path / "letter.docx").write_bytes(contents[kind])
    with pytest.raises(timberlint.InputError, match=r"letter\.docx.*not a Word file"):
        written(faulty, Style(templates=tmp_path))
