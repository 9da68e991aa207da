"""JUnit XML: a testsuite per run, in which red means what the exit status means."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from xml.sax.saxutils import escape, quoteattr

from ..basics.text import count, printable
from ..results.case_result import CaseResult, Outcome
from ..results.record import NotRun, Results, Run
from . import problems, summary

# A written file has fewer. CI systems limit the size of a report: GitLab to 30 MB.
MAX_CASES_IN_A_FILE = 80

_COUNTED = {"failures": "failure", "errors": "error", "skipped": "skipped"}


def render(results: Results) -> str:
    suites = [_run(results, run) for run in results.runs]
    # A CI system sees only test cases, so what has no case must become one.
    others = [*results.not_run, *(NotRun("verdict", why, True) for why in results.obstacles())]
    if others:
        tags = ["error" if item.error else "skipped" for item in others]
        cases = (
            _testcase("ratio-conformance", item.name, tag, item.reason, "")
            for item, tag in zip(others, tags)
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
    # GitLab shows only an element's text if it has any, so the text repeats the message.
    text = escape(printable("\n".join(filter(None, (message, details)))))
    if tag:
        body = f"<{tag}{_attributes(message=message)}>{text}</{tag}>"
    else:
        body = f"<system-out>{text}</system-out>" if text else ""
    return f"<testcase{_attributes(classname=group, name=name)}>{body}</testcase>\n"


def _run(results: Results, run: Run) -> str:
    facts = {
        "tested": summary.identity(run),
        "conforms": run.conforms,
        "partial": "; ".join(run.selection.gaps),
        "notes": " ".join(run.toolchain.notes),
    }
    properties = "".join(
        f"<property{_attributes(name=k, value=v)}/>" for k, v in facts.items() if v
    )
    cases = list(_folded(run.cases))
    body = "".join(_case(results, run, case) for case in cases)
    return _suite(
        run.name, list(map(_tag, cases)), f"<properties>{properties}</properties>\n{body}"
    )


def _folded(cases: list[CaseResult]) -> Iterator[CaseResult]:
    """The many cases of a sweep that went as expected become one for each outcome."""
    files = defaultdict(list)
    for case in cases:
        files[case.file].append(case)
    for file, members in files.items():
        alike = defaultdict(list)
        for case in members:
            if case.expected and len(members) > MAX_CASES_IN_A_FILE:
                alike[case.outcome].append(case)
            else:
                yield case
        for outcome, (first, *others) in alike.items():
            reason = f"{count(len(others) + 1, 'case')}. {first.reason}".strip()
            yield first._replace(id=f"{file}/* ({outcome})", reason=reason)


def _tag(case: CaseResult) -> str:
    if case.outcome is Outcome.ERROR:
        return "error"
    if not case.expected:
        return "failure"
    return "skipped" if case.outcome in (Outcome.FAIL, Outcome.UNSUPPORTED) else ""


def _case(results: Results, run: Run, case: CaseResult) -> str:
    message, details = case.reason, ""
    if case.outcome is Outcome.FAIL and case.expected:
        message, details = f"Expected failure, still a violation: {case.entry_reason}", case.answer
    elif not case.expected:
        message = problems.happened(case)
        required = results.rule_broken_by(case).text
        follows = case.follows_from and f"Follows from: {case.follows_from}"
        parts = (
            required,
            follows,
            case.similar_entry,
            case.program,
            case.command,
            case.diagnostics,
        )
        details = "\n".join(filter(None, parts))
    return _testcase(run.name, case.id, _tag(case), message, details)
