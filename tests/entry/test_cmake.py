"""The suite in a CMake project: ratio_conformance_add_test, CTest and check-<name>."""

import json
import os
import re
import shlex
import shutil
import sys
from pathlib import Path

import pytest
from helpers import MODELS, ROOT, gcc, need, plant, sh, wrapper, write

pytestmark = pytest.mark.slow

ZERO = "ratio.arithmetic/p1/divide_by_zero/zero"
ONE_CASE = "OPTIONS --filter=divide_by_zero/zero$"
EXACT = f'INCLUDE "{MODELS / "exact"}" "{MODELS / "base"}"'
THIS_PYTHON = f"-DRATIO_CONFORMANCE_PYTHON={sys.executable}"


@pytest.fixture(autouse=True)
def outside_a_developer_prompt(monkeypatch):
    for name in ("INCLUDE", "LIB", "CMAKE_GENERATOR", "CMAKE_BUILD_TYPE"):
        monkeypatch.delenv(name, raising=False)


def configure(body, *settings, languages="CXX", python=THIS_PYTHON, **options):
    write(
        "p/CMakeLists.txt",
        f"""
        cmake_minimum_required(VERSION 3.20)
        project(p {languages})
        enable_testing()
        include("{ROOT}/cmake/RatioConformance.cmake")
        {body}
        """,
    )
    if "C" in languages.split():
        need("cc")
    cmake = shutil.which(need("cmake"))
    return sh(cmake, "-S", "p", "-B", "b", *filter(None, [python]), *settings, **options)


def ctest(*arguments, **options):
    return sh("ctest", "--test-dir", "b", "--output-on-failure", *arguments, **options)


def script(name, body):
    path = write(name, f"#!/bin/sh\n{body}\n").absolute()
    path.chmod(0o755)
    return path


def flags_in(folder):
    return shlex.split(toolchain_in(folder)["command"])


def toolchain_in(folder):
    return json.loads(Path(folder, "results.json").read_text())["runs"][0]["toolchain"]


@pytest.mark.quick
def test_ctest_and_check_ratio_use_cmakes_toolchain_and_provide_lit():
    sh(sys.executable, "-m", "venv", "--without-pip", "bare")
    settings = {
        "CMAKE_CXX_COMPILER": need("clang++-22"),
        "CMAKE_CXX_COMPILER_TARGET": need("aarch64-linux-gnu-g++-12").removesuffix("-g++-12"),
        "CMAKE_SYSROOT": "/",
        "CMAKE_CXX_FLAGS": "-DOURS='a b'",
        "CMAKE_CXX_STANDARD": "14",
        "CMAKE_TRY_COMPILE_TARGET_TYPE": "STATIC_LIBRARY",
        "RATIO_CONFORMANCE_PYTHON": Path("bare/bin/python").absolute(),
        "RATIO_CONFORMANCE_OPTIONS": "--filter=example",
    }
    sh(need("cmake"), "-S", ROOT, "-B", "b ü", *(f"-D{k}={v}" for k, v in settings.items()))
    assert "100% tests passed" in sh("ctest", "--test-dir", "b ü").stdout
    toolchain = toolchain_in("b ü/ratio-results")
    assert (toolchain["target"], toolchain["std"]) == ("aarch64-linux", "gnu++14")
    assert "'-DOURS=a b'" in toolchain["command"] and "--sysroot=/" in toolchain["command"]
    assert list(Path("b ü/ratio-conformance-tools").glob("venv-*/lib/*/site-packages/lit"))
    assert "Gate      passed" in sh("cmake", "--build", "b ü", "--target", "check-ratio").stdout


