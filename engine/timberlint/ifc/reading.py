"""Checks that a file is a whole IFC model, and has it read."""

import re
import subprocess
import sys
from importlib.util import find_spec

from timberlint.extras import needing
from timberlint.formats.reading import decode
from timberlint.ifc.found import Model
from timberlint.problems import refusal

_SECONDS = 600


def read_model(content: bytes, name: str) -> Model:
    with needing("ifc", "An IFC model"):
        if not find_spec("ifcopenshell"):
            raise ImportError
    if b"ISO-10303-21" not in content[:200].replace(b"\0", b""):
        raise refusal("This is not an IFC model. Export a plain .ifc file, not .ifczip or .ifcxml.", name)
    text = decode(content, name).strip()
    if not re.search(r"END-ISO-10303-21\s*;", text[-1000:]):
        raise refusal("The IFC model is cut short. Export it again.", name, text.count("\n") + 1)
    if not re.search(r"FILE_SCHEMA\s*\(\s*\(\s*'IFC(2X3|4)", text[:20_000], re.IGNORECASE):
        raise refusal("The model is neither IFC2x3 nor IFC4. Export it as one of those.", name)
    # -P keeps the current folder, which may hold anything, off the module path.
    command = [sys.executable, "-P", "-m", "timberlint.ifc.extraction"]
    try:
        result = subprocess.run(
            command, input=_escaped(text).encode(), capture_output=True, timeout=_SECONDS, check=False
        )
    except subprocess.TimeoutExpired:
        raise refusal(
            f"The model took over {_SECONDS // 60} minutes to read. Export less of it.", name
        ) from None
    if result.returncode:
        raise refusal("The IFC model is damaged: the IFC library could not read it. Export it again.", name)
    model = Model.model_validate_json(result.stdout.rpartition(b"\n")[2])
    if model.error:
        raise refusal(f"The IFC model is damaged: {model.error.rstrip('.')}. Export it again.", name)
    return model


def _escaped(text: str) -> str:
    """STEP text is ASCII, and the parser drops anything else in silence: 5½ ft would become 5 ft."""

    def escape(match: re.Match[str]) -> str:
        code = ord(match[0])
        return f"\\X2\\{code:04X}\\X0\\" if code <= 0xFFFF else f"\\X4\\{code:08X}\\X0\\"

    return re.sub(r"[^\x00-\x7f]", escape, text)
