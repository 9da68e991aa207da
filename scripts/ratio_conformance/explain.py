"""One case as a program for a bug report. The whole output is C++."""

import textwrap

from .cases.loader import load_suite
from .cases.model import Kind
from .editions import EDITIONS
from .errors import NoVerdict, nearest
from .verdict import spell

_EXPECTED = {
    Kind.MUST_COMPILE: "This program must compile.",
    Kind.ILL_FORMED: "The last line must be rejected; without it the program must compile.",
    Kind.REFUSABLE: "The library may refuse to work out the last line, but its assertion must "
    "not be false.",
}
_BUILT = {
    "linker": "It must link as well, with a second file that only includes the header.",
    "freestanding": "Compile it as freestanding (-ffreestanding).",
    "header-unit": "Build the header unit first.",
    "std-module": "Build the module std first.",
    "intmax-64": "It assumes a 64-bit intmax_t.",
    "intmax-128": "It assumes a 128-bit intmax_t.",
}


def explain(name: str, header: str, namespace: str) -> str:
    cases = {case.id: (batch, case) for batch in load_suite() for case in batch.cases}
    if name not in cases:
        raise NoVerdict(f"no case is named '{name}'. {nearest(name, cases)}")
    batch, case = cases[name]
    requirement = batch.requirement
    since = max(batch.needs.intersection(EDITIONS)).upper()
    expected = [_EXPECTED[batch.kind], *(text for k, text in _BUILT.items() if k in batch.needs)]
    paragraphs = (
        f"{requirement.citation}: {requirement.text}",
        requirement.link,
        f"{' '.join(expected)} It applies from {since}.",
    )
    comment = "".join(f"// {line}\n" for text in paragraphs for line in textwrap.wrap(text, 96))
    control = f"{case.control} // valid\n" if case.control else ""
    code = spell(f"{batch.preamble}\n{control}{case.statement}\n", header, namespace, namespace)
    return f"// {case.id}\n{comment}\n{code}"