@pytest.mark.parametrize(
    "bring_in",
    [
        f'add_subdirectory("{ROOT}" ratio-conformance)',
        f'include(FetchContent)\nFetchContent_Declare(suite SOURCE_DIR "{ROOT}")\n'
        "FetchContent_MakeAvailable(suite)",
    ],
    ids=["add_subdirectory", "FetchContent"],
)
def test_one_call_adds_the_suite_to_a_forks_ctest(bring_in):
    plant("zero-divided-by-zero-is-zero", "fork/my include")
    write("fork/known.toml", f'[[failure]]\nreason = "r"\ncases = ["{ZERO}"]\n')
    write(
        "fork/CMakeLists.txt",
        f"""
        cmake_minimum_required(VERSION 3.20)
        project(fork CXX)
        enable_testing()
        add_library(fork INTERFACE)
        target_include_directories(fork INTERFACE "my include" "{MODELS / "base"}")
        target_compile_definitions(fork INTERFACE "FORK=a b" TWO)
        set(before "${{CMAKE_CXX_FLAGS}}|${{CMAKE_CXX_STANDARD}}|${{CMAKE_BUILD_TYPE}}")
        {bring_in}
        ratio_conformance_add_test(NAME known LIBRARY fork STD c++17 EXPECTED_FAILURES known.toml
                                   OPTIONS --filter=zero/)
        ratio_conformance_add_test(NAME strict INCLUDE "my include" STRICT OPTIONS --filter=zero/)
        if(NOT before STREQUAL "${{CMAKE_CXX_FLAGS}}|${{CMAKE_CXX_STANDARD}}|${{CMAKE_BUILD_TYPE}}")
          message(FATAL_ERROR "the settings changed")
        endif()
        """,
    )
    cxx = wrapper('real "$@"', "a folder/c++")
    python = f"-DRATIO_CONFORMANCE_PYTHON={sys.executable}"
    sh(need("cmake"), "-S", "fork", "-B", "b", python, f"-DCMAKE_CXX_COMPILER={cxx}")
    output = sh("ctest", "--test-dir", "b", status=8).stdout
    assert re.search(r"known \.+ +Passed", output) and re.search(r"strict \.+\*+Failed", output)
    assert "out of 2" in output
    assert "'-DFORK=a b' -DTWO" in toolchain_in("b/known-results")["command"]


def test_a_library_gives_what_a_cxx_consumer_gets_and_nothing_of_other_languages():
    plant({}, "p/for, c++")
    write("p/for c/ratio", "#error the folder for C")
    write("p/once only.h", "struct defined_once {};")
    configure(
        f"""
        set(here "${{CMAKE_CURRENT_SOURCE_DIR}}")
        ratio_conformance_add_test(LIBRARY my::fork STD c++17 {ONE_CASE})
        add_library(fork INTERFACE)
        add_library(my::fork ALIAS fork)
        add_library(base INTERFACE IMPORTED)
        add_library(linked INTERFACE)
        target_link_libraries(fork INTERFACE $<BUILD_INTERFACE:base> $<LINK_ONLY:linked>)
        target_compile_definitions(linked INTERFACE IS_LINKED)
        target_include_directories(fork INTERFACE
          "$<$<COMPILE_LANGUAGE:C>:${{here}}/for c>"
          "$<BUILD_INTERFACE:$<$<COMPILE_LANGUAGE:CXX>:${{here}}/for, c++>>"
          $<INSTALL_INTERFACE:include>)
        target_include_directories(base SYSTEM INTERFACE "{MODELS / "base"}")
        target_compile_definitions(base INTERFACE
          $<$<COMPILE_LANGUAGE:C>:IS_C> $<$<COMPILE_LANGUAGE:CXX>:IS_CXX>
          $<$<CONFIG:Debug>:IS_DEBUG> $<$<CONFIG:Release>:IS_RELEASE>)
        target_compile_options(fork INTERFACE "SHELL:-include '${{here}}/once only.h'")
        target_compile_options(base INTERFACE
          "$<$<COMPILE_LANG_AND_ID:CXX,GNU,Clang,AppleClang>:-DIS_KNOWN;SHELL:-D GROUPED>"
          $<$<COMPILE_LANG_AND_ID:CXX,MSVC>:-DIS_MSVC>
          $<$<COMPILE_LANG_AND_ID:C,GNU,Clang,AppleClang>:-DIS_KNOWN_C>
          "SHELL:-include '${{here}}/once only.h'")
        """,
        f"-DCMAKE_CXX_COMPILER={gcc()}",
        "-DCMAKE_BUILD_TYPE=Release",
        languages="C CXX",
    )
    ctest()
    flags = flags_in("b/ratio-results")
    assert [f for f in flags if f.startswith("-DIS_")] == ["-DIS_CXX", "-DIS_RELEASE", "-DIS_KNOWN"]
    assert {f for f in flags if f.startswith("-I")} == {f"-I{Path('p/for, c++').resolve()}"}
    system = [Path(f) for before, f in zip(flags, flags[1:]) if before == "-isystem"]
    assert system == [MODELS / "base"]
    assert flags[flags.index("-D") + 1] == "GROUPED" and "-O3" in flags
    assert flags[flags.index("-include") + 1] == str(Path("p/once only.h").absolute())


