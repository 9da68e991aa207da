"""The one error that users see."""

import difflib
from collections.abc import Iterable

_FEW = 12


class NoVerdict(Exception):
    """Bad input or an unusable toolchain. The message names the cause; the exit status is 2."""


def nearest(word: str, valid: Iterable[str]) -> str:
    """A sentence that offers the valid spelling near `word`, if one is; or else a short list of all."""
    word, names = word[:200], [name for name in valid if name]
    # difflib is slow on thousands of case names, so it only ranks those with the most in common.
    pieces = {word[i : i + 3] for i in range(len(word))}
    likely = sorted(names, key=lambda name: -sum(piece in name for piece in pieces))[:30]
    near = [name for name in names if name.endswith(f"/{word}")]
    slips = max(2, len(word.rpartition("/")[2]) // 4)
    near += [n for n in difflib.get_close_matches(word, likely, 3) if _distance(word, n) <= slips]
    if near:
        return f"The nearest valid spelling is '{near[0]}'."
    return f"Valid are: {', '.join(names)}." if 0 < len(names) <= _FEW else ""


def _distance(a: str, b: str) -> int:
    shared = sum(block.size for block in difflib.SequenceMatcher(None, a, b).get_matching_blocks())
    return max(len(a), len(b)) - shared
