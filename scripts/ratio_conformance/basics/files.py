"""Reading files as people save them, and replacing files without losing them."""

from __future__ import annotations

import codecs
import io
import os
import re
import shutil
import sys
import uuid
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .errors import NoVerdict, nearest

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

MIB = 1 << 20
MAX_TOML_BYTES = 16 * MIB

# UTF-32 comes first because its little-endian mark starts with UTF-16's.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# tomllib takes quadratic time over a dotted key's parts, and much memory for each key and value.
_DEEP_KEY = re.compile(r"\.(?:[^.,=\n]*\.){99}")
_LONGEST_SOUGHT = 120
_MAX_TOML_VALUES = 200_000
_STRING_OR_COMMENT = re.compile(
    "|".join(
        (
            r'"""[^"\\]*(?:(?:\\.|"(?!""))[^"\\]*)*"{0,5}',
            r"'''.*?(?:'{3,5}|\Z)",
            r'"[^"\\\n]*(?:\\.[^"\\\n]*)*"?',
            r"'[^'\n]*'?",
            r"#[^\n]*",
        )
    ),
    re.DOTALL,
)


@contextmanager
def open_text(path: Path, limit: int) -> Iterator[io.TextIOWrapper]:
    """The file in whichever Unicode encoding it has, with its line ends as they are."""
    encoding = "utf-8"
    try:
        with path.open("rb") as file:
            if os.fstat(file.fileno()).st_size > limit:
                raise too_large(path, limit)
            encoding = _encoding(file.peek(4))
            yield io.TextIOWrapper(file, encoding, newline="")
    except OSError as error:
        raise NoVerdict(f"{path}: cannot be read: {error.strerror}.") from error
    except UnicodeDecodeError:
        line = _undecodable_line(path, encoding) if path.is_file() else ""
        raise NoVerdict(f"{path}: {line}is not valid {encoding}. Save it as UTF-8.") from None


def _undecodable_line(path: Path, encoding: str) -> str:
    with path.open(encoding=encoding, errors="replace") as file:
        return next((f"line {n} " for n, line in enumerate(file, 1) if "\ufffd" in line), "")


def _encoding(start: bytes) -> str:
    unmarked = (
        "utf-16-be" if start[:1] == b"\0" else "utf-16-le" if start[1:2] == b"\0" else "utf-8"
    )
    return next((name for mark, name in _BYTE_ORDER_MARKS if start.startswith(mark)), unmarked)


def too_large(path: Path, limit: int) -> NoVerdict:
    return NoVerdict(f"{path}: is over the limit of {limit // MIB} MiB for such a file.")


def read_text(path: Path, limit: int = MAX_TOML_BYTES) -> tuple[str, str]:
    """The file's text and its encoding."""
    with open_text(path, limit) as file:
        text = file.read(limit + 1)
        if len(text) > limit:  # A pipe has no size to check beforehand.
            raise too_large(path, limit)
        return text, file.encoding


def check_format(path: Path, found: object, newest: int) -> None:
    if type(found) is not int or found < 1:
        raise NoVerdict(f"{path}: 'format' must be a whole number from 1, not {found!r:.40}.")
    if found > newest:
        raise NoVerdict(
            f"{path}: has format {found}, which is newer than this release reads "
            f"(up to {newest}). Upgrade ratio-conformance."
        )


