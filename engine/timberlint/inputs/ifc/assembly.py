"""Makes a building of a model and its spec, and accounts for everything that it leaves out."""

import json
from collections import Counter
from collections.abc import Iterator
from typing import Any

from timberlint.building.containers import says_none
from timberlint.building.field_names import field_named
from timberlint.building.placeholders import is_undetermined
from timberlint.inputs.ifc.conflicts import CUTS, conflicts
from timberlint.inputs.ifc.document import ImportedDocument
from timberlint.inputs.ifc.found import PROPERTY_SET, Found, Model
from timberlint.inputs.ifc.log_types import additions, amended, sized
from timberlint.inputs.ifc.naming import ids_for
from timberlint.inputs.ifc.spans import is_span_replaced
from timberlint.inputs.ifc.spec import MODEL, Selector, Spec
from timberlint.inputs.ifc.stated import Stated, is_placeholder, put
from timberlint.names import listed
from timberlint.problems import FieldPath

_MOST_NAMED = 5
_TO_CONFIRM = "If that is meant, set it in a spec entry with overrides_model: true."
_TO_MEND = "Mend the model; or skip this in the spec, and describe it there with any openings that it has."
# Left unknown, these take a default that may be kinder than what the model shows.
_DEFAULTED = ("involved_height", "eave_height", "stands_on", "slope")
_HOST_FIELDS = {"openings": "wall", "walls": "stands_on"}


