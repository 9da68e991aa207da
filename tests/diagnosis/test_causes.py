"""A failure says what the library did, and a report leads with the cause."""

import re

import pytest
from helpers import DEFECTS, alone, model, need, plant, planted, run, sh, tool, wrapper

pytestmark = pytest.mark.slow

WRITTEN = [
    "--quick",
    "--filter=^suite/(?!.*(link|shapes|ratio.general/p2|too_large|_others|checks|partners))",
]


@pytest.mark.parametrize("cxx", ["g++-12", "clang++-22", "clang-cl-22"])
@pytest.mark.parametrize(
    ("defect", "case", "answer"),
    [
        ("a-sum-stays-unreduced", "p1/add/same_denominator",
         "ratio_add<ratio<1, 4>, ratio<1, 4>> is ratio<2, 4>; it must be ratio<1, 2>"),
        ("the-sign-stays-on-den", "p1/range/negative_max",
         "ratio<-M> has num 9223372036854775807 and den -1; it must have num -M and den 1"),
        ("a-negative-is-not-less-than-a-positive", "sweep_less_partners/less_neg1over1_1over1",
         "ratio_less<ratio<-1, 1>, ratio<1, 1>> is false; it must be true"),
        ("greater-equal-v-is-strict", "variables/greater_equal_when_equal",
         "ratio_greater_equal_v<ratio<2, 4>, ratio<1, 2>> is false; it must be true"),
        ("greater-equal-hides-the-wrong-base", "greater_equal/larger",
         "ratio_greater_equal<ratio<1, 2>, ratio<1, 3>> is true, but its base is "
         "bool_constant<false>; it must derive from bool_constant<true>"),
        ("kilo-is-a-derived-class", "syn/si/kilo",
         "kilo is std::kilo, which is no ratio, with num 1000 and den 1; it must be ratio<1000, 1>"),
        ("a-sums-numerator-wraps", "sum_too_large/wraps_to_minus_two",
         "ratio_add<ratio<M>, ratio<M>> is ratio<-2, 1>; it must be ill-formed"),
        ("greater-equal-is-empty-on-overflow", "overflow/greater_equal_above_one",
         "ratio_greater_equal<ratio<M, M - 1>, ratio<M - 1, M - 2>> has no constant value; it must be false"),
    ],
    ids=lambda text: text[:25],
)  # fmt: skip
def test_the_librarys_answer_stands_beside_the_right_one(defect, case, answer, cxx):
    done = run(*model(plant(defect), cxx=need(cxx)), f"--filter={case}$", status=1)
    assert [found["answer"] for found in done.cases] == [answer]
    assert answer in done.stdout


def test_a_variable_that_is_no_constant_is_a_wrong_answer_and_no_refusal():
    options = alone(plant("less-v-overflows-at-run-time"), cxx=need("clang++-22"))
    done = run(*options, "--filter=overflow_v/less_first_product_only", status=1)
    assert "ratio_less_v<ratio<M>, ratio<1, 2>> compiles, but is not a constant" in done.stdout


@pytest.mark.quick
def test_every_report_has_the_answer():
    run(*alone(plant("a-sum-stays-unreduced")), "--filter=p1/add/same_denominator", status=1)
    for name in ("text", "markdown", "html", "junit", "json"):
        report = tool("report", "out", f"--format={name}", status=1).stdout
        assert re.search(r"is ratio(<|&lt;)2, 4(>|&gt;); it must be", report), name


@pytest.mark.quick
def test_a_link_failure_shows_the_line_that_names_the_symbol():
    done = run(
        *planted(DEFECTS["den-has-no-definition-before-cxx17"]), "--filter=members/kilo", status=1
    )
    assert re.search(r"Happened .*std::ratio<1000l?, 1l?>::den", done.stdout)


def test_a_link_case_that_does_not_compile_shows_the_error_and_not_a_note():
    change = [["class ratio {", 'class ratio {\n  static_assert(_Num != 1000, "no kilo");']]
    options = alone(plant({"change": change}), cxx=need("clang++-22"))
    report = run(*options, "--filter=members/kilo_num", status=1).stdout
    assert "no kilo" in report and not re.search(r"Happened .*in instantiation", report)


