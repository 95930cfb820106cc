"""Tells which project and which submittal a review is at."""

from timberlint.inputs.review_file import Entry, OwnComment, Project, Review
from timberlint.names import quoted, words
from timberlint.problems import refusal
from timberlint.report import ProjectHeading, Report
from timberlint.review.numbering import last_number, numbered
from timberlint.review.points import design_hash
from timberlint.review.waivers import identity


def project_of(report: Report) -> Project:
    return Project(**{name: getattr(report.project, name) or "" for name in Project.model_fields})


def is_review_of(review: Review, report: Report) -> bool:
    """Return whether a review is of this project. Two permit numbers settle it, and else the names do."""
    old, new = review.review_of, project_of(report)
    if old.address and new.address and words(old.address) != words(new.address):
        return False
    if _permit(old) and _permit(new):
        return _permit(old) == _permit(new)
    return words(old.name) == words(new.name) and bool(old.name or not (_permit(old) or _permit(new)))


def _permit(project: Project) -> list[str]:
    return words(identity(ProjectHeading(permit=project.permit)).get("project", ""))


def mismatch(review: Review, report: Report) -> str:
    return f"This review is of {_named(review.review_of)}, but the building is {_named(project_of(report))}."


def _named(project: Project) -> str:
    name = quoted(project.name) if project.name else "a project with no name"
    details = ", ".join(filter(None, (project.address, project.permit and f"permit {project.permit}")))
    return f"{name} ({details})" if details else name


def refuse_another_project(review: Review, report: Report, file: str) -> None:
    if not is_review_of(review, report):
        advice = "If they are one project, correct review_of in the review."
        raise refusal(f"{mismatch(review, report)} {advice}", file)


def at_submittal(review: Review, report: Report, is_resubmittal: bool | None = None) -> Review:
    """Return the review at the report's submittal. Unless told, a building that has changed is the next."""
    record = review.record
    has_changed = bool(record.design) and record.design != design_hash(report)
    if not (has_changed if is_resubmittal is None else is_resubmittal):
        return review
    if review.submittal > 1 and not record.design:
        # Nothing has been saved or sent for this resubmittal, so the building takes its place.
        return review.model_copy(update={"record": record.model_copy(update={"is_presumed": False})})
    # What was written into the file by hand went out in the last letter, with these numbers.
    review = numbered(review)
    return review.model_copy(
        update={
            "submittal": review.submittal + 1,
            "comments": tuple(_carried(each) for each in review.comments),
            "declared_facts": tuple(_carried(each) for each in review.declared_facts),
            "own_comments": tuple(_carried(each) for each in review.own_comments),
            "record": record.model_copy(
                update={
                    "design": "",
                    "is_presumed": is_resubmittal is None,
                    "last_number": last_number(review),
                }
            ),
        }
    )


def _carried(comment: Entry | OwnComment) -> Entry | OwnComment:
    return comment if comment.has_ended else comment.model_copy(update={"closed_in": None})


def one_submittal_back(review: Review) -> Review:
    """Undo a resubmittal that was presumed, where the reviewer had only corrected an entry."""
    if not review.record.is_presumed or review.submittal == 1:
        return review
    submittal = review.submittal - 1
    parts = {
        part: tuple(
            each.model_copy(update={"raised_in": each.raised_in and min(each.raised_in, submittal)})
            for each in getattr(review, part)
        )
        for part in ("comments", "declared_facts", "own_comments")
    }
    record = review.record.model_copy(update={"is_presumed": False})
    return review.model_copy(update={**parts, "submittal": submittal, "record": record})
