"""The cases that a test file writes out, includes from bodies/ or repeats from another file."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from ..basics.files import read_text
from ..basics.versions import numbers
from .claims import Statement
from .markers import Marker, Word, marker_of
from .model import Batch, Case, Kind, Method
from .parsing import Unreadable, parse
from .pieces import Piece, Place, Sort, cut

_ASSERTION = re.compile(r'static_assert\(.+, "(\w+)"\);')
_DECLARATION = re.compile(r"(?:using|constexpr auto|const bool) (\w+) = (?!.* = ).+;")
_BLOCK = re.compile(r"namespace (\w+) \{.*", re.DOTALL)
_INCLUSION = re.compile(r"#include <([\w.]+)>")
_BODY = re.compile(r'#include "(bodies/\w+\.inc)"')


def is_a_case(piece: Piece) -> bool:
    """Whether a piece is a case or a control, or brings in cases. The first ends the preamble."""
    is_unmarked_body = piece.sort is Sort.DIRECTIVE and "bodies/" in piece.cpp
    return marker_of(piece) != Marker() or piece.cpp.startswith("static_assert") or is_unmarked_body


def parsed(cpp: str, place: Place) -> Statement:
    try:
        return parse(cpp)
    except Unreadable as error:
        raise place.error(str(error)) from None


class Reader:
    """Reads the cases of one file. `load` gives another test file, by its path in the suite."""

    def __init__(self, file: Batch, suite: Path, load: Callable[[str, Place], Batch]) -> None:
        self.file = file
        self.suite = suite
        self.load = load
        self.bodies: list[Path] = []  # Those that it has included.
        self.repeated: list[str] = []  # The stems of the files that it has repeated.
        self.mark = Word.NONE  # What follows a case that is a declaration, if the cases are such.
        if Method.LINKER in file.methods:
            self.mark = Word.LINKS
        elif file.kind is Kind.ILL_FORMED:
            self.mark = Word.ILL_FORMED

    def cases(self, pieces: Sequence[Piece], release: str) -> Iterator[tuple[Case, Place]]:
        """Yields each case with its place. None of them is older than `release`."""
        control = None
        for piece, uses in self._with_uses(pieces):
            marker, place = marker_of(piece), piece.place
            added = _later(release, marker.added or release)
            if marker.word is Word.REPEATS:
                yield from ((case, place) for case in self._repeats(marker.repeats, place, added))
            elif body := _BODY.fullmatch(piece.cpp):
                yield from self.cases(self._body(body[1], marker, place), added)
            elif marker.word is Word.CONTROL and _DECLARATION.fullmatch(piece.cpp):
                control = parsed(piece.cpp, place)
            elif piece.sort is not Sort.COMMENT:
                name, cpp = self._name_and_cpp(piece, marker.word)
                statement = parsed("\n".join([cpp, *uses]), place)
                self._check(statement, control, place)
                since = max(marker.since, self.file.since, statement.since)
                yield Case(f"{self.file.stem}/{name}", statement, since, added, control), place

    def _with_uses(self, pieces: Sequence[Piece]) -> list[tuple[Piece, list[str]]]:
        """Gives each case that includes another header the statements that follow it."""
        found: list[tuple[Piece, list[str]]] = []
        uses = None
        for piece in pieces:
            is_a_use = piece.sort is not Sort.COMMENT and not piece.cpp.startswith("#include")
            if uses is not None and is_a_use and marker_of(piece) == Marker():
                uses.append(piece.cpp)
                continue
            found.append((piece, []))
            if _INCLUSION.fullmatch(piece.cpp):
                uses = found[-1][1]
        return found

    def _name_and_cpp(self, piece: Piece, word: Word) -> tuple[str, str]:
        if Method.OTHER_HEADERS in self.file.methods:
            found = _INCLUSION.fullmatch(piece.cpp) if word is Word.CASE else None
            form = "#include <name> // case"
        elif self.mark:
            found = _DECLARATION.fullmatch(piece.cpp) if word is self.mark else None
            form = f"a using, constexpr auto or const bool declaration marked // {self.mark.value}"
        elif word is Word.CASE and (block := _BLOCK.fullmatch(piece.cpp)):
            lines = [member.cpp for member in piece.members if member.cpp]
            return block[1], "\n".join([f"namespace {block[1]} {{", *lines, "}"])
        else:
            found = None if word else _ASSERTION.fullmatch(piece.cpp)
            form = 'static_assert(CONDITION, "name"); or a namespace marked // case'
        if not found:
            raise piece.place.error(f"this is not a case. In this file, a case is {form}.")
        return found[1], piece.cpp

    def _check(self, statement: Statement, control: Statement | None, place: Place) -> None:
        same_facility = control and _template(control.names) == _template(statement.names)
        if self.file.kind is not Kind.MUST_COMPILE and not same_facility:
            raise place.error("needs a // control above that uses its facility.")
        if self.file.kind is Kind.REFUSABLE and not statement.claim:
            raise place.error("must assert with same, answers or a _v form.")

    def _body(self, name: str, marker: Marker, place: Place) -> list[Piece]:
        path = self.suite / name
        if marker.word is not Word.CASES:
            raise place.error("the inclusion of a body must be marked // cases.")
        if not path.is_file():
            raise place.error(f"there is no {name}.")
        if path in self.bodies:
            raise place.error(f"{name} is included a second time.")
        self.bodies.append(path)
        return cut(path, read_text(path)[0])

    def _repeats(self, stem: str, place: Place, added: str) -> Iterator[Case]:
        """Yields another file's cases. Each name gets that file's name in front, to stay unique."""
        source = self.load(stem + self.file.file.removeprefix(self.file.stem), place)
        self.repeated.append(stem)
        prefix = f"{stem.rpartition('/')[2]}_"
        for case in source.cases:
            yield Case(
                id=f"{self.file.stem}/{prefix}{case.name}",
                statement=self._renamed(case.statement, prefix),
                since=max(case.since, self.file.since),
                added=_later(case.added, added),
                control=case.control and self._renamed(case.control, prefix),
                basis=source.requirement.key,
                conditions=source.conditions | case.conditions,
                repeats=case.id,
            )

    def _renamed(self, statement: Statement, prefix: str) -> Statement:
        cpp = statement.cpp
        if found := _ASSERTION.fullmatch(cpp) or _DECLARATION.match(cpp) or _BLOCK.match(cpp):
            cpp = cpp[: found.start(1)] + prefix + cpp[found.start(1) :]
        if self.file.build.imports:
            # A module exports no macro, and a program may not define a macro of the library itself.
            cpp = cpp.replace("INTMAX_MIN", "(-M - 1)").replace("INTMAX_MAX", "M")
        return statement._replace(cpp=cpp)


def _later(release: str, other: str) -> str:
    return release if release == other else max(release, other, key=numbers)


def _template(names: tuple[str, ...]) -> str:
    return next((name for name in names if name.startswith("ratio")), "")
