"""A fork adopts the gate, and lives with it. Each step is as docs/gating-a-fork.md has it."""

import difflib
import shutil
from pathlib import Path

import pytest
from helpers import DEFECTS, ROOT, alone, need, plant, run, tool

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
    assert said.count("Added") == 2 and "Pinned" in said and len(diff) < 20
    assert "library" not in LIST.read_text() and "std =" not in LIST.read_text()
    green = gate(UNCHECKED + DECA, status=0)
    assert green.count("Known defect") == 2 and "Conforms  NO: 2 defects, in " in green
    assert bless() == ("list.toml:\n  no change\n", [])

    # Fix one defect, and bring in a wrong value with it.
    red = gate(UNCHECKED + UNREDUCED, status=1)
    assert "1 new defect" in red and "1 listed defect fixed" in red and "bless --only-fixes" in red
    said, diff = bless("--only-fixes")
    assert "Dropped    deca gives" in said and "NOT added  ratio_add" in said
    assert [line[0] for line in diff] == ["-"] * 3
    assert "NEW VIOLATION: [ratio.arithmetic]/1 ratio_add" in gate(UNCHECKED + UNREDUCED, status=1)
    gate(UNCHECKED, status=0)

    # Bring in a refusal, and decide to live with it.
    shutil.copytree("out", "before")
    red = gate(UNCHECKED + REFUSES, status=1)
    assert "NEW REFUSAL" in red and "accept it with bless" in red and "NO: 1 defect" in red
    assert "new refusals" in tool("compare", "before", "out").stdout
    tool("compare", "before", "out", "--strict", status=1)
    assert bless("--only-fixes")[1] == []
    said, diff = bless()
    assert "Raised" in said and [line[0] for line in diff] == ["-", "+"]
    gate(UNCHECKED + REFUSES, status=0)

    # Change the compiler, and mend the refusal.
    gate(UNCHECKED + REFUSES, status=0, cxx="clang++-22")
    gate(UNCHECKED, status=0, cxx="clang++-22")
    assert "Lowered" in bless("--only-fixes")[0]


@pytest.fixture
def list_of_the_last_release():
    shutil.copy(ROOT / "tests/fixtures/format-2/blessed-list.toml", LIST)


@pytest.mark.usefixtures("list_of_the_last_release")
def test_upgrading_the_suite():
    """The list was blessed for this very library."""
    assert "newer than the list" in gate(UNCHECKED, "--filter=p2/partners/subtract", status=0)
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
    assert "Widened" in said and "Added" not in said
    assert 'suite = "1.2.0"' in LIST.read_text() and len(LIST.read_text().splitlines()) < 40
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
