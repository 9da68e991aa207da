"""What a case says of the library, read back from its C++: a subject, and what it must be."""

from __future__ import annotations

import hashlib
import re
from typing import NamedTuple

TYPE, TERMS, COMPARISON, VALUE = "type", "terms", "comparison", "value"

_ARGUMENTS = r"<(?:[^<>]|<[^<>]*>)*>"
_COMPARISON = rf"std::ratio_(?:(?:not_)?equal|(?:less|greater)(?:_equal)?){_ARGUMENTS}"
_VARIABLE = rf"std::ratio_\w+_v{_ARGUMENTS}"
_ASSERTED = (
    (TYPE, r"same<(?P<subject>.+), (?P<wanted>(?:const )?[\w:]+(?:<[^<>]*>)?[*&]?)>::value"),
    (TERMS, r"has_terms<(?P<subject>.+>), (?P<wanted>[^<>]+)>::value"),
    (COMPARISON, r"answers<(?P<subject>.+), (?P<wanted>true|false)>::value"),
    (VALUE, rf"(?P<negated>!?)(?P<subject>{_VARIABLE}|{_COMPARISON}::value)"),
    (VALUE, r"(?P<subject>std::.+::(?:num|den)|__cpp_lib_\w+) == (?P<wanted>\w+)"),
)
_DECLARED = (
    (COMPARISON, rf"sizeof\((?P<subject>{_COMPARISON})\)"),
    (TERMS, r"sizeof\((?P<subject>std::ratio<[^<>]*>)\)"),
    (TYPE, r"sizeof\((?P<subject>[^()]+)\)"),
    (VALUE, rf"(?P<subject>{_VARIABLE}|{_COMPARISON}::value)"),
)


class Claim(NamedTuple):
    form: str
    subject: str
    wanted: str = ""  # As C++. A declaration says nothing of its subject.

    @property
    def formation(self) -> str:
        """A statement that is rejected only if the subject is, whatever its value."""
        name = f"formed_{hashlib.sha256(self.subject.encode()).hexdigest()[:12]}"
        if self.form == VALUE:
            return f"const auto {name} = {self.subject};"
        return f"constexpr auto {name} = sizeof({self.subject});"


def claim_in(statement: str) -> Claim | None:
    if named := re.fullmatch(r"using \w+ = (.+);", statement):
        return Claim(TYPE, named[1])
    asserted = re.fullmatch(r'static_assert\((.+), "\w+"\);', statement)
    text = asserted[1] if asserted else statement.partition(" = ")[2].removesuffix(";")
    for form, pattern in _ASSERTED if asserted else _DECLARED:
        if found := re.fullmatch(pattern, text):
            parts = found.groupdict()
            truth = {"": "true", "!": "false"}.get(parts.get("negated", "?"), "")
            return Claim(form, parts["subject"], parts.get("wanted", truth))
    return None
