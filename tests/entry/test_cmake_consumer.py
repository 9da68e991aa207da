"""ratio_conformance_add_test, against the command that CMake writes for a real consumer.

Each row is a directory of one project, which is configured once. No row runs the suite.
"""

import json
import re
import shlex
import sys

import pytest
from helpers import ROOT, exhaustive, need, sh, write
from ratio_conformance.basics.editions import mode_reported, parse_mode
from ratio_conformance.commands.main import parse

pytestmark = pytest.mark.slow

OLD = "cmake_policy(VERSION 3.20)"
NEW = "cmake_policy(VERSION 3.20...3.22)"
OFF = "set(CMAKE_CXX_EXTENSIONS OFF)"


def standard(number):
    return f"set(CMAKE_CXX_STANDARD {number})"


def features(names, target="@lib"):
    return f"target_compile_features({target} INTERFACE {names})"


def flags(text):
    return f'string(APPEND CMAKE_CXX_FLAGS " {text}")'


def library(name, *links, imported=""):
    """A target that passes on a folder of its own name."""
    return f"""
        add_library(@{name} INTERFACE {imported})
        file(MAKE_DIRECTORY "${{here}}/{name}")
        target_include_directories(@{name} INTERFACE "${{here}}/{name}")
        target_link_libraries(@{name} INTERFACE {" ".join(links)})
        """


def imported(name, *links):
    return library(name, *links, imported="IMPORTED")


def setting(target, name, value):
    return f"set_property(TARGET @{target} PROPERTY {name} {value})"


