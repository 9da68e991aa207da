"""The conditions of entries, as sets of cells. A cell is one combination of their values."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from ..basics.versions import numbers
from ..results.record import Description
from .lists import Entry


class Cell(NamedTuple):
    """An empty field stands for any value."""

    library: str = ""
    version: str = ""
    toolchain: str = ""
    edition: str = ""


def narrowed(entry: Entry, passing: list[Description], keep: Iterable[Cell]) -> frozenset[Cell]:
    """The entry's cells that hold for none of `passing`; of the others, what lies in `keep`."""
    values = (
        each or [""] for each in ([entry.library], entry.versions, entry.toolchains, entry.editions)
    )
    cells = set(itertools.starmap(Cell, itertools.product(*values)))
    lost = {cell for cell in cells if holds([cell], entry, passing)}
    parts = {Cell(*(new or old for new, old in zip(part, cell))) for cell in lost for part in keep}
    return frozenset(cells - lost | parts)


def telling(
    inside: list[Description], outside: list[Description], name_library: bool
) -> frozenset[Cell] | None:
    """The widest cells that hold for all of `inside` and none of `outside`."""
    for each in zip(*(_ways_to_name(toolchain, name_library) for toolchain in inside)):
        if not holds(each, Entry(), outside):
            return frozenset(each)
    return None


def _ways_to_name(t: Description, name_library: bool) -> Iterator[Cell]:
    """From the widest. A header laid over a library has that one's macros, which say nothing of it."""
    release = ".".join(map(str, numbers(t.library_release)))
    versions = ("", "") if t.is_overlay else (t.library_version, release or t.library_version)
    library = "" if t.is_overlay else t.library
    widest = Cell(library if name_library else "")
    for cell in (
        widest,
        Cell(library),
        *(Cell(library, v) for v in versions),
        widest._replace(toolchain=t.name),
    ):
        yield cell
        yield cell._replace(edition=t.edition)


def holds(cells: Iterable[Cell], like: Entry, toolchains: list[Description]) -> bool:
    return any(entry.applies_to(t) for entry in entries_for(cells, like) for t in toolchains)


def entries_for(cells: Iterable[Cell], like: Entry) -> Iterator[Entry]:
    """A few entries that together stand for exactly these cells."""
    editions = defaultdict(list)
    for cell in sorted(set(cells)):
        editions[cell[:3]].append(cell.edition)
    versions = defaultdict(list)
    for (library, version, toolchain), modes in editions.items():
        versions[library, toolchain, tuple(modes), bool(version)].append(version)
    toolchains = defaultdict(list)
    for (library, toolchain, same_modes, _), listed in versions.items():
        toolchains[library, tuple(listed), same_modes].append(toolchain)
    for (library, same_versions, same_modes), names in toolchains.items():
        yield replace(
            like,
            library=library,
            versions=tuple(filter(None, same_versions)),
            editions=tuple(filter(None, same_modes)),
            toolchains=tuple(filter(None, names)),
        )
