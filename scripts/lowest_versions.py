"""Installs timberlint with each dependency at its lower bound in pyproject.toml, and uses each one.

Python and setuptools are at their lower bounds too. The install is in a temporary folder.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import tomllib
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet

ROOT = Path(__file__).parent.parent
_DEVELOPERS_EXTRAS = ("dev", "benchmarks")


def lower_bound(name: str, allowed: SpecifierSet) -> str:
    bounds = [each.version for each in allowed if each.operator in (">=", "==", "~=")]
    if len(bounds) != 1:
        raise SystemExit(f"pyproject.toml must give {name} one lower bound, as in >=1.2.")
    return bounds[0]


def pinned(requirements: Iterable[str]) -> list[str]:
    return [
        f"{each.name}=={lower_bound(each.name, each.specifier)}" + (f"; {each.marker}" if each.marker else "")
        for each in map(Requirement, requirements)
    ]


def users_extras(project: dict[str, Any]) -> list[str]:
    return [name for name in project["optional-dependencies"] if name not in _DEVELOPERS_EXTRAS]


def users_requirements(project: dict[str, Any]) -> list[str]:
    optional = (each for name in users_extras(project) for each in project["optional-dependencies"][name])
    return [
        each for each in (*project["dependencies"], *optional) if Requirement(each).name != project["name"]
    ]


def oldest_python(project: dict[str, Any]) -> str:
    """Return the path of the oldest Python that the project allows.

    Old releases have no wheels for a new Python.
    """
    version = lower_bound("Python", SpecifierSet(project["requires-python"]))
    if version == f"{sys.version_info.major}.{sys.version_info.minor}":
        return sys.executable
    if found := shutil.which(f"python{version}"):
        return found
    raise SystemExit(f"The oldest releases are tested on Python {version}. Put python{version} on PATH.")


def install(folder: Path) -> Path:
    """Install timberlint at its lower bounds in a folder, and return the Python that has it."""
    declared = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    project = declared["project"]
    builders, pins = pinned(declared["build-system"]["requires"]), pinned(users_requirements(project))
    print("Installing", ", ".join((*builders, *pins)), flush=True)
    # A copy is built, since setuptools leaves files beside the source and would reuse stale ones.
    source = folder / "source"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "build", "*.egg-info", "__pycache__"))
    subprocess.run([oldest_python(project), "-m", "venv", folder / "venv"], check=True)
    python = folder / "venv" / ("Scripts" if os.name == "nt" else "bin") / "python"
    pip = [str(python), "-m", "pip", "install", "--quiet", "--no-compile"]
    subprocess.run([*pip, *builders, "wheel"], check=True)
    wanted = f"{source}[{','.join(users_extras(project))}]"
    subprocess.run([*pip, "--no-build-isolation", wanted, *pins], check=True)
    return python


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        try:
            python = install(Path(folder))
        except subprocess.CalledProcessError:
            raise SystemExit(
                "The install failed. Each lower bound must name a release that exists."
            ) from None
        tests = [sys.executable, "-m", "pytest", "tests/test_dependencies.py"]
        return subprocess.run(tests, cwd=ROOT, env=os.environ | {"INSTALLED_PYTHON": str(python)}).returncode


if __name__ == "__main__":
    sys.exit(main())
