"""Writes the first sheet of a result workbook: the verdict, what it rests on, and every finding."""

from collections.abc import Iterator, Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Font
from openpyxl.utils import quote_sheetname
from openpyxl.worksheet.hyperlink import Hyperlink

from timberlint.inputs.workbook.styling import AMBER, height_for, put, start_form
from timberlint.render import asking, design_basis, wording
from timberlint.render.documents.result_marks import SUMMARY, put_status, put_text
from timberlint.render.documents.result_remarks import SETTLED, Remark, is_asked, label, merged
from timberlint.report import WORST_FIRST, Report, Status, Verdict

_WIDTHS = (16, 24, 14, 72, 40)
_SHOWN_AS: dict[Verdict, Status] = {
    "fail": "fail",
    "incomplete": "needs_info",
    "conditional": "review",
    "pass": "pass",
}
_NEXT = (
    "Each sheet has its findings at the right of its rows, and the cells that need attention are marked. "
    "These results are for the file named above, and do not change as you type. "
    "Correct this copy or the original, and check it again. An HTML or PDF report has the arithmetic."
)


def add_summary(book: Workbook, report: Report, remarks: list[Remark], cautions: Sequence[str]) -> None:
    """Put the summary first, in place of an earlier one, and have the workbook open at it."""
    if SUMMARY in book.sheetnames:
        book.remove(book[SUMMARY])
    for other in book.worksheets:
        other.sheet_view.tabSelected = False
    page = book.create_sheet(SUMMARY, 0)
    book.active, page.sheet_view.tabSelected = 0, True
    for view in book.views:
        view.firstSheet = 0
    page.sheet_properties.tabColor, page.page_setup.orientation = AMBER, "landscape"
    start_form(page, "Result of the check", _WIDTHS)
    sheet = _Summary(page)
    for subject, text in _heading(report, cautions):
        sheet.paragraph(subject, text)
    put_status(page, 2, 1, wording.headline(report), _SHOWN_AS[report.verdict])
    ranked = sorted(remarks, key=lambda each: WORST_FIRST.index(each.status))
    sheet.table("Needs attention", [it for it in ranked if it.status not in SETTLED and not is_asked(it)])
    for title, paragraphs in _basis(report).items():
        if paragraphs:
            sheet.title(title)
        for subject, text in paragraphs:
            sheet.paragraph(subject, text)
    sheet.table("Needs no attention", [each for each in ranked if each.status in SETTLED])


def _heading(report: Report, cautions: Sequence[str]) -> Iterator[tuple[str, str]]:
    yield "", wording.summary(report)
    for caution in filter(None, (wording.partial(report), *wording.idle_waivers(report), *cautions)):
        yield "Caution", caution
    if project := ", ".join(filter(None, report.project.model_dump().values())):
        yield "Project", project
    checker = f"{report.tool.name} {report.tool.version}"
    yield "File", f"{report.input.name}, checked by {checker}. SHA-256 {report.input.sha256}"
    for file in report.input.includes:
        yield "Includes", f"{file.name}. SHA-256 {file.sha256}"
    for standard in report.standards:
        yield "Standard", f"{standard.title}. {wording.caution(standard)}"
    yield "What next", _NEXT


def _basis(report: Report) -> dict[str, list[tuple[str, str]]]:
    return {
        "Least gaps and sizes that pass": [
            (each.section, f"{each.elements}: {each.field} {each.least}. {each.note}".strip())
            for each in asking.least_table(report)
        ],
        "Design basis": [("", each) for each in design_basis.lines(report)],
        "Assumed, where the file is silent": [
            (each.section, f"{each.text} ({wording.some(each.elements)})") for each in report.assumptions
        ],
        "Not checked": [("", each) for each in wording.not_checked(report)],
    }


class _Summary:
    def __init__(self, page: Any) -> None:
        self._page, self._row = page, 1

    def title(self, text: str) -> None:
        self._row += 2
        for at in range(1, len(_WIDTHS) + 1):
            put(self._page, self._row, at, text if at == 1 else None, "Part title")

    def paragraph(self, subject: str, text: str) -> None:
        self._row += 1
        if subject:
            put_text(self._page, self._row, 1, subject, "Field name")
        put_text(self._page, self._row, 2, text)
        self._page.merge_cells(None, self._row, 2, self._row, len(_WIDTHS))
        self._page.row_dimensions[self._row].height = height_for((text, sum(_WIDTHS[1:])))

    def table(self, title: str, remarks: list[Remark]) -> None:
        if not remarks:
            return
        self.title(title)
        self._row += 1
        for at, heading in enumerate(("Status", "Element", "Section", "Finding or question", "Where"), 1):
            put(self._page, self._row, at, heading, "Column heading")
        for each in merged(remarks):
            self._row += 1
            put_status(self._page, self._row, 1, label(each), each.status)
            where = str(each.cell) if each.cell and each.cell.column else each.field
            texts = (each.element, each.section, each.text, where)
            for at, text in enumerate(texts, 2):
                put_text(self._page, self._row, at, text)
            self._page.row_dimensions[self._row].height = height_for(*zip(texts, _WIDTHS[1:], strict=True))
            if place := each.cell:
                cell = self._page.cell(self._row, len(_WIDTHS))
                target = f"{quote_sheetname(place.sheet)}!{place.column or 'A'}{place.row}"
                cell.hyperlink = Hyperlink(cell.coordinate, location=target)
                cell.font = Font("Calibri", size=10, color="0B57A4", underline="single")
