"""The one door to the engine.

``check``, ``check_many`` and ``Checked`` are public, as is everything in ``timberlint.__all__``. The rest is
for ``cli`` and ``web``, which may import nothing else, and it may change in any release:

- ``choices``: what the user has chosen, which every operation takes;
- ``checking``: check one building or a catalogue, and write the report in a format;
- ``review``: write a letter, compare two submittals, draft waivers;
- ``buildings``: start, convert, import and size a building;
- ``reference``: explain, list, test and export the rules; their coverage; the schemas;
- ``drafts``: describe the page's form, and open, preview and report on a draft;
- ``messages``: refuse something, and make a message safe to show.

An operation imports what it needs when it is used, so that no command waits for another's modules.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from timberlint.api.public import Checked, check, check_many

__all__ = ["Checked", "check", "check_many"]


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module 'timberlint.api' has no attribute '{name}'")
    return getattr(import_module("timberlint.api.public"), name)
