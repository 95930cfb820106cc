"""Says which reliefs and exceptions a failure could still earn, and with which facts."""

from collections.abc import Iterator

from timberlint.evaluate.tracing import Trail
from timberlint.explain.messages import fields, reasons
from timberlint.language.scope import Scope
from timberlint.language.unknown import Missing, Unknown
from timberlint.packs.pack import Rule, RuleException


def _undecided(rule: Rule, scope: Scope) -> Iterator[tuple[RuleException, tuple[Missing, ...]]]:
    for exception in rule.unless:
        if isinstance(holds := exception.when.run(scope), Unknown):
            yield exception, holds.missing


def could_earn(rule: Rule, scope: Scope, trail: Trail) -> tuple[Missing, ...]:
    """Return the facts that could clear a failure. A document is not one, as it only brings it to review."""
    unproven = (missing for exception, missing in _undecided(rule, scope) if not exception.review)
    return sum(unproven, tuple(trail.unearned))


def reliefs(rule: Rule, scope: Scope, trail: Trail) -> Iterator[str]:
    """Yield a sentence for each way to claim a relief or an exception."""
    if trail.unearned:
        yield f"A relief is not shown to hold. State {fields(trail.unearned)} to claim it."
    for exception, missing in _undecided(rule, scope):
        source = exception.source
        claim = f"State {fields(missing)} to claim it.{reasons(missing)}"
        yield f"The exception to {source.section} applies if {source.summary}. {claim}"
