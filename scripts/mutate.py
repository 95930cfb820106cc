"""Changes each number and comparison in the rules in turn, and counts how many changes the examples catch.

A number is made 5% larger (zero becomes one), and a comparison gains or loses its equality.
"""

import re
import sys
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from timberlint import InputError
from timberlint.evaluate.examples import failed_examples
from timberlint.packs.compiling import compile_pack
from timberlint.packs.folder import Folder
from timberlint.packs.library import built_in_folders, pack_ids
from timberlint.packs.source import BasisSource, DefaultSource

TARGET = 0.95
_EXPRESSIONS = {"when", "require", "is_", "expect"}
_TOKEN = re.compile(r'"[^"]*"|(?<![\w.])(?:(?:\d+ )?\d+/\d+|\d+(?:\.\d+)?)(?![\w.])|[<>=!]=|[<>]')
_FLIPPED = {"<": "<=", "<=": "<", ">": ">=", ">=": ">", "==": "!=", "!=": "=="}


class Mutant(NamedTuple):
    pack: str
    entry: int
    path: tuple[str | int, ...]
    text: str
    change: str


@cache
def _folders(pack: str) -> list[Folder]:
    return built_in_folders(pack)


def _expressions(data: Any, path: tuple[str | int, ...] = ()) -> Iterator[tuple[tuple[str | int, ...], str]]:
    for key, item in data.items() if isinstance(data, dict) else enumerate(data):
        if key in _EXPRESSIONS and isinstance(item, str):
            yield (*path, key), item
        elif isinstance(item, dict | tuple) and key not in ("examples", "typical"):
            yield from _expressions(item, (*path, key))


def _changed(token: str) -> str:
    if token in _FLIPPED:
        return _FLIPPED[token]
    number = sum(map(Fraction, token.split()))
    return f"{float(number) * 1.05:.10f}".rstrip("0").rstrip(".") if number else "1"


def mutants(pack: str) -> Iterator[Mutant]:
    for number, entry in enumerate(_folders(pack)[-1].entries):
        # These only word a report, and take no examples.
        if isinstance(entry.source, BasisSource | DefaultSource):
            continue
        for path, text in _expressions(entry.source.model_dump()):
            for match in _TOKEN.finditer(text):
                if not match[0].startswith('"'):
                    before, new, after = text[: match.start()], _changed(match[0]), text[match.end() :]
                    change = " ".join(f"{before[-40:]}[{match[0]} -> {new}]{after[:25]}".split())
                    yield Mutant(pack, number, path, before + new + after, change)


def _with(node: Any, path: tuple[str | int, ...], text: str) -> Any:
    if not path:
        return text
    key, rest = path[0], path[1:]
    if isinstance(key, int):
        return (*node[:key], _with(node[key], rest, text), *node[key + 1 :])
    return node.model_copy(update={key: _with(getattr(node, key), rest, text)})


def is_caught(mutant: Mutant) -> bool:
    *bases, folder = _folders(mutant.pack)
    entries = list(folder.entries)
    entry = entries[mutant.entry]
    entries[mutant.entry] = replace(entry, source=_with(entry.source, mutant.path, mutant.text))
    try:
        pack = compile_pack([*bases, replace(folder, entries=tuple(entries))])
    except InputError:
        # Such as a changed exponent, whose dimensions no longer agree.
        return True
    return any(True for _ in failed_examples(pack))


def main(packs: list[str]) -> int:
    # An example that already fails would count every change as caught.
    if failing := [problem for pack in packs for problem in failed_examples(compile_pack(_folders(pack)))]:
        print(*failing, sep="\n")
        return 1
    everything = [mutant for pack in packs for mutant in mutants(pack)]
    with ProcessPoolExecutor() as pool:
        caught = list(pool.map(is_caught, everything, chunksize=8))
    for mutant in (each for each, was_caught in zip(everything, caught, strict=True) if not was_caught):
        place = _folders(mutant.pack)[-1].entries[mutant.entry].problem("")
        print(f"{mutant.pack}/{Path(place.file).name}:{place.line}: {mutant.change}")
    share = sum(caught) / len(caught)
    print(f"Caught {sum(caught)} of {len(caught)} ({share:.1%}).")
    return share < TARGET


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:] or pack_ids()))
