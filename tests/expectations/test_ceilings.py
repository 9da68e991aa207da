"""The ceilings of a list in format 3 work as they did, until a whole run replaces them."""

from pathlib import Path

import pytest
from helpers import ROOT, alone, made_up_run, results_file, run, tool, write
from ratio_conformance.cases.suite import load_suite
from ratio_conformance.expectations import lists
from ratio_conformance.expectations.entries import Expectations
from ratio_conformance.expectations.matching import matching
from ratio_conformance.results.record import Description

ONE, OTHER = "ratio.arithmetic/p2/disputed", "ratio.arithmetic/p2/disputed_coprime"


def refusing(counts, **toolchain):
    """A run of a fork that refuses so many cases of each of these files."""
    outcomes = {
        name: "refused" if i < number else "pass"
        for file, number in counts.items()
        for i, name in enumerate(matching(f"{file}/*", load_suite(), "1.2.0"))
    }
    run = made_up_run(outcomes, **toolchain)
    run["toolchain"]["is_overlay"] = True
    return run


def bless(*runs, options=()):
    results = results_file("r.json", *runs)
    return tool("bless", results, "--expected-failures=list.toml", *options).stdout


def ceilings(name="gcc-12", std="c++17"):
    """Those that the gate holds this toolchain to."""
    toolchain = Description(name=name, library="libstdc++", std=std)
    found = Expectations.of(lists.load([Path("list.toml")], load_suite()), toolchain)
    return {file: table.ceilings[file] for file, table in found.ceilings.items()}


@pytest.fixture(autouse=True)
def one_of_each():
    write("list.toml", f'format = 3\n[[refusals]]\n"{ONE}" = 1\n"{OTHER}" = 1\n')


def test_the_ceiling_that_is_lowered_is_the_one_that_the_gate_uses():
    first = f'format = 3\n[[refusals]]\nstd = "c++17"\n"{OTHER}" = 9\n'
    write("list.toml", f'{first}[[refusals]]\n"{ONE}" = 9\n')
    assert f"Lowered    refusals in {ONE}, from 9 to 0" in bless(refusing({ONE: 0}))
    assert Path("list.toml").read_text() == f'{first}[[refusals]]\n"{ONE}" = 0\n'


def test_a_mode_without_variables_can_raise_a_ceiling_but_not_lower_it():
    bless(refusing({ONE: 2, OTHER: 0}, std="c++14"))
    assert ceilings() == {ONE: 2, OTHER: 1}


def test_only_fixes_names_the_ceiling_that_it_did_not_raise():
    said = bless(refusing({ONE: 2, OTHER: 0}), options=["--only-fixes"])
    assert f"NOT raised refusals in {ONE}, from 1 to 2" in said
    assert ceilings() == {ONE: 1, OTHER: 0}


def test_a_list_from_an_early_copy_of_1_2_0_excuses_the_refusals_that_it_could_not_know():
    options = [*alone("timid"), "--filter=comparison/p1/two_words", "--expected-failures=list.toml"]
    text = (ROOT / "tests/fixtures/format-3/early-list.toml").read_text()
    write("list.toml", text)
    assert "release 1.2.0: 0 failures and 17 refusals excused" in run(*options).stdout
    for ceiling, new in ((27, 18), (44, 1)):
        write("list.toml", text.replace('p1/two_words" = 28', f'p1/two_words" = {ceiling}'))
        assert f"FAILED: {new} new refusal" in run(*options, status=1).stdout
