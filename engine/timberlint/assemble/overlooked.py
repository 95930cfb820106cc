"""Asks for another standard where none of those chosen looks at an element."""

from collections.abc import Iterator, Sequence

from timberlint.assemble.own_findings import undecided
from timberlint.assemble.questions import Questions
from timberlint.building.index import Index
from timberlint.explain.steps import StepWriter
from timberlint.language.unknown import Missing
from timberlint.names import listed
from timberlint.packs.library import manifests
from timberlint.packs.pack import Pack
from timberlint.report import Finding

_SCOPE = "scope"


def overlooked(
    index: Index, packs: Sequence[Pack], writer: StepWriter, questions: Questions
) -> Iterator[Finding]:
    seen = {kind for pack in packs for kind in pack.manifest.looks_at}
    for kind, entries in index.lists.items():
        if kind in seen or not entries:
            continue
        others = listed((each.id for each in manifests() if kind in each.looks_at), "or")
        advice = f"Add {others} to the standards." if others else "No rule pack covers them."
        reason = f"None of the chosen standards looks at {kind}. {advice}"
        for entry in entries:
            questions.ask([Missing(("standards",), reason)], _SCOPE)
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
