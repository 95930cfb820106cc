"""What a draft gets from its included files, its house and its typical facts.

None of it needs a valid building, since the form must offer ids while a fault is being corrected.
"""

import posixpath
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from timberlint.building.making.elements import make_elements
from timberlint.building.model import HOUSE, INCLUDE, SYSTEM, TYPICAL, Building, element_lists
from timberlint.building.validation import require_mapping
from timberlint.inputs.converting import plain_data
from timberlint.inputs.includes import Found, Included, Uploads, read_included, upload_name
from timberlint.inputs.merging import merged
from timberlint.inputs.text.document import Document
from timberlint.problems import InputError
from timberlint.render.page.overrides import overrides

_NO_FACTS = b"include: none"
_LONG_DECIMAL = re.compile(r"(\d\.\d{2})\d{4,}")


class Sought(Uploads):
    """Uploads that note each file that is asked for, and take a missing one as having no facts."""

    def __init__(self, contents: Mapping[str, bytes]) -> None:
        super().__init__(contents)
        self.is_sent: dict[str, bool] = {}
        """By file name, without its folder."""

    def find(self, path: str) -> Found:
        name = posixpath.basename(path)
        self.is_sent[name] = True
        with suppress(LookupError):
            return super().find(path)
        self.is_sent[name] = False
        return Found(upload_name(path), name, _NO_FACTS)


def included_in(document: Document, files: Sought, model: type[Building]) -> list[Included]:
    """Return the included files, or none if one is faulty. The check explains that."""
    require_mapping(document)
    try:
        return read_included(document, files, model, None)
    except InputError:
        return []


def whole(document: Document, included: list[Included], model: type[Building]) -> Document:
    """Return the building with every included and made element in place."""
    return make_elements(merged(document, included, model), model).document


def describe(
    document: Document, uploads: Mapping[str, bytes], model: type[Building], made: Document | None = None
) -> dict[str, Any]:
    """Return the files that are included, the elements that are given, and every fact that then holds.

    ``made`` is the whole building, if a check has already made it.
    """
    if not document.data:
        return {"files": [], "given": {}, "overrides": [], "facts": {}}
    files = Sought(uploads)
    included = included_in(document, files, model)
    systems = {each.document.name: each.document.data.get(SYSTEM) for each in included}
    made = replace(made or whole(document, included, model), problems=())
    is_composed = not document.data.keys().isdisjoint((HOUSE, INCLUDE, TYPICAL))
    kinds = element_lists(model)
    unlisted = replace(document, data={key: it for key, it in document.data.items() if key not in kinds})
    bare = whole(unlisted, included, model) if is_composed else None
    return {
        "files": [
            {"name": name, "is_sent": is_sent, "system": str(systems.get(name) or "")}
            for name, is_sent in files.is_sent.items()
        ],
        "given": _given(bare, kinds) if bare else {},
        "overrides": list(overrides(document, bare, kinds)) if bare else [],
        "facts": _shortened(plain_data(made)) if made.data and is_composed else {},
    }


def _given(made: Document, kinds: Mapping[str, object]) -> dict[str, Any]:
    """Return, for each list, the elements that are there without an entry, with where each comes from."""

    def source(kind: str, position: int) -> str:
        file, path, _ = made.origin((kind, position))
        return f"the {HOUSE}" if path[:1] == (HOUSE,) else file.name

    return {
        kind: [
            {"id": name, "source": source(kind, position)}
            for position in range(len(entries))
            if (name := made.element((kind, position)))
        ]
        for kind in kinds
        if isinstance(entries := made.data.get(kind), list)
    }


def _shortened(value: object) -> object:
    """Cut made figures to a length that fits a box. They are shown, and never sent back."""
    if isinstance(value, dict):
        return {key: item if key == "id" else _shortened(item) for key, item in value.items()}
    if isinstance(value, list):
        return list(map(_shortened, value))
    return _LONG_DECIMAL.sub(r"\1…", value) if isinstance(value, str) else value
