"""The loader reads a file however it is typed, or else names the line that it cannot read."""

import re
import shutil
from pathlib import Path

import pytest
from helpers import ROOT, need, sh, write
from ratio_conformance.basics.errors import NoVerdict
from ratio_conformance.cases.loader import load_files
from ratio_conformance.cases.suite import load_suite

HEADING = "// [ratio.si]/1: A sentence.\n// requirement: extreme-prefixes\n#include <ratio>\n"
ASSERTION = 'static_assert(true, "a");\n'


@pytest.mark.parametrize(
    ("name", "text", "complaint"),
    [
        ("x.cpp", HEADING + ASSERTION, "must end in"),
        ("x.compile.pass.cpp", "// [ratio.si]/1: A.\n\n" + ASSERTION, "expected '// requirement"),
        ("x.compile.pass.cpp", HEADING.replace("extreme", "extrem"), "'extreme-prefixes'"),
        ("x.compile.pass.cpp", HEADING.replace("extreme-prefixes", "example"), "belongs in"),
        ("x.compile.pass.cpp", HEADING.replace("/1:", "/2:") + ASSERTION, ":1: expected"),
        ("x.compile.pass.cpp", HEADING, "must either have cases"),
        ("x.compile.pass.cpp", HEADING + ASSERTION * 2, "2 cases are named"),
        (
            "x.compile.pass.cpp",
            HEADING.replace("fixes", "fixes; sweep: rejections, 1 cases"),
            "has 12 cases",
        ),
        ("x.compile.fail.cpp", HEADING + ASSERTION, "marked // ill-formed"),
        (
            "x.compile.fail.cpp",
            HEADING + "using a = std::yotta; // ill-formed",
            "needs a // control",
        ),
        (
            "x.compile.fail.cpp",
            HEADING
            + "using c = std::ratio<1>; // control\nusing a = std::ratio_add<>; // ill-formed",
            "uses its facility",
        ),
    ],
)
def test_a_file_that_breaks_the_contract_is_refused(name, text, complaint):
    write(f"suite/ratio.si/p1/{name}", text)
    with pytest.raises(NoVerdict, match=re.escape(complaint)):
        loaded()


def loaded():
    return load_files(Path("suite"), load_suite().requirements)


def written_files():
    """Copies the suite without its sweeps, which are slow to generate."""
    shutil.copytree(ROOT / "suite", "suite")
    for file in load_suite().files:
        if file.sweep:
            Path("suite", file.file).unlink()
    return [path for path in Path("suite").rglob("*.*") if path.suffix in (".cpp", ".inc", ".cc")]


def assert_the_same_cases():
    def facts(file):
        cases = [(c.id, c.statement, c.control, c.since, c.added) for c in file.cases]
        ways = file.build, file.methods, file.conditions, file.headers, file.macros
        return cases, ways, re.findall(r"(?m)^(?:#|import).*", file.preamble + file.epilogue)

    before = {file.file: file for file in load_suite().files if not file.sweep}
    files = loaded()
    assert len(files) == len(before)
    for file in files:
        assert facts(file) == facts(before[file.file]), file.file


def in_code(*changes):
    """An edit of the code alone. Spacing matters in a string, and in what is made into one."""
    kept = re.compile(r'(#.*|//.*|"[^"]*"|EXPANSION\((?:[^()]|\([^()]*\))*\))')

    def edit(text):
        parts = kept.split(text)
        for old, new in changes:
            parts[::2] = [re.sub(old, new, part) for part in parts[::2]]
        return "".join(parts)

    return edit


def comments_and_directives(text):
    text = re.sub(r"(?m)^#include ", "  #  include", text).replace("#define", "# define")
    text = re.sub(r"(?m)(?<=[;{]) // (.*)", r"/* \1 */", text).replace("// ", "//")
    return re.sub(r"(?m)(?<=\w); (?=added|needs)", " ;", text).replace(": ", ":", 2)


RESPELLINGS = {
    "tight": in_code((r" ?(,|==|=|\|\||&&(?! ?&)) ?", r"\1"), (r" ([-+/]) ", r"\1")),
    "loose": in_code((r"::|[(),;]|(?<=\w)<(?!<)", r" \g<0> "), (r"(?<=[\w>])>(?=>)", "> ")),
    "wrapped": in_code((", ", ",\n      "), (" = ", " = // On the next line.\n  ")),
    "indented": lambda text: re.sub(r"(?m)^", "\t ", text).replace("\n", " \r\n"),
    "comments": comments_and_directives,
    "no closing comments": lambda text: re.sub(r"\} // namespace.*", "}", text),
}


