"""Keeps what is compiled from the built-in files between runs, as Python keeps its bytecode."""

import hashlib
import os
import pickle
import site
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from importlib import resources
from importlib.util import cache_from_source
from pathlib import Path
from typing import TypeVar

import pydantic

T = TypeVar("T")


@cache
def folder() -> Path | None:
    """What is kept there is code, so it is None unless the folder can be trusted with code."""
    chosen = os.environ.get("TIMBERLINT_CACHE")
    if chosen == "off":
        return None
    if sys.platform == "win32":
        return next(filter(_can_write, _among_code()), None)
    try:
        base = os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
        path = Path(chosen) if chosen else Path(base, "timberlint")
        path.mkdir(mode=0o700, parents=True, exist_ok=True)
        status = path.stat()
    except (OSError, RuntimeError):
        return None
    return None if status.st_uid != os.getuid() or status.st_mode & 0o022 else path


def _among_code() -> Iterator[Path]:
    """``stat`` does not say who may write on Windows, but whoever can write here can already run code."""
    yield Path(cache_from_source(__file__)).parent
    if site.ENABLE_USER_SITE:
        yield Path(site.getusersitepackages(), "timberlint-cache")


def _can_write(path: Path) -> bool:
    """``os.access`` does not read Windows' permissions, so only trying tells."""
    trial = path / f"trial.{os.getpid()}"
    try:
        path.mkdir(parents=True, exist_ok=True)
        trial.touch()
    except OSError:
        return False
    with suppress(OSError):
        trial.unlink()
    return True


def cached(name: str, make: Callable[[], T], dump: Callable[[T], bytes] = pickle.dumps) -> T:
    """Return the saved copy of something, or else make it and save it with ``dump``."""
    home = folder()
    if home is None:
        return make()
    file, stamp = home / f"{name}.pickle", _stamp()
    # Whatever is wrong with a saved copy, making a new one cures it.
    with suppress(Exception):
        content = file.read_bytes()
        saved, body = content[: len(stamp) * 2], content[len(stamp) * 2 :]
        if saved == stamp + hashlib.sha256(body).digest():
            found: T = pickle.loads(body)
            return found
    made = make()
    with suppress(OSError, RecursionError):
        body, draft = dump(made), file.with_suffix(f".{os.getpid()}")
        draft.write_bytes(stamp + hashlib.sha256(body).digest() + body)
        draft.replace(file)
    return made


@cache
def _stamp() -> bytes:
    """Changes with any file of the engine or the rules, and with the versions of what they run on."""
    digest = hashlib.sha256(f"{sys.version} {pydantic.VERSION} {__file__}".encode())
    for package in ("timberlint", "timberlint.rules"):
        for path in sorted(_files(str(resources.files(package)))):
            with open(path, "rb") as file:  # noqa: PTH123 (pathlib would double the time)
                digest.update(path.encode(errors="replace") + file.read())
    return digest.digest()


def _files(top: str) -> Iterator[str]:
    for entry in os.scandir(top):
        if entry.name.endswith((".py", ".yaml", ".csv")):
            yield entry.path
        elif entry.name != "__pycache__" and entry.is_dir():
            yield from _files(entry.path)
