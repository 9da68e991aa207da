"""Reading suite/, and holding every file to the contract in docs/writing-a-test.md."""

import functools
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from ..basics.editions import EDITIONS
from ..basics.errors import NoVerdict, nearest
from ..basics.files import Table, read_text, read_toml
from . import generators
from .cache import cached
from .claims import claim_in
from .library import SUITE
from .model import SUFFIXES, Batch, Case, Kind, Requirement

FEATURES = {
    "intmax-64": "a 64-bit intmax_t",
    "intmax-128": "a 128-bit intmax_t",
    "standard-header": "the library to be <ratio> in namespace std",
}
# How a file is built or judged, if not in the usual way. The last two follow from its form.
BUILDS = ("freestanding", "header-unit", "std-module", "own-names", "linker", "other-headers")
_NEEDS = (*EDITIONS, *FEATURES, *BUILDS[:-2], "cwg2387")

_HEADING = re.compile(r"// requirement: ([\w-]+)(?:; needs: ([^;]+))?(?:; sweep: ([\w-]+))?")
_ASSERTION = re.compile(r'static_assert\((.+), "(\w+)"\);')
_DECLARATION = re.compile(r"((?:using|constexpr auto|const bool) (\w+) = .+;) // ([\w-]+)")
_INCLUSION = re.compile(r"(#include <(\w+)>) // case")
_FACILITY = re.compile(r"std::ratio\w*")
_LAST_INCLUDE = "#include <ratio>"


def load_requirements(suite: Path = SUITE) -> dict[str, Requirement]:
    document = read_toml(suite / "requirements.toml", 1)
    titles = document.values.pop("rows")
    requirements = {}
    for key, values in document.values.items():
        Table(values, document.path, document.source).allow(("paragraph", "text", "since", "row"))
        if not {"paragraph", "text"} <= values.keys():
            raise document.error(f"[{key}] needs a paragraph and a text.", key)
        requirement = Requirement(key, **values)
        if requirement.row_name not in titles:
            raise document.error(f"[rows] has no title for '{requirement.row_name}'.", key)
        requirements[key] = replace(requirement, title=titles[requirement.row_name])
    return requirements


@functools.cache
def load_suite(suite: Path = SUITE) -> tuple[Batch, ...]:
    """Every batch, in the order of the requirements."""
    return cached(suite, lambda: _load_batches(suite))


def _load_batches(suite: Path) -> tuple[Batch, ...]:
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


def select(suite: Sequence[Batch], pattern: str) -> list[Batch]:
    """The cases whose id, file or paragraph matches."""
    try:
        search = re.compile(pattern).search
    except (re.error, RecursionError, OverflowError) as error:
        raise NoVerdict(f"--filter '{pattern}' is not a regular expression: {error}.") from None
    selected = []
    for batch in suite:
        whole = search(batch.requirement.paragraph) or search(f"suite/{batch.file}")
        selected.append(batch if whole else batch.only(lambda case: search(case.id)))
    if not any(batch.cases for batch in selected):
        names = {n for b in suite for n in (b.requirement.paragraph, *(c.id for c in b.cases))}
        raise NoVerdict(f"--filter '{pattern}' selects no test. {nearest(pattern, names)}")
    return [batch for batch in selected if batch.cases]


def unmet_need(batch: Batch, case: Case, edition: str, features: frozenset[str]) -> str:
    """Why the case does not apply, if it does not."""
    if edition < (since := batch.since(case)):
        return f"not required before {since}"
    lacking = batch.needs.intersection(FEATURES) - features
    return f"needs {FEATURES[max(lacking)]}" if lacking else ""


