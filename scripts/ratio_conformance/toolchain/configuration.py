"""A toolchain in one language mode, as the compiler itself describes it."""

from dataclasses import dataclass
from pathlib import Path

from ..cases.library import Library
from ..results.record import Description
from .drivers import Driver


@dataclass(frozen=True)
class Configuration:
    description: Description
    driver: Driver
    library: Library
    features: frozenset[str]
    reports_in_order: bool  # Whether one compilation can judge many rejections.

    @property
    def header(self) -> Path:
        return Path(self.description.header)

    @property
    def name(self) -> str:
        return f"{self.description.name} {self.description.std}"
