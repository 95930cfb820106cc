"""Makes small workbooks and folders of schedules, and compares what they say."""

import io
import zipfile

import openpyxl
import pytest

import timberlint
from timberlint.inputs.content import read_content


def workbook(**sheets):
    """Each sheet is a list of rows. A cell is a value, or a value and its number format."""
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        page = book.create_sheet(name)
        for row, cells in enumerate(rows, 1):
            for column, cell in enumerate(cells, 1):
                value, format_ = cell if isinstance(cell, tuple) else (cell, "General")
                page.cell(row, column, value).number_format = format_
    return book


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def zipped(parts, compression=zipfile.ZIP_DEFLATED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", compression) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def edited(content, *changes, added=None):
    """A saved workbook with each old text replaced by the new, wherever it stands."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    for old, new in changes:
        parts = {name: xml.replace(old, new) for name, xml in parts.items()}
    return zipped(parts | (added or {}))


def read(book):
    return read_content(saved(book), "house.xlsx")


def said(book):
    document = read(book)
    assert document.problems == ()
    return document.data


def faults(book):
    return [(each.cell, each.message) for each in read(book).problems]


def refusal_of(source):
    with pytest.raises(timberlint.InputError) as caught:
        timberlint.check(source)
    return str(caught.value)


def substance(source, **options):
    """The facts, findings and values of a report, without their places."""
    report = timberlint.check(source, **options)
    findings = [each.model_dump(exclude={"location", "steps"}) for each in report.findings]
    return report.elements, findings, report.values, report.project, report.standards
