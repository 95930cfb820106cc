"""The figures of a plan set, as terms that record the arithmetic done to them."""

from collections.abc import Callable, Iterator

from timberlint.language.terms import Figure, Operation, Symbol, Term, as_term
from timberlint.language.units import UNITS, Unit
from timberlint.language.unknown import Missing, Unknown
from timberlint.problems import FieldPath

# Far finer than the tolerance of a comparison, and coarse enough that tan(45 deg) leaves no trail of nines.
_DIGITS = 12
_FOOT = 12


class Stated(Term):
    """A field of the file. ``written`` is its value as the user wrote it, if it can be copied whole.

    ``title`` names it where the field holds several figures.
    """

    __slots__ = ("path", "title", "written")

    def __init__(
        self,
        path: FieldPath,
        value: object,
        symbol: str = "",
        unit: str = "ft",
        written: object = None,
        *,
        title: str = "",
    ) -> None:
        datum = Unknown((Missing(path),)) if value is None else value if isinstance(value, float) else 0.0
        super().__init__(datum, Symbol(symbol, UNITS[unit]))
        self.path, self.written, self.title = path, written, title


def unknown(*missing: Missing) -> Term:
    return Term(Unknown(missing))


def named(figure: Figure, symbol: str, title: str, unit: str = "ft") -> Term:
    """Return a figure that has a line of its own in a working."""
    term = as_term(figure)
    return term if isinstance(term, Stated) else Term(term.datum, Symbol(symbol, UNITS[unit], title, term))


def assumed(value: float, symbol: str, title: str) -> Term:
    """Return a length that no field gives."""
    return Term(value, Symbol(symbol, UNITS["in"], title))


def of_angle(function: Callable[[float], float], angle: Term) -> Term:
    """Return the tangent or cosine of an angle."""
    datum = angle.datum
    return Term(
        datum if isinstance(datum, Unknown) else function(datum), Operation(function.__name__, [angle])
    )


def parts_of(term: Term) -> Iterator[Term]:
    """Yield the symbols in a term, each after those that it is worked out from."""
    match term.origin:
        case Operation(operands=operands):
            for operand in operands:
                yield from parts_of(operand)
        case Symbol(formula=formula):
            yield from parts_of(formula) if formula else ()
            yield term


def as_written(amount: float, unit: Unit) -> str:
    """Return a figure as a building file states it, with a length in feet and inches."""
    rounded = float(f"{unit.from_base(amount):.{_DIGITS}g}")
    if unit.name != "in" or rounded < 3 * _FOOT:
        return f"{_decimal(rounded)} {unit.name}"
    feet, inches = divmod(rounded, _FOOT)
    return f"{feet:.0f} ft" + f" {_decimal(inches)} in" * (_decimal(inches) != "0")


def _decimal(number: float) -> str:
    text = f"{number:.{_DIGITS - 2}f}".rstrip("0").rstrip(".")
    # Three decimals may be taken for thousands.
    return text + "0" * (len(text.partition(".")[2]) == 3)
