"""Runs axe-core on a page."""

from helpers import ROOT, skip_unless_required

AXE = ROOT / ".venv" / "axe" / "node_modules" / "axe-core" / "axe.min.js"
VIOLATIONS = "axe.run().then(run => run.violations.map(each => `${each.id}: ${each.nodes[0].target}`))"
OVERFLOW = "document.documentElement.scrollWidth - innerWidth"


def load_axe(page):
    if not AXE.exists():
        skip_unless_required("axe-core is not installed. `make test` installs it, if npm is on PATH.")
    page.evaluate(AXE.read_text(encoding="utf-8"))
