"""<ratio> beside the rest of its library. Another header's own troubles are not held against it."""

import re

from ..cases import reserved_names
from ..cases.model import Batch, Case
from ..results import wording
from ..results.causes import Reason, Why
from ..results.record import UNIDENTIFIED, Outcome
from ..toolchain import line_markers
from ..toolchain.builds.base import Build, judged
from ..toolchain.diagnostics import excerpt, implicates_ratio
from .header_identifiers import own_text
from .verdict import PASS, Verdict

_INCLUDE = "#include <ratio>\n"


def judge(batch: Batch, build: Build, together: bool) -> dict[Case, Verdict]:
    includes = "".join(f"{case.statement.cpp}\n" for case in batch.cases)
    if together and build.build(batch.preamble + includes + batch.epilogue).accepted:
        return dict.fromkeys(batch.cases, PASS)
    return {case: _judge_one(batch, case, build) for case in batch.cases}


def _judge_one(batch: Batch, case: Case, build: Build) -> Verdict:
    other = case.name
    include = f"{case.statement.cpp}\n"
    preprocessed = judged(build.preprocess(include))
    files = line_markers.files_in(preprocessed.output)
    path = next((file for file in files if file.name == other), None)
    if not path or not preprocessed.accepted:
        return _unsupported(Why.LACKS_HEADER, other)
    about = build.configuration.description
    header = build.configuration.header
    is_stranger = about.library == UNIDENTIFIED and path.parent != header.parent

    alone = judged(build.build(include, quiet=True))
    if not alone.accepted and (is_stranger or not implicates_ratio(alone.output, header)):
        return _unsupported(Why.BROKEN_HEADER, other)
    program = batch.preamble + include + batch.epilogue
    both = judged(build.build(program))
    if both.accepted:
        return PASS
    clashing = _clashing_names(program, both.output, build)
    if is_stranger and not clashing:
        return _unsupported(Why.FOREIGN_HEADER, other)
    answer = wording.both_declare(other, clashing) if clashing else ""
    reason = Reason(Why.CLASH)
    return Verdict(Outcome.FAIL, reason, excerpt(both.output, "error"), answer=answer)


def _unsupported(why: Why, header: str) -> Verdict:
    return Verdict(Outcome.UNSUPPORTED, Reason(why, header))


def _clashing_names(program: str, output: str, build: Build) -> list[str]:
    """Names of the header's own that are not reserved, if renaming them there mends the program."""
    includes, identifiers = own_text(build)

    def renaming(chosen: list[str]) -> str:
        before = "".join(f"#define {name} ratio_renamed_{name}\n" for name in chosen)
        return includes + before + _INCLUDE + "".join(f"#undef {name}\n" for name in chosen)

    mentioned = set(re.findall(r"\w+", output)) - reserved_names.SYNOPSIS
    suspects = [
        name
        for name in identifiers
        if name in mentioned
        and not reserved_names.is_reserved(name)
        and build.build(renaming([name])).accepted
    ]

    def mends(chosen: list[str]) -> bool:
        return judged(build.build(program.replace(_INCLUDE, renaming(chosen)))).accepted

    if not suspects or mends([]) or not mends(suspects):
        return []
    return [name for name in suspects if not mends([s for s in suspects if s != name])]
