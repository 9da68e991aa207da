"""Setting aside the cases whose premise the user's flags have taken away.

For example, a case cannot show that <ratio> leaks no macro if a forced include has already brought
<ratio> in. Such a case is not tested: it neither accuses the library nor passes.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from ..cases import reserved_names
from ..cases.model import Batch, BuildKind, Case, Method, Topic
from ..cases.suite import load_suite
from ..results.case_result import Outcome
from ..results.causes import Inability, Reason, ReasonKind
from ..toolchain.builds.base import Build
from .many_names import offenders
from .verdict import Verdict, Verdicts

_ABOUT_NAMES = {Method.OWN_NAMES, Method.MANY_NAMES}
_NOT_CODE = re.compile(r'//.*|"[^"\n]*"|^#\s*(include.*|\w+)', re.MULTILINE)
_UNQUALIFIED = re.compile(r"(?<![:\w])[A-Za-z]\w*")


def unmet(batch: Batch, build: Build) -> Verdicts:
    """Returns a verdict of unsupported for each case whose premise does not hold."""
    if spoilt := _spoilt_inclusion(batch, build):
        return dict.fromkeys(batch.cases, _untested(spoilt, "the effects of including <ratio>"))
    verdicts = {}
    if Method.OTHER_HEADERS in batch.methods:
        forced = {file.name for file in build.configuration.forced_files}
        first = _untested(Inability.HEADERS_FIRST, "the order of headers")
        verdicts = {case: first for case in batch.cases if case.name in forced}
    if taken := build.once("taken names", lambda: _taken_names(build)):
        around = _names_in(_text_around_cases(batch, build))
        for case in batch.cases:
            if names := sorted(taken & (around | _names_in(_text_of(case)))):
                verdicts[case] = _untested(Inability.NAME_IN_USE, f"what uses the name {names[0]}")
    return verdicts


def _untested(inability: Inability, what: str) -> Verdict:
    return Verdict(Outcome.UNSUPPORTED, Reason(ReasonKind.UNABLE, inability), untested=what)


def _spoilt_inclusion(batch: Batch, build: Build) -> Inability | None:
    """Returns what keeps a file from seeing what including <ratio> does, if the file needs to."""
    spoilt, requirement = build.configuration.spoilt_inclusion, batch.requirement
    is_about_its_place = batch.build.imports or requirement.paragraph == "version.syn"
    if spoilt is Inability.HEADERS_FIRST:
        is_alone = requirement.key == "inclusion" and Method.OTHER_HEADERS not in batch.methods
        return spoilt if is_about_its_place or is_alone else None
    sets_macros_first = batch.build is BuildKind.NDEBUG or Method.MACROS in batch.methods
    if is_about_its_place or sets_macros_first or requirement.about is Topic.ORDER:
        return spoilt
    # A module passes on the macros and the declarations that its header leaks.
    is_about_leaks = batch.methods & _ABOUT_NAMES
    return spoilt if is_about_leaks and spoilt is Inability.ALREADY_INCLUDED else None


def _taken_names(build: Build) -> frozenset[str]:
    """Returns the names of our own that a -D flag or a forced include has already taken."""
    if not build.configuration.has_a_prelude:
        return frozenset()
    written = [file for file in load_suite().files if not file.sweep]
    texts = {_text_around_cases(file, build) for file in written}
    texts.update(_text_of(case) for file in written for case in file.cases)
    names = sorted(filter(reserved_names.may_be_a_macro, _names_in("\n".join(texts))))

    def are_free(some: Sequence[str]) -> bool:
        lines = (
            f"#ifdef {name}\n#error\n#endif\ntemplate <char> struct {name}; {name}<1>* {name}_;\n"
            for name in some
        )
        return build.plain().build("".join(lines), build.driver.FIRST_ERROR_FLAGS).accepted

    return frozenset(offenders(names, are_free))


def _text_around_cases(batch: Batch, build: Build) -> str:
    return build.configuration.library.spell(batch.preamble + batch.second_file + batch.epilogue)


def _text_of(case: Case) -> str:
    return f"{case.statement.cpp}\n{case.control.cpp if case.control else ''}"


def _names_in(cpp: str) -> set[str]:
    return set(_UNQUALIFIED.findall(_NOT_CODE.sub(" ", cpp)))
