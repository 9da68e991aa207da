"""Many cases to a compilation give the outcomes of each case alone.

A sample by default. --exhaustive takes every model, defect and library, and in each every case that
must or may be rejected, or that fails; docs/measurements.md says how long that takes.
"""

import os
import random
from dataclasses import replace

import pytest
from helpers import DEFECTS, alone, libcxx, need, planted
from ratio_conformance.cases.model import Kind
from ratio_conformance.commands.main import parse
from ratio_conformance.running import runner
from ratio_conformance.running.plan import Options, make_plan

pytestmark = pytest.mark.slow

SAMPLE_OF_CASES = 25
SAMPLE_OF_DEFECTS = (
    "a-zero-numerator-is-rejected",
    "less-never-completes-the-same-type",
    "less-v-overflows-at-run-time",
    "overflow-is-left-to-narrowing",
    "subtract-does-not-check-its-second-operand",
)


def msvc_stl():
    if not os.environ.get("MSVC_STL_DIR"):
        pytest.skip("MSVC_STL_DIR names no checkout of microsoft/STL")
    return ["--msvc-stl", os.environ["MSVC_STL_DIR"], "--cxx", need("clang-cl-22"), "--std=17"]


LIBRARIES = {
    "exact": lambda: alone("exact"),
    "timid": lambda: alone("timid"),
    "permissive": lambda: alone("permissive"),
    "intmax128": lambda: alone("exact", "intmax128"),
    "libstdc++": lambda: ["--cxx", need("g++-12"), "--std=17"],
    "libc++": lambda: [*libcxx(22), "--std=17"],
    "msvc-stl": msvc_stl,
}


def pytest_generate_tests(metafunc):
    if "defect" in metafunc.fixturenames:
        exhaustive = metafunc.config.getoption("--exhaustive")
        metafunc.parametrize("defect", DEFECTS if exhaustive else SAMPLE_OF_DEFECTS)


def outcomes(plan):
    [run] = runner.execute(plan, runner.Schedule(jobs=1)).runs
    return {case.id: case.outcome for case in run.cases}


def assert_agreement(options, request, stride):
    exhaustive = request.config.getoption("--exhaustive")
    plan = make_plan(
        Options.from_arguments(vars(parse([*options, "--strict", "--out=out"]))),
        request.getfixturevalue("workspace"),
    )
    if not exhaustive:
        batches = [b for b in plan.batches if b.kind is not Kind.MUST_COMPILE or not b.part]
        plan = replace(plan, batches=batches[::stride])
    together = outcomes(plan)
    at_stake = [
        case.id
        for batch in plan.batches
        for case in batch.cases
        if together[case.id] != "unsupported"
        and (batch.kind is not Kind.MUST_COMPILE or together[case.id] != "pass")
    ]
    chosen = set(
        at_stake
        if exhaustive
        else random.Random(0).sample(at_stake, min(len(at_stake), SAMPLE_OF_CASES))
    )
    batches = [batch.only(lambda case: case.id in chosen) for batch in plan.batches]
    isolated = outcomes(replace(plan, isolate=True, batches=[b for b in batches if b.cases]))
    assert chosen and isolated == {name: together[name] for name in chosen}
    request.node.user_properties.append(("cases", len(chosen)))


@pytest.mark.parametrize("name", LIBRARIES)
def test_on_a_library(name, request):
    # The permissive model gets every value wrong, which says nothing new.
    only = [r"--filter=\.compile\.(fail|refusable)"] if name == "permissive" else []
    assert_agreement([*LIBRARIES[name](), *only], request, stride=5)


def test_on_a_defects_paragraph(defect, request):
    entry = DEFECTS[defect]
    assert_agreement([*planted(entry), f"--filter=^{entry['paragraph']}$"], request, stride=3)
