"""The HTML report, in headless Chromium."""

import shutil
from pathlib import Path

import pytest
from helpers import made_up_run, need, results_file, tool
from playwright.sync_api import sync_playwright

HOSTILE = '</script><img src=x onerror="document.title=1">'


@pytest.fixture
def page():
    """Sixty configurations, out of order. Version 10 fixes a case, and only that row ever fails."""
    runs = []
    for version in (12, 9, 10, 5, 6, 7, 8, 11, 13, 14):
        for std in ("c++11", "c++14", "c++17", "c++20", "c++23", "c++26"):
            outcomes = {
                "good": "pass",
                HOSTILE: "fail" if version < 10 else "pass",
                "other": "pass",
            }
            details = {"diagnostics": HOSTILE, "command": "g++ case.cpp"}
            runs.append(
                made_up_run(outcomes, std, str(version), name=f"{HOSTILE}{version}", **details)
            )
            runs[-1]["cases"][-1]["paragraph"] = "ratio.si/1"
    tool("report", results_file("r.json", *runs), "--format=html", "--output=r.html", status=1)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which(need("chromium")))
        page = browser.new_page()
        problems, requests = [], []
        page.on("pageerror", lambda error: problems.append(error))
        page.on("console", lambda message: problems.append(message.text))
        page.on("request", lambda request: requests.append(request.url))
        page.goto(Path("r.html").absolute().as_uri())
        yield page
        assert not problems and len(requests) == 1
        assert page.locator("img").count() == 0


def test_the_grid_shows_the_release_that_changed_without_colour_and_in_the_dark(page):
    versions = page.locator("#grid thead tr:first-child th").all_inner_texts()
    assert versions == [f"libstdc++ {version}" for version in range(5, 15)]
    cells = page.locator("#grid tbody tr:first-child button")
    assert cells.all_inner_texts() == ["✗1!"] * 30 + ["✓"] * 30
    changed = cells.evaluate_all("cells => cells.map(c => c.classList.contains('changed'))")
    assert [i for i, marked in enumerate(changed) if marked] == list(range(30, 36))
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")

    colour = "getComputedStyle(document.body).backgroundColor"
    light = page.evaluate(colour)
    page.emulate_media(color_scheme="dark")
    assert page.evaluate(colour) != light


def test_the_filter_and_a_cell_work_by_keyboard(page):
    rows = page.locator("#grid tbody tr:visible")
    assert rows.count() == 2
    assert HOSTILE in page.locator(".problem").inner_text()
    assert (
        rows.first.locator("a").get_attribute("href") == "https://eel.is/c++draft/ratio.general#2"
    )
    for key in ("Tab", "Tab", "Space", "Tab", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    assert rows.count() == 1
    dialog = page.locator("dialog")
    assert "c++14" in dialog.locator("h2").inner_text()
    assert dialog.locator("details").count() == 1
    assert dialog.locator("dd").all_inner_texts() == ["g++ case.cpp", HOSTILE]
    page.keyboard.press("Escape")
    assert not dialog.is_visible()
    assert "c++14" in page.evaluate("document.activeElement.ariaLabel")