@pytest.mark.slow
@pytest.mark.parametrize("how", RESPELLINGS)
def test_every_file_has_the_same_cases_when_it_is_typed_otherwise(how):
    for path in written_files():
        path.write_bytes(RESPELLINGS[how](path.read_text()).encode())
    assert_the_same_cases()


@pytest.mark.slow
@pytest.mark.parametrize("style", ["Google", "Microsoft", "GNU"])
def test_every_file_has_the_same_cases_in_another_projects_style(style):
    paths = [path for path in written_files() if "EXPANSION" not in path.read_text()]
    options = f"{{BasedOnStyle: {style}, ReflowComments: false, SortIncludes: Never}}"
    sh(need("clang-format-22"), "-i", f"--style={options}", *paths)
    assert_the_same_cases()


def file_with(text, suffix="compile.pass", name="x", needs=""):
    heading = f"// [ratio.ratio]/2: A sentence.\n// requirement: lowest-terms{needs}\n"
    write(f"suite/ratio.ratio/p2/{name}.{suffix}.cpp", f"{heading}#include <ratio>\n{text}\n")


@pytest.mark.parametrize(
    "typed",
    [
        'static_assert(has_terms<std::ratio<-1,2>,-1,2>::value,"a");',
        '  static_assert ( has_terms < std :: ratio < - 1 , 2 > , -1 , 2 > :: value , "a" ) ;',
        'static_assert(\n  has_terms<std::ratio<-1, /* D */ 2>, // Reduced.\n-1, 2>::value,\n"a"\n);',
        '/* static_assert(false, "b");\n*/ static_assert(has_terms<std::ratio<-1, 2>, -1, 2>::value, "a");',
    ],
)
def test_spacing_and_comments_do_not_change_a_case(typed):
    file_with(typed)
    [file] = loaded()
    assert file.preamble == "#include <ratio>\n"
    assert [case.statement.cpp for case in file.cases] == [
        'static_assert(has_terms<std::ratio<-1, 2>, -1, 2>::value, "a");'
    ]


@pytest.mark.parametrize(
    "condition",
    [
        "a - -1 < b >> 2",
        "R::num < 0 && R::den > 0",
        "1e-3 < 2",
        "f<(a > b)>()",
        'EXPANSION(a+b) == "a+b;"',
    ],
)
def test_respacing_keeps_the_meaning(condition):
    file_with(f'  static_assert({condition}, "a");')
    assert loaded()[0].cases[0].statement.cpp == f'static_assert({condition}, "a");'


@pytest.mark.parametrize("end", ["}", "} // a", "}  //namespace a", "} // namespace b"])
def test_a_block_ends_at_its_brace(end):
    block = 'namespace a { //case\n  struct s {};\n  static_assert(sizeof(s), "}");'
    file_with(f'{block}\n{end}\nstatic_assert(true, "b"); static_assert(true, "c");')
    assert [case.name for case in loaded()[0].cases] == ["a", "b", "c"]


def test_a_repeated_block_is_renamed_and_nothing_in_it_is():
    file_with("namespace a { // case\nusing b = int;\n}")
    file_with("// repeats: ratio.ratio/p2/x", name="y")
    assert loaded()[1].cases[0].statement.cpp == "namespace x_a {\nusing b = int;\n}"


@pytest.mark.parametrize(
    ("term", "value"),
    [
        ("+1", 1),
        ("- -1", 1),
        ("1'000", 1000),
        ("5LL", 5),
        ("010", 8),
        ("-0x1F", -31),
        ("-7/2", -3),
        ("INTMAX_MAX-1", 2**63 - 2),
    ],
)
def test_a_term_has_the_value_that_cxx_gives_it(term, value):
    file_with(f'static_assert(has_terms<std::ratio<{term}, 1>, {term}, 1>::value, "a");')
    claim = loaded()[0].cases[0].statement.claim
    assert (claim.operands[0].n, claim.wanted.n) == (value, value)


@pytest.mark.parametrize("term", ["-1u", "-0x80000000", "0b1", "09", "1 / 0", "1 +", "1, 2", "1e3"])
def test_a_term_that_cannot_be_read_exactly_is_an_error(term):
    file_with(f'\nstatic_assert(std::ratio<{term}, 1>::num != 0, "a");')
    with pytest.raises(NoVerdict, match=r"x\.compile\.pass\.cpp:5: "):
        loaded()


PASS, FAIL, LINK = "compile.pass", "compile.fail", "link.pass"
A, B = 'static_assert(true, "a");', 'static_assert(true, "b");'
CONTROL, BAD = "using c = std::ratio<1>; // control", "using a = std::ratio<1, 0>;"


