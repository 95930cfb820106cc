"""Drafts a waiver file with an entry for each failure, for an approver to complete."""

import yaml

from timberlint.problems import refusal
from timberlint.render import wording
from timberlint.render.inert import in_yaml
from timberlint.report import Report
from timberlint.review.design import Designs
from timberlint.review.waivers import as_it_stands, identity


def render(report: Report) -> str:
    project = identity(report.project)
    if "project" not in project:
        raise refusal("A waiver names its project. Give project.name or project.permit.", report.input.name)
    designs = Designs(report.elements)
    drafts = [
        {
            **project,
            **as_it_stands(each),
            "design": list(designs.of(each)),
            "reason": "TBD",
            "approver": "TBD",
        }
        for each in wording.with_status(report, "fail")
    ]
    waivers = [{key: value for key, value in draft.items() if value} for draft in drafts]
    return in_yaml(yaml.safe_dump({"format": 1, "waivers": waivers}, sort_keys=False, allow_unicode=True))
