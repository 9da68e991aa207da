"""A fork adopts the gate, and lives with it. Each step is as docs/gating-a-fork.md has it."""

import difflib
import os
import re
import shutil
import sys
from pathlib import Path

import pytest
from helpers import DEFECTS, MODELS, ROOT, alone, need, plant, run, sh, tool, write

pytestmark = pytest.mark.slow

LIST = Path("list.toml")
CASES = "--filter=p2/(lookalike|partners)/subtract|p1/add/|p2/intermediate_too_large|syn/si/|program_macros"
UNCHECKED = DEFECTS["subtract-does-not-check-its-second-operand"]["change"]
UNREDUCED = DEFECTS["a-sum-stays-unreduced"]["change"]
DECA = DEFECTS["deca-is-unreduced"]["change"]
NDEBUG = DEFECTS["it-undefines-ndebug"]["change"]
REFUSES = [
    [
        "static constexpr __wide __total =",
        'static_assert(__fits(__plus(__first, __second)), ""); static constexpr __wide __total =',
    ]
]
REFUSES_OTHERS = [
    [
        "static constexpr __wide __u = __times(",
        'static_assert(_R1::den < INTMAX_MAX, ""); static constexpr __wide __u = __times(',
    ]
]


def gate(changes, *options, status, cxx="g++-12"):
    library = alone(plant({"change": changes}), cxx=need(cxx))
    return run(*library, *(options or [CASES]), f"--expected-failures={LIST}", status=status).stdout


def bless(*options):
    """What it prints, and the lines that a reviewer sees."""
    before = LIST.read_text().splitlines() if LIST.exists() else []
    said = tool("bless", "out", f"--expected-failures={LIST}", *options).stdout
    diff = difflib.ndiff(before, LIST.read_text().splitlines())
    return said, [line for line in diff if line[0] in "+-" and line[2:]]


def test_a_month():
    # Adopt the gate.
    run(*alone(plant({"change": UNCHECKED + DECA})), CASES, "--strict", status=1)
    said, diff = bless()
    assert said.count("Added") == 2 and "Pinned" in said and len(diff) < 60
    assert "library" not in LIST.read_text() and "std =" not in LIST.read_text()
    green = gate(UNCHECKED + DECA, status=0)
    assert green.count("Known defect") == 2 and "Conforms  NO: 2 defects, in " in green
    said, diff = bless()
    assert "no change" in said and "The run was partial" in said and not diff

    # Fix one defect, and bring in a wrong value with it.
    red = gate(UNCHECKED + UNREDUCED, status=1)
    assert "1 new defect" in red and "1 listed defect fixed" in red and "bless --only-fixes" in red
    said, diff = bless("--only-fixes")
    assert "Dropped    deca gives" in said and "NOT added  ratio_add" in said
    assert [line[0] for line in diff] == ["-"] * 4
    assert "NEW VIOLATION: [ratio.arithmetic]/1 ratio_add" in gate(UNCHECKED + UNREDUCED, status=1)
    gate(UNCHECKED, status=0)

    # Bring in a refusal, and decide to live with it.
    shutil.copytree("out", "before")
    red = gate(UNCHECKED + REFUSES, status=1)
    assert red.count("NEW REFUSAL") == 1 and "accept it with bless" in red and "NO: 1 defect" in red
    assert re.search(r"is rejected at ratio:\d+", red) and "error" in red
    assert "new refusals" in tool("compare", "before", "out").stdout
    tool("compare", "before", "out", "--strict", status=1)
    assert bless("--only-fixes")[1] == []
    said, diff = bless()
    assert "Listed     What the library rejects" in said and {line[0] for line in diff} == {"+"}
    gate(UNCHECKED + REFUSES, status=0)

    # Mend those refusals, and bring in fewer others. A filter hides nothing.
    assert "NEW REFUSAL" in gate(UNCHECKED + REFUSES_OTHERS, status=1)
    gate(UNCHECKED + REFUSES_OTHERS, "--filter=intermediate_too_large/multiply_denom", status=1)

    # Change the compiler, and mend the refusal.
    gate(UNCHECKED + REFUSES, status=0, cxx="clang++-22")
    assert "4 cases listed as refused, now exact" in gate(UNCHECKED, status=0, cxx="clang++-22")
    assert "Dropped    What the library rejects" in bless("--only-fixes")[0]
    gate(UNCHECKED + REFUSES, status=1)


