"""Lists the values that a pack reports."""

from collections.abc import Iterator

from timberlint.evaluate.graph import Graph
from timberlint.evaluate.records import Record
from timberlint.evaluate.tracing import ValueUsed, value_used
from timberlint.language.values import Definition
from timberlint.report import Value
from timberlint.tolerance import denoised


def traced_values(graph: Graph) -> Iterator[tuple[Record, ValueUsed]]:
    """Yield each reported value that is known, with its element."""
    for value in graph.pack.values:
        for record in graph.elements(value.kind) if value.entry.source.report else ():
            if isinstance(record.values[value.definition], float):
                yield record, value_used(value.definition, record)


def reported_values(graph: Graph) -> Iterator[Value]:
    return filter(None, (_reported(record, used) for record, used in traced_values(graph)))


def reported_value(record: Record, definition: Definition) -> Value | None:
    """Return one of the reported values, and work out no other."""
    is_known = isinstance(record.values[definition], float)
    return _reported(record, value_used(definition, record)) if is_known else None


def _reported(record: Record, used: ValueUsed) -> Value | None:
    definition, unit = used.definition, used.definition.type.shown_in
    if not used.case:
        return None
    return Value(
        standard=record.graph.pack.id,
        element=record.element,
        name=definition.name,
        value=denoised(unit.from_base(record.values[definition])),
        unit=unit.name,
        section=used.case.section,
    )
