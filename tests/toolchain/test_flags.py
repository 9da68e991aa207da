"""A flag that changes what is an error is left out, by whichever way it comes."""

import os
import shlex
from pathlib import Path

import pytest
from helpers import DEFECTS, MODELS, gcc, model, need, plant, quick, run, sh, wrapper, write
from ratio_conformance.toolchain.flags import Quoting, sort_command, sort_flags


def only_warns(cxx, flags="", status=1, **variables):
    """A run on a library that only warns of an operand that it must reject."""
    warns = "struct [[deprecated]] __old {}; using type = ratio<_Ratio::num, _Ratio::den>;"
    [[check, _]] = DEFECTS["any-class-with-num-and-den-is-an-operand"]["change"]
    library = plant({"change": [[check, warns + " __old __member;"]]})
    # As -I, since a system folder's warnings are not shown.
    folders = shlex.join(f"-I{folder}" for folder in (library, MODELS / "base"))
    options = [f"--cxx={cxx}", "--std=17", f"--cxxflags={flags} {folders}"]
    return run(*options, "--filter=lookalike/add", status=status, env=os.environ | variables)


def assert_left_out(done):
    assert set(done.outcomes.values()) == {"fail"} and "Left out" in done.stdout
    assert all("must be ill-formed" in case["reason"] for case in done.cases)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("cxx", "flags"),
    [
        quick("g++", "@sub/outer"),
        ("g++", "-Wp,-DA,@inner"),
        ("clang++-22", "--config sub/config"),
        ("clang++-22", "-Xclang -Werror"),
        ("clang-cl-22", "@utf-16"),
        ("nvcc", "--options-file inner"),
    ],
)
def test_a_library_that_only_warns_still_fails(cxx, flags):
    write("sub/outer", "-O1 @inner")
    write("inner", "-Werror=deprecated-declarations")
    write("sub/config", "# -fno-such-flag\n@beside")
    write("sub/beside", "-Werror")
    write("sub/empty.h", "")
    Path("utf-16").write_text("/FI.\\sub\\empty.h\r\n/clang:-Werror\r\n", encoding="utf-16")
    assert_left_out(only_warns(need(cxx), flags))


@pytest.mark.parametrize(
    ("given", "kept"),
    [
        ("--warn-error --warn-error=shadow --permissive --no-warn -Wno-everything -Wall", "-Wall"),
        ("-Xpreprocessor -Werror -Xarch_host -w -Xclang=-Werror -Xclang=-a", "-Xclang=-a"),
        ("-Xclang -ftemplate-backtrace-limit -Xclang 1 -Xclang -a", "-Xclang -a"),
        ("/clang:-Xclang /clang:-Werror /clang:-a /we 4996 /we4996", "/clang:-a"),
        ("-Wp,-MD,a,-Werror", "-Wp,-MD,a"),
        ("-Xcompiler '-Wall -Werror,-O1' --compiler-options=/WX", "-Xcompiler -Wall,-O1"),
        ("-Werror all-warnings --Werror=reorder -Werror a.o -diag-error 20,21", "a.o"),
        ("-Xcudafe --promote_warnings -Xcudafe --diag_error -Xcudafe 177 -G", "-G"),
        ("-Xlinker -w -I /w -Xcompiler '-a -b' -rpath @loader_path/lib", None),
    ],
)
def test_what_is_left_out_takes_its_forwarder_and_its_value_along(given, kept):
    assert list(sort_flags(shlex.split(given), Quoting.GCC).kept) == shlex.split(kept or given)


def test_a_folder_or_a_flag_is_not_taken_for_a_launchers_compiler():
    Path("c++").mkdir()
    words = ["CC", "-Werror", "-I/lib/gcc", "-isystem", "c++"]
    assert sort_command(words, Quoting.GCC).set_aside == ("-Werror",)


