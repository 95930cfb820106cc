"""Finds the model in an .ifczip, within limits."""

import io
import re
import zipfile
import zlib

from timberlint.inputs.text.reading import LARGEST_FILE
from timberlint.names import listed, quoted
from timberlint.problems import InputError, refusal

_MOST_FILES = 5_000
# Models shrink to about a fifth. A small file must not cost what a large one does.
_GREATEST_RATIO = 100
_ALWAYS_SMALL = 2**20
_ENCRYPTED = 0x1
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError, OverflowError)
_MODEL_NAME = re.compile(rb"\.ifc", re.IGNORECASE)


def holds_model(content: bytes, *, is_named_as_one: bool) -> bool:
    """Return whether a zip should go to the IFC importer, if only to be told what is wrong with it.

    A workbook never does.
    """
    if not is_named_as_one and not _MODEL_NAME.search(content):
        return False
    try:
        with _opened(content, "") as archive:
            return "xl/workbook.xml" not in archive.namelist() and (is_named_as_one or any(_models(archive)))
    except _DAMAGE:
        return b"xl/workbook.xml" not in content


def unzipped(content: bytes, name: str) -> bytes:
    try:
        archive = _opened(content, name)
        model = _only_model(archive, name)
        _refuse_unreadable(model, len(content), name)
        with archive.open(model) as file:
            # Asking for the stated size bounds the work, even if that size is a lie.
            return file.read(model.file_size)
    except InputError:
        raise
    except _DAMAGE:
        raise refusal("The zip file is damaged or cut short. Export it again.", name) from None


def _opened(content: bytes, name: str) -> zipfile.ZipFile:
    if content.count(b"PK\x01\x02") > _MOST_FILES:
        raise refusal(f"The zip file holds more than {_MOST_FILES:,} files. Give the .ifc file alone.", name)
    return zipfile.ZipFile(io.BytesIO(content))


def _models(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    # macOS adds a ._ file beside each file that it zips.
    files = (each for each in archive.infolist() if not each.filename.rpartition("/")[2].startswith("._"))
    return [each for each in files if each.filename.lower().endswith((".ifc", ".ifcxml"))]


def _only_model(archive: zipfile.ZipFile, name: str) -> zipfile.ZipInfo:
    models = _models(archive)
    if not models:
        raise refusal("This is not an IFC model: it is a zip file with no .ifc file in it.", name)
    if len(models) > 1:
        some = listed(quoted(each.filename) for each in models[:2])
        raise refusal(f"The zip file holds {len(models)} models, such as {some}. Give one at a time.", name)
    return models[0]


def _refuse_unreadable(model: zipfile.ZipInfo, zipped_size: int, name: str) -> None:
    if model.flag_bits & _ENCRYPTED:
        raise refusal("The zip file has a password. Unzip it, and give the .ifc file.", name)
    if model.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise refusal("The zip file's compression is not supported. Unzip it, and give the .ifc file.", name)
    if model.file_size > LARGEST_FILE:
        limit = f"{LARGEST_FILE // 2**20} MB"
        raise refusal(f"The model is larger than {limit} when unzipped. Export less of it.", name)
    if model.file_size > max(_ALWAYS_SMALL, _GREATEST_RATIO * zipped_size):
        cause = f"The zip file unzips to over {_GREATEST_RATIO} times its size, which is unlike a model."
        raise refusal(f"{cause} If you trust it, unzip it and give the .ifc file.", name)
