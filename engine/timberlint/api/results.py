"""Checks a building, and writes the findings into a workbook of it."""

from pathlib import Path

from timberlint.assemble.sources import check_document, taken_in
from timberlint.evaluate.options import Options
from timberlint.extras import needing
from timberlint.inputs.converting import moved, write_building
from timberlint.inputs.finding_files import Tell
from timberlint.inputs.ifc.forms import ZIP_STARTS, is_model
from timberlint.inputs.sources import building_model, read_as_written, read_source
from timberlint.inputs.text.reading import read_bytes
from timberlint.problems import refusal
from timberlint.report import Report

_LAID_OUT_AFRESH = (
    "The workbook could not be copied as it is, so this one is laid out afresh. "
    "It has the same facts, but not your formatting, formulas or own sheets."
)


def result_workbook(building: Path, output: Path, options: Options, tell: Tell) -> tuple[bytes, Report]:
    """Return the workbook that is to be saved as ``output``, and the report that it holds."""
    with needing("excel", "Writing a workbook"):
        from timberlint.render.documents.result_workbook import CopyError, annotated

    content = b"" if building.is_dir() else read_bytes(building)
    if options.spec or (content and is_model(content, building.name)):
        raise refusal(
            "A model has no cells. Run `import` on it, and check the file that it writes.", str(building)
        )
    document, source = read_source(building, rules=options.rules)
    report, index = check_document(document, source, options), taken_in(document, options)[1]
    written = moved(read_as_written(building, options.rules), building, output)
    cautions = []
    if content.startswith(ZIP_STARTS):
        try:
            return annotated(content, written, report, index), report
        except CopyError:
            cautions.append(_LAID_OUT_AFRESH)
            tell([f"warning: {output}: {_LAID_OUT_AFRESH}"])
    content = write_building(written, ".xlsx", building_model(options.rules), options.standards)
    try:
        return annotated(content, written, report, index, cautions), report
    except CopyError:
        message = (
            "With its findings, a workbook of this building could not be read again. Use another format."
        )
        raise refusal(message, str(building)) from None
