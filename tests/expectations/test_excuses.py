"""A list excuses only what it saw. The results are made up, so no compiler runs."""

from dataclasses import replace

import pytest
from made_up import EMPTY, GCC, blessed, gated, missing, partial, read, result, whole, wrong
from ratio_conformance.basics.errors import NoVerdict
from ratio_conformance.expectations import gate
from ratio_conformance.reports import summary
from ratio_conformance.results.case_result import Change, Outcome
from ratio_conformance.results.record import NotRun, Results, Run

CLANG = replace(GCC, name="clang-19", compiler="clang")
PETA = "ratio.syn/si/peta"


def failure(case, head="format = 4\n"):
    return f'{head}[[failure]]\nreason = "Ours."\ncases = "{case}"\n'


def test_a_wrong_value_is_worse_than_a_rejection_and_gets_a_true_reason():
    text = blessed(EMPTY, partial(missing("peta"), missing("exa")))
    assert gated(text, missing("peta")).expected and gated(text, result(PETA)).expected
    now = partial(wrong("peta"), missing("exa"))
    assert gated(text, wrong("peta")).change is Change.WRONG_VALUE
    assert not gated(blessed(text, now, only_fixes=True), wrong("peta")).expected
    text = blessed(text, now)
    assert "peta is ratio<7, 1>" in gated(text, wrong("peta")).entry_reason
    assert "peta" not in gated(text, missing("exa")).entry_reason


def test_a_wrong_value_that_has_become_a_rejection_cannot_come_back():
    text = blessed(EMPTY, partial(wrong("peta")))
    assert gated(text, missing("peta")).expected
    text = blessed(text, partial(missing("peta")))
    assert "not declared" in gated(text, missing("peta")).entry_reason
    assert not gated(text, wrong("peta")).expected


def test_compilers_may_differ_in_the_manner_of_a_failure():
    text = blessed(EMPTY, partial(wrong("peta")), partial(missing("peta"), toolchain=CLANG))
    assert gated(text, wrong("peta")).expected and not gated(text, wrong("peta"), CLANG).expected


def test_no_manner_is_recorded_or_excused_without_an_explanation():
    unexplained = result(PETA, "fail", "control-rejected", unexplained="the compiler crashed")
    text = blessed(EMPTY, partial(unexplained))
    assert "rejected" not in text and gated(text, unexplained).expected
    text = blessed(text, partial(missing("peta")))
    found = gated(text, unexplained)
    assert found.outcome is Outcome.ERROR and "the compiler crashed" in found.reason
    assert blessed(text, partial(unexplained)) == text


OLDER, NEWER = (
    "ratio.general/p2/lookalike/subtract_second",
    "ratio.general/p2/partners/subtract_second_const_one",
)
OLD_LIST = failure(OLDER, "format = 2\n")


def lax(case, name="ratio_subtract"):
    return result(case, "fail", "accepted", "takes-non-ratio", cause_subject=name, facility=name)


@pytest.mark.parametrize(
    ("newer", "sample", "outcome", "expected"),
    [
        (lax(NEWER), [lax(OLDER)], "fail", True),
        (lax(NEWER), [lax(OLDER), result(OLDER, "error", reason="Crash.")], "fail", True),
        (lax(NEWER, "ratio_less"), [lax(OLDER)], "fail", False),
        (result(NEWER, unexplained="Crash."), [result(OLDER)], "error", False),
        (lax(NEWER), [result(OLDER, "error", reason="Crash.")], "error", False),
        (result(NEWER), [result(OLDER, unexplained="Crash.")], "error", False),
    ],
)
def test_a_newer_failure_is_excused_only_by_explanations(newer, sample, outcome, expected):
    found = gated(OLD_LIST, newer, sample=sample)
    assert (found.outcome, found.expected) == (outcome, expected)
    assert ("Crash." in found.reason) == (outcome == "error")


