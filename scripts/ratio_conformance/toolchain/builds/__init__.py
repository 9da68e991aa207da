"""The kinds of build, each in a file of its own, and the choice of one for a batch."""

from __future__ import annotations

from ...cases.model import Batch, BuildKind, Method
from .base import Build, Site
from .freestanding import Freestanding
from .linked import Linked
from .modules import HeaderUnit, StdModule


def build_for(batch: Batch, site: Site) -> Build:
    if Method.LINKER in batch.methods:
        return Linked(site, batch)
    kinds: dict[BuildKind, type[Build]] = {
        BuildKind.FREESTANDING: Freestanding,
        BuildKind.HEADER_UNIT: HeaderUnit,
        BuildKind.STD_MODULE: StdModule,
    }
    return kinds.get(batch.build, Build)(site)
