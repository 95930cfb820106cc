"""Settings, from ``timberlint.toml`` or the ``[tool.timberlint]`` table of ``pyproject.toml``."""

import re
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError, field_validator, model_validator

from timberlint.inputs.text.backslashes import BACKSLASH_ADVICE
from timberlint.inputs.text.reading import decode, read_bytes
from timberlint.names import fold, meant_name, quoted, suggestion
from timberlint.problems import InputError, Problem, format_path, refusal

_OWN_FILE, _SHARED_FILE = "timberlint.toml", "pyproject.toml"
_CHOICES = ("engine", "units", "paper")
_WANTED = {
    "bool": "true or false",
    "int": "a whole number, such as 4",
    "greater": "a whole number that is not negative",
    "string": "one piece of text, in double quotes",
    "path": 'one path in double quotes, such as "county/rules"',
    "tuple": 'a list, such as ["first", "second"]',
    "model": "a heading in square brackets, with its settings on the lines below",
}
"""By the first word of pydantic's name for a fault."""


class _Table(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _in_any_case(cls, table: Any) -> Any:
        if not isinstance(table, dict) or len({key.lower() for key in table}) < len(table):
            return table
        return {
            key.lower(): value.lower() if key.lower() in _CHOICES and isinstance(value, str) else value
            for key, value in table.items()
        }


def _as_typed(value: tuple[Path, ...] | Path | None) -> object:
    """Refuse a control character in a path, which comes from a backslash in double quotes."""
    if any(re.search("[\0-\x1f]", str(each)) for each in (value if isinstance(value, tuple) else [value])):
        raise ValueError(BACKSLASH_ADVICE)
    return value


class Letterhead(_Table):
    """Who a correction letter is from."""

    department: str = Field(default="", description="Name of the building department.")
    address: str = Field(default="", description="Its address.")
    reviewer: str = Field(default="", description="Who signs the letter.")
    contact: str = Field(default="", description="How to reach the reviewer.")
    template: Path | None = Field(
        default=None, description="The department's Word letterhead or template, for a letter in Word."
    )

    _check_path = field_validator("template")(_as_typed)


class Settings(_Table):
    """Defaults for the command line. Paths are relative to the settings file."""

    standards: tuple[str, ...] = Field(
        default=(), description="Rule packs to use in place of each building's own."
    )
    rules: tuple[Path, ...] = Field(default=(), description="Folders of local amendments.")
    waivers: Path | None = Field(default=None, description="A file of approved alternates.")
    strict: bool = Field(default=False, description="Whether a review or a waiver exits with 3.")
    jobs: int = Field(default=1, ge=0, description="How many processes to use; 0 for one on each core.")
    engine: Literal["native", "durable"] = Field(default="native", description="What decides each status.")
    units: Literal["us", "si"] = Field(default="us", description="The units of messages and workings.")
    paper: Literal["letter", "a4"] = Field(default="letter", description="The size of a PDF's pages.")
    templates: Path | None = Field(
        default=None, description="A folder of templates that replace the built-in ones."
    )
    letter: Letterhead = Field(default_factory=Letterhead, description="Who a correction letter is from.")

    @field_validator("standards", "rules", mode="before")
    @classmethod
    def _one_or_many(cls, value: object) -> object:
        return [value] if isinstance(value, str) and value else value

    _check_paths = field_validator("rules", "waivers", "templates")(_as_typed)


def settings_file(named: Path | None) -> Path | None:
    """Return the file named, or else the nearest in the current folder and those above it."""
    if named:
        return named
    for folder in (Path.cwd(), *Path.cwd().parents):
        found = [file for file in _candidates(folder) if file.is_file() and _table(file) is not None]
        if len(found) > 1:
            raise refusal(
                f"{found[1].name} beside it has settings too. Keep them in one file.", str(found[0])
            )
        if found:
            return found[0]
    return None


def _candidates(folder: Path) -> list[Path]:
    try:
        own = sorted(each for each in folder.iterdir() if meant_name(each.name) == _OWN_FILE)
    except OSError:
        own = [folder / _OWN_FILE]
    return [*own, folder / _SHARED_FILE]


def load_settings(path: Path | None) -> Settings:
    if path is None:
        return Settings()
    if (table := _table(path)) is None:
        raise refusal("It has no [tool.timberlint] table.", str(path))
    return _settings(path, table)


def _table(path: Path) -> Any:
    text = decode(read_bytes(path), str(path))
    if path.name == _SHARED_FILE and "timberlint" not in fold(text):
        return None
    from timberlint.inputs.text.toml_reader import read_toml

    data = read_toml(text, str(path))
    return _own_table(data, path) if path.name == _SHARED_FILE else data


def _own_table(data: dict[str, Any], path: Path) -> Any:
    """Return our table. One that is nearly ours is refused, or a gate would run without its settings."""
    own = None
    for parent, tables in (("", data), *data.items()):
        is_near = fold(parent) in ("", "tool", "tools") and isinstance(tables, dict)
        for name in (each for each in tables if fold(each) == "timberlint") if is_near else ():
            heading = f"{parent}.{name}".lstrip(".")
            if heading.lower() != "tool.timberlint" or own is not None:
                raise refusal(
                    f"[{heading}] would not be read. Put the settings under [tool.timberlint].", str(path)
                )
            own = tables[name]
    return own


def _settings(path: Path, table: Any) -> Settings:
    try:
        settings = Settings.model_validate(table)
    except ValidationError as error:
        raise InputError(_problem(path, fault) for fault in error.errors()) from None
    paths: dict[str, Any] = {name: path.parent / each for name, each in settings if isinstance(each, Path)}
    if template := settings.letter.template:
        paths["letter"] = settings.letter.model_copy(update={"template": path.parent / template})
    return settings.model_copy(update=paths | {"rules": tuple(path.parent / each for each in settings.rules)})


def _problem(path: Path, fault: Any) -> Problem:
    key = next((part for part in reversed(fault["loc"]) if isinstance(part, str)), "")
    lines = decode(read_bytes(path), str(path)).splitlines()
    line = next(
        (number for number, text in enumerate(lines, 1) if re.match(rf"(?i)\s*\[?{re.escape(key)}\b", text)),
        None,
    )
    return Problem(str(path), line, format_path(fault["loc"]), _message(key, fault))


def _message(key: str, fault: Any) -> str:
    match fault["type"]:
        case "value_error":
            return str(fault["ctx"]["error"])
        case "literal_error":
            return f"{quoted(fault['input'])} is not a choice. Write {fault['ctx']['expected']}."
        case "extra_forbidden" if len(fault["loc"]) > 1 and key in Settings.model_fields:
            return f"{quoted(key)} is not part of the letter. Move it above the letter's heading."
        case "extra_forbidden":
            model = Letterhead if len(fault["loc"]) > 1 else Settings
            return f"{quoted(key)} is not a setting.{suggestion(key, model.model_fields)}"
    wanted = _WANTED.get(fault["type"].partition("_")[0])
    return f"This must be {wanted}." if wanted else f"{fault['msg']}."
