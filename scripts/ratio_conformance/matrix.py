"""Matrix files: reading one, and writing a first one from the compilers on this machine."""

import json
import os
import re
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .editions import parse_modes
from .errors import NoVerdict
from .files import Table, read_toml
from .toolchain import request
from .toolchain.configuration import Configuration
from .toolchain.probe import probe
from .toolchain.request import Request

FORMAT = 1

_KEYS = ("name", "cxx", "cxxflags", "std", "stdlib", "include", "msvc-stl", "header", "namespace")
_COMPILER_NAME = r"([\w.]+-)*(g\+\+|clang\+\+)(-\d+)?(-posix|-win32)?|c\+\+|cl|clang-cl(-\d+)?"


def load(path: Path) -> list[Request]:
    document = read_toml(path, FORMAT)
    document.allow(("format", "std", "toolchain"))
    default_modes = _modes(document)
    requests: list[Request] = []
    for table in document.tables("toolchain"):
        toolchain = _toolchain(table, default_modes)
        if toolchain.name and any(toolchain.name == other.name for other in requests):
            raise table.error(f"the name '{toolchain.name}' is taken.", "name")
        requests.append(toolchain)
    if not requests:
        raise NoVerdict(f"{path}: has no [[toolchain]] table.")
    return requests


def _modes(table: Table) -> tuple[str, ...]:
    spellings = table.texts("std")
    with table.blame("std"):
        return parse_modes(spellings)


def _toolchain(table: Table, default_modes: tuple[str, ...]) -> Request:
    table.allow(_KEYS)
    base = table.path.parent
    text = {key: table.text(key) for key in ("name", "stdlib", "msvc-stl", "header", "namespace")}
    cxx = table.text("cxx", required=not text["msvc-stl"])
    flags, include = (table.texts(key, may_be_empty=True) for key in ("cxxflags", "include"))
    modes = _modes(table) or default_modes
    if re.search(r"[\x00-\x1f\x7f]", text["name"]):
        raise table.error("a name must be on one line, with no control character.", "name")
    with table.blame(""):
        return Request(
            name=text["name"],
            cxx=request.split_command(cxx, base) if cxx else (),
            cxxflags=request.split_flags(flags),
            modes=modes,
            stdlib=request.parse_stdlib(text["stdlib"]),
            include=tuple(request.folder(item, base) for item in include),
            msvc_stl=request.folder(text["msvc-stl"], base) if text["msvc-stl"] else None,
            header=request.parse_header(text["header"]),
            namespace=request.parse_namespace(text["namespace"]),
        )


def discover() -> str:
    """A matrix of every distinct compiler and library on PATH that passes the probes."""
    programs: dict[str, str] = {}
    # Of two links to one program, the name with a version stays right for longer.
    names = request.installed_compilers(_COMPILER_NAME)
    for name in sorted(names, key=lambda name: (not name[-1].isdigit(), len(name))):
        family = "cl" if name.startswith("clang-cl") else "gcc"
        programs.setdefault(family + os.path.realpath(shutil.which(name) or name), name)
    candidates = [
        Request(cxx=(name,), stdlib=stdlib)
        for name in programs.values()
        for stdlib in (("", "libc++") if "clang++" in name else ("",))
    ]
    tables: dict[str, str] = {}
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for candidate, name in zip(candidates, pool.map(_name_if_usable, candidates), strict=True):
            values = {"name": name, "cxx": candidate.cxx[0], "stdlib": candidate.stdlib}
            lines = (f"{key} = {json.dumps(value)}\n" for key, value in values.items() if value)
            if name:
                tables.setdefault(name, "\n[[toolchain]]\n" + "".join(lines))
    if not tables:
        raise NoVerdict("no working C++ compiler was found on PATH.")
    return f'format = {FORMAT}\nstd = "all"\n' + "".join(tables[name] for name in sorted(tables))


def _name_if_usable(candidate: Request) -> str:
    try:
        [configuration] = probe(candidate, request.DEFAULT_TIMEOUT)
    except NoVerdict:
        return ""
    return configuration.description.name if isinstance(configuration, Configuration) else ""
