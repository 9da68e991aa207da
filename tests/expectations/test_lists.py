"""Which entries hold for which release, and what lists from an earlier release still mean."""

import json
import re
from pathlib import Path

import pytest
from helpers import DEFECTS, ROOT, alone, need, need_path, plant, run, tool, write
from ratio_conformance import __version__
from ratio_conformance.basics import versions
from ratio_conformance.cases.suite import load_suite
from ratio_conformance.expectations import lists

FIXTURES = ROOT / "tests/fixtures/format-1"
OPERANDS = "--filter=p2/lookalike/(add_first|subtract_second)|syn/si/kilo"
ACCEPTS_ALL, ACCEPTS_R2 = (
    "any-class-with-num-and-den-is-an-operand",
    "subtract-does-not-check-its-second-operand",
)


@pytest.mark.parametrize(
    ("text", "version", "covered"),
    [
        ("12", "12.2.0", True), ("12", "13.2.0", False), ("12.4", "12.40.0", False),
        ("..12.3", "12.3.1", True), ("..12.3", "12.4.0", False), ("..12.3", "9.5.0", True),
        ("12.4..", "12.4.0", True), ("12.4..", "12.3.0", False), ("12.4..", "13 (20240904)", True),
        ("12.4..", "12 (20230508)", None), ("13.0..13.2", "13 (20230727)", None),
        ("12.4..14", "14.9.0", True), ("12.4..14", "15.1.0", False), ("12", "", False),
    ],
)  # fmt: skip
def test_ranges(text, version, covered):
    if covered is None:
        assert versions.covers(text, version, True) and not versions.covers(text, version, False)
    else:
        assert (
            versions.covers(text, version, True) == versions.covers(text, version, False) == covered
        )


def posing_as(major, date, *defects):
    """The exact model, with a release's macros and some defects."""
    library = plant(defects[0] if defects else {})
    macros = (
        f"#define _GLIBCXX_RATIO\n#define _GLIBCXX_RELEASE {major}\n#define __GLIBCXX__ {date}\n"
    )
    header = library / "ratio"
    header.write_text(macros + header.read_text())
    return [*alone(library, cxx=need("clang++-22")), OPERANDS]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("major", "date", "defects", "status"),
    [
        (99, 20990101, [ACCEPTS_R2], 0),  # A known defect,
        (99, 20990101, [], 0),  # upstream's fix of it,
        (99, 20990101, [ACCEPTS_ALL], 1),  # an old defect that has come back,
        (99, 20990101, ["kilo-is-a-derived-class"], 1),  # and a new one.
        (12, 20230508, [ACCEPTS_ALL], 0),  # Under Clang, an unknown 12 may be 12.3,
        (12, 20230508, [ACCEPTS_R2], 0),  # or 12.4.
    ],
)
def test_an_unmeasured_release_is_red_only_for_something_new(major, date, defects, status):
    done = run(*posing_as(major, date, *defects), status=status)
    assert f"libstdc++ {major} ({date}) is not a release that we measured. Assumed" in done.stdout
    assert ("Conforms  NO" in done.stdout) == bool(defects)


@pytest.mark.slow
@pytest.mark.parametrize(("defects", "status"), [([ACCEPTS_R2], 0), ([], 1), ([ACCEPTS_ALL], 1)])
def test_a_measured_release_is_exact_in_both_directions(defects, status):
    done = run(*posing_as(12, 20250315, *defects), status=status)
    assert "libstdc++ 12.4.0 with clang" in done.stdout and "Assumed" not in done.stdout
    assert "Remove it" not in done.stdout
    assert ("a list of your own" in done.stdout) == (not defects)


def test_gcc_gives_the_minor_version_only_of_its_own_headers():
    cxx = need_path(ROOT / "build/debian-13/run/g++-14")
    options = [*posing_as(14, 20990101, ACCEPTS_R2), "--cxx", cxx]
    assert "libstdc++ 14 (20990101) with gcc 14.2.0" in run(*options).stdout


