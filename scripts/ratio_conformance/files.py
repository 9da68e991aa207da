"""Reading files as people save them, and replacing files without losing them."""

import codecs
import os
import re
import shutil
import tomllib
import uuid
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .errors import NoVerdict, nearest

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
# tomllib takes quadratic time over a dotted key's parts.
_DEEP_KEY = re.compile(r"""^[ \t\[]*(?:[\w"' \t-]++\.){100}""", re.MULTILINE)


def read_text(path: Path, limit: int) -> tuple[str, str]:
    """The file's text, with its line ends as they are, and its encoding."""
    try:
        with path.open("rb") as file:
            too_large = os.fstat(file.fileno()).st_size > limit
            data = b"" if too_large else file.read(limit + 1)
    except OSError as error:
        raise NoVerdict(f"{path}: cannot be read: {error.strerror}.") from error
    if too_large or len(data) > limit:
        raise NoVerdict(f"{path}: is over the limit of {limit // MIB} MiB for such a file.")
    unmarked = "utf-16-be" if data[:1] == b"\0" else "utf-16-le" if data[1:2] == b"\0" else "utf-8"
    encoding = next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), unmarked)
    try:
        return data.decode(encoding), encoding
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise NoVerdict(f"{path}: line {line} is not valid {encoding}. Save it as UTF-8.") from None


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
        found = re.compile(rf"^[^#\n]*?(?<![\w-]){re.escape(near)}(?![\w-])", re.MULTILINE).search(
            self.source, start
        )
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

    def texts(self, key: str, may_be_empty: bool = False) -> list[str]:
        """One value stands for a list of one, and a whole number for its digits."""
        value = self.values.get(key, [])
        items = value if isinstance(value, list) else [value]
        if any(type(item) not in (str, int) or "\0" in str(item) for item in items):
            raise self.error(f"'{key}' must be a string or a list of strings.", key)
        if key in self.values and not items and not may_be_empty:
            raise self.error(f"'{key}' is empty. Give it a value, or leave it out.", key)
        return [str(item).strip() for item in items]

    def tables(self, key: str) -> list["Table"]:
        items = self.values.get(key, [])
        if not isinstance(items, list) or not all(isinstance(item, dict) for item in items):
            raise self.error(f"'{key}' must be written as [[{key}]] tables.", key)
        return [Table(item, self.path, self.source, key, n) for n, item in enumerate(items, 1)]


def parse_toml(path: Path, source: str, newest_format: int) -> Table:
    try:
        if _DEEP_KEY.search(source):
            raise RecursionError
        values = tomllib.loads(source)
    except RecursionError:
        raise NoVerdict(f"{path}: is nested too deeply; the limit is 100 levels.") from None
    except ValueError as error:
        raise NoVerdict(f"{path}: is not valid TOML: {error}.") from None
    check_format(path, values.get("format", 1), newest_format)
    return Table(values, path, source)


def read_toml(path: Path, newest_format: int) -> Table:
    return parse_toml(path, read_text(path, MAX_TOML_BYTES)[0], newest_format)


def replace_file(path: Path, data: bytes) -> None:
    """Readers see the old content or the new, never a part."""
    if path.exists() and not path.is_file() and not path.is_dir():
        path.write_bytes(data)  # A device or a pipe, which renaming would destroy.
        return
    path = path.resolve()
    temporary = path.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with temporary.open("wb") as file:
            file.write(data)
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
