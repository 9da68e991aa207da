"""The suite as plain files that need nothing of ours. docs/exported-tests.md goes with them."""

from __future__ import annotations

import itertools
import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ... import ROOT, __version__
from ...basics.errors import NoVerdict
from ...basics.files import read_text
from ..library import Library
from ..model import Batch, BuildKind, Case, Condition, Kind, Method

MANIFEST, GUIDE = "manifest.json", "README.md"
_LINK_TO_OUR_FILE = re.compile(r"\[([^]]+)\]\((?!https:)[^)]+\)")

# A runner that knows only .compile.pass.cpp and .compile.fail.cpp passes over these.
_SPECIAL_SUFFIXES: dict[BuildKind | Method, str] = {
    BuildKind.FREESTANDING: ".freestanding.cpp",
    BuildKind.HEADER_UNIT: ".header-unit.cpp",
    BuildKind.STD_MODULE: ".std-module.cpp",
    Method.LINKER: ".two-files.cpp",
    Method.OTHER_HEADERS: ".other-header.cpp",
}
_CONSTANT = re.compile(r"^(?=const(?:expr)? [\w:]+ \w+ = )", re.MULTILINE)


class Target(NamedTuple):
    edition: str
    intmax_bits: int
    library: Library


class _File(NamedTuple):
    name: str
    cases: Sequence[Case]
    text: str


def files(batches: Sequence[Batch], target: Target) -> dict[str, str]:
    """Each file's text, by its path."""
    texts, listed, left_out = {}, [], []
    for batch in _applicable(batches, target):
        requirement = batch.requirement
        # A suffix can say how a file is built, or how it is judged, but not both.
        is_special = batch.kind is not Kind.MUST_COMPILE and _special_suffix(batch)
        if is_special or batch.methods & {Method.OWN_NAMES, Method.UNCHANGED}:
            left_out += [case.id for case in batch.cases]
            continue
        for name, cases, text in _files_of(batch, target.library):
            texts[name] = f"// {requirement.citation}: {requirement.text}\n\n{text}"
            about = {
                "paragraph": requirement.paragraph,
                "requirement": requirement.key,
                "text": requirement.text,
            }
            listed.append({"file": name, **about, "cases": [case.id for case in cases]})
    if not texts:
        raise NoVerdict(f"none of the selected cases can be exported for {target.edition}.")
    manifest = {
        "format": 1,
        "release": __version__,
        "std": target.edition,
        "intmax_bits": target.intmax_bits,
        "header": target.library.header,
        "namespace": target.library.namespace,
        "not_exported": left_out,
        "files": listed,
    }
    guide = read_text(ROOT / "docs" / "exported-tests.md")[0].replace("\r\n", "\n")
    guide = _LINK_TO_OUR_FILE.sub(r"\1", guide)  # Those files are not exported.
    return {**texts, GUIDE: guide, MANIFEST: json.dumps(manifest, indent=1) + "\n"}


def _applicable(batches: Sequence[Batch], target: Target) -> Iterator[Batch]:
    """With the parts of a sweep joined again."""
    features = {Condition(f"intmax-{target.intmax_bits}")} | (
        {Condition.STANDARD_HEADER} if target.library.is_standard else set()
    )
    for _, group in itertools.groupby(batches, lambda batch: batch.file):
        parts = list(group)
        cases = tuple(
            case
            for part in parts
            for case in part.cases
            if case.since <= target.edition and not part.lacking(case, frozenset(features))
        )
        if cases:
            yield replace(parts[0], cases=cases)


def _special_suffix(batch: Batch) -> str:
    ways = (batch.build, *batch.methods)
    return next((suffix for way, suffix in _SPECIAL_SUFFIXES.items() if way in ways), "")


def _files_of(batch: Batch, library: Library) -> Iterator[_File]:
    special = _special_suffix(batch)
    if batch.kind is Kind.MUST_COMPILE and Method.OTHER_HEADERS not in batch.methods:
        text = library.program(batch, "\n".join(case.statement.cpp for case in batch.cases))
        if batch.second_file:
            text = f"#ifdef SECOND_FILE\n{library.spell(batch.second_file)}#else\n{text}#endif\n"
        yield _File(batch.stem + (special or ".compile.pass.cpp"), batch.cases, text)
        return
    for case in batch.cases:
        claim = case.statement.claim if batch.kind is Kind.REFUSABLE else None
        subject = f"#elif defined(SUBJECT)\n{claim.formation}\n" if claim else ""
        text = library.program(
            batch,
            f"#if defined(CONTROL)\n{case.control.cpp if case.control else ''}\n{subject}#else\n{case.statement.cpp}\n#endif",
        )
        # An unused constant draws a warning unless it is extern, and -Werror would reject the file.
        text = _CONSTANT.sub("extern ", text)
        if special:
            text = f"#if defined(CONTROL)\n{case.statement.cpp}\n#else\n{library.program(batch, case.statement.cpp).strip()}\n#endif\n"
        suffix = special or batch.file.removeprefix(batch.stem)
        yield _File(f"{batch.stem}.{case.id.rpartition('/')[2]}{suffix}", [case], text)
