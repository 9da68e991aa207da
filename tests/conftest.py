import os

import pytest
from hypothesis import settings
from ratio_conformance.toolchain.workspace import Workspace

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
    parser.addoption("--all", action="store_true", help="add the slow tests, as CI does")
    parser.addoption("--no-skips", action="store_true", help="fail on a skip for what CI installs")
    parser.addoption("--exhaustive", action="store_true", help="like --all, but take no samples")


def pytest_configure(config):
    config.addinivalue_line("markers", "slow: runs only with --all")
    config.addinivalue_line("markers", "quick: always runs, though its module or test is slow")
    config.addinivalue_line("markers", "exhaustive: widens a sample, with --exhaustive")


def pytest_collection_modifyitems(config, items):
    def is_wanted(item):
        if item.get_closest_marker("exhaustive"):
            return False
        is_quick = item.get_closest_marker("quick") or not item.get_closest_marker("slow")
        return is_quick or config.getoption("--all")

    if not config.getoption("--exhaustive"):
        config.hook.pytest_deselected(items=[item for item in items if not is_wanted(item)])
        items[:] = filter(is_wanted, items)


def pytest_terminal_summary(terminalreporter, config):
    if not (config.getoption("--all") or config.getoption("--exhaustive")):
        terminalreporter.write_line("These were the quick tests. --all adds the slow ones.")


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


@pytest.fixture
def workspace():
    with Workspace.opened() as opened:
        yield opened


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
