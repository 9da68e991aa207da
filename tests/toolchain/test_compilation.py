"""When a failure is a rejection, and when it is a fault. No compiler runs here."""

import pytest
from ratio_conformance.toolchain import diagnostics
from ratio_conformance.toolchain.compilation import Evidence, Fault, answer
from ratio_conformance.toolchain.crashes import crash
from ratio_conformance.toolchain.process import Ended

CASE = diagnostics.label("a case")
ERROR = f"{CASE}:1:5: error: no"
UNDEFINED = "/tmp/cc{}.o: undefined reference to `den'"


def decide(*outputs, is_probe=False, works=True):
    """The answer to some runs of one command. An output of None stands for success."""
    runs = iter(Ended(0, "") if o is None else Ended(1, o, crash(1, o)) for o in outputs)
    evidence = Evidence(
        reports_an_error=lambda output: "error" in diagnostics.severities(output),
        names_the_program=diagnostics.has_a_marker,
        still_works=lambda: works,
        may_lack_an_error=is_probe,
    )
    try:
        return "accepted" if answer(lambda: next(runs), evidence).accepted else "rejected"
    except Fault:
        return "fault"


@pytest.mark.parametrize(
    "output",
    [
        ERROR,
        f"{CASE}(1): fatal error C1189: no",
        f'"{CASE}", line 1 (col. 5): error #35: no',
        f"{CASE}:1:5:   required from here\nratio:3:1: error: no",
        f"<command-line>: error: expected a name\n{CASE}:1:5: note: in expansion of macro",
        f"At end of source: error: expected a brace\n{CASE}(1): note #1: to match this",
    ],
)
def test_an_error_that_names_the_case_is_a_rejection_at_once(output):
    assert decide(output) == "rejected"


@pytest.mark.parametrize(
    "output",
    [
        "",
        f"{CASE}:1:5: warning: 'error' is deprecated\nccache: error: the cache is full",
        f"{CASE}:1:5: note: #pragma message: error: only a joke",
        f"{CASE}:1:5: sorry, unimplemented: mangling",
        f"{CASE}:2:1: fatal error: error closing /tmp/cc.s: File too large",
        "preamble.cpp:1:10: fatal error: ratio: Too many levels of symbolic links",
        f"{CASE}:1:1: error: failed to read compiled module: Bad file data",
        f"{CASE}(1): fatal error C1202: recursive type too complex",
    ],
)
def test_any_other_failure_of_a_case_is_tried_again_and_is_a_fault_if_it_stays(output):
    assert decide(output, output) == "fault"
    assert (decide(output, None), decide(output, ERROR)) == ("accepted", "rejected")


def test_a_probe_is_rejected_only_if_it_fails_twice_alike_while_the_compiler_works():
    twice = UNDEFINED.format("a1"), UNDEFINED.format("b2")
    assert decide(*twice, is_probe=True) == "rejected"
    assert decide(twice[0], "distcc: no host", twice[1], is_probe=True) == "rejected"
    assert decide(*twice, *twice, is_probe=True, works=False) == "fault"
    assert decide("a", "b", "c", "d", is_probe=True) == "fault"


@pytest.mark.parametrize(
    "output",
    [
        "collect2: fatal error: ld terminated with signal 9 [Killed]",
        "clang++: error: linker command failed due to signal (use -v to see invocation)",
        "collect2: error: ld returned 137 exit status",
        "/usr/bin/ld: cannot find -lm: Too many open files",
    ],
)
def test_a_link_with_a_sign_of_a_signal_or_a_limit_is_a_fault(output):
    assert decide(output, output, is_probe=True) == "fault"
