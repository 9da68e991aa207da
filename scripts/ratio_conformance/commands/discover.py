"""discover"""

from __future__ import annotations

import json
import os
import shutil
from argparse import Namespace

from ..basics.errors import NoVerdict
from ..results.record import AS_EXPECTED, Description
from ..running.matrix import FORMAT
from ..toolchain import interrupts, request, threads
from ..toolchain.configuration import Configuration, configure
from ..toolchain.request import Request
from ..toolchain.workspace import Workspace
from . import options

_COMPILER_NAME = (
    r"([\w.]+-)*(g\+\+|clang\+\+)(-\d+)?(-posix|-win32)?|c\+\+|cl|clang-cl(-\d+)?|em\+\+|nvcc"
)


def add_arguments(add: options.Add) -> None:
    options.add_output(add)


def execute(given: Namespace) -> int:
    interrupts.stop_compilers_on_signals()
    candidates = _candidates()
    with (
        Workspace.opened() as workspace,
        threads.asking(lambda each: _describe(each, workspace), candidates) as answers,
    ):
        pass
    tables: dict[str, str] = {}
    for candidate, answer in zip(candidates, answers):
        if about := answer.result():
            # clang++ and clang-cl can have one target and library, and so one default name.
            name = about.name + (" cl-style" if about.compiler.endswith("-cl") else "")
            values = {"name": name, "cxx": candidate.cxx[0], "stdlib": candidate.stdlib}
            lines = (f"{key} = {json.dumps(value)}\n" for key, value in values.items() if value)
            tables.setdefault(name, "\n[[toolchain]]\n" + "".join(lines))
    if not tables:
        raise NoVerdict("no working C++ compiler was found on PATH.")
    head = f'format = {FORMAT}\nstd = "all"\n'
    options.emit([head, *(tables[name] for name in sorted(tables))], given.output, "toml")
    return AS_EXPECTED


def _candidates() -> list[Request]:
    programs: dict[tuple[bool, str], str] = {}
    # Of two links to one program, the name with a version stays right for longer.
    names = request.installed_compilers(_COMPILER_NAME)
    for name in sorted(names, key=lambda name: (not name[-1].isdigit(), len(name))):
        path = os.path.realpath(shutil.which(name) or name)
        programs.setdefault((name.startswith("clang-cl"), path), name)
    return [
        Request(cxx=(name,), stdlib=stdlib)
        for name in programs.values()
        for stdlib in (("", "libc++") if "clang++" in name else ("",))
    ]


def _describe(candidate: Request, workspace: Workspace) -> Description | None:
    try:
        configuration = configure(candidate, request.DEFAULT_TIMEOUT, workspace)[-1]
    except NoVerdict:
        return None
    return configuration.description if isinstance(configuration, Configuration) else None
