"""What the page shows of each list and field beyond its label, from ``rules/page.yaml``."""

from functools import cache

from pydantic import BaseModel, ConfigDict

from timberlint.rules_data import rules_data


class Presentation(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    columns: dict[str, list[str]]
    singular: dict[str, str]
    sketches: dict[str, list[str]]
    help: dict[str, str]
    examples: dict[str, str]

    def help_for(self, kind: str, field: str) -> str | None:
        return self.help.get(f"{kind}.{field}") or self.help.get(field)

    def sketch_of(self, kind: str, field: str) -> str | None:
        """Return the name of the sketch that explains a dotted field of a list."""
        names = {field, f"{kind}.{field}"}
        return next((name for name, fields in self.sketches.items() if names.intersection(fields)), None)


@cache
def presentation() -> Presentation:
    return Presentation.model_validate(rules_data("page.yaml"))
