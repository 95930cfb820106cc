"""The command line."""

import gc
import os
import sys

INTERRUPTED = 130


def main() -> None:
    """Run the command that was typed, and exit with its code."""
    # pydantic would read every installed package's metadata, looking for plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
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