@dataclass(frozen=True)
class Table:
    """A TOML table that knows where it stands, so that every complaint names the place."""

    values: dict[str, Any]
    path: Path
    source: str
    header: str = ""
    number: int = 0

    @property
    def place(self) -> str:
        return f"{self.path}, [[{self.header}]] {self.number}" if self.header else str(self.path)

    def error(self, message: str, near: str = "") -> NoVerdict:
        """`near` is text whose first use in this table gives the line number."""
        headers = re.finditer(rf"^[ \t]*\[\[ *{self.header} *\]\]", self.source, re.MULTILINE)
        starts = [header.start() for header in headers]
        start = starts[self.number - 1] if 0 < self.number <= len(starts) else 0
        sought = re.escape(near[:_LONGEST_SOUGHT])
        if len(near) <= _LONGEST_SOUGHT:
            sought += r"(?![\w-])"
        found = re.compile(rf"^[^#\n]*?(?<![\w-]){sought}", re.MULTILINE).search(self.source, start)
        line = self.source.count("\n", 0, found.end() if found and near else start) + 1
        return NoVerdict(f"{self.place}, line {line}: {message}")

    @contextmanager
    def blame(self, key: str) -> Iterator[None]:
        try:
            yield
        except NoVerdict as error:
            raise self.error(str(error), key) from None

    def allow(self, keys: Collection[str]) -> None:
        for key in self.values:
            if key not in keys:
                raise self.error(f"unknown key '{key}'. {nearest(key, keys)}", key)

    def text(self, key: str, required: bool = False) -> str:
        value = self.values.get(key, "")
        if not isinstance(value, str) or "\0" in value:
            raise self.error(f"'{key}' must be a string.", key)
        if required and not value.strip():
            raise self.error(f"'{key}' is missing or empty.")
        return value.strip()

    def flag(self, key: str) -> bool:
        value = self.values.get(key, False)
        if not isinstance(value, bool):
            raise self.error(f"'{key}' must be true or false.", key)
        return value

    def texts(self, key: str, may_be_empty: bool = False) -> list[str]:
        """One value stands for a list of one, and a whole number for its digits."""
        value = self.values.get(key, [])
        items = value if isinstance(value, list) else [value]
        if any(type(item) not in (str, int) or "\0" in str(item) for item in items):
            raise self.error(f"'{key}' must be a string or a list of strings.", key)
        if key in self.values and not items and not may_be_empty:
            raise self.error(f"'{key}' is empty. Give it a value, or leave it out.", key)
        return [str(item).strip() for item in items]

    def tables(self, key: str) -> list[Table]:
        items = self.values.get(key, [])
        if not isinstance(items, list) or not all(isinstance(item, dict) for item in items):
            raise self.error(f"'{key}' must be written as [[{key}]] tables.", key)
        return [Table(item, self.path, self.source, key, n) for n, item in enumerate(items, 1)]


def parse_toml(path: Path, source: str, newest_format: int) -> Table:
    try:
        syntax = _STRING_OR_COMMENT.sub("", source)
        if _DEEP_KEY.search(syntax):
            raise RecursionError
        if sum(map(syntax.count, ".,=[{")) > _MAX_TOML_VALUES:
            raise NoVerdict(f"{path}: is over the limit of {_MAX_TOML_VALUES} keys and values.")
        values = tomllib.loads(source)
    except RecursionError:
        raise NoVerdict(f"{path}: is nested too deeply; the limit is 100 levels.") from None
    except MemoryError:
        raise NoVerdict(f"{path}: is too large to be read in the memory that is free.") from None
    except ValueError as error:
        raise NoVerdict(f"{path}: is not valid TOML: {error}.") from None
    check_format(path, values.get("format", 1), newest_format)
    return Table(values, path, source)


def is_toml(text: str) -> bool:
    try:
        tomllib.loads(text)
    except ValueError:
        return False
    return True


def read_toml(path: Path, newest_format: int) -> Table:
    return parse_toml(path, read_text(path)[0], newest_format)


def write_file(path: Path, data: bytes) -> None:
    """Like Path.write_bytes, whose error for a full disk names no file."""
    try:
        path.write_bytes(data)
    except OSError as error:
        raise NoVerdict(f"{path}: cannot be written: {error.strerror}.") from error


def replace_file(path: Path, pieces: Iterable[bytes]) -> None:
    """Readers see the old content or the new, never a part."""
    if path.exists() and not path.is_file() and not path.is_dir():
        write_file(path, b"".join(pieces))  # Renaming would destroy a device or a pipe.
        return
    path = path.resolve()
    # Renaming asks only for the folder's permission, and would pass over the file's.
    if path.is_file() and not (os.access(path, os.W_OK) and path.stat().st_mode & 0o222):
        raise NoVerdict(f"{path}: is read-only, so it was left as it is.")
    temporary = path.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with temporary.open("wb") as file:
            file.writelines(pieces)
            file.flush()
            os.fsync(file.fileno())
        if path.is_file():
            shutil.copymode(path, temporary)
        temporary.replace(path)
    except OSError as error:
        raise NoVerdict(f"{path}: cannot be written: {error.strerror}.") from error
    finally:
        if temporary.exists():
            temporary.unlink()
