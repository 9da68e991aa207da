"""explain"""

import re
import textwrap
from argparse import Namespace
from collections import Counter

from ..basics.errors import NoVerdict, nearest
from ..basics.text import count
from ..cases.library import Library
from ..cases.loader import load_suite
from ..cases.model import Batch, Case, Kind
from ..results.record import AS_EXPECTED
from . import options

_EXPECTED = {
    Kind.MUST_COMPILE: "This program must compile.",
    Kind.ILL_FORMED: "The last line must be rejected; without it the program must compile.",
    Kind.REFUSABLE: "The library may refuse to work out the last line, but its assertion must "
    "not be false.",
}
_BUILT = {
    "linker": "It must link as well, with the second file that the comment at its end shows.",
    "freestanding": "Compile it as freestanding (-ffreestanding).",
    "header-unit": "Build the header unit first.",
    "std-module": "Build the module std first.",
    "own-names": "Replace NAME with the name in question.",
    "intmax-64": "It assumes a 64-bit intmax_t.",
    "intmax-128": "It assumes a 128-bit intmax_t.",
}


def add_arguments(add: options.Add) -> None:
    add("name", metavar="CASE|PARAGRAPH", help="as reports print it")
    options.add_library(add)


def execute(given: Namespace) -> int:
    library = Library.parse(given.header, given.namespace)
    cases = {case.id: (batch, case) for batch in load_suite() for case in batch.cases}
    # [ratio.general]/2, the folder ratio.general/p2, and the row's name all mean ratio.general/2.
    paragraph = re.sub(r"[\[\]]| \(\w+\)$|(?<=/)p(?=\d+$)", "", given.name)
    if given.name in cases:
        print(_program(*cases[given.name], library), end="")
    elif batches := [batch for batch in load_suite() if batch.requirement.paragraph == paragraph]:
        print(_paragraph(batches))
    else:
        names = [*cases, *(batch.requirement.paragraph for batch in load_suite())]
        raise NoVerdict(
            f"no case or paragraph is named '{given.name}'. {nearest(given.name, names)}"
        )
    return AS_EXPECTED


def _paragraph(batches: list[Batch]) -> str:
    first = batches[0].requirement
    lines = [f"{first.citation}: {first.title}", first.link]
    for requirement in dict.fromkeys(batch.requirement for batch in batches):
        lines += ["", *textwrap.wrap(f"{requirement.text} From {requirement.since.upper()}.", 100)]
        files = Counter(
            (b.stem, b.kind) for b in batches if b.requirement == requirement for _ in b.cases
        )
        lines += [
            f"  {stem}: {count(n, f'{kind.value} case')}" for (stem, kind), n in files.items()
        ]
    return "\n".join([*lines, "", f"'list --filter ^{first.paragraph}$' names the cases."])


def _program(batch: Batch, case: Case, library: Library) -> str:
    """For a bug report. The whole of it is C++."""
    requirement = batch.requirement
    expected = [_EXPECTED[batch.kind], *(text for k, text in _BUILT.items() if k in batch.needs)]
    paragraphs = (
        f"{requirement.citation}: {requirement.text}",
        requirement.link,
        f"{' '.join(expected)} It applies from {batch.since(case).upper()}.",
    )
    comment = "".join(f"// {line}\n" for text in paragraphs for line in textwrap.wrap(text, 96))
    control = f"{case.control} // valid\n" if case.control else ""
    second = batch.second_file and "\n" + textwrap.indent(library.spell(batch.second_file), "// ")
    return f"// {case.id}\n{comment}\n{library.program(batch, control + case.statement)}{second}"
