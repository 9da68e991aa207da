"""The whole suite. A file is read, and a sweep generated, only when it is asked about."""

from __future__ import annotations

import fnmatch
import functools
import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from ..basics.errors import NoVerdict, nearest
from . import generators
from .library import SUITE
from .loader import load_file, load_requirements
from .model import Batch, Case
from .oracle import TEMPLATES
from .spelling import Generated
from .traits import traits_of

# The one addition that was made to files already released.
_SWEPT_VARIABLES_ADDED = "1.1.0"
_CITATION = re.compile(r"\[([a-z.]+)\](/\d+)?")


class Suite:
    def __init__(self, folder: Path = SUITE) -> None:
        self.folder = folder
        self.requirements = load_requirements(folder)
        self._paths = sorted(p.relative_to(folder).as_posix() for p in folder.rglob("*.cpp"))
        self._files: dict[tuple[str, bool], Batch] = {}
        self._ids: dict[str, dict[str, str]] = {}
        self._parts: dict[str, list[Batch]] = {}

    def files(self, prefix: str = "") -> list[Batch]:
        """Those whose cases' ids can start with `prefix`, in the order of the requirements.

        They are outlines: only their `parts` have statements.
        """
        starts = ((name, _start(name)) for name in self._paths)
        return self._in_order(n for n, s in starts if s.startswith(prefix) or prefix.startswith(s))

    def _in_order(self, names: Iterable[str]) -> list[Batch]:
        order = list(self.requirements)
        return sorted(map(self._file, names), key=lambda file: order.index(file.requirement.key))

    def _file(self, name: str, parsed: bool = False) -> Batch:
        if (name, parsed) not in self._files:
            other = functools.partial(self._file, parsed=parsed)
            self._files[name, parsed] = load_file(
                name, self.folder, self.requirements, other, parsed
            )
        return self._files[name, parsed]

    def ids(self, file: Batch) -> dict[str, str]:
        """Its cases' ids, each with the release that added it. No C++ is spelled for this."""
        if file.file not in self._ids:
            ids = self._ids[file.file] = {case.id: case.added for case in file.cases}
            stem, variables_added = file.stem, max(file.added, _SWEPT_VARIABLES_ADDED)
            for each in self._generated(file):
                is_variable = each.expression.operation.endswith("_v")
                ids[f"{stem}/{each.name}"] = variables_added if is_variable else file.added
        return self._ids[file.file]

    def parts(self, file: Batch) -> list[Batch]:
        if not file.sweep:
            return [self._file(file.file, parsed=True)]
        if file.file not in self._parts:
            self._parts[file.file] = list(generators.parts(file, self._generated(file)))
        return self._parts[file.file]

    def _generated(self, file: Batch) -> list[Generated]:
        generated = generators.generate(file.sweep, file.requirement.key) if file.sweep else []
        if file.sweep and len(generated) != file.size:
            raise NoVerdict(f"{self.folder / file.file}:2: the sweep has {len(generated)} cases.")
        return generated

    @property
    def other_headers(self) -> tuple[Case, ...]:
        """A case for each standard header but <ratio> and <version>."""
        return self._file("using.headers/before_others.compile.pass.cpp", parsed=True).cases

    def all_ids(self) -> Iterator[str]:
        return (name for file in self.files() for name in self.ids(file))

    def find(self, name: str) -> tuple[Batch, Case] | None:
        parts = (part for f in self.files(name) if name in self.ids(f) for part in self.parts(f))
        return next(((part, c) for part in parts for c in part.cases if c.id == name), None)

    def matching(self, pattern: str) -> dict[str, str]:
        """Like ids. In a pattern, * stands for any text."""
        known = map(self.ids, self.files(pattern.partition("*")[0]))
        if "*" not in pattern:
            return next(({pattern: ids[pattern]} for ids in known if pattern in ids), {})
        matches = re.compile(fnmatch.translate(re.sub(r"[\[?]", r"[\g<0>]", pattern))).match
        return {name: added for ids in known for name, added in ids.items() if matches(name)}

    def sample_of(self, names: Collection[str]) -> Iterator[Batch]:
        """Of those cases, in each file the simplest for each template and kind of operands."""
        for file in self.files():
            if not any(name.startswith(file.stem) for name in names):
                continue
            sorts: dict[object, Case] = {}
            cases = (case for part in self.parts(file) for case in part.cases if case.id in names)
            for case in sorted(cases, key=lambda case: case.statement.complexity):
                statement = case.statement
                is_plain = statement.claim and statement.claim.operands
                sort = (statement.facility, traits_of(statement.claim)) if is_plain else case
                sorts.setdefault(sort, case)
            if sorts:
                yield replace(file, cases=tuple(sorts.values()))

    def select(self, pattern: str = "", quick: bool = False) -> list[Batch]:
        """The cases whose id, file or paragraph matches; if `quick`, only written ones.

        A citation stands for its paragraphs, and a template's name for every case that uses it.
        """
        if (cited := _CITATION.fullmatch(pattern)) and any(
            requirement.paragraph.partition("/")[0] == cited[1]
            for requirement in self.requirements.values()
        ):
            regex = f"^{re.escape(cited[1])}{cited[2] or '(/.)?'}$"
        else:
            regex = pattern
        try:
            search = re.compile(regex).search
        except (re.error, RecursionError, OverflowError) as error:
            raise NoVerdict(f"--filter '{pattern}' is not a regular expression: {error}.") from None
        is_template = pattern.startswith("ratio_") and pattern.removeprefix("ratio_") in TEMPLATES

        def is_wanted(case: Case) -> bool:
            return bool(search(case.id)) or (is_template and pattern in case.statement.names)

        folders = {r.folder for r in self.requirements.values() if search(r.paragraph)}
        whole = {n for n in self._paths if n.rpartition("/")[0] in folders or search(f"suite/{n}")}
        likely = (n for n in self._paths if n in whole or _may_match(regex, _start(n)))
        selected = []
        for file in self._in_order(likely):
            if quick and file.sweep:
                continue
            words = generators.WORDS if file.sweep else ""
            if file.file in whole:
                selected += self.parts(file)
            elif is_template or (
                _may_match(regex, _start(file.file), words) and any(map(search, self.ids(file)))
            ):
                selected += (part.only(is_wanted) for part in self.parts(file))
        if not any(batch.cases for batch in selected):
            among = " among the written ones" if quick else ""
            files = (file for file in self.files() if not (quick and file.sweep))
            names = {n for file in files for n in (file.requirement.paragraph, *self.ids(file))}
            raise NoVerdict(
                f"--filter '{pattern}' selects no test{among}. {nearest(pattern, names)}"
            )
        return [batch for batch in selected if batch.cases]


def _start(file: str) -> str:
    """Of the ids of its cases."""
    return re.sub(r"\.[^/]*$", "/", file)


def _may_match(pattern: str, start: str, words: str = "") -> bool:
    """False only if each alternative insists on text that no id of a file has.

    The ids have a slash only in `start`. After it they have only `words`, if any are given.
    """
    if re.search(r"[\[{]|\(\?|\\[^.]", pattern):
        return True
    # What is left out of a match, or may be, insists on nothing.
    while (plainer := re.sub(r"\([^()]*\)|[\w./][*?]", ".", pattern)) != pattern:
        pattern = plainer
    pieces = r"[a-z]*/|[a-z]+" if words else r"\w*/"
    return any(
        all(piece in f"{start} {words}" for piece in re.findall(pieces, alternative))
        for alternative in pattern.split("|")
    )


@functools.cache
def load_suite() -> Suite:
    return Suite()
