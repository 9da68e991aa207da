"""Seeing that a compiler's answers can be trusted, before any case relies on them."""

from __future__ import annotations

from dataclasses import replace

from . import diagnostics
from .drivers import Driver
from .questions import Questioner

BASICS = "#include <cstdint>\n#include <type_traits>\n"

_WRONG = 'static_assert(sizeof(char) == 2, "");'
_RIGHT = 'static_assert(sizeof(char) == 1, "");'
_WARNED_OF = "[[deprecated]] int old(); int now = old();"


def with_working_check(ask: Questioner, driver: Driver) -> Driver:
    """The driver, compiling objects if it must, once it has told a right program from a wrong."""
    if not ask.check(driver, _RIGHT).accepted:
        driver = replace(driver, has_syntax_only_mode=False)
        if not ask.check(driver, _RIGHT).accepted:
            raise ask.problem("the compiler rejects a valid program. Check --cxx and --cxxflags")
    finished = ask.check(driver, diagnostics.labelled_program("", [_WRONG]))
    if finished.accepted:
        raise ask.problem("the compiler accepts an ill-formed program: its exit status is 0")
    if diagnostics.label(_WRONG) not in finished.output:
        raise ask.problem("the compiler fails without saying where the error is")
    return driver


def reports_in_order(ask: Questioner, driver: Driver) -> bool:
    """Whether, told to be quiet, it reports every error between its fences, and no warning."""
    statements = [_WARNED_OF, _WRONG, _RIGHT]
    quiet = driver.with_flags(*driver.QUIET_FLAGS)
    output = ask.check(quiet, diagnostics.fenced_program("", statements)).output
    named = {
        n: diagnostics.labels_in(text) for n, text in diagnostics.between_fences(output).items()
    }
    return named == {0: set(), 1: {diagnostics.label(_WRONG)}, 2: set()}


def intmax_features(ask: Questioner, driver: Driver) -> set[str] | None:
    """None if the headers that every test needs do not compile."""
    for bits in (64, 128):
        width = f'static_assert(INTMAX_MAX >> {bits - 32} >> 30 == 1, "");\n'
        if ask.check(driver, BASICS + width).accepted:
            return {f"intmax-{bits}"}
    return (
        set()
        if ask.check(driver, BASICS + "std::intmax_t limit = INTMAX_MAX;\n").accepted
        else None
    )
