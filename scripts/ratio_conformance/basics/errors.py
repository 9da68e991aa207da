"""The one error that users see."""

import difflib
from collections.abc import Iterable


class NoVerdict(Exception):
    """Bad input or an unusable toolchain. The message names the cause; the exit status is 2."""


def nearest(word: str, valid: Iterable[str]) -> str:
    """A sentence that offers the valid spelling closest to `word`."""
    word = word[:200]
    # difflib is slow on thousands of case names, so it only ranks those with the most in common.
    pieces = {word[i : i + 3] for i in range(len(word))}
    likely = sorted(valid, key=lambda name: -sum(piece in name for piece in pieces))[:30]
    matches = difflib.get_close_matches(word, likely, n=1, cutoff=0)
    return f"The nearest valid spelling is '{matches[0]}'." if matches else ""
