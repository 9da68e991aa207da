"""What a run found, and the two questions asked of it: does it conform, and did anything change?"""

import functools
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from .. import __version__
from ..basics.editions import edition_of
from ..basics.text import count, some
from ..cases.model import Requirement
from .case_result import CaseResult, Outcome
from .causes import ReasonKind
from .defects import Defect, find

AS_EXPECTED, UNEXPECTED, NO_VERDICT = 0, 1, 2
FAIL_FAST, INTERRUPTED = "fail-fast", "interrupted"
UNIDENTIFIED = "unidentified"
LIBRARIES = ("libc++", "libstdc++", "msvc-stl", "boost", "libcu++", UNIDENTIFIED)
COMPILERS = (
    *("gcc", "clang", "apple-clang", "msvc", "nvcc", "nvc++", "pgc++", "icc", "edg"),
    UNIDENTIFIED,
)
# A target is an architecture and a system, with a hyphen between them.
ARCHITECTURES = (
    *("x86_64", "i386", "aarch64", "arm", "riscv", "powerpc64", "powerpc", "s390x", "mips"),
    *("loongarch", "wasm", "avr", "unknown"),
)
SYSTEMS = ("linux", "windows-gnu", "windows-msvc", "darwin", "android", "freebsd", "unknown")
_UNTESTED_SHOWN = 8
# Where the header comes from. In the last two cases it is in a folder that the user named.
OF_TOOLCHAIN, LAID_OVER, OWN_LIBRARY = "toolchain", "laid-over", "own-library"


@dataclass(frozen=True)
class Description:
    """A toolchain in one language mode."""

    name: str = ""
    label: str = ""  # The name, if the user gave it.
    compiler: str = ""
    compiler_version: str = ""
    library: str = ""
    library_version: str = ""
    library_release: str = ""
    header: str = ""
    is_overlay: bool = False  # The header lies over a library from elsewhere.
    target: str = ""
    std: str = ""
    cplusplus: int = 0
    command: str = ""
    notes: list[str] = field(default_factory=list)
    origin: str = ""  # One of the three above. Releases before 1.4.0 did not record it.
    is_in_first_folder: bool = False  # Of the folders that the user named.

    @property
    def edition(self) -> str:
        return edition_of(self.std)

    @property
    def finest_version(self) -> str:
        return self.library_release or self.library_version

    @property
    def library_name(self) -> str:
        if self.library == UNIDENTIFIED:
            return self.label or "an unidentified library"
        return f"{self.library} {self.finest_version}"


@dataclass(frozen=True)
class NotRun:
    """A mode that the toolchain lacks or, with `error`, a toolchain that does not work."""

    name: str
    reason: str
    error: bool = False
    toolchain: str = ""  # The name in the descriptions of its other modes.
    std: str = ""
    is_lost: bool = False  # The compiler has the mode, and the library does not compile in it.
    diagnostics: str = ""
    is_listed: bool = False  # A list vouches for the mode.

    @property
    def expected(self) -> bool:
        return not (self.is_lost and self.is_listed)


@dataclass(frozen=True)
class Selection:
    """How a run falls short of the whole suite, if it does."""

    filter: str = ""
    stopped: str = ""
    shards: list[int] = field(default_factory=list)
    shard_count: int = 0
    plan: str = ""  # Shards fit together only if they divided the same list of tests.
    quick: bool = False

    @property
    def shard_problems(self) -> list[str]:
        counts = Counter(self.shards)
        missing = [i for i in range(1, self.shard_count + 1) if not counts[i]]
        repeated = [i for i in sorted(counts) if counts[i] > 1]
        return [
            f"shard {', '.join(map(str, shards))} of {self.shard_count} is {state}"
            for shards, state in ((missing, "missing"), (repeated, "repeated"))
            if shards
        ]

    @property
    def gaps(self) -> list[str]:
        stopped = {"": [], FAIL_FAST: ["stopped at the first unexpected result"]}
        filtered = [f"filtered by '{self.filter}'"] if self.filter else []
        quick = ["--quick leaves out the generated cases"] if self.quick else []
        return quick + filtered + stopped.get(self.stopped, [self.stopped]) + self.shard_problems


