"""results.json, as docs/results-file.md describes it."""

from __future__ import annotations

import contextlib
import dataclasses
import functools
import inspect
import json
import sys
import typing
from collections.abc import Iterator
from difflib import get_close_matches
from enum import EnumMeta
from pathlib import Path
from typing import Any, TypeVar

from ..basics.errors import NoVerdict, nearest
from ..basics.files import MIB, check_format, open_text
from ..cases.model import Requirement, Topic
from .case_result import CaseResult, Change
from .causes import CauseKind, ReasonKind
from .earlier_releases import upgraded
from .json_stream import JsonStream
from .record import Description, NotRun, Results, Run, Selection

FORMAT = 1
NAME, PREVIOUS, LOCK = "results.json", "previous-results.json", ".lock"
MAX_BYTES = 2048 * MIB
MAX_SHARDS = 10_000

T = TypeVar("T")

_OPEN_ENDED = (ReasonKind, CauseKind, Topic, Change)
_JSON_NAMES = {str: "a string", int: "a whole number", bool: "true or false", list: "a list"}


def pieces(results: Results) -> Iterator[str]:
    """A case to a line, so that two files can be compared with diff."""
    head = {
        "format": FORMAT,
        "release": results.release,
        "complete": results.complete,
        "requirements": [dataclasses.asdict(r) for r in results.requirements.values()],
        "not_run": [dataclasses.asdict(item) for item in results.not_run],
    }
    yield json.dumps(head, indent=1).removesuffix("\n}") + ',\n "runs": ['
    for number, run in enumerate(results.runs):
        about = {
            "name": run.name,
            "conforms": run.conforms,
            "list_release": run.list_release,
            "toolchain": dataclasses.asdict(run.toolchain),
            "selection": dataclasses.asdict(run.selection),
        }
        yield f'{"," if number else ""}\n  {json.dumps(about)[:-1]}, "cases": [\n   '
        yield ",\n   ".join(map(_case_line, run.cases))
        yield "\n  ]}"
    yield "\n ]\n}\n"


def _case_line(case: CaseResult) -> str:
    return json.dumps({k: v for k, v in zip(case._fields, case) if v or k == "expected"})


def load(path: Path) -> Results:
    """`path` is a results file, or the folder that holds one."""
    if path.is_dir():
        path /= NAME
        if not path.exists():
            if path.with_name(LOCK).exists() or path.with_name(PREVIOUS).exists():
                raise NoVerdict(
                    f"{path}: does not exist. The last run into that folder did not finish."
                )
            raise NoVerdict(f"{path.parent}: has no {NAME}. Give the folder of a run's --out.")
    try:
        with open_text(path, MAX_BYTES) as file:
            top = _checked(
                _Reader(path, JsonStream(file)).top(), _TOP, ("format", "runs"), str(path)
            )
    except RecursionError:
        raise NoVerdict(f"{path}: is nested too deeply; the limit is 100 levels.") from None
    except MemoryError:
        raise NoVerdict(
            f"{path}: is too large for the memory that is available. Is it a results file?"
        ) from None
    except ValueError as error:
        raise NoVerdict(f"{path}: is not valid JSON: {error}.") from None
    requirements = _each(Requirement, top.get("requirements", []), f"{path}: requirements")
    return Results(
        top["runs"],
        {requirement.key: requirement for requirement in requirements},
        _each(NotRun, top.get("not_run", []), f"{path}: not_run"),
        top.get("release", ""),
    )


_TOP: dict[str, Any] = {
    "format": int,
    "release": str,
    "runs": list,
    "requirements": list,
    "not_run": list,
}
_RUN: dict[str, Any] = {
    "name": str,
    "cases": list,
    "list_release": str,
    "toolchain": dict,
    "selection": dict,
}


