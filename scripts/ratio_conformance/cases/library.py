"""The suite's C++ as self-contained programs, for a library that may live outside std."""

import functools
import re
from dataclasses import dataclass, replace

from .. import ROOT
from ..basics.errors import NoVerdict
from ..basics.files import read_text
from .model import Batch

SUITE = ROOT / "suite"

# Everything else in std::, such as intmax_t, stays the standard library's under --namespace.
LIBRARY_NAME = re.compile(r"\bstd::(?!intmax_t\b|integral_constant\b)(\w+)")

_SUPPORT = re.compile(r'^#include "support/(\w+\.h)"\n', re.MULTILINE)
_GUARD = re.compile(r"^#(?:ifndef|define|endif //) SUPPORT_\w+\n", re.MULTILINE)
_INCLUDE = re.compile(r"^#include <\w+>\n", re.MULTILINE)
_CONSTANT = re.compile(r"^(?://.*\n)*constexpr [\w:]+ (\w+) = [^;]+;\n", re.MULTILINE)


@dataclass(frozen=True)
class Library:
    header: str = "ratio"
    namespace: str = "std"
    # Outside std, a library may come with nothing in std.
    cstdint: str = "cstdint"
    intmax_t: str = "std::intmax_t"

    @classmethod
    def parse(cls, header: str, namespace: str) -> "Library":
        library = cls(header.strip('<>"') or "ratio", namespace.strip(":") if namespace else "std")
        if re.search(r"[<>\n]", library.header):
            raise NoVerdict(f"'{header}' is not a header name. Write it like boost/ratio.hpp.")
        if not re.fullmatch(r"\w+(::\w+)*", library.namespace):
            raise NoVerdict(f"'{namespace}' is not a namespace. Write it like boost or cuda::std.")
        return library

    @property
    def is_standard(self) -> bool:
        return (self.header, self.namespace) == ("ratio", "std")

    @property
    def basics(self) -> tuple[str, ...]:
        """Returns the headers without which no case can be judged."""
        return (self.cstdint, "type_traits") if self.namespace == "std" else (self.cstdint,)

    def with_each_intmax(self) -> list["Library"]:
        """Returns the library with each place where intmax_t may be, the likeliest first."""
        if self.namespace == "std":
            return [self]
        spellings = ("std::intmax_t", f"::{self.namespace}::intmax_t", "::intmax_t")
        found = [replace(self, intmax_t=spelling) for spelling in spellings]
        return [*found, replace(found[-1], cstdint="stdint.h")]

    def spell(self, text: str) -> str:
        """Rewrites standard C++ for this library's header and namespace, and inlines support/."""
        if '"support/' in text:
            text = _with_support(text, self.namespace != "std")
        if self.namespace != "std":
            text = LIBRARY_NAME.sub(rf"{self.namespace}::\1", text)
            text = re.sub(r"(?<!::)std::intmax_t", self.intmax_t, text)
            text = text.replace("<cstdint>", f"<{self.cstdint}>")
        return text.replace("#include <ratio>", f"#include <{self.header}>")

    def program(self, batch: Batch, body: str) -> str:
        """The batch's preamble around `body`, less the constants that nothing uses.

        With no body the preamble itself is to be shown, and a constant may be what fails.
        """
        text = f"{batch.preamble}\n{body}\n{batch.epilogue}"
        for constant in _CONSTANT.finditer(batch.preamble) if body else ():
            if not re.search(rf"\b{constant[1]}\b", text.replace(constant[0], "")):
                text = text.replace(constant[0], "")
        return re.sub(r"\n{3,}", "\n\n", self.spell(text))


def _with_support(text: str, outside_std: bool) -> str:
    written = set()
    while found := _SUPPORT.search(text):
        before, support = text[: found.start()], _support(found[1], outside_std)
        for include in _INCLUDE.findall(before):
            support = support.replace(include, "")
        text = before + ("" if found[1] in written else support) + text[found.end() :]
        written.add(found[1])
    return text


@functools.cache
def _support(name: str, outside_std: bool) -> str:
    variant = SUITE / "support" / "outside_std" / name
    path = variant if outside_std and variant.exists() else SUITE / "support" / name
    return _GUARD.sub("", read_text(path)[0].replace("\r\n", "\n")).strip() + "\n\n"
