from typing import NamedTuple

import pytest

import timberlint
from helpers import CABIN, FAULTY
from timberlint.cli import main


class Outcome(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def cli(monkeypatch, capsys):
    """Runs the command in this process, which is quicker."""

    def run(*arguments):
        monkeypatch.setattr("sys.argv", ["timberlint", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        return Outcome(stop.value.code, *capsys.readouterr())

    return run


@pytest.fixture
def write(tmp_path):
    def write_file(text, name="house.yaml"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    return write_file


@pytest.fixture(scope="session")
def cabin():
    return timberlint.check(CABIN)


@pytest.fixture(scope="session")
def faulty():
    return timberlint.check(FAULTY)
