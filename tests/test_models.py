"""The suite accuses no right library and catches every wrong one."""

import pytest
from helpers import DEFECTS, MODELS, gcc, model, need, plant, run
from ratio_conformance import runner
from ratio_conformance.cases.loader import load_suite
from ratio_conformance.cases.model import Kind
from ratio_conformance.editions import EDITIONS
from ratio_conformance.plan import Options, make_plan


def compiler_for(std):
    return need("clang++-22") if std == "c++26" else gcc()


def ids(kind):
    return {case.id for batch in load_suite() if batch.kind is kind for case in batch.cases}


def with_outcome(done, outcome):
    return {case for case, found in done.outcomes.items() if found == outcome}


@pytest.mark.parametrize("std", EDITIONS)
def test_exact_passes_everything_and_refuses_nothing(std):
    done = run(*model("exact", cxx=compiler_for(std), std=std), "--strict")
    assert set(done.outcomes.values()) == {"pass", "unsupported"}
    assert done.results["complete"]
    assert "Conforms  yes" in done.stdout
    for case in done.cases:
        if case["outcome"] == "unsupported":
            no_modules = std != "c++26" and case["paragraph"] in ("headers", "std.modules")
            later = case["reason"].startswith("Not required before") and case["reason"][-6:-1] > std
            assert no_modules or later or case["reason"] == "Needs a 128-bit intmax_t."


@pytest.mark.parametrize("std", ["c++11", "c++23"])
def test_timid_refuses_all_that_it_may_and_violates_nothing(std):
    done = run(*model("timid", cxx=compiler_for(std), std=std), "--strict")
    assert set(done.outcomes.values()) == {"pass", "refused", "unsupported"}
    assert with_outcome(done, "refused") == ids(Kind.REFUSABLE) - with_outcome(done, "unsupported")
    assert "Conforms  yes" in done.stdout


@pytest.mark.parametrize("std", ["c++11", "c++26"])
def test_every_ill_formed_case_compiles_against_permissive(std):
    options = model("permissive", cxx=compiler_for(std), std=std)
    done = run(*options, "--filter", r"\.compile\.fail\.cpp", status=1)
    assert done.outcomes.keys() == ids(Kind.ILL_FORMED)
    reasons = {case["reason"] for case in done.cases}
    later = {"Not required before c++17.", "Not required before c++26."}
    assert reasons == {"It compiles, but must be ill-formed."} | (
        later if std == "c++11" else set()
    )


def test_128_bit_intmax_takes_the_other_branch_of_ratio_si():
    done = run(*model("exact", "intmax128", cxx=need("clang++-22"), std="c++26"), "--strict")
    assert set(done.outcomes.values()) == {"pass", "unsupported"}
    assert done.outcomes["ratio.si/p1/extreme_present/yotta"] == "pass"
    assert done.outcomes["ratio.si/p1/newest_present/quecto"] == "pass"
    assert done.outcomes["ratio.si/p1/extreme_absent/yotta"] == "unsupported"
    assert done.outcomes["ratio.arithmetic/p2/sum_too_large/one_past_max"] == "pass"
    assert {case.get("reason") for case in done.cases} == {None, "Needs a 64-bit intmax_t."}


def test_128_bit_intmax_without_the_prefixes_is_caught():
    library = plant({"wrap": ["zepto", ""]})
    done = run(*model(library, "intmax128"), "--filter=ratio.si", status=1)
    assert with_outcome(done, "fail") == {"ratio.si/p1/extreme_present/zepto"}


def test_there_are_at_least_forty_defects_and_one_for_every_paragraph():
    assert len(DEFECTS) >= 40
    paragraphs = {batch.requirement.paragraph for batch in load_suite()}
    assert {defect["paragraph"] for defect in DEFECTS.values()} == paragraphs


@pytest.mark.parametrize("name", DEFECTS)
def test_planted_defect_is_caught_under_its_paragraph(name):
    defect = DEFECTS[name]
    std = defect.get("std", "c++17")
    options = Options(
        out="out",
        cxx=need("g++-12") if defect["paragraph"] == "headers" else compiler_for(std),
        std=[std],
        include=[str(plant(name)), str(MODELS / "base")],
        strict=True,
        filter=f"^{defect['paragraph']}$",
    )
    results = runner.execute(make_plan(options), runner.Schedule(jobs=1, fail_fast=True))
    failures = [case for case in results.runs[0].cases if case.outcome == "fail"]
    assert {case.paragraph for case in failures} == {defect["paragraph"]}
    assert results.exit_status() == 1
    # A typo in a defect would break the header, and be caught for the wrong reason.
    whole_header = defect["paragraph"] in ("compliance", "using.headers", "macro.names")
    if not whole_header and not name.endswith(("global-namespace", "importable", "not-inline")):
        assert not any("even without its cases" in case.reason for case in failures)
