"""Text, Markdown and JUnit reports, comparisons, and explain."""

import json
import xml.etree.ElementTree as ET

import pytest
from helpers import gcc, made_up_run, results_file, sh, tool, write
from markdown_it import MarkdownIt

HOSTILE = "<script>x</script> ]]> `a` | *b* [c](d) @e \x1b[2J\x00\u202e\n::error::f"
OUTCOMES = {name: name for name in ("pass", "fail", "refused", "unsupported", "error")}


def hostile_results():
    texts = dict.fromkeys(("reason", "diagnostics", "statement", "command"), HOSTILE + "\n```\n")
    return results_file("r.json", made_up_run({HOSTILE: "fail"}, name=HOSTILE, **texts))


def test_junit_has_a_case_per_test_and_is_red_where_the_gate_is():
    run = made_up_run(OUTCOMES | {"known": "fail", "fixed": "pass"})
    run["cases"][-2]["expected"], run["cases"][-1]["expected"] = True, False
    xml = tool("report", results_file("r.json", run), "--format=junit", status=2).stdout
    suite = ET.fromstring(xml).find("testsuite")
    assert {case.get("name"): [c.tag for c in case] for case in suite.iter("testcase")} == {
        "pass": [],
        "refused": [],
        "fail": ["failure"],
        "fixed": ["failure"],
        "known": ["skipped"],
        "unsupported": ["skipped"],
        "error": ["error"],
    }
    assert [suite.get(key) for key in ("tests", "failures", "errors", "skipped")] == list("7212")


def test_junit_is_red_when_a_shard_is_missing():
    run = made_up_run({"a": "pass"}) | {"selection": {"shards": [1], "shard_count": 2}}
    xml = tool("report", results_file("r.json", run), "--format=junit", status=2).stdout
    assert "missing" in ET.fromstring(xml).find(".//error").get("message")


def test_text_stays_text_in_xml_markdown_and_the_terminal():
    path = hostile_results()
    xml = ET.fromstring(tool("report", path, "--format=junit", status=1).stdout)
    assert xml.find(".//testcase").get("name").startswith("<script>x</script> ]]>")

    markdown = tool("report", path, "--format=markdown", status=1).stdout
    html = MarkdownIt("commonmark").enable("table").render(markdown)
    assert "&lt;script&gt;" in html and html.count("<pre>") == 2
    assert not any(tag in html for tag in ("<script", "<em>", "<a ", "<code>a"))

    text = tool("report", path, status=1).stdout
    assert not set(text) & set("\x1b\x00\u202e") and "\n::error" not in text


def test_markdown_fits_a_comment():
    runs = [made_up_run({"a": "fail"}, name=f"run {i}", reason=f"{i}" * 500) for i in range(200)]
    markdown = tool("report", results_file("r.json", *runs), "--format=markdown", status=1).stdout
    assert len(markdown) < 65_536 and "FAILED: 200 new" in markdown and "Cut short" in markdown


def test_markdown_of_several_runs_has_a_column_only_where_there_is_something_to_see():
    runs = [made_up_run({"a": o, "b": "pass"}, name=o) for o in ("pass", "refused")]
    for run in runs:
        run["cases"][1]["paragraph"] = "ratio.si/1"
    markdown = tool("report", results_file("r.json", *runs), "--format=markdown").stdout
    assert "| pass c++17 | ok |\n| refused c++17 | 1 refused |" in markdown
    assert "ratio.si/1" not in markdown


def test_many_failures_of_one_requirement_are_one_group():
    run = made_up_run({f"case{i}": "fail" for i in range(50)})
    text = tool("report", results_file("r.json", run), status=1).stdout
    assert text.count("NEW VIOLATION") == 1 and "and 47 more" in text


def compared(old, new, status):
    files = results_file("old.json", *old), results_file("new.json", *new)
    return json.loads(tool("compare", *files, "--format=json", status=status).stdout)


def test_compare_sorts_every_kind_of_change():
    changes = {
        "regressions": ("refused", "fail"),
        "fixes": ("fail", "pass"),
        "lost_precision": ("pass", "refused"),
        "gained_precision": ("refused", "pass"),
        "now_supported": ("unsupported", "pass"),
        "now_unsupported": ("fail", "unsupported"),
        "added": (None, "fail"),
        "removed": ("pass", None),
        "same": ("fail", "fail"),
    }
    old, new = (
        [made_up_run({k: v[side] for k, v in changes.items() if v[side]}, version=str(11 + side))]
        for side in (0, 1)
    )
    [pair] = compared(old, new, status=1)["pairs"]
    for kind in changes.keys() - {"same"}:
        assert [change["id"] for change in pair[kind]] == [kind]
    for name in ("text", "markdown"):
        text = tool("compare", "old.json", "new.json", f"--format={name}", status=1).stdout
        assert "1 regression" in text and "Lost precision" in text and "same" not in text


@pytest.mark.parametrize(
    ("old", "new", "status"),
    [("pass", "refused", 0), ("fail", "fail", 0), ("pass", "fail", 1), ("pass", "error", 2)],
)
def test_compare_exit_status(old, new, status):
    compared([made_up_run({"a": old})], [made_up_run({"a": new})], status)


def test_compare_pairs_runs_across_a_change_of_version():
    def runs(*specs):
        return [made_up_run({"a": "pass"}, std, version, cxx) for cxx, version, std in specs]

    old = runs(
        ("gcc", "9", "c++17"),
        ("gcc", "11", "c++17"),
        ("gcc", "11", "c++20"),
        ("clang", "14", "c++17"),
    )
    new = runs(
        ("clang", "16", "c++17"),
        ("gcc", "12", "c++20"),
        ("gcc", "12", "c++23"),
        ("gcc", "12", "c++17"),
    )
    comparison = compared(old, new, status=0)
    assert [(pair["old"], pair["new"]) for pair in comparison["pairs"]] == [
        ("clang-14 c++17", "clang-16 c++17"),
        ("gcc-11 c++20", "gcc-12 c++20"),
        ("gcc-11 c++17", "gcc-12 c++17"),
    ]
    assert (comparison["only_old"], comparison["only_new"]) == (["gcc-9 c++17"], ["gcc-12 c++23"])


def test_compare_has_no_verdict_when_nothing_can_be_compared():
    assert compared([made_up_run({"a": "pass"})], [made_up_run({"b": "fail"})], 2)["obstacles"]


@pytest.mark.parametrize(
    ("case", "status"),
    [
        ("ratio.comparison/p1/less/smaller", 0),
        ("ratio.arithmetic/p2/sum_too_large/one_past_max", 1),
    ],
)
def test_explain_prints_a_program_that_stands_alone(case, status):
    program = tool("explain", case).stdout
    assert f"https://eel.is/c++draft/{case.split('/')[0]}#" in program
    sh(gcc(), "-std=c++11", "-fsyntax-only", write("bug.cpp", program), status=status)
    without_the_case = "\n".join(program.splitlines()[:-1])
    sh(gcc(), "-std=c++11", "-fsyntax-only", write("control.cpp", without_the_case))


def test_explain_offers_the_nearest_case():
    assert "'ratio.syn/si/kilo'" in tool("explain", "ratio.syn/si/kilp", status=2).stderr


def test_the_terminal_shows_the_error_rather_than_the_stack_above_it():
    diagnostics = "In file included from a.h\n" * 10 + "ratio:1:1: error: the cause"
    file = results_file("r.json", made_up_run({"a": "fail"}, diagnostics=diagnostics))
    assert "error: the cause" in tool("report", file, status=1).stdout
