"""Reading suite/, and holding every file to the contract in docs/writing-a-test.md."""

from __future__ import annotations

import functools
import itertools
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from ..basics.errors import NoVerdict
from ..basics.files import Table, read_text, read_toml
from ..basics.versions import numbers
from . import spelling
from .claims import Statement
from .generators import GENERATORS
from .heading import RELEASE, Heading, read_heading
from .model import Batch, BuildKind, Case, Kind, Method, Requirement, Topic
from .parsing import parse

_DATE = re.compile(rf"(?:;| //) added: ({RELEASE})$")
_ASSERTION = re.compile(r'static_assert\((.+), "(\w+)"\);')
_DECLARATION = re.compile(r"((?:using|constexpr auto|const bool) (\w+) = .+;) // ([\w-]+)")
_INCLUSION = re.compile(r"(#include <([\w.]+)>) // case(?:; needs: (c\+\+\d\d))?")
_BLOCK = re.compile(r"namespace (\w+) \{ // case")
_BODY = re.compile(r'#include "(bodies/\w+\.inc)" // cases')
_REPEAT = re.compile(r"// repeats: (\S+)")
_NAME = re.compile(r'(?=\b\w+( = |"\);$))')  # Where a case's name starts.
_INCLUDE = re.compile(r"^#include <([\w.]+)>$", re.MULTILINE)
_RATIO = "#include <ratio>"
_REQUIRED_KEYS = ("paragraph", "text", "mistake")


def load_requirements(suite: Path) -> dict[str, Requirement]:
    document = read_toml(suite / "requirements.toml", 1)
    titles = document.values.pop("rows")
    requirements = {}
    for key, values in document.values.items():
        table = Table(values, document.path, document.source)
        table.allow((*_REQUIRED_KEYS, "since", "row", "about", "is_disputed", "filed_under"))
        if not values.keys() >= set(_REQUIRED_KEYS):
            raise document.error(f"[{key}] needs a paragraph, a text and a mistake.", key)
        requirement = Requirement(key, **values)
        if requirement.row_name not in titles:
            raise document.error(f"[rows] has no title for '{requirement.row_name}'.", key)
        requirements[key] = replace(
            requirement, title=titles[requirement.row_name], about=Topic(requirement.about)
        )
    return requirements


def load_files(suite: Path, requirements: dict[str, Requirement]) -> list[Batch]:
    @functools.cache
    def load(name: str) -> Batch:
        return _load_file(name, suite, requirements, load)

    return list(map(load, sorted(p.relative_to(suite).as_posix() for p in suite.rglob("*.cpp"))))


def _load_file(
    name: str, suite: Path, requirements: dict[str, Requirement], other: Callable[[str], Batch]
) -> Batch:
    """Reads one file of the suite. `other` loads a file whose cases this one repeats."""
    path = suite / name
    lines = _lines(path)
    heading = read_heading(path, name, lines, requirements)
    batch = heading.file
    first = next((n for n, line in enumerate(lines) if _is_statement(line)), len(lines))
    preamble = re.sub(r"(\n//.*)*\s*\Z", "", "\n".join(lines[2:first])).strip() + "\n"
    if Method.OTHER_HEADERS in batch.methods:
        lines, epilogue = lines[: first + 1], "\n".join(lines[first + 1 :]).strip()
        batch = replace(batch, epilogue=f"{epilogue}\n")
    if batch.file.endswith(".link.pass.cpp"):
        stems = [batch.stem, *(found[1] for found in map(_REPEAT.fullmatch, lines) if found)]
        seconds = filter(Path.exists, (suite / f"{stem}.second.cc" for stem in stems))
        text = next((read_text(second)[0] for second in seconds), f"{_RATIO}\n")
        batch = replace(batch, methods=batch.methods | {Method.LINKER}, second_file=text)
    if macros := tuple(re.findall(r"(?m)^#define (\w+)", preamble)):
        batch = replace(batch, macros=macros)
        if macros == ("NDEBUG",) and Method.UNCHANGED not in batch.methods:
            batch = replace(batch, build=BuildKind.NDEBUG)
        else:
            batch = replace(batch, methods=batch.methods | {Method.MACROS})
    if batch.build is not BuildKind.PLAIN:
        plain = re.sub(r"(?m)^import .*", _RATIO, re.sub(r"#\w+ NDEBUG\n+", "", preamble))
        batch = replace(batch, baseline=plain)
    if Method.UNCHANGED in batch.methods:
        batch = replace(batch, baseline=preamble.replace(_RATIO, ""))
    cases = tuple(_written_cases(path, lines, first, heading._replace(file=batch), suite, other))
    if bool(batch.sweep) == bool(cases):
        raise NoVerdict(f"{path}: a file must either have cases or be a sweep that has some.")
    cases = cases or tuple(_generated_cases(path, heading))
    for taken, uses in Counter(case.id for case in cases).items():
        if uses > 1:
            raise NoVerdict(f"{path}: {uses} cases are named {taken}.")
    return replace(
        batch,
        preamble=preamble,
        headers=tuple(header for header in _INCLUDE.findall(preamble) if header != "ratio"),
        cases=cases,
        without_cases=parse(preamble + batch.second_file),
    )


