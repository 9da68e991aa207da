"""The kinds of build, each in a file of its own, and the choice of one for a batch."""

from __future__ import annotations

from pathlib import Path

from ...cases.model import Batch, Need
from ..configuration import Configuration
from .base import Build
from .freestanding import Freestanding
from .linked import Linked
from .modules import HeaderUnit, StdModule


def build_for(
    batch: Batch, configuration: Configuration, scratch: Path, shared: Path | None
) -> Build:
    if Need.LINKER in batch.needs:
        return Linked(configuration, scratch, shared, batch)
    kinds: dict[Need, type[Build]] = {
        Need.FREESTANDING: Freestanding,
        Need.HEADER_UNIT: HeaderUnit,
        Need.STD_MODULE: StdModule,
    }
    kind = next((kinds[need] for need in kinds if need in batch.needs), Build)
    return kind(configuration, scratch, shared)
