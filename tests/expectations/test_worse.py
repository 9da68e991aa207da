"""The gate and compare mean the same by "worse". The results here are made up, so no compiler runs."""

import random
from dataclasses import replace
from pathlib import Path

import made_up
import pytest
from helpers import quick
from ratio_conformance.basics.editions import EDITIONS
from ratio_conformance.cases.model import BuildKind, Kind, Method
from ratio_conformance.cases.suite import load_suite
from ratio_conformance.expectations import gate
from ratio_conformance.expectations.bless import bless
from ratio_conformance.expectations.entries import Expectations
from ratio_conformance.results.case_result import CaseResult, Outcome
from ratio_conformance.results.causes import ReasonKind
from ratio_conformance.results.comparison import compare
from ratio_conformance.results.record import Description, NotRun, Results, Run

GCC = Description(name="gcc-12", compiler="gcc", library="unidentified", std="c++20")
CLANG = Description(name="clang-22", compiler="clang", library="unidentified", std="c++20")
TOOLCHAINS = {"gcc": GCC, "clang": CLANG}
# A state is an outcome, the kind of its reason, and the names that fail.
EXACT, REFUSED, FAILS = (("pass", "", ""), ("refused", "", ""), ("fail", "", ""))
REJECTED, WRONG_VALUE = ("fail", "undeclared", ""), ("fail", "other-result", "")
UNABLE, TOO_EARLY = ("unsupported", "unable", ""), ("unsupported", "too-early", "")
LOSSES = ("lacks-header", "broken-header", "library-unable", "as-in-plain-build")


def states_of(file):
    states = [EXACT, FAILS, REJECTED, WRONG_VALUE]
    states += [REFUSED] * 2 * (file.kind is Kind.REFUSABLE)
    states += [("unsupported", why, "") for why in LOSSES] * file.may_go_untested
    states += [UNABLE] * (file.build is not BuildKind.PLAIN or Method.LINKER in file.methods)
    if file.methods & {Method.OWN_NAMES, Method.MANY_NAMES}:
        states += [("fail", "", names) for names in ("A", "B", "A B", "A B C")]
    return states


def changed(states, dice, times):
    """Some cases take another state: one case, or a run of them, in a file of each sort."""
    states, files = dict(states), load_suite().files
    sorts = {}
    for file in files:
        sorts.setdefault(tuple(states_of(file)), []).append(file)
    for _ in range(times):
        file = dice.choice(dice.choice(list(sorts.values())))
        start, state = dice.randrange(len(file.cases)), dice.choice(states_of(file))
        for case in file.cases[start : start + dice.choice([1, 1, 5, 40])]:
            states[case.id] = TOO_EARLY if case.since > GCC.edition else state
    return states


def is_worse(old, new):
    """The manual's rule, written out a second time."""
    if (old, new) == (REJECTED, WRONG_VALUE):
        return True
    if new[0] == "fail":
        return old[0] != "fail" or bool(old[2] and set(new[2].split()) - set(old[2].split()))
    if new[0] == "refused":
        return old[0] == "pass"
    return new[1] in LOSSES and old[0] != "unsupported"


def is_fixed(old, new):
    return old[0] == "fail" and new[0] in ("pass", "refused")


def result(case, state):
    outcome, why, names = state
    return CaseResult(
        case, "p", Outcome(outcome), outcome != "fail", reason_kind=ReasonKind(why), names=names
    )


def results(states, toolchain=GCC):
    return Results([Run("run", [result(*each) for each in states.items()], toolchain)])


def gated(blessing, states, toolchain=GCC):
    expectations = Expectations.of([blessing.new], toolchain)
    marked = {}
    for file in load_suite().files:
        if (batch := file.only(lambda case: case.id in states)).cases:
            found = [result(case.id, states[case.id]) for case in batch.cases]
            marked |= {each.id: each for each in gate.apply(expectations, batch, found, list)}
    return marked


def red(blessing, states):
    return {case for case, found in gated(blessing, states).items() if not found.expected}