def test_a_control_that_fails_is_what_is_shown():
    done = run(
        *alone(plant("a-zero-numerator-is-rejected")), "--filter=divide_by_zero/one", status=1
    )
    assert (
        "Control   using control = std::ratio_divide<std::ratio<0>, std::ratio<1>>;" in done.stdout
    )
    assert "Because   ratio<0> does not compile" in done.stdout


@pytest.mark.parametrize(
    ("defect", "heading", "happened"),
    [
        ("pico-is-missing", "[ratio.syn] Names are missing", "std::pico is not declared"),
        ("a-zero-numerator-is-rejected", "ratio rejects valid arguments", "ratio<0"),
        ("the-sign-stays-on-den", "ratio has a wrong num or den", "and den -1; it must have num"),
        (
            "a-negative-is-not-less-than-a-positive",
            "ratio_less gives a wrong result",
            "ratio_less<",
        ),
        ("a-zero-denominator-is-accepted", "[ratio.ratio]/1", "and den 0; it must be ill-formed"),
    ],
)
def test_the_first_problem_is_the_cause(defect, heading, happened):
    done = run(*alone(plant(defect)), *WRITTEN, status=1)
    first = done.stdout.strip().split("\n\n")[0]
    assert heading in first.splitlines()[0] and happened in first
    assert not re.search(r"VIOLATION: \[(using.headers|macro.names|derivation)", done.stdout)


def test_wrong_arithmetic_is_not_put_down_to_include_order_or_macros():
    wrong = "template <class _A, class _B> using ratio_add = ratio<__ratio_add<_A, _B>::den, 1>;"
    done = run(
        *alone(plant({"wrap": ["ratio_add", wrong]})), "--filter=p1/add/|using|macro", status=1
    )
    assert done.outcomes["macro.names/local_names/arithmetic"] == "fail"
    assert done.stdout.count("NEW VIOLATION") == 1
    assert re.search("Conforms  NO: 1 defect, in ratio.arithmetic/1\n", done.stdout)


def test_a_badly_broken_library_fits_two_screens_and_the_rest_can_be_seen():
    names = ("terms-stay-unreduced", "a-zero-denominator-is-accepted", "a-sums-numerator-wraps")
    names += (
        "ratio-is-final",
        "less-v-is-an-int",
        "deca-is-unreduced",
        "greater-has-a-virtual-base",
    )
    changes = [change for name in names for change in DEFECTS[name]["change"]]
    done = run(*alone(plant({"change": changes, "wrap": ["pico", ""]})), *WRITTEN, status=1)
    assert len(done.stdout.splitlines()) <= 80 and "--all" in done.stdout
    everything = tool("report", "out", "--all", status=1).stdout
    assert everything.count("  Required") == everything.count("NEW VIOLATION") == 7


@pytest.mark.quick
def test_the_offending_names_are_reported():
    changes = [
        ["_EXACT_RATIO", "RATIO_H"],
        ["_Value", "Value1"],
        ["#endif // RATIO_H", "namespace mine {}\n#endif"],
    ]
    done = run(
        *alone(plant({"change": changes, "add": "using kibi = ratio<1024>;"})),
        "--filter=own_names",
        status=1,
    )
    assert [case["answer"].partition(";")[0] for case in done.cases] == [
        "The header uses RATIO_H, mine",
        "The header uses RATIO_H, Value1, kibi, mine",
    ]


def test_the_names_of_other_headers_are_not_on_trial():
    library = plant(
        {
            "change": [
                [
                    "#include <climits>",
                    "#include <climits>\n#include <stdexcept>\n#include <atomic>",
                ]
            ]
        }
    )
    done = run("--cxx", need("g++-12"), "--include", library, "--filter=own_names")
    assert set(done.outcomes.values()) == {"pass"}
    library = plant({"change": [["#include <climits>", "#include <climits>\n#include <bits/map>"]]})
    (library / "bits/map").write_text("namespace mine {}\n")
    assert "uses mine;" in run(*alone(library), "--filter=own_names", status=1).stdout


