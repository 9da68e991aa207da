"""Finding the flags that would falsify a verdict by what they do, and leaving them out.

Each probe is a program that uses no library, and that the cases rely on the compiler to judge as
the standard does. If the compiler misjudges one only because of a flag, that flag is a spoiler.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from . import diagnostics, flags
from .compiler_checks import RIGHT, WRONG, Questioner
from .drivers.base import Driver
from .flags import Command


class _Probe(NamedTuple):
    program: str
    is_valid: bool
    complaint: str = ""  # If there is one, there is no verdict while the probe is misjudged.


_HIDDEN = (
    "or its like is set where it cannot be left out. Check any wrapper, configuration file or "
    "forced include"
)
_WARNED_OF = """
[[deprecated]] int ratio_old();
int ratio_warned_of(int a_, unsigned b_, int unused_) { int idle_; return ratio_old() + (a_ < b_); }
"""
_PACKED = """
struct ratio_layout { char small_; long double large_; };
static_assert(alignof(ratio_layout) == alignof(long double), "");
"""
_MANY_STEPS = """
constexpr int ratio_steps(int depth_, int path_) {
  return depth_ ? ratio_steps(depth_ - 1, 2 * path_) + ratio_steps(depth_ - 1, 2 * path_ + 1) : 1;
}
static_assert(ratio_steps(12, 0) > 0, "");
#if __cplusplus >= 201402L
constexpr int ratio_loop(int turns_) { while (turns_) --turns_; return 1; }
static_assert(ratio_loop(4096), "");
#endif
"""


def _nested_templates(depth: int) -> str:
    name = f"ratio_nested_{depth}"
    return (
        f"template <int Left_> struct {name} : {name}<Left_ - 1> {{}};\n"
        f'template <> struct {name}<0> {{}};\nstatic_assert(sizeof({name}<{depth}>), "");\n'
    )


def _nested_calls(depth: int) -> str:
    name = f"ratio_calls_{depth}"
    return (
        f"constexpr int {name}(int left_) {{ return left_ ? {name}(left_ - 1) : 1; }}\n"
        f'static_assert({name}({depth}), "");\n'
    )


_PROBES = (
    _Probe(WRONG, False),
    _Probe(_WARNED_OF, True, f"warnings are errors: -Werror {_HIDDEN}"),
    _Probe(
        "int* ratio_forgiven(void* any_) { return any_; }",
        False,
        f"errors are warnings: -fpermissive {_HIDDEN}",
    ),
    _Probe(
        "class ratio_closed { typedef int type_; }; ratio_closed::type_ ratio_opened;",
        False,
        f"private members can be used: -fno-access-control {_HIDDEN}",
    ),
    _Probe("constexpr long long ratio_overflow = 9223372036854775807LL + 1;", False),
    _Probe("template <unsigned char> struct ratio_narrow {}; ratio_narrow<256> ratio_cut;", False),
    _Probe(_PACKED, True),
    # Euclid's algorithm takes up to 92 steps on 64 bits, and a library may take each by recursion.
    _Probe(
        _nested_templates(128) + _nested_calls(128),
        True,
        f"the compiler's limits are too low for <ratio>: -ftemplate-depth {_HIDDEN}",
    ),
    # These come near the compilers' defaults, all of which a library is free to use.
    _Probe(_nested_templates(480), True),
    _Probe(_nested_templates(880), True),
    _Probe(_nested_calls(480), True),
    _Probe(_MANY_STEPS, True),
)


def without_spoilers(ask: Questioner, driver: Driver, mode_flag: str) -> tuple[Driver, Command]:
    """Returns the driver without the flags that spoil a probe, and those flags."""
    left_out: Command = ()
    for probe in _doubtful(ask, driver):
        if _holds(ask, driver, probe):
            continue
        if bare := _bare_on_which_holds(ask, driver, probe, mode_flag):
            driver, spoilers = _without_spoilers_of(ask, driver, probe, bare)
            left_out += spoilers
        if probe.complaint and not _holds(ask, driver, probe):
            problem = ask.problem(probe.complaint)
            # A compiler that misjudges the plainest programs too has another fault.
            if ask.check(driver, RIGHT).accepted and not ask.check(driver, WRONG).accepted:
                raise problem
    return driver, left_out


def _doubtful(ask: Questioner, driver: Driver) -> list[_Probe]:
    """Returns the probes that two shared compilations do not show to hold."""
    valid = [probe for probe in _PROBES if probe.is_valid]
    invalid = [probe for probe in _PROBES if not probe.is_valid]
    if ask.check(driver, "".join(probe.program for probe in valid)).accepted:
        valid = []
    program = diagnostics.labelled_program("", [probe.program for probe in invalid])
    output = ask.check(driver, program).output
    if word_for_error := diagnostics.severity_of(WRONG, output):
        invalid = [
            each
            for each in invalid
            if diagnostics.severity_of(each.program, output) != word_for_error
        ]
    return invalid + valid


def _holds(ask: Questioner, driver: Driver, probe: _Probe) -> bool:
    compiled = ask.check(driver, diagnostics.labelled_program("", [probe.program]))
    if probe.program == WRONG:  # Its error must also be one that can be read.
        return not compiled.accepted and bool(diagnostics.severity_of(WRONG, compiled.output))
    return compiled.accepted == probe.is_valid


def _bare_on_which_holds(
    ask: Questioner, driver: Driver, probe: _Probe, mode_flag: str
) -> Driver | None:
    """Returns the compiler without the user's flags, if it then judges the probe rightly."""
    for cxx in dict.fromkeys([driver.cxx, driver.cxx[: flags.first_flag_in(driver.cxx)]]):
        bare = replace(driver, cxx=cxx, flags=(*driver.CONFORMANCE_FLAGS, mode_flag))
        if ask.check(bare, RIGHT).accepted and _holds(ask, bare, probe):
            return bare
    return None


def _without_spoilers_of(
    ask: Questioner, driver: Driver, probe: _Probe, bare: Driver
) -> tuple[Driver, Command]:
    identity = ask.preprocess(bare)

    def spoils(option: Command) -> bool:
        alone = bare.with_flags(*option)
        if not ask.check(alone, RIGHT).accepted or _holds(ask, alone, probe):
            return False
        # Without a flag that chooses the target, something else would be tested.
        answer = ask.preprocess(alone)
        return not (answer and identity) or answer.macros == identity.macros

    in_command = flags.without(driver.cxx[len(bare.cxx) :], driver.QUOTING, spoils)
    among_flags = flags.without(driver.flags, driver.QUOTING, spoils)
    mended = replace(driver, cxx=bare.cxx + in_command.kept, flags=among_flags.kept)
    return mended, in_command.set_aside + among_flags.set_aside
