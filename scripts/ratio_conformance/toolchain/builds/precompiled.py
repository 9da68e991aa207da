"""A precompiled <ratio>, which halves the cost of a small compilation."""

import contextlib
import os
from dataclasses import dataclass
from pathlib import Path

from ..compiler_checks import BASICS
from ..configuration import Configuration
from ..flags import Command
from ..process import write_source


@dataclass(frozen=True)
class Precompiled:
    """The first worker that needs it builds it, in a folder that a configuration's workers share."""

    configuration: Configuration
    folder: Path

    def flags(self, scratch: Path) -> Command:
        """Empty if the driver cannot precompile, or if a right program then fails."""
        header = self.folder / "precompiled.h"
        unit = self.configuration.driver.precompile(header, scratch / "precompiled")
        usable, unusable = self.folder / "usable", self.folder / "unusable"
        if unit and not usable.exists() and not unusable.exists():
            (
                usable if self._build(header, unit.build, unit.import_flags, scratch) else unusable
            ).touch()
        return unit.import_flags if unit and usable.exists() else ()

    def _build(self, header: Path, command: Command, flags: Command, scratch: Path) -> bool:
        driver = self.configuration.driver
        include = self.configuration.library.spell("#include <ratio>\n")
        _publish(write_source(scratch / header.name, include), header)
        if not driver.run(command).accepted:
            return False
        _publish(scratch / "precompiled", header.with_suffix(".h.gch"))
        source = write_source(scratch / "again.cpp", BASICS + include)
        return driver.run(driver.with_flags(*flags).check(source)).accepted


def _publish(file: Path, name: Path) -> None:
    """Another worker may be at the same point, so the file appears whole, and only once."""
    with contextlib.suppress(OSError):
        os.link(file, name)