def test_a_module_that_something_else_breaks_is_only_untested():
    library = plant({"module": [["using std::exa;", "using std::exa;\nusing std::vector;"]]})
    done = run(*alone(library, cxx=need("clang++-22"), std="c++23"), "--filter=import_std/atto")
    [case] = done.cases
    assert case["outcome"] == "unsupported" and "vector" in case["diagnostics"]
    assert "not tested: import std" in done.stdout


@pytest.mark.parametrize("cxx", ["g++-12", "clang++-22"])
@pytest.mark.parametrize(
    "change",
    [
        ["num = _Num / __divisor", "num = _Num / (_Num == 6 ? 0 : __divisor)"],
        ["_Den != 0,", "_Num != 6,"],
    ],
    ids=["member", "class"],
)
def test_no_value_is_taken_from_a_rejected_program(change, cxx):
    options = alone(plant({"change": [change]}), cxx=need(cxx))
    done = run(*options, "--filter=lowest_terms/positive_over", status=1)
    answers = {case["answer"] for case in done.cases}
    assert answers == {"ratio<6, 10> does not compile", "ratio<6, -10> does not compile"}


def test_a_name_that_clashes_with_a_macro_is_shown_and_not_the_cascade():
    done = run(
        *alone(plant("a-parameter-has-an-ordinary-name")), "--filter=parameter_names", status=1
    )
    assert "Happened  The header uses R;" in done.stdout


def test_a_header_that_takes_a_name_of_the_suites_is_not_said_to_be_broken():
    library = plant({"change": [["namespace std {", "constexpr int M = 0;\nnamespace std {"]]})
    done = run(*alone(library), "--filter=^ratio.general/p1/|^ratio.syn/own_names", status=1)
    assert "NO: 1 defect," in done.stdout and "The header uses names" in done.stdout
    for command in {case["command"] for case in done.cases if case["outcome"] == "fail"}:
        sh("sh", "-c", command, status=1)


def test_what_is_said_to_compile_is_the_case_and_not_its_value():
    lazy = "template <class _R1, class _R2> struct ratio_greater { static constexpr bool value = __ratio_greater<_R1, _R2>::value; };"
    library = plant({"wrap": ["ratio_greater", lazy]})
    done = run(*alone(library), "--filter=p2/lookalike/greater_first$", status=1)
    [case] = done.cases
    assert re.fullmatch(r"ratio_greater<.*> compiles; it must be ill-formed", case["answer"])


@pytest.mark.parametrize(
    "fault", ["exit 139", "echo 'ratio_answer<99999, 1>, void, ratio_end'; exit 1"]
)
def test_a_fault_while_a_failure_is_explained_leaves_the_verdict(fault):
    cxx = wrapper(f'grep -q "ratio_asked\\|ratio_own_text" "$source" && {{ {fault}; }}; real "$@"')
    library = plant("a-sum-stays-unreduced")
    done = run(*alone(library, cxx=cxx), "--filter=p1/add/(same_denominator|both_zero)$", status=1)
    assert list(done.outcomes.values()) == ["pass", "fail"] and "NO: 1 defect" in done.stdout
    assert not any("answer" in case for case in done.cases)


@pytest.mark.quick
def test_a_comparison_is_traced_to_the_ratio_less_that_defines_it():
    """That ratio_less is wrong one way round only, and none of its own cases is selected."""
    cases = (
        "--filter=orderings_partners/(greater|less_equal|greater_equal)_(neg)?1over1_(neg)?1over1$"
    )
    done = run(*model(plant("a-negative-is-not-less-than-a-positive")), cases, status=1)
    causes = [case["cause_subject"] for case in done.cases if case["outcome"] == "fail"]
    assert causes == ["ratio_less"] * 3
