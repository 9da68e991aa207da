"""What to run: the options that the command line and lit share, resolved into configurations."""

from __future__ import annotations

import os
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import Any

from ..basics.editions import parse_modes
from ..basics.errors import NoVerdict
from ..cases.library import Library
from ..cases.model import Batch, BuildKind, Kind, Method
from ..cases.suite import load_suite
from ..expectations import entries, gate, lists
from ..results.record import NotRun
from ..toolchain import request, threads
from ..toolchain.configuration import Configuration, configure
from ..toolchain.request import Request
from ..toolchain.workspace import Workspace
from . import matrix

_MAX_TIMEOUT = 86_400


@dataclass(frozen=True)
class Options:
    """As typed. docs/reference.md says what each means."""

    out: str
    name: str = ""
    cxx: str | None = None
    cxxflags: list[str] | None = None
    std: list[str] = field(default_factory=list)
    stdlib: str = ""
    include: list[str] = field(default_factory=list)
    msvc_stl: str | None = None
    header: str = ""
    namespace: str = ""
    matrix: str | None = None
    expected_failures: list[str] = field(default_factory=list)
    strict: bool = False
    isolate: bool = False
    quick: bool = False
    filter: str = ""
    timeout: str = ""
    notes: list[str] = field(default_factory=list)  # What the report is to say of these options.

    @classmethod
    def from_arguments(cls, given: dict[str, Any]) -> Options:
        return cls(**{each.name: given[each.name] for each in fields(cls) if each.name in given})


@dataclass(frozen=True)
class Plan:
    configurations: list[Configuration]
    not_run: list[NotRun]
    batches: list[Batch]  # In the order in which to run them.
    expected: list[entries.List]
    out: Path
    workspace: Workspace
    filter: str = ""
    isolate: bool = False
    quick: bool = False


def make_plan(options: Options, workspace: Workspace, jobs: int | None = None) -> Plan:
    requests = [replace(each, notes=tuple(options.notes)) for each in _requests(options)]
    timeout = _timeout(options.timeout)
    if options.strict and options.expected_failures:
        raise NoVerdict("--strict uses no expected failures, so drop it or --expected-failures.")
    # The suite loads while the compilers answer.
    with threads.asking(
        lambda each: configure(each, timeout, workspace), requests, jobs
    ) as answers:
        suite = load_suite()
        paths = [Path(path) for path in options.expected_failures] or [lists.BUNDLED_LISTS]
        expected = lists.load([] if options.strict else paths, suite)
        batches = _in_running_order(suite.select(options.filter, options.quick))
    found: list[Configuration | NotRun] = []
    for each, answer in zip(requests, answers):
        error = answer.exception()
        if options.matrix and isinstance(error, NoVerdict):
            found.append(NotRun(each.name or " ".join(each.cxx), str(error), error=True))
        else:
            found += answer.result()

    not_run = [item for item in found if isinstance(item, NotRun)]
    if not options.matrix and "all" not in requests[0].modes:
        _require_modes(not_run, are_named=bool(requests[0].modes))
    configurations = [
        replace(item, description=entries.with_assumptions(item.description, expected))
        for item in found
        if isinstance(item, Configuration)
    ]
    descriptions = [configuration.description for configuration in configurations]
    for description in descriptions:
        gate.check_header(expected, description)
    not_run = gate.with_listed_modes(expected, not_run, descriptions)
    names = [configuration.name for configuration in configurations]
    if repeated := next((name for name in names if names.count(name) > 1), None):
        raise NoVerdict(f"{options.matrix}: two toolchains are '{repeated}'. Give each a name.")
    out = Path(options.out).absolute()
    return Plan(
        configurations=configurations,
        not_run=not_run,
        batches=batches,
        expected=expected,
        out=out,
        workspace=workspace,
        filter=options.filter,
        isolate=options.isolate,
        quick=options.quick,
    )


def _require_modes(not_run: list[NotRun], are_named: bool) -> None:
    """A mode that was asked for by name must be there. Only the default may fall back."""
    for item in not_run:
        if not item.is_lost:
            raise NoVerdict(f"{item.reason}. Choose another with --std, or use --std all.")
        if are_named:
            raise NoVerdict(f"{item.reason}: {item.diagnostics}")


def _requests(options: Options) -> list[Request]:
    here = Path()
    # An empty value is usually an unset variable in a CI script; a default would test another library.
    given = [("cxx", options.cxx), ("msvc-stl", options.msvc_stl), ("matrix", options.matrix)]
    given += [("include", folder) for folder in options.include]
    given += [("expected-failures", path) for path in options.expected_failures]
    for name, value in given:
        if value == "":
            raise NoVerdict(f"--{name} is empty.")
    modes = parse_modes([mode for text in options.std for mode in text.split(",")])
    include = tuple(request.folder(text, here) for text in options.include)
    if options.matrix:
        for name in ("name", "cxx", "stdlib", "msvc_stl", "header", "namespace"):
            if getattr(options, name):
                raise NoVerdict(f"with --matrix, {name.replace('_', '-')} belongs in the file.")
        flags = request.split_flags(options.cxxflags or [])
        return [
            replace(
                each,
                modes=modes or each.modes,
                include=include + each.include,
                cxxflags=each.cxxflags + flags,
            )
            for each in matrix.load(Path(options.matrix))
        ]
    cxx = options.cxx or os.environ.get("CXX", "")
    cxxflags = [os.environ.get("CXXFLAGS", "")] if options.cxxflags is None else options.cxxflags
    return [
        Request(
            name=request.parse_name(options.name),
            cxx=request.split_command(cxx, here) if cxx else (),
            cxxflags=request.split_flags(cxxflags),
            modes=modes,
            stdlib=request.parse_stdlib(options.stdlib),
            include=include,
            msvc_stl=request.folder(options.msvc_stl, here) if options.msvc_stl else None,
            library=Library.parse(options.header, options.namespace),
        )
    ]


def _timeout(text: str) -> float:
    try:
        seconds = float(text or request.DEFAULT_TIMEOUT)
    except ValueError:
        seconds = 0
    if not 0 < seconds <= _MAX_TIMEOUT:
        raise NoVerdict(f"--timeout takes seconds, above 0 and up to {_MAX_TIMEOUT}, not '{text}'.")
    return seconds


def _in_running_order(batches: list[Batch]) -> list[Batch]:
    """One file builds the module std early. The others that import it come last, when it is there."""
    importers = [batch for batch in batches if batch.build is BuildKind.STD_MODULE]
    importers.sort(key=lambda batch: len(batch.conditions))  # One with few is sure to apply.
    others = [batch for batch in batches if batch.build is not BuildKind.STD_MODULE]
    return sorted([*importers[:1], *others], key=_turn) + importers[1:]


def _turn(batch: Batch) -> tuple[int, int]:
    """Written files first, for --fail-fast; then the slow ones; short ones last, to keep cores busy."""
    if batch.build is BuildKind.STD_MODULE or Method.OTHER_HEADERS in batch.methods:
        return 1, 0
    if batch.kind is Kind.ILL_FORMED:
        return (2 if batch.part else 4), -len(batch.cases)
    return (3, batch.part) if batch.part else (0, 0)
