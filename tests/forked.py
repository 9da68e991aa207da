"""The tool in a fork of this process. Most runs take less time than loading it and the suite."""

import functools
import gc
import importlib
import os
import signal
import subprocess
import sys
import tempfile
import traceback

from ratio_conformance.cases.suite import load_suite
from ratio_conformance.commands.main import COMMANDS, main

IS_SAFE = sys.platform == "linux"


@functools.cache
def _load():
    for name in COMMANDS:
        importlib.import_module(f"ratio_conformance.commands.{name}")
    importlib.import_module("ratio_conformance.running.out_folder")
    load_suite()
    gc.freeze()


def tool(words):
    _load()
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as err:
        if not (child := os.fork()):
            _become_the_tool(words, out, err)
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        out.seek(0)
        err.seek(0)
        return subprocess.CompletedProcess(words, status, out.read(), err.read())


def _become_the_tool(words, out, err):
    status = 1
    try:
        signal.alarm(3600)
        os.dup2(out.fileno(), 1)
        os.dup2(err.fileno(), 2)
        sys.stdout, sys.stderr = out, err
        tempfile.tempdir = None
        status = main(words)
    except SystemExit as leaving:
        status = leaving.code
    except BaseException:
        traceback.print_exc()
    finally:
        out.flush()
        err.flush()
        os._exit(status)
