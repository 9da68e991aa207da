"""Text, Markdown and JUnit reports."""

import json
import re
import xml.etree.ElementTree as ET

from helpers import DEFECTS, alone, made_up_run, need, plant, results_file, run, tool, write
from markdown_it import MarkdownIt

HOSTILE = "<script>x</script> ]]> `a` | *b* [c](d) @e \x1b[2J\x00\u202e\n::error::f"
OUTCOMES = {name: name for name in ("pass", "fail", "refused", "unsupported", "error")}


def hostile_results():
    texts = dict.fromkeys(("reason", "diagnostics", "statement", "command"), HOSTILE + "\n```\n")
    return results_file("r.json", made_up_run({HOSTILE: "fail"}, name=HOSTILE, **texts))


def test_junit_has_a_case_per_test_and_is_red_where_the_gate_is():
    made_up = made_up_run(OUTCOMES | {"known": "fail", "fixed": "pass"})
    made_up["cases"][-2]["expected"], made_up["cases"][-1]["expected"] = True, False
    xml = tool("report", results_file("r.json", made_up), "--format=junit", status=2).stdout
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
    made_up = made_up_run({"a": "pass"}) | {"selection": {"shards": [1], "shard_count": 2}}
    xml = tool("report", results_file("r.json", made_up), "--format=junit", status=2).stdout
    assert "missing" in ET.fromstring(xml).find(".//error").get("message")


def test_text_stays_text_in_xml_markdown_and_the_terminal():
    path = hostile_results()
    xml = ET.fromstring(tool("report", path, "--format=junit", status=1).stdout)
    assert xml.find(".//testcase").get("name").startswith("<script>x</script> ]]>")

    markdown = tool("report", path, "--format=markdown", status=1).stdout
    html = MarkdownIt("commonmark").enable("table").render(markdown)
    assert "&lt;script&gt;" in html and html.count("<pre>") == 3
    assert not any(tag in html for tag in ("<script", "<em>", "<a ", "<code>a"))

    text = tool("report", path, status=1).stdout
    assert not set(text) & set("\x1b\x00\u202e") and "\n::error" not in text


def test_markdown_fits_a_comment():
    runs = [
        made_up_run(
            {"a": "fail"},
            name=f"run {i}",
            reason="x" * 500,
            cause_kind="rejects",
            cause_subject=f"t{i}",
            reason_kind="rejected",
        )
        for i in range(200)
    ]
    markdown = tool("report", results_file("r.json", *runs), "--format=markdown", status=1).stdout
    assert len(markdown) < 65_536 and "FAILED: 200 new" in markdown and "Cut short" in markdown


def test_markdown_of_several_runs_has_a_column_only_where_there_is_something_to_see():
    runs = [made_up_run({"a": o, "b": "pass"}, name=o) for o in ("pass", "refused")]
    for made_up in runs:
        made_up["cases"][1]["paragraph"] = "ratio.si/1"
    markdown = tool("report", results_file("r.json", *runs), "--format=markdown").stdout
    assert re.search(r"pass c\+\+17 .*\| ok \|\n\| refused c\+\+17 .*\| 1 refused \|", markdown)
    assert "ratio.si/1" not in markdown


def test_many_failures_of_one_requirement_are_one_group():
    made_up = made_up_run({f"case{i}": "fail" for i in range(50)})
    text = tool("report", results_file("r.json", made_up), status=1).stdout
    assert text.count("NEW VIOLATION") == 1 and "and 49 more" in text


def test_the_terminal_shows_the_error_rather_than_the_stack_above_it():
    diagnostics = "In file included from a.h\n" * 10 + "ratio:1:1: error: the cause"
    file = results_file("r.json", made_up_run({"a": "fail"}, diagnostics=diagnostics))
    assert "error: the cause" in tool("report", file, status=1).stdout


def test_markdown_merges_runs_with_the_same_results():
    runs = [
        made_up_run({"a": outcome, "b": other}, std, name=name)
        for name, outcome, other in (
            ("x", "refused", "pass"),
            ("y", "refused", "pass"),
            ("z", "pass", "refused"),
        )
        for std in ("c++17", "c++20")
    ]
    markdown = tool("report", results_file("r.json", *runs), "--format=markdown").stdout
    assert re.findall(r"(?m)^\| ([xyz].*?) \|", markdown) == ["x, y c++17, c++20", "z c++17, c++20"]