@pytest.mark.parametrize(
    ("cxx", "quoting", "text"),
    [
        ("g++", Quoting.GCC, """-DA='a\\b "c"' "-DB=x\\\\y"\n\t-DC=a\\ b -DD=\\"é\\\""""),
        ("clang-cl-22", Quoting.CL, r"""/DA=C:\a\b "/DB=x y\\\\z" /DC=\"a\\\"\" "/DD=""é""" '"""'),
        ("nvcc", Quoting.NVCC, r'-DA="a b" -DB=a\b -DC=1 -DD=2'),
    ],
)
def test_a_file_is_split_into_words_as_its_compiler_splits_it(cxx, quoting, text):
    write("a.cpp", "A|B|C|D|\n")
    write("flags", f"{text}\n-w")
    option = "-optf=flags" if cxx == "nvcc" else "@flags"
    kept = sort_flags([option], quoting).kept
    ours, theirs = (sh(need(cxx), "-E", *words, "a.cpp").stdout for words in (kept, [option]))
    assert len(kept) == 4 and ours.splitlines()[-1] == theirs.splitlines()[-1] != "A|B|C|D|"


def test_a_file_gives_its_mode_and_cls_link_holds_for_one_line():
    write("flags", "/O1 /link a.lib\n/std:c++20 /I\nb")
    found = sort_flags(["@flags", "/O2", "/link", "@for-link"], Quoting.CL)
    assert (found.kept, found.mode) == (("/O1", "/I", "b", "/O2"), "c++20")
    assert found.for_the_linker == ("a.lib", "@for-link")


def test_a_configuration_file_comes_first_and_knows_its_folder(tmp_path):
    write("sub/config", "-std=c++14 -I<CFGDIR>/in\\\nclude")
    found = sort_flags(["-std=c++20", "-O1", "--config=sub/config"], Quoting.GCC)
    assert (found.kept, found.mode) == ((f"-I{tmp_path / 'sub'}/include", "-O1"), "c++20")


def test_a_harmless_file_is_left_to_the_compiler_and_a_matrix_finds_it():
    flags = write("sub/flags", "-nostdinc++").absolute()
    cxx = wrapper('case "$1" in @*) real "$@";; *) exit 1;; esac')  # It cannot do without it.
    write("sub/matrix.toml", f'[[toolchain]]\ncxx = "{cxx} @flags"\n')
    done = run("--matrix=sub/matrix.toml", *model("exact")[2:], "--filter=example/small_sum")
    assert f"@{flags}" in done.results["runs"][0]["toolchain"]["command"]


@pytest.mark.parametrize(
    ("name", "problem"),
    [("absent", "absent does not exist"), (".", "is not a file"), ("a", "includes itself")],
)
def test_a_file_that_cannot_be_read_is_an_error(name, problem):
    write("a", "@b")
    write("b", "@./a")
    assert problem in run("--cxx", gcc(), f"--cxxflags=@{name}", status=2).stderr


@pytest.mark.slow
@pytest.mark.parametrize("variable", ["NVCC_PREPEND_FLAGS", "NVCC_APPEND_FLAGS"])
def test_nvccs_variables_count_as_flags(variable):
    done = only_warns(need("nvcc"), **{variable: "-Werror all-warnings -DOURS"})
    assert_left_out(done)
    assert "-DOURS" in done.results["runs"][0]["toolchain"]["command"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("edits", "status"),
    [("#+-Werror=shadow", 2), ("^-O1 s/-O1/-w/", 2), ("#x-Werror +-O1", 1)],
)
def test_clangs_overrides_may_not_add_such_a_flag(edits, status):
    done = only_warns(need("clang++-22"), status=status, CCC_OVERRIDE_OPTIONS=edits)
    assert ("CCC_OVERRIDE_OPTIONS adds" in done.stderr) == (status == 2)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("hidden", "problem"),
    [
        ("-Werror", "warnings are errors"),
        ("-Werror=unused-variable", "warnings are errors"),
        ("-include pragma.h", "warnings are errors"),
        ("-fpermissive", "errors are warnings"),
    ],
)
def test_such_a_flag_that_cannot_be_left_out_means_no_verdict(hidden, problem):
    write("pragma.h", '#pragma GCC diagnostic error "-Wdeprecated-declarations"\n')
    cxx = wrapper(f'exec {need("g++-12")} {hidden} "$@"')
    assert problem in only_warns(cxx, status=2).stderr
