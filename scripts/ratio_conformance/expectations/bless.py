"""Bringing a list into line with a run: out goes what passed, in comes what failed, and no more."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field, replace
from pathlib import Path

from .. import __version__
from ..basics.errors import NoVerdict
from ..basics.files import parse_toml, read_text, replace_file
from ..cases.suite import Suite
from ..results import defects, wording
from ..results.case_result import CaseResult, Outcome
from ..results.causes import Why
from ..results.record import Description, Results
from . import ceilings, conditions, lists, rewriting
from .ceilings import Change
from .lists import Entry

_NEW_FILE = f"""# Known violations of [ratio], and ceilings on what is refused. Edit the reasons freely.
format = {lists.FORMAT}
suite = "{__version__}"
"""


@dataclass
class Blessing:
    """What changed. A defect is known by its reason."""

    text: str = ""
    added: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    dropped: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    withheld: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    ceilings: list[Change] = field(default_factory=list)
    not_raised: list[Change] = field(default_factory=list)
    reasons: set[str] = field(default_factory=set)  # Those that the list had, and has still.


def bless_file(path: Path, results: Results, suite: Suite, only_fixes: bool) -> Blessing:
    source, encoding = read_text(path) if path.exists() or only_fixes else ("", "utf-8")
    before = source.replace("\r\n", "\n")
    blessing = bless(path, before, results, suite, only_fixes)
    if blessing.text != before:
        text = blessing.text.replace("\n", "\r\n") if "\r\n" in source else blessing.text
        replace_file(path, [text.encode(encoding)])
    return blessing


def bless(
    path: Path, source: str, results: Results, suite: Suite, only_fixes: bool = False
) -> Blessing:
    source = source if source.strip() else _NEW_FILE
    document = parse_toml(path, source, lists.FORMAT)
    old = lists.read(document, suite)
    blesser = _Blesser(old, results, suite, only_fixes)
    blessing = blesser.blessing
    failures = [blesser.without_fixed(entry) for entry in old.failures]
    blessing.reasons = {entry.reason for each in failures for entry in each}
    new = blesser.add_unlisted(failures)
    refusals, new_tables = blesser.refusals(may_pin="measured" not in document.values)
    if not (new or blessing.ceilings) and failures == [[entry] for entry in old.failures]:
        return replace(blessing, text=source)

    # Only a whole run shows what the cases newer than the list do, and only where an entry holds.
    is_whole = not only_fixes and results.complete and results.release == __version__
    for each in failures if is_whole else ():
        each[:] = [replace(e, release=__version__) if blesser.runs_of(e) else e for e in each]
    writer = rewriting.Writer(suite, blesser.harmless, __version__ if is_whole else old.release)
    revisions = [*zip(old.failures, failures), *zip(old.refusals, ([table] for table in refusals))]
    shared = document.text("library").lower()
    added = [each for entry in new + new_tables for each in blesser.despite(shared, entry)]
    text = writer.rewrite(path, source, old, revisions, added)
    # Never leave a list that cannot be read.
    lists.read(parse_toml(path, text, lists.FORMAT), suite)
    return replace(blessing, text=text)


class _Blesser:
    def __init__(self, old: lists.Lists, results: Results, suite: Suite, only_fixes: bool) -> None:
        self.old, self.results, self.suite, self.only_fixes = old, results, suite, only_fixes
        self.blessing = Blessing()
        self.passing: dict[str, list[Description]] = defaultdict(list)
        self.failing: dict[str, list[Description]] = defaultdict(list)
        self.failures: dict[str, CaseResult] = {}
        unjudged: dict[str, Why] = {}
        for run in results.runs:
            for case in run.cases:
                if case.outcome is Outcome.FAIL:
                    self.failing[case.id].append(run.toolchain)
                    self.failures.setdefault(case.id, case)
                elif case.outcome in (Outcome.PASS, Outcome.REFUSED):
                    self.passing[case.id].append(run.toolchain)
                else:
                    unjudged[case.id] = case.reason_kind
        if unknown := self.failing.keys() - suite.cases.keys():
            raise NoVerdict(f"the results name a case that the suite lacks: {min(unknown)}.")
        unjudged = {
            n: why for n, why in unjudged.items() if n not in self.passing and n not in self.failing
        }
        # A _v form that the mode lacks goes with its class, which keeps patterns few.
        classes = {
            n: n.replace("_v_", "_").replace("_v/", "/")
            for n in unjudged
            if unjudged[n] is Why.TOO_EARLY
        }
        self.classes = {name: twin for name, twin in classes.items() if twin != name}
        self.repeats = {name for name, why in unjudged.items() if why is Why.AS_IN_PLAIN_BUILD}
        ours = {run.toolchain.library for run in results.runs}
        self.name_library = any(e.library not in ("", *ours) for e in old.failures + old.refusals)

    def harmless(self, entry: Entry) -> set[str]:
        """What a pattern of the entry may match without a claim that the results do not back."""
        return self.repeats | {name for name, twin in self.classes.items() if twin in entry.cases}

    def runs_of(self, entry: Entry) -> list[Description]:
        return [run.toolchain for run in self.results.runs if entry.applies_to(run.toolchain)]

    def despite(self, shared: str, entry: Entry) -> list[Entry]:
        """An entry that names no library would take `shared`, the list's."""
        libraries = sorted({toolchain.library for toolchain in self.runs_of(entry)})
        if entry.library or not shared or libraries == [shared]:
            return [entry]
        return [replace(entry, library=library) for library in libraries]

    def without_fixed(self, entry: Entry) -> list[Entry]:
        """What is left of the entry: first the cases that keep all of its conditions, if any."""
        ours = self.runs_of(entry)
        whole, narrowed = set(), defaultdict(set)
        for name in entry.cases:
            twin = self.classes[name] if self.classes.get(name) in entry.cases else name
            if not (fixed := [each for each in self.passing.get(twin, ()) if each in ours]):
                whole.add(name)
                continue
            cells = conditions.narrowed(entry, fixed, ())
            failing = [t for t in self.failing.get(twin, ()) if t in ours]
            if lost := [t for t in failing if not conditions.holds(cells, entry, [t])]:
                cells = conditions.narrowed(entry, fixed, self._telling(twin, lost))
            narrowed[cells].add(name)
            if twin == name:
                self.blessing.dropped[entry.reason].add(name)
        left = [replace(entry, cases=frozenset(whole))] if whole else []
        for cells in sorted(narrowed, key=sorted):
            like = replace(entry, cases=frozenset(narrowed[cells]), format=lists.FORMAT)
            left += conditions.entries_for(cells, like)
        return left

    def _telling(self, name: str, failing: list[Description]) -> frozenset[conditions.Cell]:
        if cells := conditions.telling(failing, self.passing.get(name, []), self.name_library):
            return cells
        raise NoVerdict(f"{name} both fails and passes in runs named '{failing[0].name}'.")

    def add_unlisted(self, kept: list[list[Entry]]) -> list[Entry]:
        """A failure joins its defect's entry in `kept` if that fits. Returns entries for the rest."""
        new: list[Entry] = []
        for defect in defects.find(self.failures.values()):
            names = {case.id for case in defect.cases}
            earlier = next(
                (e for e in self.old.failures if e.cases & names and self.runs_of(e)), None
            )
            like = self._described(defect, earlier)
            homes = [(each, i) for each in kept for i, e in enumerate(each) if e.cases & names]
            joining, groups = defaultdict(set), defaultdict(set)
            for case in defect.cases:
                if not (missing := self._to_add(case, kept, like.reason)):
                    continue
                passing = self.passing.get(case.id, [])
                fits = (n for n, (each, i) in enumerate(homes) if _fits(each[i], missing, passing))
                if (home := next(fits, None)) is not None:
                    joining[home].add(case.id)
                else:
                    groups[self._telling(case.id, missing)].add(case.id)
            for home, cases in joining.items():
                each, i = homes[home]
                each[i] = replace(each[i], cases=each[i].cases | cases)
            for cells, cases in groups.items():
                new += conditions.entries_for(cells, replace(like, cases=frozenset(cases)))
        return new

    def _to_add(self, case: CaseResult, kept: list[list[Entry]], reason: str) -> list[Description]:
        """The configurations in which it fails and is to be listed, but is not."""
        listing = [entry for each in kept for entry in each if case.id in entry.cases]
        missing = [t for t in self.failing[case.id] if not any(e.applies_to(t) for e in listing)]
        is_excused = bool(case.expected and case.newer_than_list)
        if not missing or (is_excused and (self.only_fixes or not self.results.complete)):
            return []
        (self.blessing.withheld if self.only_fixes else self.blessing.added)[reason].add(case.id)
        return [] if self.only_fixes else missing

    def _described(self, defect: defects.Defect, earlier: Entry | None) -> Entry:
        example = defect.example
        if earlier:
            return Entry(reason=earlier.reason, upstream=earlier.upstream)
        words = wording.defect(defect, self.results.requirement_of(example))
        reason = f"{words}: {example.answer}." if example.answer else f"{words}."
        return Entry(reason=example.entry_reason or reason, upstream=example.entry_upstream)

    def refusals(self, may_pin: bool) -> tuple[list[Entry], list[Entry]]:
        """The list's tables as they are to be, and new ones."""
        old, runs = self.old.refusals, self.results.runs
        revised = ceilings.revised(old, runs, self.suite)
        new: list[Entry] = []
        if self.only_fixes:
            lowered = list(map(ceilings.lowered, old, revised))
            changes = ceilings.changes(lowered, revised)
            self.blessing.not_raised = [change for change in changes if change.old is not None]
            revised = lowered
        elif may_pin:
            uncovered = [run for run in runs if not any(t.applies_to(run.toolchain) for t in old)]
            new = ceilings.new_tables(uncovered, self.suite, self.name_library)
        self.blessing.ceilings = ceilings.changes([*old, *[Entry()] * len(new)], revised + new)
        return revised, new


def _fits(entry: Entry, failing: list[Description], passing: list[Description]) -> bool:
    return all(map(entry.applies_to, failing)) and not any(map(entry.applies_to, passing))