def test_junit_folds_a_sweep_but_keeps_each_surprise():
    made_up = made_up_run({f"file/{n}": "fail" if n < 2 else "pass" for n in range(200)})
    xml = tool("report", results_file("r.json", made_up), "--format=junit", status=1).stdout
    names = [case.get("name") for case in ET.fromstring(xml).iter("testcase")]
    assert names == ["file/0", "file/1", "file/* (pass)"] and "198 cases" in xml


def test_there_is_no_line_on_overflow_where_no_case_could_be_refused():
    assert (
        "Overflow" not in tool("report", results_file("r.json", made_up_run({"a": "pass"}))).stdout
    )


def test_rewording_every_sentence_changes_no_grouping_and_no_order():
    changes = [*DEFECTS["the-sign-stays-on-den"]["change"], *DEFECTS["ratio-is-final"]["change"]]
    library = plant({"change": changes, "wrap": ["pico", ""]})
    done = run(*alone(library), "--filter=syn/si|p1/add/|lowest_terms|/not_final", status=1)
    for case in done.cases:
        case.update({key: case[key][::-1] for key in ("reason", "cause", "answer") if key in case})
    reworded = tool("report", write("r.json", json.dumps(done.results)), status=1).stdout
    examples = re.findall("Example .*", done.stdout)
    assert len(examples) == 3 and re.findall("Example .*", reworded) == examples


def test_report_all_cuts_no_list():
    file = results_file("r.json", made_up_run({f"case{i}": "fail" for i in range(50)}))
    text = tool("report", file, "--all", status=1).stdout
    assert len(set(re.findall(r"case\d+", text))) == 50 and "more" not in text


def test_a_row_says_why_it_has_more_surprises_than_failures():
    made_up = made_up_run({"a": "fail", "b": "unsupported"})
    made_up["cases"][1]["expected"] = False
    text = tool("report", results_file("r.json", made_up), status=1).stdout
    assert "2 UNEXPECTED, 1 of them no longer tested" in text


def test_a_row_says_why_some_of_its_cases_were_not_tested():
    made_up = made_up_run({"a": "pass", "b": "unsupported"})
    made_up["cases"][1] |= {"untested": "<chrono>", "reason": "Needs <chrono>."}
    text = tool("report", results_file("r.json", made_up)).stdout
    assert "1 could not be tested. The first: Needs <chrono>." in text


def test_a_known_defect_does_not_repeat_the_example_in_its_reason():
    keys = {"expected": True, "answer": "x is 1", "entry_reason": "It is wrong: x is 1."}
    text = tool("report", results_file("r.json", made_up_run({"a": "fail"}, **keys))).stdout
    assert text.count("x is 1") == 1


def test_a_row_with_nothing_judged_gives_the_reason_that_holds_for_most_cases():
    done = run(*alone("exact", cxx=need("g++-12"), std="c++23"), "--filter=^std.modules$")
    assert re.search(
        r"(?m)^std.modules .*The compiler cannot build and import a module", done.stdout
    )


def test_markdown_and_the_page_say_which_releases_have_a_known_defect():
    keys = {"expected": True, "entry_reason": "Old bug", "entry_upstream": "https://example.org/1"}
    runs = [made_up_run({"a": "fail"}, version=v, **keys) for v in ("11", "12")]
    file = results_file("r.json", *runs, made_up_run({"a": "pass"}, version="14"))
    markdown = tool("report", file, "--format=markdown").stdout
    assert re.search(
        r"Old bug \|.*\| libstdc\+\+ 11, libstdc\+\+ 12 \| https://example.org/1", markdown
    )
    table = (
        tool("report", file, "--format=html")
        .stdout.partition('id="defects"')[2]
        .partition("</table>")[0]
    )
    assert re.findall(r"<td[^>]*><span>(.*?)<", table) == ["wholly", "wholly", "no"]
    assert 'href="https://example.org/1"' in table


def test_a_known_defect_that_two_libraries_share_has_the_links_of_both():
    links = {version: f"https://example.org/{version}" for version in ("11", "12")}
    keys = {"expected": True, "entry_reason": "Old bug"}
    runs = [made_up_run({"a": "fail"}, version=v, entry_upstream=links[v], **keys) for v in links]
    for form in ("text", "markdown"):
        report = tool("report", results_file("r.json", *runs), f"--format={form}").stdout
        assert ", ".join(links.values()) in report