@pytest.mark.parametrize(("name", "expected"), [("ratio_subtract", True), ("ratio_less", False)])
def test_a_requirement_alone_does_not_make_two_failures_one_defect(name, expected):
    sample = [result(OLDER, facility="ratio_subtract", requirement="r", statement="s")]
    newer = result(NEWER, facility=name, requirement="r", statement="s")
    assert gated(OLD_LIST, newer, sample=sample).expected == expected


TWIN, REPEAT = (
    "ratio.arithmetic/p2/disputed/add_one_product",
    "using.headers/ndebug_overflow/disputed_add_one_product",
)
BESIDE_TWIN = result(REPEAT, "unsupported", "as-in-plain-build", twin=TWIN)
WITHOUT_TWIN = result(REPEAT, twin=TWIN, fails_in_plain_build=True)


def test_a_repeat_is_excused_by_its_twin_and_is_not_listed_beside_it():
    assert not gated(EMPTY, WITHOUT_TWIN).expected and not gated(EMPTY, BESIDE_TWIN).expected
    alone = blessed(EMPTY, partial(WITHOUT_TWIN))
    assert gated(alone, WITHOUT_TWIN).expected
    for before in (EMPTY, alone):
        text = blessed(before, partial(result(TWIN), BESIDE_TWIN))
        assert [entry.items for entry in read(text).entries] == [{TWIN}]
        assert gated(text, WITHOUT_TWIN).expected and gated(text, BESIDE_TWIN).expected
        assert blessed(text, partial(WITHOUT_TWIN)) == blessed(text, partial(BESIDE_TWIN)) == text


def test_a_repeat_that_is_refused_when_its_twin_is_fixed_is_no_new_refusal():
    text = blessed(EMPTY, partial(result(TWIN), BESIDE_TWIN))
    refused = result(REPEAT, "refused", twin=TWIN)
    assert gated(text, refused).expected
    text = blessed(text, partial(result(TWIN, "refused"), refused), only_fixes=True)
    assert gated(text, refused).expected and not gated(text, WITHOUT_TWIN).expected


UNTESTED = '[[untested]]\ncases = "{}"\n'
COMPLETE = "format = 4\ncomplete = true\n"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("format = 3\n", False),
        (failure(PETA, "format = 3\n"), True),
        (failure(PETA, COMPLETE), False),
        (failure(TWIN, COMPLETE), True),
        (failure(PETA, COMPLETE) + UNTESTED.format(REPEAT), True),
        (failure(PETA, EMPTY) + UNTESTED.format(REPEAT), False),
        (failure(PETA, "format = 5\n"), False),
    ],
)
def test_an_old_list_excuses_a_repeat_that_used_to_be_unsupported(text, expected):
    assert gated(text, WITHOUT_TWIN).expected == expected


@pytest.mark.parametrize(
    ("head", "listed", "expected"),
    [
        (COMPLETE, "chrono", True),
        (COMPLETE, "any", False),
        (COMPLETE, "*", False),
        (EMPTY, "chrono", False),
    ],
)
def test_an_old_list_excuses_a_header_that_it_knew_to_be_broken(head, listed, expected):
    text = head + UNTESTED.format(f"using.headers/before_others/{listed}")
    broken = result("using.headers/before_others/chrono", "fail", "breaks-header")
    assert gated(text, broken).expected == expected


@pytest.mark.parametrize(
    ("made_for", "origin", "is_first", "is_refused"),
    [
        ("laid-over", "laid-over", False, False),
        ("laid-over", "toolchain", False, True),
        ("laid-over", "own-library", False, True),
        ("laid-over", "own-library", True, False),
        ("own-library", "toolchain", False, True),
        ("own-library", "", False, False),
        ("toolchain", "laid-over", True, False),
    ],
)
def test_a_list_for_ones_own_header_takes_no_other(made_for, origin, is_first, is_refused):
    text = blessed(EMPTY, partial(toolchain=replace(GCC, origin=made_for)))
    found = replace(GCC, origin=origin, is_in_first_folder=is_first, header="found/ratio")
    if is_refused:
        with pytest.raises(NoVerdict, match=r"found/ratio.*--include"):
            gate.check_header([read(text)], found)
        with pytest.raises(NoVerdict, match="found/ratio"):
            blessed(text, partial(toolchain=found))
    else:
        gate.check_header([read(text)], found)
        assert gated(
            blessed(text, partial(missing("peta"), toolchain=found)), missing("peta")
        ).expected


