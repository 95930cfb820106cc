"""Checks a pack's contents and compiles them, reporting every fault that it can."""

import hashlib
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import TypeVar

from timberlint.building.declared import building_with
from timberlint.building.kinds import MODELS
from timberlint.building.model import Building
from timberlint.language.compiler import RESERVED
from timberlint.language.missing_names import MissingNames
from timberlint.language.template import Template
from timberlint.language.types import TEXT, ExpressionError
from timberlint.language.values import Definition
from timberlint.layout import Layout
from timberlint.names import section_order, suggestion
from timberlint.packs.advice import Advice, AdvisedAlternative
from timberlint.packs.csv_tables import build_table
from timberlint.packs.doubts import DoubtRuleSource, as_given
from timberlint.packs.fallbacks import fall_back, is_set_aside, triggers_in
from timberlint.packs.folder import Folder
from timberlint.packs.layouts import LayoutCompiler
from timberlint.packs.library import default_layout
from timberlint.packs.lists import clashing_lists, declared_list
from timberlint.packs.local_facts import local_fact, local_kind
from timberlint.packs.namespace import PackNamespace, at
from timberlint.packs.near_misses import near_misses
from timberlint.packs.overlay import Contents
from timberlint.packs.pack import Alternative, Basis, Default, Pack, Review, Rule, RuleException, Value
from timberlint.packs.placed import Placed
from timberlint.packs.source import (
    AlternativeSource,
    BasisSource,
    ClauseSource,
    DefaultSource,
    FactSource,
    ManifestSource,
    RuleSource,
    ValueSource,
    VocabularySource,
)
from timberlint.packs.vocabulary import Vocabulary
from timberlint.problems import FieldPath, InputError, Problem

T = TypeVar("T")


def compile_pack(folders: Sequence[Folder]) -> Pack:
    """Compile the last of the folders, laid over those before it."""
    contents = _contents(folders)
    if not (folders[-1].is_amendment and (triggers := triggers_in(contents))):
        return _compiled(contents, folders)
    # The search may read what an amendment withdraws, or form a cycle with it. Any other fault comes again.
    with suppress(InputError):
        if not is_set_aside(pack := _compiled(contents, folders), triggers):
            return pack
    contents = _contents(folders)
    fall_back(contents)
    return _compiled(contents, folders)


def _contents(folders: Sequence[Folder]) -> Contents:
    contents = Contents()
    contents.borrow(default_layout())
    for folder in folders:
        contents.add(folder)
    return contents


def _compiled(contents: Contents, folders: Sequence[Folder]) -> Pack:
    def attempt(jobs: Iterable[Callable[[], T]]) -> list[T]:
        results = []
        for job in jobs:
            try:
                results.append(job())
            except InputError as error:
                contents.problems += error.problems
        return results

    tables = attempt(
        partial(build_table, entry, contents.table_files.get(name, []), contents.readings)
        for name, entry in contents.tables.items()
    )
    lists = attempt(partial(declared_list, entry, contents) for entry in contents.lists.values())
    contents.problems += _clashes(contents)
    if not contents.problems:
        contents.problems += clashing_lists(contents.lists.values())
    if contents.problems:
        raise InputError(contents.problems)
    contents.problems += _unused_exceptions(contents, folders[-1])
    building = building_with(tuple(lists)) if lists else Building
    names = PackNamespace(contents, {table.name: table for table in tables}, building)
    manifest = _inherited([folder.manifest.source for folder in folders], contents)
    attempt(partial(_declare, kind, entry, names) for (kind, _), entry in contents.facts.items())
    attempt(partial(_check_manifest, folder.manifest, names) for folder in folders)
    vocabularies = attempt(partial(_vocabulary, entry, names) for entry in contents.vocabularies.values())
    values = attempt(
        partial(_value, kind, name, entry, names)
        for (kind, name), entry in contents.values.items()
        if not (folders[-1].is_amendment and _is_stranded(kind, name, entry, names))
    )
    rules = attempt(
        partial(_rule, f"{manifest.id}/{name}", kind, entry, contents, names)
        for name, entry in contents.rules.items()
        for kind in entry.source.for_
    )
    defaults = attempt(partial(_default, key[0], entry, names) for key, entry in contents.defaults.items())
    bases = attempt(partial(_basis, key[0], entry, names) for key, entry in contents.bases.items())
    alternatives = attempt(partial(_alternative, entry, names) for entry in contents.alternatives.values())
    attempt(partial(_check_clause, entry, contents) for entry in contents.clauses.values())
    layouts = LayoutCompiler(contents, names, folders)
    layout = Layout() if contents.problems else layouts.layout()
    if folders[-1].is_amendment and not contents.problems:
        contents.problems += near_misses(contents, names, vocabularies)
    if contents.problems:
        raise InputError(contents.problems)
    return Pack(
        manifest=manifest,
        sha256=hashlib.sha256(" ".join(folder.sha256 for folder in folders).encode()).hexdigest(),
        rules=tuple(sorted(rules, key=lambda rule: section_order(rule.source.section))),
        values=tuple(_reported(each, layouts.values_read) for each in values),
        defaults=tuple(defaults),
        bases=tuple(bases),
        readings={name: entry.source for name, entry in contents.readings.items()},
        vocabularies={(each.kind, each.field): each for each in vocabularies},
        clauses=tuple(entry.source for entry in contents.clauses.values()),
        alternatives=tuple(alternatives),
        lists=dict(zip(contents.lists.values(), lists, strict=True)),
        layout=layout,
        local_kinds=names.local_facts,
        namespace=names,
        is_amendment=folders[-1].is_amendment,
    )


