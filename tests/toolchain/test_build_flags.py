"""A flag may make a case untestable. It never accuses a right header, and never hides a defect."""

import functools
import os
import shlex
import shutil
from pathlib import Path

import pytest
from helpers import DEFECTS, ROOT, libcxx, model, need, need_path, plant, quick, run, write

pytestmark = pytest.mark.slow

GCC, CLANG = "g++-12", "clang++-19"
# Some cases of every kind of file.
CASES = (
    "--filter=members/kilo_|one_type/less_type|p1/add/cancels|p1/overflow/less_first|lwg948"
    "|p2/sum_too_large/one_past|ndebug_checks/sum_too_large_one_past_max$|lookalike/add_first"
    "|own_names|program_(layout|errors|warnings)|/not_final/ratio$|alone/ratio$|before_others/cmath"
)
# Each of these defects is of a kind that some flag could hide.
WRONG = {
    "change": [
        *DEFECTS["den-has-no-definition-before-cxx17"]["change"],
        *DEFECTS["any-class-with-num-and-den-is-an-operand"]["change"],
        *DEFECTS["a-sums-numerator-wraps"]["change"],
        ["class ratio {", "class ratio final {"],
        ["#define _EXACT_RATIO", "#define _EXACT_RATIO\n#define RATIO_LEAK 1\n"],
        ["#endif // _EXACT_RATIO", "#pragma pack(push, 4)\n#endif"],
        ["_Value", "R"],
    ]
}
# It leaves the overflow of a cross product for the compiler to reject, and recurses deeply.
RIGHT = {
    "change": [
        [
            "return __less(_R1::num, _R1::den, _R2::num, _R2::den);",
            "return integral_constant<intmax_t, _R1::num * _R2::den>::value"
            " < integral_constant<intmax_t, _R2::num * _R1::den>::value + __deep<_R1, 90>::value;",
        ],
        [
            "struct __wide {",
            "template <class _T, int _N> struct __deep : __deep<_T, _N - 1> {};\n"
            "template <class _T> struct __deep<_T, 0> : integral_constant<int, 0> {};\n"
            "struct __wide {",
        ],
    ]
}
FLAG_SETS = [
    # Embedded.
    (GCC, "-Os -fno-exceptions -fno-rtti -fno-threadsafe-statics -fno-use-cxa-atexit"),
    (GCC, "-ffunction-sections -fdata-sections -Wl,--gc-sections -Wl,-Map=out.map"),
    (GCC, "-ffreestanding -fno-builtin -nostdlib"),
    (CLANG, "-ffreestanding"),
    (GCC, "-fpack-struct -fshort-enums -funsigned-char -fshort-wchar -fsingle-precision-constant"),
    (GCC, "-fno-implicit-templates"),
    (GCC, "-fwhole-program -O2"),
    (GCC, "-Wl,--allow-multiple-definition -fno-weak"),
    (GCC, "-Wl,--unresolved-symbols=ignore-all"),
    # Hardened.
    (GCC, "-O2 -D_FORTIFY_SOURCE=2 -D_GLIBCXX_ASSERTIONS -fstack-protector-strong -fPIE -pie"),
    (GCC, "-fwrapv -fno-strict-overflow -fno-delete-null-pointer-checks -fno-strict-aliasing"),
    (CLANG, "-O2 -ftrivial-auto-var-init=zero -ftrapv -fvisibility=hidden -Wl,-z,relro,-z,now"),
    (CLANG, "-Weverything -Werror -pedantic-errors"),
    # Sanitizers, coverage and LTO.
    (GCC, "-g -fsanitize=address,undefined"),
    (CLANG, "-fsanitize=undefined -fsanitize-trap=all"),
    (GCC, "--coverage -g -gsplit-dwarf"),
    (CLANG, "-fprofile-instr-generate -fcoverage-mapping"),
    (GCC, "-O3 -flto -ffast-math -DNDEBUG"),
    (CLANG, "-O2 -flto=thin"),
    # Files that the compiler writes.
    quick(GCC, "-save-temps -MMD -fstack-usage"),
    (CLANG, "-save-temps -ftime-trace -MJ entry.json"),
    (GCC, "-MD -MP -MT target.o -MF deps.d -fdump-tree-original"),
    # Diagnostics.
    (GCC, "-fdiagnostics-format=json"),
    (
        GCC,
        "-fmessage-length=20 -fno-show-column -fdiagnostics-color=always -fdiagnostics-urls=always",
    ),
    (CLANG, "-fdiagnostics-format=vi"),
    (CLANG, "-fdiagnostics-format=msvc -fdiagnostics-absolute-paths"),
    (CLANG, "-fdiagnostics-print-source-range-info -Xclang -fno-diagnostics-use-presumed-location"),
    # Limits and dialects.
    (GCC, "-ftemplate-depth=64 -fconstexpr-depth=32 -fconstexpr-ops-limit=2000"),
    (CLANG, "-ftemplate-depth=64 -fconstexpr-steps=300"),
    (GCC, "-fno-access-control -fms-extensions -fno-operator-names"),
    (CLANG, "-fms-extensions -fdelayed-template-parsing"),
    (CLANG, "-fmodules"),
    # What comes before the program.
    (GCC, "-include all.h"),
    (CLANG, "-include config.h"),
    (GCC, "-DM=3 -Dlookalike=int -DR=1"),
]


