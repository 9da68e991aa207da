"""A file for each kind of build, and which of them a batch needs."""

from __future__ import annotations

from pathlib import Path

from ...cases.model import Batch
from ..configuration import Configuration
from .base import Build
from .freestanding import Freestanding
from .linked import Linked
from .modules import HeaderUnit, StdModule
from .precompiled import Precompiled


def build_for(
    batch: Batch, configuration: Configuration, scratch: Path, precompiled: Precompiled | None
) -> Build:
    if "linker" in batch.needs:
        return Linked(configuration, scratch, batch)
    kinds = {"freestanding": Freestanding, "header-unit": HeaderUnit, "std-module": StdModule}
    if special := batch.needs & kinds.keys():
        return kinds[min(special)](configuration, scratch)
    # A precompiled header comes first, which must not be what a file is about.
    about_order = batch.requirement.paragraph in ("using.headers", "version.syn")
    is_plain = (
        not about_order and "#define" not in batch.preamble and "own-names" not in batch.needs
    )
    return Build(configuration, scratch, precompiled if is_plain else None)
