"""Finds amendments that were meant to replace something but, by a slip of the pen, would change nothing."""

from collections.abc import Collection, Iterator

from timberlint.building.kinds import MODELS
from timberlint.language.tables import Table
from timberlint.names import fold, listed, nearest, quoted
from timberlint.packs.csv_tables import TableFile
from timberlint.packs.namespace import PackNamespace
from timberlint.packs.overlay import Contents
from timberlint.problems import Problem

_ALIKE = 0.85


def near_misses(contents: Contents, names: PackNamespace) -> Iterator[Problem]:
    yield from _unread_values(contents, names.read)
    choices = [
        {fold(choice) for choice in type_.choices}
        for kind in (*MODELS, *names.local_facts)
        for type_ in names.types(kind).values()
    ]
    for table in names.tables.values():
        files = [each.name for each in contents.table_files[table.name] if isinstance(each, TableFile)]
        yield from (Problem(files[-1], None, "", message) for message in _unreachable_rows(table, choices))


def _unread_values(contents: Contents, read: Collection[tuple[str, str]]) -> Iterator[Problem]:
    inherited = {name: kind for (kind, name), entry in contents.values.items() if not entry.is_amendment}
    for entry in dict.fromkeys(contents.values.values()):
        name = entry.source.value
        keys = [(kind, name) for kind in entry.source.for_]
        is_idle = entry.is_amendment and not any(key in read or key in contents.replaced for key in keys)
        if is_idle and (meant := nearest(name, inherited, _ALIKE)):
            message = f"Nothing reads this value. Did you mean to replace '{meant}', for {inherited[meant]}?"
            yield entry.problem(message, "value")


def _unreachable_rows(table: Table, choices: list[set[str]]) -> Iterator[str]:
    """Where a key is one of a field's choices, no building can ask for a row with any other."""
    for key in table.keys:
        cells = [(row, cell) for row in table.rows if isinstance(cell := row.fact(key), str)]
        inherited = {fold(cell) for row, cell in cells if not row.is_amendment}
        allowed = {choice for each in choices if inherited and inherited <= each for choice in each}
        for _, cell in cells:
            if allowed and fold(cell) not in allowed:
                known = listed(sorted({it for _, it in cells if fold(it) in allowed}), "or")
                yield f"No building can have the {key} {quoted(cell)}. The table has {known}."