def test_a_users_list_is_exact_on_any_release():
    entry = '[[failure]]\nreason = "r"\nversions = "14.."\ncases = "*/lookalike/subtract_second"\n'
    write("list.toml", "format = 2\n" + entry)
    run(*posing_as(99, 20990101, ACCEPTS_R2), "--expected-failures=list.toml")
    assert (
        "Remove it"
        in run(*posing_as(99, 20990101), "--expected-failures=list.toml", status=1).stdout
    )
    write("list.toml", entry)
    assert (
        "needs format = 2"
        in run(*posing_as(99, 1), "--expected-failures=list.toml", status=2).stderr
    )


@pytest.mark.slow
@pytest.mark.parametrize(("head", "status"), [("", 0), ("format = 1\n", 0), ("format = 2\n", 1)])
def test_a_format_1_pattern_catches_no_case_that_came_later(head, status):
    write("list.toml", head + '[[failure]]\nreason = "r"\ncases = "ratio.ratio/*/*den_type"\n')
    special = "template <> struct ratio<2, 4> { static constexpr int den = 2; };\n"
    library = plant({"add": special})
    run(
        *alone(library),
        "--filter=members/.*den_type$",
        "--expected-failures=list.toml",
        status=status,
    )


@pytest.mark.slow
@pytest.mark.parametrize("number", [1, 2])
def test_the_bundled_list_of_an_earlier_release_holds_for_its_cases_and_newer_ones(number):
    old = FIXTURES.with_name(f"format-{number}") / "bundled-list.toml"
    cases = "--filter=ratio.general/p2/(?!sweep)|p2/sweep/add_"
    done = run("--cxx", need("g++-12"), cases, "--expected-failures", old)
    assert done.stdout.count("Known defect") == 1 and "newer than the list" in done.stdout
    known = [c for c in done.cases if c["outcome"] == "fail" and "newer_than_list" not in c]
    assert sum(not re.search("sweep|ndebug", case["id"]) for case in known) == 123


def test_a_blessed_list_of_format_1_holds():
    options = ["--cxx", need("g++-12"), "--filter=lookalike(_v)?/(add|less_v)_first"]
    assert "2 cases" in run(*options, "--expected-failures", FIXTURES / "blessed-list.toml").stdout


def test_the_bundled_lists_know_every_case_and_pin_no_refusal():
    bundled = lists.load([lists.BUNDLED_LISTS], load_suite())
    assert {(each.release, each.is_complete) for each in bundled} == {(__version__, False)}


def test_results_that_hold_only_sentences_open_whole_and_are_grouped_by_defect():
    old = FIXTURES.with_name("format-2") / "results.json"
    assert "Conforms  NO: 3 defects" in tool("report", old, status=1).stdout
    before = json.loads(old.read_text())["runs"][0]["cases"]
    after = json.loads(tool("report", old, "--format=json", status=1).stdout)["runs"][0]["cases"]
    assert len(before) == len(after) and all(a.items() <= b.items() for a, b in zip(before, after))
    assert tool("bless", old, "--expected-failures=list.toml").stdout.count("Added") == 3


def test_results_and_matrices_of_format_1_open_whole():
    old = FIXTURES / "results.json"
    for name in ("text", "markdown", "html", "junit"):
        assert "lookalike/add_first" in tool("report", old, f"--format={name}", status=1).stdout
    before = json.loads(old.read_text())["runs"]
    after = json.loads(tool("report", old, "--format=json", status=1).stdout)["runs"]
    for was, now in zip(before, after):
        assert was["toolchain"].items() <= now["toolchain"].items() and len(was["cases"]) == len(
            now["cases"]
        )
        assert all(a.items() <= b.items() for a, b in zip(was["cases"], now["cases"]))
    assert [case["untested"] for case in after[1]["cases"] if "untested" in case] == ["import std"]
    need("g++-11")
    run(
        "--matrix",
        FIXTURES / "matrix.toml",
        "--std=14",
        "--std=23",
        "--filter=lookalike/add_first|lwg948",
    )
    assert "0 regressions" in tool("compare", old, "out").stdout


def test_results_that_hold_only_sentences_still_name_what_is_missing():
    report = tool("report", FIXTURES.with_name("format-2"), status=1).stdout
    assert "Names are missing: pico" in report


