"""Why a case did not pass, and what is wrong with the library. wording.py has the sentences."""

from enum import Enum, auto
from typing import NamedTuple


class ReasonKind(str, Enum):
    NONE = ""
    # Unsupported.
    TOO_EARLY = "too-early"
    LACKS_FEATURE = "lacks-feature"
    UNABLE = "unable"
    TOOLCHAIN_HEADER = "toolchain-header"
    NOT_REQUIRED = "not-required"
    # Unsupported through something in the library. LOSSES below has these.
    LIBRARY_UNABLE = "library-unable"
    LACKS_HEADER = "lacks-header"
    BROKEN_HEADER = "broken-header"
    FOREIGN_HEADER = "foreign-header"
    AS_IN_PLAIN_BUILD = "as-in-plain-build"
    NOT_OF_RATIO = "not-of-ratio"
    # Refused.
    REFUSED = "refused"
    # A violation.
    ACCEPTED = "accepted"
    REJECTED = "rejected"
    NOT_LINKED = "not-linked"
    CONTROL_REJECTED = "control-rejected"
    FILE_REJECTED = "file-rejected"
    OTHER_RESULT = "other-result"
    UNDECLARED = "undeclared"
    CONFLICT = "conflict"
    CLASH = "clash"
    BREAKS_HEADER = "breaks-header"
    NAME_TAKEN = "name-taken"
    NO_HEADER_UNIT = "no-header-unit"
    NO_MODULE = "no-module"
    # An error.
    COMPILER_FAULT = "compiler-fault"
    NOT_POINTED_AT = "not-pointed-at"
    MISSING_HEADER = "missing-header"


LOSSES = frozenset(
    {
        ReasonKind.LIBRARY_UNABLE,
        ReasonKind.LACKS_HEADER,
        ReasonKind.BROKEN_HEADER,
        ReasonKind.FOREIGN_HEADER,
        ReasonKind.AS_IN_PLAIN_BUILD,
        ReasonKind.NOT_OF_RATIO,
    }
)


class Inability(str, Enum):
    """Why a kind of case cannot be judged, whatever <ratio> holds."""

    FREESTANDING = auto()
    LINK = auto()
    MISS_A_DEFINITION = auto()
    ALREADY_INCLUDED = auto()
    INCLUDED_AS_MODULE = auto()
    HEADERS_FIRST = auto()
    NAME_IN_USE = auto()
    CHANGE_FOLDER = auto()
    HEADER_UNIT = auto()
    IMPORT_SPECIALIZATIONS = auto()
    IMPORT_MODULE = auto()
    # The others are the toolchain's, and these are the library's.
    FREESTANDING_HEADERS = auto()
    LINK_HEADERS = auto()
    FIND_MODULE = auto()
    MODULE = auto()

    @property
    def reason_kind(self) -> ReasonKind:
        of_library = (
            Inability.FREESTANDING_HEADERS,
            Inability.LINK_HEADERS,
            Inability.FIND_MODULE,
            Inability.MODULE,
        )
        return ReasonKind.LIBRARY_UNABLE if self in of_library else ReasonKind.UNABLE


class Reason(NamedTuple):
    """What happened to one case."""

    kind: ReasonKind = ReasonKind.NONE
    subject: str = ""


class CauseKind(str, Enum):
    NONE = ""  # Nothing more is known than that the case's requirement is violated.
    BROKEN = "broken"
    NEEDS_OTHERS = "needs-other-headers"
    NO_GUARD = "no-guard"
    UNSIGNED_INTMAX = "unsigned-intmax"
    NARROW_INTMAX = "narrow-intmax"
    WRONG_INTMAX_MAX = "wrong-intmax-max"
    NO_DEFAULT = "no-default"
    UNREADABLE = "unreadable"  # The subject is a member of ratio.
    NO_RATIO = "no-ratio"
    ONLY_IN_MODE = "only-in-mode"  # The subject is the mode.
    # The subject of these is the names at fault, if they are known.
    CLASH = "clash"
    BREAKS_HEADERS = "breaks-headers"
    TAKES_NAMES = "takes-names"
    DEFINES_KEYWORDS = "defines-keywords"
    # The subject of these is a name of the library.
    MISSING = "missing"
    NOT_A_TYPE = "not-a-type"
    NOT_A_VARIABLE = "not-a-variable"
    UNDEFINED = "undefined"
    UNREDUCED = "unreduced"
    NEGATIVE_DEN = "negative-den"
    REJECTS = "rejects"
    WRONG_RESULT = "wrong-result"
    INCONSTANT = "inconstant"
    WRONG_BASE = "wrong-base"
    NOT_A_RATIO = "not-a-ratio"
    TAKES_NON_RATIO = "takes-non-ratio"
    TAKES_INVALID = "takes-invalid"
    DIVIDES_BY_ZERO = "divides-by-zero"
    OVERFLOWS = "overflows"


class Cause(NamedTuple):
    """The simplest mistake that a failure was traced to."""

    kind: CauseKind = CauseKind.NONE
    subject: str = ""
    traits: frozenset[str] = frozenset()  # Of the operands that show it.

    def with_trait(self, trait: str) -> "Cause":
        return self._replace(traits=self.traits | {trait})
