"""JUnit XML: a testsuite per run and a testcase per case. Red means what the exit status means."""

from collections import Counter
from collections.abc import Iterator
from xml.sax.saxutils import escape, quoteattr

from ..results import CaseResult, Results, Run
from ..toolchain.configuration import NotRun
from ..verdict import Outcome
from . import summary
from .summary import printable

_COUNTED = {"failures": "failure", "errors": "error", "skipped": "skipped"}


def render(results: Results) -> str:
    suites = [_run(results, run) for run in results.runs]
    # A CI system sees only test cases, so what has no case must become one.
    others = [*results.not_run, *(NotRun("verdict", why, True) for why in results.obstacles())]
    if others:
        tags = ["error" if item.error else "skipped" for item in others]
        cases = (
            _testcase("ratio-conformance", item.name, tag, item.reason, "")
            for item, tag in zip(others, tags, strict=True)
        )
        suites.append(_suite("not run", tags, "".join(cases)))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites>\n{"".join(suites)}</testsuites>\n'


def _attributes(**values: object) -> str:
    return "".join(f" {name}={quoteattr(printable(str(value)))}" for name, value in values.items())


def _suite(name: str, tags: list[str], body: str) -> str:
    counts = Counter(tags)
    totals = {attribute: counts[tag] for attribute, tag in _COUNTED.items()}
    attributes = _attributes(name=name, tests=len(tags), **totals, time=0)
    return f"<testsuite{attributes}>\n{body}</testsuite>\n"


def _testcase(group: str, name: str, tag: str, message: str, details: str) -> str:
    body = (
        f"<{tag}{_attributes(message=message)}>{escape(printable(details))}</{tag}>" if tag else ""
    )
    if not tag and message:
        body = f"<system-out>{escape(printable(message))}</system-out>"
    return f"<testcase{_attributes(classname=group, name=name)}>{body}</testcase>\n"


def _run(results: Results, run: Run) -> str:
    facts = {
        "tested": summary.identity(run),
        "conforms": summary.conformance(run),
        "partial": "; ".join(run.selection.gaps),
        "notes": " ".join(run.toolchain.notes),
    }
    properties = "".join(
        f"<property{_attributes(name=k, value=v)}/>" for k, v in facts.items() if v
    )
    tags = [_tag(case) for case in run.cases]
    cases = "".join(_cases(results, run, tags))
    return _suite(run.name, tags, f"<properties>{properties}</properties>\n{cases}")


def _tag(case: CaseResult) -> str:
    if case.outcome is Outcome.ERROR:
        return "error"
    if not case.expected:
        return "failure"
    return "skipped" if case.outcome in (Outcome.FAIL, Outcome.UNSUPPORTED) else ""


def _cases(results: Results, run: Run, tags: list[str]) -> Iterator[str]:
    for case, tag in zip(run.cases, tags, strict=True):
        message, details = case.reason, ""
        if case.outcome is Outcome.FAIL and case.expected:
            message = f"Expected failure, still a violation: {case.entry_reason}"
        elif not case.expected:
            if case.outcome not in (Outcome.FAIL, Outcome.ERROR):
                message = f"It no longer fails. Remove it from {case.entry}."
            required = results.requirement_of(case).text
            parts = (required, case.similar_entry, case.program, case.command, case.diagnostics)
            details = "\n".join(filter(None, parts))
        yield _testcase(run.name, case.id, tag, message, details)
