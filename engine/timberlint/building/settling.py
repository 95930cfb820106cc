"""How a log wall's settling is determined."""

from typing import Annotated

from timberlint.building.base import Facts, Named, fact
from timberlint.building.facts import Choice
from timberlint.building.measures import Measure, Years


class Settling(Facts):
    """How a wall's total settling is determined."""

    method: Annotated[
        str | None, Choice("prescriptive", "least", "calculated", "engineering", "test", "field-survey")
    ] = fact(
        "How total settling is determined; prescriptive if not stated. "
        "Least takes the lowest that the standard permits on the stated facts."
    )
    slumping: Annotated[str | None, Choice("prescribed", "calculated")] = fact(
        "How the calculated method finds slumping; prescribed if not stated."
    )
    compaction: Annotated[str | None, Choice("per-course", "percent")] = fact(
        "How the calculated method finds compaction; the greater of the two if not stated."
    )
    shrinkage: Annotated[str | None, Choice("calculated", "method-a", "method-b", "method-c")] = fact(
        "How the calculated method finds shrinkage; calculated if not stated."
    )
    total: Annotated[float | None, Measure("%", "1.5%", most=100)] = fact(
        "Total settling as a percentage of height, from the analysis, test or survey."
    )
    document: Named = fact("The analysis, test report or survey that gives the total settling.")
    years: Annotated[float | None, Years("", "5")] = fact(
        "How many years of yearly measurements the survey has."
    )
