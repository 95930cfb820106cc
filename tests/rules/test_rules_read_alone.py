"""What lets a code official audit an entry without reading the others."""

import re

import pytest
import yaml

from helpers import ROOT
from timberlint.packs.library import built_in_pack

RULES = ROOT / "rules"
FILES = sorted(RULES.rglob("*.yaml"))
MEMBER_FILES = [
    file for file in FILES if file.name.startswith(("302.2.3.2-", "302.2.3.4-", "302.2.4", "303.3-"))
]
LONGEST_EXPRESSION = 160
PACK = built_in_pack("icc400-2007")


def name(file):
    return file.relative_to(RULES).as_posix()


def expressions(data):
    for key, item in data.items() if isinstance(data, dict) else enumerate(data):
        if key in ("when", "require", "is", "expect") and isinstance(item, str):
            yield " ".join(item.split())
        elif isinstance(item, dict | list) and key not in ("examples", "typical"):
            yield from expressions(item)


@pytest.mark.parametrize("file", FILES, ids=name)
def test_no_entry_borrows_from_another(file):
    events = yaml.parse(file.read_text("utf-8"), yaml.CSafeLoader)
    borrowing = [
        each for each in events if getattr(each, "anchor", None) or getattr(each, "value", "") == "<<"
    ]
    assert [each.start_mark.line + 1 for each in borrowing] == []


@pytest.mark.parametrize("file", MEMBER_FILES, ids=name)
def test_no_expression_about_members_is_a_program(file):
    found = list(expressions(yaml.safe_load(file.read_text("utf-8"))))
    assert found
    assert [each for each in found if len(each) > LONGEST_EXPRESSION] == []


def test_one_file_settles_which_loads_a_beam_has():
    plumbing = re.compile(r"has_area_loads|has_other_|_lacks_")
    files = (RULES / "icc400-2007").glob("*.yaml")
    assert [file.name for file in files if plumbing.search(file.read_text("utf-8"))] == [
        "302.2.3.2-beam-loads.yaml"
    ]


def test_an_entry_that_rests_on_the_nds_or_ibc_cites_its_clause_and_edition():
    borrowed = {
        name
        for name, reading in PACK.readings.items()
        if reading.kind == "second-hand" and re.search("NDS|IBC", reading.text)
    }
    sources = [each.entry.source for each in (*PACK.rules, *PACK.values)]
    resting = [source for source in sources if borrowed & set(source.readings)]
    assert len(resting) > 10
    assert [source.title for source in resting if not source.citation] == []
    citations = {source.citation for source in sources if source.citation}
    assert [
        each for each in citations if not re.fullmatch(r"(NDS|IBC) 20\d\d .+ \(second-hand\)", each)
    ] == []
