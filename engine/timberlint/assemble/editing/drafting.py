"""Reads a draft with the files that it includes, and checks as much of it as can be checked."""

from typing import NamedTuple

from timberlint.assemble.editing.bad_entries import BadEntry, take_in_leniently
from timberlint.assemble.editing.files import FileSet
from timberlint.assemble.editing.inspection import Inspection
from timberlint.building.validation import require_mapping
from timberlint.evaluate.options import Options
from timberlint.inputs.includes import Uploads, read_included
from timberlint.inputs.sources import Upload, building_model, input_of, read_as_written
from timberlint.problems import InputError


class CheckedDraft(NamedTuple):
    files: FileSet
    """As they were sent."""
    bad: list[BadEntry]
    inspection: Inspection | None
    """None if the draft is empty, or its faults leave nothing to check."""


def check_leniently(upload: Upload, options: Options) -> CheckedDraft:
    """Check a draft despite its bad entries. Only a body that is no building at all is refused."""
    document, model = read_as_written(upload, options.rules), building_model(options.rules)
    alone = FileSet(document, (), model)
    if document.data == {} and not document.problems:
        return CheckedDraft(alone, [], None)
    require_mapping(document)
    try:
        included = read_included(document, Uploads(upload.includes), model, None)
    except InputError as error:
        return CheckedDraft(alone, [BadEntry(each, (), False) for each in error.problems], None)
    files = FileSet(document, tuple(included), model)
    intake = take_in_leniently(files, options)
    source = input_of(upload.name, upload.content, included)
    return CheckedDraft(files, intake.bad, Inspection(intake, source, options) if intake.taken else None)
