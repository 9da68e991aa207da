"""The subcommands. Each imports what only it needs, to keep the start of a run short."""

import gc
import io
import os
import sys
from argparse import Namespace
from collections.abc import Callable, Sequence
from pathlib import Path

from . import arguments, matrix, results_file, runner
from .cases import sweep
from .cases.loader import load_suite
from .editions import EDITIONS
from .errors import NoVerdict
from .files import replace_file
from .plan import Options, Plan, make_plan
from .reports import text
from .reports.summary import one_line, printable
from .results import AS_EXPECTED, NO_VERDICT, Results, count, merge
from .toolchain import process, request


def main(words: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    # Nearly all that is allocated stays alive, and collecting it made big reports superlinear.
    gc.set_threshold(1_000_000)
    sys.setswitchinterval(0.0005)  # Loading the suite would hold up the threads that run probes.
    process.stop_compilers_on_signals()
    try:
        given, complaint = arguments.parse(sys.argv[1:] if words is None else words)
        if "out" not in given:
            return _dispatch(given, complaint)
        # Claimed first, so that even a mistyped run cannot leave the last results as its own.
        with runner.claim(Path(given.out)):
            return _dispatch(given, complaint)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return NO_VERDICT
    except (NoVerdict, OSError) as error:
        problem = str(error)
    except KeyboardInterrupt:
        problem = "interrupted."
    except Exception as error:
        # Python's own exit status, 1, would read as a verdict on the library.
        if os.environ.get("RATIO_CONFORMANCE_DEBUG"):
            raise
        problem = f"internal error: {error!r}. RATIO_CONFORMANCE_DEBUG=1 shows where."
    print(f"ratio-conformance: error: {printable(problem).rstrip()}", file=sys.stderr)
    return NO_VERDICT


def _dispatch(given: Namespace, complaint: str) -> int:
    if complaint:
        raise NoVerdict(complaint)
    status = _COMMANDS[given.command](given)
    sys.stdout.flush()
    return status


def _plan(given: Namespace, **overrides: bool) -> Plan:
    if ignored := sorted(name for name in os.environ if name.startswith("LIT_")):
        print(
            f"Ignoring {one_line(', '.join(ignored))}: only options choose what runs.",
            file=sys.stderr,
        )
    plan = make_plan(Options.from_arguments(vars(given) | overrides), given.jobs)
    gc.freeze()  # Forked workers then share these pages instead of copying them.
    return plan


def _execute(plan: Plan, schedule: runner.Schedule) -> tuple[Results, int]:
    results = runner.execute(plan, schedule, sys.stderr)
    path = plan.out / results_file.NAME
    replace_file(path, results_file.dumps(results).encode())
    one_shard = schedule.shard is not None
    print(f"\n{text.render(results, one_shard)}Results   {one_line(str(path))}")
    return results, results.exit_status(one_shard)


def _run(given: Namespace) -> int:
    schedule = runner.Schedule(given.jobs, arguments.parse_shard(given.shard), given.fail_fast)
    return _execute(_plan(given), schedule)[1]


def _fuzz(given: Namespace) -> int:
    from . import fuzz

    plan = _plan(given, strict=True)
    rulings = sweep.explore(given.seed, given.count)
    plan = fuzz.exploring(plan, rulings, f"fuzz --seed {given.seed} --count {given.count}")
    results, status = _execute(plan, runner.Schedule(given.jobs))
    for finding in () if process.interrupted() else fuzz.findings(plan, rulings, results):
        print(f"\nShrunk    {finding.statement}\nRun       {one_line(finding.run)}")
        print(f"Test file {one_line(str(finding.path))}", flush=True)
    return status


def _load(paths: list[str]) -> Results:
    return merge(results_file.load(Path(path)) for path in paths)


def _report(given: Namespace) -> int:
    from .reports import html, junit, markdown

    formats: dict[str, Callable[[Results], str]] = {
        "text": text.render,
        "markdown": markdown.render,
        "html": html.render,
        "junit": junit.render,
        "json": results_file.dumps,
    }
    results = _load(given.results)
    _emit(formats[given.format](results), given.output, given.format)
    if given.format != "text" or given.output:
        for obstacle in results.obstacles():
            print(f"ratio-conformance: no verdict: {one_line(obstacle)}.", file=sys.stderr)
    return results.exit_status()


def _compare(given: Namespace) -> int:
    from . import comparison_report
    from .comparison import compare

    comparison = compare(_load([given.old]), _load([given.new]))
    render = getattr(comparison_report, f"as_{given.format}")
    _emit(render(comparison), given.output, given.format)
    return comparison.exit_status()


def _bless(given: Namespace) -> int:
    from .bless import bless_file

    results = _load(given.results)
    first_editions = {
        case.id: max(batch.needs.intersection(EDITIONS))
        for batch in load_suite()
        for case in batch.cases
    }
    blessing = bless_file(Path(given.expected_failures), results, first_editions)
    changes = f"{count(blessing.added, 'case')} added, {blessing.removed} removed or narrowed"
    print(f"{one_line(given.expected_failures)}: {changes}.")
    if obstacles := results.obstacles(one_shard=True):
        problems = "; ".join(obstacles)
        raise NoVerdict(f"{problems}. That cannot be blessed, unlike the rest: mend it, run again.")
    return AS_EXPECTED


def _explain(given: Namespace) -> int:
    from .explain import explain

    library = request.parse_header(given.header), request.parse_namespace(given.namespace)
    print(explain(given.case, *library), end="")
    return AS_EXPECTED


def _discover(given: Namespace) -> int:
    _emit(matrix.discover(), given.output, "toml")
    return AS_EXPECTED


def _emit(content: str, output: str | None, format_name: str) -> None:
    if output:
        replace_file(Path(output), content.encode())
    elif format_name == "text":
        sys.stdout.write(content)
    else:  # These are UTF-8, whatever the console's encoding.
        sys.stdout.buffer.write(content.encode())


_COMMANDS: dict[str, Callable[[Namespace], int]] = {
    "run": _run,
    "report": _report,
    "compare": _compare,
    "bless": _bless,
    "explain": _explain,
    "fuzz": _fuzz,
    "discover": _discover,
}
