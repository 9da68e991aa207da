"""libc++'s lit format and libstdc++'s DejaGnu, set up around a tree that holds tests.

LLVM_SOURCE_DIR and GCC_SOURCE_DIR name the two projects' sources. Neither need be built.
"""

import json
import os
import re
import sys
from pathlib import Path

import pytest
from helpers import need, sh, write


def sources(variable):
    if not os.environ.get(variable):
        pytest.skip(f"{variable} is not set")
    return Path(os.environ[variable]).absolute()


def libcxx_lit(tree, cxx, flags, std=None):
    """Whether each test of `tree` that applies passes, by its path there."""
    llvm, tree = sources("LLVM_SOURCE_DIR"), Path(tree).absolute()
    libcxx = llvm / "libcxx"
    write(
        tree / "libcxx/test/lit.cfg.py",
        f"""
        import site
        site.addsitedir({str(libcxx / "utils")!r})
        import libcxx.test.config, libcxx.test.format, libcxx.test.params

        config.name = "libc++"
        config.test_format = libcxx.test.format.CxxStandardLibraryTest()
        config.test_exec_root = {str(tree / "output")!r}
        config.recursiveExpansionLimit = 10
        config.available_features.add("verify-support")
        config.substitutions += [
            ("%{{flags}}", ""),
            ("%{{compile_flags}}", {f"-nostdinc++ {flags} -I {libcxx}/test/support"!r}),
            ("%{{link_flags}}", "-nostdlib++"),
            ("%{{exec}}", ""),
        ]
        wanted = ("compiler", "std", "enable_warnings")
        parameters = [p for p in libcxx.test.params.DEFAULT_PARAMETERS if p.name in wanted]
        libcxx.test.config.configure(parameters, [], config, lit_config)
        """,
    )
    report = tree / "lit.json"
    report.unlink(missing_ok=True)
    # The format works only with the lit of its own release.
    lit = [sys.executable, llvm / "llvm/utils/lit/lit.py", "-j1", "-o", report]
    mode = [f"-Dstd={std}"] if std else []
    sh(*lit, tree / "libcxx/test", f"-Dcompiler={cxx}", *mode, status=None)
    return {
        "libcxx/test/" + test["name"].partition(" :: ")[2]: test["code"] == "PASS"
        for test in json.loads(report.read_text())["tests"]
        if test["code"] not in ("UNSUPPORTED", "SKIPPED", "EXCLUDED")
    }


def dejagnu(tree, cxx, std=None, flags=""):
    """Like libcxx_lit. An expected failure counts as a pass, and an unexpected pass does not."""
    gcc, tree = sources("GCC_SOURCE_DIR"), Path(tree).absolute()
    testsuite, output = tree / "libstdc++-v3/testsuite", tree / "output"
    parts = ("lib", "config", "util", "libstdc++-dg")
    for part in ("gcc", *(f"libstdc++-v3/testsuite/{name}" for name in parts)):
        if not (tree / part).exists():
            (tree / part).symlink_to(gcc / part)
    # Outside a build of GCC, the runner takes the drivers on the path. The flags are for the tests
    # alone, as the runner's own support code needs a working <ratio>.
    choice = f'case "$*" in */20_util/*) set -- {flags} "$@";; esac'
    for driver in ("gcc", "g++"):
        write(output / "bin" / driver, f'#!/bin/sh\n{choice}\nexec {cxx} "$@"\n').chmod(0o755)
    machine = sh(cxx, "-dumpmachine").stdout.strip()
    triplets = "".join(f"set {role}_triplet {machine}\n" for role in ("build", "host", "target"))
    write(output / "site.exp", f'{triplets}set tmpdir {output}\nset libiconv ""\n')
    path = f"{output / 'bin'}{os.pathsep}{os.environ['PATH']}"
    # The selectors of modes see the flags of the board, and not $CXXFLAGS.
    board = f"--target_board=unix/-std={std}" if std else "--target_board=unix"
    command = [
        need("runtest"),
        "--tool=libstdc++",
        f"--srcdir={testsuite}",
        board,
        "conformance.exp",
    ]
    sh(*command, cwd=output, env={**os.environ, "PATH": path}, status=None)
    summary = (output / "libstdc++.sum").read_text()
    assert not re.search("^ERROR", summary, re.M), summary
    results = re.findall(r"^(X?PASS|X?FAIL|UNRESOLVED): (\S+)", summary, re.M)
    failed = {name for code, name in results if code not in ("PASS", "XFAIL")}
    return {f"libstdc++-v3/testsuite/{name}": name not in failed for _, name in results}
