"""The C++ of a vendor's test: cases from several files of the suite, in the vendor's line length."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ..library import Library
from ..model import Case
from .selection import Test

_INCLUDE = re.compile(r"^#include .*\n", re.MULTILINE)
_ALIAS = re.compile(r"^using (\w+) = (.+);$")
_SIZE_OF = re.compile(r"constexpr auto (\w+) = sizeof\((.+)\);")
# The places at which a line may be broken, from the best to the worst at one depth of nesting.
_BREAKS = (" = ", " { ", " || ", " && ", " + ", ", ", "> ")

# The brackets of template arguments. An operator has a space on each side.
_OPENING, _CLOSING = re.compile(r"<(?![ =])"), re.compile(r"(?<! )>")


class Style(NamedTuple):
    """How a vendor writes a test."""

    width: int
    since_cxx17: str  # The condition of an #if.
    mark: Callable[[Case, str], list[str]]  # Adds the expected error to an ill-formed declaration.


def source(test: Test, style: Style) -> str:
    """Returns the test's includes, its helpers, its valid uses if it is negative, and its cases."""
    preambles = [_preamble(batch.preamble) for batch in test.batches]
    paragraphs = (each for text in preambles for each in _INCLUDE.sub("", text).split("\n\n"))
    helpers = "\n\n".join(dict.fromkeys(each.strip() for each in paragraphs))
    sections = [_wrapped(helpers, style.width), _valid_uses(test)]
    sections += _cases(test, style, test.since)
    if test.since != "c++17" and (later := "\n\n".join(_cases(test, style, "c++17"))):
        sections.append(f"#if {style.since_cxx17}\n{later}\n#endif")
    body = re.sub(r"\n{3,}", "\n\n", "\n\n".join(sections)).strip()
    includes = {line for text in preambles for line in _INCLUDE.findall(text)}
    if "std::is_same" in body or "std::integral_constant" in body:
        includes.add("#include <type_traits>\n")
    using = "using std::ratio;\n\n" if re.search(r"(?<!::)\bratio<", body) else ""
    return f"{''.join(sorted(includes))}\n{using}{body}\n"


def comment(text: str, width: int) -> str:
    return textwrap.fill(text, width, initial_indent="// ", subsequent_indent="// ") + "\n"


def _valid_uses(test: Test) -> str:
    """Returns a control for each facility, to show that only the flaw draws an error."""
    controls: dict[str, str] = {}
    for case in test.cases:
        if test.flaw and case.control:
            controls.setdefault(case.control.facility, _plain(case.control.cpp))
    return "\n".join(_renamed(cpp, f"good{n}") for n, cpp in enumerate(controls.values(), 1))


def _cases(test: Test, style: Style, edition: str) -> Iterator[str]:
    """Yields, for each file of the suite, the text of the cases that need this edition."""
    for batch in test.batches:
        lines = []
        for case in (case for case in batch.cases if case.statement.since == edition):
            cpp = _plain(case.statement.cpp)
            if test.flaw:
                # Names from several files of the suite would clash, and lengthen the line.
                cpp = _renamed(cpp, f"bad{test.cases.index(case) + 1}")
                lines += style.mark(case, cpp)
            else:
                lines.append(_wrapped(cpp, style.width))
        if lines:
            yield "\n".join(lines)


def _preamble(text: str) -> str:
    """Two of our helpers only stand in for <type_traits>, and each vendor has its own main."""
    for dropped in ('#include "support/same.h"\n', '#include "support/main.h"\n'):
        text = text.replace(dropped, "")
    text = Library().spell(text.replace("constexpr std::intmax_t M = INTMAX_MAX;\n", ""))
    return _plain(re.sub(r"(?m)^//.*\ntemplate <class, bool B> using bool_base.*\n", "", text))


def _plain(cpp: str) -> str:
    cpp = re.sub(r"\bbool_base<.+?, (!?B|true|false)>", r"std::integral_constant<bool, \1>", cpp)
    cpp = re.sub(r"\bM\b", "INTMAX_MAX", re.sub(r"\bsame<", "std::is_same<", cpp))
    # A constant that nothing uses draws a warning, and a variable does not.
    cpp = re.sub(r"^const bool ", "bool ", _SIZE_OF.sub(r"\2 \1;", cpp))
    # After an error in the header, GCC 16 reports another for an alias, and none for a typedef.
    return _ALIAS.sub(r"typedef \2 \1;", cpp).replace("std::ratio<", "ratio<")


def _renamed(declaration: str, name: str) -> str:
    return re.sub(r"\w+(?= = |;$)", name, declaration, count=1)


def _wrapped(text: str, width: int) -> str:
    return "\n".join(piece for line in text.splitlines() for piece in _broken(line, width))


def _broken(line: str, width: int) -> list[str]:
    """Breaks a line where it is least deeply nested, but never inside template arguments."""
    if len(line) <= width:
        return [line]
    if line.startswith("//"):
        return comment(line[3:], width).splitlines()
    indent = " " * max(4, len(line) - len(line.lstrip()))
    places = []
    for rank, mark in enumerate(_BREAKS):
        for found in re.finditer(re.escape(mark), line.partition("//")[0].rstrip()):
            at = found.end()
            before = line[:at]
            if len(_OPENING.findall(before)) == len(_CLOSING.findall(before)):
                excess = max(0, len(before.rstrip()) - width)
                is_rest_long = len(indent) + len(line) - at > width
                depth = before.count("(") - before.count(")")
                places.append(((excess, is_rest_long, depth, rank, -at), at))
    if not places:
        return [line]
    _, at = min(places)
    return [line[:at].rstrip(), *_broken(indent + line[at:], width)]
