"""Takes the pictures of the README and the tutorial, by following the tutorial in a browser."""

import shutil
import subprocess
import sys
import tempfile
from importlib import import_module
from pathlib import Path

import pypdfium2
from playwright.sync_api import Page, sync_playwright

ROOT = Path(__file__).parent.parent
PICTURES = ROOT / "docs" / "pictures"
_GAP, _SHORT_GAP = "openings[2].settling_space", "1/4 in"
_REWORDED = "The head detail on sheet A-4 shows 1/4 in over window W1. Please show at least 3/8 in."

# The browser test of the same steps keeps these true to the page.
sys.path.insert(0, str(ROOT / "tests"))
browsing, entering, serving = map(import_module, ("browsing", "entering", "serving"))


def _screen(page: Page, name: str) -> None:
    browsing.settled(page)
    page.evaluate("document.activeElement.blur()")
    page.wait_for_load_state("networkidle")
    page.screenshot(path=PICTURES / f"{name}.png")


def _print(pdf: Path, number: int, name: str, share: float = 1) -> None:
    """Save the top share of a PDF's page."""
    page = pypdfium2.PdfDocument(pdf)[number]
    picture = page.render(scale=1.4, crop=(0, page.get_height() * (1 - share), 0, 0)).to_pil()
    picture.save(PICTURES / f"{name}.png", optimize=True)


def _page_with(pdf: Path, words: str) -> int:
    texts = (each.get_textpage().get_text_range() for each in pypdfium2.PdfDocument(pdf))
    return next(number for number, text in enumerate(texts) if words in text)


def _enter(page: Page) -> None:
    entering.enter_house(page)
    browsing.field(page, "project.name").scroll_into_view_if_needed()
    _screen(page, "questions")
    for name in entering.SCHEDULES:
        entering.enter_schedule(page, name)
    browsing.tab(page, "house")
    _screen(page, "page")
    browsing.tab(page, "openings")
    browsing.enter(page, {_GAP: _SHORT_GAP})
    page.locator("#findings .fix").first.wait_for()
    _screen(page, "failure")


def _report(page: Page) -> None:
    report = browsing.download(page, "Report (PDF)")
    _print(report, 0, "summary")
    _print(report, _page_with(report, "Wall front"), "sheet")


def _letter(page: Page, folder: Path) -> None:
    browsing.view(page, "Review")
    page.get_by_label("Addressee").fill("Example Log Homes\n14 Mill Road")
    page.locator("#review summary", has_text="Letterhead").click()
    page.get_by_label("Department", exact=True).fill("Example County Building Department")
    page.get_by_label("Reviewer", exact=True).fill("Plans examiner")
    comment = page.get_by_role("article", name="Comment 1", exact=True)
    comment.get_by_label("Reword").check()
    comment.get_by_role("textbox", name="Wording").fill(_REWORDED)
    with page.expect_download() as event:
        page.get_by_role("button", name="Download letter (Word)").click()
    event.value.save_as(folder / "letter.docx")
    page.evaluate("document.activeElement.blur()")
    page.screenshot(path=PICTURES / "review.png")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", "letter.docx"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    _print(folder / "letter.pdf", 0, "letter", share=0.6)


def main() -> None:
    PICTURES.mkdir(exist_ok=True)
    with (
        serving.serving() as server,
        sync_playwright() as playwright,
        tempfile.TemporaryDirectory() as folder,
    ):
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=["--disable-background-networking"]
        )
        page = browser.new_page(viewport={"width": 1366, "height": 800})
        page.goto(server.url)
        browsing.settled(page)
        _enter(page)
        _report(page)
        _letter(page, Path(folder))


if __name__ == "__main__":
    main()
