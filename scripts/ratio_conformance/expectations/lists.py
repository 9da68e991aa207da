"""Reading a list of expected failures, in any format that a release has written."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable
from dataclasses import replace
from pathlib import Path

from .. import ROOT, __version__
from ..basics import versions
from ..basics.editions import edition_of, parse_mode, parse_modes
from ..basics.errors import NoVerdict, nearest
from ..basics.files import Table, read_toml
from ..basics.versions import numbers
from ..cases.model import Method
from ..cases.suite import Suite
from ..results.record import ARCHITECTURES, COMPILERS, LAID_OVER, LIBRARIES, OWN_LIBRARY, SYSTEMS
from . import older_formats
from .entries import FORMAT, Entry, List, Section, case_of, name_of
from .matching import alternatives, matching, sorted_cases, starting_with

BUNDLED_LISTS = ROOT / "expected-failures"

_CONDITIONS = ("library", "versions", "compilers", "targets", "std", "toolchains")
_LIST_KEYS = ("cases", "measured", *_CONDITIONS[1:])
_TOP_KEYS = ("format", "suite", "library", "measured", "complete", "modes", "header")
_OWN_KEYS = {Section.FAILURE: ["rejected"], Section.UNTESTED: ["modes", "later_than"]}
_TARGETS = [f"{machine}-{system}" for machine in ARCHITECTURES for system in SYSTEMS]
_TRYING_NAMES = {Method.OWN_NAMES, Method.MANY_NAMES, Method.OTHER_HEADERS}
_LONGEST_SHOWN = 200


class _Budget:
    """Limits the work of matching, as a short pattern can stand for a great deal."""

    # Looking at one case costs 1. A list that names each of the suite's cases uses under a fifth.
    _LIMIT, PER_ALTERNATIVE, PER_MATCH, PER_ITEM_KEPT = 60_000_000, 100, 3, 20

    def __init__(self) -> None:
        self._spent = 0

    def spend(self, amount: int) -> None:
        self._spent += amount
        if self._spent > self._LIMIT:
            raise NoVerdict(
                "the patterns up to here are too many, or too wide, to be matched in good time. "
                "Use fewer, and begin each with the name of a file."
            )


def load(paths: Iterable[Path], suite: Suite) -> list[List]:
    """Reads the lists at some paths, each of which is a file or a folder of .toml files."""
    found = []
    for path in paths:
        files = sorted(path.glob("*.toml")) if path.is_dir() else [path]
        if not files:
            raise NoVerdict(f"{path}: has no .toml file. For no expected failures, use --strict.")
        found += [read(read_toml(file, FORMAT), suite) for file in files]
    return found


def read(document: Table, suite: Suite) -> List:
    number = document.values.get("format", 1)
    _allow(document, [*_TOP_KEYS, *(each.value for each in Section)], number)
    is_complete = document.flag("complete")
    if "modes" in document.values and not is_complete:
        raise document.error("'modes' needs complete = true.", "modes")
    if unnumbered := [text for text in document.texts("measured") if not numbers(text)]:
        raise document.error(f"'{unnumbered[0]}' is not a version.", "measured")
    shared = Entry(
        library=_one_of(document, "library", LIBRARIES),
        release=_release(document) or older_formats.release_of(number),
        is_bundled=document.path.resolve().parent == BUNDLED_LISTS,
        format=number,
        has_only_major_versions=older_formats.has_only_major_versions(number),
        measured=tuple(document.texts("measured")),
    )
    budget = _Budget()
    return List(
        entries=[
            _entry(table, replace(shared, section=section), suite, budget)
            for section in Section
            for table in document.tables(section.value)
        ],
        library=shared.library,
        release=shared.release,
        format=number,
        is_measured=bool(shared.measured),
        is_complete=is_complete,
        modes=_modes(document, "modes"),
        header=_one_of(document, "header", (LAID_OVER, OWN_LIBRARY)),
    )


def _allow(table: Table, keys: list[str], number: int) -> None:
    table.allow(keys)
    for key, value in table.values.items():
        if not older_formats.has_key(number, key):
            needed = older_formats.FIRST_FORMAT_WITH[key]
            raise table.error(f"'{key}' needs format = {needed}.", key)
        texts = value if isinstance(value, list) else [value]
        is_blank = any(isinstance(text, str) and not text.strip() for text in texts)
        # Older formats read a lone empty string as a key that is left out.
        if is_blank and key != "reason" and (number == FORMAT or key in _LIST_KEYS):
            raise table.error(f"'{key}' has an empty string. Fill it in, or leave it out.", key)
    if number == FORMAT and "later_than" in table.values:
        raise table.error("the top-level key 'modes' has replaced 'later_than'.", "later_than")


def _checked(table: Table, key: str, name: str, valid: Collection[str]) -> str:
    if name.lower() not in valid:
        hint = nearest(name.lower(), valid) or f"Write it as reports do, like {next(iter(valid))}."
        if key == "compilers":  # What people write is a command, and no slip of the pen.
            hint = f"Valid are: {', '.join(valid)}."
        raise table.error(
            f"unknown {key.removesuffix('s')} '{name:.{_LONGEST_SHOWN}}'. {hint}", key
        )
    return name.lower()


def _one_of(table: Table, key: str, valid: Collection[str]) -> str:
    return _checked(table, key, table.text(key), valid) if table.text(key) else ""


def _some_of(table: Table, key: str, valid: Collection[str]) -> tuple[str, ...]:
    return tuple(_checked(table, key, name, valid) for name in table.texts(key))


def _modes(table: Table, key: str) -> tuple[str, ...]:
    spellings = table.texts(key)
    with table.blame(key):
        return tuple(dict.fromkeys(map(parse_mode, spellings)))


def _release(table: Table) -> str:
    release = table.text("suite")
    if release and not re.fullmatch(r"\d{1,9}\.\d{1,9}\.\d{1,9}", release):
        raise table.error(f"'suite' must be a release of the suite, like {__version__}.", "suite")
    return release


def _entry(table: Table, shared: Entry, suite: Suite, budget: _Budget) -> Entry:
    section = shared.section
    if section is Section.CEILINGS:
        return _ceilings(table, shared, suite)
    keys = ["cases", "reason", "digest", "upstream", "suite", *_CONDITIONS]
    _allow(table, keys + _OWN_KEYS.get(section, []), shared.format)
    release = _release(table) or shared.release
    items = _items(table, suite, release, section, budget) | set(_modes(table, "modes"))
    if later_than := _modes(table, "later_than"):
        if len(later_than) > 1:
            raise table.error("'later_than' takes one mode.", "later_than")
        later = older_formats.needing_later_than(edition_of(later_than[0]), suite, release)
        with table.blame("later_than"):
            budget.spend(len(later) * budget.PER_ITEM_KEPT)
        items |= later
    elif not items:
        raise table.error("'cases' is missing.")
    doubtful: set[str] = set()
    if section is Section.FAILURE and (newer := older_formats.MAY_HAVE_KNOWN.get(release)):
        doubtful = set(map(case_of, _items(table, suite, newer, section, _Budget()) - items))
    return replace(
        _with_conditions(table, shared),
        items=frozenset(items),
        doubtful=frozenset(doubtful),
        reason=table.text("reason", required=section is Section.FAILURE),
        digest=table.text("digest"),
        upstream=table.text("upstream"),
        rejected=table.flag("rejected"),
        release=release,
    )


def _items(table: Table, suite: Suite, release: str, section: Section, budget: _Budget) -> set[str]:
    items: set[str] = set()
    patterns = table.texts("cases", may_be_empty="later_than" in table.values)
    for pattern in dict.fromkeys(patterns):
        with table.blame(pattern):
            spelled = alternatives(pattern)
            budget.spend(sum(_cost(each, suite, section) for each in spelled))
            for each in spelled:
                found = _matches(each, suite, release, section)
                before = len(items)
                items.update(found)
                kept = len(items) - before
                budget.spend(len(found) * budget.PER_MATCH + kept * budget.PER_ITEM_KEPT)
    return items


def _cost(pattern: str, suite: Suite, section: Section) -> int:
    start, star, _ = pattern.partition("*")
    looked_at = len(starting_with(start, sorted_cases(section, suite))) if star else 0
    return _Budget.PER_ALTERNATIVE + len(pattern) + looked_at


def _matches(pattern: str, suite: Suite, release: str, section: Section) -> list[str]:
    """Returns the items of a pattern without braces, or raises NoVerdict if it means nothing."""
    shown = f"'{pattern:.{_LONGEST_SHOWN}}'"
    if "{" in pattern or "}" in pattern:
        raise NoVerdict(f"braces must come in pairs, and cannot be nested: {shown}.")
    if ":" in pattern and not (section is Section.FAILURE and name_of(pattern).isidentifier()):
        raise NoVerdict(f"only a failure's case is followed by a name: {shown}.")
    if not (found := matching(pattern, suite, release, section)):
        if matching(pattern, suite, __version__):
            raise NoVerdict(f"no case that {shown} matches can be {section.value}.")
        raise NoVerdict(f"no case is named {shown}. {nearest(case_of(pattern), suite.cases)}")
    for case in map(case_of, found) if name_of(pattern) else ():
        if not suite.file_of(case).methods & _TRYING_NAMES:
            raise NoVerdict(f"{case} tries no names, so no name can follow it: {shown}.")
    return found


def _ceilings(table: Table, shared: Entry, suite: Suite) -> Entry:
    files = (file.stem for file in suite.files if file.may_be_refused)
    _allow(table, [*_CONDITIONS, *files], shared.format)
    ceilings = {key: value for key, value in table.values.items() if key not in _CONDITIONS}
    for file, ceiling in ceilings.items():
        if type(ceiling) is not int or ceiling < 0:
            raise table.error(f"'{file}' must be a number of cases.", file)
    return replace(_with_conditions(table, shared), ceilings=ceilings)


def _with_conditions(table: Table, shared: Entry) -> Entry:
    spellings = table.texts("std")
    with table.blame("std"):
        modes = parse_modes(spellings)
    ranges = table.texts("versions")
    with table.blame("versions"):
        for text in ranges:
            if not shared.has_only_major_versions:
                versions.bounds(text)
            elif ".." in text:
                raise NoVerdict("a range of versions needs format = 2.")
    whose = "the bundled " if shared.is_bundled else ""
    return replace(
        shared,
        library=_one_of(table, "library", LIBRARIES) or shared.library,
        versions=tuple(ranges),
        compilers=_some_of(table, "compilers", COMPILERS),
        targets=_some_of(table, "targets", _TARGETS),
        editions=() if "all" in modes else tuple(map(edition_of, modes)),
        toolchains=tuple(table.texts("toolchains")),
        place=f"{whose}{table.path.name}, [[{table.header}]] {table.number}",
    )
