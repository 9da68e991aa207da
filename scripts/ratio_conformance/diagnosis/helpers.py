"""Finding the helpers of ours that a statement uses, and so what else it needs of the library."""

import functools
import re

_STARTS_A_DECLARATION = re.compile(r"\n(?=[a-z])")
_DECLARED = re.compile(r"\b(?:struct|using) (\w+)|\b(?!decltype|sizeof)(\w+)(?:\(| = (?![^<]*>))")


def used_by(statement: str, preamble: str) -> str:
    """Returns the statement with each declaration that it uses, directly or through another."""
    text, unused = statement, dict(_declarations(preamble))
    while used := [each for each, name in unused.items() if re.search(rf"\b{name}\b", text)]:
        for declaration in used:
            text += f"\n{declaration}"
            del unused[declaration]
    return text


@functools.cache
def _declarations(preamble: str) -> dict[str, str]:
    """Returns each declaration with its name, which is the first one that it seems to declare."""
    found = ((each, _DECLARED.search(each)) for each in _STARTS_A_DECLARATION.split(preamble))
    return {each: name[1] or name[2] for each, name in found if name}
