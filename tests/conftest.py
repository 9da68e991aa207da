import os

import pytest
from hypothesis import settings

pytest.register_assert_rewrite("helpers")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# A developer's own settings would change what the tests run.
for name in list(os.environ):
    if name in ("CXX", "CXXFLAGS") or name.startswith("LIT_"):
        del os.environ[name]


def pytest_addoption(parser):
    parser.addoption(
        "--no-skips", action="store_true", help="fail on any skip but the MSVC STL checkout's"
    )


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    excused = "MSVC_STL_DIR" in str(report.longrepr)
    if report.skipped and item.config.getoption("--no-skips") and not excused:
        report.outcome, report.longrepr = "failed", f"skipped under --no-skips: {report.longrepr}"
    return report


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
