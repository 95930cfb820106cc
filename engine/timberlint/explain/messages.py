"""Puts a decision into a sentence."""

from collections.abc import Iterable, Iterator

from timberlint.evaluate.decide import Decision, missing_of
from timberlint.evaluate.deciding import Limit, deciding_tests
from timberlint.evaluate.records import part_label
from timberlint.evaluate.tracing import Trail
from timberlint.explain.steps import element_of
from timberlint.language.comparison import Comparison, Either
from timberlint.language.display import Display
from timberlint.language.gaps import gap_sides
from timberlint.language.logic import Conditional, Junction
from timberlint.language.node import Node
from timberlint.language.printing import Printer
from timberlint.language.scope import Entity, Scope
from timberlint.language.unknown import Missing, Unknown
from timberlint.language.values import FactRead, Read, ValueRead
from timberlint.language.writing import write_datum, write_sides
from timberlint.layout import SETTLING
from timberlint.names import listed
from timberlint.packs.pack import Rule
from timberlint.problems import format_path, within_element

_RELATIONS = {
    ("<=", True): "is within the maximum of",
    ("<=", False): "is more than the maximum of",
    (">=", True): "meets the minimum of",
    (">=", False): "is less than the minimum of",
    ("<", True): "is less than",
    ("<", False): "is not less than",
    (">", True): "is more than",
    (">", False): "is not more than",
}


def outcome(rule: Rule, scope: Scope, decision: Decision, limit: Limit | None, display: Display) -> str:
    """Say how a rule came out, in words that follow its title."""
    is_gap = rule.source.schedule == SETTLING
    if decision.status == "not_applicable":
        if rule.when and rule.when.run(scope) is False:
            return f"does not apply, as {statements(rule.when, scope, display)}."
        return "nothing is missing."
    if decision.status == "needs_info":
        if missing := missing_of(rule, scope, decision):
            if limit and decision.met is False:
                return f"{compared(*limit, display, is_gap)}. Give {fields(missing)}.{reasons(missing)}"
            return f"cannot be decided without {fields(missing)}.{reasons(missing)}"
        return "cannot be calculated from these figures."
    sentences = []
    if limit:
        sentences.append(f"{compared(*limit, display, is_gap)}.")
    elif rule.require and decision.met is not None:
        word = "declared" if decision.met else "not met"
        sentences.append(f"{word} ({statements(rule.require, scope, display)}).")
    if exception := decision.exception:
        sentences = sentences or ["not shown to be met."]
        sentences.append(f"An exception ({exception.source.section}) applies: {exception.source.summary}.")
    if decision.status == "review":
        otherwise = rule.review_otherwise if decision.met is False else None
        because = exception.review if exception else otherwise or (rule.review and rule.review.because)
        sentences.append(because.fill(scope, display) if because else "")
    return " ".join(sentences)


def overrulings(trail: Trail, element: str, display: Display) -> str:
    """Say which stated figures were not used, with a space before each sentence."""
    found = ((element_of(entity), text) for entity, text in trail.overrulings(display))
    return "".join(
        dict.fromkeys(f" {text}" if name == element else f" In {name}: {text}" for name, text in found)
    )


def compared(comparison: Comparison, scope: Scope, display: Display, is_gap: bool = False) -> str:
    left, right = comparison.sides(scope)
    if is_gap and comparison.operator == ">=" and type(left) is float and type(right) is float:
        provided, limit = gap_sides(left, right, comparison.unit, display)
    else:
        provided, limit = write_sides(comparison, scope, display)
    if isinstance(printed := comparison.right, Either):
        figure = printed.first if right == printed.first.datum else printed.second
        if figure.text != limit:
            limit += f" (the printed {figure.text})"
    relation = _RELATIONS[comparison.operator, comparison.evaluate(scope)]
    if isinstance(right, Unknown):
        relation = relation.replace(" of", ", which is")
    parts = filter(None, map(part_label, scope.variables.values()))
    return f"{provided} {relation} {limit}{''.join(f' ({label})' for label in parts)}"


def statements(condition: Node, scope: Scope, display: Display) -> str:
    """List the facts and values that decided a condition, as in ``kind is nail``."""
    said: dict[str, None] = {}
    for test, inner in deciding_tests(condition, scope):
        said |= dict.fromkeys(_said(test, inner, display) or [Printer().write(test, inner)])
    return listed(said)


def other_failures(requirement: Node, scope: Scope) -> str | None:
    """Say what fails besides a figure and its limit. It is the same in any units, for a waiver to quote."""
    tests = (
        each
        for each in deciding_tests(requirement, scope)
        if not (isinstance(each[0], Comparison) and each[0].is_limit)
    )
    phrases = [phrase for each in tests for phrase in _said(*each, Display())]
    masked = (format_path(within_element(lacking.path)) for lacking in _masked(requirement, scope))
    phrases += [f"{name} is not stated" for name in masked if f"{name} is none" not in phrases]
    return listed(dict.fromkeys(phrases)) or None


def _masked(node: Node, scope: Scope) -> Iterator[Missing]:
    """Yield what a failed requirement would go on to ask for, if its failures were mended."""
    if isinstance(answer := node.evaluate(scope), Unknown):
        yield from answer.missing
    elif isinstance(node, Conditional) and (branch := node.branch(scope)):
        yield from _masked(branch, scope)
    elif isinstance(node, Junction) and answer is False:
        for operand in node.operands:
            yield from _masked(operand, scope)


def _said(node: Node, scope: Scope, display: Display) -> list[str]:
    if isinstance(node, ValueRead) and node.arguments and not node.definition.shown:
        # Its name means nothing to a reader, so say what it was asked about.
        return [phrase for each in node.arguments for phrase in _said(each, scope, display)]
    if not isinstance(node, Read):
        return [phrase for part in node.parts(scope) for phrase in _said(*part, display)]
    datum, holder, name = node.evaluate(scope), node.holder(scope), node.name
    if isinstance(node, FactRead) and isinstance(holder, Entity):
        name = format_path(within_element(holder.path_of(name)))
        if isinstance(datum, Entity) and datum.path == holder.path_of(node.name):
            return [f"{name} is stated"]
    return [f"{name} is {'not stated' if type(datum) is Unknown else write_datum(datum, node.type, display)}"]


def fields(missing: Iterable[Missing]) -> str:
    return listed(dict.fromkeys(format_path(lacking.path) for lacking in missing))


def reasons(missing: Iterable[Missing]) -> str:
    """Say why the fields are asked for, with a space before each sentence."""
    return "".join(dict.fromkeys(f" {lacking.reason}" for lacking in missing if lacking.reason))
