"""compare."""

import json

import pytest
from helpers import made_up_run, results_file, tool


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
            and "New refusals" in text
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
