"""Gives the things to find out, from a report of any release."""

from timberlint.names import a_few
from timberlint.report import Inquiry, Question, Report, field_and_place


def inquiries(report: Report) -> tuple[Inquiry, ...]:
    """Return the inquiries. A report that was saved before there were any has one made of each question."""
    if report.inquiries:
        return report.inquiries
    alike: dict[str, list[Question]] = {}
    for question in (each for each in report.questions if not each.is_doubt):
        alike.setdefault(question.about, []).append(question)
    return tuple(
        Inquiry(
            question="Please state the following.",
            about=about,
            how=f"Write it at {a_few(list(dict.fromkeys(field_and_place(it.location) for it in group)))}.",
            elements=tuple(dict.fromkeys(each.element for each in group)),
            fields=tuple(each.location.path for each in group),
            sections=tuple(dict.fromkeys(section for each in group for section in each.sections)),
            findings=max(each.findings for each in group),
        )
        for about, group in alike.items()
    )
