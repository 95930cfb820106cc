"""Imports a building from the bytes of a model and its spec."""

from functools import partial

from timberlint.building.field_names import with_our_field_names
from timberlint.building.model import Building
from timberlint.building.validation import spell_key, validate
from timberlint.inputs.ifc.reading import read_model
from timberlint.inputs.ifc.sifting import sifted
from timberlint.inputs.ifc.spec import read_spec
from timberlint.inputs.text.document import Document
from timberlint.inputs.text.reading import read_document


def import_model(
    content: bytes,
    name: str,
    spec: bytes | None = None,
    spec_name: str = "",
    building: type[Building] = Building,
) -> Document:
    given = None
    if spec is not None:
        given = read_spec(with_our_field_names(read_document(spec, spec_name, spell_key), building))
    return sifted(read_model(content, name), name, given, partial(validate, model=building))