def outcomes(library, cxx, flags, *more):
    options = [*model(library, cxx=need(cxx), std="c++14"), f"--cxxflags={flags}", "-j2", CASES]
    return run(*options, "--strict", *more, status=None)


@pytest.fixture(scope="module")
def without_flags(tmp_path_factory):
    @functools.cache
    def find(cxx, is_right):
        folder = tmp_path_factory.mktemp("plain")
        library = plant(RIGHT if is_right else WRONG, folder / "library")
        done = run(
            *model(library, cxx=need(cxx), std="c++14"), CASES, out=folder, status=int(not is_right)
        )
        return library, done.outcomes

    return find


@pytest.mark.parametrize(("cxx", "flags"), FLAG_SETS)
def test_each_case_has_its_usual_outcome_or_is_not_tested(cxx, flags, without_flags):
    write("all.h", "#include <ratio>\n")
    write("config.h", "#include <cstdint>\nstruct derived;\nextern int one_past_max;\n")
    for is_right in (True, False):
        library, usual = without_flags(cxx, is_right)
        if "-DR=" in flags and not is_right:  # That macro really breaks this library.
            flags = flags.replace("-DR=1", "")
        done = outcomes(library, cxx, flags)
        assert done.returncode == int(not is_right), done.output
        changed = [case for case in done.cases if case["outcome"] != usual[case["id"]]]
        for case in changed:
            assert case["outcome"] == "unsupported" and case["untested"] and case["reason"], case
        assert len(changed) < len(usual) * 0.8
        assert sorted(os.listdir()) == ["all.h", "config.h", "out"]


def test_a_freestanding_clang_can_link():
    library = plant("den-has-no-definition-before-cxx17")
    options = [*model(library, cxx=need(CLANG), std="c++14"), "--cxxflags=-ffreestanding"]
    done = run(*options, "--filter=members/kilo", status=1)
    assert list(done.outcomes.values()) == ["fail", "pass"]


@pytest.mark.parametrize("flag", ["-ftemplate-depth=64", "-fdiagnostics-format=json"])
def test_a_spoiler_is_found_in_a_file_and_named(flag):
    write("flags", f"-DOURS {flag}")
    done = run("--cxx", need(GCC), "--cxxflags=@flags", "--filter=special_terms")
    assert set(done.outcomes.values()) == {"pass"} and f"verdict: {flag}\n" in done.stdout
    assert "-DOURS" in done.results["runs"][0]["toolchain"]["command"]


@pytest.mark.quick
def test_a_forced_include_hides_no_leak():
    write("pch.h", "#include <ratio>\n")
    done = run(*model(plant(WRONG)), "--cxxflags=-include pch.h", "--filter=own_names")
    assert set(done.outcomes.values()) == {"unsupported"}
    assert "The flags include <ratio> before the program starts." in done.stdout


@pytest.mark.parametrize("how", ["--include=", "--cxxflags=-isystem"])
def test_a_macro_leaks_from_a_module_too(how):
    *options, _, headers = libcxx(19)
    fork = Path(shutil.copytree(headers, "fork"))
    (fork / "ratio").write_text((fork / "ratio").read_text() + "#define RATIO_LEAK 1\n")
    cases = "--filter=own_names|example/small_sum|lookalike/add_first"
    done = run(*options, f"{how}fork", "--cxxflags=-fmodules", "--std=17", cases, status=1)
    assert {case.rpartition("/")[2]: found for case, found in done.outcomes.items()} == {
        "add_first": "pass",
        "as_declarations": "fail",
        "small_sum": "pass",
        "as_macros": "unsupported",
    }


@pytest.mark.quick
def test_relative_paths_keep_their_meaning_and_the_working_folder_stays_clean(monkeypatch):
    plant("deca-is-unreduced", "beside/library")
    write("project/config/ours.h", "#define OURS\n")
    write("project/flags", "-I../beside/library -include config/ours.h -MMD")
    monkeypatch.chdir("project")
    options = [*model(), "--cxxflags=@flags -nostdinc++", "--filter=syn/si/dec"]
    done = run(*options, out="../out", status=1)
    assert list(done.outcomes.values()) == ["fail", "pass"]
    assert sorted(os.listdir()) == ["config", "flags"]


def test_a_broken_module_is_found_from_any_working_folder(monkeypatch):
    library = plant({"wrap": ["exa", ""]})
    options = model(library, cxx=need_path(ROOT / "build/debian-13/run/g++-14"), std="c++23")
    found = []
    for folder in (Path.cwd(), Path("a/b/c/d/e").absolute()):
        folder.mkdir(parents=True, exist_ok=True)
        monkeypatch.chdir(folder)
        found.append(run(*options, "--filter=import_std/atto", status=None).cases[0]["reason_kind"])
    assert found == ["no-module"] * 2


def test_a_folders_name_need_not_be_utf_8():
    library = plant("deca-is-unreduced", os.fsdecode(b"biblioth\xe8que"))
    command = shlex.split(f"--cxx {need(GCC)} --filter=si/deca|as_macros")
    assert list(run(*command, f"--include={library}", status=1).outcomes.values()) == [
        "fail",
        "pass",
    ]
