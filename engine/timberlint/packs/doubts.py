"""Writes a doubt out as a rule, so that it is compiled, amended and explained like any other."""

import re

from timberlint.packs.source import DoubtSource, RuleSource
from timberlint.report import CONSISTENCY_SECTION


class DoubtRuleSource(RuleSource):
    """A rule that asks where another would fail."""

    doubt: DoubtSource

    @property
    def field(self) -> str:
        """The dotted field, as ``confirmed`` names it."""
        return self.doubt.doubt.replace("[]", "")


def as_given(dotted: str) -> str:
    """Return the expression that reads a field, even where a value has its name."""
    owner, dot, name = dotted.rpartition(".")
    return f"{owner}{dot}given.{name}"


def as_rule(doubt: DoubtSource) -> DoubtRuleSource:
    has_range = doubt.least is not None or doubt.most is not None
    if has_range == (doubt.expect is not None):
        raise ValueError("A doubt needs either 'expect', or 'least' and 'most', or one of those two.")
    words = re.findall("[a-z0-9]+", doubt.doubt)
    return DoubtRuleSource.model_construct(
        rule=doubt.name or "-".join([*doubt.for_[0].split("_"), *words]),
        section=CONSISTENCY_SECTION,
        title=doubt.title or " ".join(words).capitalize(),
        summary=f"{_range_in_words(doubt)}{doubt.ground}",
        for_=doubt.for_,
        when=doubt.when,
        require=doubt.expect or _within_range(doubt),
        typical=doubt.typical,
        examples=doubt.examples,
        readings=doubt.readings,
        doubt=doubt,
    )


def _within_range(doubt: DoubtSource) -> str:
    items, within_list, rest = doubt.doubt.partition("[]")
    figure = as_given(f"each{rest}" if within_list else doubt.doubt)
    limits = ((">=", doubt.least), ("<=", doubt.most))
    test = " and ".join(f"{figure} {sign} ({limit})" for sign, limit in limits if limit is not None)
    test = f"is_zero({figure}) or {test}" if doubt.or_zero else test
    return f"all({test} for each in {items})" if within_list else test


def _range_in_words(doubt: DoubtSource) -> str:
    limits = [
        f"{word} {limit}" for word, limit in (("at least", doubt.least), ("at most", doubt.most)) if limit
    ]
    return f"{doubt.doubt} is {'zero, or ' * doubt.or_zero}{' and '.join(limits)}. " if limits else ""
