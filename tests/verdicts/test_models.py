"""The suite accuses no right library and catches every wrong one."""

import re

import pytest
from helpers import (
    DEFECTS,
    VARIANTS,
    alone,
    compiler_for,
    exhaustive,
    model,
    need,
    plant,
    planted,
    quick,
    run,
)
from ratio_conformance.cases.model import Kind
from ratio_conformance.cases.suite import load_suite
from ratio_conformance.commands.main import parse
from ratio_conformance.running import runner
from ratio_conformance.running.plan import Options, make_plan

pytestmark = pytest.mark.slow


def ids(kind):
    return {
        case.id for batch in load_suite().select() if batch.kind is kind for case in batch.cases
    }


def with_outcome(done, outcome):
    return {case for case, found in done.outcomes.items() if found == outcome}


@pytest.mark.parametrize("std", ["c++11", "c++14", quick("c++17"), "c++20", "c++23", "c++26"])
def test_exact_passes_everything_and_refuses_nothing(std, sample):
    # The sweeps meet no other code in the modes between, so those run only the written files.
    selection = sample if std in ("c++11", "c++26") else ["--quick"]
    whole = not selection
    done = run(*alone("exact", cxx=compiler_for(std), std=std), "--strict", *selection)
    assert set(done.outcomes.values()) == {"pass", "unsupported"}
    assert done.results["complete"] == whole and ("Conforms  yes" in done.stdout) == whole
    for case in done.cases:
        if case["outcome"] == "unsupported":
            no_modules = std != "c++26" and case["paragraph"] in ("headers", "std.modules")
            later = case["reason_kind"] == "too-early" and case["reason"][-6:-1] > std
            lacking = "_others/" in case["id"] and case["reason_kind"].endswith("-header")
            assert no_modules or later or lacking or case["reason"] == "Needs a 128-bit intmax_t."


@pytest.mark.parametrize("std", ["c++11", exhaustive("c++23")])
def test_timid_refuses_all_that_it_may_and_violates_nothing(std):
    done = run(*alone("timid", cxx=compiler_for(std), std=std), "--strict")
    assert set(done.outcomes.values()) == {"pass", "refused", "unsupported"}
    assert with_outcome(done, "refused") == ids(Kind.REFUSABLE) - with_outcome(done, "unsupported")
    conforms = (
        "yes: no violation" if std == "c++11" else "no violation found; not tested: import std"
    )
    assert f"Conforms  {conforms}\n" in done.stdout


@pytest.mark.quick
def test_a_refusal_is_told_from_a_violation():
    done = run(*alone("timid"), "--quick", "--strict", "--filter=ratio.comparison|p2/")
    assert with_outcome(done, "refused") == ids(
        Kind.REFUSABLE
    ) & done.outcomes.keys() - with_outcome(done, "unsupported")
    assert set(done.outcomes.values()) - {"unsupported"} == {"pass", "refused"}


@pytest.mark.parametrize("std", ["c++11", "c++26"])
def test_every_ill_formed_case_compiles_against_permissive(std):
    options = alone("permissive", cxx=compiler_for(std), std=std)
    done = run(*options, "--filter", r"\.compile\.fail\.cpp", status=1)
    assert done.outcomes.keys() == ids(Kind.ILL_FORMED)
    # Repeats in other modes count in the plain build, and one case is not about the library.
    reasons = {
        case["reason"]
        for case in done.cases
        if not re.search("/arity_v/|checks/|ndebug|program_errors", case["id"])
    }
    later = (
        {"Not required before c++17.", "Not required before c++26."} if std == "c++11" else set()
    )
    assert reasons == {"It compiles, but must be ill-formed."} | later


def test_each_case_on_the_arity_of_a_variable_compiles_against_a_library_that_takes_it():
    accepted = set()
    for third in ("class = void", "bool = true", "void* = nullptr"):
        head = "template <class _R1, class _R2> inline"
        changes = [[head, f"template <class _R1, class _R2 = _R1, {third}> inline"]]
        done = run(*alone(plant({"change": changes})), "--filter=arity_v", status=1)
        accepted |= with_outcome(done, "fail")
    assert accepted == done.outcomes.keys()


def test_128_bit_intmax_takes_the_other_branch_of_ratio_si(sample):
    options = alone("exact", "intmax128", cxx=need("clang++-22"), std="c++26")
    done = run(*options, "--strict", *sample)
    assert set(done.outcomes.values()) == {"pass", "unsupported"}
    assert done.outcomes["ratio.si/p1/extreme_present/yotta"] == "pass"
    assert done.outcomes["std.modules/newest_prefixes/quecto"] == "pass"
    assert done.outcomes["ratio.si/p1/extreme_absent/yotta"] == "unsupported"
    assert done.outcomes["ratio.arithmetic/p2/sum_too_large/one_past_max"] == "pass"
    reasons = {case.get("reason") for case in done.cases if "_others/" not in case["id"]}
    assert reasons == {None, "Needs a 64-bit intmax_t."}


def test_128_bit_intmax_without_the_prefixes_is_caught():
    library = plant({"wrap": ["zepto", ""]})
    done = run(*model(library, "intmax128"), "--filter=ratio.si", status=1)
    assert with_outcome(done, "fail") == {"ratio.si/p1/extreme_present/zepto"}


@pytest.mark.parametrize("name", VARIANTS)
def test_a_right_library_is_not_accused(name):
    variant = VARIANTS[name]
    # Over another library, each header that a stranger clashes with is compiled alone.
    others = (
        [
            "--filter=^(?!suite|using.headers$|.*_others/(?!chrono|numeric|algorithm))|^suite/(?!.*_others)"
        ]
        if "over" in variant
        else []
    )
    done = run(*planted(variant), "--quick", *others)
    untested = {c["paragraph"] for c in done.cases if "untested" in c} - {"std.modules"}
    assert untested == set(variant.get("unsupported", "").split())
    assert len(with_outcome(done, "pass")) > 1500


@pytest.mark.quick
def test_every_paragraph_has_a_defect():
    paragraphs = {batch.requirement.paragraph for batch in load_suite().select()}
    assert {defect["paragraph"] for defect in DEFECTS.values()} == paragraphs


def with_one_quick_for_each_paragraph():
    first = {}
    for name, defect in DEFECTS.items():
        first.setdefault(defect["paragraph"], name)
    return [quick(name) if name in first.values() else name for name in DEFECTS]


@pytest.mark.parametrize("name", with_one_quick_for_each_paragraph())
def test_planted_defect_is_caught_under_its_paragraph_by_a_written_case(name, workspace):
    paragraph = DEFECTS[name]["paragraph"]
    given = parse(
        [
            *planted(DEFECTS[name]),
            "--out=out",
            "--quick",
            f"--filter=^{DEFECTS[name]['caught-by']}$",
        ]
    )
    plan = make_plan(Options.from_arguments(vars(given)), workspace)
    results = runner.execute(plan, runner.Schedule(jobs=1))
    failures = [case for case in results.runs[0].cases if case.outcome == "fail"]
    assert {case.paragraph for case in failures} == {paragraph}
    assert results.exit_status() == 1
    # A typo in a defect would break the header, and be caught for the wrong reason.
    assert not any(case.cause_kind in ("broken", "no-ratio") for case in failures)
