"""Checks that a file is a whole IFC model, and has it read."""

import re
import subprocess
import sys
import time
from importlib.util import find_spec

from timberlint.extras import needing
from timberlint.inputs.ifc.forms import ZIP_STARTS, is_xml
from timberlint.inputs.ifc.found import DAMAGED, MEASURING, STARTED, Model
from timberlint.inputs.text.reading import decode
from timberlint.problems import refusal

_SECONDS = 600
_MOST_CRASHES = 5


def read_model(content: bytes, name: str) -> Model:
    with needing("ifc", "An IFC model"):
        if not find_spec("ifcopenshell"):
            raise ImportError
    model = _extracted(_escaped(_step_text(content, name)).encode(), name)
    if model.error:
        raise refusal(model.error, name)
    return model


def _step_text(content: bytes, name: str) -> str:
    if content.startswith(ZIP_STARTS):
        from timberlint.inputs.ifc.archive import unzipped

        content = unzipped(content, name)
    if not content:
        raise refusal("The file is empty.", name)
    if is_xml(content):
        raise refusal("This is ifcXML, which is not supported. Export the model as a plain .ifc file.", name)
    if b"ISO-10303-21" not in content[:200].replace(b"\0", b""):
        raise refusal("This is not an IFC model. Export it as an .ifc or .ifczip file.", name)
    text = decode(content, name).strip()
    if not re.search(r"END-ISO-10303-21\s*;", text[-1000:]):
        raise refusal(DAMAGED.format("it is cut short"), name, text.count("\n") + 1)
    return text


def _extracted(text: bytes, name: str) -> Model:
    """Read the model in another process. If a shape crashes the library, read it again without that shape."""
    deadline = time.monotonic() + _SECONDS
    crashed: list[str] = []
    while len(crashed) <= _MOST_CRASHES:
        result = _run(text, crashed, deadline - time.monotonic(), name)
        lines = result.stdout.decode(errors="replace").split("\n")
        if not result.returncode:
            return Model.model_validate_json(lines[-1])
        if STARTED not in lines:
            cause = result.stderr.decode(errors="replace").strip().rpartition("\n")[2]
            raise refusal(f"The IFC library did not start ({cause}). Install ifcopenshell again.", name)
        steps = [each.removeprefix(MEASURING) for each in lines if each.startswith(MEASURING)]
        if not steps or not steps[-1]:
            raise refusal(DAMAGED.format("the IFC library could not read it"), name)
        crashed.append(steps[-1])
    raise refusal(DAMAGED.format(f"over {_MOST_CRASHES} of its shapes stop the IFC library"), name)


def _run(text: bytes, crashed: list[str], seconds: float, name: str) -> "subprocess.CompletedProcess[bytes]":
    # -P keeps the current folder, which may hold anything, off the module path.
    command = [sys.executable, "-P", "-m", "timberlint.inputs.ifc.extraction", *crashed]
    try:
        return subprocess.run(command, input=text, capture_output=True, timeout=seconds, check=False)
    except subprocess.TimeoutExpired:
        raise refusal(
            f"The model took over {_SECONDS // 60} minutes to read. Export less of it.", name
        ) from None


def _escaped(text: str) -> str:
    """Return the text with every character outside ASCII as a STEP escape.

    The parser drops such characters in silence: 5½ ft would become 5 ft.
    """

    def escape(match: re.Match[str]) -> str:
        code = ord(match[0])
        return f"\\X2\\{code:04X}\\X0\\" if code <= 0xFFFF else f"\\X4\\{code:08X}\\X0\\"

    return re.sub(r"[^\x00-\x7f]", escape, text)
