"""Puts the design basis into the words of the drawings."""

from functools import cache

from timberlint.building.base import BUILDING_ID
from timberlint.render.labels.data import label_data
from timberlint.render.labels.fields import built_in_fields, field_label, in_a_sentence, plain_words
from timberlint.render.labels.sentences import in_trade_words
from timberlint.report import EVIDENCE, NONE_OF, DesignFact, Report


@cache
def _labels() -> dict[str, str]:
    """Return each field's label, by the words in which the design basis names it."""
    return {
        plain_words(field): in_a_sentence(field_label(kind, field))
        for kind, fields in built_in_fields().items()
        for field in fields
    }


def in_words(fact: DesignFact, report: Report) -> DesignFact:
    if fact.topic == EVIDENCE:
        return fact.model_copy(update={"subject": _labels().get(fact.subject, fact.subject)})
    if fact.topic == NONE_OF:
        field = fact.subject.replace(" ", "_")
        is_known = field in built_in_fields()[BUILDING_ID]
        label = in_a_sentence(field_label(BUILDING_ID, field)) if is_known else fact.subject
        return fact.model_copy(update={"subject": label})
    if fact.text[:1].isdigit():
        return fact
    choice = label_data().choices.get(fact.text) if "-" in fact.text else None
    text = in_a_sentence(choice) if choice else in_trade_words(fact.text, report)
    return fact.model_copy(update={"text": text})