def _clashes(contents: Contents) -> Iterator[Problem]:
    for name, entry in contents.tables.items():
        if name in MODELS or name in RESERVED:
            yield entry.problem(f"'{name}' is already the name of a list or a function.", "table")


def _unused_exceptions(contents: Contents, top: Folder) -> Iterator[Problem]:
    """Yield the top pack's unused exceptions. It may have withdrawn the rules that name an inherited one."""
    named = {name for entry in contents.rules.values() for name in entry.source.unless}
    for name, entry in contents.exceptions.items():
        if name not in named and entry in top.entries:
            yield entry.problem(f"No rule names the exception '{name}' in its 'unless'.")


def _inherited(manifests: list[ManifestSource], contents: Contents) -> ManifestSource:
    lists = {
        name: tuple(dict.fromkeys(item for manifest in manifests for item in getattr(manifest, name)))
        for name in ("looks_at", "outside", "coefficients")
    }
    looks_at = tuple(dict.fromkeys((*lists["looks_at"], *contents.lists)))
    outside = (*lists["outside"], *contents.withdrawn)
    titles = {column: title for manifest in manifests for column, title in manifest.column_titles.items()}
    inherited = {**lists, "looks_at": looks_at, "outside": outside, "column_titles": titles}
    return manifests[-1].model_copy(update=inherited)


def _check_manifest(entry: Placed[ManifestSource], names: PackNamespace) -> None:
    with at(entry, "looks_at"):
        names.check_kinds(entry.source.looks_at)
    source = entry.source
    places: list[tuple[str, FieldPath]] = [
        *((each, ("symbols", each)) for each in source.symbols),
        *((each, ("column_titles", each)) for each in source.column_titles),
        *((each, ("coefficients",)) for each in source.coefficients),
    ]
    for dotted, place in places:
        kind, _, name = dotted.partition(".")
        if not names.fact(kind, name):
            message = f"'{name}' is not a field of {kind}.{suggestion(name, names.types(kind))}"
            raise InputError([entry.problem(message, *place)])


def _declare(kind: str, entry: Placed[FactSource], names: PackNamespace) -> None:
    with at(entry):
        names.check_kinds([kind])
        names.local_facts.setdefault(local_kind(kind), {})[entry.source.fact] = local_fact(entry.source)


def _check_clause(entry: Placed[ClauseSource], contents: Contents) -> None:
    with at(entry):
        if not entry.source.reason and entry.source.handling not in ("calculated", "declared"):
            raise ExpressionError(f"A clause that is {entry.source.handling} needs a 'reason'.")
        for name in entry.source.by:
            if name not in contents.rules:
                raise ExpressionError(f"There is no rule '{name}'.{suggestion(name, contents.rules)}")


def _default(kind: str, entry: Placed[DefaultSource], names: PackNamespace) -> Default:
    source = entry.source
    with at(entry):
        names.check_kinds([kind])
        is_used = names.condition(
            f"not stated({as_given(source.default)}) and ({source.when or 'true'})", kind
        )
    assert is_used is not None
    return Default(kind, source, is_used)


def _basis(kind: str, entry: Placed[BasisSource], names: PackNamespace) -> Basis:
    source = entry.source
    with at(entry):
        names.check_kinds([kind])
        when, figure = names.condition(source.when, kind), names.expression(source.is_, kind)
    return Basis(kind, source, when, MissingNames(figure) if source.names_missing else figure)


def _alternative(entry: Placed[AlternativeSource], names: PackNamespace) -> Alternative:
    source = entry.source
    with at(entry):
        names.check_kinds([source.for_])
        affects = _named_value(source.for_, source.affects, names)
        for field, choices in source.choices.items():
            for choice in filter(None, choices):
                names.condition(f"{field} == {choice!r}", source.for_)
    advice = tuple(_advice(entry, number, names) for number in range(len(source.advice)))
    return AdvisedAlternative(source, affects, advice) if advice else Alternative(source, affects)


def _advice(entry: Placed[AlternativeSource], number: int, names: PackNamespace) -> Advice:
    source, kind = entry.source.advice[number], entry.source.for_
    with at(entry, "advice", number):
        for field, choice in source.tries.items():
            names.field(field, kind)
            names.condition(f"{field} == {choice!r}", kind)
        when = names.condition(source.when, kind)
        assert when is not None
        through = _named_value(kind, source.through, names)
        return Advice(source, when, through, names.expression(source.lacks, kind))


