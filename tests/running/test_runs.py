"""Whole runs: shards, two at once, and never a part taken for the whole."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest
from helpers import (
    FEW,
    MODELS,
    TOOL,
    another_python,
    gcc,
    made_up_run,
    model,
    need,
    plant,
    results_file,
    run,
    tool,
    write,
)

pytestmark = pytest.mark.slow


def test_the_same_inputs_give_the_same_bytes():
    options = [
        *model(plant("members-are-const-but-not-constexpr")),
        "--filter",
        FEW + "|members/kilo",
    ]
    run(*options, "-j1", status=1)
    run(*options, "-j4", status=1, env=another_python())
    assert Path("out/results.json").read_bytes() == Path("out/previous-results.json").read_bytes()


@pytest.mark.quick
def test_shards_merge_into_the_whole_and_a_missing_or_repeated_one_is_named():
    options = [*model(plant("zero-divided-by-zero-is-zero")), "--filter", FEW]
    whole = run(*options, status=1)
    parts = [run(*options, f"--shard={i}/2", out=f"s{i}", status=None) for i in (1, 2)]
    assert sorted(part.returncode for part in parts) == [0, 1]
    merged = json.loads(tool("report", "s2", "s1/results.json", "--format=json", status=1).stdout)
    assert [(c["id"], c["outcome"]) for c in merged["runs"][0]["cases"]] == [
        *whole.outcomes.items()
    ]
    assert "shard 2 of 2 is missing" in tool("report", "s1", status=2).stdout
    assert "shard 1 of 2 is repeated" in tool("report", "s1", "s2", "s1", status=2).stdout
    run(*model("exact"), "--filter=example|syn/si", "--shard=2/2", out="other")
    assert "do not fit together" in tool("report", "s1", "other", status=2).stderr


def test_shards_merge_across_folders_but_not_across_headers_flags_or_lists():
    def shard(number, library, *options, **process):
        options = ["--filter=example|syn/si", f"--shard={number}/2", *options]
        run(*model(library), *options, out=f"s{number}", status=None, **process)

    write("list.toml", '[[failure]]\nreason = "r"\ncases = "ratio.syn/si/deca"')
    shard(1, "exact", env=another_python())
    shard(2, shutil.copytree(MODELS / "exact", Path("elsewhere").absolute()))
    tool("report", "s1", "s2")
    for other in (
        [plant("deca-is-unreduced")],
        ["exact", "--cxxflags=-DOTHER"],
        ["exact", f"--cxx={gcc()} -DOTHER"],
        ["exact", "--expected-failures=list.toml"],
    ):
        shard(2, *other)
        assert "do not fit together" in tool("report", "s1", "s2", status=2).stderr


@pytest.mark.quick
def test_shards_do_not_merge_across_a_header_that_ratio_includes():
    base = shutil.copytree(MODELS / "base", Path("base").absolute())
    options = [*model("exact", base), "--filter=example|syn/si"]
    for number in (1, 2):
        run(*options, f"--shard={number}/2", out=f"s{number}")
        write(base / "cstdint", (base / "cstdint").read_text() + "namespace std { class __new; }\n")
    assert "do not fit together" in tool("report", "s1", "s2", status=2).stderr


def test_shards_do_not_merge_across_flags_that_start_with_a_slash():
    options = [*model("exact", cxx=need("clang-cl-22")), "--filter=example|syn/si"]
    for number in (1, 2):
        run(*options, f"--cxxflags=/DN={number}", f"--shard={number}/2", out=f"s{number}")
    assert "do not fit together" in tool("report", "s1", "s2", status=2).stderr


def test_two_runs_that_were_both_sharded_are_reported_side_by_side():
    def shards(plan, *numbers):
        selection = {"shards": numbers, "shard_count": 2, "plan": plan}
        made_up = made_up_run({f"case{n}": "pass" for n in numbers}) | {"selection": selection}
        return results_file(f"{plan}{sum(numbers)}.json", made_up)

    old = shards("old", 1, 2)
    for new in ([old], [shards("new", 1, 2)], [shards("new", 1), shards("new", 2)]):
        runs = json.loads(tool("report", old, *new, "--format=json").stdout)["runs"]
        assert [len(each["cases"]) for each in runs] == [2, 2]


def test_an_empty_shard_gets_no_verdict_but_still_merges():
    options = [*model("exact"), "--filter=example"]
    run(*options, "--shard=1/2", out="s1")
    assert "no test was run" in run(*options, "--shard=2/2", out="s2", status=2).stdout
    tool("report", "s1", "s2")


def test_filtered_and_fail_fast_runs_say_that_they_are_partial():
    filtered = run(*model("exact"), "--filter=example")
    stopped = run(*model(plant("pico-is-missing")), "--fail-fast", status=1)
    for done in (filtered, stopped):
        assert not done.results["complete"] and "PARTIAL" in done.stdout
        assert "Conforms  yes" not in done.stdout
    assert len(stopped.cases) < 500
    assert "did not reach its end" in tool("compare", "out", "out", status=2).stdout


@pytest.mark.quick
@pytest.mark.parametrize(
    "mistake", ["--cxx=no-such-compiler", "--no-such-option", "--cxx", "-j0", "--quick=1"]
)
def test_a_failed_run_does_not_leave_the_previous_results_as_its_own(mistake):
    good = run(*model("exact"), "--filter=example").results
    for _ in range(2):
        assert run(mistake, status=2).results is None
    assert "did not finish" in tool("report", "out", status=2).stderr
    assert json.loads(Path("out/previous-results.json").read_text()) == good


def test_lits_environment_variables_change_nothing():
    variables = {
        "LIT_FILTER": "example",
        "LIT_FILTER_OUT": "zero",
        "LIT_OPTS": "--max-tests=1",
        "LIT_NUM_SHARDS": "2",
        "LIT_RUN_SHARD": "1",
    }
    options = [*model(plant("zero-divided-by-zero-is-zero")), "--filter", FEW]
    done = run(*options, status=1, env=os.environ | variables)
    assert len(done.cases) == 5 and "Ignoring LIT_FILTER" in done.stderr


def test_two_runs_at_once_each_get_their_own_verdict():
    libraries = ("exact", plant("zero-divided-by-zero-is-zero"))
    commands = ([*TOOL, *model(library), "--filter", FEW] for library in libraries)
    processes = [subprocess.Popen(command, stdout=subprocess.DEVNULL) for command in commands]
    assert [process.wait(timeout=120) for process in processes] == [0, 1]
    files = Path("build/ratio-conformance").glob("*results.json")
    assert sorted(tool("report", file, status=None).returncode for file in files) == [0, 1]


def test_a_matrix_runs_what_it_can_and_a_broken_toolchain_means_no_verdict():
    include = f'include = ["../library", "{MODELS / "base"}"]'
    plant({})
    write(
        "ci/matrix.toml",
        f"""
        std = [14, "gnu++17"]
        [[toolchain]]
        name = "good"
        cxx = "{gcc()}"
        {include}
        [[toolchain]]
        name = "gone"
        cxx = "no-such-compiler"
        """,
    )
    done = run("--matrix=ci/matrix.toml", "--filter=example", status=2)
    assert [run["name"] for run in done.results["runs"]] == ["good c++14", "good gnu++17"]
    assert set(done.outcomes.values()) == {"pass"} and "gone could not be run" in done.stdout


def test_quick_runs_the_written_cases_and_says_that_it_is_partial():
    done = run(*model("exact"), "--quick", "--filter=^ratio.ratio/2$")
    assert {case.rpartition("/")[0] for case in done.outcomes} == {
        "ratio.ratio/p2/lowest_terms",
        "ratio.ratio/p2/special_terms",
    }
    assert "PARTIAL run: --quick" in done.stdout and done.results["runs"][0]["selection"]["quick"]


def test_a_mistyped_subcommand_takes_the_results_away_but_help_does_not():
    results_file("out/results.json", made_up_run({"a": "pass"}))
    tool("run", "--out=out", "--help")
    tool("report", "out", "--out", "out", status=2)
    tool("report", "out")
    tool("rnu", "--out", "out", status=2)
    tool("report", "out", status=2)