class Assembly:
    def __init__(self, model: Model, name: str, spec: Spec | None) -> None:
        self._name, self._spec = name, spec
        given = spec.document.data if spec else {}
        self._data: dict[str, Any] = json.loads(
            json.dumps({key: each for key, each in given.items() if key != MODEL})
        )
        self._given_logs = {str(each.get("id")) for each in self._list("logs")}
        members = (each.get("member") for each in self._list(CUTS))
        self._cut_members = {
            str(it) for each in members for it in (each if isinstance(each, list) else [each])
        }
        self._origins: dict[FieldPath, FieldPath | str] = {}
        self._owners: dict[FieldPath, list[str]] = {}
        self._doubts: list[str] = []
        self._noted: dict[str, list[str]] = {}
        self._elements = [each.model_copy() for each in model.elements]
        if model.project and not self._data.get("project"):
            self._data["project"] = {"name": model.project}

    def document(self) -> ImportedDocument:
        self._check_entries()
        facts = {each.guid: self._facts(each) for each in self._elements if each.kind}
        for each in self._elements:
            each.fault = each.fault or _unread_property(each, facts.get(each.guid, {}))
        walls = {each.guid for each in self._elements if each.kind == "walls" and not each.skipped}
        for each in self._elements:
            if each.kind == "openings" and each.hosts and walls.isdisjoint(each.hosts):
                each.skipped = each.skipped or "in a wall that is skipped"
        kept = [each for each in self._elements if not each.skipped]
        ids = ids_for(kept, {str(each.get("id")) for name in list(self._data) for each in self._list(name)})
        ids |= {each.guid: str(facts[each.guid]["id"].value) for each in kept if "id" in facts[each.guid]}
        for each in kept:
            each.hosts = [guid for guid in each.hosts if guid in ids]
            names = [ids[guid] for guid in each.hosts]
            host = {_HOST_FIELDS[each.kind]: names if names[1:] else names[0]} if names else {}
            guid = {} if each.guid.startswith("#") else {"ifc_guid": each.guid}
            element = {"id": ids[each.guid], **guid, **host}
            (self._add_name_only if each.fault else self._add)(each, element, facts[each.guid])
        faulty = [each for each in kept if each.fault]
        skips = tuple(_skips(faulty))
        return ImportedDocument(
            self._name,
            self._data,
            remarks=tuple(self._remarks([each for each in kept if not each.fault])),
            doubts=(*skips, *self._doubts),
            skips=skips,
            unread=frozenset(each.guid for each in faulty),
            owners=self._owners,
            spec=self._spec and self._spec.document,
            origins=self._origins,
        )

    def _list(self, name: str) -> list[dict[str, Any]]:
        items = self._data.get(name)
        return [each for each in items if isinstance(each, dict)] if isinstance(items, list) else []

    def _append(self, name: str, item: dict[str, Any], origin: FieldPath | str) -> FieldPath:
        if not isinstance(self._data.get(name), list):
            if self._data.get(name) is not None:
                self._doubts.append(f"The spec does not give {name} as a list, but the model has some.")
            self._data[name] = []
        self._data[name].append(item)
        path = (name, len(self._data[name]) - 1)
        self._origins[path] = origin
        return path

    def _check_entries(self) -> None:
        if self._spec is None:
            return
        entries: dict[str, tuple[Selector, ...]] = {
            "log_walls": self._spec.model.log_walls or (),
            "facts": self._spec.model.facts,
        }
        for name, selectors in entries.items():
            candidates = [
                each for each in self._elements if each.kind == "walls" or (each.kind and name == "facts")
            ]
            for number, selector in enumerate(selectors):
                if not any(map(selector.matches, candidates)):
                    problem = self._spec.document.problem(
                        (MODEL, name, number), "This matches nothing in the model."
                    )
                    self._doubts.append(str(problem))

    def _facts(self, found: Found) -> dict[str, Stated]:
        """Return an element's facts by dotted field: measured, then its properties, then the spec's.

        A later source replaces an earlier one. An element that the spec leaves out is marked as skipped.
        """
        label = found.label
        facts = {name: Stated(value, label) for name, value in found.facts.items()}
        facts |= {
            field_named(name): Stated(value, f"{label}, {PROPERTY_SET}.{name}")
            for name, value in found.stated.items()
            if not _leaves_it_to_the_model(found, field_named(name), value)
        }
        if self._spec is None:
            return facts
        log_walls = self._spec.model.log_walls
        if found.kind == "walls" and log_walls is not None:
            matching = [(number, each) for number, each in enumerate(log_walls) if each.matches(found)]
            is_marked = any(field_named(name).partition(".")[0] == "log" for name in (*facts, *found.unread))
            if not matching and not is_marked and found.is_described:
                found.skipped = "not among the spec's log_walls; list one that meets logs under abutments"
            for number, each in matching:
                if each.log:
                    facts["log"] = Stated(each.log, (MODEL, "log_walls", number, "log"))
        for number, entry in enumerate(self._spec.model.facts):
            if entry.matches(found):
                found.skipped = f"skipped by the spec: {entry.skip}" if entry.skip else found.skipped
                for name, value in entry.set.items():
                    # One that stands beside the field it means is left, to be refused.
                    field = name if field_named(name) in entry.set else field_named(name)
                    facts.pop(field, None)
                    facts[field] = Stated(
                        json.loads(json.dumps(value)),
                        (MODEL, "facts", number, "set", name),
                        entry.overrides_model,
                    )
        return facts

    def _add_name_only(self, found: Found, element: dict[str, Any], facts: dict[str, Stated]) -> None:
        """Add an element that could not be read, with only its id, its host and its settling method.

        What refers to it then finds it unknown, and not absent.
        """
        element["notes"] = f"Skipped on import: {_sentence(found.fault)}"
        path = self._append(found.kind, element, found.label)
        self._owners[path] = [found.guid]
        for name, each in facts.items():
            # Without its own method, a wall's openings would be held to the default one.
            if name.partition(".")[0] == "settling":
                put(element, name.split("."), each.value)
                self._origins[(*path, *name.split("."))] = each.origin

    def _add(self, found: Found, element: dict[str, Any], facts: dict[str, Stated]) -> None:
        label = found.label
        path = self._append(found.kind, element, label)
        if is_span_replaced(found, facts):
            facts = {name: each for name, each in facts.items() if name != "span"}
            found.notes = {name: text for name, text in found.notes.items() if name != "span"}
        for name, each in facts.items():
            if not name.startswith("log.") and not (name == CUTS and says_none(each.value)):
                put(element, name.split("."), each.value)
                self._origins[(*path, *name.split("."))] = each.origin
        self._amend_log(found, element, facts)
        self._size_log(found, element)
        self._owners[path] = [found.guid]
        if log := self._log_of(element):
            self._owners.setdefault(("logs", self._list("logs").index(log)), []).append(found.guid)
        # A note on a measurement lapses once the fact is stated.
        notes = [
            text for name, text in found.notes.items() if name not in facts or facts[name].origin == label
        ]
        if notes and not isinstance(element.get("notes"), dict | list):
            element["notes"] = " ".join(filter(None, (str(element.get("notes") or ""), *notes)))
        has_no_cuts = self._data.get(CUTS) is not None and str(element["id"]) not in self._cut_members
        for text, is_doubt in conflicts(found, facts, self._log_of(element), has_no_cuts):
            if is_doubt:
                self._doubts.append(f"{element['id']}: {text} {_TO_CONFIRM}")
            else:
                notes.append(text)
        for text in notes:
            self._noted.setdefault(text, []).append(str(element["id"]))

    def _log_of(self, element: dict[str, Any]) -> dict[str, Any] | None:
        return next((it for it in self._list("logs") if str(it.get("id")) == str(element.get("log"))), None)

    def _origin_of(self, log: dict[str, Any]) -> FieldPath | str:
        path = ("logs", self._list("logs").index(log))
        return self._origins.get(path, path)

    def _amend_log(self, found: Found, element: dict[str, Any], facts: dict[str, Stated]) -> None:
        given = self._log_of(element) if str(element.get("log")) in self._given_logs else None
        base = given or {"id": element.get("log") or found.type or "log"}
        if added := additions(base, facts):
            origin = self._origin_of(given) if given else f"{found.label}, {PROPERTY_SET}.log"
            known = len(self._list("logs"))
            element["log"] = self._log(amended(base, added), origin)
            if len(self._list("logs")) > known:
                self._origins |= {("logs", known, *path): each.origin for path, each in added.items()}

    def _size_log(self, found: Found, element: dict[str, Any]) -> None:
        log = self._log_of(element)
        if (log or not element.get("log")) and (copy := sized(log, found.section)):
            element["log"] = self._log(copy, self._origin_of(log) if log else found.label)

    def _log(self, log: dict[str, Any], origin: FieldPath | str) -> str:
        """Return the id of a log type with these facts, adding the log type if there is none."""
        by_id = {str(each.get("id")): each for each in self._list("logs")}
        number = 1
        while True:
            name = log["id"] + f" ({number})" * (number > 1)
            if name not in by_id:
                self._append(
                    "logs", {"id": name, **{key: each for key, each in log.items() if key != "id"}}, origin
                )
            if by_id.get(name) in (None, log | {"id": name}):
                return str(name)
            number += 1

    def _remarks(self, kept: list[Found]) -> list[str]:
        counts = Counter(each.kind for each in kept)
        remarks = [f"Imported {listed(f'{kind} ({count})' for kind, count in counts.items()) or 'nothing'}."]
        skipped: dict[tuple[str, str], list[str]] = {}
        for each in self._elements:
            if why := each.skipped or each.fault:
                skipped.setdefault((each.ifc_class, why), []).append(each.name or each.guid)
        remarks += (
            f"Skipped {len(names)} {kind} ({_some(names)}): {_sentence(why)}"
            for (kind, why), names in skipped.items()
        )
        return remarks + [f"{_some(names)}: {text}" for text, names in self._noted.items()]


