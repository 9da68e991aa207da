"""A line of C++ as data: what it says of the library, and which parts of the library it uses."""

from __future__ import annotations

import hashlib
from enum import Enum
from typing import NamedTuple, Union


class Form(Enum):
    """What is claimed of a subject. Each is also a question in diagnosis/answers.h."""

    TYPE = "type"
    TERMS = "terms"  # Its num and den.
    COMPARISON = "comparison"  # Its value and its base.
    VALUE = "value"


DISGUISES = {
    "": "std::ratio<{}>",
    "lookalike": "lookalike<{}>",
    "derived": "derived<std::ratio<{}>>",
    "pointer": "std::ratio<{}>*",
    "const": "const std::ratio<{}>",
    "volatile": "volatile std::ratio<{}>",
    "const_volatile": "const volatile std::ratio<{}>",
    "reference": "std::ratio<{}>&",
    "const_reference": "const std::ratio<{}>&",
    "rvalue_reference": "std::ratio<{}>&&",
}


class Ratio(NamedTuple):
    n: int  # As written, so not always reduced; for a 64-bit intmax_t.
    d: int
    arguments: tuple[str, ...]  # As C++: ("M - 1", "2").

    @property
    def terms(self) -> tuple[int, int]:
        return self.n, self.d

    @property
    def cpp(self) -> str:
        return f"std::ratio<{', '.join(self.arguments)}>"


class Operation(NamedTuple):
    template: str  # Without ratio_: add, less, less_v.
    first: Ratio
    second: Ratio


# A string is any other type or constant, as C++.
Wanted = Union[Ratio, bool, str, None]


class Claim(NamedTuple):
    """What a statement says about one use of the library, which is called its subject."""

    form: Form
    subject: str  # As C++.
    wanted: Wanted = None  # A declaration wants nothing of its subject.
    facility: str = ""  # The library's name that the subject starts with: ratio_add, kilo.
    operands: tuple[Ratio, ...] = ()  # Of ratio itself, the subject.
    disguises: tuple[str, ...] = ()  # For each operand, what it is if not a ratio: const, derived.

    @property
    def ratio(self) -> Ratio | None:
        """Returns the subject, if it is a ratio."""
        return self.operands[0] if self.facility == "ratio" and self.operands else None

    @property
    def is_macro(self) -> bool:
        return self.form is Form.VALUE and self.facility == self.subject

    @property
    def formation(self) -> str:
        """Returns a statement that forms the subject and asserts nothing about its value."""
        name = f"formed_{hashlib.sha256(self.subject.encode()).hexdigest()[:12]}"
        if self.form is Form.VALUE:
            return f"const auto {name} = {self.subject};"
        if self.form is Form.TERMS:  # A member's initializer may wait until it is read.
            return f"const auto {name} = {self.subject}::num | {self.subject}::den;"
        return f"constexpr auto {name} = sizeof({self.subject});"


class Answer(NamedTuple):
    """What a library makes of a claim's subject."""

    arguments: tuple[int, int] | None = None  # If it is a ratio.
    terms: tuple[int, int] | None = None  # Its num and den.
    other_type: str = ""
    value: int | None = None
    bases: tuple[bool, ...] = ()  # A comparison's bool_constant bases.

    def has_wrong_base(self, claim: Claim) -> bool:
        """Whether a comparison's value is right, and only its base class is wrong."""
        is_right = claim.form is Form.COMPARISON and self.value is not None
        return is_right and self.value == claim.wanted and claim.wanted not in self.bases

    def meets(self, claim: Claim) -> bool:
        if isinstance(claim.wanted, Ratio):
            return claim.wanted.terms == (
                self.terms if claim.form is Form.TERMS else self.arguments
            )
        if isinstance(claim.wanted, str):
            return str(self.value) == claim.wanted.removesuffix("L")
        return self.value == claim.wanted and not self.has_wrong_base(claim)


class Statement(NamedTuple):
    cpp: str
    claim: Claim | None = None
    names: tuple[str, ...] = ()  # The library's, without std::.
    ratios: tuple[Ratio, ...] = ()
    operations: tuple[Operation, ...] = ()  # Those on two plain ratios.
    complexity: int = 0

    @property
    def facility(self) -> str:
        """Returns the name in <ratio> that the statement is mainly about."""
        return next((name for name in self.names if name != "ratio"), "ratio" if self.names else "")

    @property
    def since(self) -> str:
        """Returns the first edition for the statement. A _v form needs C++17 in any file."""
        return "c++17" if any(name.endswith("_v") for name in self.names) else "c++11"


def complexity(digits: int, characters: int) -> int:
    """The simplest example has the fewest digits, and then the least text."""
    return digits * 1000 + characters
