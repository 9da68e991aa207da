"""From compilations to one outcome per case. docs/architecture.md says why each step is sound."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from .cases.loader import FEATURES
from .cases.model import Batch, Case, Kind
from .editions import EDITIONS
from .toolchain import diagnostics
from .toolchain.builder import Broken, Builder, Unable
from .toolchain.configuration import Configuration
from .toolchain.process import Finished

MAX_TIME_OUTS_PER_FILE = 3
# A compiler that stops at its first error sheds one statement a round; alone is then cheaper.
_MAX_ROUNDS = 6

# Everything else in std::, such as intmax_t, stays the standard library's under --namespace.
_LIBRARY_NAME = re.compile(r"\bstd::(?!intmax_t\b|integral_constant\b)(\w+)")
_OTHER_HEADER = re.compile(r"^#include <(?!ratio>).*\n", re.MULTILINE)


class Outcome(StrEnum):
    PASS = "pass"
    FAIL = "fail"
    REFUSED = "refused"
    UNSUPPORTED = "unsupported"
    ERROR = "error"


@dataclass(frozen=True)
class Verdict:
    outcome: Outcome
    reason: str = ""
    diagnostics: str = ""
    instead: str | None = None  # The statement to blame, if not the case's own; "" for none.


_PASS = Verdict(Outcome.PASS)
_WRONG = Verdict(Outcome.FAIL, "The library gives another result: the assertion is false.")


def spell(text: str, header: str, namespace: str, integral_constant_namespace: str) -> str:
    """Standard C++, respelled for a library that lives elsewhere."""
    if namespace != "std":
        text = _LIBRARY_NAME.sub(rf"{namespace}::\1", text)
        text = re.sub(r"\bstd(?=::integral_constant)", integral_constant_namespace, text)
    return text.replace("#include <ratio>", f"#include <{header}>")


def spell_for(configuration: Configuration, text: str) -> str:
    c = configuration
    return spell(text, c.header, c.namespace, c.integral_constant_namespace)


def program(batch: Batch, statement: str) -> str:
    """A self-contained program with one statement of the batch."""
    requirement = batch.requirement
    return f"// {requirement.citation}: {requirement.text}\n{batch.preamble}\n{statement}\n"


def judge(batch: Batch, configuration: Configuration, builder: Builder) -> dict[Case, Verdict]:
    try:
        _check_needs(batch, configuration)
        builder.prepare()
        return _Judge(batch, configuration, builder).verdicts()
    except Unable as inability:
        said = diagnostics.excerpt(inability.output, "error")
        verdict = Verdict(Outcome.UNSUPPORTED, _sentence(str(inability)), said)
    except Broken as broken:
        verdict = _whole_file(broken.finished, "The header cannot be built as a header unit.")
    except _Settled as settled:
        verdict = settled.verdict
    return dict.fromkeys(batch.cases, verdict)


class _Settled(Exception):
    """One verdict holds for every case of the file."""

    def __init__(self, verdict: Verdict) -> None:
        self.verdict = verdict


def _check_needs(batch: Batch, configuration: Configuration) -> None:
    since = max(batch.needs.intersection(EDITIONS))
    if configuration.description.edition < since:
        raise Unable(f"not required before {since}")
    for feature, meaning in FEATURES.items():
        if feature in batch.needs and feature not in configuration.features:
            raise Unable(f"needs {meaning}")


def _sentence(text: str) -> str:
    return f"{text[0].upper()}{text[1:]}."


def _error(finished: Finished, reason: str = "", instead: str | None = None) -> Verdict:
    reason = _sentence(finished.fault) if finished.fault else reason
    return Verdict(Outcome.ERROR, reason, diagnostics.excerpt(finished.output), instead)


def _whole_file(finished: Finished, reason: str) -> Verdict:
    if finished.fault:
        return _error(finished, instead="")
    return Verdict(Outcome.FAIL, reason, diagnostics.excerpt(finished.output), instead="")


class _Judge:
    def __init__(self, batch: Batch, configuration: Configuration, builder: Builder) -> None:
        self.batch = batch
        self.configuration = configuration
        self.builder = builder
        self.preamble_compiles = False
        self.declared: dict[str, bool] = {}
        self.time_outs: list[Finished] = []

    def verdicts(self) -> dict[Case, Verdict]:
        cases = self.batch.cases
        if self.batch.kind is Kind.ILL_FORMED:
            verdicts = self._check_controls(cases)
            return verdicts | {c: self._ill_formed(c) for c in cases if c not in verdicts}

        verdicts = dict.fromkeys(self._accepted_together({c: c.statement for c in cases}), _PASS)
        suspects = [case for case in cases if case not in verdicts]
        verdicts |= {c: verdict for c in suspects if (verdict := self._undeclared(c.statement))}
        # A negation that compiles proves a wrong result, for many cases in one compilation.
        negations = {
            case: f'static_assert(!({case.condition}), "");'
            for case in suspects
            if case.condition and case not in verdicts
        }
        verdicts |= dict.fromkeys(self._accepted_together(negations), _WRONG)
        suspects = [case for case in cases if case not in verdicts]
        if self.batch.kind is Kind.MUST_COMPILE:
            return verdicts | {case: self._must_compile(case.statement) for case in suspects}
        verdicts |= self._check_controls(suspects)
        return verdicts | {c: self._refusable(c) for c in suspects if c not in verdicts}

    def _must_compile(self, statement: str) -> Verdict:
        reason = "It does not compile or link." if self.builder.links else "It does not compile."
        return self._alone(statement, _PASS, Verdict(Outcome.FAIL, reason))

    def _ill_formed(self, case: Case) -> Verdict:
        accepted = Verdict(Outcome.FAIL, "It compiles, but must be ill-formed.")
        return self._alone(case.statement, accepted, _PASS)

    def _refusable(self, case: Case) -> Verdict:
        # A false assertion looks like a refusal, so first ask only whether it can be evaluated.
        formed = f'static_assert(({case.condition}) || true, "");'
        verdict = self._alone(formed, _PASS, Verdict(Outcome.REFUSED, "The library refuses it."))
        return self._alone(case.statement, _PASS, _WRONG) if verdict is _PASS else verdict

    def _check_controls(self, cases: Sequence[Case]) -> dict[Case, Verdict]:
        """Verdicts for the cases whose rejection would prove nothing."""
        accepted = set(self._accepted_together({case: case.control for case in cases}))
        broken = {}
        for control in dict.fromkeys(case.control for case in cases if case not in accepted):
            verdict = self._undeclared(control) or self._must_compile(control)
            if verdict is not _PASS:
                reason = f"Its control, a valid use of the same facility, fails. {verdict.reason}"
                broken[control] = Verdict(verdict.outcome, reason, verdict.diagnostics, control)
        return {case: broken[case.control] for case in cases if case.control in broken}

    def _alone(self, statement: str, if_accepted: Verdict, if_rejected: Verdict) -> Verdict:
        finished = self._build([statement])
        if finished.fault:
            return _error(finished)
        if finished.accepted:
            return if_accepted
        label = self._label(statement)
        if label not in finished.output and not self.builder.links:
            reason = "The compiler failed without pointing at the case. Check its output."
            return _error(finished, reason)
        if if_rejected.outcome is not Outcome.FAIL:
            return if_rejected
        return Verdict(
            Outcome.FAIL, if_rejected.reason, diagnostics.excerpt(finished.output, label)
        )

    def _accepted_together(self, statements: dict[Case, str]) -> list[Case]:
        """Drops the statements that diagnostics point at until the rest compile.

        Diagnostics only choose what to try next. They condemn nothing.
        """
        for _ in range(_MAX_ROUNDS):
            if not statements:
                break
            finished = self._build(list(dict.fromkeys(statements.values())))
            if finished.accepted:
                self.preamble_compiles = True
                return list(statements)
            self._check_preamble()
            named = diagnostics.labels_in(finished.output)
            rest = {case: s for case, s in statements.items() if self._label(s) not in named}
            if len(rest) == len(statements):
                break
            statements = rest
        return []

    def _check_preamble(self) -> None:
        if self.preamble_compiles:
            return
        finished = self._build([])
        self.preamble_compiles = finished.accepted
        if finished.accepted:
            return
        if not finished.fault and (others := _OTHER_HEADER.findall(self.batch.preamble)):
            main = "int main() {}\n" if self.builder.links else ""
            without_ratio = self.builder.build("".join(others) + main)
            if not without_ratio.accepted:
                reason = (
                    "A header other than <ratio> is missing or unusable. Check the include path."
                )
                raise _Settled(_error(without_ratio, reason, instead=""))
        raise _Settled(_whole_file(finished, "The file does not build even without its cases."))

    def _undeclared(self, statement: str) -> Verdict | None:
        """Spares a compilation per case where a library lacks a whole facility."""
        for name in _LIBRARY_NAME.findall(statement):
            if name not in self.declared:
                use = f"namespace ratio_probe {{ using std::{name}; }}"
                missing = Verdict(Outcome.REFUSED)
                self.declared[name] = self._alone(use, _PASS, missing) is not missing
            if not self.declared[name]:
                spelled = spell_for(self.configuration, f"std::{name}")
                reason = "It uses a name that the library does not declare."
                return Verdict(Outcome.FAIL, reason, f"not declared: {spelled}")
        return None

    def _label(self, statement: str) -> str:
        return diagnostics.label(spell_for(self.configuration, statement))

    def _build(self, statements: list[str]) -> Finished:
        if len(self.time_outs) >= MAX_TIME_OUTS_PER_FILE:
            return Finished(-1, "", f"not tried, as earlier in the file {self.time_outs[0].fault}")
        preamble, *lines = (
            spell_for(self.configuration, text) for text in (self.batch.preamble, *statements)
        )
        finished = self.builder.build(diagnostics.labelled_program(preamble, lines))
        if finished.timed_out:
            self.time_outs.append(finished)
        return finished