def _leaves_it_to_the_model(found: Found, field: str, value: object) -> bool:
    """Return whether a property is a placeholder to pass over, in favour of the model or the default.

    TBD is kept, and so asked for, if nothing is measured.
    """
    if field not in _DEFAULTED or not is_placeholder(value):
        return False
    is_measured = bool(found.hosts) if field == _HOST_FIELDS["walls"] else field in found.facts
    return is_measured or not is_undetermined(str(value))


def _unread_property(found: Found, facts: dict[str, Stated]) -> str:
    for name, why in found.unread.items():
        replacement = facts.get(field_named(name))
        if not (replacement and replacement.overrides_model):
            return f"its property {PROPERTY_SET}.{name} is not read: {why}"
    return ""


def _skips(faulty: list[Found]) -> Iterator[str]:
    labels: dict[str, list[str]] = {}
    for each in faulty:
        labels.setdefault(each.fault, []).append(each.label)
    for fault, some in labels.items():
        yield f"{_some(some)} {'are' if some[1:] else 'is'} not checked: {_sentence(fault)} {_TO_MEND}"


def _sentence(text: str) -> str:
    return text if text.endswith("?") else f"{text}."


def _some(names: list[str]) -> str:
    unique = list(dict.fromkeys(names))
    return listed(
        unique if len(unique) <= _MOST_NAMED else [*unique[:_MOST_NAMED], f"{len(unique) - _MOST_NAMED} more"]
    )
