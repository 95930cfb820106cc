"""Takes a building through a review on the command line, editing the file as a reviewer would."""

import re

import yaml

from helpers import FAULTY, ROOT

KERF, NOTCH, THICKNESS, GAP, HEAD, DOWEL, OPENING = range(1, 8)
"""The numbers of the faulty cabin's comments: its five faults by section, then two things to verify."""
ALTERNATE = {
    "decision": "alternate",
    "reason": "Slip joint tested to 3/4 in",
    "approver": "Building official",
}
SHORT_GAP, DEEP_KERF = "settling_space: 1/2 in}", "kerf: {depth: 4 1/2 in"


def edited(text, *changes):
    for old, new in changes:
        assert old in text, old
        text = text.replace(old, new)
    return text


def faulty(*changes):
    return edited(FAULTY.read_text(encoding="utf-8"), *changes)


def small_cabin(*changes):
    examples = ROOT / "examples"
    include = ("include: systems/", "include: ")
    return edited((examples / "small-cabin.yaml").read_text(encoding="utf-8"), include, *changes)


class Desk:
    """One project's folder. Each submittal writes a new building and a new review."""

    def __init__(self, cli, folder):
        self.cli, self.folder, self.round, self.review = cli, folder, 0, None
        system = ROOT / "examples" / "systems" / "milled-d8.yaml"
        (folder / system.name).write_bytes(system.read_bytes())

    def submit(self, text, *options):
        self.round += 1
        self.building = self.folder / f"house-{self.round}.yaml"
        self.building.write_text(text, encoding="utf-8")
        earlier = ("--review", self.review) if self.review else ()
        output = self.folder / f"review-{self.round}.yaml"
        outcome = self.cli("review", self.building, *earlier, "--output", output, *options)
        self.review = output if outcome.code == 0 else self.review
        return outcome

    @property
    def data(self):
        return yaml.safe_load(self.review.read_text(encoding="utf-8"))

    def edit(self, change):
        data = self.data
        change(data)
        self.review.write_text(yaml.safe_dump(data, sort_keys=False), encoding="utf-8")

    def decide(self, number, **keys):
        self.edit(lambda data: comment(data, number).update(keys))

    def letter(self, *options):
        code, out, err = self.cli("letter", self.building, "--review", self.review, *options)
        assert code == 0, err
        return " ".join(out.split())


def comment(data, number):
    (found,) = (each for each in data["comments"] if each.get("number") == number)
    return found


def listed(summary):
    """The numbers under each heading of what ``timberlint review`` prints."""
    parts = re.findall(r"^(\S.*) \(\d+\)\n((?: .*\n)+)", summary, re.MULTILINE)
    return {
        title: [int(each) for each in re.findall(r"^ {0,3}(\d+)\. ", lines, re.MULTILINE)]
        for title, lines in parts
    }
