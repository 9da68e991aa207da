import os

import pytest
from hypothesis import settings

pytest.register_assert_rewrite("helpers")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

NOT_INSTALLED_BY_CI = (
    "MSVC_STL_DIR",
    "LLVM_SOURCE_DIR",
    "GCC_SOURCE_DIR",
    "nvcc",
    "Python 3.7 or 3.8",
)

# A developer's own settings would change what the tests run.
for name in list(os.environ):
    if name in ("CXX", "CXXFLAGS") or name.startswith("LIT_"):
        del os.environ[name]

# Otherwise an exception in the code that explains failures would only leave them unexplained.
os.environ["RATIO_CONFORMANCE_DEBUG"] = "1"


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="fail on a skip for what CI installs")
    parser.addoption(
        "--exhaustive",
        action="store_true",
        help="add the slowest tests, and take no samples",
    )


def pytest_configure(config):
    config.addinivalue_line("markers", "exhaustive: runs only with --exhaustive")


def pytest_collection_modifyitems(config, items):
    if not config.getoption("--exhaustive"):
        slow = [item for item in items if item.get_closest_marker("exhaustive")]
        config.hook.pytest_deselected(items=slow)
        items[:] = [item for item in items if item not in slow]


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    excused = any(name in str(report.longrepr) for name in NOT_INSTALLED_BY_CI)
    if report.skipped and item.config.getoption("--no-skips") and not excused:
        report.outcome, report.longrepr = "failed", f"skipped under --no-skips: {report.longrepr}"
    return report


@pytest.fixture
def sample(request):
    """Options that leave out the sweeps, unless the tests are exhaustive."""
    if request.config.getoption("--exhaustive"):
        return []
    return ["--quick"]


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
