"""A file for each kind of build, and which of them a batch needs."""

from __future__ import annotations

from pathlib import Path

from ...cases.model import Batch, Need, Topic
from ..configuration import Configuration
from .base import Build
from .freestanding import Freestanding
from .linked import Linked
from .modules import HeaderUnit, StdModule
from .precompiled import Precompiled


def build_for(
    batch: Batch, configuration: Configuration, scratch: Path, precompiled: Precompiled | None
) -> Build:
    if Need.LINKER in batch.needs:
        return Linked(configuration, scratch, batch)
    kinds = {
        Need.FREESTANDING: Freestanding,
        Need.HEADER_UNIT: HeaderUnit,
        Need.STD_MODULE: StdModule,
    }
    if special := batch.needs & kinds.keys():
        return kinds[min(special)](configuration, scratch)
    # A precompiled header comes first, which must not be what a file is about.
    about_order = batch.requirement.about is Topic.ORDER
    is_plain = not about_order and not batch.needs & {Need.NDEBUG, Need.MACROS, Need.OWN_NAMES}
    return Build(configuration, scratch, precompiled if is_plain else None)
