"""Shows whether a change alters any report. Run ``write`` with each version installed, then ``compare``.

python tests/compare_reports.py write FOLDER [SEEDS]
python tests/compare_reports.py compare OLD_FOLDER NEW_FOLDER
"""

import gzip
import json
import math
import random
import sys
from collections import Counter
from pathlib import Path

import timberlint
from random_buildings import facts, random_building, with_varied_members, without

TESTS = Path(__file__).parent
EXAMPLES = TESTS.parent / "examples"
SEEDS = 300
_OPTIONS = (
    {},
    {"units": "si"},
    {"include_not_applicable": True},
    {"rules": [TESTS / "frozen" / "pack"]},
    {"select": ["302.2", "304.3.1"]},
    {"standards": ["icc400-later"]},
    {"standards": ["icc400-2007", "uaf-poles"]},
)


def checks(seeds):
    """Yield the name, the building and the options of each check."""
    for file in sorted((*EXAMPLES.glob("*.yaml"), *(TESTS / "cases").glob("*.yaml"))):
        yield f"{file.parent.name}-{file.stem}", file, {}
    faulty = EXAMPLES / "cabin-with-faults.yaml"
    yield "waived", faulty, {"waivers": EXAMPLES / "waivers" / "larch-hollow.yaml"}
    yield "workbook", TESTS / "frozen" / "building.xlsx", {}
    for seed in range(seeds):
        rng, building = random.Random(seed), random_building(seed)
        if seed % 2:
            building = with_varied_members(building, seed)
        if seed % 3 == 0:
            building = without(building, rng.sample(list(facts(building)), rng.choice((2, 10, 40))))
        yield f"seed-{seed:03}", building, _OPTIONS[seed % len(_OPTIONS)]


def write(folder, seeds=SEEDS):
    Path(folder).mkdir(parents=True, exist_ok=True)
    for name, building, options in checks(int(seeds)):
        try:
            result = timberlint.check(building, **options).to_dict()
        except timberlint.InputError as error:
            result = {"refused": [each.message for each in error.problems]}
        Path(folder, f"{name}.json.gz").write_bytes(gzip.compress(json.dumps(result).encode(), 1))


def differences(old, new, place=""):
    """Yield the field and both values of each difference. A working counts once, by its length."""
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict):
        for key in {**old, **new}:
            if key != "steps":
                yield from differences(old.get(key), new.get(key), f"{place}.{key}")
            elif old[key] != new[key]:
                yield f"The working of {new['rule'].partition('/')[2]}", len(old[key]), len(new[key])
    elif isinstance(old, float) and isinstance(new, float) and math.isclose(old, new, rel_tol=1e-11):
        yield "A figure's last digits", old, new
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for first, second in zip(old, new, strict=True):
            yield from differences(first, second, place)
    else:
        yield place[1:], old, new


def compare(old_folder, new_folder):
    counts, first_seen, refused = Counter(), {}, 0
    files = sorted(Path(new_folder).glob("*.json.gz"))
    for file in files:
        old, new = (
            json.loads(gzip.decompress(each.read_bytes())) for each in (Path(old_folder, file.name), file)
        )
        refused += "refused" in new
        for field, before, after in differences(old, new):
            counts[field] += 1
            first_seen.setdefault(field, f"{file.name}: {before!r:.200} and {after!r:.200}")
    print(f"{len(files)} buildings, of which {refused} are refused.")
    for field, count in counts.most_common():
        print(f"{field} differs {count} times, first in {first_seen[field]}")


if __name__ == "__main__":
    {"write": write, "compare": compare}[sys.argv[1]](*sys.argv[2:])
