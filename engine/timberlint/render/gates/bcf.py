"""Writes BCF 2.1: a topic for each failure, missing fact and doubt, with a viewpoint of the element."""

import re
import tempfile
import uuid
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from timberlint.extras import needing
from timberlint.problems import written_within_element
from timberlint.render import design_basis, wording
from timberlint.render.figures import Figures
from timberlint.render.plain import one_line
from timberlint.render.style import Style
from timberlint.render.templates import source
from timberlint.report import Report

_TOPICS = uuid.UUID("5d0c3f4e-7a1b-4c58-9d36-0e400b1f2a77")
_VIEWPOINT = "viewpoint.bcfv"
_EXTENSIONS = "extensions.xsd"
_IFC_GUID = re.compile(r"[0-9A-Za-z_$]{22}")


class _Topic(NamedTuple):
    key: str
    """What keeps its id the same between runs."""
    type: str
    title: str
    description: str
    elements: list[str]


def render(report: Report, style: Style) -> bytes:
    with needing("ifc", "BCF"):
        from bcf.v2 import model
        from bcf.v2.bcfxml import BcfXml
        from bcf.v2.topic import TopicHandler
        from bcf.v2.visinfo import VisualizationInfoHandler, build_components
        from xsdata.models.datatype import XmlDateTime

    figures, project = Figures(report), report.project.name or report.project.permit or ""
    file = BcfXml.create_new(
        one_line(project or report.input.name) + " (partial check)" * bool(report.selection)
    )
    file.version = model.Version(version_id="2.1", detailed_version="2.1")
    if file.project and file.project_info:
        # BCF takes the types and statuses that topics may have from this schema.
        file.project_info.extension_schema = _EXTENSIONS
        file.extension_schema = source(_EXTENSIONS, None).encode()
        file.project.project_id = str(uuid.uuid5(_TOPICS, project))
    basis = one_line(f"{design_basis.TITLE}. {design_basis.paragraph(report)}")
    for each in _topics(report):
        guid = uuid.uuid5(_TOPICS, f"{project}\n{each.key}")
        handler = TopicHandler(topic_dir=Path(str(guid)))  # type: ignore[arg-type]  # As create_new does.
        handler.markup = markup = model.Markup(
            topic=model.Topic(
                guid=str(guid),
                title=one_line(each.title),
                description=one_line(f"{each.description} {wording.partial(report)}"),
                topic_type=each.type,
                topic_status="Open",
                creation_author="timberlint",
                creation_date=XmlDateTime.utcnow(),
            )
        )
        if report.design_basis:
            # BCF has no place for text about the whole file, and a topic of its own would read as a fault.
            markup.comment.append(
                model.Comment(
                    guid=str(uuid.uuid5(guid, "basis")),
                    date=XmlDateTime.utcnow(),
                    author="timberlint",
                    comment=basis,
                )
            )
        if selected := list(
            dict.fromkeys(found for name in each.elements for found in _guids(figures, name))
        ):
            components = build_components(*selected)
            # An opening is selected by its void, which viewers hide unless they are told otherwise.
            is_opening = any(figures.kinds.get(name) == "openings" for name in each.elements)
            components.view_setup_hints = model.ViewSetupHints(openings_visible=is_opening)
            view = model.VisualizationInfo(guid=str(uuid.uuid5(guid, "view")), components=components)
            # BCF 2.1 wants this file name, where the library would use the GUID.
            handler.viewpoints[_VIEWPOINT] = VisualizationInfoHandler(view)
            markup.viewpoints.append(model.ViewPoint(viewpoint=_VIEWPOINT, guid=view.guid))
        file.topics[str(guid)] = handler
    with tempfile.TemporaryDirectory() as folder:
        file.save(Path(folder, "report.bcf"))
        return Path(folder, "report.bcf").read_bytes()


def _topics(report: Report) -> Iterator[_Topic]:
    for each in (
        *wording.with_status(report, "fail"),
        *wording.undecidable(report),
        *wording.confirmed_doubts(report),
    ):
        title = f"{each.section} {each.title}: {wording.subject(each)}"
        description = f"{each.rests_on} {each.section}. {wording.with_fix(each)}"
        type_ = "Error" if each.status == "fail" else "Request"
        yield _Topic(wording.fingerprint(each), type_, title, description, [each.member or each.element])
    seen: Counter[tuple[str, str]] = Counter()
    for question in report.questions:
        # Without its place in the list, which changes when the model is exported again.
        field = written_within_element(question.location.path)
        if question.is_doubt:
            title, description = f"Doubtful {field}: {question.element}", question.text
        else:
            title = f"{question.sections[0]} Missing {field}: {question.element}"
            description = f"{question.text} Needed for {wording.some(question.sections)}."
        # Several made facts of one element may come from one field of the house.
        key = repr((question.element, field)) + "'" * seen[question.element, field]
        seen[question.element, field] += 1
        yield _Topic(key, "Request", title, description, [question.element])


def _guids(figures: Figures, element: str) -> Iterator[str]:
    """Return the GUIDs that a viewer should select for this element.

    An element without one takes those of what it is in or, for a log type, of what is made of it.
    """
    others = figures.holders(element)
    if figures.kinds.get(element) == "logs":
        others = [name for kind in ("walls", "beams", "posts") for name in figures.naming(kind, element)]
    own = [element] if figures.text(element, "ifc_guid") else others
    return (guid for name in own if _IFC_GUID.fullmatch(guid := figures.text(name, "ifc_guid")))
