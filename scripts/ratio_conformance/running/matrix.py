"""Reading a matrix file."""

from pathlib import Path

from ..basics.editions import parse_modes
from ..basics.errors import NoVerdict
from ..basics.files import Table, read_toml
from ..cases.library import Library
from ..toolchain import request
from ..toolchain.request import Request

FORMAT = 1

_KEYS = ("name", "cxx", "cxxflags", "std", "stdlib", "include", "msvc-stl", "header", "namespace")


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
    with table.blame("name"):
        request.parse_name(text["name"])
    with table.blame(""):
        return Request(
            name=text["name"],
            cxx=request.split_command(cxx, base) if cxx else (),
            cxxflags=request.split_flags(flags),
            modes=modes,
            stdlib=request.parse_stdlib(text["stdlib"]),
            include=tuple(request.folder(item, base) for item in include),
            msvc_stl=request.folder(text["msvc-stl"], base) if text["msvc-stl"] else None,
            library=Library.parse(text["header"], text["namespace"]),
        )