def _load_file(path: Path, suite: Path, requirements: dict[str, Requirement]) -> list[Batch]:
    lines = [line.rstrip() for line in read_text(path)[0].splitlines()]
    batch = _read_heading(path, path.relative_to(suite).as_posix(), lines, requirements)
    first = next((n for n, line in enumerate(lines) if _is_statement(line)), len(lines))
    preamble = re.sub(r"(\n//.*)*\s*\Z", "", "\n".join(lines[2:first])).strip() + "\n"
    if first < len(lines) and _INCLUSION.fullmatch(lines[first]):
        epilogue = f"{lines.pop()}\n" if lines[-1] == _LAST_INCLUDE else ""
        batch = replace(batch, needs=batch.needs | {"other-headers"}, epilogue=epilogue)
    if batch.file.endswith(".link.pass.cpp"):
        second = suite / f"{batch.stem}.second.cc"
        text = read_text(second)[0] if second.exists() else f"{_LAST_INCLUDE}\n"
        batch = replace(batch, needs=batch.needs | {"linker"}, second_file=text)
    batch = replace(batch, preamble=preamble, cases=tuple(_read_cases(path, batch, lines, first)))
    parts = list(generators.parts(batch)) if batch.sweep else [batch]
    if bool(batch.sweep) == bool(batch.cases) or not parts:
        raise NoVerdict(f"{path}: a file must either have cases or be a sweep that has some.")
    return parts


def _read_heading(
    path: Path, file: str, lines: list[str], requirements: dict[str, Requirement]
) -> Batch:
    kind = next((kind for suffix, kind in SUFFIXES.items() if file.endswith(suffix)), None)
    if kind is None:
        raise NoVerdict(f"{path}: a test's name must end in one of {', '.join(SUFFIXES)}.")
    heading = _HEADING.fullmatch(lines[1]) if len(lines) > 1 else None
    if not heading:
        raise NoVerdict(f"{path}:2: expected '// requirement: KEY[; needs: WORDS][; sweep: NAME]'.")
    key, needs, sweep = heading[1], (heading[2] or "").split(), heading[3] or ""
    words = [(key, tuple(requirements)), (sweep, ("", *generators.NAMES))]
    for word, valid in words + [(need, _NEEDS) for need in needs]:
        if word not in valid:
            raise NoVerdict(f"{path}:2: '{word}' is unknown. {nearest(word, valid)}")
    requirement = requirements[key]
    if file.rpartition("/")[0] != requirement.folder:
        raise NoVerdict(f"{path}: a test of '{key}' belongs in {requirement.folder}/.")
    if not lines[0].startswith(f"// {requirement.citation}: "):
        raise NoVerdict(f"{path}:1: expected '// {requirement.citation}: ' and a sentence.")
    return Batch(file, requirement, kind, frozenset([*needs, requirement.since]), "", (), 0, sweep)


def _is_statement(line: str) -> bool:
    declares = _DECLARATION.fullmatch(line) or _INCLUSION.fullmatch(line)
    return line.startswith("static_assert") or bool(declares)


def _read_cases(path: Path, batch: Batch, lines: list[str], first: int) -> Iterator[Case]:
    kind, prefix = batch.kind, batch.stem
    marker = "links" if "linker" in batch.needs else "ill-formed"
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
            case = Case(f"{prefix}/{assertion[2]}", line, control)
        elif "other-headers" in batch.needs and (inclusion := _INCLUSION.fullmatch(line)):
            case = Case(f"{prefix}/{inclusion[2]}", inclusion[1])
        else:
            form = f"a declaration marked // {marker}" if takes_declarations else "a static_assert"
            raise NoVerdict(f"{path}:{number}: a case in this file is {form}, on one line.")
        facilities = _FACILITY.findall(case.statement)[:1]
        same_facility = control and facilities == _FACILITY.findall(control)[:1]
        if kind is not Kind.MUST_COMPILE and not same_facility:
            raise NoVerdict(f"{path}:{number}: needs a // control above that uses its facility.")
        if kind is Kind.REFUSABLE and not claim_in(case.statement):
            raise NoVerdict(f"{path}:{number}: must assert with same, answers or a _v form.")
        yield case
