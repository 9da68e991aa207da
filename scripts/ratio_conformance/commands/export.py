"""export"""

import json
from argparse import Namespace
from collections import Counter
from pathlib import Path

from ..basics.editions import edition_of, parse_mode
from ..basics.errors import NoVerdict
from ..basics.text import count, one_line, some
from ..cases.export import libcxx, libstdcxx, plain, selection
from ..cases.library import Library
from ..cases.suite import load_suite
from ..results.record import AS_EXPECTED
from . import options

_VENDORS = {"libc++": libcxx, "libstdc++": libstdcxx}


def add_arguments(add: options.Add) -> None:
    add("folder", metavar="DIR", help="where to write the files")
    add("--for", dest="vendor", choices=_VENDORS, help="in that library's own test format")
    add("--std", metavar="MODE", help="default: c++23")
    add("--intmax-bits", type=int, choices=(64, 128), help="default: 64")
    options.add_filter(add)
    options.add_quick(add)
    options.add_library(add)
    add(
        "--force", action="store_true", help="overwrite files, and remove an earlier plain export's"
    )


def execute(given: Namespace) -> int:
    if not given.folder:
        raise NoVerdict("DIR is empty.")
    (_for_vendor if given.vendor else _plain)(Path(given.folder), given)
    return AS_EXPECTED


def _plain(folder: Path, given: Namespace) -> None:
    edition = edition_of(parse_mode("c++23" if given.std is None else given.std))
    library = Library.parse(given.header, given.namespace)
    target = plain.Target(edition, given.intmax_bits or 64, library)
    files = plain.files(load_suite().select(given.filter, given.quick), target)
    if given.force:
        for path in _earlier_export(folder) - {folder / name for name in files}:
            path.unlink()
    _write(folder, files, given.force)
    written = f"{count(len(files), 'file')} for {edition}"
    print(f"{one_line(str(folder))}: {written}. Its {plain.GUIDE} says how to judge them.")


def _for_vendor(folder: Path, given: Namespace) -> None:
    for option in ("std", "intmax_bits", "header", "namespace"):
        if getattr(given, option):
            raise NoVerdict(
                f"--for takes no --{option.replace('_', '-')}: "
                "one export serves that library's <ratio> in every mode."
            )
    batches = load_suite().select(given.filter, quick=True)
    vendor, tests = _VENDORS[given.vendor], list(selection.tests_for(given.vendor, batches))
    exported = {case for test in tests for case in test.cases}
    left_out = Counter(
        selection.why_left_out(b) for b in batches for c in b.cases if c not in exported
    )
    report = "".join(f"\n  Left out, as {why}: {count(n, 'case')}" for why, n in left_out.items())
    if left_out:
        report += "\nWithout --for, nearly every case is exported, as plain files."
    if not tests:
        raise NoVerdict(f"none of the selected cases is exported for {given.vendor}.{report}")
    _write(folder, {vendor.path(test): vendor.text(test) for test in tests}, given.force)
    total = count(sum(len(batch.cases) for batch in batches), "written case")
    print(
        f"{one_line(str(folder))}: {count(len(tests), 'file')} with {len(exported)} of {total}.{report}"
    )


def _write(folder: Path, files: dict[str, str], force: bool) -> None:
    contents = {folder / name: text.encode() for name, text in files.items()}
    clashes = [] if force else [p for p, data in contents.items() if _holds_other_than(p, data)]
    if clashes:
        raise NoVerdict(
            f"nothing was written, as that would overwrite {some(map(str, clashes), 3)}. "
            "Choose another folder, or pass --force."
        )
    for path, data in contents.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.unlink(missing_ok=True)  # Were it a link, writing would change another file.
        path.write_bytes(data)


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
