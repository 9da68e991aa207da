"""The kinds of build, each in a file of its own, and the choice of one for a batch."""

from __future__ import annotations

from pathlib import Path

from ...cases.model import Batch, BuildKind, Method
from ..configuration import Configuration
from .base import Build
from .freestanding import Freestanding
from .linked import Linked
from .modules import HeaderUnit, StdModule


def build_for(
    batch: Batch, configuration: Configuration, scratch: Path, shared: Path | None
) -> Build:
    if Method.LINKER in batch.methods:
        return Linked(configuration, scratch, shared, batch)
    kinds: dict[BuildKind, type[Build]] = {
        BuildKind.FREESTANDING: Freestanding,
        BuildKind.HEADER_UNIT: HeaderUnit,
        BuildKind.STD_MODULE: StdModule,
    }
    return kinds.get(batch.build, Build)(configuration, scratch, shared)
