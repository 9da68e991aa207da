"""compare."""

import json

import pytest
from helpers import made_up_run, results_file, tool, write
from ratio_conformance.basics.errors import NoVerdict
from ratio_conformance.reports import changes
from ratio_conformance.results import file
from ratio_conformance.results.comparison import compare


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
        assert (
            "1 regression" in text
            and "NEW REFUSAL" in text
            and "1 new refusal" in text
            and "same" not in text
        )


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
    ("old", "new", "status"),
    [("pass", "refused", 1), ("refused", "refused", 0), ("fail", "refused", 0)],
)
def test_with_strict_a_new_refusal_is_a_regression(old, new, status):
    files = (results_file(f"{n}.json", made_up_run({"a": o})) for n, o in enumerate((old, new)))
    tool("compare", *files, "--strict", status=status)


def failure(cause="takes-non-ratio", subject="ratio_add", **keys):
    return {"outcome": "fail", "cause_kind": cause, "cause_subject": subject, **keys}


def run_of(cases, **options):
    """Each case is an outcome, or the keys of a result."""
    cases = {name: {"outcome": c} if isinstance(c, str) else c for name, c in cases.items()}
    made_up = made_up_run({name: keys["outcome"] for name, keys in cases.items()}, **options)
    for case in made_up["cases"]:
        case.update(cases[case["id"]])
    return made_up


def pair_of(old, new, status):
    return compared([run_of(old)], [run_of(new)], status)["pairs"][0]


def trends(pair):
    return {trend: [d["cases"] for d in each] for trend, each in pair["defects"].items() if each}


def ids(pair):
    kinds = pair.keys() - {"old", "new", "defects"}
    return {kind: [change["id"] for change in pair[kind]] for kind in kinds if pair[kind]}


BAD = failure()
MISSING = failure("missing", "peta", foundation="peta")
WRONG = failure("wrong-result", "peta", foundation="peta")
BROKEN = failure("broken", "", foundation="header")
TOO_EARLY = {"outcome": "unsupported", "reason_kind": "too-early"}
AS_PLAIN = {"outcome": "unsupported", "reason_kind": "as-in-plain-build"}
OPPOSITES = {"new": "fixed", "wider": "narrower", "newly_judged": "no_longer_judged"}
OPPOSITES |= {later: earlier for earlier, later in OPPOSITES.items()}
HISTORIES = {
    "new": ({"a": "pass"}, {"a": BAD}, {"new": [["a"]]}),
    "wider": ({"a": BAD, "b": "pass"}, {"a": BAD, "b": BAD}, {"wider": [["b"]]}),
    "moved": (
        {"a": BAD, "b": "pass", "c": BAD},
        {"a": BAD, "b": BAD, "c": "pass"},
        {"wider": [["b"]], "narrower": [["c"]]},
    ),
    "more names": ({"a": failure(names="N")}, {"a": failure(names="D N")}, {"wider": [["a"]]}),
    "reworded": ({"a": failure(entry_reason="x")}, {"a": failure(entry_reason="y")}, {}),
    "unexplained": ({"a": BAD}, {"a": failure("", "")}, {}),
    "another cause": ({"a": MISSING}, {"a": WRONG}, {"new": [["a"]], "fixed": [["a"]]}),
    "filtered": ({"a": "pass"}, {"a": "pass", "b": BAD}, {"newly_judged": [["b"]]}),
    "later mode": ({"a": BAD, "b": TOO_EARLY}, {"a": BAD, "b": BAD}, {"newly_judged": [["b"]]}),
    "blocked": (
        {"a": "pass", "b": BAD},
        {"a": BROKEN, "b": BROKEN | {"is_blocked": True}},
        {"new": [["a"]], "no_longer_judged": [["b"]]},
    ),
    "hidden": (
        {"a": "pass", "b": BAD},
        {"a": BROKEN, "b": BROKEN},
        {"new": [["a", "b"]], "no_longer_judged": [["b"]]},
    ),
    "counted elsewhere": ({"a": AS_PLAIN}, {"a": failure(fails_in_plain_build=True)}, {}),
}


def in_process(old, new):
    sides = (results_file(f"{n}.json", run_of(cases)) for n, cases in enumerate((old, new)))
    return json.loads(changes.as_json(compare(*map(file.load, sides))))["pairs"][0]


@pytest.mark.parametrize("name", HISTORIES)
def test_a_defect_is_followed_and_swapping_the_runs_changes_no_count(name):
    old, new, expected = HISTORIES[name]
    assert trends(in_process(old, new)) == expected
    assert trends(in_process(new, old)) == {OPPOSITES[k]: v for k, v in expected.items()}


REFUSED_AGAIN = {"outcome": "refused", "is_repeat": True}


@pytest.mark.parametrize(
    ("plain", "repeat", "worse", "better"),
    [
        (BAD, AS_PLAIN | {"twin": "p/file/a"}, "regressions", "fixes"),
        (BAD, AS_PLAIN, "regressions", "fixes"),
        ("refused", REFUSED_AGAIN | {"twin": "p/file/a"}, "lost_precision", "gained_precision"),
        ("refused", REFUSED_AGAIN, "lost_precision", "gained_precision"),
    ],
)
def test_a_repeat_counts_only_if_its_twin_did_not_change(plain, repeat, worse, better):
    good = {"p/file/a": "pass", "again/file_a": "pass"}
    bad = {"p/file/a": plain, "again/file_a": repeat}
    assert ids(in_process(good, bad)) == {worse: ["p/file/a"]}
    assert ids(in_process(bad, good)) == {better: ["p/file/a"]}
    assert ids(in_process(good | {"p/file/a": plain}, bad)) == {worse: ["again/file_a"]}


