"""Keeps what is compiled from the built-in files between runs, as Python keeps its bytecode."""

import hashlib
import io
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
from typing import Any, TypeVar

import pydantic

from timberlint.once import once

T = TypeVar("T")


@cache
def folder() -> Path | None:
    """Return the cache's folder, or None if there is none that can be trusted with code."""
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
    """Yield folders whose writers can already run code. ``stat`` does not say who may write on Windows."""
    yield Path(cache_from_source(__file__)).parent
    if site.ENABLE_USER_SITE:
        yield Path(site.getusersitepackages(), "timberlint-cache")


def _can_write(path: Path) -> bool:
    """Try to write in a folder, since ``os.access`` does not read Windows' permissions."""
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
        # A first run then uses just what a later one will.
        made = pickle.loads(body)
    return made


class Packed:
    """Stands for an object in a saved copy. It loads the object when asked for an attribute that it lacks."""

    _pickled: bytes
    _shared: list[object]

    @classmethod
    def reduced(cls, thing: object, shared_types: tuple[type, ...], known: dict[str, Any]) -> tuple[Any, ...]:
        """Return what pickle needs to save an object as one of these, with the ``known`` attributes at hand.

        Parts of the ``shared_types`` stay outside it, since other objects refer to them too.
        """
        file, shared = io.BytesIO(), []

        class Sharing(pickle.Pickler):
            def persistent_id(self, part: object) -> int | None:
                if not isinstance(part, shared_types):
                    return None
                shared.append(part)
                return len(shared) - 1

        Sharing(file).dump(thing)
        return cls, (), known | {"_pickled": file.getvalue(), "_shared": shared}

    @once
    def _loaded(self) -> object:
        shared = self._shared

        class Sharing(pickle.Unpickler):
            def persistent_load(self, place: int) -> object:
                return shared[place]

        return Sharing(io.BytesIO(self._pickled)).load()

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        return getattr(self._loaded, name)

    def __eq__(self, other: object) -> bool:
        return self._loaded == (other._loaded if isinstance(other, Packed) else other)

    def __hash__(self) -> int:
        return hash(self._loaded)


@cache
def _stamp() -> bytes:
    """Return a hash that changes with the rules, the engine, and the versions of what they run on.

    A rule file counts by its content. An engine file counts by its time and size, as its bytecode does.
    """
    digest = hashlib.sha256(f"{sys.version} {pydantic.VERSION}".encode())
    for path in sorted(_files(str(resources.files("timberlint")), (".py",))):
        status = os.stat(path)  # noqa: PTH116 (pathlib would double the time)
        digest.update(f"{path} {status.st_mtime_ns} {status.st_size}".encode(errors="replace"))
    for path in sorted(_files(str(resources.files("timberlint.rules")), (".yaml", ".csv"))):
        with open(path, "rb", buffering=0) as file:  # noqa: PTH123
            digest.update(path.encode(errors="replace") + file.read())
    return digest.digest()


def _files(top: str, suffixes: tuple[str, ...]) -> Iterator[str]:
    for entry in os.scandir(top):
        if entry.name.endswith(suffixes):
            yield entry.path
        elif entry.name != "__pycache__" and entry.is_dir():
            yield from _files(entry.path, suffixes)