def _generated_cases(path: Path, heading: Heading) -> Iterator[Case]:
    file = heading.file
    generated = GENERATORS[file.sweep](file.requirement.key)
    if len(generated) != heading.sweep_size:
        raise NoVerdict(f"{path}:2: the sweep has {len(generated)} cases.")
    for each in generated:
        is_variable = each.expression.operation.endswith("_v")
        yield spelling.as_case(
            each, file, heading.variables_added if is_variable else heading.added
        )


def _lines(path: Path) -> list[str]:
    return [line.rstrip() for line in read_text(path)[0].splitlines()]


def _is_statement(line: str) -> bool:
    forms = (_DECLARATION, _INCLUSION, _BLOCK, _BODY, _REPEAT)
    line = _DATE.sub("", line)
    return line.startswith("static_assert") or any(form.fullmatch(line) for form in forms)


def _written_cases(
    path: Path,
    lines: list[str],
    first: int,
    heading: Heading,
    suite: Path,
    other: Callable[[str], Batch],
) -> Iterator[Case]:
    batch = heading.file
    kind, prefix = batch.kind, batch.stem
    marker = "links" if Method.LINKER in batch.methods else "ill-formed"
    takes_declarations = Method.LINKER in batch.methods or kind is Kind.ILL_FORMED
    control = None
    numbered = enumerate(lines[first:], first + 1)
    for number, line in numbered:
        since, added = batch.since, heading.added
        if date := _DATE.search(line):
            line, added = line[: date.start()], _later(added, date[1])
        if body := _BODY.fullmatch(line):
            included = suite / body[1]
            yield from _written_cases(
                included, _lines(included), 0, heading._replace(added=added), suite, other
            )
        elif repeat := _REPEAT.fullmatch(line):
            yield from _repeated(other(repeat[1] + batch.file.removeprefix(prefix)), batch, added)
        if body or not line or line.startswith("//"):
            continue
        declaration = _DECLARATION.fullmatch(line)
        if declaration and declaration[3] == "control":
            control = parse(declaration[1])
            continue
        if declaration and declaration[3] == marker and takes_declarations:
            cpp, name = declaration.group(1, 2)
        elif not takes_declarations and (assertion := _ASSERTION.fullmatch(line)):
            cpp, name = line, assertion[2]
        elif Method.OTHER_HEADERS in batch.methods and (inclusion := _INCLUSION.fullmatch(line)):
            cpp, name = inclusion.group(1, 2)
            since = inclusion[3] or since
            for _ in itertools.takewhile(lambda use: not _INCLUSION.match(use), lines[number:]):
                cpp += f"\n{next(numbered)[1]}"
        elif not takes_declarations and (block := _BLOCK.fullmatch(line)):
            name, end = block[1], f"}} // namespace {block[1]}"
            inside = itertools.takewhile(end.__ne__, (text for _, text in numbered))
            cpp = "\n".join([f"namespace {name} {{", *inside, "}"])
        else:
            form = f"a declaration marked // {marker}" if takes_declarations else "a static_assert"
            raise NoVerdict(f"{path}:{number}: a case in this file is {form}, on one line.")
        statement = parse(cpp)
        same_facility = control and _template(control.names) == _template(statement.names)
        if kind is not Kind.MUST_COMPILE and not same_facility:
            raise NoVerdict(f"{path}:{number}: needs a // control above that uses its facility.")
        if kind is Kind.REFUSABLE and not statement.claim:
            raise NoVerdict(f"{path}:{number}: must assert with same, answers or a _v form.")
        yield Case(f"{prefix}/{name}", statement, max(since, statement.since), added, control)


def _repeated(source: Batch, batch: Batch, added: str) -> Iterator[Case]:
    """Yields another file's cases. Each name gets that file's name in front, to stay unique."""
    prefix, stem = f"{source.stem.rpartition('/')[2]}_", batch.stem
    imports = batch.build.imports

    def renamed(statement: Statement) -> Statement:
        cpp = _NAME.sub(prefix, statement.cpp, count=1)
        # A module exports no macro, and a program may not define a macro of the library itself.
        return statement._replace(cpp=cpp.replace("INTMAX_MIN", "(-M - 1)") if imports else cpp)

    for case in source.cases:
        yield Case(
            f"{stem}/{prefix}{case.name}",
            renamed(case.statement),
            max(case.since, batch.since),
            _later(case.added, added),
            case.control and renamed(case.control),
            source.requirement.key,
            source.conditions,
            repeats=case.id,
        )


def _later(release: str, other: str) -> str:
    return max(release, other, key=numbers)


def _template(names: tuple[str, ...]) -> str:
    return next((name for name in names if name.startswith("ratio")), "")
