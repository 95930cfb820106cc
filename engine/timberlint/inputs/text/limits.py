"""Sets how large a file may be. Each limit is far above real use."""

from timberlint.problems import InputError, refusal

MOST_VALUES = 5_000_000
MOST_ELEMENTS = 200_000
MOST_KEYS = 1_000
MOST_FAULTS = 2_000
MOST_CELLS = 3_000_000
MOST_POINT_LOADS = 200
LARGEST_UNZIPPED = 128 * 2**20


def most_repeated_cuts(elements: int) -> int:
    """Return how many times a building of so many elements may repeat its cuts.

    This and the next three limits grow with the building, so that the work stays in proportion to the file.
    """
    return 1_000 + 2 * elements


def most_point_loads(elements: int) -> int:
    return 500 + 5 * elements


def most_entries(elements: int) -> int:
    return 2_000 + 10 * elements


def most_landings(elements: int) -> int:
    return 20_000 + 50 * elements


def too_many_values(name: str) -> InputError:
    return refusal(f"The file holds more than {MOST_VALUES:,} values or lines.", name)


def too_many_elements(name: str) -> InputError:
    return refusal(f"The building has more than {MOST_ELEMENTS:,} elements.", name)


def too_many_cells(name: str) -> InputError:
    return refusal(f"The sheets hold more than {MOST_CELLS:,} cells. Delete unused rows and columns.", name)
