# lit . -Dcxx=g++ -Dstd=c++17. docs/lit-and-cmake.md lists the parameters.
import os
import sys
from pathlib import Path

import lit

if sys.version_info < (3, 9):  # noqa: UP036
    lit_config.fatal("Python 3.9 or later is needed, and this is " + sys.version.split()[0])

if not 18 <= int(lit.__version__.split(".")[0]) < 24:  # As in pyproject.toml.
    lit_config.fatal(
        f"lit 18 to 23 is needed, and this is {lit.__version__}, from {Path(lit.__file__).parent}. "
        "Install another, or run scripts/ratio-conformance, which brings its own."
    )

root = Path(__file__).absolute().parent
if "ratio_conformance" not in sys.modules:
    sys.path.insert(0, str(root / "scripts"))
    # Leaves no __pycache__ in the source tree, from this process or from spawned workers.
    sys.dont_write_bytecode = True
    os.environ["PYTHONDONTWRITEBYTECODE"] = "1"

try:
    from ratio_conformance.running import lit_format
except ModuleNotFoundError as error:  # Before Python 3.11, reading TOML takes tomli.
    lit_config.fatal(f"this Python lacks the package {error.name}. Install it with pip.")

config.name = "ratio"
config.test_format = lit_format.from_parameters(lit_config)
config.test_source_root = str(root)
config.test_exec_root = str(config.test_format.session.folder)

# lit excludes by bare name, at any depth.
suite_folders = {"suite", *(path.name for path in (root / "suite").rglob("*") if path.is_dir())}
config.excludes = {path.name for path in root.iterdir()} - suite_folders
