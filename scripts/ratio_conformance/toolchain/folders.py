"""The folders of headers that the user has named, with --include, a flag or a variable."""

from __future__ import annotations

import os
import re
from pathlib import Path

from . import flags
from .drivers.base import Driver

_PLAIN = re.compile(r"(?:[-/]I|--include-directory=?) ?(.+)")
_SYSTEM = re.compile(r"(?:-(?:cxx-|stdlib\+\+-)?isystem|-idirafter|[-/](?:external:I|imsvc)) ?(.+)")
_VARIABLES = ("CPATH", "CPLUS_INCLUDE_PATH")


def plain_ones(driver: Driver) -> list[Path]:
    """Returns the folders that the flags name with -I, and so not as system folders."""
    return _matching(_PLAIN, driver)


def all_named(driver: Driver) -> list[Path]:
    """Returns the folders that the flags and the variables name, about in the order of search."""
    listed = (each for name in _VARIABLES for each in os.environ.get(name, "").split(os.pathsep))
    of_variables = [Path(each).resolve() for each in listed if each]
    return plain_ones(driver) + _matching(_SYSTEM, driver) + of_variables


def _matching(pattern: re.Pattern[str], driver: Driver) -> list[Path]:
    options = flags.spelled_out((*driver.cxx[1:], *driver.flags), driver.QUOTING)
    found = (pattern.fullmatch(" ".join(option)) for option in options)
    return [Path(each[1]).resolve() for each in found if each]
