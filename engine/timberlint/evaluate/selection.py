"""Chooses the rules for a partial check."""

from collections.abc import Sequence

from timberlint.names import quoted, suggestion, within
from timberlint.packs.pack import Pack, Rule
from timberlint.problems import InputError, Problem


def matches(rule: Rule, selector: str) -> bool:
    """Return whether a selector names the rule: by its section or one above it, its name or its id."""
    selector = selector.strip().rstrip(".").casefold()
    return within(rule.source.section.casefold(), selector) or selector in (rule.id, rule.source.rule)


def check_selectors(packs: Sequence[Pack], selectors: Sequence[str], file: str) -> None:
    rules = [rule for pack in packs for rule in pack.rules]
    sections = dict.fromkeys(rule.source.section for rule in rules)
    problems = [
        Problem(file, None, "", f"No rule matches {quoted(selector)}.{suggestion(selector, sections)}")
        for selector in selectors
        if not any(matches(rule, selector) for rule in rules)
    ]
    if problems:
        raise InputError(problems)


def selected(pack: Pack, selectors: Sequence[str]) -> list[tuple[Rule, str]]:
    """Return each rule to run, with the section to cite. Doubts are left out, as they are run apart.

    A rule that guards a list comes along with that list's rules, and cites their section:
    otherwise a partial check would pass a file that never mentions the list.
    """
    chosen = {
        rule: rule.source.section
        for rule in pack.rules
        if not rule.doubted and (not selectors or any(matches(rule, each) for each in selectors))
    }
    sections = {rule.kind: section for rule, section in reversed(chosen.items())}
    guards = [
        (rule, next(sections[kind] for kind in rule.source.guards if kind in sections))
        for rule in pack.rules
        if rule not in chosen and any(kind in sections for kind in rule.source.guards)
    ]
    return [*guards, *chosen.items()]
