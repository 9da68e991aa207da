"""Expected failures, and keeping them with bless."""

import json
import re
from pathlib import Path

import pytest
from helpers import alone, made_up_run, need, plant, results_file, run, tool, write
from hypothesis import given, settings
from hypothesis import strategies as st
from ratio_conformance import __version__
from ratio_conformance.basics.files import parse_toml
from ratio_conformance.cases.suite import load_suite
from ratio_conformance.expectations import lists, patterns
from ratio_conformance.expectations.bless import bless
from ratio_conformance.expectations.entries import FORMAT, Expectations
from ratio_conformance.expectations.matching import matching
from ratio_conformance.results.case_result import CaseResult, Outcome
from ratio_conformance.results.record import Description, Results, Run

A, B, C = (f"ratio.general/p2/const/{name}" for name in ("add_first", "add_second", "less_first"))


def blessed(*runs, status=0):
    tool("bless", results_file("r.json", *runs), "--expected-failures=list.toml", status=status)
    return Path("list.toml").read_text()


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
    gone = f'\n[[failure]]\nreason = "Goes."\ncases = ["{C}"]\nstd = "17"\n'
    expected = text.replace(f'    "{A}",\n', "").replace(gone, "")
    assert blessed(made_up_run({A: "pass", B: "fail", C: "refused"})) == expected


def test_a_fix_in_one_mode_narrows_each_entry_where_it_stands():
    entries = [
        f'# About {n}.\n[[failure]]\nreason = "Bug {n}."\nupstream = "https://example.org/{n}"\n'
        f'library = "libstdc++"\ncases = ["{case}"] # Ours.\n'
        for n, case in enumerate((A, B))
    ]
    write("list.toml", "\n".join(["format = 3\n", *entries]))
    runs = made_up_run({A: "fail", B: "fail"}, std="c++14"), made_up_run({A: "pass", B: "pass"})
    results = results_file("r.json", *runs)
    done = tool("bless", results, "--expected-failures=list.toml", "--only-fixes")
    assert done.stdout.count("Narrowed") == 2 and "NOT added" not in done.stdout
    narrowed = [f'{entry}std = ["c++14"]\n' for entry in entries]
    assert Path("list.toml").read_text() == "\n".join(["format = 3\n", *narrowed])


def test_a_new_entry_does_not_take_the_lists_library_if_that_is_another():
    write("list.toml", 'format = 3\nlibrary = "libc++"\n')
    text = blessed(made_up_run({A: "fail"}))
    assert A in listed(text, Description(library="libstdc++", std="c++17"))
    assert blessed(made_up_run({A: "fail"})) == text


def test_a_pattern_that_is_narrowed_keeps_its_comment():
    cases = 'cases = [\n    "ratio.general/p2/const/add_*", # Ticket 7.\n]\n'
    write("list.toml", f'[[failure]]\nreason = "r"\n{cases}')
    text = blessed(made_up_run({A: "pass", B: "fail"}))
    assert "# Ticket 7." in text and listed(text, Description(std="c++17")) == {B}


def test_a_key_that_is_added_at_the_top_does_not_part_an_entry_from_its_comment():
    entry = f'\n# About it.\n[[failure]]\nreason = "r"\ncases = ["{A}"]\n'
    write("list.toml", f"format = 2\n{entry}")
    text = blessed(made_up_run({"ratio.syn/si/deca": "fail"}))
    assert text.startswith("format = 3\nsuite = ") and entry in text


def test_two_releases_of_one_major_version_are_told_apart():
    runs = [made_up_run({A: outcome}) for outcome in ("fail", "pass")]
    for each, release in zip(runs, ("12.2.0", "12.4.0")):
        each["toolchain"]["library_release"] = release
    assert 'versions = ["12.2.0"]' in blessed(*runs)


@pytest.mark.parametrize(
    ("other", "conditions"),
    [
        ({"outcome": "fail", "version": "14"}, []),
        ({"outcome": "unsupported", "std": "c++11"}, []),
        ({"outcome": "pass", "std": "c++11"}, ['std = ["c++17"]']),
        ({"outcome": "pass", "version": "14"}, ['library = "libstdc++"', 'versions = ["12"]']),
    ],
)
def test_an_entry_has_only_the_conditions_that_the_results_call_for(other, conditions):
    second = made_up_run({A: other.pop("outcome")}, **other)
    lines = blessed(made_up_run({A: "fail"}), second).splitlines()
    assert lines[lines.index("[[failure]]") + 3 : lines.index(f'cases = ["{A}"]')] == conditions


def test_a_fork_never_takes_the_version_of_the_library_beneath_it():
    runs = [made_up_run({A: "fail"}), made_up_run({A: "pass"}, version="14")]
    for each in runs:
        each["toolchain"]["is_overlay"] = True
    text = blessed(*runs)
    assert 'toolchains = ["gcc-12"]' in text and "versions" not in text and "library" not in text


@given(st.randoms(use_true_random=True), st.floats(0, 1))
@settings(max_examples=15)
def test_patterns_match_exactly_the_cases_that_they_are_made_for(random, share):
    suite = load_suite()
    known = matching("ratio.general/p2/*", suite, __version__)
    word = random.choice(["_const_", "less", "first", "/lookalike", "_v"])
    wanted = {name for name in known if word in name and random.random() < share + 0.5}
    found = patterns.exact(wanted, (), suite, __version__)
    assert {name for each in found for name in matching(each, suite, __version__)} == wanted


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


