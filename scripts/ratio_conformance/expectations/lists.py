"""Reading a list of expected failures, in any format that a release has written."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from .. import ROOT, __version__
from ..basics import versions
from ..basics.editions import edition_of, parse_mode, parse_modes
from ..basics.errors import NoVerdict, nearest
from ..basics.files import Table, read_toml
from ..basics.versions import numbers
from ..cases.suite import Suite
from ..results.record import LIBRARIES
from . import older_formats
from .entries import FORMAT, Entry, List, Section, case_of, name_of
from .matching import MAX_ALTERNATIVES, alternatives, matching

BUNDLED_LISTS = ROOT / "expected-failures"

_CONDITIONS = ("library", "versions", "compilers", "std", "toolchains")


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
    keys = ("format", "suite", "library", "measured", "complete", *(each.value for each in Section))
    _allow(document, keys, number)
    if type(is_complete := document.values.get("complete", False)) is not bool:
        raise document.error("'complete' must be true or false.", "complete")
    shared = Entry(
        library=_library(document),
        release=_release(document) or older_formats.release_of(number),
        is_bundled=document.path.resolve().parent == BUNDLED_LISTS,
        format=number,
        has_only_major_versions=older_formats.has_only_major_versions(number),
        measured=tuple(document.texts("measured")),
    )
    entries = [
        _entry(table, replace(shared, section=section), suite)
        for section in Section
        for table in document.tables(section.value)
    ]
    return List(entries, shared.library, shared.release, number, bool(shared.measured), is_complete)


def _allow(table: Table, keys: Iterable[str], number: int) -> None:
    table.allow(list(keys))
    for key in table.values:
        if number < older_formats.FIRST_FORMAT_WITH.get(key, 1):
            raise table.error(
                f"'{key}' needs format = {older_formats.FIRST_FORMAT_WITH[key]}.", key
            )


def _library(table: Table) -> str:
    library = table.text("library").lower()
    if library and library not in LIBRARIES:
        hint = nearest(library, LIBRARIES)
        raise table.error(f"unknown library '{library}'. {hint}", "library")
    return library


def _release(table: Table) -> str:
    release = table.text("suite")
    if release and len(numbers(release)) != 3:
        raise table.error(f"'suite' must be a release of the suite, like {__version__}.", "suite")
    return release


def _entry(table: Table, shared: Entry, suite: Suite) -> Entry:
    section = shared.section
    if section is Section.CEILINGS:
        return _ceilings(table, shared, suite)
    keys = ["cases", "reason", "upstream", "suite", *_CONDITIONS]
    if section is Section.UNTESTED:
        keys.append("later_than")
    _allow(table, keys, shared.format)
    release = _release(table) or shared.release
    items = _items(table, suite, release, section)
    if later_than := table.texts("later_than"):
        with table.blame("later_than"):
            items |= older_formats.needing_later_than(
                edition_of(parse_mode(*later_than[:1])), suite, release
            )
    elif not items:
        raise table.error("'cases' is missing.")
    doubtful: set[str] = set()
    if section is Section.FAILURE and release in older_formats.MAY_HAVE_KNOWN:
        doubtful = set(
            map(
                case_of,
                _items(table, suite, older_formats.MAY_HAVE_KNOWN[release], section) - items,
            )
        )
    return replace(
        _with_conditions(table, shared),
        items=frozenset(items),
        doubtful=frozenset(doubtful),
        reason=table.text("reason", required=section is Section.FAILURE),
        upstream=table.text("upstream"),
        release=release,
    )


def _items(table: Table, suite: Suite, release: str, section: Section) -> set[str]:
    items: set[str] = set()
    for pattern in table.texts("cases", may_be_empty="later_than" in table.values):
        if len(spelled := alternatives(pattern)) > MAX_ALTERNATIVES:
            raise table.error(f"a pattern has over {MAX_ALTERNATIVES} alternatives.", pattern)
        for each in spelled:
            if ":" in each and not (section is Section.FAILURE and name_of(each).isidentifier()):
                raise table.error(
                    f"only a failure's case is followed by a name: '{each}'.", pattern
                )
            if not (found := matching(each, suite, release, section)):
                raise table.error(_why_nothing_matches(each, suite, section), pattern)
            items.update(found)
    return items


def _why_nothing_matches(pattern: str, suite: Suite, section: Section) -> str:
    if matching(pattern, suite, __version__):
        return f"no case that '{pattern}' matches can be {section.value}."
    return f"no case is named '{pattern}'. {nearest(case_of(pattern), suite.cases)}"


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
        library=_library(table) or shared.library,
        versions=tuple(ranges),
        compilers=tuple(map(str.lower, table.texts("compilers"))),
        editions=() if "all" in modes else tuple(map(edition_of, modes)),
        toolchains=tuple(table.texts("toolchains")),
        place=f"{whose}{table.path.name}, [[{table.header}]] {table.number}",
    )
