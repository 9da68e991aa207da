"""What a reader of a test file sees is what the file tests."""

import re

import pytest
from helpers import MODELS, ROOT, gcc, need, sh, tool, write
from ratio_conformance.cases.model import Condition, Kind, Method
from ratio_conformance.cases.suite import load_suite

EXACT = ["-nostdinc++", f"-isystem{MODELS / 'exact'}", f"-isystem{MODELS / 'base'}"]


def text_of(file):
    return (ROOT / "suite" / file.file).read_text(encoding="utf-8")


def holds_its_cases(file):
    return not file.sweep and not re.search(r"// cases|// repeats:", text_of(file))


def test_a_file_without_its_cases_says_so_and_shows_some():
    files = [file for file in load_suite().files if not holds_its_cases(file)]
    assert len(files) > 40
    for file in files:
        text = text_of(file)
        where = "generated" if file.sweep else "repeated|in bodies/"
        assert re.search(rf"(?m)^// This file's cases are ({where})", text), file.file
        shown = re.findall(r"(?m)^//   (.*)", text)
        real = [case.statement.cpp.partition("\n")[0] for case in file.cases]
        assert len(shown) in (2, 3) and set(shown) <= set(real), f"{file.file} has {real[:3]}"
        assert f"// To print them all: scripts/ratio-conformance explain {file.stem}\n" in text
        assert "This file's cases" not in file.preamble + file.epilogue


@pytest.mark.parametrize(
    "name",
    [
        "ratio.arithmetic/p1/sweep_no_quotient",
        "suite/using.headers/ndebug_checks.compile.fail.cpp",
        r"C:\ratio\suite\using.headers\after_others.compile.pass.cpp",
    ],
)
def test_explain_prints_every_case_of_a_file(name):
    [file] = [f for f in load_suite().files if name.replace("\\", "/").endswith((f.stem, f.file))]
    printed = re.sub(r" // .*", "", tool("explain", name).stdout)
    assert [case.id for case in file.cases if case.statement.cpp not in printed] == []


def test_what_explain_prints_of_a_file_is_a_program():
    program = tool("explain", "ratio.ratio/p2/sweep").stdout
    assert program.count("static_assert(has_terms") == 262
    sh(gcc(), "-std=c++11", "-fsyntax-only", write("sweep.cpp", program))


@pytest.mark.slow
@pytest.mark.parametrize("kind", list(Kind))
def test_a_file_compiles_as_it_stands_unless_it_holds_ill_formed_cases(kind):
    """This is the claim of docs/writing-a-test.md, with its exceptions."""
    check = [need("clang++-22"), "-fsyntax-only", f"-I{ROOT / 'suite'}", *EXACT]
    for file in load_suite().files:
        is_exempt = file.build.imports or Method.OTHER_HEADERS in file.methods
        if file.kind is kind and not is_exempt and Condition.INTMAX_128 not in file.conditions:
            mode = max(case.since for case in file.cases)
            is_rejected = kind is Kind.ILL_FORMED and holds_its_cases(file)
            sh(*check, f"-std={mode}", ROOT / "suite" / file.file, status=int(is_rejected))
