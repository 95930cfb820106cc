"""Gives the settling and member schedules in the shapes that users' released templates read."""

from collections.abc import Sequence
from typing import Any

from timberlint.layout import MEMBERS, SETTLING

_SETTLING_COLUMNS = ("wall", "height", "required", "provided", "section")
_SHARES = "used"


def released_schedules(schedules: Sequence[dict[str, Any]]) -> dict[str, Any]:
    """Return ``p.settling`` and ``p.members``. A column that a pack has dropped holds dashes."""
    empty: dict[str, Any] = {"columns": [], "rows": []}
    settling, members = (
        next((each for each in schedules if each["name"] == name), empty) for name in (SETTLING, MEMBERS)
    )
    return {
        SETTLING: [_with_texts(settling, row, _SETTLING_COLUMNS) for row in settling["rows"]],
        MEMBERS: {
            "columns": [each["heading"] for each in members["columns"] if each["name"] == _SHARES],
            "rows": [_member(members, row) for row in members["rows"]],
        },
    }


def _cells(schedule: dict[str, Any], row: dict[str, Any], name: str) -> list[dict[str, Any]]:
    return [
        cell for column, cell in zip(schedule["columns"], row["cells"], strict=True) if column["name"] == name
    ]


def _with_texts(schedule: dict[str, Any], row: dict[str, Any], names: Sequence[str]) -> dict[str, Any]:
    texts = {name: next((each["text"] for each in _cells(schedule, row, name)), "–") for name in names}
    return {"element": row["element"], **texts, "badge": row["badge"]}


def _member(schedule: dict[str, Any], row: dict[str, Any]) -> dict[str, Any]:
    return _with_texts(schedule, row, ("log", "span")) | {
        "size": "".join(each["aside"] or "" for each in _cells(schedule, row, "log")),
        _SHARES: [{"text": each["text"], "fails": each["fails"]} for each in _cells(schedule, row, _SHARES)],
    }
