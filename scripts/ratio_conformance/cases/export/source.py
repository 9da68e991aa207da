"""The C++ of a vendor's test: several files of the suite as one, with nothing of ours left in it."""

from __future__ import annotations

import itertools
import re
import textwrap
from collections.abc import Callable, Iterable, Sequence

from ..library import Library
from ..model import Case
from .layout import Test

_INCLUDE = re.compile(r"^#include .*\n", re.MULTILINE)
_MAX = "constexpr std::intmax_t M = INTMAX_MAX;\n"


def source(
    test: Test, guard: Callable[[str], str], lines: Callable[[Sequence[Case]], Iterable[str]]
) -> str:
    """`guard` gives the condition for an edition, or "" where the file needs none."""
    head, sections = "", []
    for requirement, batches in itertools.groupby(test.batches, lambda batch: batch.requirement):
        about = f"{requirement.citation}: {requirement.text}"
        sections.append(textwrap.fill(about, 80, initial_indent="// ", subsequent_indent="// "))
        for batch in batches:
            since = min(case.since for case in batch.cases)
            text = batch.preamble.replace("int main() {}\n", "")
            for edition, cases in itertools.groupby(batch.cases, lambda case: case.since):
                text += "\n" + _guarded(guard(edition) if edition > since else "", lines([*cases]))
            if _MAX in text:  # Unused in some modes, it would draw a warning.
                text = re.sub(r"\bM\b", "INTMAX_MAX", text.replace(_MAX, ""))
            if not test.stands_alone:
                head += "".join(_INCLUDE.findall(text))
                name = re.sub(r"\W", "_", batch.stem.partition("/")[2])
                text = f"namespace test_{name} {{\n{_INCLUDE.sub('', text).strip()}\n}}"
                text += f" // namespace test_{name}"
            sections.append(_guarded(guard(since), [text]))
    text = _standard(Library().spell("\n\n".join([head, *sections])))
    if not test.stands_alone:
        text = "".join(sorted(set(_INCLUDE.findall(text)))) + "\n" + _INCLUDE.sub("", text)
    return re.sub(r"\n{3,}", "\n\n", text).strip() + "\n"


def controls(cases: Sequence[Case]) -> list[str]:
    return list(dict.fromkeys(case.control.cpp for case in cases if case.control))


def _guarded(condition: str, lines: Iterable[str]) -> str:
    return "\n".join([f"#if {condition}", *lines, "#endif"] if condition else lines)


def _standard(text: str) -> str:
    """Two of our helpers only stand in for <type_traits>, which a vendor can count on."""
    same = Library().spell('#include "support/same.h"\n')
    if same in text:
        include = "" if "<type_traits>" in text.partition(same)[0] else "#include <type_traits>\n"
        text = re.sub(r"\bsame<", "std::is_same<", text.replace(same, include))
    base = _INCLUDE.sub("", Library().spell('#include "support/bool_base.h"\n')).lstrip()
    text = text.replace(base, "")
    return re.sub(r"\bbool_base<.+?, (B|true|false)>", r"std::integral_constant<bool, \1>", text)
