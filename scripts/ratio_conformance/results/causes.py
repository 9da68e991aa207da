"""Why a case did not pass, and what is wrong with the library. wording.py has the sentences."""

from enum import Enum
from typing import NamedTuple


class Why(str, Enum):
    NONE = ""
    # Unsupported.
    TOO_EARLY = "too-early"
    LACKS_FEATURE = "lacks-feature"
    UNABLE = "unable"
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
    NAME_TAKEN = "name-taken"
    NO_HEADER_UNIT = "no-header-unit"
    NO_MODULE = "no-module"
    # An error.
    COMPILER_FAULT = "compiler-fault"
    NOT_POINTED_AT = "not-pointed-at"
    MISSING_HEADER = "missing-header"


class Reason(NamedTuple):
    """What happened to one case."""

    kind: Why = Why.NONE
    subject: str = ""


class Symptom(str, Enum):
    NONE = ""  # Nothing more is known than that the case's requirement is violated.
    VIOLATES = "violates"  # The subject is another requirement, on which the case rests.
    ONLY_IN_MODE = "only-in-mode"  # The subject is the mode.
    CLASH = "clash"  # With another header. The subject is the names, if they are known.
    BROKEN = "broken"
    NO_RATIO = "no-ratio"
    MISSING = "missing"
    # The subject of these is a name of the library.
    REJECTS = "rejects"
    WRONG_RESULT = "wrong-result"
    WRONG_BASE = "wrong-base"
    WRONG_PREFIX = "wrong-prefix"
    INCONSTANT = "inconstant"


class Cause(NamedTuple):
    """What the failures of one problem share."""

    kind: Symptom = Symptom.NONE
    subject: str = ""

    @property
    def is_basic(self) -> bool:
        """Much else depends on it, so it is to be mended first."""
        return (
            self.kind in (Symptom.BROKEN, Symptom.NO_RATIO, Symptom.MISSING)
            or self.subject == "ratio"
        )
