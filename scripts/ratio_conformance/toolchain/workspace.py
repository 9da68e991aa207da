"""A run's temporary folder, and the folders in it where compilers work.

Flags such as -save-temps make a compiler write into its working folder, while flags such as
-Iinclude make it read from there. So each job works in a mirror of the user's working folder: a
new folder with a link to each entry of the real one, below a mirror of each folder above it.
"""

from __future__ import annotations

import contextlib
import os
import shutil
import signal
import sys
import tempfile
import threading
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from ..basics.errors import NoVerdict
from . import interrupts

# GCC keeps its modules there, and those of the user's own build must be neither used nor replaced.
_NEVER_LINKED = "gcm.cache"


@dataclass(frozen=True)
class Workspace:
    root: Path
    real: Path  # The user's working folder.
    mirrors: Path | None  # Where the mirrors go. There is none on a system without links.

    @classmethod
    @contextlib.contextmanager
    def opened(cls) -> Iterator[Workspace]:
        real = Path.cwd()
        try:
            root = Path(tempfile.mkdtemp(prefix="ratio-")).absolute()
        except OSError as error:
            raise NoVerdict(f"no temporary folder can be made: {error}. Check TMPDIR.") from None
        workspace, owner = cls(root, real, mirrors=None), os.getpid()
        try:
            (root / "running").mkdir()
            yield cls(root, real, _mirror_of_parents(real, root / "mirror"))
        finally:
            # A forked worker gets here too, if Python collects its copy of this generator.
            if os.getpid() == owner:
                workspace.remove()

    def remove(self) -> None:
        """Also ends the compilers of a worker that was killed."""
        with interrupts.ignored():
            if sys.platform != "win32":  # There, a compiler ends with the process that started it.
                for note in self.root.glob("running/*"):
                    with contextlib.suppress(OSError):
                        os.killpg(int(note.name), signal.SIGKILL)
            shutil.rmtree(self.root, ignore_errors=True)

    @contextlib.contextmanager
    def noting(self, compiler: int) -> Iterator[None]:
        """Keeps a note of a running compiler's process number."""
        note = self.root / "running" / str(compiler)
        note.touch()
        try:
            yield
        finally:
            note.unlink(missing_ok=True)

    @contextlib.contextmanager
    def scratch(self) -> Iterator[Path]:
        """Yields a folder for one job's programs. Name each program after that folder."""
        folder = Path(tempfile.mkdtemp(prefix="ratio-", dir=self.root))
        try:
            yield folder
        finally:
            shutil.rmtree(folder, ignore_errors=True)
            # Without a mirror, these are what a compiler has named after the programs.
            for litter in (self.working_folder() or self.real).glob(f"*{folder.name}*"):
                with contextlib.suppress(OSError):
                    litter.unlink()

    def working_folder(self) -> Path | None:
        """Returns this thread's mirror, or None if its compilers must work in the real folder."""
        if not self.mirrors:
            return None
        folder = self.mirrors / f".{self.root.name}-{os.getpid()}-{threading.get_ident()}"
        if not folder.exists():
            folder.mkdir()
            _link_entries(self.real, folder, _NEVER_LINKED)
        return folder

    def new_working_folder(self) -> Path:
        """Returns a mirror that nothing else has used or, failing that, an empty folder."""
        folder = Path(tempfile.mkdtemp(prefix=".ratio-", dir=self.mirrors or self.root))
        if self.mirrors:
            _link_entries(self.real, folder, _NEVER_LINKED)
        return folder

    @property
    def variables(self) -> dict[str, str]:
        """Returns the environment that keeps a compiler's own files here, even if it is killed."""
        temporary = dict.fromkeys(("TMPDIR", "TMP", "TEMP"), str(self.root))
        return temporary | {"CLANG_MODULE_CACHE_PATH": str(self.root / "modules")}


def _mirror_of_parents(real: Path, top: Path) -> Path | None:
    """Mirrors the folders above `real`, so that a path which starts with .. keeps its meaning."""
    if sys.platform == "win32":  # Making a link takes a privilege there.
        return None
    above = [*reversed(real.parents)] or [real]
    try:
        for folder, below in zip(above, [*above[1:], None]):
            mirror = top / folder.relative_to(folder.anchor)
            mirror.mkdir()
            _link_entries(folder, mirror, below.name if below else "")
    except OSError:  # The file system has no links.
        return None
    return mirror


def _link_entries(real: Path, mirror: Path, left_out: str) -> None:
    for name in os.listdir(real) if os.access(real, os.R_OK) else ():
        if name != left_out:
            os.symlink(os.path.join(real, name), os.path.join(mirror, name))
