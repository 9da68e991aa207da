"""Nothing but a case's own error passes it, however many share its compilation."""

from pathlib import Path

import pytest
from helpers import DEFECTS, VARIANTS, alone, need, plant, planted, run, sh, wrapper

pytestmark = pytest.mark.slow

CHECK = 'static_assert(sizeof(_Ratio) == 0, "[ratio.general]/2: the operand is not a std::ratio");'
ACCEPT = "using type = ratio<_Ratio::num, _Ratio::den>;"
CASES = "--filter=p2/sweep/(add|less_v)_(lookalike|const)_(first|second)"
# The probes have labelled statements too, but none of those names the library.
COUNTING = 'grep -A1 "^#line 1 .case" "$source" | grep -c "std::ratio" >> counts; real "$@"'


@pytest.fixture(params=["g++-12", "clang++-22", "clang-cl-22"])
def cxx(request):
    return need(request.param)


def outcomes(change, cxx, *options, status):
    library = plant({"change": [[CHECK, change]]})
    standard = alone(library, cxx=cxx)[: -1 if "-cl" in cxx else None]
    done = run(*standard, CASES, *options, status=status)
    assert len(done.cases) == 56
    return set(done.outcomes.values())


@pytest.mark.quick
def test_a_warning_passes_no_case(cxx):
    warns = f"struct [[deprecated]] __old {{}}; __old __member; {ACCEPT}"
    assert outcomes(warns, cxx, "--cxxflags=-Wsystem-headers", status=1) == {"fail"}


def test_an_error_that_needs_a_neighbour_passes_no_case(cxx):
    """Alone, each case defines the friend once and compiles."""
    assert outcomes(f"friend void __once() {{}} {ACCEPT}", cxx, status=1) == {"fail"}


def test_a_failure_that_is_reported_only_once_fails_no_case(cxx):
    shared = 'template <class, bool _B> struct __once { static_assert(_B, ""); };'
    changes = [
        [
            "template <class _Ratio> struct __operand {",
            shared + "template <class _Ratio> struct __operand {",
        ],
        [CHECK, f"__once<void, sizeof(_Ratio) == 0> __member; {ACCEPT}"],
    ]
    options = alone(plant({"change": changes}), cxx=cxx)[: -1 if "-cl" in cxx else None]
    assert set(run(*options, CASES).outcomes.values()) == {"pass"}


@pytest.fixture(scope="module")
def half_checked(tmp_path_factory):
    """A library that rejects some wrong operands, and its outcomes with each case alone."""
    need("g++")
    half = (
        f'static_assert(_Ratio::num % 2, ""); struct [[deprecated]] __old {{}}; __old __m; {ACCEPT}'
    )
    library = plant({"change": [[CHECK, half]]}, tmp_path_factory.mktemp("library"))
    done = run(*alone(library), CASES, "--isolate", out=tmp_path_factory.mktemp("out"), status=1)
    assert set(done.outcomes.values()) == {"pass", "fail"}
    return library, done.outcomes


@pytest.mark.parametrize(
    "body",
    [
        'real "$@" -fmax-errors=7',
        'real "$@" -Wfatal-errors',
        'real "$@" 2>$$; s=$?; sort -r $$; exit $s',
        'for word; do shift; [ "$word" = -w ] || set -- "$@" "$word"; done; real "$@" -Wsystem-headers',
        # A note on one case's error names every other case.
        'real "$@" 2>$$; s=$?; all=$(grep -o "case_[0-9a-f]*.cpp" "$source" | tr "\\n" " ");'
        ' sed "s/required from here/see $all/" $$; exit $s',
    ],
    ids=["error limit", "fatal errors", "out of order", "never quiet", "notes"],
)
def test_a_compiler_that_reports_oddly_changes_no_outcome(body, half_checked):
    library, expected = half_checked
    assert run(*alone(library, cxx=wrapper(body)), CASES, status=1).outcomes == expected


def test_rejections_share_a_compilation_unless_isolated():
    def counts(*options):
        Path("counts").unlink(missing_ok=True)
        run(*alone("exact", cxx=wrapper(COUNTING)), "-j1", CASES, *options)
        return list(map(int, Path("counts").read_text().split()))

    together, isolated = counts(), counts("--isolate")
    assert len(together) < 30 and max(together) >= 28
    assert isolated.count(1) > 56 and max(isolated) == 1


@pytest.mark.parametrize("compiler", ["g++-12", "clang++-22"])
@pytest.mark.parametrize(
    "entry",
    [DEFECTS["less-narrows-under-a-pragma"], VARIANTS["narrows-on-purpose-under-a-pragma"]],
    ids=["wrong", "right"],
)
def test_a_headers_pragmas_count_as_they_do_in_a_case_compiled_alone(entry, compiler):
    options = [
        *planted(entry | {"cxx": compiler}),
        "--filter=overflow/less_[fo]|terms/.*_negative$",
    ]
    status = int("paragraph" in entry)
    shared, isolated = (run(*options, *how, status=status).outcomes for how in ([], ["--isolate"]))
    assert shared == isolated and "refused" not in shared.values()


def test_two_statements_that_cannot_share_a_program_are_one_violation_shown_as_that_pair():
    options = [*alone(plant("a-friend-is-defined-for-each-spelling")), "--filter=shapes_type"]
    shared, isolated = (run(*options, *how, status=1) for how in ([], ["--isolate"]))
    assert shared.outcomes == isolated.outcomes
    for case in shared.cases:
        if case["outcome"] == "fail":
            sh("sh", "-c", case["command"], status=1)
    done = run(*options[:-1], "--filter=p2/lowest_terms", status=1)
    [failure] = [case for case in done.cases if case["outcome"] != "pass"]
    assert failure["answer"] == "ratio<3, 5> and ratio<6, 10> compile alone, but not in one program"
    sh("sh", "-c", failure["command"], status=1)
