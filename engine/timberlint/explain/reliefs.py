"""Says which reliefs and exceptions a failure could still earn, and with which facts."""

from collections.abc import Iterator, Sequence

from timberlint.evaluate.tracing import Trail
from timberlint.explain.advice import Advised
from timberlint.explain.messages import fields, reasons
from timberlint.language.scope import Scope
from timberlint.language.unknown import Missing, Unknown
from timberlint.packs.pack import Rule, RuleException


def _undecided(rule: Rule, scope: Scope) -> Iterator[tuple[RuleException, tuple[Missing, ...]]]:
    for exception in rule.unless:
        if isinstance(holds := exception.when.run(scope), Unknown):
            yield exception, holds.missing


def _unearned(trail: Trail, advice: Sequence[Advised]) -> list[Missing]:
    """Return the facts that could earn a relief, but for the elements whose advice names its own."""
    advised = Trail([used for each in advice if each.is_in_force for used in each.uses]).unearned
    return [each for each in trail.unearned if each not in advised]


def could_earn(rule: Rule, scope: Scope, trail: Trail, advice: Sequence[Advised]) -> tuple[Missing, ...]:
    """Return the facts that could clear a failure. A document is not one, as it only brings it to review."""
    unproven = (missing for exception, missing in _undecided(rule, scope) if not exception.review)
    lacking = (missing for each in advice if each.is_in_force for missing in each.lacking)
    return sum(unproven, (*lacking, *_unearned(trail, advice)))


def reliefs(rule: Rule, scope: Scope, trail: Trail, advice: Sequence[Advised]) -> Iterator[str]:
    """Yield a sentence for each way to claim a relief or an exception."""
    if unearned := scope.entity.asked_for(tuple(_unearned(trail, advice))):
        yield f"A relief is not shown to hold. State {fields(unearned)} to claim it."
    for exception, missing in _undecided(rule, scope):
        source = exception.source
        claim = f"State {fields(scope.entity.asked_for(tuple(missing)))} to claim it.{reasons(missing)}"
        yield f"The exception to {source.section} applies if {source.summary}. {claim}"