@dataclass(frozen=True)
class Run:
    name: str
    cases: list[CaseResult]
    toolchain: Description = field(default_factory=Description)
    selection: Selection = field(default_factory=Selection)
    list_release: str = ""  # The release that its list was written for, if that is an older one.
    source: str = ""  # Which of several results files it was loaded from. This is not stored.

    @functools.cached_property
    def defects(self) -> list[Defect]:
        """Returns the defects, in the order of the standard."""
        failures = [case for case in self.cases if case.outcome is Outcome.FAIL]
        places = {case.id: place for place, case in enumerate(failures)}
        return sorted(find(failures), key=lambda defect: places[defect.example.id])

    @property
    def conforms(self) -> str:
        """Returns the text of the Conforms line. An expected failure is still a violation."""
        untested = self._untested()
        gap = f"; not tested: {some(untested, _UNTESTED_SHOWN)}" if untested else ""
        if self.defects:
            paragraphs = ", ".join(dict.fromkeys(each.paragraph for each in self.defects))
            return f"NO: {count(len(self.defects), 'defect')}, in {paragraphs}{gap}"
        outcomes = {case.outcome for case in self.cases}
        if Outcome.ERROR in outcomes or self.selection.gaps or Outcome.PASS not in outcomes:
            return f"unknown: no violation, but not every case was judged{gap}"
        return f"no violation found{gap}" if gap else "yes: no violation"

    def _untested(self) -> list[str]:
        """Returns what could not be tested. Headers come last, as there may be many."""
        of_headers = (
            ReasonKind.BROKEN_HEADER,
            ReasonKind.FOREIGN_HEADER,
            ReasonKind.TOOLCHAIN_HEADER,
        )
        cases = sorted(
            (c for c in self.cases if c.untested), key=lambda c: c.reason_kind in of_headers
        )
        return list(dict.fromkeys(case.untested for case in cases))


@dataclass(frozen=True)
class Results:
    runs: list[Run]
    requirements: dict[str, Requirement] = field(default_factory=dict)
    not_run: list[NotRun] = field(default_factory=list)
    release: str = __version__  # Of the suite that ran.

    def requirement_of(self, case: CaseResult) -> Requirement:
        return self.requirements.get(case.requirement) or Requirement("", case.paragraph, "")

    def rule_broken_by(self, case: CaseResult) -> Requirement:
        """Returns the rule that a failure's cause breaks. The case itself may test another."""
        return self.requirements.get(case.cause_requirement) or self.requirement_of(case)

    def in_order(self, cases: Iterable[CaseResult]) -> list[CaseResult]:
        """Returns the cases in an order that does not depend on scheduling or on shards."""
        ranks = {key: rank for rank, key in enumerate(self.requirements)}
        return sorted(cases, key=lambda case: (ranks.get(case.requirement, len(ranks)), case.id))

    @property
    def complete(self) -> bool:
        return not self.obstacles() and not any(run.selection.gaps for run in self.runs)

    def obstacles(self, one_shard: bool = False) -> list[str]:
        """Returns the reasons for giving no verdict. With `one_shard`, shards may be missing."""
        found = [f"{item.name} could not be run" for item in self.not_run if item.error]
        if not any(run.cases for run in self.runs):
            found.append("no test was run")
        errors = sum(case.outcome is Outcome.ERROR for run in self.runs for case in run.cases)
        if errors:
            found.append(f"{count(errors, 'case')} ended in an error")
        for run in self.runs:
            if run.selection.stopped not in ("", FAIL_FAST):
                found.append(f"the run was {run.selection.stopped}")
            if not one_shard:
                found += run.selection.shard_problems
        return list(dict.fromkeys(found))

    def exit_status(self, one_shard: bool = False) -> int:
        if self.obstacles(one_shard):
            return NO_VERDICT
        expected = all(case.expected for run in self.runs for case in run.cases)
        expected = expected and all(item.expected for item in self.not_run)
        return AS_EXPECTED if expected else UNEXPECTED
