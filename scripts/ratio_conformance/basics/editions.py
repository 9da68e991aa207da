"""Editions of C++, and the ways people spell them."""

import re

from .errors import NoVerdict, nearest

FINAL_CPLUSPLUS = {
    "c++11": 201103,
    "c++14": 201402,
    "c++17": 201703,
    "c++20": 202002,
    "c++23": 202302,
    "c++26": 202603,
}
EDITIONS = tuple(FINAL_CPLUSPLUS)
# The suite has no rules of its own for this draft. It is run only on request, by those of C++26.
NEXT_DRAFT = "c++29"
DRAFT_NAMES = {"11": "0x", "14": "1y", "17": "1z", "20": "2a", "23": "2b", "26": "2c", "29": "2d"}

_YEARS = {draft: year for year, draft in DRAFT_NAMES.items()} | {"23preview": "23"}


def parse_mode(spelling: str) -> str:
    """`C++17`, `17` and `c++1z` give `c++17`. The GNU dialect is kept: `gnu++17`."""
    text = re.sub(r"\s", "", spelling).lower()
    year = re.sub(r"^(gnu\+\+|c\+\+)", "", text)
    year = _YEARS.get(year, year)
    if year not in DRAFT_NAMES:
        raise NoVerdict(
            f"'{spelling}' is not a language mode from c++11 to c++29. {nearest(text, EDITIONS)}"
        )
    return ("gnu++" if text.startswith("gnu") else "c++") + year


def parse_modes(spellings: list[str]) -> tuple[str, ...]:
    """Like parse_mode, without repeats, and keeping the word `all`."""
    modes = ("all" if s.strip().lower() == "all" else parse_mode(s) for s in spellings)
    return tuple(dict.fromkeys(modes))


def edition_of(mode: str) -> str:
    """Returns the edition whose rules hold in a mode."""
    return min(without_dialect(mode), EDITIONS[-1])


def without_dialect(mode: str) -> str:
    return mode.replace("gnu++", "c++")


def mode_reported(cplusplus: int) -> str:
    """A draft mode's __cplusplus lies between the final values of its neighbours."""
    if cplusplus < FINAL_CPLUSPLUS["c++11"]:
        return "c++98"
    return next((e for e, final in FINAL_CPLUSPLUS.items() if cplusplus <= final), NEXT_DRAFT)
