"""What a requirement, a case and a batch of cases are. docs/writing-a-test.md is the contract."""

from __future__ import annotations

import functools
from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum
from typing import NamedTuple

from ..basics.versions import is_later
from .claims import Statement


class Kind(str, Enum):
    MUST_COMPILE = "must-compile"
    ILL_FORMED = "must-be-ill-formed"
    REFUSABLE = "may-be-refused"


SUFFIXES = {
    ".compile.pass.cpp": Kind.MUST_COMPILE,
    ".link.pass.cpp": Kind.MUST_COMPILE,
    ".compile.fail.cpp": Kind.ILL_FORMED,
    ".compile.refusable.cpp": Kind.REFUSABLE,
}


class Condition(str, Enum):
    """What a library must be for a case to apply to it."""

    STANDARD_HEADER = "standard-header"
    INTMAX_64 = "intmax-64"
    INTMAX_128 = "intmax-128"


class BuildKind(str, Enum):
    """A way of compiling. A case must have the same outcome in each as in a plain build."""

    PLAIN = ""
    NDEBUG = "ndebug"
    FREESTANDING = "freestanding"
    HEADER_UNIT = "header-unit"
    STD_MODULE = "std-module"

    @property
    def imports(self) -> bool:
        return self in (BuildKind.HEADER_UNIT, BuildKind.STD_MODULE)


class Method(str, Enum):
    """How a file is judged, where that differs from the usual way."""

    LINKER = "linker"
    OTHER_HEADERS = "other-headers"
    OWN_NAMES = "own-names"
    MANY_NAMES = "many-names"
    UNCHANGED = "unchanged"  # The program must mean what it does without <ratio>.
    OPTIONAL = "optional"  # If the file does not compile without its cases, they are unsupported.
    MACROS = "macros"  # The program defines some, which would get in the way of other code.


# Without these headers there is no verdict at all.
BASIC_HEADERS = frozenset({"cstdint", "type_traits"})


class Topic(str, Enum):
    """What a requirement is about, which tells a fault of its own from the effect of another."""

    NAMES = "names"
    TEMPLATES = "templates"
    ORDER = "order"  # Of inclusion.
    USE = "use"


@dataclass(frozen=True)
class Requirement:
    key: str
    paragraph: str
    text: str
    since: str = "c++11"
    row: str = ""
    title: str = ""  # A few plain words for the row.
    about: Topic = Topic.TEMPLATES
    is_disputed: bool = False
    mistake: str = ""  # The headline for a failure with no known cause. It may hold {names}.
    filed_under: str = ""  # The paragraph that names the folder of its cases, if that is another.

    @property
    def row_name(self) -> str:
        return f"{self.paragraph} ({self.row})" if self.row else self.paragraph

    @property
    def citation(self) -> str:
        clause, slash, number = self.paragraph.partition("/")
        return f"[{clause}]{slash}{number}"

    @property
    def folder(self) -> str:
        return (self.filed_under or self.paragraph).replace("/", "/p")

    @property
    def link(self) -> str:
        return "https://eel.is/c++draft/" + self.paragraph.replace("/", "#")


class Case(NamedTuple):
    id: str
    statement: Statement
    since: str  # The first edition that it applies to.
    added: str  # The release of the suite that brought it.
    control: Statement | None = None  # A valid statement that uses the same facility.
    basis: str = ""  # The requirement that it rests on, if it is filed under another.
    conditions: frozenset[Condition] = frozenset()  # Besides its file's.
    repeats: str = ""  # The id of the case that it repeats, if any.

    @property
    def name(self) -> str:
        return self.id.rpartition("/")[2]

    def __hash__(self) -> int:
        return hash(self.id)


@dataclass(frozen=True)
class Batch:
    """A file of the suite. As one lit test it has the file's cases, or a part of a sweep's."""

    file: str
    requirement: Requirement
    kind: Kind
    since: str
    conditions: frozenset[Condition]
    build: BuildKind
    methods: frozenset[Method]
    summary: str = ""  # Its first line.
    preamble: str = ""
    headers: tuple[str, ...] = ()  # The standard ones that it includes, besides <ratio>.
    macros: tuple[str, ...] = ()  # Those that it defines.
    cases: tuple[Case, ...] = ()
    part: int = 0
    sweep: str = ""  # What generates its cases, if they are not written out.
    run_early_from: str = ""  # The first release to run its cases before C++17, if a later one.
    baseline: str = ""  # Another preamble. A failure counts only if it does not happen there too.
    epilogue: str = ""
    second_file: str = ""  # What a program is linked with.
    without_cases: Statement = Statement("")  # noqa: RUF009  (A tuple.)

    @functools.cached_property
    def stem(self) -> str:
        """What the ids of its cases start with."""
        return next(self.file.removesuffix(end) for end in SUFFIXES if self.file.endswith(end))

    @property
    def may_be_refused(self) -> bool:
        return self.kind is Kind.REFUSABLE

    @property
    def may_go_untested(self) -> bool:
        """Whether a fault elsewhere in the library can keep the file's cases from being judged."""
        other_headers = Method.OTHER_HEADERS in self.methods or set(self.headers) - BASIC_HEADERS
        has_premise = self.kind is Kind.MUST_COMPILE and any(case.control for case in self.cases)
        return bool(self.baseline or other_headers or has_premise)

    def date_of(self, case: Case, edition: str) -> str:
        """Returns the first release of the suite that ran a case in this edition."""
        is_early = edition < "c++17" and is_later(self.run_early_from, case.added)
        return self.run_early_from if is_early else case.added

    def only(self, wanted: Callable[[Case], object]) -> Batch:
        return replace(self, cases=tuple(filter(wanted, self.cases)))

    def lacking(self, case: Case, met: frozenset[Condition]) -> Condition | None:
        """Returns the first condition of a case that is not among those that are met."""
        unmet = (self.conditions | case.conditions) - met
        return next((condition for condition in Condition if condition in unmet), None)