def test_a_header_of_another_library_is_refused_unless_that_has_a_list():
    ours = read(f'{EMPTY}library = "libc++"\nheader = "own-library"\n')
    found = replace(GCC, library="libstdc++", origin="toolchain")
    with pytest.raises(NoVerdict, match="toolchain's own"):
        gate.check_header([ours, read("format = 5")], found)
    gate.check_header([ours, read('format = 5\nlibrary = "libstdc++"')], found)


def test_a_list_that_is_also_for_the_toolchains_header_names_none():
    runs = (partial(toolchain=replace(GCC, origin=each)) for each in ("laid-over", "toolchain"))
    assert not read(blessed(EMPTY, *runs)).header


def test_a_defect_on_one_target_outlasts_an_upgrade_of_the_compiler():
    small = replace(GCC, name="gcc-12 i386-linux", target="i386-linux")
    text = blessed(EMPTY, partial(wrong("peta"), toolchain=small), partial(result(PETA, "pass")))
    assert 'targets = ["i386-linux"]' in text and "toolchains" not in text
    assert gated(text, wrong("peta"), replace(small, name="gcc-14 i386-linux")).expected
    assert not gated(text, wrong("peta")).expected


def test_a_list_vouches_for_no_case_of_a_later_mode_until_that_is_blessed():
    case = "compliance/overflow/disputed_add_one_product"
    refused, later = result(case, "refused"), replace(GCC, std="c++23")
    assert gated(EMPTY, refused, later).expected
    exact = partial(result(case, "pass"), toolchain=later)
    assert blessed(EMPTY, exact, only_fixes=True) == EMPTY
    text = blessed(EMPTY, exact)
    assert not gated(text, refused, later).expected
    assert gated(
        text, result("compliance/overflow/disputed_subtract_one_product", "refused"), later
    ).expected


def test_an_old_list_that_is_brought_up_to_date_loses_later_than():
    text = blessed(f'{COMPLETE}[[untested]]\nlater_than = "c++17"\n', whole(toolchain=GCC))
    assert (read(text).modes, read(text).entries) == (("c++17",), [])


def gate_line(text, *cases, modes=()):
    not_run = [NotRun("", "", toolchain=GCC.name, std=m, is_lost=lost) for m, lost in modes]
    run = Run("run", [gated(text, case) for case in cases], GCC)
    return summary.gate(
        Results([run], not_run=gate.with_listed_modes([read(text)], not_run, [GCC]))
    )


def test_the_gate_line_names_what_the_toolchain_kept_from_being_judged():
    cases = [
        result("ratio.ratio/members/sum_den", "unsupported", "unable", untested="linking"),
        result(
            "using.headers/before_others/any", "unsupported", "toolchain-header", untested="<any>"
        ),
        result("using.headers/program_layout/layout", "unsupported", "not-required"),
    ]
    modes = [("c++17", False), ("c++26", False), ("c++11", True)]
    passed = "passed: nothing unexpected"
    assert gate_line(EMPTY, *cases, modes=modes) == f"{passed} (not judged: linking, c++17, <any>)"
    assert gate_line("format = 5", *cases, modes=modes) == f"{passed} (not judged: linking)"
    lost = gate_line(EMPTY, result(PETA, "pass"), modes=[("c++17", True)])
    assert lost == "FAILED: the library no longer compiles in c++17"