def right_library():
    return {
        c.id: TOO_EARLY if c.since > GCC.edition else EXACT for c in load_suite().cases.values()
    }


@pytest.mark.slow
@pytest.mark.parametrize("seed", [quick(0), *range(1, 6)])
def test_the_gate_is_red_exactly_where_compare_finds_a_case_worse_or_fixed(seed):
    dice, suite = random.Random(seed), load_suite()
    old = changed(right_library(), dice, 40)
    blessing = bless(Path("list"), "", results(old), suite)
    assert not bless(Path("list"), blessing.text, results(old), suite).is_changed
    assert not any(
        each.change or not each.expected for each in gated(blessing, old, CLANG).values()
    )

    new = changed(old, dice, 150)
    new |= {case: WRONG_VALUE for case in old if old[case] == REJECTED and dice.random() < 0.5}
    worse = {case for case in new if is_worse(old[case], new[case])}
    fixed = {case for case in new if is_fixed(old[case], new[case])}
    assert worse and red(blessing, new) == worse | fixed

    [pair] = compare(results(old), results(new)).pairs
    found = (pair.changes[k] + pair.repeats[k] for k in ("regressions", "lost_precision"))
    assert {change.id for changes in found for change in changes} == worse
    better = {c.id for kind in ("gained_precision", "fewer_names") for c in pair.changes[kind]}
    assert better <= {case for case, found in gated(blessing, new).items() if found.change}

    # A filter, --quick and a shard each select some of the cases.
    selected = {case: state for case, state in new.items() if dice.random() < 0.3}
    assert red(blessing, selected) == (worse | fixed) & selected.keys()

    assert (
        red(bless(Path("list"), blessing.text, results(new), suite, only_fixes=True), new) == worse
    )
    revised = bless(Path("list"), blessing.text, results(new), suite)
    assert not red(revised, new)
    # The revised list keeps what it knew of a case that is no longer judged.
    judged = {case: state for case, state in old.items() if new[case][0] != "unsupported"}
    assert red(revised, judged) >= {case for case in judged if is_worse(new[case], old[case])}


@pytest.mark.parametrize("seed", range(3))
def test_a_repeat_is_red_exactly_where_its_twin_is_new_whichever_of_them_are_selected(seed):
    dice, suite = random.Random(seed), load_suite()
    repeats = [
        case for case in suite.cases if case.startswith("using.headers/ndebug_checks/partners_")
    ]
    twins = {
        case: case.replace("using.headers/ndebug_checks/partners_", "ratio.general/p2/partners/")
        for case in repeats
    }
    twins = {repeat: twin for repeat, twin in twins.items() if twin in suite.cases}

    def observed(failing, share):
        """Yields results for a share of the cases, as a run that selects only those has them."""
        for repeat, twin in twins.items():
            has_twin, has_repeat = dice.random() < share, dice.random() < share
            if has_twin:
                yield result(twin, FAILS if twin in failing else EXACT)
            if has_repeat and twin not in failing:
                yield result(repeat, EXACT)
            elif has_repeat and has_twin:
                yield result(repeat, ("unsupported", "as-in-plain-build", ""))._replace(twin=twin)
            elif has_repeat:
                yield result(repeat, FAILS)._replace(twin=twin, fails_in_plain_build=True)

    old = {twin for twin in twins.values() if dice.random() < 0.4}
    worse = {twin for twin in twins.values() if dice.random() < 0.3} - old
    text = made_up.blessed(made_up.EMPTY, made_up.partial(*observed(old, 1)))
    assert "ndebug" not in text
    expectations = Expectations.of([made_up.read(text)], GCC)
    for found in observed(old | worse, 0.5):
        marked = gate.mark(expectations, found, suite.file_of(found.id), suite.cases[found.id])
        assert marked.expected == (twins.get(found.id, found.id) not in worse)
    assert worse


