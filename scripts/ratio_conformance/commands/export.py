"""export"""

import json
from argparse import Namespace
from pathlib import Path

from ..basics.editions import edition_of, parse_mode
from ..basics.errors import NoVerdict
from ..basics.text import count, one_line, some
from ..cases.export import plain
from ..cases.library import Library
from ..cases.suite import load_suite
from ..results.record import AS_EXPECTED
from . import options


def add_arguments(add: options.Add) -> None:
    add("folder", metavar="DIR", help="where to write the files")
    add("--std", metavar="MODE", default="c++23", help="default: %(default)s")
    add("--intmax-bits", type=int, choices=(64, 128), default=64, help="default: %(default)s")
    options.add_filter(add)
    add("--quick", action="store_true", help="only the written cases, with no sweep")
    options.add_library(add)
    add("--force", action="store_true", help="overwrite files, and remove an earlier export's")


def execute(given: Namespace) -> int:
    if not given.folder:
        raise NoVerdict("DIR is empty.")
    folder = Path(given.folder)
    library = Library.parse(given.header, given.namespace)
    target = plain.Target(edition_of(parse_mode(given.std)), given.intmax_bits, library)
    files = plain.files(load_suite().select(given.filter, given.quick), target)
    contents = {folder / name: text.encode() for name, text in files.items()}
    if given.force:
        for path in _earlier_export(folder) - contents.keys():
            path.unlink()
    elif clashes := [path for path, data in contents.items() if _holds_other_than(path, data)]:
        raise NoVerdict(
            f"nothing was written, as that would overwrite {some(map(str, clashes), 3)}. "
            "Choose another folder, or pass --force."
        )
    for path, data in contents.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.unlink(missing_ok=True)  # Were it a link, writing would change another file.
        path.write_bytes(data)
    written = f"{count(len(contents), 'file')} for {target.edition}"
    print(f"{one_line(str(folder))}: {written}. Its {plain.GUIDE} says how to judge them.")
    return AS_EXPECTED


def _holds_other_than(path: Path, data: bytes) -> bool:
    return path.is_symlink() or (
        path.exists() and not (path.is_file() and path.read_bytes() == data)
    )


def _earlier_export(folder: Path) -> set[Path]:
    """Another runner would go on judging these. Only what lies in the folder can be among them."""
    try:
        listed = {
            each["file"] for each in json.loads((folder / plain.MANIFEST).read_bytes())["files"]
        }
    except (OSError, ValueError, LookupError, TypeError):
        return set()
    return {path for path in folder.rglob("*.cpp") if path.relative_to(folder).as_posix() in listed}
