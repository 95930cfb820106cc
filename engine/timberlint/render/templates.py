"""Loads templates from ``reports/``, or from a user's folder."""

import traceback
from functools import cache
from importlib import resources
from pathlib import Path
from typing import Any

import jinja2

from timberlint.cache import folder as cache_folder
from timberlint.inputs.text.reading import decode, read_bytes
from timberlint.names import listed, suggestion
from timberlint.problems import refusal
from timberlint.render import asking, design_basis, made, wording
from timberlint.render.inert import in_html
from timberlint.render.plain import wrap
from timberlint.report import field_and_place, line_or_cell
from timberlint.version import VERSION

_SUFFIXES = (".jinja", ".typ", ".css")


@cache
def built_in_names() -> list[str]:
    files = resources.files("timberlint.reports").iterdir()
    return [file.name for file in files if file.name.endswith(_SUFFIXES)]


@cache
def check_folder(folder: Path) -> None:
    """Refuse a folder of templates that does not exist, or that holds one with an unknown name.

    A misnamed template would otherwise be ignored in silence.
    """
    if not folder.is_dir():
        raise refusal("There is no such folder of templates.", str(folder))
    names = built_in_names()
    for file in folder.iterdir():
        if file.name.endswith(_SUFFIXES) and file.name not in names:
            raise refusal(f"No template has this name.{suggestion(file.name, names)}", str(file))


def source(name: str, folder: Path | None) -> str:
    if folder:
        check_folder(folder)
        if (folder / name).is_file():
            return decode(read_bytes(folder / name), str(folder / name))
    built_in = resources.files("timberlint.reports") / name
    if not built_in.is_file():
        raise jinja2.TemplateNotFound(name, f"There is no template '{name}'")
    return built_in.read_text(encoding="utf-8")


@cache
def _environment(folder: Path | None) -> jinja2.Environment:
    home = cache_folder()
    environment = jinja2.Environment(
        loader=jinja2.FunctionLoader(lambda name: (source(name, folder), name, None)),
        bytecode_cache=jinja2.FileSystemBytecodeCache(str(home), f"%s-{VERSION}.jinja")
        if home and not folder
        else None,
        autoescape=jinja2.select_autoescape(["html.jinja"]),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {"wrap": wrap, "listed": listed}
    environment.globals |= {"say": wording, "design_basis": design_basis, "asking": asking, "made": made}
    environment.globals |= {"field_and_place": field_and_place, "line_or_cell": line_or_cell}
    return environment


def fill(template: str, folder: Path | None = None, /, **context: Any) -> str:
    try:
        filled = _environment(folder).get_template(template).render(context)
    except (jinja2.TemplateError, TypeError, ArithmeticError) as error:
        frames = [
            frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename.endswith(_SUFFIXES)
        ]
        if folder is None or not frames:
            raise
        raise refusal(
            f"The template is faulty: {error}.", str(folder / frames[-1].filename), frames[-1].lineno
        ) from None
    return in_html(filled) if template.endswith(".html.jinja") else filled
