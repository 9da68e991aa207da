"""An ordinary mistake gets a report that names it, under a rule that the library really breaks."""

import re
from pathlib import Path

import pytest
from helpers import (
    MISTAKES,
    MODELS,
    alone,
    changed,
    model,
    need,
    plant,
    run,
    sh,
    tool,
    wrapper,
    write,
)

pytestmark = pytest.mark.slow

# Without --exhaustive, the files that only repeat others or take long are left out.
SOME = (
    "--filter=^suite/(?!.*(_others|link|partners|ndebug|shapes|special|wrapped|program_|p2/[dirv]))"
)


@pytest.mark.parametrize("name", MISTAKES)
def test_the_report_is_right(name, sample):
    mistake = MISTAKES[name]
    library = plant(mistake)
    for header, changes in mistake.get("base", {}).items():
        write(library / header, changed((MODELS / "base" / header).read_text(), changes))
    report = run(
        *alone(library, cxx=need("g++-12"), std=mistake.get("std", "c++17")),
        *(sample and [*sample, f"{SOME}|{mistake.get('also', '^$')}"]),
        status=1,
    ).stdout
    report = report.partition("\nGate ")[0]  # That line repeats the filter.
    cited = re.findall(r"NEW VIOLATION: \[(\S+)\](/\d)?", report)
    conforms = re.search(r"NO: (\d+) defects?, in ([^;\n]+)", report)
    assert 1 <= len(cited) == int(conforms[1]) <= mistake["defects"]
    assert set(map("".join, cited)) == set(conforms[2].split(", "))
    assert all("".join(each).startswith(tuple(mistake["under"])) for each in cited)
    headlines = re.findall(r"NEW VIOLATION: \S+ (.*)", report)
    for pattern in mistake.get("headlines", []):
        assert any(re.search(pattern, headline) for headline in headlines), report
    assert all(words in report for words in mistake.get("says", []))
    assert not any(words in report for words in mistake.get("never", []))


@pytest.mark.quick
def test_a_foundation_is_named_even_if_no_case_of_its_own_is_selected():
    library = plant(MISTAKES["less-is-declared-and-never-defined"])
    done = run(*alone(library), "--filter=p2/lookalike/greater_first$", status=1)
    assert "[ratio.comparison]/1 ratio_less is declared, but never defined" in done.stdout


def test_only_a_compiler_that_lets_the_overflow_through_is_said_to():
    def report(defect, cxx, status):
        return run(
            *alone(plant(defect), cxx=need(cxx)), "--filter=p1/overflow/less_", status=status
        ).stdout

    trusting = MISTAKES["less-trusts-the-compiler-to-reject-overflow"]
    assert "lets the overflow through" in report(trusting, "g++-12", 1)
    report(trusting, "clang++-22", 0)
    assert "lets the overflow" not in report("less-wraps-its-cross-products", "clang++-22", 1)


def test_a_slip_in_another_ordering_does_not_hide_the_compilers_part():
    trusting = MISTAKES["less-trusts-the-compiler-to-reject-overflow"]["change"]
    slip = ["<!ratio_less<_R1, _R2>::value>", "<ratio_less<_R2, _R1>::value>"]
    library = plant({"change": [*trusting, slip]})
    done = run(*alone(library, cxx=need("g++-12")), "--quick", "--filter=^ratio.comp", status=1)
    assert done.stdout.count("lets the overflow through") == 1 and "2 defects" in done.stdout


def test_every_format_shows_each_template_that_is_wrong_in_its_own_way():
    library = plant(MISTAKES["two-independent-slips-in-the-orderings"])
    run(*alone(library), "--filter=p1/less/|comparison/less_equal/", status=1)
    for name in ("text", "markdown", "html"):
        report = tool("report", "out", f"--format={name}", status=1).stdout
        report = report.replace("&lt;", "<").replace("\\", "").partition("<script")[0]
        assert "ratio_less<" in report and "ratio_less_equal<" in report


def test_a_library_whose_other_headers_do_not_compile_is_told_the_way_out():
    library = plant({})
    write(library / "cstdint", "#include <avr/io.h>\n")
    assert "in a folder of its own" in run(*model(library), status=2).stderr


def test_a_header_that_does_not_compile_is_found_out_a_few_times_and_not_in_every_file():
    options = alone(
        plant(MISTAKES["a-bracket-is-missing"]), cxx=wrapper('echo >> starts; real "$@"')
    )
    done = run(*options, "--quick", "-j1", status=1)
    files = {
        case.rpartition("/")[0] for case, outcome in done.outcomes.items() if outcome == "fail"
    }
    assert len(Path("starts").read_text()) < len(files)
    some = ["--quick", "--filter=p1/(add|divide_by_zero)/|members/kilo|local_names"]
    assert run(*options, *some, "--isolate", status=1).outcomes.items() <= done.outcomes.items()


@pytest.mark.quick
def test_a_prefix_with_a_wrong_value_is_not_said_to_give_a_result():
    library = plant({"change": [["using deca = ratio<10, 1>;", "using deca = ratio<1, 10>;"]]})
    done = run(*alone(library), "--filter=syn/si/deca", status=1)
    assert "[ratio.syn] deca is the wrong ratio" in done.stdout


def test_a_header_that_shadows_one_of_the_compilers_is_told_the_way_out():
    library = plant({"change": [["#include <cstdint>", "#include <cstdint>\n#include <math.h>"]]})
    write(library / "cmath", "namespace std {}\n")
    options = ["--cxx", need("g++-12"), f"--include={library}", "--filter=syn/si/kilo"]
    assert "in a folder of its own" in run(*options, status=1).stdout


def test_each_command_shows_the_defect_that_it_stands_under():
    """ratio_multiply is a class, and it also rejects a large operand when it is completed."""
    as_a_class = (
        "template <class _R1, class _R2> struct ratio_multiply : __ratio_multiply<_R1, _R2> {\n"
        '  static_assert(_R1::num != INTMAX_MAX, "too large");\n};'
    )
    library = plant({"wrap": ["ratio_multiply", as_a_class]})
    done = run(*alone(library), "--quick", "--filter=p1/multiply/", status=1)
    blocks = done.stdout.split("NEW VIOLATION")[1:]
    assert len(blocks) == 2
    for block in blocks:
        said = sh("sh", "-c", re.search(r"Reproduce (.*)", block)[1], status=1).output
        assert ("too large" in said) == ("does not compile" in block), block


def with_parameters_of(integer, member_type):
    write(
        "library/ratio",
        f"""
        #pragma once
        #include <cstdint>
        namespace std {{
        template <{integer} _Num, {integer} _Den = 1> struct ratio {{
          static constexpr intmax_t num = _Num, den = _Den;
          using type = {member_type};
        }};
        }}
        """,
    )
    return alone(Path("library").absolute(), cxx=need("g++-12"))


def test_a_value_that_the_compiler_makes_up_after_an_error_is_not_reported():
    cases = "--filter=p1/range/max$|shapes_not_final/zero_over_negative"
    report = run(*with_parameters_of("unsigned", "ratio"), cases, status=1).stdout
    assert "ratio<M> does not compile" in report and "4294967295" not in report
    assert "cannot be derived from" not in report


@pytest.mark.parametrize("integer", ["int", "unsigned", "long long"])
def test_a_ratio_is_known_for_one_whatever_the_type_of_its_parameters(integer):
    options = with_parameters_of(integer, "ratio<_Den, _Num>")
    report = run(*options, "--filter=^ratio.ratio/type/", status=1).stdout
    assert "ratio<1, 2>::type is ratio<2, 1>; it must be ratio<1, 2>" in report
