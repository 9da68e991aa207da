"""A build for a freestanding implementation."""

from .base import Build, require


class Freestanding(Build):
    TESTS = "freestanding"

    def prepare(self) -> None:
        self.flags = self.driver.FREESTANDING_FLAGS
        program = (
            '#include <cstdint>\n#include <type_traits>\nstatic_assert(!__STDC_HOSTED__, "");\n'
        )
        require(self.build(program), "the toolchain has no working freestanding mode")