def test_odd_values_reach_the_compiler_unchanged():
    values = ["a b", '"it\'s"', "f(1,2)", "x<y>z", r'"a\\b"', "$HOME `id` #", "[ü]", "", "a=b"]
    macros = [f"ODD{index}={value}" for index, value in enumerate(values)]
    configure(
        f"""
        add_library(odd INTERFACE)
        target_compile_definitions(odd INTERFACE {" ".join(f"[=[{m}]=]" for m in macros)})
        target_compile_options(odd INTERFACE {" ".join(f"[=[-DODD_{m}]=]" for m in macros)})
        ratio_conformance_add_test(LIBRARY odd {EXACT} {ONE_CASE} "--cxxflags='-DODDEST=1 2'")
        """,
        f"-DCMAKE_CXX_COMPILER={gcc()}",
    )
    ctest()
    assert [flag for flag in flags_in("b/ratio-results") if flag.startswith("-DODD")] == [
        *(f"-D{macro}" for macro in macros),
        *(f"-DODD_{macro}" for macro in macros),
        "-DODDEST=1 2",
    ]


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (EXACT, 0, "Gate      passed"),
        ("INCLUDE faulty", 1, ZERO),
        ("INCLUDE absent", 2, "does not exist"),
        ("LIBRARY two-lines", 2, "has a line break before <b>"),
    ],
    ids=["passed", "violation", "no-verdict", "line-break"],
)
def test_the_tools_exit_status_is_the_tests_and_the_targets(arguments, status, message):
    plant("zero-divided-by-zero-is-zero", "p/faulty")
    configure(
        f"""
        add_library(two-lines INTERFACE)
        target_compile_options(two-lines INTERFACE "-DA=a\\nb")
        ratio_conformance_add_test({arguments} {ONE_CASE})
        """,
        f"-DCMAKE_CXX_COMPILER={gcc()}",
    )
    ctest(status=8 if status else 0)
    built = sh("cmake", "--build", "b", "--target", "check-ratio", status=None)
    assert message in built.output and bool(built.returncode) == bool(status)
    [test] = json.loads(sh("ctest", "--show-only=json-v1", cwd="b").stdout)["tests"]
    sh(*test["command"], status=status)


def test_each_configuration_has_its_own_flags_and_results():
    need("ninja")
    configure(
        f"""
        add_library(fork INTERFACE)
        target_compile_definitions(fork INTERFACE
          $<$<COMPILE_LANGUAGE:CXX>:IS_$<IF:$<CONFIG:Debug>,CHECKED,UNCHECKED>>)
        ratio_conformance_add_test(LIBRARY fork {EXACT} {ONE_CASE} --cxxflags=-DIS_$<CONFIG>)
        """,
        "-GNinja Multi-Config",
        f"-DCMAKE_CXX_COMPILER={gcc()}",
        "-DCMAKE_CONFIGURATION_TYPES=Debug;Fast",
        "-DCMAKE_CXX_FLAGS=-DIS_ANY",
        "-DCMAKE_CXX_FLAGS_DEBUG=-DIS_SLOW",
        "-DCMAKE_CXX_FLAGS_FAST='-DIS_FAST=(2>1),3'",
        languages="C CXX",
    )
    ctest("-C", "Debug")
    sh("cmake", "--build", "b", "--config", "Fast", "--target", "check-ratio")
    assert {
        folder.name: [flag for flag in flags_in(folder) if flag.startswith("-DIS_")]
        for folder in Path("b/ratio-results").iterdir()
    } == {
        "Debug": ["-DIS_CHECKED", "-DIS_ANY", "-DIS_SLOW", "-DIS_Debug"],
        "Fast": ["-DIS_UNCHECKED", "-DIS_ANY", "-DIS_FAST=(2>1),3", "-DIS_Fast"],
    }


