"""No fault of the machine becomes a verdict: shown by making each call of the compiler fail in turn."""

import os
import shlex
import sys
from pathlib import Path

import pytest
from helpers import (
    DEFECTS,
    ROOT,
    TOOL,
    alone,
    exhaustive,
    gcc,
    model,
    need,
    plant,
    quick,
    run,
    sh,
    wrapper,
    write,
)

pytestmark = pytest.mark.slow

# What goes wrong at one call. The last comes after whatever the real compiler has to say.
FAULTS = {
    "crash": "kill -SEGV $$",
    "launcher": 'echo "ccache: error: Failed to create temporary file" >&2; exit 1',
    "linker": 'real "$@"; echo "collect2: fatal error: ld terminated with signal 9" >&2; exit 1',
}
AT_ONE_CALL = """
    echo >> calls
    if [ ! -e faulty ]; then
      grep -q fence_0 "$source" && wc -l < calls >> fenced
    else
      read -r first last < faulty
      call=$(wc -l < calls)
      if [ "$call" -ge "$first" ] && [ "$call" -le "$last" ]; then echo "$*" >> hit; {fault}; fi
    fi
    {compiler} "$@"
"""
OLD_LIST = (
    'format = 2\n[[failure]]\nreason = "r"\ncases = "ratio.general/p2/lookalike/subtract_second"\n'
)


def with_defects(*names, **more):
    return {"change": [change for name in names for change in DEFECTS[name]["change"]], **more}


# A library, a filter, and options. Between them they reach every place that starts the compiler.
RUNS = {
    "right": ({}, "p1/divide_by_zero/(one|zero)$|lwg948|members/kilo_num|as_macros", []),
    "ill-formed": (
        {"add": "using yocto [[deprecated]] = ratio<1>;"},
        "extreme_absent/(yocto|zepto)|ndebug_checks/zero_denominator_one$",
        [],
    ),
    "explained": (
        with_defects("a-sums-numerator-wraps", "less-compares-doubles"),
        "(p2|ndebug_checks)/sum_too_large.wraps_to_minus_two$|p1/less/largest_neighbours",
        [],
    ),
    "foundations": ({"wrap": ["pico", ""]}, "syn/si/pico", []),
    "unlinked": (with_defects("den-has-no-definition-before-cxx17"), "members/kilo", ["--std=14"]),
    "names": (
        with_defects("a-parameter-has-an-ordinary-name"),
        "as_macros|parameter_names/arithmetic",
        ["--cxxflags=-DOURS"],
    ),
    "headers": (
        {"add": "struct __twice {};"},
        "before_others/(array|any|bitset|climits)$",
        ["--shard=1/1"],
    ),
    "listed": (
        with_defects("subtract-does-not-check-its-second-operand"),
        "p2/partners/subtract_second_const_beside_one$",
        ["--expected-failures=list.toml"],
    ),
    "modules": (
        {"module": [["using std::exa;", ""]]},
        "header_unit/exa|import_std/exa|freestanding/exa|syn/si/exa",
        ["--std=23"],
    ),
}


class Faulty:
    """One of RUNS, with a compiler that can be made to fail at some calls."""

    def __init__(self, name, fault):
        library, cases, more = RUNS[name]
        folder = plant(library)
        write(folder / "array", "namespace std { struct __twice {}; }\n")
        write(folder / "any", "#include <ratio>\nusing none = std::ratio<1, 0>::type;\n")
        write(folder / "bitset", "#include <no_such_runtime.h>\n")
        write("list.toml", OLD_LIST)
        compiler = f'cd "$start"; exec {need("clang++-22")}' if name == "modules" else "real"
        cxx = wrapper(AT_ONE_CALL.format(fault=FAULTS[fault], compiler=compiler))
        has_mode = any(option.startswith("--std") for option in more)
        self.options = [*alone(folder, cxx=cxx, std=None if has_mode else "c++17"), *more]
        self.options += ["-j1", f"--filter={cases}"]
        self.clean = run(*self.options, status=None)
        assert self.clean.returncode in (0, 1) and self.clean.outcomes, self.clean.output
        self.calls = len(Path("calls").read_text())
        self.probes = int(Path("fenced").read_text().split()[0])

    def assert_harmless(self, first, last):
        """The run is like the clean one, or else it has no verdict, and says why."""
        for name in ("calls", "hit"):
            Path(name).unlink(missing_ok=True)
        write("faulty", f"{first} {last}\n")
        done = run(*self.options, status=None)
        where = f"call {first}: {Path('hit').read_text()}\n{done.output}"
        if done.returncode == 2:
            assert any(w in done.output for w in ("crashed", "launcher", "ccache: error")), where
            judged = {case: found for case, found in done.outcomes.items() if found != "error"}
            assert judged.items() <= self.clean.outcomes.items(), where
        else:
            assert done.returncode == self.clean.returncode, where
            assert done.outcomes == self.clean.outcomes, where
            assert names_in(done) == names_in(self.clean), where
        return done.returncode


