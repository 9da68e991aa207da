"""A build for a freestanding implementation."""

from .base import Build, require

_IS_FREESTANDING = (
    '#include <cstdint>\n#include <type_traits>\nstatic_assert(!__STDC_HOSTED__, "");\n'
)


class Freestanding(Build):
    def prepare(self) -> None:
        self.flags = self.driver.FREESTANDING_FLAGS
        is_required = self.configuration.description.edition >= "c++23"
        self.tests = "freestanding" if is_required else ""
        require(self.build(_IS_FREESTANDING), "the toolchain has no working freestanding mode")
        if not is_required:
            offered = self.build("#include <ratio>\nusing std::ratio;\n")
            require(offered, "the library has no freestanding <ratio>, as it may before c++23")
