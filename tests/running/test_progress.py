"""Progress keeps moving inside a slow file, and says why."""

import io
import itertools
import time

from helpers import alone, run
from ratio_conformance.running import progress


def test_many_cases_compiled_alone_are_counted_as_they_go(monkeypatch):
    monkeypatch.setattr(progress, "_SECONDS_BETWEEN_LOOKS", 0.01)
    stream, counts = io.StringIO(), itertools.count(0, 200)
    shown = progress.Progress(stream, 1, lambda: next(counts))
    while "(800 alone)" not in stream.getvalue():
        time.sleep(0.01)
    shown.close()
    assert stream.getvalue().count("one at a time") == 1
    assert "Testing: (400 alone) (600 alone)" in stream.getvalue()


def test_a_usual_run_says_nothing_of_it():
    assert run(*alone("exact"), "--filter=example").stderr == "Testing: 100%\n"
