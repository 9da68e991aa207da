"""Reading suite/, and holding every file to the contract in docs/writing-a-test.md."""

import functools
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from .. import ROOT
from ..editions import EDITIONS
from ..errors import NoVerdict, nearest
from ..files import MIB, Table, read_text, read_toml
from . import sweep
from .model import SUFFIXES, Batch, Case, Kind, Requirement
from .oracle import Expression, Ruling

SUITE = ROOT / "suite"

FEATURES = {
    "intmax-64": "a 64-bit intmax_t",
    "intmax-128": "a 128-bit intmax_t",
    "standard-header": "the library to be <ratio> in namespace std",
}
_NEEDS = (*EDITIONS, *FEATURES, "freestanding", "header-unit", "std-module")

# Small enough that no core waits long for the last part.
_CASES_PER_PART = {Kind.MUST_COMPILE: 300, Kind.REFUSABLE: 100, Kind.ILL_FORMED: 10}

_HEADING = re.compile(r"// requirement: ([\w-]+)(?:; needs: ([^;]+))?(; sweep)?")
_ASSERTION = re.compile(r'static_assert\((.+), "(\w+)"\);')
_DECLARATION = re.compile(r"((?:using|constexpr auto|const bool) (\w+) = .+;) // ([\w-]+)")
_SUPPORT = re.compile(r'^#include "(support/\w+\.h)"\n', re.MULTILINE)
_FACILITY = re.compile(r"std::ratio\w*")


def load_requirements(suite: Path = SUITE) -> dict[str, Requirement]:
    document = read_toml(suite / "requirements.toml", 1)
    for key, values in document.values.items():
        Table(values, document.path, document.source).allow(("paragraph", "text", "since", "row"))
        if not {"paragraph", "text"} <= values.keys():
            raise document.error(f"[{key}] needs a paragraph and a text.", key)
    return {key: Requirement(key, **values) for key, values in document.values.items()}


@functools.cache
def load_suite(suite: Path = SUITE) -> tuple[Batch, ...]:
    """Every batch, in the order of the requirements."""
    requirements = load_requirements(suite)
    paths = sorted(suite.rglob("*.cpp"), key=Path.as_posix)
    batches = [batch for path in paths for batch in _load_file(path, suite, requirements)]
    if untested := requirements.keys() - {batch.requirement.key for batch in batches}:
        raise NoVerdict(f"{suite}: no case tests the requirement '{min(untested)}'.")
    [(name, uses)] = Counter(case.id for batch in batches for case in batch.cases).most_common(1)
    if uses > 1:
        raise NoVerdict(f"{suite}: {uses} cases are named {name}.")
    order = list(requirements)
    return tuple(sorted(batches, key=lambda batch: order.index(batch.requirement.key)))


def stem(file: str) -> str:
    """What the ids of a file's cases start with."""
    return next(file.removesuffix(suffix) for suffix in SUFFIXES if file.endswith(suffix))


def generated_parts(batch: Batch, rulings: Mapping[Expression, Ruling]) -> Iterator[Batch]:
    """`batch` filled with those of the expressions that test its requirement."""
    prefix, key = stem(batch.file), batch.requirement.key
    cases = tuple(
        sweep.as_case(expression, ruling, prefix)
        for expression, ruling in rulings.items()
        if ruling.requirement == key
    )
    size = _CASES_PER_PART[batch.kind]
    for part, start in enumerate(range(0, len(cases), size), 1):
        yield replace(batch, cases=cases[start : start + size], part=part)


def _load_file(path: Path, suite: Path, requirements: dict[str, Requirement]) -> list[Batch]:
    file = path.relative_to(suite).as_posix()
    kind = next((kind for suffix, kind in SUFFIXES.items() if file.endswith(suffix)), None)
    if kind is None:
        raise NoVerdict(f"{path}: a test's name must end in one of {', '.join(SUFFIXES)}.")
    lines = [line.rstrip() for line in read_text(path, MIB)[0].splitlines()]
    heading = _HEADING.fullmatch(lines[1]) if len(lines) > 1 else None
    if not heading:
        raise NoVerdict(f"{path}:2: expected '// requirement: KEY[; needs: WORDS]'.")
    needs = set((heading[2] or "").split())
    for word, valid in [(heading[1], tuple(requirements)), *((need, _NEEDS) for need in needs)]:
        if word not in valid:
            raise NoVerdict(f"{path}:2: '{word}' is unknown. {nearest(word, valid)}")
    requirement = requirements[heading[1]]
    if file.rpartition("/")[0] != requirement.folder:
        raise NoVerdict(f"{path}: a test of '{requirement.key}' belongs in {requirement.folder}/.")
    if not lines[0].startswith(f"// {requirement.citation}: "):
        raise NoVerdict(f"{path}:1: expected '// {requirement.citation}: ' and a sentence.")
    needs.add(requirement.since)
    if file.endswith(".link.pass.cpp"):
        needs.add("linker")

    starts = (n for n, line in enumerate(lines) if _is_statement(line))
    first = next(starts, len(lines))
    preamble = "\n".join(lines[2:first]) + "\n"
    preamble = _SUPPORT.sub(lambda found: read_text(suite / found[1], MIB)[0] + "\n", preamble)
    preamble = re.sub(r"\n{3,}", "\n\n", re.sub(r"(\n//.*)*\s*\Z", "", preamble)).strip() + "\n"
    cases = tuple(_read_cases(path, stem(file), kind, lines, first))
    batch = Batch(file, requirement, kind, frozenset(needs), preamble, cases)
    if bool(heading[3]) == bool(cases):
        raise NoVerdict(f"{path}: a file must either have cases or be a sweep.")
    return [batch] if cases else list(generated_parts(batch, sweep.sweep()))


def _is_statement(line: str) -> bool:
    return line.startswith("static_assert") or bool(_DECLARATION.fullmatch(line))


def _read_cases(
    path: Path, prefix: str, kind: Kind, lines: list[str], first: int
) -> Iterator[Case]:
    marker = "links" if path.name.endswith(".link.pass.cpp") else "ill-formed"
    takes_declarations = marker == "links" or kind is Kind.ILL_FORMED
    control = ""
    for number, line in enumerate(lines[first:], first + 1):
        assertion, declaration = _ASSERTION.fullmatch(line), _DECLARATION.fullmatch(line)
        if not line or line.startswith("//"):
            continue
        if declaration and declaration[3] == "control" and kind is not Kind.MUST_COMPILE:
            control = declaration[1]
            continue
        if declaration and declaration[3] == marker and takes_declarations:
            case = Case(f"{prefix}/{declaration[2]}", declaration[1], control=control)
        elif assertion and not takes_declarations:
            case = Case(f"{prefix}/{assertion[2]}", line, assertion[1], control)
        else:
            form = f"a declaration marked // {marker}" if takes_declarations else "a static_assert"
            raise NoVerdict(f"{path}:{number}: a case in this file is {form}, on one line.")
        facilities = _FACILITY.findall(case.statement)[:1]
        same_facility = control and facilities == _FACILITY.findall(control)[:1]
        if kind is not Kind.MUST_COMPILE and not same_facility:
            raise NoVerdict(f"{path}:{number}: needs a // control above that uses its facility.")
        yield case