class _Reader:
    """Holds one run's JSON at a time, and each distinct case once: most runs repeat another's."""

    def __init__(self, path: Path, stream: JsonStream) -> None:
        self.path = path
        self.stream = stream
        self.known: dict[object, CaseResult] = {}

    def top(self) -> object:
        if not self.stream.is_at("{"):
            return self.stream.value()
        top: dict[str, object] = {}
        for key in self.stream.keys():  # noqa: SIM118
            if key == "runs" and self.stream.is_at("["):
                runs = enumerate(self.stream.items())
                top[key] = [self._run(run, f"{self.path}: runs[{i}]") for i, run in runs]
            else:
                top[key] = self.stream.value()
            if key == "format":
                check_format(self.path, top[key], FORMAT)
        self.stream.end()
        return top

    def _run(self, value: object, place: str) -> Run:
        run = _checked(value, _RUN, ("name", "cases"), place)
        cases = [self._case(case, place, i) for i, case in enumerate(run["cases"])]
        if len({case.id for case in cases}) < len(cases):
            raise NoVerdict(f"{place}: lists a case twice.")
        selection = _record(Selection, run.get("selection", {}), f"{place}.selection")
        if selection.shard_count > MAX_SHARDS:
            raise NoVerdict(f"{place}.selection: is over the limit of {MAX_SHARDS} shards.")
        toolchain = _record(Description, run.get("toolchain", {}), f"{place}.toolchain")
        return Run(run["name"], cases, toolchain, selection, run.get("list_release", ""))

    def _case(self, value: Any, place: str, number: int) -> CaseResult:
        try:
            return self.known[(*value, *value.values(), type(value.get("expected")))]
        except (AttributeError, TypeError, KeyError):  # New, or not an object of plain values.
            pass
        case = upgraded(_record(CaseResult, value, f"{place}.cases[{number}]"))
        with contextlib.suppress(TypeError):
            self.known[(*map(sys.intern, value), *value.values(), bool)] = case
        return case


def _each(record: type[T], values: list[object], place: str) -> list[T]:
    return [_record(record, value, f"{place}[{i}]") for i, value in enumerate(values)]


def _record(record: type[T], value: object, place: str) -> T:
    types, required = _schema(record)  # type: ignore[arg-type]
    return record(**_checked(value, types, required, place))


@functools.cache
def _schema(record: type) -> tuple[dict[str, Any], tuple[str, ...]]:
    parameters = inspect.signature(record).parameters.values()
    required = tuple(p.name for p in parameters if p.default is p.empty)
    return typing.get_type_hints(record), required


def _checked(
    value: object, types: dict[str, Any], required: tuple[str, ...], place: str
) -> dict[str, Any]:
    """The known keys of a JSON object. A later release may add keys and kinds: those are passed over."""
    if not isinstance(value, dict):
        raise NoVerdict(f"{place}: must be a JSON object.")
    known = {}
    for key, item in value.items():
        wanted = types.get(key)
        if wanted is None or (
            wanted in _OPEN_ENDED and isinstance(item, str) and item not in list(wanted)
        ):
            continue
        if type(item) is wanted:
            known[key] = sys.intern(item) if wanted is str else item
        else:
            known[key] = _converted(item, wanted, f"{place}.{key}")
    for key in required:
        if key not in known:
            close = get_close_matches(
                key, [each[:100] for each in value if each not in types], 1, 0.75
            )
            hint = f" Is '{close[0]}' meant for it?" if close else ""
            raise NoVerdict(f"{place}: the key '{key}' is missing.{hint}")
    return known


def _converted(item: object, wanted: Any, place: str) -> object:
    if isinstance(wanted, EnumMeta):
        members: dict[str, Any] = {each.value: each for each in wanted}  # type: ignore[var-annotated]
        if isinstance(item, str) and item in members:
            return members[item]
        raise NoVerdict(f"{place}: unknown value {item!r:.40}. {nearest(str(item), members)}")
    if element := typing.get_args(wanted):
        if isinstance(item, list) and all(type(each) is element[0] for each in item):
            return item
        raise NoVerdict(f"{place}: must be a list, each item {_JSON_NAMES[element[0]]}.")
    raise NoVerdict(f"{place}: must be {_JSON_NAMES.get(wanted, 'a JSON object')}.")
