"""Schemas, reference pages and reviewed output stay in step with the rules and models."""

import re

import pytest

from generate import generated_files
from helpers import ROOT

FILES = generated_files()


@pytest.mark.parametrize("name", FILES)
def test_a_generated_file_is_up_to_date(name):
    assert (ROOT / name).read_text(encoding="utf-8") == FILES[name], (
        "Run `make generate`, and review the change."
    )


def test_the_readme_quotes_real_output():
    quoted = re.search(r"```text\n(.*?)```", (ROOT / "README.md").read_text(encoding="utf-8"), re.DOTALL)[1]
    assert all(part in FILES["tests/snapshots/cabin-with-faults.txt"] for part in quoted.split("...\n"))
