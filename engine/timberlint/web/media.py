"""The media type of everything served. ``mimetypes`` reads the Windows registry, which is often wrong."""

from timberlint.api.checking import FORMATS

BY_SUFFIX = {
    ".bcf": "application/zip",
    ".css": "text/css",
    ".csv": "text/csv",
    ".docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    ".html": "text/html",
    ".js": "text/javascript",
    ".json": "application/json",
    ".jsonl": "application/jsonl",
    ".md": "text/markdown",
    ".pdf": "application/pdf",
    ".sarif": "application/sarif+json",
    ".txt": "text/plain",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".xml": "application/xml",
    ".yaml": "application/yaml",
}


def of_report(format_: str) -> str:
    return BY_SUFFIX[(*FORMATS[format_].suffixes, ".txt")[0]]


def of_letter(format_: str) -> str:
    return BY_SUFFIX.get(f".{format_}") or of_report(format_)