# The lines of a directory. @ makes a name unique, and CALL is where the test and the consumer are
# defined, by default at the end. What follows ELSEWHERE is in a later directory.
MODES = {
    "default": [],
    "no-extensions": [OFF],
    "extensions": ["set(CMAKE_CXX_EXTENSIONS ON)"],
    **{f"standard-{n}": [standard(n)] for n in (11, 14, 17, 20, 23, 26)},
    **{f"standard-{n}-no-extensions": [standard(n), OFF] for n in (14, 17, 20, 26)},
    "required": [standard(17), "set(CMAKE_CXX_STANDARD_REQUIRED ON)", flags("-std=c++14")],
    "standard-after-the-call": ["CALL", standard(20)],
    "newer-feature": [standard(17), features("cxx_std_20")],
    "newer-feature-no-extensions": [features("cxx_std_20"), OFF],
    "older-feature": [standard(20), features("cxx_std_14")],
    "feature-of-the-default": [features("cxx_std_11"), OFF],
    "named-feature": [standard(98), features("cxx_constexpr")],
    "named-features": [standard(11), features("cxx_variable_templates cxx_constexpr c_std_99")],
    "linked-feature": [
        imported("base"),
        features("cxx_std_20", "@base"),
        "target_link_libraries(@lib INTERFACE @base)",
    ],
    "conditional-feature": [features("$<$<CONFIG:Debug>:cxx_std_20>")],
    "flag": [flags("-std=c++20")],
    "flag-after-the-call": ["CALL", flags("-std=c++14")],
    "flag-of-the-build-type": ["set(CMAKE_CXX_FLAGS_RELEASE -std=gnu++1y)"],
    "flag-and-standard": [flags("-std=c++20"), standard(14)],
    "flag-and-default-standard": [flags("-std=c++20"), standard(17)],
    "flag-and-older-feature": [flags("-std=c++14"), features("cxx_std_11")],
    "option": ["target_compile_options(@lib INTERFACE -std=c++20)"],
    "option-and-standard": ["target_compile_options(@lib INTERFACE -std=c++20)", standard(14)],
    "repeated-option": [
        "add_compile_options(-std=c++20 -std=c++14)",
        "target_compile_options(@lib INTERFACE -std=c++20)",
    ],
}
FOLDERS = {
    "ordinary": [library("lib")],
    "marked": [library("lib"), "target_include_directories(@lib SYSTEM INTERFACE lib/)"],
    "system-ones-last": [
        "add_library(@lib INTERFACE)",
        "target_include_directories(@lib SYSTEM INTERFACE first)",
        "target_include_directories(@lib INTERFACE second)",
    ],
    "imported": [imported("lib")],
    "links-imported": [imported("a"), library("b"), library("lib", "@a", "@b", "m")],
    "linked-by-imported": [library("b"), imported("a", "@b"), library("lib", "@b", "@a")],
    "shared-with-imported": [
        library("lib", "@a"),
        imported("a"),
        "target_include_directories(@a INTERFACE ${here}/lib)",
    ],
    "alias": [library("a"), "add_library(@n::a ALIAS @a)", library("lib", "@n::a")],
    "cycle": [library("a", "@lib"), library("lib", "@a")],
    "expressions": [
        library("a"),
        imported("b", "@a"),
        library("c"),
        library("lib", "$<BUILD_INTERFACE:@a>", "$<LINK_ONLY:@b>", "$<$<CONFIG:Release>:@c>"),
        'target_include_directories(@lib INTERFACE "$<$<COMPILE_LANGUAGE:CXX>:${here}/x, y>")',
    ],
    "no-system-from-imported": [
        "set(CMAKE_NO_SYSTEM_FROM_IMPORTED ON)",
        imported("a"),
        "target_include_directories(@a SYSTEM INTERFACE ${here}/marked)",
        "file(MAKE_DIRECTORY ${here}/marked)",
        imported("lib", "@a"),
    ],
    "imported-no-system": [
        imported("a"),
        imported("lib", "@a"),
        setting("lib", "IMPORTED_NO_SYSTEM", "ON"),
    ],
    "system-on": [library("a"), library("lib", "@a"), setting("lib", "SYSTEM", "ON")],
    "system-off": [imported("lib"), setting("lib", "SYSTEM", "OFF")],
    "after-the-call": ["CALL", imported("a"), library("lib", "@a")],
    "in-a-later-directory": ["ELSEWHERE", imported("a"), library("b"), library("lib", "@a", "@b")],
    "in-an-earlier-directory": [
        'file(WRITE "${here}/below/CMakeLists.txt" [[',
        imported("a"),
        library("lib", "@a"),
        "]])",
        "add_subdirectory(below)",
    ],
    "own-directory": [
        "ELSEWHERE",
        "set(CMAKE_INCLUDE_CURRENT_DIR_IN_INTERFACE ON)",
        "add_library(@lib STATIC ../consumer.cpp)",
    ],
    "implicit": [imported("lib"), "target_include_directories(@lib INTERFACE /usr/include)"],
    "standard-folders": [library("lib"), "set(CMAKE_CXX_STANDARD_INCLUDE_DIRECTORIES ${here}/s)"],
    "of-the-directory": [
        "include_directories(before)",
        "add_compile_definitions(BEFORE=1 $<$<CONFIG:Debug>:DEBUG>)",
        'add_compile_options(-fwrapv "-DA=(2>1),3" $<$<COMPILE_LANGUAGE:C>:-fcommon>)',
        library("lib"),
        "target_compile_options(@lib INTERFACE -fno-rtti -fwrapv)",
        "target_compile_definitions(@lib INTERFACE ALSO BEFORE=1)",
        "CALL",
        "include_directories(after)",
        "add_definitions(-DAFTER)",
        "add_compile_options(-fno-exceptions)",
    ],
    "current-directory": [library("lib"), "set(CMAKE_INCLUDE_CURRENT_DIR ON)"],
    "asks-the-consumer": [
        standard(14),
        library("lib"),
        "target_compile_definitions(@lib INTERFACE STANDARD=$<TARGET_PROPERTY:CXX_STANDARD>)",
    ],
}
ROWS = FOLDERS | {
    f"{name}-{label}": [policy, library("lib"), *lines]
    for name, lines in MODES.items()
    for label, policy in (("old", OLD), ("new", NEW))
}
CALL = """
    ratio_conformance_add_test(NAME @test LIBRARY @lib)
    add_library(@consumer OBJECT ../consumer.cpp)
    target_link_libraries(@consumer PRIVATE @lib)
    """


def write_project(folder, rows):
    directories = []
    for name, lines in rows.items():
        text = "\n".join(lines)
        own, _, elsewhere = text.partition("ELSEWHERE")
        own = own.replace("CALL", CALL) if "CALL" in own else own + CALL
        for directory, body in ((name, own), (f"{name}-later", elsewhere)):
            body = 'set(here "${CMAKE_CURRENT_SOURCE_DIR}")\n' + body.replace("@", f"{name}-")
            write(folder / directory / "CMakeLists.txt", body)
            directories.append(f"add_subdirectory({directory})")
    write(folder / "consumer.cpp", "")
    top = ["cmake_minimum_required(VERSION 3.20)", "project(p C CXX)"]
    top += [f'add_subdirectory("{ROOT}" suite)', *directories]
    write(folder / "CMakeLists.txt", "\n".join(top))


