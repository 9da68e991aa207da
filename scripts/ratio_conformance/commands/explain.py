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
_EXPECTED_OF_EACH = {
    Kind.MUST_COMPILE: "Each must compile.",
    Kind.ILL_FORMED: "Each must be rejected when it is compiled without the others.",
    Kind.REFUSABLE: "The library may refuse to work one out, but no assertion may be false.",
}
_LIST = "'list' prints the paragraphs, and 'list --filter WORD' the cases."
_BUILT = {
    Method.LINKER: "It must link as well, with the second file that the comment at its end shows.",
    BuildKind.FREESTANDING: "Compile it as freestanding (-ffreestanding).",
    BuildKind.HEADER_UNIT: "Build the header unit first.",
    BuildKind.STD_MODULE: "Build the module std first.",
    Method.OWN_NAMES: "Replace NAME with the name in question.",
    Method.OPTIONAL: "If the program does not compile without its assertion, it does not apply.",
    Condition.INTMAX_64: "It assumes a 64-bit intmax_t.",
    Condition.INTMAX_128: "It assumes a 128-bit intmax_t.",
}


def add_arguments(add: options.Add) -> None:
    add("name", metavar="CASE|FILE|PARAGRAPH", help="as reports print it, or a test file's path")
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
    elif files := _files_named(given.name, suite.files):
        print("\n".join(_listing(file, library) for file in files), end="")
    else:
        names = [*suite.cases, *(each.paragraph for each in suite.requirements.values())]
        names += dict.fromkeys(file.stem for file in suite.files)
        raise NoVerdict(
            f"no case, test file or paragraph is named '{given.name}'. {nearest(given.name, names) or _LIST}"
        )
    return AS_EXPECTED


def _files_named(name: str, files: list[Batch]) -> list[Batch]:
    """Returns the file at the end of a path. A stem may name a compile test and a link test."""
    path = "/" + name.replace("\\", "/")
    return [file for file in files if path.endswith((f"/{file.file}", f"/{file.stem}"))]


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


def _listing(file: Batch, library: Library) -> str:
    """Returns a file with all its cases written out, and marked as in a written file."""
    mark = " // ill-formed" if file.kind is Kind.ILL_FORMED else ""
    lines: list[str] = []
    control = None
    for case in file.cases:
        if case.control and case.control != control:
            control = case.control
            lines.append(f"{control.cpp} // control")
        later = f" // from {case.since.upper()}" if case.since != file.since else ""
        first_line, newline, rest = case.statement.cpp.partition("\n")
        lines.append(first_line + mark + later + newline + rest)
    size = count(len(file.cases), "case")
    expected = f"The file has {size}. {_EXPECTED_OF_EACH[file.kind]}"
    body = library.program(file, "\n".join(lines))
    return f"// suite/{file.file}\n{_comment(file, expected, file.since)}\n{body}{_second_file(file, library)}"


def _program(batch: Batch, case: Case, library: Library) -> str:
    """For a bug report. The whole of it is C++."""
    comment = _comment(batch, _EXPECTED[batch.kind], case.since)
    control = f"{case.control.cpp} // valid\n" if case.control else ""
    body = library.program(batch, control + case.statement.cpp)
    return f"// {case.id}\n{comment}\n{body}{_second_file(batch, library)}"


def _comment(batch: Batch, expected: str, since: str) -> str:
    requirement = batch.requirement
    ways = (batch.build, *batch.methods, *batch.conditions)
    sentences = [expected, *(text for way, text in _BUILT.items() if way in ways)]
    paragraphs = (
        f"{requirement.citation}: {requirement.text}",
        requirement.link,
        f"{' '.join(sentences)} It applies from {since.upper()}.",
    )
    return "".join(f"// {line}\n" for text in paragraphs for line in textwrap.wrap(text, 96))


def _second_file(batch: Batch, library: Library) -> str:
    return batch.second_file and "\n" + textwrap.indent(library.spell(batch.second_file), "// ")
