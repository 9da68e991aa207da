"""A build for a freestanding implementation."""

from ...results.causes import Inability
from .base import Build, require

_IS_FREESTANDING = (
    '#include <cstdint>\n#include <type_traits>\nstatic_assert(!__STDC_HOSTED__, "");\n'
)


class Freestanding(Build):
    def prepare(self) -> None:
        self.flags = self.driver.FREESTANDING_FLAGS
        is_required = self.configuration.description.edition >= "c++23"
        self.tests = "freestanding" if is_required else ""
        require(self.build(_IS_FREESTANDING), Inability.FREESTANDING)
        if not is_required:
            offered = self.build("#include <ratio>\nusing std::ratio;\n")
            require(offered, Inability.EARLY_FREESTANDING)