@pytest.fixture(scope="module", params=["", exhaustive("cmake==3.20.5"), exhaustive("cmake")])
def cmake(request, tmp_path_factory):
    """The installed one, the oldest that is supported, and the newest."""
    if not request.param:
        return need("cmake")
    folder = tmp_path_factory.mktemp("cmake")
    sh(sys.executable, "-m", "pip", "install", "--quiet", "--target", folder, request.param)
    return folder / "cmake/data/bin/cmake"


class Project:
    def __init__(self, cmake, folder, cxx, rows, *settings):
        need("cc")
        need("ninja")
        write_project(folder / "p", rows)
        self.rows, self.build = rows, folder / "b"
        sh(
            *(cmake, "-S", folder / "p", "-B", self.build, "-GNinja", *settings),
            f"-DCMAKE_CXX_COMPILER={cxx}",
            "-DCMAKE_BUILD_TYPE=Release",
            "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON",
            f"-DRATIO_CONFORMANCE_PYTHON={sys.executable}",
        )
        self.commands = json.loads((self.build / "compile_commands.json").read_text())
        macros = sh(cxx, "-xc++", "-dM", "-E", "-", input="").stdout
        self.default = mode_reported(int(re.search(r"__cplusplus (\d+)", macros)[1]))
        if "__STRICT_ANSI__" not in macros:
            self.default = self.default.replace("c++", "gnu++")

    def cmakes(self, row):
        [command] = [c["command"] for c in self.commands if f"/{row}-consumer.dir" in c["command"]]
        words = shlex.split(command)
        return self.meaning(words[1 : words.index("-o")], self.default)

    def ours(self, row):
        import facts
        import settings

        file = self.build / row / f"CMakeFiles/check-{row}-test.Release.txt"
        given = parse(["run", *settings.options(facts.read(file), [])])
        words = shlex.split(" ".join(given.cxxflags))
        system = [folder for folder in given.include if f"-I{folder}" not in words]
        return self.meaning([*(f"-isystem{folder}" for folder in system), *words], "the newest")

    def meaning(self, words, default_mode):
        text = "\n".join(words).replace("-isystem\n", "-isystem")
        modes = re.findall(r"(?m)^-std=(.*)", text)
        return {
            "mode": parse_mode(modes[-1]) if modes else default_mode,
            "plain": [str(self.build / f) for f in re.findall(r"(?m)^-I(.*)", text)],
            "system": [str(self.build / f) for f in re.findall(r"(?m)^-isystem(.*)", text)],
            "others": re.findall(r"(?m)^(?!-std=|-I|-isystem).+", text),
        }


@pytest.fixture(autouse=True)
def cmakes_scripts(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "cmake")


@pytest.fixture(scope="module", params=["g++-12", exhaustive("clang++-14")])
def project(request, cmake, tmp_path_factory):
    """The default of the first compiler is C++17, and that of the second is C++14."""
    rows = ROWS
    if "version 3.20" in sh(cmake, "--version").stdout:  # It knows no C++26.
        rows = {name: lines for name, lines in ROWS.items() if "26" not in name}
    return Project(cmake, tmp_path_factory.mktemp("rows"), need(request.param), rows)


def test_the_suite_gets_the_mode_folders_and_flags_of_a_consumer(project):
    pairs = {row: (project.ours(row), project.cmakes(row)) for row in project.rows}
    wrong = [f"{row}: {ours} != {its}" for row, (ours, its) in pairs.items() if ours != its]
    assert not wrong, "\n".join(wrong)
    assert len({ours["mode"] for ours, _ in pairs.values()}) >= 7


@pytest.mark.parametrize(
    ("default", "modes"),
    [("gnu++98", ["gnu++11", "gnu++11", "gnu++14"]), ("c++17", ["c++17", "c++17", "gnu++14"])],
)
def test_a_compiler_with_another_default(default, modes, tmp_path):
    cxx = write("c++", f'#!/bin/sh\nexec {need("g++-12")} -std={default} "$@"\n').absolute()
    cxx.chmod(0o755)
    rows = {name: ROWS[name] for name in ("default-old", "default-new", "standard-14-old")}
    project = Project(need("cmake"), tmp_path, cxx, rows)
    assert [project.ours(row)["mode"] for row in rows] == modes
