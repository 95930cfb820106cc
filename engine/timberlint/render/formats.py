"""The output formats. A new one needs a module with ``render(report, style)``, and a line here."""

from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from timberlint.render.style import Style
from timberlint.report import Report


@dataclass(frozen=True)
class Format:
    module: str
    suffixes: tuple[str, ...] = ()
    many: bool = False
    """Whether one output can hold several reports."""
    binary: bool = False

    def render(self, report: Report, style: Style) -> bytes:
        content: str | bytes = import_module(f"timberlint.render.{self.module}").render(report, style)
        return content.encode() if isinstance(content, str) else content

    def join(self, parts: list[bytes]) -> bytes:
        module = import_module(f"timberlint.render.{self.module}")
        opening: str = getattr(module, "OPENING", "")
        separator: str = getattr(module, "SEPARATOR", "")
        return opening.encode() + separator.encode().join(parts)


FORMATS = {
    "text": Format("text", (".txt",), many=True),
    "json": Format("json_report", (".json",)),
    "html": Format("html", (".html", ".htm")),
    "pdf": Format("pdf", (".pdf",), binary=True),
    "markdown": Format("markdown", (".md", ".markdown"), many=True),
    "csv": Format("csv_report", (".csv",), many=True),
}


def format_for(output: Path | None) -> str:
    suffix = output.suffix.lower() if output else ""
    return next((name for name, each in FORMATS.items() if suffix in each.suffixes), "text")