@pytest.mark.parametrize(
    ("setting", "sdks"),
    [
        ("", ["the SDK"]),
        ("set(CMAKE_OSX_SYSROOT iphoneos)", ["iphoneos"]),
        ('set(CMAKE_OSX_SYSROOT "${CMAKE_SOURCE_DIR}")', ["p"]),
        ('set(CMAKE_CXX_FLAGS "-isysroot own")', ["own"]),
        ("set(CMAKE_CXX_COMPILER_ID GNU)", []),
    ],
    ids=["empty", "name", "folder", "among-the-flags", "not-apples"],
)
def test_on_macos_the_compiler_is_given_an_sdk(setting, sdks, tmp_path):
    """With a stand-in for xcrun, and CMake's variables set as on macOS."""
    script("bin/xcrun", f'sdk="{tmp_path}/${{2:-the SDK}}"; mkdir -p "$sdk"; echo "$sdk"')
    configure(
        f"""
        set(APPLE ON)
        set(CMAKE_CXX_COMPILER_ID AppleClang)
        {setting}
        ratio_conformance_add_test({EXACT} STD c++17 {ONE_CASE} --cxxflags=-nostdinc++)
        """,
        f"-DCMAKE_CXX_COMPILER={gcc()}",
        env=os.environ | {"PATH": f"{tmp_path / 'bin'}{os.pathsep}{os.environ['PATH']}"},
    )
    ctest()
    flags = flags_in("b/ratio-results")
    assert [Path(f).name for before, f in zip(flags, flags[1:]) if before == "-isysroot"] == sdks


def configure_for_cl(path="bin/cl", *settings, std="STD c++17", **options):
    """With clang-cl, which reads INCLUDE as cl does. It notes its LIB and PATH in seen.txt."""
    note = f'printf "%s\\n" "$LIB" "$PATH" > "{Path.cwd()}/seen.txt"'
    cl = script(path, f'{note}\nexec {need("clang-cl-22")} "$@"')
    configure(
        f"ratio_conformance_add_test({std} {ONE_CASE})",
        "-DCMAKE_SYSTEM_NAME=Windows",
        f"-DCMAKE_CXX_COMPILER={cl}",
        "-DCMAKE_CXX_COMPILER_WORKS=ON",  # There is no Windows SDK to link with.
        "-DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY",
        *settings,
        **options,
    )


def test_include_and_lib_outlast_the_prompt_that_cmake_ran_in():
    prompt = {"INCLUDE": f"{plant({}, 'x (86)')};{MODELS / 'base'}", "LIB": "C:\\a b\\;C:\\ü\\"}
    configure_for_cl(env=os.environ | prompt)
    sh("cmake", "b")
    ctest()
    assert toolchain_in("b/ratio-results")["header"] == str(Path("x (86)/ratio").resolve())
    assert Path("seen.txt").read_text("utf-8").splitlines()[0] == prompt["LIB"]

    faulty = plant("zero-divided-by-zero-is-zero")
    own = os.environ | {"INCLUDE": f"{faulty};{MODELS / 'base'}"}
    assert ZERO in ctest(env=own, status=8).stdout


@pytest.mark.parametrize(
    ("folders", "architecture"), [("Hostx64/x64", "amd64"), ("HostX64/arm64", "amd64_arm64")]
)
def test_without_a_prompt_the_compilers_own_vcvarsall_is_asked(folders, architecture):
    scripts = write("V S/VC/Auxiliary/Build/vcvarsall.bat", "").parent.resolve()
    configure_for_cl(
        f"V S/VC/Tools/MSVC/14.38.33130/bin/{folders}/cl.exe",
        "-DCMAKE_VS_WINDOWS_TARGET_PLATFORM_VERSION=10.0.22621.0",
    )
    path = f"{os.environ['PATH']}{os.pathsep}dlls"
    listing = f"INCLUDE={MODELS / 'exact'};{MODELS / 'base'}\r\nLIB=C:\\ü\r\nPath={path}\r\n"
    Path("set.txt").write_bytes(listing.encode("utf-16-le"))
    here = Path.cwd()
    cmd = script("cmd", f'printf "%s\\n" "$(pwd -P)" "$*" > "{here}/asked"; cat "{here}/set.txt"')
    ctest(env=os.environ | {"COMSPEC": str(cmd)})
    arguments = f"{architecture} 10.0.22621.0 -vcvars_ver=14.38.33130"
    asked = [str(scripts), rf"/d /u /c call .\vcvarsall.bat {arguments} 1>&2 && set"]
    assert Path("asked").read_text().splitlines() == asked
    assert Path("seen.txt").read_text("utf-8").splitlines() == ["C:\\ü", path]

    script("cmd", "echo No such toolset >&2; exit 1")
    output = ctest(env=os.environ | {"COMSPEC": str(cmd)}, status=8).stdout
    assert "vcvarsall.bat did not set them" in output and "No such toolset" in output


