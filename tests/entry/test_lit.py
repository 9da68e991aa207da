"""Plain lit, in every version that can be had here."""

import os
import shutil
import sys
from pathlib import Path

import pytest
from helpers import MODELS, ROOT, exhaustive, gcc, need_path, plant, quick, sh, write

pytestmark = pytest.mark.slow

ZERO = "ratio.arithmetic/p1/divide_by_zero/zero"


@pytest.fixture(params=["18", exhaustive("19"), exhaustive("22"), quick("installed")])
def lit(request):
    """Each runs with -S, so that it has only lit and the standard library, with a TOML reader."""
    if request.param == "installed":
        folder = Path("only-lit").absolute()
        shutil.copytree(Path(__import__("lit").__file__).parent, folder / "lit")
    elif request.param == "18":
        folder = Path("lit-18").absolute()
        sh(sys.executable, "-m", "pip", "install", "--quiet", "--target", folder, "lit==18.1.8")
    else:
        below = "build/utils/lit" if request.param == "19" else "utils/lit"
        folder = need_path(f"/usr/lib/llvm-{request.param}/{below}")
    if sys.version_info < (3, 11):
        shutil.copytree(Path(__import__("tomli").__file__).parent, "tomli")
    script = f"""
        import multiprocessing, os, sys
        sys.path.insert(0, {str(folder)!r})
        if __name__ == "__main__":
            multiprocessing.set_start_method(os.environ.get("START_METHOD", "fork"))
            from lit.main import main
            main()
        """
    return [sys.executable, "-S", write("run_lit.py", script).absolute()]


def parameters(library=MODELS / "exact"):
    include = os.pathsep.join(map(str, (library, MODELS / "base")))
    return [f"-Dcxx={gcc()}", "-Dstd=c++17", f"-Dinclude={include}", f"-Dout={Path.cwd()}/out"]


def test_lit(lit):
    folder = ROOT / "suite/ratio.arithmetic/p1"
    file = folder / "divide_by_zero.compile.fail.cpp"
    whole = sh(*lit, ROOT, *parameters(), "--filter=example|ratio.si")
    assert "PASS: ratio :: suite/ratio.arithmetic/p3/example.compile.pass.cpp" in whole.stdout
    assert (
        '"int_max_sum"); // pass' in sh(*lit, "-a", ROOT, *parameters(), "--filter=example").stdout
    )
    assert "UNSUPPORTED: ratio :: suite/ratio.si/p1/newest_absent" in whole.stdout
    assert "sweep.compile.pass.cpp part 1" in sh(*lit, folder, *parameters(), "--show-tests").stdout

    faulty = parameters(plant("zero-divided-by-zero-is-zero"))
    spawned = os.environ | {"START_METHOD": "spawn"}
    assert "Reproduce" in sh(*lit, "-v", file, *faulty, status=1, env=spawned).stdout
    write("list.toml", f'[[failure]]\ncases = ["{ZERO}"]\nreason = "r"\n')
    assert "XFAIL" in sh(*lit, file, *faulty, "-Dexpected_failures=list.toml").stdout
    fixed = sh(*lit, "-v", file, *parameters(), "-Dexpected_failures=list.toml", status=1)
    assert "UNEXPECTED PASS" in fixed.stdout
    assert "'cxxflags'" in sh(*lit, file, "-Dcxxflag=-m32", status=2).stderr


def test_nothing_is_written_into_a_checkout_with_an_awkward_path_but_build():
    checkout = Path('a "checköut" of it\'s').absolute()
    shutil.copytree(ROOT, checkout, ignore=shutil.ignore_patterns("build", ".git", "__pycache__"))
    before = set(checkout.rglob("*"))
    clean = {k: v for k, v in os.environ.items() if not k.startswith("PYTHON")}
    lit = [sys.executable, "-c", "from lit.main import main; main()"]
    cases = "lookalike/add_first|example"
    sh(*lit, ".", f"-Dcxx={gcc()}", f"-Dfilter={cases}", cwd=checkout, env=clean)
    sh(sys.executable, "scripts/ratio-conformance", "--filter", cases, cwd=checkout, env=clean)
    written = {path.relative_to(checkout).parts[0] for path in set(checkout.rglob("*")) - before}
    assert written == {"build"}


@pytest.mark.quick
def test_plain_lit_warns_of_its_environment_variables():
    lit = [sys.executable, "-c", "from lit.main import main; main()"]
    done = sh(*lit, ROOT, *parameters(), env=os.environ | {"LIT_FILTER": "example"})
    assert "LIT_FILTER is set" in done.stderr
