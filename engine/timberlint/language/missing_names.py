"""Names the fields that an unknown waits on, in the same words for every element of a list."""

from collections.abc import Iterable

from timberlint.language.node import Node
from timberlint.language.scope import Scope
from timberlint.language.types import TEXT
from timberlint.language.unknown import Datum, Missing, Unknown, unknown_from
from timberlint.names import listed


def missing_names(missing: Iterable[Missing]) -> str:
    """List some fields without their places, as ``logs.kerf.depth`` for ``logs[0].kerf.depth``."""
    names = (".".join(part for part in each.path if isinstance(part, str)) for each in missing)
    return listed(sorted(set(names)))


class MissingNames(Node):
    """The fields that an expression lacks, as text. It is unknown if the expression lacks none."""

    type = TEXT

    def __init__(self, subject: Node) -> None:
        self.operands = (subject,)

    def evaluate(self, scope: Scope) -> Datum:
        missing = scope.entity.asked_for(unknown_from([self.operands[0].evaluate(scope)]).missing)
        return missing_names(missing) if missing else Unknown(())