def fake_python(name, kind):
    """This Python under another name; it may claim an older version, or fail like the Store's."""
    real = shlex.quote(sys.executable)
    if kind == "stub":
        return script(name, "echo Python was not found; exit 49")
    if kind == "launcher":
        return script(name, f'[ "$1" = -3 ] && shift && exec {real} "$@"')
    version = tuple(map(int, kind.split(".")))
    claim = f"import sys; sys.version_info = {version}; sys.executable = '$0'"
    return script(name, f'exec {real} -c "{claim}; $2"')


def search_among(pythons, **options):
    for name, kind in pythons.items():
        fake_python(name, kind)
    return configure(
        "ratio_conformance_add_test()",
        f"-DCMAKE_MAKE_PROGRAM={shutil.which(need('make'))}",
        "-DCMAKE_FIND_USE_CMAKE_SYSTEM_PATH=OFF",
        "-DCMAKE_FIND_USE_CMAKE_ENVIRONMENT_PATH=OFF",
        languages="NONE",
        python=None,
        env=os.environ | {"PATH": os.pathsep.join(str(Path(f).absolute()) for f in "123")},
        **options,
    )


@pytest.mark.parametrize(
    ("pythons", "chosen"),
    [
        ({"1/python": "3.9", "1/python3.13": "3.13", "2/python3": "3.12"}, "1/python"),
        ({"1/python3": "3.8", "2/python3": "stub", "3/python3": "3.10"}, "3/python3"),
        ({"1/python3": "3.6", "1/python": "3.11"}, "1/python"),
        ({"1/python3": "3.8", "1/python3.9": "3.9", "2/python3.12": "3.12"}, "2/python3.12"),
        ({"1/python3.12": "stub", "1/python3.9": "3.9"}, "1/python3.9"),
        ({"1/python3": "stub", "1/python": "stub", "2/py": "launcher"}, sys.executable),
    ],
    ids=["first", "later-folder", "same-folder", "versioned", "dead-shim", "py"],
)
def test_a_python_that_is_old_or_does_not_run_is_passed_over(pythons, chosen):
    search_among(pythons)
    entries = re.findall(r"(?im)^\w*(?:python|ratio_)\w*:.*", Path("b/CMakeCache.txt").read_text())
    assert entries == [f"RATIO_CONFORMANCE_PYTHON:FILEPATH={Path(chosen).absolute()}"]


def test_without_a_usable_python_the_error_lists_those_that_were_tried():
    error = search_among({"1/python": "2.7", "2/python3": "stub"}, status=1).stderr
    assert "needs Python 3.9 or later" in error
    assert error.count("1/python is Python 2.7") == error.count("2/python3 does not run") == 1


@pytest.mark.parametrize(
    ("kind", "problem"), [("3.8", "is Python 3.8"), ("stub", "does not run as a Python")]
)
def test_a_chosen_python_that_is_unusable_is_an_error(kind, problem):
    python = fake_python("mine", kind)
    setting = f"-DRATIO_CONFORMANCE_PYTHON={python}"
    done = configure("ratio_conformance_add_test()", languages="NONE", python=setting, status=1)
    assert f"({python}) {problem}. Name Python 3.9 or later" in " ".join(done.stderr.split())


def test_a_standard_that_the_compiler_lacks_falls_back_as_in_cmake():
    settings = [f"-DCMAKE_CXX_COMPILER={need('g++-12')}", "-DCMAKE_CXX_STANDARD=26"]
    configure(f"ratio_conformance_add_test({EXACT} {ONE_CASE})", *settings)
    ctest()
    assert toolchain_in("b/ratio-results")["std"] == "gnu++23"
    sh("cmake", "b", "-DCMAKE_CXX_STANDARD_REQUIRED=ON")
    assert "no gnu++26 mode" in ctest(status=8).stdout


def test_for_cl_the_standard_11_means_its_oldest_mode():
    prompt = {"INCLUDE": f"{MODELS / 'exact'};{MODELS / 'base'}", "LIB": "none"}
    configure_for_cl("bin/cl", "-DCMAKE_CXX_STANDARD=11", std="", env=os.environ | prompt)
    ctest()
    assert toolchain_in("b/ratio-results")["std"] == "c++14"


