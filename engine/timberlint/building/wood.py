"""What is known of a log type's wood: its strength and its treatment."""

from typing import Annotated

from timberlint.building.base import Designated, Facts, Flag, Named, Stress, fact
from timberlint.building.facts import Choice
from timberlint.building.measures import Measure

Reduction = Annotated[float | None, Measure("", "0.8", positive=True, most=1)]


class DesignValues(Facts):
    """Base design values that a grading agency has established. Each replaces the tabulated one."""

    fb: Stress = fact("Bending.")
    fb_negative: Stress = fact("Bending of a glulam with its top in tension, as over a support.")
    ft: Stress = fact("Tension parallel to grain.")
    fv: Stress = fact("Shear parallel to grain.")
    fc_perp: Stress = fact("Compression perpendicular to grain.")
    fc: Stress = fact("Compression parallel to grain, for seasoned logs.")
    e: Stress = fact("Modulus of elasticity.")
    e_min: Stress = fact("Modulus of elasticity for stability; worked out from e if not stated.")
    standard: Designated = fact("The ASTM practice that the grade and its values were developed by.")
    species_listed: Flag = fact("Whether ASTM D 2555 lists clear wood values for the species.")
    document: Named = fact("The agency's document, or the NDS table, that gives the design values.")


class Treatment(Facts):
    """Pressure treatment of a log type."""

    preservative: Annotated[str | None, Choice("water-borne", "oil-borne", "none")] = fact(
        "The type of preservative that the logs are pressure treated with."
    )
    to_awpa: Flag = fact("Whether the preservative and the process follow AWPA standards.")
    quality_mark: Named = fact("The accredited agency's quality mark or certificate of treatment.")
    load_duration: Annotated[float | None, Measure("", "1.6", least=0.9, most=2)] = fact(
        "The greatest load duration factor in the structural calculations for these logs."
    )
    incised: Flag = fact("Whether the logs are incised to take the treatment.")
    fire_retardant: Flag = fact("Whether the logs are pressure treated with a fire retardant.")
    strength_factor: Reduction = fact(
        "The least adjustment factor for the incising and the fire retardant together."
    )
    document: Named = fact("The report that gives the adjustment for the fire retardant.")