@pytest.mark.parametrize(
    ("suffix", "lines", "line", "complaint"),
    [
        (PASS, [A[:-1], B], 4, "lacks a ;"),
        (PASS, ["struct s {}", "int i", B], 5, "lacks a ;"),
        (PASS, ['static_assert(f(true, "a");', B], 4, "parentheses"),
        (PASS, [' static_assert(f(true, "a");', B], 4, "lacks a )"),
        (PASS, [A, "}"], 5, "closes nothing"),
        (PASS, ["namespace a { // case", A, B], 4, "lacks a }"),
        (PASS, ["namespace a { // case", "namespace b { // case", "}", "}"], 4, "is inside"),
        (PASS, ["namespace a {", A, "}", B], 4, "unmarked"),
        (PASS, ["namespace a { // csae:", A, "}", B], 4, "unmarked"),
        (PASS, ["static_assert(true);", B], 4, "not a case"),
        (PASS, ['static_assert(true, "two words");', B], 4, "not a case"),
        (PASS, [A, "#if 0", B, "#endif"], 5, "not a case"),
        (PASS, [A, "/* Never closed.", B], 5, "cannot read"),
        (PASS, ["// Goes on. \\", A, B], 4, "cannot read"),
        (PASS, [A, f"{B} // added 1.4.0"], 5, "not a marker"),
        (PASS, [A, f"{B} // added: 1.4"], 5, "not a marker"),
        (PASS, [A, "// added: 1.4.0", B], 5, "same line"),
        (PASS, [A, "", A], 6, "2 cases are named"),
        (PASS, ["constexpr std::intmax_t M = 100;", A], 4, "M must be"),
        (PASS, ["using r = std::ratio<1u>;", A], 4, "signed"),
        (PASS, ["// repeat: ratio.ratio/p2/y", A], 4, "not a marker"),
        (PASS, ["// Repeats ratio.ratio/p2/y", A], 4, "not a marker"),
        (PASS, ["// repeats: ratio.ratio/p2/y"], 4, "there is no"),
        (PASS, ["// repeats: ratio.ratio/p2/x"], 4, "repeat itself"),
        (PASS, ['#include "bodies/b.inc"', A], 4, "// cases"),
        (PASS, ['#include "bodies/b.inc" // cases'], 4, "there is no"),
        (FAIL, [CONTROL, f"{BAD} // ill formed"], 5, "not a marker"),
        (FAIL, [CONTROL, BAD, "// ill-formed"], 5, "not a case"),
        (FAIL, [CONTROL, f"{BAD[:-1]} // ill-formed", f"{BAD} // ill-formed"], 5, "is inside"),
        (FAIL, [CONTROL, BAD[:-1], f"{BAD} // ill-formed"], 5, "not a case"),
        (FAIL, ["using c = std::ratio<1>; // contrl"], 4, "not a marker"),
        (LINK, ["const bool a = f();", "const bool b = f(); // links"], 4, "// links"),
        (LINK, ["const bool a = f(); // link", "const bool b = f(); // links"], 4, "not a marker"),
    ],
)
def test_what_would_lose_or_misread_a_case_is_an_error_at_its_line(suffix, lines, line, complaint):
    file_with("\n".join(lines), suffix)
    with pytest.raises(NoVerdict, match=rf"x\.{suffix}\.cpp:{line}: .*{re.escape(complaint)}"):
        loaded()


def test_an_unmarked_header_is_not_taken_for_a_use_of_the_one_before():
    file_with('#include "bodies/b.inc" // cases', needs="; needs: other-headers")
    write("suite/bodies/b.inc", "#include <map> // case\n#include <set>\n")
    with pytest.raises(NoVerdict, match=r"b\.inc:2: this is not a case"):
        loaded()


def test_a_compile_test_and_a_link_test_cannot_share_an_id():
    file_with(A)
    file_with("const bool a = f(); // links", LINK)
    with pytest.raises(NoVerdict, match=r"link\.pass\.cpp:4: 2 cases are named"):
        loaded()


@pytest.mark.parametrize(
    "name", ["y.compile.pass.cc", "y.second.cc", "y.compile.pass.CPP", "y.inc"]
)
def test_a_source_file_that_nothing_uses_is_an_error(name):
    file_with(A)
    for harmless in ("._x.compile.pass.cpp", "x.compile.pass.cpp~", "x.compile.pass.cpp.orig"):
        write(f"suite/ratio.ratio/p2/{harmless}", "?")
    assert len(loaded()) == 1
    write(f"suite/ratio.ratio/p2/{name}", A)
    with pytest.raises(NoVerdict, match=f"{name}: no test uses it"):
        loaded()
