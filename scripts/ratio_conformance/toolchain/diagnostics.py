"""Reading a compiler's output without relying on its wording or its language."""

import hashlib
import re
from collections.abc import Iterable

MAX_EXCERPT_CHARACTERS = 2000
PREAMBLE = "preamble.cpp"

_LABEL = re.compile(r"case_[0-9a-f]{12}\.cpp")


def label(statement: str) -> str:
    """A file name for #line, by which any diagnostic format points at one statement."""
    return f"case_{hashlib.sha256(statement.encode()).hexdigest()[:12]}.cpp"


def labelled_program(preamble: str, statements: Iterable[str]) -> str:
    lines = "".join(f'#line 1 "{label(s)}"\n{s}\n' for s in statements)
    return f'#line 1 "{PREAMBLE}"\n{preamble}\n{lines}'


def labels_in(output: str) -> set[str]:
    return set(_LABEL.findall(output))


def excerpt(output: str, near: str = PREAMBLE) -> str:
    """The output, or of a long one the part around the first mention of `near`."""
    start = 0
    if len(output) > MAX_EXCERPT_CHARACTERS:
        start = max(0, output.find(near) - MAX_EXCERPT_CHARACTERS // 2)
    end = start + MAX_EXCERPT_CHARACTERS
    return ("..." if start else "") + output[start:end].strip() + ("..." if output[end:] else "")
