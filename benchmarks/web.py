"""Twenty clients at once, and an edit in the page against a cold check."""

import re
import shutil
import statistics
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import httpx
from playwright.sync_api import sync_playwright

from timing import CABIN, TIMBERLINT, command, compile_bytecode, medians, report

CLIENTS, ANSWERS = 20, 2000
# From a keystroke to the frame that shows its result, timed inside the page.
_EDIT = """([input, text]) => new Promise(done => {
    const start = performance.now();
    new MutationObserver((_, watcher) => {
        watcher.disconnect();
        requestAnimationFrame(() => done((performance.now() - start) / 1000));
    }).observe(document.getElementById('verdict'), {childList: true});
    input.value = text;
    input.dispatchEvent(new Event('input'));
})"""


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


def edit_over_cold_check(url: str) -> float:
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=["--disable-background-networking"]
        ).new_page()
        page.goto(url)
        page.get_by_role("button", name="cabin", exact=True).click()
        page.get_by_role("button", name="Openings").click()
        page.wait_for_selector("#verdict.conditional")
        gap = page.wait_for_selector('[data-path="openings[0].settling_space"] input')
        ratios = []
        for number in range(15):
            (cold,) = medians(command(TIMBERLINT, "check", CABIN), rounds=1)
            ratios.append(page.evaluate(_EDIT, [gap, f"{0.25 + number % 2} in"]) / cold)
            page.wait_for_selector("#verdict.conditional" if number % 2 else "#verdict.fail")
    return float(statistics.median(ratios))


if __name__ == "__main__":
    compile_bytecode()
    with subprocess.Popen([TIMBERLINT, "serve", "--port", "0"], stderr=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://\S+", server.stderr.readline() if server.stderr else "") or sys.exit(
                "No server."
            )
            report("An edit over a cold check", edit_over_cold_check(address[0]), 0.5)
            with ThreadPoolExecutor(CLIENTS) as clients:
                total = sum(clients.map(correct_answers, [address[0]] * CLIENTS, range(CLIENTS)))
            report(f"Correct answers to {CLIENTS} clients", total, ANSWERS, at_least=True)
        finally:
            server.terminate()
