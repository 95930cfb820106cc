"""Writes the rule that asks for a declared list, so that a building cannot pass by leaving the list out."""

from timberlint.building.base import BUILDING_ID
from timberlint.packs.source import ListSource, RuleSource


class ListRuleSource(RuleSource):
    """A rule that nobody wrote, and so needs no examples."""


def asking_for(declared: ListSource) -> ListRuleSource:
    words = declared.list.replace("_", " ").split()
    return ListRuleSource.model_construct(
        rule="-".join([*words, "listed"]),
        section=declared.section,
        title=f"List of {' '.join(words)}",
        summary=f"The file lists the {' '.join(words)}, or says that there are none.",
        for_=(BUILDING_ID,),
        ask=declared.list,
        guards=(declared.list,),
    )
