"""A build for a freestanding implementation."""

from ...results.causes import Inability
from .base import Build, require

_IS_FREESTANDING = 'static_assert(!__STDC_HOSTED__, "");\n'
_BASIC_HEADERS = "#include <cstdint>\n#include <type_traits>\n"


class Freestanding(Build):
    subject = "freestanding"

    def prepare(self) -> None:
        self.flags = self.driver.FREESTANDING_FLAGS
        require(
            self.once("freestanding", lambda: self.probe(_IS_FREESTANDING)), Inability.FREESTANDING
        )
        require(self.build_once(_BASIC_HEADERS), Inability.FREESTANDING_HEADERS)
