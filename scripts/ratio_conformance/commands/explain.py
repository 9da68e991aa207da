"""explain"""

import re
import textwrap
from argparse import Namespace

from ..basics.errors import NoVerdict, nearest
from ..basics.text import count
from ..cases.library import Library
from ..cases.model import Batch, BuildKind, Case, Condition, Kind, Method, Requirement
from ..cases.suite import load_suite
from ..results.record import AS_EXPECTED
from . import options

_EXPECTED = {
    Kind.MUST_COMPILE: "This program must compile.",
    Kind.ILL_FORMED: "The last line must be rejected; without it the program must compile.",
    Kind.REFUSABLE: "The library may refuse to work out the last line, but its assertion must "
    "not be false.",
}
_LIST = "'list' prints the paragraphs, and 'list --filter WORD' the cases."
_BUILT = {
    Method.LINKER: "It must link as well, with the second file that the comment at its end shows.",
    BuildKind.FREESTANDING: "Compile it as freestanding (-ffreestanding).",
    BuildKind.HEADER_UNIT: "Build the header unit first.",
    BuildKind.STD_MODULE: "Build the module std first.",
    Method.OWN_NAMES: "Replace NAME with the name in question.",
    Condition.INTMAX_64: "It assumes a 64-bit intmax_t.",
    Condition.INTMAX_128: "It assumes a 128-bit intmax_t.",
}


def add_arguments(add: options.Add) -> None:
    add("name", metavar="CASE|PARAGRAPH", help="as reports print it")
    options.add_library(add)


def execute(given: Namespace) -> int:
    library = Library.parse(given.header, given.namespace)
    suite = load_suite()
    # [ratio.general]/2, the folder ratio.general/p2, and the row's name all mean ratio.general/2.
    paragraph = re.sub(r"[\[\]]| \(\w+\)$|(?<=/)p(?=\d+$)", "", given.name)
    if case := suite.cases.get(given.name):
        print(_program(suite.file_of(case.id), case, library), end="")
    elif rules := [each for each in suite.requirements.values() if each.paragraph == paragraph]:
        print(_paragraph(rules, suite.files))
    else:
        names = [*suite.cases, *(each.paragraph for each in suite.requirements.values())]
        raise NoVerdict(
            f"no case or paragraph is named '{given.name}'. {nearest(given.name, names) or _LIST}"
        )
    return AS_EXPECTED


def _paragraph(requirements: list[Requirement], batches: list[Batch]) -> str:
    first = requirements[0]
    lines = [f"{first.citation}: {first.title}", first.link]
    for requirement in requirements:
        lines += ["", *textwrap.wrap(f"{requirement.text} From {requirement.since.upper()}.", 100)]
        files = (file for file in batches if file.requirement == requirement)
        lines += [f"  {f.stem}: {count(len(f.cases), f'{f.kind.value} case')}" for f in files]
    if any(file.requirement in requirements for file in batches):
        lines += ["", f"'list --filter ^{first.paragraph}$' names the cases."]
    return "\n".join(lines)


def _program(batch: Batch, case: Case, library: Library) -> str:
    """For a bug report. The whole of it is C++."""
    requirement = batch.requirement
    ways = (batch.build, *batch.methods, *batch.conditions)
    expected = [_EXPECTED[batch.kind], *(text for way, text in _BUILT.items() if way in ways)]
    paragraphs = (
        f"{requirement.citation}: {requirement.text}",
        requirement.link,
        f"{' '.join(expected)} It applies from {case.since.upper()}.",
    )
    comment = "".join(f"// {line}\n" for text in paragraphs for line in textwrap.wrap(text, 96))
    control = f"{case.control.cpp} // valid\n" if case.control else ""
    second = batch.second_file and "\n" + textwrap.indent(library.spell(batch.second_file), "// ")
    return (
        f"// {case.id}\n{comment}\n{library.program(batch, control + case.statement.cpp)}{second}"
    )
