"""Expected failures, and keeping them with bless."""

import json
from pathlib import Path

import pytest
from helpers import made_up_run, model, need, plant, results_file, run, tool, write
from hypothesis import given, settings
from hypothesis import strategies as st
from ratio_conformance.basics.files import parse_toml
from ratio_conformance.cases.suite import load_suite
from ratio_conformance.expectations import lists
from ratio_conformance.expectations.bless import bless
from ratio_conformance.results.record import CaseResult, Description, Outcome, Results, Run

A, B, C = (f"ratio.general/p2/const/{name}" for name in ("add_first", "add_second", "less_first"))


def blessed(*runs, status=0):
    tool("bless", results_file("r.json", *runs), "--expected-failures=list.toml", status=status)
    return Path("list.toml").read_text()


def test_a_fork_gates_its_ci():
    def gate(*defects, status):
        changes = [[f"{name} = ratio<", f"{name} = ratio<-"] for name in defects]
        options = [*model(plant({"change": changes})), "--filter=syn/si"]
        return run(*options, "--expected-failures=list.toml", status=status)

    write("list.toml", "")
    gate("kilo", "mega", status=1)
    tool("bless", "out", "--expected-failures=list.toml")
    green = gate("kilo", "mega", status=0)
    assert "Conforms  NO: 2 violations" in green.stdout
    assert "ratio.syn/si/giga" in gate("kilo", "mega", "giga", status=1).stdout
    fixed = gate("kilo", status=1).stdout
    assert "ratio.syn/si/mega" in fixed and "Remove it from list.toml, [[failure]] 1" in fixed
    tool("bless", "out", "--expected-failures=list.toml")
    gate("kilo", status=0)


def test_on_another_version_a_failure_is_new_and_the_similar_entry_is_mentioned():
    write("list.toml", f'[[failure]]\ncases = "{A}"\nversions = [11]\nreason = "Seen in 11."\n')
    options = ["--cxx", need("g++-12"), "--filter", A]
    done = run(*options, "--expected-failures=list.toml", status=1)
    assert "NEW VIOLATION" in done.stdout and "lists it for 11: Seen in 11." in done.stdout
    run(*options, "--strict", status=1)


def test_comments_reasons_and_order_are_kept():
    text = f'''\
# Our list.
format = 1

# About the first.
[[failure]]
reason = """Edited,
[[failure]]
# over lines."""
cases = [
    "{B}",  # Ticket 7.
    "{A}",
]
std = "17"

[[failure]]
reason = "Goes."
cases = ["{C}"]
std = "17"

# About the last.
[[failure]]  # Stays.
cases = ["ratio.syn/si/*"]
reason = "Not run."
'''
    write("list.toml", text)
    assert blessed(made_up_run({A: "fail", B: "fail", C: "fail"})) == text
    gone = f'[[failure]]\nreason = "Goes."\ncases = ["{C}"]\nstd = "17"\n'
    expected = text.replace(f'    "{A}",\n', "").replace(gone, "")
    assert blessed(made_up_run({A: "pass", B: "fail", C: "refused"})) == expected


def test_two_releases_of_one_major_version_are_told_apart():
    runs = [made_up_run({A: outcome}) for outcome in ("fail", "pass")]
    for each, release in zip(runs, ("12.2.0", "12.4.0")):
        each["toolchain"]["library_release"] = release
    assert 'versions = ["12.2.0"]' in blessed(*runs)


def test_an_error_is_neither_added_nor_dropped():
    write("list.toml", f'[[failure]]\nreason = "r"\ncases = ["{A}"]\n')
    text = blessed(made_up_run({A: "error", B: "error", C: "fail"}), status=2)
    assert A in text and B not in text and C in text


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_the_encoding_and_line_ends_are_kept(encoding):
    path = Path("list.toml")
    path.write_bytes("# Größe\r\nformat = 1\r\n".encode(encoding))
    tool("bless", results_file("r.json", made_up_run({A: "fail"})), "--expected-failures", path)
    text = path.read_bytes().decode(encoding)
    assert text.startswith("# Größe\r\n") and A in text and "\n" not in text.replace("\r\n", "")


def test_a_file_that_cannot_be_read_is_left_as_it_is():
    text = '[[failure]]\nreason = "r"\ncases = ["no/such"]\n'
    write("list.toml", text)
    assert blessed(made_up_run({A: "fail"}), status=2) == text


CASES = ["ratio.syn/si/deca", "ratio.syn/si/deci", "ratio.ratio/type/zero"]
TOOLCHAINS = [
    Description(name=name, library=library, library_version=version, std=std)
    for name, library, version in (
        ("x", "libc++", "1"), ("y", "libc++", "1"), ("z", "libc++", "2"), ("u", "unidentified", "")
    )
    for std in ("c++11", "c++17")
]  # fmt: skip


def some_of(choices):
    return st.lists(st.sampled_from(choices), min_size=1, unique=True)


ENTRIES = st.fixed_dictionaries(
    {
        "cases": some_of([*CASES, "ratio.syn/si/dec*", "ratio.syn/si/*"]),
        "reason": st.text("a\"'\\#\n[é", min_size=1).map("r{}".format),
    },
    optional={
        "library": st.just("libc++"),
        "versions": some_of(["1", "2"]),
        "std": some_of(["11", "c++17", "C++20"]),
        "toolchains": some_of(["x", "y"]),
    },
)
OBSERVED = st.dictionaries(
    st.sampled_from(range(len(TOOLCHAINS))),
    st.dictionaries(st.sampled_from(list(CASES)), st.sampled_from(list(Outcome))),
)


def listed(text, toolchain):
    entries = lists.read_entries(parse_toml(Path("f"), text, 2), load_suite())
    return lists.Expectations.of(entries, toolchain).listed.keys()


@settings(max_examples=200)
@given(st.lists(ENTRIES, max_size=3), OBSERVED)
def test_blessing_makes_the_gate_green_keeps_the_rest_and_is_idempotent(entries, observed):
    source = "".join(
        f"# comment {i}\n[[failure]]\n" + "".join(f"{k} = {json.dumps(v)}\n" for k, v in e.items())
        for i, e in enumerate(entries)
    )
    runs = [
        Run(str(i), [CaseResult(c, "p", o, True) for c, o in outcomes.items()], TOOLCHAINS[i])
        for i, outcomes in observed.items()
    ]
    text = bless(Path("f"), source, Results(runs), load_suite()).text
    assert bless(Path("f"), text, Results(runs), load_suite()).text == text
    assert all(f"# comment {i}\n" in text for i in range(len(entries)))
    for i, toolchain in enumerate(TOOLCHAINS):
        for case in CASES:
            outcome = observed.get(i, {}).get(case)
            judged_in_this_mode = any(
                run.toolchain.std == toolchain.std and found.id == case
                for run in runs
                for found in run.cases
                if found.outcome not in ("error", "unsupported")
            )
            if outcome in ("pass", "refused", "fail"):
                assert (case in listed(text, toolchain)) == (outcome == "fail")
            elif not judged_in_this_mode:
                assert (case in listed(text, toolchain)) == (case in listed(source, toolchain))
