"""list, explain, and the recipe for git bisect."""

import os
import re
import shlex

import pytest
from helpers import ROOT, TOOL, gcc, need, plant, sh, tool, write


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


@pytest.mark.parametrize("spelling", ["ratio.ratio/1", "[ratio.ratio]/1", "ratio.ratio/p1"])
def test_explain_takes_a_paragraph(spelling):
    text = tool("explain", spelling).stdout
    assert "ratio.ratio#1" in text and "argument D is zero" in text
    assert "ratio.ratio/p1/zero_denominator: 5 must-be-ill-formed cases" in text


def test_list_prints_the_requirements_or_their_cases():
    assert re.search(r"(?m)^ratio.arithmetic/3 +4 cases +The example's", tool("list").stdout)
    assert tool("list", "--filter=example/small").stdout.split() == [
        "ratio.arithmetic/p3/example/small_sum",
        "ratio.arithmetic/p3/example/small_product",
    ]


@pytest.mark.slow
def test_the_bisect_recipe_skips_commits_with_no_verdict():
    git = [need("git"), "-c", "user.name=t", "-c", "user.email=t@example.org"]
    sh(*git, "init")
    bad = "deca-is-unreduced"
    missing = {"change": [["#include <climits>", "#include <gone>"]]}
    broken = {"change": [["struct __wide {", "struct {{"]]}
    for number, defect in enumerate([{}, missing, broken, broken, missing, {}, bad, bad]):
        plant(defect, "include")
        sh(*git, "add", "include")
        sh(*git, "commit", "--allow-empty", "-m", f"commit {number}")
    page = (ROOT / "docs/tracking-regressions.md").read_text()
    [recipe] = [block for block in re.findall(r"```sh\n(.*?)```", page, re.S) if "bisect" in block]
    write("bin/ratio-conformance", f'#!/bin/sh\nexec {shlex.join(TOOL)} "$@"\n').chmod(0o755)
    environment = os.environ | {
        "PATH": os.path.abspath("bin") + os.pathsep + os.environ["PATH"],
        "CXX": gcc(),
    }
    done = sh("sh", "-ec", recipe.replace("GOOD", "HEAD~7"), env=environment)
    assert re.search(r"is the first bad commit\n(.*\n)*? +commit 6\n", done.stdout)


@pytest.mark.parametrize(
    ("citation", "folder"),
    [
        ("[ratio.si]", "ratio.si/p1/"),
        ("[ratio.arithmetic]/3", "ratio.arithmetic/p3/"),
        ("[ratio.ratio]", "ratio.ratio/"),
    ],
)
def test_a_citation_selects_its_subclause(citation, folder):
    everything = tool("list", "--filter=.").stdout.split()
    wanted = [case for case in everything if case.startswith(folder)]
    assert tool("list", f"--filter={citation}").stdout.split() == wanted


def test_a_templates_name_selects_the_cases_about_it():
    selected = set(tool("list", "--filter=ratio_add").stdout.split())
    assert selected >= {
        "ratio.arithmetic/p1/add/cancels",
        "ratio.general/p2/sweep/add_const_twice",
        "using.headers/alone/ratio_add",
    }
    assert "ratio.arithmetic/p1/multiply/first_zero" not in selected and len(selected) > 1000


@pytest.mark.parametrize(
    ("typed", "suggestion"),
    [("si/kilo", "ratio.syn/si/kilo"), ("ratio.syn/si/banana", None), ("zebra", None)],
)
def test_only_what_is_near_is_suggested(typed, suggestion):
    said = tool("explain", typed, status=2).stderr
    assert f"'{suggestion}'" in said if suggestion else "nearest" not in said


def test_a_folder_that_no_run_wrote_to_is_told_from_a_run_that_did_not_finish():
    assert "has no results.json" in tool("report", ".", status=2).stderr
