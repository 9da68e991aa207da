"""The first two lines of a file in suite/, which say what it tests and how."""

from __future__ import annotations

import re
from pathlib import Path
from typing import NamedTuple

from ..basics.editions import EDITIONS
from ..basics.errors import NoVerdict, nearest
from .generators import GENERATORS
from .model import SUFFIXES, Batch, BuildKind, Condition, Method, Requirement
from .pieces import words_of

FIRST_RELEASE = "1.0.0"
RELEASE = r"\d+\.\d+\.\d+"

_SECOND_LINE = re.compile(
    r"requirement: ([\w-]+)(?:; needs: ([^;]+))?(?:; sweep: ([\w-]+), (\d+) cases)?"
    rf"(?:; added: ({RELEASE}))?(?:; _v forms added: ({RELEASE}))?"
    rf"(?:; run before c\+\+17 from: ({RELEASE}))?"
)


class Heading(NamedTuple):
    file: Batch  # Still without its preamble and its cases.
    sweep_size: int
    added: str  # The release that added each case whose own line names none.
    variables_added: str  # The same, for the cases that use a _v form.


def read_heading(
    path: Path, name: str, lines: list[str], requirements: dict[str, Requirement]
) -> Heading:
    kind = next((kind for suffix, kind in SUFFIXES.items() if name.endswith(suffix)), None)
    if kind is None:
        raise NoVerdict(f"{path}: a test's name must end in one of {', '.join(SUFFIXES)}.")
    found = None
    if len(lines) > 1 and lines[1].lstrip().startswith("//"):
        found = _SECOND_LINE.fullmatch(words_of(lines[1]))
    if not found:
        optional = "[; needs: WORDS][; sweep: NAME, N cases][; added: RELEASE]"
        raise NoVerdict(f"{path}:2: expected '// requirement: KEY{optional}'.")
    key, words, sweep, size, added, variables_added, run_early_from = found.groups("")
    choices = [(key, tuple(requirements)), (sweep, ("", *GENERATORS))]
    needs = words.split()
    valid_needs = (*EDITIONS, *(each.value for each in (*Condition, *BuildKind, *Method)))
    choices += [(word, valid_needs) for word in needs]
    for word, valid in choices:
        if word not in valid:
            raise NoVerdict(f"{path}:2: '{word}' is unknown. {nearest(word, valid)}")
    requirement = requirements[key]
    if name.rpartition("/")[0] != requirement.folder:
        raise NoVerdict(f"{path}: a test of '{key}' belongs in {requirement.folder}/.")
    first_line = re.fullmatch(
        rf"//\s*{re.escape(requirement.citation)}\s*:\s*(.+)", lines[0].strip()
    )
    if not first_line:
        raise NoVerdict(f"{path}:1: expected '// {requirement.citation}: ' and a sentence.")
    builds = [each for each in BuildKind if each.value in needs] or [BuildKind.PLAIN]
    if len(builds) > 1:
        raise NoVerdict(f"{path}:2: a file can have only one kind of build.")
    file = Batch(
        file=name,
        requirement=requirement,
        kind=kind,
        since=max([requirement.since, *(word for word in needs if word in EDITIONS)]),
        conditions=frozenset(each for each in Condition if each.value in needs),
        build=builds[0],
        methods=frozenset(each for each in Method if each.value in needs),
        summary=first_line[1],
        sweep=sweep,
        run_early_from=run_early_from,
    )
    added = added or FIRST_RELEASE
    return Heading(file, int(size or 0), added, variables_added or added)
