"""The reasons that `bless` writes, and how it knows them from a user's.

Beside a reason of its own it puts a digest of the text, which an edit of the text makes void. The
digest of a failure's reason also covers the case that the reason quotes. So `bless` can tell that
this case has been fixed, even from a run that left out the entry's other cases.
"""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable
from dataclasses import replace

from ..basics.text import one_line
from ..results import headlines
from ..results.case_result import CaseResult, Outcome
from ..results.causes import ReasonKind
from ..results.defects import Defect
from .entries import Entry, Section, case_of

PARTLY_FIXED = "The rest of a defect that is partly fixed. The last blessed run left these out."
_REFUSED = "The library rejects these for an overflow"
_IF_NO_MORE_IS_KNOWN = {
    Section.REFUSED: f"{_REFUSED}, as the standard allows.",
    Section.UNTESTED: "The runs that were blessed did not judge these.",
}
# The reason of such a case names its header, and a library may lack a hundred.
_OF_HEADERS = {
    ReasonKind.TOOLCHAIN_HEADER: "These need a header that the toolchain lacks.",
    ReasonKind.LACKS_HEADER: "These need a header that the library lacks.",
    ReasonKind.BROKEN_HEADER: "These need another header, which does not work here.",
    ReasonKind.FOREIGN_HEADER: "These need a header of another library than that of <ratio>.",
}
_ERROR = re.compile(r"\berror\b[^:\n]*: (.+)")
_QUOTED = re.compile(r"['\u2018][^'\u2019]*['\u2019]")
_LONGEST_MESSAGE = 100
_DIGEST_LENGTH = 8


def signed(entry: Entry, reason: str, example: str = "") -> Entry:
    """Returns the entry with a reason of `bless`'s own, which may quote a case."""
    return replace(entry, reason=reason, digest=_digest(reason, example))


def for_defect(entry: Entry, failures: list[CaseResult]) -> Entry:
    defect = Defect(failures)
    return signed(entry, headlines.reason_for_list(defect), defect.example.id)


def quoted_case(entries: list[Entry]) -> str:
    """Returns the case that some entries' common reason quotes, if `bless` wrote that reason."""
    marks = {(entry.reason, entry.digest) for entry in entries if entry.digest}
    cases = {case_of(each) for entry in entries for each in entry.items} if marks else set()
    return next((c for c in cases for text, digest in marks if _digest(text, c) == digest), "")


def is_open(entry: Entry) -> bool:
    """Whether `bless` may choose the reason of an entry for refused or untested cases."""
    return not entry.reason or entry.digest == _digest(entry.reason, "")


def for_results(section: Section, results: Iterable[CaseResult]) -> str:
    """Returns why a case with these results is refused or untested."""
    return next(filter(None, map(of_result, results)), _IF_NO_MORE_IS_KNOWN[section])


def of_result(result: CaseResult) -> str:
    """Returns why a case is refused or untested. It is empty if the result does not show why."""
    if result.outcome is Outcome.REFUSED:
        message = _gist(result.diagnostics)
        return f"{_REFUSED}: {message}." if message else ""
    if result.outcome is not Outcome.UNSUPPORTED or result.reason_kind is ReasonKind.TOO_EARLY:
        return ""
    return _OF_HEADERS.get(result.reason_kind, result.reason)


def _gist(diagnostics: str) -> str:
    """Returns the last part of the first error, without the code that differs from case to case."""
    found = _ERROR.search(diagnostics)
    message = _QUOTED.sub("'...'", found[1]).rpartition(": ")[2] if found else ""
    return one_line(re.sub(r"\s*\[-.*|-?\b\d{3,}\w*", "", message))[:_LONGEST_MESSAGE].strip(' "')


def _digest(reason: str, example: str) -> str:
    text = f"{reason.strip()}\n{example}".encode(errors="replace")
    return hashlib.sha256(text).hexdigest()[:_DIGEST_LENGTH]
