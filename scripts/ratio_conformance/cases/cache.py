"""Keeping the loaded suite between runs, as generating it takes longer than a short run."""

import contextlib
import hashlib
import pickle
import sys
from collections.abc import Callable
from pathlib import Path

from ..basics.errors import NoVerdict
from ..basics.files import replace_file
from .model import Batch


def cached(suite: Path, load: Callable[[], tuple[Batch, ...]]) -> tuple[Batch, ...]:
    """Beside the bytecode, if that has a folder. The name is a digest of every input's content."""
    if not sys.pycache_prefix:
        return load()
    package = Path(__file__).parents[1]
    digest = hashlib.sha256(sys.version.encode())
    for root, pattern in ((suite, "**/*.*"), (package, "cases/*.py"), (package, "basics/*.py")):
        for path in sorted(filter(Path.is_file, root.glob(pattern))):
            digest.update(repr((path.relative_to(root).parts, path.read_bytes())).encode())
    file = Path(sys.pycache_prefix, f"suite-{digest.hexdigest()[:32]}.pickle")
    with contextlib.suppress(OSError, EOFError, pickle.UnpicklingError):
        kept: tuple[Batch, ...] = pickle.loads(file.read_bytes())
        return kept
    batches = load()
    with contextlib.suppress(NoVerdict):
        replace_file(file, [pickle.dumps(batches)])
    return batches