@pytest.mark.parametrize("entries", ["", f'{{ reason = "r", cases = "{B}" }}'])
def test_a_list_written_as_an_array_is_refused_for_that(entries):
    write("list.toml", f"failure = [{entries}]\n")
    results = results_file("r.json", made_up_run({A: "fail"}))
    done = tool("bless", results, "--expected-failures=list.toml", status=2)
    assert "needs [[failure]] tables" in done.stderr


def test_only_fixes_makes_no_list():
    results = results_file("r.json", made_up_run({A: "pass"}))
    done = tool("bless", results, "--expected-failures=typo.toml", "--only-fixes", status=2)
    assert "typo.toml" in done.stderr and not Path("typo.toml").exists()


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
    entries = lists.read(parse_toml(Path("f"), text, FORMAT), load_suite())
    return Expectations.of([entries], toolchain).failures.keys()


@pytest.mark.slow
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
    results = Results(runs, release="")  # As if it were partial, which keeps the list small.
    text = bless(Path("f"), source or "format = 3", results, load_suite()).text
    assert bless(Path("f"), text, results, load_suite()).text == text
    # An entry that stays keeps its comment, and no comment outlives its entry.
    assert len(re.findall(r"# comment \d\n\[\[failure]]", text)) == text.count("# comment")
    for i, entry in enumerate(entries):
        if "ratio.syn/si/*" in entry["cases"]:  # No run judges all of these.
            assert f"# comment {i}\n" in text
    for i, toolchain in enumerate(TOOLCHAINS):
        for case in CASES:
            outcome = observed.get(i, {}).get(case)
            judged = any(
                found.id == case
                for run in runs
                for found in run.cases
                if found.outcome not in ("error", "unsupported")
            )
            if outcome in ("pass", "refused", "fail"):
                assert (case in listed(text, toolchain)) == (outcome == "fail")
            elif not judged:
                assert (case in listed(text, toolchain)) == (case in listed(source, toolchain))


def test_the_comment_above_an_entry_goes_with_it():
    first, second = (f'# About {c}.\n[[failure]]\nreason = "r"\ncases = ["{c}"]\n' for c in (A, B))
    write("list.toml", f"format = 3\n\n# A section.\n\n{first}\n{second}")
    assert blessed(made_up_run({A: "pass"})) == f"format = 3\n\n# A section.\n\n{second}"


def test_a_read_only_list_is_left_as_it_is():
    write("list.toml", "format = 3\n").chmod(0o444)
    results = results_file("r.json", made_up_run({A: "fail"}))
    assert "read-only" in tool("bless", results, "--expected-failures=list.toml", status=2).stderr
    assert Path("list.toml").read_text() == "format = 3\n"


def test_a_file_of_comments_is_a_new_list():
    write("list.toml", "# Ours.\n")
    assert blessed(made_up_run({A: "fail"})).startswith(
        f'# Ours.\nformat = 5\nsuite = "{__version__}"'
    )


@pytest.mark.parametrize(
    "head", ["", 'format = 3\nsuite = "1.1.0"\n', "format = 4\n", "format = 5\n"]
)
def test_a_whole_run_brings_a_list_up_to_date_though_no_entry_changes(head):
    source = f'{head}[[failure]]\nreason = "r"\ncases = "{A}"\n'
    outcomes = dict.fromkeys(load_suite().cases, Outcome.PASS) | {A: Outcome.FAIL}
    cases = [CaseResult(case, "p", outcome, True) for case, outcome in outcomes.items()]
    new = bless(Path("f"), source, Results([Run("r", cases, TOOLCHAINS[1])]), load_suite()).new
    assert (new.format, new.release, new.is_complete) == (FORMAT, __version__, True)
    assert [(entry.items, entry.release) for entry in new.entries] == [({A}, __version__)]


WONTFIX = '[[failure]]\nreason = "WONTFIX"\nupstream = "https://example.org/1"\ncases = "{}"\n'


@pytest.mark.parametrize("head", ["", "format = 4\n"])
def test_a_new_failure_never_takes_the_reason_that_a_user_wrote_for_another(head):
    library = plant("any-class-with-num-and-den-is-an-operand")
    write("list.toml", head + WONTFIX.format("ratio.general/p2/lookalike/add_first"))
    options = ["--filter=p2/lookalike/(add|multiply)_first", "--expected-failures=list.toml"]
    run(*alone(library), *options, status=1)
    said = tool("bless", "out", "--expected-failures=list.toml").stdout
    assert "Added      ratio_multiply accepts" in said and "lookalike/multiply_first" in said
    assert WONTFIX.format("ratio.general/p2/lookalike/add_first") in Path("list.toml").read_text()
    # The two look alike, and stay two.
    known = run(*alone(library), *options).stdout
    assert known.count("Known defect") == 2 and known.count("https://example.org/1") == 1


def test_only_fixes_names_what_it_does_not_add():
    library = plant(
        {
            "change": [
                ["kilo = ratio<1000,", "kilo = ratio<2000,"],
                ["mega = ratio<1", "mega = ratio<2"],
            ]
        }
    )
    write("list.toml", WONTFIX.format("ratio.syn/si/kilo"))
    run(*alone(library), "--filter=syn/si", "--expected-failures=list.toml", status=1)
    said = tool("bless", "out", "--expected-failures=list.toml", "--only-fixes").stdout
    assert "NOT added  mega" in said and "syn/si/mega" in said and "kilo" not in said


@pytest.mark.parametrize("quick", [True, False])
def test_blessing_a_partial_run_warns_that_failures_may_be_missing(quick):
    results = results_file("r.json", made_up_run({A: "fail"}) | {"selection": {"quick": quick}})
    said = tool("bless", results, "--expected-failures=list.toml").stdout
    assert ("The run was partial" in said) is quick
