"""Precompiling the lines with which most programs start, which halves a small compilation."""

from __future__ import annotations

import contextlib
import hashlib
import os
from pathlib import Path

from ..compilation import Fault
from ..drivers.base import Driver
from ..flags import Command
from ..process import write_source

# With a flag such as -save-temps, a header is preprocessed first, and loses its macros.
_LEAVES_A_MACRO = "#define __ratio_precompiled\n"
_NEEDS_THE_MACRO = "#ifndef __ratio_precompiled\n#error\n#endif\n"


def flags_for(lines: str, driver: Driver, shared: Path, scratch: Path) -> Command:
    """Returns flags that take the place of `lines`, or none if they cannot be precompiled.

    The first worker that needs the precompiled header builds it, in the folder that all workers
    share.
    """
    header = shared / f"{hashlib.sha256(repr((lines, driver.flags)).encode()).hexdigest()[:8]}.h"
    unit = driver.precompile(header, scratch / "precompiled")
    usable, unusable = header.with_suffix(".usable"), header.with_suffix(".unusable")
    if unit and not usable.exists() and not unusable.exists():
        _publish(write_source(scratch / header.name, lines + _LEAVES_A_MACRO), header)
        if works := _works(driver, unit.build):
            _publish(scratch / "precompiled", header.with_suffix(".h.gch"))
            (scratch / "precompiled").unlink(missing_ok=True)
            trial = write_source(scratch / f"{scratch.name}-trial.cpp", _NEEDS_THE_MACRO)
            works = _works(driver, driver.with_flags(*unit.import_flags).check(trial))
        (usable if works else unusable).touch()
    return unit.import_flags if unit and usable.exists() else ()


def _works(driver: Driver, command: Command) -> bool:
    """After a fault too, the run simply goes on without the shortcut."""
    try:
        return driver.run(command, is_probe=True).accepted
    except Fault:
        return False


def _publish(file: Path, name: Path) -> None:
    """Another worker may be at the same point, so the file appears whole, and only once."""
    with contextlib.suppress(OSError):
        os.link(file, name)