def names_in(done):
    return [case.get("names") for case in done.cases]


def calls_to_try(faulty, name):
    """Every run starts with the same probes, so only the first run has those fail.

    The last of them is the first program with fences.
    """
    return range(1 if name == "right" else faulty.probes + 1, faulty.calls + 1)


@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.parametrize("name", RUNS)
def test_a_fault_at_any_one_call_changes_nothing(name, fault):
    faulty = Faulty(name, fault)
    for call in calls_to_try(faulty, name):
        assert faulty.assert_harmless(call, call) == faulty.clean.returncode


@pytest.mark.parametrize(
    "name",
    ["ill-formed", "listed", *map(exhaustive, sorted(RUNS.keys() - {"ill-formed", "listed"}))],
)
def test_a_crash_that_survives_a_second_try_gives_no_verdict_or_the_right_one(name):
    faulty = Faulty(name, "crash")
    assert 2 in {faulty.assert_harmless(call, call + 1) for call in calls_to_try(faulty, name)}


@pytest.mark.parametrize("name", ["unlinked", exhaustive("right"), exhaustive("ill-formed")])
def test_a_launcher_that_is_out_for_several_calls_gives_no_verdict_or_the_right_one(name):
    faulty = Faulty(name, "launcher")
    assert 2 in {faulty.assert_harmless(call, call + 7) for call in calls_to_try(faulty, name)}


@pytest.mark.parametrize("fault", ["crash", "launcher", quick("linker")])
def test_a_sample_of_faults(fault):
    faulty = Faulty("unlinked", fault)
    for call in range(faulty.calls - list(FAULTS).index(fault), faulty.probes, -6):
        faulty.assert_harmless(call, call)


@pytest.mark.quick
@pytest.mark.parametrize(
    "said",
    [
        "",
        "ccache: error: Failed to write to the cache",
        "$source:9:1: fatal error: error closing /tmp/cc1.s: File too large",
        "$source:1:1: sorry, unimplemented: mangling",
    ],
    ids=["silence", "launcher", "limit", "unimplemented"],
)
def test_a_warning_and_a_failure_that_stays_are_no_rejection(said):
    body = (
        f'real "$@" || exit; grep -q "std::yocto" "$source" && {{ echo "{said}"; exit 1; }}; exit 0'
    )
    options = alone(plant(RUNS["ill-formed"][0]), cxx=wrapper(body))
    done = run(*options, "--filter=extreme_absent/(yocto|zepto)", status=2)
    assert list(done.outcomes.values()) == ["error", "pass"]


@pytest.mark.parametrize("cxx", [quick("g++"), "clang++-19"])
def test_a_linker_that_is_always_killed_gives_no_verdict(cxx):
    write("bin/ld", "#!/bin/sh\nkill -KILL $$\n").chmod(0o755)
    options = [*model("exact", cxx=need(cxx)), f"--cxxflags=-B{Path('bin').absolute()}"]
    assert "crashed" in run(*options, "--filter=members/kilo_num", status=2).stdout


def test_a_linker_without_file_descriptors_is_never_taken_for_a_working_one():
    write("bin/ld", '#!/bin/sh\nulimit -n 7; exec ld "$@"\n').chmod(0o755)
    options = alone(plant("den-has-no-definition-before-cxx17"), cxx=need("g++"), std="c++14")
    done = run(
        *options, f"--cxxflags=-B{Path('bin').absolute()}", "--filter=members/kilo", status=None
    )
    assert done.returncode or "not judged: linking" in done.stdout


@pytest.mark.quick
@pytest.mark.parametrize(
    ("redirection", "message"),
    [(">/dev/full 2>&1", ""), (">/dev/full", "standard output cannot"), (">&-", "is closed")],
)
def test_output_that_cannot_be_written_is_no_verdict(redirection, message):
    if "full" in redirection and not os.path.exists("/dev/full"):
        pytest.skip("/dev/full does not exist")
    command = shlex.join([*TOOL, *model("exact"), "--filter=example/small_sum", "--out=out"])
    assert message in sh("sh", "-c", f"{command} {redirection}", status=2).stderr


def test_a_temporary_file_that_cannot_be_written_is_named():
    Path("temporary").mkdir()
    script = f"""
        import resource, signal, sys
        sys.path.insert(0, {str(ROOT / "scripts")!r})
        from ratio_conformance.commands.main import main
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))
        sys.exit(main())
    """
    variables = os.environ | {"TMPDIR": str(Path("temporary").absolute())}
    command = [sys.executable, "-B", write("tool.py", script), "--cxx", gcc(), "--filter=example"]
    assert f"{variables['TMPDIR']}/ratio-" in sh(*command, status=2, env=variables).stderr
    assert not os.listdir("temporary")
