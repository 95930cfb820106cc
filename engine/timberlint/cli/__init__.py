"""The command line."""

import gc
import os
import sys
from importlib import import_module
from types import ModuleType

INTERRUPTED = 130
_PLUGIN_LOADER = "pydantic.plugin._loader"


def main() -> None:
    """Run the command that was typed, and exit with its code."""
    _turn_off_pydantic_plugins()
    # Starting up and checking make many objects and free few, so frequent collections only cost time.
    gc.set_threshold(200_000, 10, 100)
    try:
        from timberlint.cli.group import run

        code = run()
    except KeyboardInterrupt:
        code = INTERRUPTED
    # Nor is there any use in collecting on the way out.
    gc.freeze()
    sys.exit(code)


def _turn_off_pydantic_plugins() -> None:
    """Keep pydantic from looking for plugins in the metadata of every installed package.

    Even when told not to look, its loader imports some thirty modules, ``email`` and ``socket`` among them.
    So a stand-in says that there are none, and leaves any other question to the real loader.
    """
    if os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__") != "__all__":
        return

    def from_real_loader(name: str) -> object:
        if name.startswith("__"):
            raise AttributeError(name)
        sys.modules.pop(_PLUGIN_LOADER, None)
        return getattr(import_module(_PLUGIN_LOADER), name)

    stand_in = ModuleType(_PLUGIN_LOADER)
    vars(stand_in).update(get_plugins=lambda: (), __getattr__=from_real_loader)
    sys.modules.setdefault(_PLUGIN_LOADER, stand_in)
