"""Finds amendments that were meant to replace something but, by a slip of the pen, would change nothing."""

from collections.abc import Collection, Iterator, Set

from timberlint.building.kinds import MODELS
from timberlint.language.former import FORMER
from timberlint.language.tables import Table
from timberlint.names import fold, listed, nearest, quoted, suggestion
from timberlint.packs.csv_tables import TableFile
from timberlint.packs.namespace import PackNamespace
from timberlint.packs.overlay import Contents, built_in_name
from timberlint.packs.vocabulary import Vocabulary
from timberlint.problems import Problem

_ALIKE = 0.85


def near_misses(
    contents: Contents, names: PackNamespace, vocabularies: Collection[Vocabulary]
) -> Iterator[Problem]:
    yield from _unread_values(contents, names.read)
    choices = [
        {fold(choice) for choice in type_.choices}
        for kind in (*MODELS, *names.local_facts)
        for type_ in names.types(kind).values()
    ]
    for table in names.tables.values():
        files = [each.name for each in contents.table_files[table.name] if isinstance(each, TableFile)]
        messages = list(_unreachable_rows(table, choices))
        if not any(table is each.table for each in vocabularies):
            messages += (message for each in vocabularies for message in _unindexed_rows(table, each))
        yield from (Problem(files[-1], None, "", message) for message in messages)


def _unread_values(contents: Contents, read: Collection[tuple[str, str]]) -> Iterator[Problem]:
    inherited = {
        entry.source.value: kind
        for (kind, name), entry in contents.values.items()
        if not entry.is_amendment and not name.startswith(FORMER)
    }
    newer = {entry.source.value for entry in contents.values.values() if entry.source.since}
    older = [name for name in inherited if name not in newer]
    for entry in dict.fromkeys(contents.values.values()):
        name = entry.source.value
        keys = [(kind, name) for kind in entry.source.for_]
        is_idle = entry.is_amendment and not any(key in read or key in contents.replaced for key in keys)
        namesakes = [each for kind, _ in keys if (each := contents.values.get((kind, built_in_name(name))))]
        if entry.source.report and not entry.source.since:
            # Reports carry it, and it may be older than a built-in name. A copy would keep the title.
            is_idle &= not namesakes or any(each.source.title == entry.source.title for each in namesakes)
        if is_idle and namesakes:
            message = (
                "Nothing reads this value. To replace the built-in one of this name, copy its 'since' too."
            )
            yield entry.problem(message, "value")
        elif is_idle and (meant := nearest(name, older if entry.source.report else inherited, _ALIKE)):
            message = f"Nothing reads this value. Did you mean to replace '{meant}', for {inherited[meant]}?"
            yield entry.problem(message, "value")


def _unreachable_rows(table: Table, choices: list[set[str]]) -> Iterator[str]:
    """Yield a message for each row whose key should be one of a field's choices, and is not."""
    for key in table.keys:
        cells = [cell for row in table.rows if isinstance(cell := row.fact(key), str)]
        inherited = _texts(table, key, inherited=True).keys()
        allowed = {choice for each in choices if inherited and inherited <= each for choice in each}
        for cell in cells:
            if allowed and fold(cell) not in allowed:
                known = listed(sorted({it for it in cells if fold(it) in allowed}), "or")
                yield f"No building can have the {key} {quoted(cell)}. The table has {known}."


def _unindexed_rows(table: Table, vocabulary: Vocabulary) -> Iterator[str]:
    """Yield a message for each new row that a vocabulary's index does not name, since it is never read."""
    index = vocabulary.table
    for key in table.keys:
        inherited = _texts(table, key, inherited=True)
        leads = _leading_columns(index, inherited.keys())
        reached = inherited | {folded: cell for each in leads for folded, cell in _texts(index, each).items()}
        for folded, cell in _texts(table, key).items() if leads else ():
            if folded not in reached:
                name = vocabulary.resolve(cell)
                row = name and index.find(dict.fromkeys(index.keys, name))
                meant = row.fact(leads[0]) if row else None
                hint = (
                    f" Its row is {quoted(meant)}."
                    if isinstance(meant, str)
                    else suggestion(cell, reached.values())
                )
                yield f"Nothing in {index.name} leads to the {key} {quoted(cell)}, so it is unused.{hint}"


def _leading_columns(index: Table, keys: Set[str]) -> list[str]:
    """Return the columns of an index that hold a table's keys, though a few of either may be withdrawn."""
    likeness = {}
    for column in index.columns:
        named = _texts(index, column, inherited=True).keys()
        if len(named & keys) > _ALIKE * min(len(named), len(keys)):
            likeness[column] = len(named & keys) / len(named | keys)
    return [column for column, share in likeness.items() if share > _ALIKE * max(likeness.values())]


def _texts(table: Table, column: str, *, inherited: bool = False) -> dict[str, str]:
    cells = (row.fact(column) for row in table.rows if not (inherited and row.is_amendment))
    return {fold(cell): cell for cell in cells if isinstance(cell, str)}
