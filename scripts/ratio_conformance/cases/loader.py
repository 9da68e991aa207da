"""Reading suite/, and holding every file to the contract in docs/writing-a-test.md."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from ..basics.errors import NoVerdict, nearest
from ..basics.files import Table, read_text, read_toml
from . import spelling
from .generators import GENERATORS
from .heading import Heading, read_heading
from .model import SUFFIXES, Batch, BuildKind, Case, Method, Requirement, Topic
from .pieces import Piece, Place, Sort, cut
from .written import Reader, is_a_case, parsed

_INCLUDE = re.compile(r"^#include <([\w.]+)>$", re.MULTILINE)
_RATIO = "#include <ratio>"
_M = "constexpr std::intmax_t M = INTMAX_MAX;"
_REQUIRED_KEYS = ("paragraph", "text", "mistake")
_CXX_SUFFIXES = (".cpp", ".cc", ".cxx", ".c++", ".cp", ".c", ".inc")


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
    sources = sorted(
        path.relative_to(suite).as_posix()
        for path in suite.rglob("[!.]*")  # Editors and macOS leave hidden files beside others.
        if path.suffix.lower() in _CXX_SUFFIXES
    )
    loader = _Loader(suite, requirements, [name for name in sources if name.endswith(".cpp")])
    files = [loader.load(name, Place(suite / name, 1)) for name in loader.names]
    for name in sources:
        if name not in loader.names and suite / name not in loader.used:
            ends = ", ".join(SUFFIXES)
            raise NoVerdict(
                f"{suite / name}: no test uses it. A test's name ends in one of {ends}."
            )
    return files


class _Loader:
    def __init__(self, suite: Path, requirements: dict[str, Requirement], names: list[str]) -> None:
        self.suite = suite
        self.requirements = requirements
        self.names = names
        self.used: set[Path] = set()  # The bodies and the second files.
        self._files: dict[str, Batch | None] = {}  # None while a file is being read.
        self._places: dict[str, Place] = {}  # Of each case, by its id.

    def load(self, name: str, wanted_at: Place) -> Batch:
        if name not in self.names:
            raise wanted_at.error(f"there is no {name}. {nearest(name, self.names)}".strip())
        if name not in self._files:
            self._files[name] = None
            self._files[name] = self._read(name)
        if (file := self._files[name]) is None:
            raise wanted_at.error(f"{name} would repeat itself.")
        return file

    def _read(self, name: str) -> Batch:
        path = self.suite / name
        source = read_text(path)[0]
        heading = read_heading(path, name, source.splitlines(), self.requirements)
        pieces = cut(path, source)[2:]
        first = next((n for n, piece in enumerate(pieces) if is_a_case(piece)), len(pieces))
        file = _with_preamble(heading.file, pieces[:first])
        pieces = pieces[first:]
        if Method.OTHER_HEADERS in file.methods:
            pieces, file = pieces[:1], replace(file, epilogue=_code(pieces[1:]))
        reader = Reader(file, self.suite, self.load)
        found = list(reader.cases(pieces, heading.added))
        self.used.update(reader.bodies)
        if bool(file.sweep) == bool(found):
            raise Place(path, 2).error("a file must either have cases or be a sweep that has some.")
        if file.sweep:
            found = list(zip(_generated_cases(path, heading), itertools.repeat(Place(path, 2))))
        for case, place in found:
            if taken := self._places.get(case.id):
                raise place.error(f"2 cases are named {case.id}. See {taken.path}:{taken.line}.")
            self._places[case.id] = place
        second = (
            self._second_file(path, [file.stem, *reader.repeated])
            if Method.LINKER in file.methods
            else ""
        )
        return replace(
            file,
            cases=tuple(case for case, _ in found),
            second_file=second,
            without_cases=parsed(file.preamble + second, Place(path, 3)),
        )

    def _second_file(self, test: Path, stems: list[str]) -> str:
        paths = list(filter(Path.exists, (self.suite / f"{stem}.second.cc" for stem in stems)))
        if len(paths) > 1:
            raise Place(test, 1).error(f"its cases need both {paths[0].name} and {paths[1].name}.")
        self.used.update(paths)
        return _code(cut(paths[0], read_text(paths[0])[0])) if paths else f"{_RATIO}\n"


def _with_preamble(file: Batch, pieces: Sequence[Piece]) -> Batch:
    """Returns the file with its preamble, and with all that follows from that."""
    methods, build, baseline = set(file.methods), file.build, ""
    if file.file.endswith(".link.pass.cpp"):
        methods.add(Method.LINKER)
        for piece in pieces:
            if piece.cpp.startswith("const bool ") and " = " in piece.cpp:
                raise piece.place.error("this looks like a case, but is not marked // links.")
    preamble = _code(pieces)
    macros = tuple(re.findall(r"(?m)^#define (\w+)", preamble))
    if macros == ("NDEBUG",) and Method.UNCHANGED not in methods:
        build = BuildKind.NDEBUG
    elif macros:
        methods.add(Method.MACROS)
    if Method.UNCHANGED in methods:
        baseline = preamble.replace(_RATIO, "")
    elif build is not BuildKind.PLAIN:
        baseline = re.sub(r"(?m)^import .*", _RATIO, re.sub(r"#\w+ NDEBUG\n+", "", preamble))
    return replace(
        file,
        preamble=preamble,
        headers=tuple(header for header in _INCLUDE.findall(preamble) if header != "ratio"),
        macros=macros,
        methods=frozenset(methods),
        build=build,
        baseline=baseline,
    )


def _code(pieces: Sequence[Piece]) -> str:
    """Returns the text of pieces that are no cases, less the comments at its end."""
    for piece in pieces:
        if is_a_case(piece) or any(each.cpp.startswith("static_assert") for each in piece.members):
            raise piece.place.error("this looks like a case, but is unmarked or out of place.")
        if piece.cpp != _M and re.match(r"const[\w: ]* M\b|#define M\b", piece.cpp):
            raise piece.place.error(f"M must be declared as '{_M}'")
        if "std::ratio<" in piece.cpp:  # So that an unreadable term is reported with its line.
            parsed(piece.cpp, piece.place)
    while pieces and pieces[-1].sort is Sort.COMMENT:
        pieces = pieces[:-1]
    text, last_line = "", 0
    for piece in pieces:
        text += "\n\n" if piece.place.line > last_line + 1 else "\n"
        # Other code looks for these by their text. The rest keeps its author's layout.
        is_looked_for = piece.sort is Sort.DIRECTIVE or piece.cpp.startswith(("import ", _M))
        typed = re.sub(r"\bstd\s*::\s*", "std::", re.sub(r"^enum\s*\{", "enum {", piece.typed))
        text += piece.cpp if is_looked_for else typed
        last_line = piece.last_line
    return text.strip() + "\n"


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