def with_a_consumer(header_starts_with, lines, cxx):
    """A project with a library and a program that uses it. Returns whether the program builds."""
    header = plant({}, "p/include") / "ratio"
    header.write_text(f"{header_starts_with}\n{header.read_text()}")
    write("p/consumer.cpp", "#include <ratio>\n")
    configure(
        f"""
        add_library(fork INTERFACE)
        target_include_directories(fork INTERFACE include)
        {lines}
        add_library(consumer OBJECT consumer.cpp)
        target_link_libraries(consumer fork)
        ratio_conformance_add_test(LIBRARY fork {ONE_CASE})
        """,
        f"-DCMAKE_CXX_COMPILER={need(cxx)}",
    )
    return sh("cmake", "--build", "b", status=None).returncode == 0


@pytest.mark.parametrize(
    ("lines", "builds"),
    [("", False), ("target_include_directories(fork SYSTEM INTERFACE include)", True)],
    ids=["plain", "system"],
)
def test_an_error_that_clang_drops_in_system_headers_counts_as_for_a_consumer(lines, builds):
    narrowing = "#pragma once\nstruct __narrow { char __c{1000}; };"
    assert with_a_consumer(narrowing, lines, "clang++-19") == builds
    output = ctest("-V", status=0 if builds else 8).stdout
    assert ("cannot be narrowed" in output) != builds


@pytest.mark.parametrize(
    ("needs", "lines", "mode"),
    [
        (
            "__cplusplus >= 202002",
            "set(CMAKE_CXX_STANDARD 17)\ntarget_compile_features(fork INTERFACE cxx_std_20)",
            "gnu++20",
        ),
        ("!defined(__STRICT_ANSI__)", "set(CMAKE_CXX_STANDARD 17)", "gnu++17"),
        ("__cplusplus == 201703", "", "gnu++17"),
    ],
    ids=["feature", "extensions", "default"],
)
def test_a_header_that_works_only_in_the_projects_mode_passes(needs, lines, mode):
    assert with_a_consumer(f"#if !({needs})\n#error another mode\n#endif", lines, "g++-12")
    ctest()
    assert toolchain_in("b/ratio-results")["std"] == mode


def test_what_the_call_names_replaces_cmakes_choice_without_a_note():
    plant({}, "p/include")
    configure(
        f"""
        set(CMAKE_CXX_STANDARD 20)
        include_directories(unrelated include)
        ratio_conformance_add_test(STD 14 {ONE_CASE} --out=mine)
        """,
        f"-DCMAKE_CXX_COMPILER={gcc()}",
    )
    output = ctest("-V").stdout
    toolchain = toolchain_in("b/mine")
    assert (toolchain["std"], toolchain["header"]) == (
        "c++14",
        str(Path("p/include/ratio").resolve()),
    )
    assert "replaces" not in output and "more than once" not in output


def test_a_directorys_folders_need_not_supply_a_header():
    body = f"include_directories(. absent)\nratio_conformance_add_test({ONE_CASE})"
    configure(body, f"-DCMAKE_CXX_COMPILER={gcc()}")
    ctest()
    assert f"-I{Path('p/absent').resolve()}" in flags_in("b/ratio-results")


def call_with(arguments, **options):
    done = configure(f"ratio_conformance_add_test({arguments})", languages="NONE", **options)
    return " ".join(done.stderr.split())


@pytest.mark.quick
@pytest.mark.parametrize(
    "keyword",
    ["NAME", "LIBRARY", "EXPECTED_FAILURES", "HEADER", "NAMESPACE", "STD", "INCLUDE", "INCLUDE a"],
)
def test_an_empty_value_is_an_error(keyword):
    error = call_with(f'{keyword} "${{EMPTY}}" STRICT', status=1)
    assert re.search(rf"{keyword.split()[0]} has an empty value|no value for {keyword}", error)


@pytest.mark.quick
def test_only_options_may_have_no_value():
    assert "no value for HEADER" in call_with("HEADER ${EMPTY} STRICT", status=1)
    assert call_with('STRICT "${NO_MORE}" OPTIONS "" NAME a OPTIONS') == ""


@pytest.mark.quick
def test_a_keyword_with_one_value_that_is_given_twice_draws_a_warning():
    warning = call_with("HEADER a NAME b HEADER c NAME b STD 11 STD 14")
    assert "HEADER was given more than once. Only the last, 'c', is used." in warning
    assert warning.count("more than once") == 1
