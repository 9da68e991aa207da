"""One defect is one problem, or two at the most, and unrelated ones are never merged."""

import pytest
from helpers import DEFECTS, alone, exhaustive, plant, planted, run
from ratio_conformance.results import defects, file
from ratio_conformance.results.case_result import CaseResult, Outcome

pytestmark = pytest.mark.slow

CORE = "--filter=^suite/ratio\\.(?!.*(link|shapes|partners|own_names))"


@pytest.mark.parametrize("name", ["the-aliases-are-classes", "the-gcd-keeps-its-sign"])
def test_a_mistake_that_shows_in_many_places_is_one_problem(name):
    done = run(*planted(DEFECTS[name]), "--quick", CORE, status=1)
    assert done.stdout.count("NEW VIOLATION") == 1 and "NO: 1 defect," in done.stdout


@pytest.mark.quick
def test_a_sign_that_ends_on_the_denominator_of_sums_and_products_is_one_problem():
    wrong = "ratio<(__narrow(__u) < 0 ? -1 : 1) * __narrow(__u), (__narrow(__u) < 0 ? -1 : 1) * __narrow(__v)>"
    library = plant({"change": [["ratio<__narrow(__u), __narrow(__v)>", wrong]]})
    done = run(*alone(library), "--filter=p1/(add|subtract|multiply|divide)/", status=1)
    assert "ratio_add, ratio_divide, ratio_multiply and ratio_subtract give" in done.stdout
    assert "NO: 1 defect," in done.stdout


@pytest.mark.parametrize("name", [exhaustive(name) for name in DEFECTS])
def test_every_planted_defect_is_two_problems_at_the_most(name, tmp_path):
    run(*planted(DEFECTS[name]), status=1)
    assert len(file.load(tmp_path / "out").runs[0].defects) <= 2


@pytest.mark.parametrize(
    ("first", "second", "cases"),
    [
        ("a-sum-stays-unreduced", "a-sums-numerator-wraps", "p1/add/|sum_too_large/"),
        ("a-sum-stays-unreduced", "a-product-cancels-one-way-only", "p1/(add|multiply)/"),
        ("less-compares-doubles", "a-sums-numerator-wraps", "p1/less/|sum_too_large/"),
        ("less-compares-doubles", "greater-equal-v-is-strict", "p1/less/|syn/variables/"),
        (
            "a-zero-denominator-is-accepted",
            "an-even-denominator-rescues-intmax-min",
            "p1/(zero_denominator|most_negative)/",
        ),
        (
            "subtract-does-not-check-its-second-operand",
            "greater-equal-takes-a-reference-first",
            "p2/(lookalike|reference)/",
        ),
        ("deca-is-unreduced", "pico-is-missing", "syn/si/"),
        ("ratio-is-final", "ratio-cannot-be-assigned", "/not_final|classes/ratio/"),
        ("it-undefines-ndebug", "it-leaves-packing-on", "program_(macros|layout)"),
    ],
)
def test_two_unrelated_defects_are_two_problems(first, second, cases):
    a, b = DEFECTS[first], DEFECTS[second]
    both = {**a, **b, "change": [*a.get("change", []), *b.get("change", [])]}
    done = run(*alone(plant(both)), "--quick", f"--filter={cases}", status=1)
    assert done.stdout.count("NEW VIOLATION") == 2 and "NO: 2 defects," in done.stdout


@pytest.mark.quick
def test_failures_on_one_line_of_the_library_are_one_defect_whatever_their_foundations():
    def failure(name, foundation, line):
        return CaseResult(name, "p", Outcome.FAIL, False, foundation=foundation, error_at=line)

    failures = [failure("a", "order", "r:1"), failure("b", "sums", "r:1"), failure("c", "x", "r:2")]
    assert [[case.id for case in each.cases] for each in defects.find(failures)] == [
        ["a", "b"],
        ["c"],
    ]
