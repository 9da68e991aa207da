"""Ceilings on refusals, and keeping them with bless."""

from pathlib import Path

from helpers import made_up_run, results_file, tool, write
from ratio_conformance.cases.suite import load_suite
from ratio_conformance.expectations import lists
from ratio_conformance.results.record import Description

ONE, OTHER = "ratio.arithmetic/p2/disputed", "ratio.arithmetic/p2/disputed_coprime"


def refusing(counts, **toolchain):
    """A run of a fork that refuses so many cases of each of these files."""
    outcomes = {
        name: "refused" if i < number else "pass"
        for file, number in counts.items()
        for i, name in enumerate(lists.matching(f"{file}/*", load_suite(), "1.2.0"))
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
    found = lists.Expectations.of(lists.load([Path("list.toml")], load_suite()), toolchain)
    return {file: table.ceilings[file] for file, table in found.ceilings.items()}


def test_a_file_that_one_compiler_cannot_run_ties_no_ceiling_to_a_compiler():
    bless(refusing({ONE: 1, OTHER: 0}), refusing({ONE: 1}, compiler="clang"))
    assert Path("list.toml").read_text().count("[[refusals]]") == 1
    assert ceilings("gcc-13") == {ONE: 1, OTHER: 0}


def test_where_compilers_differ_a_new_one_is_held_to_the_one_that_refuses_most():
    runs = refusing({ONE: 2}), refusing({ONE: 1}, compiler="clang")
    assert "2 refusals at most, in 1 file" in bless(*runs)
    assert [ceilings(name)[ONE] for name in ("gcc-12", "clang-12", "gcc-13")] == [2, 1, 2]
    assert "no change" in bless(*runs)


def test_the_ceiling_that_is_lowered_is_the_one_that_the_gate_uses():
    first = f'format = 3\n[[refusals]]\nstd = "c++17"\n"{OTHER}" = 9\n'
    write("list.toml", f'{first}[[refusals]]\n"{ONE}" = 9\n')
    assert f"Lowered    refusals in {ONE}, from 9 to 0" in bless(refusing({ONE: 0}))
    assert Path("list.toml").read_text() == f'{first}[[refusals]]\n"{ONE}" = 0\n'


def test_a_mode_without_variables_can_raise_a_ceiling_but_not_lower_it():
    bless(refusing({ONE: 1, OTHER: 1}))
    bless(refusing({ONE: 2, OTHER: 0}, std="c++14"))
    assert ceilings() == {ONE: 2, OTHER: 1}


def test_only_fixes_names_the_ceiling_that_it_did_not_raise():
    bless(refusing({ONE: 1, OTHER: 1}))
    said = bless(refusing({ONE: 2, OTHER: 0}), options=["--only-fixes"])
    assert f"NOT raised refusals in {ONE}, from 1 to 2" in said
    assert ceilings() == {ONE: 1, OTHER: 0}