def _named_value(kind: str, name: str, names: PackNamespace) -> Definition:
    if (definition := names.value(kind, name)) is None:
        raise ExpressionError(f"'{name}' is not a value of {kind}.")
    return definition


def _vocabulary(entry: Placed[VocabularySource], names: PackNamespace) -> Vocabulary:
    source = entry.source
    kind, _, field = source.vocabulary.partition(".")
    table = names.table(source.table)
    with at(entry):
        if names.types(kind).get(field) != TEXT or (source.unless and source.unless not in names.types(kind)):
            raise ExpressionError("A vocabulary names a text field, and its 'unless' a field beside it.")
        if table is None or [table.columns[key] for key in table.keys] != [TEXT]:
            raise ExpressionError(f"'{source.table}' is not a table with one text key.")
        for beside, choices in source.unless_is.items():
            names.condition(f"{beside} in {list(choices)}", kind)
    return Vocabulary(source, table)


def _is_stranded(kind: str, name: str, entry: Placed[ValueSource], names: PackNamespace) -> bool:
    """Return whether an inherited value, which is not reported, reads something that has been withdrawn.

    It may be newer than the amendment, so it is an error only for whatever still reads it.
    """
    if entry.is_amendment or entry.source.report:
        return False
    try:
        names.definition(kind, name)
    except InputError:
        return True
    return False


def _value(kind: str, name: str, entry: Placed[ValueSource], names: PackNamespace) -> Value:
    with at(entry, "for"):
        # A value may also be about a group of fields, such as a point load.
        names.check_kinds([kind] if not names.types(kind) or names.table(kind) else [])
        definition = names.definition(kind, name)
    assert definition is not None
    return Value(kind, entry, definition)


def _reported(value: Value, read: Container[tuple[str, str]]) -> Value:
    """Return the value, marked as reported if the layout reads it."""
    source = value.entry.source
    if source.report or (value.kind, source.value) not in read:
        return value
    return replace(value, entry=replace(value.entry, source=source.model_copy(update={"report": True})))


def _rule(
    rule_id: str, kind: str, entry: Placed[RuleSource], contents: Contents, names: PackNamespace
) -> Rule:
    source = entry.source

    def compiled(compile_one: Callable[[str, str], T], text: str | None, *path: str) -> T | None:
        with at(entry, *path):
            return None if text is None else compile_one(text, kind)

    with at(entry):
        names.check_kinds((kind, *source.guards))
        _check_shape(source)
        names.check_readings(source.readings)
        doubted = source.field if isinstance(source, DoubtRuleSource) else None
        if isinstance(source, DoubtRuleSource) and source.doubt.expect:
            names.field(source.field, kind)
    review = None
    if source.review:
        review = Review(
            when=compiled(names.condition, source.review.when, "review", "when"),
            because=compiled(names.template, source.review.because, "review", "because") or Template(()),
            document=compiled(names.expression, source.review.document, "review", "document"),
        )
    return Rule(
        id=rule_id,
        kind=kind,
        entry=entry,
        when=compiled(names.condition, source.when, "when"),
        require=compiled(names.condition, source.require, "require"),
        ask=compiled(names.expression, source.ask, "ask"),
        unless=tuple(_exception(name, kind, entry, contents, names) for name in source.unless),
        review=review,
        review_otherwise=compiled(names.template, source.review_otherwise, "review_otherwise"),
        fix=compiled(names.template, source.fix, "fix"),
        ask_otherwise=compiled(names.expression, source.ask_otherwise, "ask_otherwise"),
        remark=compiled(names.template, source.remark, "remark"),
        doubted=doubted,
        ground=source.doubt.ground if isinstance(source, DoubtRuleSource) else "",
    )


def _check_shape(source: RuleSource) -> None:
    if source.ask is not None:
        if source.require or source.review or source.unless:
            raise ExpressionError("A rule with 'ask' takes no 'require', 'review' or 'unless'.")
    elif source.require is None:
        if source.review is None or source.review.when is not None:
            raise ExpressionError("A rule needs 'require', 'ask', or a 'review' with no 'when' of its own.")
    elif not (source.fix or source.review_otherwise or isinstance(source, DoubtRuleSource)):
        raise ExpressionError("A rule that can fail needs a 'fix'.")


def _exception(
    name: str, kind: str, rule: Placed[RuleSource], contents: Contents, names: PackNamespace
) -> RuleException:
    entry = contents.exceptions.get(name)
    if entry is None:
        message = f"There is no exception '{name}'.{suggestion(name, contents.exceptions)}"
        raise InputError([rule.problem(message, "unless")])
    source = entry.source
    with at(entry, "when"):
        when = names.condition(source.when, kind)
    assert when is not None
    with at(entry):
        names.check_readings(source.readings)
        return RuleException(
            source, when, names.template(source.review, kind) if source.review else None, entry.is_amendment
        )
