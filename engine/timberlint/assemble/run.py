"""Checks one building. It decides every status at once, and leaves the rest until it is read."""

from collections.abc import Iterator, Sequence

from timberlint.assemble import imported, made
from timberlint.assemble.description import describe
from timberlint.assemble.design_basis import declared_basis, design_basis
from timberlint.assemble.exhibits import LazyExhibits
from timberlint.assemble.from_house import marked_if_from_house
from timberlint.assemble.overlooked import overlooked
from timberlint.assemble.questions import Questions
from timberlint.assemble.reliance import Reliance
from timberlint.assemble.undetermined import undetermined_findings
from timberlint.assemble.values import reported_values
from timberlint.building.index import Index
from timberlint.evaluate.graph import Graph
from timberlint.evaluate.options import Options
from timberlint.evaluate.rules import Decided, Evaluation
from timberlint.evaluate.selection import check_selectors
from timberlint.explain.findings import Explainer, Explanation
from timberlint.inputs.text.document import Document
from timberlint.language.display import Display
from timberlint.layout import Layout
from timberlint.once import once
from timberlint.packs.pack import Pack, layout_of
from timberlint.problems import FieldPath
from timberlint.report import (
    TOOL,
    Assumption,
    DesignFact,
    Element,
    Exhibits,
    Finding,
    Input,
    Inquiry,
    LeastFigure,
    ProjectHeading,
    Question,
    Reading,
    Report,
    Section,
    Standard,
    Step,
    Tool,
    Value,
    WaiverUse,
)
from timberlint.review.verdicts import verdict_of
from timberlint.version import VERSION


def run(document: Document, source: Input, index: Index, packs: Sequence[Pack], options: Options) -> Report:
    check_selectors(packs, options.select, document.name)
    return Report.later(Check(document, index, packs, options), input=source)


class Check:
    """One building's decisions. It has an attribute for each field of the report."""

    format = 1

    def __init__(self, document: Document, index: Index, packs: Sequence[Pack], options: Options) -> None:
        self._document, self._index, self._packs = document, index, packs
        self.selection, self.units = tuple(options.select), options.units
        self._explainer = Explainer(index.making.document, options.units)
        self.graphs = [Graph(index, pack) for pack in packs]
        decisions = {it: list(it.decisions()) for it in (Evaluation(each, options) for each in self.graphs)}
        self.decided: list[Decided] = [each for some in decisions.values() for each in some]
        """The decision behind each finding, in their order. The engine's own findings follow, with none."""
        self._explanations = {
            evaluation: [Explanation(self._explainer, *each) for each in some]
            for evaluation, some in decisions.items()
        }
        self._questions = Questions(index, packs, self._explainer.writer)
        findings = [each.finding() for some in self._explanations.values() for each in some]
        self._questions.add(each for some in self._explanations.values() for each in some)
        self.waivers: tuple[WaiverUse, ...] = ()
        if options.waivers:
            from timberlint.review.waivers import waive

            findings, self.waivers = waive(findings, options.waivers, self.project, self.elements)
        self.findings = (*findings, *self._own_findings())
        self.verdict = verdict_of(self.findings)

    def _own_findings(self) -> Iterator[Finding]:
        index, writer = self._index, self._explainer.writer
        if not self.selection:
            yield from overlooked(index, self._packs, writer, self._questions)
        yield from made.lacking_findings(index, writer, self._questions)
        yield from made.override_findings(index, writer)
        if index.undetermined:
            yield from undetermined_findings(index, set(self._fields_relied_on()), writer, self._questions)
        yield from imported.doubts(self._document, index.building)

    def _fields_relied_on(self) -> Iterator[FieldPath]:
        for evaluation in self._explanations:
            yield from evaluation.fields_read
            yield from (path for _, _, path in evaluation.defaults_used())

    @once
    def _reliance(self) -> Reliance:
        return Reliance(self._explanations, self._explainer.display)

    @property
    def tool(self) -> Tool:
        return Tool(name=TOOL, version=VERSION)

    @property
    def project(self) -> ProjectHeading:
        project = self._index.building.project
        return ProjectHeading(**vars(project)) if project else ProjectHeading()

    @property
    def standards(self) -> tuple[Standard, ...]:
        return tuple(
            _standard(evaluation.graph.pack, {each.section for each in some})
            for evaluation, some in self._explanations.items()
        )

    @property
    def design_basis(self) -> tuple[DesignFact, ...]:
        display = self._explainer.display
        declared = [fact for each in self._explanations for fact in declared_basis(each.graph, display)]
        return design_basis(self._index, declared, self._reliance.overruled)

    @property
    def values(self) -> tuple[Value, ...]:
        return tuple(value for each in self._explanations for value in reported_values(each.graph))

    @property
    def made(self) -> tuple[Step, ...]:
        return made.workings(self._index, self._explainer.writer, Display(self.units))

    @property
    def questions(self) -> tuple[Question, ...]:
        return self._questions.in_order()

    @property
    def inquiries(self) -> tuple[Inquiry, ...]:
        return self._questions.inquiries()

    @property
    def least_figures(self) -> tuple[LeastFigure, ...]:
        if not (asked := set(self._questions.asked())):
            return ()
        from timberlint.assemble.least_figures import least_figures

        return least_figures(self.graphs, asked, self._explainer.writer)

    @property
    def assumptions(self) -> tuple[Assumption, ...]:
        return (*made.assumptions(self._index), *self._reliance.assumptions())

    @property
    def notes(self) -> tuple[Reading, ...]:
        return (*imported.remarks(self._document), *self._reliance.readings())

    @once
    def elements(self) -> tuple[Element, ...]:
        return tuple(marked_if_from_house(describe(self._index), self._index))

    @property
    def layout(self) -> Layout:
        return layout_of(self._packs)

    @property
    def exhibits(self) -> Exhibits:
        return LazyExhibits(self._index, self._packs)


def _standard(pack: Pack, sections: set[str]) -> Standard:
    cited, manifest = sections | {each.partition(".")[0] for each in sections}, pack.manifest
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
