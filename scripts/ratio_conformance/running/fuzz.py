"""Looking for violations beyond the sweep, and shrinking each into a test file."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from .. import __version__
from ..basics.files import replace_file
from ..cases import generators, spelling
from ..cases.library import SUITE
from ..cases.model import Batch, Kind
from ..cases.oracle import Expression, Ruling, rule
from ..cases.suite import load_suite, parts_of
from ..results.case_result import Outcome
from ..results.record import Results
from ..toolchain.builds.base import Build, Site
from ..toolchain.configuration import Configuration
from ..verdicts.judge import judge
from .plan import Plan

_MAX_FINDINGS = 5
_MAX_SHRINKS = 150
_CANDIDATES_AT_ONCE = 12


@dataclass(frozen=True)
class Finding:
    run: str
    statement: str
    path: Path


def _templates() -> dict[str, Batch]:
    """A generated case takes its includes and its needs from its requirement's sweep file."""
    return {file.requirement.key: file for file in load_suite().files if file.sweep == "values"}


def _batches(rulings: dict[Expression, Ruling]) -> list[Batch]:
    batches: list[Batch] = []
    for key, file in _templates().items():
        cases = (
            spelling.as_case(each, file, __version__) for each in generators.about(key, rulings)
        )
        batches += parts_of(replace(file, cases=tuple(cases)))
    return batches


def exploring(plan: Plan, rulings: dict[Expression, Ruling], label: str) -> Plan:
    return replace(plan, batches=_batches(rulings), filter=label)


def findings(plan: Plan, rulings: dict[Expression, Ruling], results: Results) -> Iterator[Finding]:
    """A shrunken violation for each of the first few operations and requirements that have one."""
    by_name = {spelling.name_of(expression): expression for expression in rulings}
    smallest: dict[tuple[str, str], tuple[Expression, Configuration]] = {}
    for configuration, run in zip(plan.configurations, results.runs):
        failed = (by_name[c.id.rpartition("/")[2]] for c in run.cases if c.outcome is Outcome.FAIL)
        for expression in sorted(failed, key=_size):
            key = expression.operation, rulings[expression].requirement
            smallest.setdefault(key, (expression, configuration))
    written = set()
    for expression, configuration in list(smallest.values())[:_MAX_FINDINGS]:
        shrunk = _shrink(expression, configuration)
        if shrunk not in written:
            written.add(shrunk)
            yield _write(shrunk, configuration.name, plan.out)


def _size(expression: Expression) -> tuple[int, int, int]:
    terms = [term for operand in expression.operands for term in operand]
    magnitudes = [abs(term) for term in terms]
    return sum(m.bit_length() for m in magnitudes), sum(magnitudes), sum(t < 0 for t in terms)


def _smaller_numbers(number: int) -> set[int]:
    sign, m = (-1 if number < 0 else 1), abs(number)
    top = 1 << m.bit_length() >> 1
    magnitudes = {0, 1, 2, 3, m - 1, top, top + 1, m - top}
    for bits in (1, 2, 4, 8, 16, 32):
        magnitudes |= {m >> bits, m - (m >> bits), m >> bits << bits}
    return {m, *(sign * magnitude for magnitude in magnitudes)}


def _smaller(expression: Expression) -> list[Expression]:
    terms = [term for operand in expression.operands for term in operand]
    variants = [
        [*terms[:i], smaller, *terms[i + 1 :]]
        for i, term in enumerate(terms)
        for smaller in _smaller_numbers(term)
    ]
    # Some mistakes need two terms to keep a relation, so those shrink together.
    for i, a in enumerate(terms):
        for j, b in enumerate(terms[:i]):
            for divisor in {2, 3, 256, math.gcd(a, b) or 1}:
                variants.append([t // divisor if k in (i, j) else t for k, t in enumerate(terms)])
    candidates = dict.fromkeys(
        Expression(expression.operation, tuple(zip(v[::2], v[1::2]))) for v in sorted(variants)
    )
    testable = _templates()
    smaller = (c for c in candidates if _size(c) < _size(expression))
    return sorted((c for c in smaller if rule(c).requirement in testable), key=_size)


def _shrink(expression: Expression, configuration: Configuration) -> Expression:
    tried: set[Expression] = set()
    for _ in range(_MAX_SHRINKS):
        candidates = [c for c in _smaller(expression) if c not in tried][:_CANDIDATES_AT_ONCE]
        if not candidates:
            break
        tried.update(candidates)
        failing = _failing(candidates, configuration)
        expression = next((c for c in candidates if spelling.name_of(c) in failing), expression)
    return expression


def _failing(expressions: list[Expression], configuration: Configuration) -> set[str]:
    names: set[str] = set()
    with configuration.workspace.scratch() as scratch:
        for batch in _batches({expression: rule(expression) for expression in expressions}):
            verdicts = judge(batch, Build(Site(configuration, scratch, scratch)))
            failed = (case for case, v in verdicts.items() if v.outcome is Outcome.FAIL)
            names.update(case.name for case in failed)
    return names


def _write(expression: Expression, run: str, out: Path) -> Finding:
    ruling = rule(expression)
    template = _templates()[ruling.requirement]
    case = spelling.as_case(
        spelling.Generated(spelling.name_of(expression), expression, ruling), template, __version__
    )
    heading = (SUITE / template.file).read_text(encoding="utf-8").splitlines()[1]
    lines = [f"// {template.requirement.citation}: Found by fuzzing."]
    lines += [f"{heading.partition('; sweep:')[0]}; added: {__version__}", "", template.preamble]
    lines += [f"{case.control.cpp} // control"] if case.control else []
    lines += [case.statement.cpp + (" // ill-formed" if ruling.kind is Kind.ILL_FORMED else "")]
    suffix = template.file.removeprefix(template.stem)
    path = out / "suite" / template.requirement.folder / f"{spelling.name_of(expression)}{suffix}"
    replace_file(path, ["\n".join([*lines, ""]).encode()])
    return Finding(run, case.statement.cpp, path)
