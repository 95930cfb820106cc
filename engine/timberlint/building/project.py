"""Facts about the building as a whole."""

from typing import Annotated

from timberlint.building.base import Facts, Flag, Text, fact
from timberlint.building.facts import Choice


class Project(Facts):
    """What the report is headed with."""

    name: Text = fact("Name of the project.")
    address: Text = fact("Address of the site.")
    designer: Text = fact("Who designed it.")
    permit: Text = fact("Permit or application number.")


class Site(Facts):
    """Where the building stands."""

    climate_zone: Annotated[str | None, Choice("dry", "moist", "warm-humid", "marine")] = fact(
        "The moisture climate zone."
    )
    wind_exposure: Annotated[str | None, Choice("B", "C", "D")] = fact("The wind exposure category.")
    termite_hazard: Annotated[str | None, Choice("none", "slight", "moderate", "heavy", "very-heavy")] = fact(
        "The hazard of termite damage."
    )


class Declarations(Facts):
    """What the designer states once for the whole project."""

    connections_to_nds: Flag = fact(
        "Whether connections and fasteners are designed and installed to the NDS."
    )
    fire_blocking: Flag = fact("Whether fire blocking follows the building code.")
    settling_on_drawings: Flag = fact("Whether the drawings state the settling allowance at each location.")
