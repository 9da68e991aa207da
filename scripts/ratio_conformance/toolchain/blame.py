"""Whether a failure in other code of the library can be shown to come from <ratio>."""

import linecache
import re
from pathlib import Path

from ..cases.names import SYNOPSIS
from . import diagnostics

_USES_RATIO = re.compile(rf"\b({'|'.join(SYNOPSIS)})\b|::(num|den)\b")


def implicates_ratio(output: str, header: Path) -> bool:
    """The first error lies in <ratio>, or on a line that uses it. `output` must have no warning."""
    for file, number in diagnostics.places_in(output):
        line = linecache.getline(file, number).partition("//")[0].strip()
        if line and not line.startswith("#"):  # Else it is only a step of an include stack.
            return Path(file).resolve() == header.resolve() or bool(_USES_RATIO.search(line))
    return False
