"""Checks one building, from its document to its report."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache

from timberlint.assemble import imported
from timberlint.assemble.description import describe
from timberlint.assemble.design_basis import declared_basis, design_basis
from timberlint.assemble.layout import layout_of
from timberlint.assemble.own_findings import undecided
from timberlint.assemble.summary import Summary
from timberlint.assemble.undetermined import undetermined_findings
from timberlint.building.index import Index
from timberlint.evaluate.decide import Decision, missing_of
from timberlint.evaluate.decide import decide as native
from timberlint.evaluate.options import Options
from timberlint.evaluate.records import Graph
from timberlint.evaluate.selection import check_selectors, matches, selected
from timberlint.evaluate.tracing import Trail
from timberlint.explain.doubts import rests_on
from timberlint.explain.findings import Explainer, trace
from timberlint.explain.steps import StepWriter
from timberlint.inputs.text.document import Document
from timberlint.language.display import Display
from timberlint.language.scope import Scope
from timberlint.language.tolerance import denoised
from timberlint.language.unknown import Missing
from timberlint.names import listed
from timberlint.packs.library import manifests
from timberlint.packs.pack import Pack, Rule
from timberlint.problems import FieldPath
from timberlint.report import (
    TOOL,
    DesignFact,
    Finding,
    Input,
    ProjectHeading,
    Report,
    Section,
    Standard,
    Tool,
    Value,
    Verdict,
)
from timberlint.review.design import Designs
from timberlint.review.waivers import Waivers
from timberlint.version import VERSION

_SCOPE = "scope"


def run(document: Document, source: Input, index: Index, packs: Sequence[Pack], options: Options) -> Report:
    check_selectors(packs, options.select, document.name)
    display = Display(options.units, builders=True)
    explainer, summary = Explainer(document, options.units), Summary(display)
    project = ProjectHeading(**vars(index.building.project)) if index.building.project else ProjectHeading()
    elements = tuple(describe(index))
    waivers = Waivers(options.waivers, project, Designs(elements))
    findings: list[Finding] = []
    values: list[Value] = []
    declared: list[DesignFact] = []
    rested_on: set[FieldPath] = set()
    for pack in packs:
        graph, shared = Graph(index, pack), Trail(remembers=False)
        findings += map(waivers.apply, _findings(graph, options, explainer, summary, shared))
        relied_on = _fields_read(graph, options) if options.select else None
        findings += _doubts(graph, options, explainer, summary, relied_on)
        rested_on.update(_listed_defaults(graph, summary, relied_on))
        if index.undetermined:
            rested_on |= _fields_read(graph, options) if relied_on is None else relied_on
        values += _values(graph, shared)
        declared += declared_basis(graph, display)
        summary.add_trail(pack, shared)
    if not options.select:
        findings += _overlooked(index, packs, explainer.writer, summary)
    if index.undetermined:
        findings += undetermined_findings(index, rested_on, explainer.writer, summary)
    findings += imported.doubts(document, index.building)
    return Report(
        tool=Tool(name=TOOL, version=VERSION),
        input=source,
        project=project,
        standards=tuple(_standard(pack, findings) for pack in packs),
        selection=tuple(options.select),
        units=options.units,
        verdict=_verdict(findings),
        design_basis=design_basis(index, declared, summary.overruled),
        findings=tuple(findings),
        values=tuple(values),
        questions=summary.questions(index, explainer.writer),
        assumptions=summary.assumptions(),
        notes=(*imported.remarks(document), *summary.readings()),
        waivers=tuple(waivers.uses()),
        elements=elements,
        layout=layout_of(packs),
    )


def _findings(
    graph: Graph, options: Options, explainer: Explainer, summary: Summary, shared: Trail
) -> Iterator[Finding]:
    """Brief findings add to the ``shared`` trail, since the report still lists what they assume."""
    decide, brief = _engine(options), options.brief and not graph.pack.is_amendment
    for rule, section in selected(graph.pack, options.select):
        for record in graph.elements(rule.kind):
            decision = decide(rule, record.scope)
            if decision.status == "pass" and brief:
                trace(rule, record.scope, decision, shared)
                yield explainer.finding(rule, section, record, decision, None)
            elif decision.status != "not_applicable" or options.list_all:
                trail = trace(rule, record.scope, decision, Trail())
                if decision.status != "not_applicable":
                    summary.add_trail(graph.pack, trail)
                    summary.add_missing(missing_of(rule, record.scope, decision), section)
                yield explainer.finding(rule, section, record, decision, trail)


def _fields_read(graph: Graph, options: Options) -> set[FieldPath]:
    """The fields that the selected rules rest on, if only to find that they do not apply."""
    trail = Trail(remembers=False)
    for rule, _ in selected(graph.pack, options.select):
        for record in graph.elements(rule.kind):
            trace(rule, record.scope, native(rule, record.scope), trail)
    return trail.fields()


def _doubts(
    graph: Graph, options: Options, explainer: Explainer, summary: Summary, relied_on: set[FieldPath] | None
) -> Iterator[Finding]:
    """A figure that is believed gets a finding only if its doubt is selected by name or section."""
    decide, records = _engine(options), cache(lambda kind: list(graph.elements(kind)))
    for rule in (each for each in graph.pack.rules if each.doubted):
        is_selected = any(matches(rule, each) for each in options.select)
        for record in records(rule.kind):
            decision = decide(rule, record.scope)
            is_raised = decision.met is False and (relied_on is None or rests_on(rule, record, relied_on))
            if is_raised or (is_selected and decision.met is not None):
                trail = trace(rule, record.scope, decision, Trail())
                finding = explainer.finding(rule, rule.source.section, record, decision, trail)
                summary.add_trail(graph.pack, trail)
                for lacking in missing_of(rule, record.scope, decision):
                    summary.add_doubt(lacking.path, finding)
                yield finding


def _listed_defaults(graph: Graph, summary: Summary, relied_on: set[FieldPath] | None) -> Iterator[FieldPath]:
    """Adds each default that is used to the summary, and gives its field."""
    for default in graph.pack.defaults:
        source = default.source
        for record in graph.elements(default.kind):
            path = (*record.path, *source.default.split("."))
            if (relied_on is None or path in relied_on) and default.is_used.evaluate(record.scope) is True:
                summary.assume(graph.pack, source.section, source.assumes, record.element)
                yield path


def _engine(options: Options) -> Callable[[Rule, Scope], Decision]:
    if options.engine == "native":
        return native
    from timberlint.evaluate.rete.engine import decide

    return decide


def _values(graph: Graph, trail: Trail) -> Iterator[Value]:
    for value in graph.pack.values:
        definition, unit = value.definition, value.definition.type.shown_in
        for record in graph.elements(value.kind) if value.entry.source.report else ():
            datum = definition.value(record)
            if isinstance(datum, float) and (case := definition.case(record.scope)):
                trail.follow_value(definition, record)
                yield Value(
                    standard=graph.pack.id,
                    element=record.element,
                    name=definition.name,
                    value=denoised(unit.from_base(datum)),
                    unit=unit.name,
                    section=case.section,
                )


def _overlooked(
    index: Index, packs: Sequence[Pack], writer: StepWriter, summary: Summary
) -> Iterator[Finding]:
    """A finding for each element that none of the chosen standards looks at."""
    seen = {kind for pack in packs for kind in pack.manifest.looks_at}
    for kind, entries in index.lists.items():
        if kind in seen or not entries:
            continue
        others = listed((each.id for each in manifests() if kind in each.looks_at), "or")
        advice = f"Add {others} to the standards." if others else "No rule pack covers them."
        reason = f"None of the chosen standards looks at {kind}. {advice}"
        for entry in entries:
            summary.add_missing([Missing(("standards",), reason)], _SCOPE)
            yield undecided(
                _SCOPE,
                "not-looked-at",
                title="Not looked at",
                element=entry.element.id,
                sheet=entry.element.sheet,
                message=reason,
                missing=("standards",),
                location=writer.location(entry.path),
            )


def _standard(pack: Pack, findings: Sequence[Finding]) -> Standard:
    cited = {each.section for each in findings if each.standard == pack.id}
    cited |= {section.partition(".")[0] for section in cited}
    manifest = pack.manifest
    return Standard(
        id=pack.id,
        title=manifest.title,
        sha256=pack.sha256,
        caution=manifest.caution,
        is_amendment=pack.is_amendment,
        not_checked=manifest.outside,
        sections=tuple(
            Section(id=each.clause, title=each.title) for each in pack.clauses if each.clause in cited
        ),
    )


def _verdict(findings: Sequence[Finding]) -> Verdict:
    statuses = {finding.status for finding in findings} - {"not_applicable"}
    if "fail" in statuses:
        return "fail"
    if "needs_info" in statuses or not statuses:
        return "incomplete"
    return "conditional" if statuses & {"review", "waived"} else "pass"
