"""Twenty clients at once, and an edit in the page against a cold check."""

import re
import shutil
import statistics
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import httpx
from playwright.sync_api import Browser, Request, sync_playwright

from timing import ROOT, TIMBERLINT, command, compile_bytecode, medians, report

CLIENTS, ANSWERS = 20, 2000
EDITS = 16
# From a keystroke until the frame that shows its result has been painted, timed inside the page.
_EDIT = """([input, text]) => new Promise(done => {
    const start = performance.now(), painted = new MessageChannel();
    painted.port1.onmessage = () => done((performance.now() - start) / 1000);
    new MutationObserver((_, watcher) => {
        watcher.disconnect();
        requestAnimationFrame(() => painted.port2.postMessage(null));
    }).observe(document.getElementById('verdict'), {childList: true});
    input.value = text;
    input.dispatchEvent(new Event('input', {bubbles: true}));
})"""


class Case(NamedTuple):
    """A box to type in. Every other figure fails, and none is typed twice."""

    example: str
    tab: str
    field: str
    failing: float
    passing: float
    unit: str


CASES = {
    "the cabin, a gap": Case("cabin", "openings", "openings[0].settling_space", 0.1, 1.25, "in"),
    "the small cabin, a gap": Case("small-cabin", "openings", "openings[0].settling_space", 0.1, 1.25, "in"),
    "the small cabin, the snow": Case("small-cabin", "house", "house.roof.snow_load", 130, 40, "psf"),
}


def correct_answers(url: str, client_number: int) -> int:
    """Count the right answers. Each request has its own kerf, so one sent to the wrong client shows."""
    correct = 0
    with httpx.Client(base_url=url, trust_env=False, timeout=60) as client:
        for number in range(client_number, ANSWERS, CLIENTS):
            depth = 3 + number / 1000
            log = {"id": f"log-{number}", "stack_height": "8 in", "kerf": {"depth": f"{depth:.3f} in"}}
            findings = client.post("/api/check", json={"logs": [log]}).json()["findings"]
            (kerf,) = (each for each in findings if each["rule"].endswith("/kerf-depth"))
            found = (kerf["element"], kerf["provided"]["value"], kerf["status"])
            correct += found == (log["id"], round(depth, 3), "pass" if number <= 1000 else "fail")
    return correct


def edit_over_cold_check(browser: Browser, url: str, case: Case) -> float:
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    unanswered: set[Request] = set()
    page.on("request", lambda request: unanswered.add(request))
    page.on("requestfinished", lambda request: unanswered.discard(request))
    page.on("requestfailed", lambda request: unanswered.discard(request))
    page.goto(url)
    page.locator("#views").get_by_role("button", name="Open").click()
    page.click(f'[data-example="{case.example}"]')
    page.wait_for_selector("#verdict.pass, #verdict.conditional")
    page.click(f'#tabs [data-tab="{case.tab}"]')
    box = page.wait_for_selector(f'[data-path="{case.field}"] input')
    check, ratios = command(TIMBERLINT, "check", ROOT / "examples" / f"{case.example}.yaml"), []
    for number in range(EDITS):
        # A server that was still seeking fixes would slow the cold check, and so flatter the ratio.
        page.wait_for_timeout(100)
        while unanswered:
            page.wait_for_timeout(50)
        (cold,) = medians(check, rounds=1)
        figure = (case.passing if number % 2 else case.failing) + number / 200
        ratios.append(page.evaluate(_EDIT, [box, f"{figure:g} {case.unit}"]) / cold)
        page.wait_for_selector("#verdict.pass, #verdict.conditional" if number % 2 else "#verdict.fail")
    page.close()
    return float(statistics.median(ratios))


def report_edits(url: str) -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=["--disable-background-networking"]
        )
        for name, case in CASES.items():
            report(f"An edit over a cold check ({name})", edit_over_cold_check(browser, url, case), 0.25)


if __name__ == "__main__":
    compile_bytecode()
    with subprocess.Popen([TIMBERLINT, "serve", "--port", "0"], stderr=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://\S+", server.stderr.readline() if server.stderr else "") or sys.exit(
                "No server."
            )
            report_edits(address[0])
            with ThreadPoolExecutor(CLIENTS) as clients:
                total = sum(clients.map(correct_answers, [address[0]] * CLIENTS, range(CLIENTS)))
            report(f"Correct answers to {CLIENTS} clients", total, ANSWERS, at_least=True)
        finally:
            server.terminate()
