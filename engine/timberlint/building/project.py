"""Facts about the building as a whole."""

from typing import Annotated

from timberlint.building.base import Distance, Facts, Flag, Label, fact
from timberlint.building.containers import Group
from timberlint.building.energy import Temperature
from timberlint.building.facts import Choice
from timberlint.building.measures import Measure
from timberlint.building.postal_codes import PostalCode

Hours = Annotated[float | None, Measure("hr", "1200 hr", most=4416)]


class Project(Facts):
    """What the report is headed with."""

    name: Label = fact("Name of the project.")
    address: Label = fact("Address of the site.")
    designer: Label = fact("Who designed it.")
    permit: Label = fact("Permit or application number.")


class Climate(Facts):
    """Weather records, from which the climate zone follows."""

    coldest_month: Temperature = fact("Mean temperature of the coldest month.")
    warmest_month: Temperature = fact("Mean temperature of the warmest month.")
    mild_months: Annotated[float | None, Measure("", "6", most=12, whole=True)] = fact(
        "Number of months whose mean temperature is over 50 degF (10 degC)."
    )
    wettest_cold_month: Distance = fact("Precipitation in the wettest month of the cold half of the year.")
    driest_warm_month: Distance = fact("Precipitation in the driest month of the rest of the year.")
    annual_precipitation: Distance = fact("Precipitation in a year.")
    annual_temperature: Temperature = fact("Mean temperature of the year.")
    hours_above_67: Hours = fact(
        "Time at a wet-bulb temperature of 67 degF or more, in the warmest six months."
    )
    hours_above_73: Hours = fact(
        "Time at a wet-bulb temperature of 73 degF or more, in the warmest six months."
    )


class Site(Facts):
    """Where the building stands."""

    postal_code: Annotated[str | None, PostalCode()] = fact("The US ZIP code, which gives the climate zone.")
    climate_zone: Annotated[str | None, Choice("dry", "moist", "warm-humid", "marine")] = fact(
        "The moisture climate zone."
    )
    wind_exposure: Annotated[str | None, Choice("B", "C", "D", subject="wind exposure")] = fact(
        "The wind exposure category."
    )
    wind_speed_up: Flag = fact("Whether a hill, ridge or escarpment speeds up the wind at the site.")
    climate: Annotated[Climate | None, Group(Climate)] = fact("Weather records, instead of the climate zone.")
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
    installed_to_instructions: Flag = fact("Whether materials are installed to their makers' instructions.")
    logs_graded: Flag = fact(
        "Whether every log is stress graded, and marked or certified by an accredited agency."
    )
    grade_marks_complete: Flag = fact(
        "Whether the marks or certificates give the agency, maker, species, grade, and moisture unless green."
    )
    profiles_drawn: Flag = fact(
        "Whether the drawings show and dimension the average profile of each log type."
    )
    logs_stored_safely: Flag = fact(
        "Whether logs are handled and stored as their maker specifies, without harm."
    )
    weather_protection: Flag = fact(
        "Whether exterior walls meet the building code's rules on weather protection."
    )
    resists_air_and_moisture: Flag = fact(
        "Whether the exterior walls are designed to keep out air and moisture."
    )
    joint_instructions: Flag = fact(
        "Whether the construction documents show how exterior joints are assembled."
    )
    sealants_compatible: Flag = fact(
        "Whether sealants suit all that they touch, and are applied as their maker says."
    )
