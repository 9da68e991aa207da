"""`bless`: bringing a list into line with some runs, so that the gate is green on them."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from .. import __version__
from ..basics.files import parse_toml, read_text, replace_file
from ..basics.versions import is_later
from ..cases.suite import Suite
from ..results.case_result import Outcome
from ..results.causes import ReasonKind
from ..results.record import Description, Results, Run
from . import gate, lists, new_failures, newer_cases, older_formats, rewriting
from .conditions import Vocabulary
from .entries import FORMAT, Entry, Expectations, List, Section, case_of
from .evidence import Evidence
from .matching import cases_for
from .older_formats import LAST_FORMAT_WITH_CEILINGS, Move
from .revising import Revision

_NEW_FILE = (
    "# What is known of our <ratio>. `bless` keeps it up to date; edit the reasons freely.\n"
)


class Edit(NamedTuple):
    """Some items that are added to a list, dropped from it, or withheld."""

    section: Section
    reason: str
    items: frozenset[str]
    is_partial: bool = False  # An entry with this reason is there both before and after.


@dataclass
class Blessing:
    """The new text of a list, and what was changed in it."""

    text: str = ""
    dropped: list[Edit] = field(default_factory=list)
    added: list[Edit] = field(default_factory=list)
    withheld: list[Edit] = field(default_factory=list)
    moved: list[Move] = field(default_factory=list)
    not_moved: list[Move] = field(default_factory=list)
    old: List = field(default_factory=lambda: List([]))
    new: List = field(default_factory=lambda: List([]))
    is_changed: bool = False


def bless_file(path: Path, results: Results, suite: Suite, only_fixes: bool) -> Blessing:
    """Blesses a list on disk, keeping its encoding and line endings."""
    source, encoding = read_text(path) if path.exists() or only_fixes else ("", "utf-8")
    blessing = bless(path, source.replace("\r\n", "\n"), results, suite, only_fixes)
    if blessing.is_changed:
        text = blessing.text.replace("\n", "\r\n") if "\r\n" in source else blessing.text
        replace_file(path, [text.encode(encoding)])
    return blessing


def bless(
    path: Path, source: str, results: Results, suite: Suite, only_fixes: bool = False
) -> Blessing:
    """Returns the blessing of a list's text. With `only_fixes`, nothing that got worse is added."""
    text = source
    if not only_fixes and not parse_toml(path, source, FORMAT).values:  # Empty, or only comments.
        comments = f"{source.rstrip()}\n" if source.strip() else _NEW_FILE
        text = f'{comments}format = {FORMAT}\nsuite = "{__version__}"\n'
    old = lists.read(parse_toml(path, text, FORMAT), suite)
    blesser = _Blesser(old, results, suite, only_fixes)
    blessing = blesser.revise()
    revision, head = blesser.revision, blesser.head
    if revision.new or head != old or revision.kept != [[entry] for entry in old.entries]:
        writer = rewriting.Writer(suite, blesser.also_matchable, head)
        text = writer.rewrite(path, text, old, revision.kept, revision.new)
    # Reading the new text back makes sure that no list is left which cannot be read.
    new = lists.read(parse_toml(path, text, FORMAT), suite)
    return replace(blessing, text=text, old=old, new=new, is_changed=text != source)


