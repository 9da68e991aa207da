"""The harness of the <ratio> conformance suite. See docs/architecture.md."""

from pathlib import Path

__version__ = "1.4.0"

_PACKAGE = Path(__file__).resolve().parent

# The folder with lit.cfg.py, suite/ and expected-failures/. A wheel carries them in the package.
ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parents[1]
