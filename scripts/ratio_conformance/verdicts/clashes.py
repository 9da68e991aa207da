"""Finding the names that <ratio> and another header both declare, by renaming them in <ratio>."""

from __future__ import annotations

import functools
import re

from ..cases import reserved_names
from ..toolchain.builds.base import Build
from ..toolchain.compilation import Compilation
from .header_identifiers import OwnText, own_text

_INCLUDE = "#include <ratio>\n"
_ROUNDS = 4  # One clash can hide another.
_PUBLIC = {*reserved_names.SYNOPSIS, "num", "den", "type", "value"}


class Clashes:
    def __init__(self, build: Build) -> None:
        self.build = build
        self._can_be_renamed: dict[str, bool] = {}

    def names_in(self, program: str) -> list[str]:
        """Returns the fewest names whose renaming mends the program, or none if none are found."""
        suspects: list[str] = []
        output = self.build.build(program).output
        for _ in range(_ROUNDS):
            mentioned = (
                set(re.findall(r"\w+", output)).intersection(self._own.identifiers) - _PUBLIC
            )
            for name in mentioned - self._can_be_renamed.keys():
                self._can_be_renamed[name] = self._renamed([name], _INCLUDE).accepted
            more = sorted(filter(self._can_be_renamed.get, mentioned.difference(suspects)))
            if not more:
                break
            suspects += more
            if (compiled := self._renamed(suspects, program)).accepted:
                for name in list(suspects):
                    fewer = [each for each in suspects if each != name]
                    suspects = fewer if self.is_mended_by_renaming(fewer, program) else suspects
                return suspects
            output = compiled.output
        return []

    def is_mended_by_renaming(self, names: list[str], program: str) -> bool:
        return bool(names) and self._renamed(names, program).accepted

    @functools.cached_property
    def _own(self) -> OwnText:
        return own_text(self.build)

    def _renamed(self, names: list[str], program: str) -> Compilation:
        """Compiles the program with these names changed inside <ratio>, and nowhere else."""
        # A name may be another header's macro, which has to outlast the renaming.
        before = (
            f'#pragma push_macro("{n}")\n#undef {n}\n#define {n} ratio_renamed{n}\n' for n in names
        )
        after = (f'#undef {n}\n#pragma pop_macro("{n}")\n' for n in names)
        renaming = "".join([self._own.includes, *before, _INCLUDE, *after])
        return self.build.build(program.replace(_INCLUDE, renaming))
