"""Loads the Jinja templates in ``reports/``."""

from functools import cache
from importlib import resources
from typing import Any

import jinja2

from timberlint.names import listed
from timberlint.render import wording
from timberlint.render.plain import wrap


def _source(name: str) -> str:
    return (resources.files("timberlint.reports") / name).read_text(encoding="utf-8")


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FunctionLoader(_source),
        autoescape=jinja2.select_autoescape(["html.jinja"]),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {"wrap": wrap, "listed": listed}
    environment.globals["say"] = wording
    return environment


def fill(template: str, **context: Any) -> str:
    return _environment().get_template(template).render(context)
