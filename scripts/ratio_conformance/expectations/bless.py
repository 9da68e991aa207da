"""`bless`: bringing a list into line with some runs, so that the gate is green on them."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from .. import __version__
from ..basics.editions import EDITIONS, without_dialect
from ..basics.files import parse_toml, read_text, replace_file
from ..cases.suite import Suite
from ..results.case_result import CaseResult, Outcome
from ..results.causes import ReasonKind
from ..results.record import LAID_OVER, OWN_LIBRARY, Description, Results, Run
from ..results.standing import Manner
from . import gate, lists, new_failures, newer_cases, older_formats, reasons, rewording, rewriting
from .conditions import Vocabulary
from .entries import FORMAT, Entry, Expectations, List, Section, case_of, item
from .evidence import LOST_MODE, Evidence, Sighting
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
    reworded: list[str] = field(default_factory=list)  # The new reasons.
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
    for run in results.runs:
        gate.check_header([old], run.toolchain)
    blesser = _Blesser(old, results, suite, only_fixes)
    blessing = blesser.revise()
    revision, head = blesser.revision, blesser.head
    if revision.new or head != old or revision.kept != [[entry] for entry in old.entries]:
        writer = rewriting.Writer(suite, blesser.also_matchable, head)
        text = writer.rewrite(path, text, old, revision.kept, revision.new)
    # Reading the new text back makes sure that no list is left which cannot be read.
    new = lists.read(parse_toml(path, text, FORMAT), suite)
    text = rewriting.recounted(text, new)
    return replace(blessing, text=text, old=old, new=new, is_changed=text != source)


class _Blesser:
    """Works out the changes that bring one list into line with some results."""

    def __init__(self, old: List, results: Results, suite: Suite, only_fixes: bool) -> None:
        self.old, self.results, self.suite, self.only_fixes = old, results, suite, only_fixes
        self.toolchains = [run.toolchain for run in results.runs]
        # Only a whole run shows what the cases that are newer than the list do.
        self.is_whole = not only_fixes and results.complete and results.release == __version__
        self.other_libraries = old.libraries - {each.library for each in self.toolchains}
        self.head = self._new_head()
        self.lost_modes = [
            gate.in_missing_mode(item, self.toolchains) for item in results.not_run if item.is_lost
        ]
        self._expectations = {id(t): Expectations.of([old], t) for t in self.toolchains}
        self.evidence = Evidence(
            results.runs,
            self.lost_modes,
            suite,
            by_name=self.head.is_complete and not only_fixes,
            only_fixes=only_fixes,
            is_listed=lambda toolchain, case: case in self._expectations[id(toolchain)].failures,
        )
        vocabulary = Vocabulary(
            always_the_library=bool(self.other_libraries),
            has_compilers=self._has_key("compilers"),
            has_targets=self._has_key("targets"),
        )
        latest = self.head.latest_edition
        beyond_modes = {case.id for case in suite.cases.values() if case.since > latest}
        self.revision = Revision(
            old.entries, self.toolchains, self.evidence, vocabulary, beyond_modes
        )
        self.blessing = Blessing()
        self._unjudged = self.evidence.unsupported_only_for(ReasonKind.LACKS_FEATURE)

    @property
    def _records_manner(self) -> bool:
        """A list with `measured` holds for releases whose manner of failing nobody has seen."""
        return self._has_key("rejected") and not self.only_fixes and not self.head.is_measured

    def _has_key(self, key: str) -> bool:
        return older_formats.has_key(self.head.format, key)

    def _new_head(self) -> List:
        """Returns the list with its top-level keys as they are to be."""
        head = replace(self.old, format=FORMAT, release=__version__) if self.is_whole else self.old
        if head.format < FORMAT or self.only_fixes or head.is_measured:
            return head
        modes = {*head.modes, *(each.std for each in self.toolchains if each.std)}
        origins = {each.origin for each in self.toolchains}
        is_own = origins in ({LAID_OVER}, {OWN_LIBRARY}) and not self.other_libraries
        return replace(
            head,
            is_complete=True,
            modes=tuple(sorted(modes, key=lambda mode: (without_dialect(mode), mode))),
            header=min(origins) if is_own else head.header,
        )

    def revise(self) -> Blessing:
        """Adds what the list lacks, and returns a record of all that was dropped and added."""
        revision = self.revision
        staying = {(entry.section, entry.reason) for entry in revision.entries}
        if self._records_manner:
            revision.regroup()
        self._add_failures()
        if self.head.is_complete:
            self._add_refused_and_untested()
            self._add_lost_modes()
            self._add_other_libraries()
        self._revise_ceilings()
        if self._has_key("digest"):
            self.blessing.reworded = rewording.reword(self.old, revision, self.only_fixes)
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
            [edit._replace(is_partial=(edit.section, edit.reason) in staying) for edit in edits]
            for edits in (dropped, self.blessing.added)
        )
        return self.blessing

    def _add_failures(self) -> None:
        """Lists the failures that have no entry. With `only_fixes`, it only reports them."""
        excuses = {case: e for run in self.results.runs for case, e in self._excuses(run).items()}
        unlisted = self.revision.unlisted(Section.FAILURE, by_manner=self._records_manner)
        if self.only_fixes:
            unlisted = self._only_worse(unlisted, by_name=True)
        if not self.is_whole:  # The list stays old, and so goes on excusing these.
            unlisted = {
                each: found for each, found in unlisted.items() if case_of(each) not in excuses
            }
        entries = [entry for entry in self.old.entries if entry.section is Section.FAILURE]
        for like, items in new_failures.grouped(unlisted, entries, excuses, self.evidence):
            edits = self.blessing.withheld if self.only_fixes else self.blessing.added
            edits.append(Edit(like.section, like.reason, frozenset(items)))
            for is_rejected in () if self.only_fixes else (False, True):
                wanted = {
                    each: [t for t, r in unlisted[each] if self._is_rejected(r) == is_rejected]
                    for each in items
                }
                self._add(replace(like, rejected=is_rejected), wanted)

    def _is_rejected(self, failure: CaseResult) -> bool:
        return self._records_manner and Manner.of(failure) is Manner.REJECTED

    def _excuses(self, run: Run) -> dict[str, Entry]:
        """Returns the entry that excuses each failure of a case that is newer than the list."""
        expectations = self._expectations[id(run.toolchain)]
        failures = [case for case in run.cases if case.outcome is Outcome.FAIL]
        listed = [case for case in failures if case.id in expectations.failures]
        dates = {case.id: self._date(case.id, run.toolchain) for case in failures}
        found = newer_cases.excuses(expectations, failures, dates, lambda: listed).entries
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
            unlisted = {c: found for c, found in unlisted.items() if self._vouches(self.head, c)}
            # A refusal in the place of a listed failure is a fix, and has to be listed with it.
            if worse := self._only_worse(unlisted) if self.only_fixes else {}:
                self.blessing.withheld.append(Edit(section, "", frozenset(worse)))
            by_reason: dict[str, dict[str, list[Description]]] = defaultdict(dict)
            for case in unlisted.keys() - worse.keys():
                reason = reasons.for_results(section, (each.result for each in unlisted[case]))
                by_reason[reason][case] = [each.toolchain for each in unlisted[case]]
            for case in self._newly_vouched_for() if section is Section.UNTESTED else ():
                results = (each.result for each in self.evidence.results_of(case))
                by_reason[reasons.for_results(section, results)][case] = self.toolchains
            for reason, wanted in sorted(by_reason.items()):
                self._add_under(section, reason, wanted)

    def _add_lost_modes(self) -> None:
        """Lists the modes that the list vouches for, and in which the library does not compile."""
        revised = replace(self.head, entries=self.revision.entries, library="")
        wanted = defaultdict(list)
        for each in self.lost_modes:
            if Expectations.of([revised], each).vouches_for_mode():
                wanted[each.std].append(each)
        if wanted and self.only_fixes:
            self.blessing.withheld.append(
                Edit(Section.UNTESTED, LOST_MODE.reason, frozenset(wanted))
            )
        elif wanted:
            self._add_under(Section.UNTESTED, LOST_MODE.reason, wanted)

    def _add_other_libraries(self) -> None:
        """Keeps a list from coming to vouch for a library of which the runs say nothing."""
        items = frozenset(EDITIONS if self.head.modes and not self.old.modes else ())
        if not self.old.is_complete:
            items |= cases_for(Section.UNTESTED, self.suite)
        like = Entry(Section.UNTESTED, items, release=self.head.release)
        like = reasons.signed(like, reasons.for_results(Section.UNTESTED, []))
        for library in sorted(self.other_libraries) if items else ():
            self.revision.new.append(replace(like, library=library))

    def _vouches(self, head: List, case: str) -> bool:
        return head.vouches_for(self.suite.cases[case].added, self.suite.cases[case].since)

    def _newly_vouched_for(self) -> set[str]:
        """Returns the cases that no run judged, but which the new list would imply to pass."""
        return {
            case
            for case in (self.evidence.never_judged() if self.toolchains else ())
            if self._vouches(self.head, case) and not self._vouches(self.old, case)
        }

    def _only_worse(
        self, unlisted: dict[str, list[Sighting]], by_name: bool = False
    ) -> dict[str, list[Sighting]]:
        """Returns the unlisted items that the gate calls worse: cases, or with `by_name` names."""
        worse: dict[str, list[Sighting]] = {}
        for case, sightings in unlisted.items():
            for sighting in sightings:
                expectations = self._expectations[id(sighting.toolchain)]
                file = self.suite.file_of(case)
                marked = gate.mark(expectations, sighting.result, file, self.suite.cases[case])
                names = marked.changed_names.split() if by_name else []
                for each in [item(case, name) for name in names] or [case]:
                    if marked.change.is_worse:
                        worse.setdefault(each, []).append(sighting)
        return worse

    def _add_under(
        self, section: Section, reason: str, wanted: dict[str, list[Description]]
    ) -> None:
        self._add(reasons.signed(Entry(section), reason), wanted)
        self.blessing.added.append(Edit(section, reason, frozenset(wanted)))

    def _add(self, like: Entry, wanted: dict[str, list[Description]]) -> None:
        if like.section is not Section.FAILURE:
            like = replace(like, release=self.head.release)
        if not self._has_key("digest"):
            like = replace(like, digest="")
        self.revision.add(like, {each: found for each, found in wanted.items() if found})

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
        if entry.section is Section.UNTESTED:
            return self._unjudged | self.revision.beyond_modes
        if entry.section is Section.REFUSED:
            return self._unjudged
        return {case for case, twin in self.revision.class_of.items() if twin in entry.items}

    def _date(self, case: str, toolchain: Description) -> str:
        return self.suite.file_of(case).date_of(self.suite.cases[case], toolchain.edition)
