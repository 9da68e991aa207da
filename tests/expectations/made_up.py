"""Made-up results of the suite's real cases, and lists that are blessed from them."""

from pathlib import Path

from ratio_conformance import __version__
from ratio_conformance.basics.files import parse_toml
from ratio_conformance.cases.suite import load_suite
from ratio_conformance.expectations import gate, lists
from ratio_conformance.expectations.bless import bless
from ratio_conformance.expectations.entries import FORMAT, Expectations
from ratio_conformance.results.case_result import CaseResult, Outcome
from ratio_conformance.results.causes import CauseKind, ReasonKind
from ratio_conformance.results.record import Description, Results, Run, Selection

GCC = Description(
    name="gcc-12", compiler="gcc", library="unidentified", target="x86_64-linux", std="c++17"
)
EMPTY = f'format = {FORMAT}\nsuite = "{__version__}"\ncomplete = true\nmodes = ["c++17"]\n'


def result(case, outcome="fail", why="", cause="", **fields):
    kinds = {"reason_kind": ReasonKind(why), "cause_kind": CauseKind(cause)}
    return CaseResult(case, "p", Outcome(outcome), outcome != "fail", **kinds, **fields)


def missing(name):
    answer = f"std::{name} is not declared"
    case = f"ratio.syn/si/{name}"
    return result(case, "fail", "undeclared", "missing", cause_subject=name, answer=answer)


def wrong(name):
    answer = f"{name} is ratio<7, 1>"
    case = f"ratio.syn/si/{name}"
    return result(case, "fail", "other-result", "wrong-result", cause_subject=name, answer=answer)


def partial(*cases, toolchain=GCC):
    return Run(toolchain.name, list(cases), toolchain, Selection(filter="some"))


def whole(*cases, toolchain=GCC):
    """Every other case passes."""
    found = {case: result(case, "pass") for case in load_suite().cases}
    return Run(toolchain.name, list((found | {c.id: c for c in cases}).values()), toolchain)


def blessed(text, *runs, only_fixes=False):
    return bless(Path("list"), text, Results(list(runs)), load_suite(), only_fixes).text


def read(text):
    return lists.read(parse_toml(Path("list"), text, FORMAT), load_suite())


def gated(text, case, toolchain=GCC, sample=()):
    batch = load_suite().file_of(case.id).only(lambda each: each.id == case.id)
    expectations = Expectations.of([read(text)], toolchain)
    [marked] = gate.apply(expectations, batch, [case], lambda: list(sample))
    return marked