class _Blesser:
    """Works out the changes that bring one list into line with some results."""

    def __init__(self, old: List, results: Results, suite: Suite, only_fixes: bool) -> None:
        self.old, self.results, self.suite, self.only_fixes = old, results, suite, only_fixes
        self.toolchains = [run.toolchain for run in results.runs]
        # Only a whole run shows what the cases that are newer than the list do.
        self.is_whole = not only_fixes and results.complete and results.release == __version__
        self.head = self._new_head()
        by_name = self.head.is_complete and not only_fixes
        self.evidence = Evidence(results.runs, suite, by_name)
        self.other_libraries = {entry.library for entry in old.entries} | {old.library}
        self.other_libraries -= {"", *(toolchain.library for toolchain in self.toolchains)}
        vocabulary = Vocabulary(bool(self.other_libraries), self.head.format == FORMAT)
        self.revision = Revision(old.entries, self.toolchains, self.evidence, vocabulary)
        self.blessing = Blessing()
        self._expectations = {id(t): Expectations.of([old], t) for t in self.toolchains}
        self._unjudged = self.evidence.unsupported_only_for(ReasonKind.LACKS_FEATURE)

    def _new_head(self) -> List:
        """Returns the list with its top-level keys as they are to be."""
        head = replace(self.old, format=FORMAT, release=__version__) if self.is_whole else self.old
        may_complete = head.format == FORMAT and not self.only_fixes and not head.is_measured
        return replace(head, is_complete=head.is_complete or may_complete)

    def revise(self) -> Blessing:
        """Adds what the list lacks, and returns a record of all that was dropped and added."""
        revision = self.revision
        reasons = {(entry.section, entry.reason) for entry in revision.entries}
        self._add_failures()
        if self.head.is_complete:
            self._add_refused_and_untested()
        self._revise_ceilings()
        if self.is_whole:
            for each in revision.kept:  # An entry that held for none of the runs keeps its release.
                each[:] = [
                    replace(e, release=__version__) if revision.toolchains_of(e) else e
                    for e in each
                ]
        revision.new = [each for entry in revision.new for each in self._for_our_libraries(entry)]
        if revision.new or any(entry.format != self.old.format for entry in revision.entries):
            self.head = replace(self.head, format=max(self.head.format, LAST_FORMAT_WITH_CEILINGS))
        dropped = [Edit(e.section, e.reason, frozenset(items)) for e, items in revision.dropped]
        self.blessing.dropped, self.blessing.added = (
            [edit._replace(is_partial=(edit.section, edit.reason) in reasons) for edit in edits]
            for edits in (dropped, self.blessing.added)
        )
        return self.blessing

    def _add_failures(self) -> None:
        """Lists the failures that have no entry. With `only_fixes`, it only reports them."""
        excuses = {case: e for run in self.results.runs for case, e in self._excuses(run).items()}
        unlisted = self.revision.unlisted(Section.FAILURE)
        if self.only_fixes:
            unlisted = self._only_worse(Section.FAILURE, unlisted, by_name=True)
        if not self.is_whole:  # The list stays old, and so goes on excusing these.
            unlisted = {
                each: found for each, found in unlisted.items() if case_of(each) not in excuses
            }
        entries = [entry for entry in self.old.entries if entry.section is Section.FAILURE]
        for group in new_failures.grouped(unlisted, entries, excuses, self.evidence):
            like = Entry(reason=group.reason, upstream=group.upstream)
            if self.only_fixes:
                self.blessing.withheld.append(
                    Edit(like.section, like.reason, frozenset(group.items))
                )
            else:
                self._add(like, {each: unlisted[each] for each in group.items})

    def _excuses(self, run: Run) -> dict[str, Entry]:
        """Returns the entry that excuses each failure of a case that is newer than the list."""
        expectations = self._expectations[id(run.toolchain)]
        failures = [case for case in run.cases if case.outcome is Outcome.FAIL]
        listed = [case for case in failures if case.id in expectations.failures]
        dates = {case.id: self._date(case.id, run.toolchain) for case in failures}
        found = newer_cases.excuses(expectations, failures, dates, lambda: listed)
        # The gate may have learnt more, from listed cases that the run did not select.
        by_place = {entry.place: entry for entry in self.old.entries}
        for case in failures if not self.is_whole else ():
            if case.expected and case.newer_than_list and case.entry in by_place:
                found.setdefault(case.id, by_place[case.entry])
        return found

    def _add_refused_and_untested(self) -> None:
        """Lists the cases that were refused, and those that could not be tested."""
        for section in (Section.REFUSED, Section.UNTESTED):
            unlisted = self.revision.unlisted(section)
            if section is Section.UNTESTED:
                unlisted |= dict.fromkeys(self._newly_vouched_for(), self.toolchains)
            for case in [
                c for c in unlisted if is_later(self.suite.cases[c].added, self.head.release)
            ]:
                del unlisted[case]
            # A refusal in the place of a listed failure is a fix, and has to be listed with it.
            worse = self._only_worse(section, unlisted) if self.only_fixes else {}
            if worse:
                self.blessing.withheld.append(Edit(section, "", frozenset(worse)))
            wanted = {case: found for case, found in unlisted.items() if case not in worse}
            self._add(Entry(section, release=self.head.release), wanted)
        if not self.old.is_complete:  # The runs say nothing about the list's other libraries.
            everything = cases_for(Section.UNTESTED, self.suite)
            unknown = Entry(Section.UNTESTED, everything, release=self.head.release)
            self.revision.new += (replace(unknown, library=x) for x in sorted(self.other_libraries))

    def _newly_vouched_for(self) -> set[str]:
        """Returns the cases that no run judged, but which the new list would imply to pass."""
        if not self.toolchains or (self.old.is_complete and self.old.release == self.head.release):
            return set()
        known_up_to = self.old.release if self.old.is_complete else ""
        cases = self.evidence.never_judged()
        return {case for case in cases if is_later(self.suite.cases[case].added, known_up_to)}

    def _only_worse(
        self, section: Section, unlisted: dict[str, list[Description]], by_name: bool = False
    ) -> dict[str, list[Description]]:
        """Returns the unlisted items that the gate calls worse: cases, or with `by_name` names."""
        worse: dict[str, list[Description]] = {}
        for case in unlisted:
            for toolchain, result in self.evidence.sightings[section][case]:
                expectations = self._expectations[id(toolchain)]
                marked = gate.mark(expectations, result, self._date(case, toolchain))
                names = marked.changed_names.split() if by_name else []
                for each in [f"{case}:{name}" for name in names] or [case]:
                    if marked.change.is_worse:
                        worse.setdefault(each, []).append(toolchain)
        return worse

    def _add(self, like: Entry, wanted: dict[str, list[Description]]) -> None:
        if wanted:
            self.revision.add(like, wanted)
            self.blessing.added.append(Edit(like.section, like.reason, frozenset(wanted)))

    def _revise_ceilings(self) -> None:
        """Moves the ceilings of a list in format 3 or, after a whole run, removes them."""
        places = [
            each for each in self.revision.kept if each and each[0].section is Section.CEILINGS
        ]
        tables = [each[0] for each in places]
        for each, moves in zip(
            places, older_formats.ceiling_moves(tables, self.results.runs, self.suite)
        ):
            if self.is_whole and self.head.is_complete and self.revision.toolchains_of(each[0]):
                each.clear()  # The cases that are now listed take its place.
                continue
            allowed = [move for move in moves if move.new < move.old or not self.only_fixes]
            self.blessing.moved += allowed
            self.blessing.not_moved += [move for move in moves if move not in allowed]
            each[0] = older_formats.with_ceilings_moved(each[0], allowed)

    def _for_our_libraries(self, entry: Entry) -> list[Entry]:
        """Names the runs' libraries in a new entry, which would otherwise inherit the list's."""
        libraries = sorted({toolchain.library for toolchain in self.revision.toolchains_of(entry)})
        if entry.library or not self.old.library or libraries == [self.old.library]:
            return [entry]
        return [replace(entry, library=library) for library in libraries]

    def also_matchable(self, entry: Entry) -> set[str]:
        """Returns unjudged cases that the entry's patterns may match too, to keep them few."""
        if entry.section is not Section.FAILURE:
            return self._unjudged
        return {case for case, twin in self.revision.class_of.items() if twin in entry.items}

    def _date(self, case: str, toolchain: Description) -> str:
        return self.suite.file_of(case).date_of(self.suite.cases[case], toolchain.edition)