def test_a_partial_fix_is_one_known_defect_and_does_not_ask_to_remove_the_entry():
    cases = "--filter=p2/(lookalike|partners)/subtract"
    run(*alone(plant({"change": UNCHECKED})), cases, "--strict", status=1)
    bless()
    no_const = [
        "template <class _Ratio> using __negative = ratio<-_Ratio::num,",
        "template <class _R> struct __plain : _R {}; template <class _R> struct __plain<const _R>;"
        "template <class _Ratio> using __negative = ratio<-__plain<_Ratio>::num,",
    ]
    red = gate([*UNCHECKED, no_const], cases, status=1)
    assert "to narrow that entry" in red and "Remove it" not in red
    assert red.count("Known defect") == 1 and "NO: 1 defect" in red


def test_taking_more_names_is_worse():
    one, more = [["_Value", "R"]], [["_Value", "R"], ["_Num", "N"], ["_Den", "Lower"]]
    cases = "--filter=as_macros|parameter_names/arithmetic"
    run(*alone(plant({"change": one})), cases, "--strict", status=1)
    bless()
    gate(one, cases, status=0, cxx="clang++-22")
    shutil.copytree("out", "before")
    assert "It now fails for N too" in gate(more, "--filter=parameter_names/arithmetic", status=1)
    assert "It now fails for Lower, N too" in gate(more, "--filter=as_macros", status=1)
    assert "for Lower, N" in tool("compare", "before", "out", status=1).stdout
    assert "as_macros:Lower" in bless("--only-fixes")[0]
    bless()
    assert "failing for fewer names" in gate(one, "--filter=as_macros", status=0)


def test_losing_a_header_or_the_module_is_worse_but_a_compiler_without_modules_is_not():
    def attempt(status, cxx="clang++-22", array="namespace std { struct array; }", module=()):
        library = plant({"module": module})
        write(library / "array", array)
        if not array:
            (library / "array").unlink()
        options = [
            *alone(library, cxx=need(cxx), std="c++23"),
            "--filter=_others/a(rray|ny)|import_std/deca",
        ]
        return run(*options, f"--expected-failures={LIST}", status=status).stdout

    write(LIST, "# Nothing yet.\n")
    attempt(0)
    bless()
    shutil.copytree("out", "before")
    attempt(0, cxx="g++-12")
    tool("compare", "before", "out", "--strict")
    for loss in (
        {"array": "#error"},
        {"array": ""},
        {"module": [["using std::exa;", "using std::no;"]]},
    ):
        assert "NO LONGER TESTED" in attempt(1, **loss)
        tool("compare", "before", "out", status=1)
    assert "NOT added  What was not run, or could not be tested" in bless("--only-fixes")[0]
    bless()
    attempt(0, **loss)
    assert "1 case listed as untested, now tested" in attempt(0)


def test_a_missing_name_must_not_come_back_with_a_wrong_value():
    cases, peta = "--filter=syn/si/peta", "using peta = ratio<1000000000000000, 1>;"
    gone, wrong = [[peta, ""]], [[peta, "using peta = ratio<1000000000000, 1>;"]]
    run(*alone(plant({"change": gone})), cases, "--strict", status=1)
    bless()
    gate(gone, cases, status=0, cxx="clang++-22")
    shutil.copytree("out", "before")
    assert "NEW VIOLATION" in gate(wrong, cases, status=1)
    tool("compare", "before", "out", status=1)
    said, diff = bless("--only-fixes")
    assert "NOT added  peta" in said and not diff
    bless()
    assert "not declared" not in gate(wrong, cases, status=0) + LIST.read_text()


def test_losing_a_mode_is_worse_whether_it_is_asked_for_or_is_the_default():
    def attempt(broken_if, *options, status):
        library = plant({})
        write(library / "cstdint", f"#if {broken_if}\n#error\n#endif\n#include_next <cstdint>\n")
        options = [*alone(library, cxx=need("g++-12"), std=""), "--filter=syn/si/deca", *options]
        return run(*options, f"--expected-failures={LIST}", status=status).stdout

    never, oldest, newest = "0", "__cplusplus < 201402", "__cplusplus > 202002"
    write(LIST, "# Nothing yet.\n")
    attempt(never, "--std=all", status=0)
    bless()
    assert "no longer compiles in c++23" in attempt(newest, status=1)
    assert "no longer compiles in c++11" in attempt(oldest, "--std=all", status=1)
    named = alone(Path("library").absolute(), cxx="g++-12", std="c++11")
    said = run(*named, f"--expected-failures={LIST}", out="named", status=None)
    assert said.returncode and "--std all" not in said.output
    lit = [sys.executable, "-c", "from lit.main import main; main()", ROOT, "-Dout=lit"]
    lit += ["-Dcxx=g++-12", "-Dstd=all", "-Dfilter=syn/si/deca", f"-Dexpected_failures={LIST}"]
    lit += [f"-Dinclude={os.pathsep.join(['library', str(MODELS / 'base')])}"]
    assert "c++11" in sh(*lit, "-Dcxxflags=-nostdinc++", status=1).output
    assert bless("--only-fixes")[1] == []
    assert '+ modes = ["c++11"]' in bless()[1]
    attempt(oldest, "--std=all", status=0)
    attempt(never, "--std=11", status=0)
    assert '- modes = ["c++11"]' in bless("--only-fixes")[1]


