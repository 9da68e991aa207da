"""A build for a freestanding implementation."""

from ...results.causes import Inability
from .base import Build, require

_IS_FREESTANDING = (
    '#include <cstdint>\n#include <type_traits>\nstatic_assert(!__STDC_HOSTED__, "");\n'
)


class Freestanding(Build):
    tests = "freestanding"

    def prepare(self) -> None:
        self.flags = self.driver.FREESTANDING_FLAGS
        require(self.build(_IS_FREESTANDING), Inability.FREESTANDING)