def test_a_failure_that_was_left_to_the_plain_build_is_no_change():
    old, new, _ = HISTORIES["counted elsewhere"]
    assert ids(in_process(old, new)) == ids(in_process(new, old)) == {}


def test_a_failure_that_only_a_later_mode_has_is_a_regression_only_with_strict():
    old, new = run_of({"a": TOO_EARLY}, std="c++23"), run_of({"a": BAD}, std="c++26")
    [pair] = compared([old], [new], status=0)["pairs"]
    assert ids(pair) == {"now_supported": ["a"], "new_in_mode": ["a"]}
    text = tool("compare", "old.json", "new.json", "--strict", status=1).stdout
    assert "NEW, IN CASES THAT OLD DID NOT JUDGE" in text and "only with --strict" in text


def test_each_format_describes_a_defect_as_run_does():
    shown = failure(statement="using x = y;", answer="y is 1", command="g++ x.cpp", complexity=9)
    listed = failure(statement="using z = y;", answer="z is 1", expected=True, entry_reason="Ours")
    pair = pair_of({"a": "pass", "b": "pass"}, {"a": shown, "b": listed}, status=1)
    [defect] = pair["defects"]["new"]
    assert (defect["example"], defect["command"]) == ("a", "g++ x.cpp")
    report = tool("report", results_file("r.json", run_of({"a": shown})), status=1).stdout
    for name in ("text", "markdown"):
        text = tool("compare", "old.json", "new.json", f"--format={name}", status=1).stdout
        for part in (defect["headline"], "y is 1", "using x = y;", "g++ x.cpp"):
            assert part in text and part in report
        assert "NEW DEFECT" in text and "Ours" not in text and "Defects: 1 new." in text


def test_a_regression_is_shown_even_if_no_defect_has_changed():
    pair_of({"a": BAD, "b": "pass"}, {"a": BAD, "b": failure(is_blocked=True)}, status=1)
    text = tool("compare", "old.json", "new.json", status=1).stdout
    assert "Regressions within a defect of OLD: 1 (b)" in text


def test_a_fix_says_how_much_of_the_defect_was_not_tested():
    pair_of({"a": BAD, "b": BAD}, {"a": "pass"}, status=0)
    text = tool("compare", "old.json", "new.json").stdout
    assert "FIXED, AS FAR AS TESTED" in text and "NEW did not judge 1 case of" in text
    pair_of(dict.fromkeys("abcd", BAD), {"a": "pass", "b": BAD}, status=0)
    text = tool("compare", "old.json", "new.json").stdout
    assert "NARROWER" in text and "NEW did not judge 2 cases of" in text


def test_what_many_runs_share_is_one_block_and_so_are_many_refusals():
    names = [f"case{number}" for number in range(50)]
    old, new = (
        [run_of(dict.fromkeys(names, outcome) | {"a": a}, std=s) for s in ("c++17", "c++20")]
        for outcome, a in (("pass", "pass"), ("refused", BAD))
    )
    compared(old, new, status=1)
    text = tool("compare", "old.json", "new.json", status=1).stdout
    assert text.count("NEW DEFECT") == text.count("NEW REFUSAL") == 1
    assert "gcc-12 c++17, gcc-12 c++20" in text and "case9" not in text and "bless" not in text


@pytest.mark.parametrize(
    ("std", "is_lost", "status"), [("c++11", True, 1), ("c++11", False, 0), ("c++14", True, 0)]
)
def test_losing_a_mode_that_was_run_is_a_regression(std, is_lost, status):
    old = results_file("old.json", *(run_of({"a": "pass"}, std=s) for s in ("c++11", "c++17")))
    item = {"name": "n", "reason": "r", "toolchain": "gcc-13", "std": std, "is_lost": is_lost}
    runs = [run_of({"a": "pass"}, version="13")]
    new = write("new.json", json.dumps({"format": 1, "runs": runs, "not_run": [item]}))
    assert ("MODE LOST" in tool("compare", old, new, status=status).stdout) == bool(status)
    assert f"0 regressions and {status} fixed" in tool("compare", new, old).stdout
    markdown = tool("report", new, "--format=markdown").stdout
    assert ("**Mode lost** n: r" in markdown) == is_lost


def test_a_note_says_that_the_toolchains_header_took_the_place_of_ones_own():
    own, stock = run_of({"a": "pass"}), run_of({"a": "pass"})
    own["toolchain"]["origin"], stock["toolchain"]["origin"] = "laid-over", "toolchain"
    [note] = compared([own], [stock], status=0)["notes"]
    assert "NEW tested the toolchain's" in note
    tool("compare", results_file("a", own), results_file("b", stock), "--strict", status=2)
    assert compared([stock], [own], status=0)["notes"] == []


def test_results_that_do_not_fit_in_memory_get_a_clear_refusal(monkeypatch):
    def exhausted(_):
        raise MemoryError

    monkeypatch.setattr(file, "JsonStream", exhausted)
    with pytest.raises(NoVerdict, match=r"r\.json: is too large for the memory"):
        file.load(results_file("r.json"))