def test_the_systems_header_does_not_stand_in_for_one_that_was_moved_away():
    library = plant({})
    options = ["--cxx", need("g++-12"), f"--include={library}", "--filter=syn/si/deca"]
    run(*options, "--strict")
    assert "your own header" in bless()[0]
    (library / "ratio").rename(library / "ratio.old")
    write(library / "cstdint", "#include_next <cstdint>\n")
    done = run(*options, f"--expected-failures={LIST}", status=2)
    assert "made for a header of your own" in done.stderr


def test_a_repeat_is_excused_by_its_listed_twin_and_by_nothing_else():
    repeat = "--filter=ndebug_checks/partners_subtract_second_const_one$"
    run(*alone(plant({"change": DECA})), "--filter=syn/si/deca", "--strict", status=1)
    bless()
    gate(DECA + UNCHECKED, repeat, status=1)
    gate(DECA + UNCHECKED, "--filter=partners.subtract_second_const_one$", status=1)
    bless()
    gate(DECA + UNCHECKED, repeat, status=0)
    assert bless()[1] == []


@pytest.fixture
def list_of_the_last_release():
    shutil.copy(ROOT / "tests/fixtures/format-2/blessed-list.toml", LIST)


@pytest.mark.usefixtures("list_of_the_last_release")
def test_upgrading_the_suite():
    """The list was blessed for this very library."""
    green = gate(UNCHECKED, "--filter=p2/partners/subtract", status=0)
    assert "(OLD list, for release 1.1.0: 5 failures excused" in green
    gate(UNCHECKED + REFUSES, status=0)  # It pins no refusal.

    red = gate(UNCHECKED + NDEBUG, status=1)
    assert red.count("NEW VIOLATION") == 1 and "These cases are new in release 1.2.0" in red
    shortcut = (
        "template <class _R> struct ratio_less<_R&&, ratio<1, 3>> : ratio_less<_R, ratio<1, 3>> {};"
    )
    other = [
        ["} // namespace std", f"{shortcut}\n}} // namespace std"],
        ["_R&&, ratio<1, 3>>", "_R&&, _S>"],
        ["<class _R> struct ratio_less", "<class _R, class _S> struct ratio_less"],
    ]
    assert "ratio_less" in gate(UNCHECKED + other, "--filter=p2/rvalue_reference", status=1)

    gate(UNCHECKED, "--filter=", status=0)
    said, _ = bless()
    assert "Widened" in said and "Added" not in said and LIST.read_text().count("[[failure]]") == 1
    assert 'suite = "1.4.0"' in LIST.read_text() and len(LIST.read_text().splitlines()) < 40
    assert "newer than" not in gate(UNCHECKED, status=0)
    gate(UNCHECKED + REFUSES, status=1)


def test_a_newer_written_case_is_excused_by_a_listed_sweep_that_is_not_run():
    changes = DEFECTS["subtracting-zero-returns-the-partner-as-written"]
    options = [*alone(plant(changes)), f"--expected-failures={LIST}"]
    case = "ratio.arithmetic/p1/sweep_partners/subtract_2over4_0over1"
    LIST.write_text(f'format = 2\n[[failure]]\nreason = "r"\ncases = "{case}"\n')
    assert "newer than the list" in run(*options, "--quick", "--filter=p1/special_operands").stdout
    LIST.write_text(LIST.read_text().replace("format = 2", "format = 3"))
    run(*options, "--quick", "--filter=p1/special_operands", status=1)


def test_a_list_blessed_by_release_1_2_0_holds_until_it_is_brought_up_to_date():
    shutil.copy(ROOT / "tests/fixtures/format-3/blessed-list.toml", LIST)
    library = UNCHECKED + REFUSES + DEFECTS["a-parameter-has-an-ordinary-name"]["change"]
    gate(library + REFUSES_OTHERS, "--filter=p2/intermediate_too_large", status=1)
    gate(library, "--filter=", status=0)
    said, _ = bless()
    assert "Updated" in said and "[[refusals]]" not in LIST.read_text()
    assert "as_macros:R" in LIST.read_text() and "Added" not in said
    assert "OLD" not in gate(library, status=0)
