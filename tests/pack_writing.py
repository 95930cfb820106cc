"""Writes tiny rule packs for tests."""

from textwrap import dedent

import yaml


def write_pack(folder, entries, tables=None, **manifest):
    """``entries`` is the text of rules.yaml, and ``tables`` maps a table's name to its CSV text."""
    (folder / "tables").mkdir(parents=True)
    manifest = {"id": "tiny", "title": "A tiny standard", "cite": "Tiny", "caution": "Made up."} | manifest
    (folder / "pack.yaml").write_text(yaml.safe_dump(manifest, sort_keys=False), encoding="utf-8")
    (folder / "rules.yaml").write_text(dedent(entries), encoding="utf-8")
    for name, text in (tables or {}).items():
        (folder / "tables" / f"{name}.csv").write_text(text, encoding="utf-8")
    return folder