def in_modes(states):
    """Results in which the library "compiles" or "is lost" in each mode, or the compiler "lacks" it."""
    runs, not_run = [], []
    for (toolchain, mode), state in states.items():
        name = TOOLCHAINS[toolchain].name
        if state == "compiles":
            passing = [result("ratio.syn/si/deca", EXACT)]
            runs.append(Run(f"{name} {mode}", passing, replace(TOOLCHAINS[toolchain], std=mode)))
        else:
            lost = state == "is lost"
            not_run.append(NotRun(f"{name} {mode}", "", toolchain=name, std=mode, is_lost=lost))
    return Results(runs, not_run=not_run, release="")


def red_modes(blessing, found):
    marked = gate.with_listed_modes(
        [blessing.new], found.not_run, [r.toolchain for r in found.runs]
    )
    return {item.name for item in marked if not item.expected}


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
def test_the_gate_is_red_exactly_where_a_mode_that_compiled_is_lost(seed):
    dice, suite = random.Random(seed), load_suite()
    places = [(toolchain, mode) for toolchain in TOOLCHAINS for mode in EDITIONS]
    always = {(toolchain, "c++17"): "compiles" for toolchain in TOOLCHAINS}
    old = {place: dice.choice(["compiles", "compiles", "is lost"]) for place in places} | always
    new = {place: dice.choice(["compiles", "is lost", "lacks"]) for place in places} | always
    worse = {
        f"{TOOLCHAINS[toolchain].name} {mode}"
        for toolchain, mode in places
        if (old[toolchain, mode], new[toolchain, mode]) == ("compiles", "is lost")
    }
    blessing = bless(Path("list"), "", in_modes(old), suite)
    assert not red_modes(blessing, in_modes(old))
    assert worse and red_modes(blessing, in_modes(new)) == worse

    fixes = bless(Path("list"), blessing.text, in_modes(new), suite, only_fixes=True)
    assert red_modes(fixes, in_modes(new)) == worse and fixes.withheld
    revised = bless(Path("list"), blessing.text, in_modes(new), suite)
    assert not red_modes(revised, in_modes(new))
    assert not bless(Path("list"), revised.text, in_modes(new), suite).is_changed
    gained = [p for p in places if (old[p], new[p]) == ("is lost", "compiles")]
    assert red_modes(revised, in_modes(old)) >= {f"{TOOLCHAINS[t].name} {m}" for t, m in gained}


def test_a_right_library_needs_next_to_no_list():
    assert (
        len(bless(Path("list"), "", results(right_library()), load_suite()).text.splitlines()) < 9
    )


def test_what_the_blessed_toolchain_could_not_build_may_be_refused_or_lost_under_another():
    case, other = "headers/overflow/disputed_add_common_numerator", "headers/header_unit/deca"
    blessing = bless(
        Path("list"), "", results(right_library() | {case: UNABLE, other: UNABLE}), load_suite()
    )
    new = {case: REFUSED, other: ("unsupported", "library-unable", "")}
    assert all(each.expected for each in gated(blessing, new, CLANG).values())


def test_where_compilers_differ_the_list_outlasts_an_upgrade_of_each():
    case = "ratio.arithmetic/p2/lwg948/cancels_crosswise"
    runs = [*results({case: REFUSED}).runs, *results({case: EXACT}, CLANG).runs]
    blessing = bless(Path("list"), "", Results(runs), load_suite())
    for compiler, is_green in (("gcc", True), ("clang", False)):
        newer = Description(name=f"{compiler}-99", compiler=compiler, std="c++20")
        assert gated(blessing, {case: REFUSED}, newer)[case].expected == is_green


def test_a_library_that_the_list_names_and_the_runs_lack_is_not_pinned():
    text = (
        'format = 2\n[[failure]]\nreason = "r"\nlibrary = "libc++"\ncases = "ratio.syn/si/deca"\n'
    )
    blessing = bless(Path("list"), text, results(right_library()), load_suite())
    case = "ratio.arithmetic/p2/lwg948/cancels_crosswise"
    assert not gated(blessing, {case: REFUSED})[case].expected
    assert gated(blessing, {case: REFUSED}, Description(library="libc++", std="c++20"))[
        case
    ].expected