def test_a_swept_variable_has_one_date_for_patterns_and_for_the_gate():
    write("list.toml", '[[failure]]\nreason = "r"\ncases = "ratio.comparison/p1/sweep_less/*"\n')
    library = plant({"change": [["return __less(_R1::num", "return !__less(_R1::num"]]})
    done = run(*alone(library), "--filter=sweep_less/less(_v)?_1o", "--expected-failures=list.toml")
    assert {case.get("newer_than_list") for case in done.cases} == {None, "1.1.0"}


FORMAT_3 = FIXTURES.with_name("format-3")


@pytest.mark.slow
def test_the_bundled_list_of_format_3_holds_and_says_that_it_is_old():
    options = ["--cxx", need("g++-12"), "--filter=p2/(lookalike|integral_constant)/"]
    done = run(*options, "--expected-failures", FORMAT_3 / "bundled-list.toml")
    assert (
        "Gate      passed: nothing unexpected (OLD list, for release 1.2.0: 0 fail" in done.stdout
    )
    assert "OLD" not in run(*options).stdout


@pytest.mark.slow
def test_a_list_for_cxx14_excuses_the_cases_that_used_to_wait_for_cxx17():
    options = [*alone(plant("less-compares-doubles"), std="c++14"), "--filter=special_less"]
    done = run(*options, "--expected-failures", FORMAT_3 / "cxx14-list.toml")
    failed = sum(outcome == "fail" for outcome in done.outcomes.values())
    assert failed and f"{failed} failures excused" in done.stdout


FORMAT_4 = FIXTURES.with_name("format-4")
CASES_OF_FORMAT_4 = (
    "--filter=p2/(lookalike|partners|ndebug)/(subtract|less$)|p2/intermediate_too_large/add"
    "|syn/si/(peta|tera)|before_others/chrono"
)


@pytest.mark.slow
def test_the_lists_of_release_1_3_0_hold_and_say_what_they_cannot_see():
    refuses = (
        'static_assert(__fits(__plus(__first, __second)), ""); static constexpr __wide __total ='
    )
    changes = [["static constexpr __wide __total =", refuses], ["using peta =", "using __peta ="]]
    library = alone(plant({"change": DEFECTS[ACCEPTS_R2]["change"] + changes}))
    done = run(*library, CASES_OF_FORMAT_4, "--expected-failures", FORMAT_4 / "blessed-list.toml")
    assert "OLD list, for release 1.3.0" in done.stdout and "may miss a lost mode" in done.stdout
    assert "0 regressions" in tool("compare", FORMAT_4, "out", "--strict").stdout
    bundled = ["--expected-failures", FORMAT_4 / "bundled-list.toml"]
    done = run("--cxx", need("g++-12"), "--filter=p2/(lookalike/add_first|ndebug/)", *bundled)
    assert done.stdout.count("Known defect") == 1


@pytest.mark.slow
def test_results_of_release_1_3_0_open_whole_and_can_be_blessed():
    before = json.loads((FORMAT_4 / "results.json").read_text())["runs"][0]["cases"]
    again = tool("report", FORMAT_4, "--format=json", status=1).stdout
    after = json.loads(again)["runs"][0]["cases"]
    assert len(before) == len(after) and all(a.items() <= b.items() for a, b in zip(before, after))
    old = write("old.toml", (FORMAT_4 / "blessed-list.toml").read_text())
    assert "no change" in tool("bless", FORMAT_4, "--expected-failures", old).stdout
    tool("bless", FORMAT_4, "--expected-failures=list.toml")
    assert 'rejected = true\ncases = ["ratio.syn/si/peta"]' in Path("list.toml").read_text()


def test_results_of_release_1_2_0_open_whole_and_can_be_compared_and_blessed():
    before = json.loads((FORMAT_3 / "results.json").read_text())["runs"][0]["cases"]
    after = json.loads(tool("report", FORMAT_3, "--format=json").stdout)["runs"][0]["cases"]
    assert len(before) == len(after) and all(a.items() <= b.items() for a, b in zip(before, after))
    tool("bless", FORMAT_3, "--expected-failures=list.toml")
    assert "as_macros:R" in Path("list.toml").read_text()
    for changes, status in (([["_Value", "R"]], 0), ([["_Value", "R"], ["_Num", "Upper"]], 1)):
        run(*alone(plant({"change": changes})), "--filter=as_macros", status=1)
        tool("compare", FORMAT_3, "out", status=status)
