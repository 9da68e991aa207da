"""The HTML report, in headless Chromium."""

import re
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
    page.keyboard.press("Tab")  # The problem.
    if page.evaluate("defects.offsetWidth > defects.parentElement.clientWidth"):
        page.keyboard.press("Tab")  # A table that scrolls is a stop too.
    for key in ("Tab", "Space", "Tab", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    assert rows.count() == 1
    dialog = page.locator("dialog")
    assert "c++14" in dialog.locator("h2").inner_text()
    assert dialog.locator("details").count() == 1
    assert dialog.locator("dd").all_inner_texts() == ["g++ case.cpp", HOSTILE]
    page.keyboard.press("Escape")
    assert not dialog.is_visible()
    assert "c++14" in page.evaluate("document.activeElement.ariaLabel")


def html_of(*sources, status=1):
    return tool("report", *sources, "--format=html", status=status).stdout


def table_of(html):
    """The words in each row of the table of defects."""
    table = html.partition('id="defects"')[2].partition("</table>")[0]
    cells = (re.findall(r"(?s)<t[dh]\b.*?>(.*?)</t[dh]>", row) for row in table.split("<tr>")[1:])
    return [[" ".join(re.sub("<.*?>", " ", cell).split()) for cell in row] for row in cells]


def frames_of(html):
    return ["changed" in each for each in re.findall(r'data-cases="\d+"\s+class="(.*?)"', html)]


def test_a_row_is_a_defect_whatever_the_lists_call_it():
    outcomes = {
        "11": ("fail", "fail"),
        "12": ("fail", "pass"),
        "13": ("unsupported", "unsupported"),
        "14": ("pass", "pass"),
        "15": ("unsupported", "fail"),
    }
    runs = [
        made_up_run(dict(zip("ab", each)), version=v, expected=True, entry_reason=f"Bug {v}")
        for v, each in outcomes.items()
    ]
    [_, row] = table_of(html_of(results_file("r.json", *runs), status=0))
    assert row[1:] == [
        "wholly 2 cases",
        "in part 1 case narrower",
        "not tested",
        "no fixed",
        "wholly 1 case, 1 not tested new",
    ]


def test_a_row_names_what_is_left_of_a_defect():
    runs = [
        made_up_run({"add": outcome, "subtract": "fail"}, version=v, cause_kind="takes-non-ratio")
        for v, outcome in (("12", "fail"), ("14", "pass"))
    ]
    for case in runs[0]["cases"] + runs[1]["cases"]:
        case["cause_subject"] = f"ratio_{case['id']}"
    [_, row] = table_of(html_of(results_file("r.json", *runs)))
    assert "ratio_add and ratio_subtract" in row[0]
    assert "In libstdc++ 14: ratio_subtract" in row[0]


@pytest.mark.parametrize(
    ("labels", "headings"),
    [
        (["", "", ""], ["z", "m", "a"]),
        (["v9", "v2", "v5"], ["v9", "v2", "v5"]),
        (["mine"] * 3, ["mine z", "mine m", "mine a"]),
    ],
)
def test_commits_of_ones_own_library_are_told_apart_and_keep_their_order(labels, headings):
    for folder, label, outcome in zip("zma", labels, ("pass", "fail", "fail")):
        made_up = made_up_run({"a": outcome}, name=label)
        made_up["toolchain"] |= {"library": "unidentified", "library_version": "", "label": label}
        results_file(f"{folder}/results.json", made_up)
    html = html_of("z", "m/results.json", "a")
    [head, row] = table_of(html)
    assert head[1:] == headings and row[1:] == ["no", "wholly 1 case new", "wholly 1 case"]
    assert frames_of(html) == [False, True, False]
    assert re.search(r"<dt>Run</dt><dd>.* in m, .* in a</dd>", html)


def test_a_cell_is_framed_against_a_release_that_ran_in_another_mode():
    old = made_up_run({"a": "fail", "b": "fail"}, "c++23", "12")
    new = made_up_run({"a": "fail", "b": "pass"}, "c++26", "14")
    assert frames_of(html_of(results_file("r.json", old, new))) == [False, True]


@pytest.mark.parametrize(("twin", "colour"), [("refused", "pass"), ("pass", "refused")])
def test_a_refusal_colours_the_row_of_its_repeat_only_if_the_twin_is_exact(twin, colour):
    made_up = made_up_run({"a": twin, "b": "refused"})
    made_up["cases"][1] |= {"paragraph": "std.modules", "is_repeat": True, "twin": "a"}
    html = html_of(results_file("r.json", made_up), status=0)
    assert re.findall(r'data-cases="\d+"\s+class="(.*?)"', html) == [twin, colour]
