"""A toolchain in one language mode, as the compiler itself describes it."""

from dataclasses import dataclass, field

from ..editions import edition_of
from .driver import Driver


@dataclass(frozen=True)
class Description:
    """What results.json keeps of a configuration."""

    name: str = ""
    compiler: str = ""
    compiler_version: str = ""
    library: str = ""
    library_version: str = ""
    header: str = ""
    target: str = ""
    std: str = ""
    cplusplus: int = 0
    command: str = ""
    notes: list[str] = field(default_factory=list)

    @property
    def edition(self) -> str:
        return edition_of(self.std)


@dataclass(frozen=True)
class Configuration:
    description: Description
    driver: Driver
    features: frozenset[str]
    header: str
    namespace: str
    integral_constant_namespace: str

    @property
    def name(self) -> str:
        return f"{self.description.name} {self.description.std}"


@dataclass(frozen=True)
class NotRun:
    """A mode that the compiler lacks or, with `error`, a toolchain that does not work."""

    name: str
    reason: str
    error: bool = False
