"""The files of suite/ keep their contract, and their literal values are the oracle's."""

import hashlib
import itertools
import math
import re
import shutil
from fractions import Fraction

import pytest
from helpers import ROOT, gcc, need, sh, write
from ratio_conformance import __version__
from ratio_conformance.cases import reserved_names, shortcut_operands, sweep
from ratio_conformance.cases.model import BuildKind, Kind
from ratio_conformance.cases.oracle import ARITHMETIC, REDUCTION, TEMPLATES, Expression, M, rule
from ratio_conformance.cases.parsing import parse
from ratio_conformance.cases.suite import Suite, load_suite
from ratio_conformance.expectations.matching import matching

RATIO = r"std::ratio<([^<>]+)>"
BINARY = re.compile(rf"std::ratio_(\w+?)(?:_v)?<{RATIO}, {RATIO}>")
# In these the oracle also decides which requirement a case is filed under.
CLASSIFIED = {
    "zero-denominator", "most-negative-argument", "lowest-terms", "arithmetic-result",
    "division-by-zero", "result-too-large", "intermediate-too-large", "product-too-large",
    "equality", "ordering", "derived-orderings", "ordering-overflow",
}  # fmt: skip


class Integer(int):
    """Divides as C++ does."""

    def __neg__(self):
        return Integer(-int(self))

    def __truediv__(self, other):
        return math.trunc(Fraction(self, other))


def terms(text, limit):
    known = {"M": Integer(limit), "e18": 10**18, "INTMAX_MIN": -limit - 1, "INT_MAX": 2**31 - 1}
    text = re.sub(r"\((M - \d+)\)", r"Integer(\1)", text)
    values = eval(f"({text},)", {"Integer": Integer, **known})
    return (*map(int, values), 1)[:2]


def reduce(text, limit):
    """Replaces nested arithmetic with its result, innermost first."""
    while (inner := BINARY.search(text)) and re.search(r"ratio_\w+<", text[: inner.start()]):
        value = rule(Expression(inner[1], (terms(inner[2], limit), terms(inner[3], limit)))).value
        text = text.replace(inner[0], f"std::ratio<{value.numerator}, {value.denominator}>")
    return text


def claim(statement, limit):
    """The expression in a statement and the value that it asserts, or None for another form."""
    statement = reduce(statement, limit)
    if found := BINARY.search(statement):
        expression = Expression(found[1], (terms(found[2], limit), terms(found[3], limit)))
    elif found := re.search(RATIO, statement):
        expression = Expression(REDUCTION, (terms(found[1], limit),))
    else:
        return None
    shape = statement.replace(found[0], "@", 1)
    for pattern, value in (
        (r"same<@::type, std::ratio<([^<>]+)>>::value", terms),
        (r"has_terms<@, ([^<>]+)>::value", terms),
        (
            r"(?:answers|inherits|casts_down)<@, (true|false)>::value",
            lambda text, _: text == "true",
        ),
        (r"(!?)@(?:::value)?", lambda text, _: not text),
        *([(rf"same<@, {RATIO}>::value", terms)] if expression.operation in ARITHMETIC else []),
    ):
        if asserted := re.fullmatch(rf'static_assert\({pattern}, "\w+"\);', shape):
            return expression, value(asserted[1], limit)
    if re.fullmatch(r"(using|constexpr auto|const bool) \w+ = (@|@::value|sizeof\(@\));", shape):
        return expression, None
    return None


def written(limit):
    for batch in load_suite().select():
        other_width = "intmax-128" if limit == M else "intmax-64"
        if not batch.part and other_width not in batch.conditions:
            yield from ((batch, case) for case in batch.cases if not case.basis)


@pytest.mark.parametrize("limit", [M, 2**127 - 1])
def test_the_oracle_confirms_every_literal_value_and_kind(limit):
    checked = 0
    for batch, case in written(limit):
        key = batch.requirement.key
        if (
            key
            in ("operands-are-ratios", "dependent-aliases", "dependent-comparisons", "value-links")
            or "/arity_v/" in case.id
        ):
            continue
        claimed = claim(case.statement.cpp, limit)
        assert claimed or key not in CLASSIFIED | {"example", "exact-representation"}, (
            f"{case.id}: write each operand as std::ratio<N, D>, so that it can be checked."
        )
        if claimed:
            expression, value = claimed
            ruling = rule(expression, limit)
            exact = None if ruling.kind is Kind.ILL_FORMED else ruling.value
            assert ruling.kind is batch.kind, case.id
            assert value == (exact.as_integer_ratio() if type(exact) is Fraction else exact), (
                case.id
            )
            assert key not in CLASSIFIED or "nested" in case.id or ruling.requirement == key, (
                case.id
            )
            checked += 1
    assert checked > 500


def test_every_control_is_one_that_must_compile():
    for batch, case in written(M):
        if case.control and batch.requirement.key not in (
            "extreme-prefixes",
            "newest-prefixes",
            "program-diagnosed",
            "inherited-members",
            "value-links",
        ):
            assert rule(claim(case.control.cpp, M)[0]).kind is Kind.MUST_COMPILE, case.id


@pytest.mark.parametrize(
    ("operation", "first", "second", "requirement", "value"),
    [
        ("add", (1, 3), (1, 6), "arithmetic-result", Fraction(1, 2)),
        ("divide", (1, 2), (-3, 4), "arithmetic-result", Fraction(-2, 3)),
        ("divide", (0, 1), (0, 5), "division-by-zero", None),
        ("add", (M, 1), (1, 1), "result-too-large", None),
        ("subtract", (-M, 1), (1, 1), "result-too-large", None),
        ("add", (M, 2), (M, 2), "intermediate-too-large", M),
        ("multiply", (M, M - 15), (8, 7), "intermediate-too-large", Fraction(M * 8, 7 * (M - 15))),
        ("multiply", (2**62, 1), (-2, 4), "arithmetic-result", -(2**61)),
        ("add", (M, 2), (-M, 3), "product-too-large", Fraction(M, 6)),
        ("less", (-M, 1), (M, 1), "ordering", True),
        ("less", (M, 1), (1, 2), "ordering-overflow", False),
        ("equal", (M, 2), (M - 2, 2), "equality", False),
    ],
)
def test_the_oracle_on_worked_examples(operation, first, second, requirement, value):
    ruling = rule(Expression(operation, (first, second)))
    assert (ruling.requirement, None if ruling.kind is Kind.ILL_FORMED else ruling.value) == (
        requirement,
        value,
    )


def test_the_sweep_is_wide_and_reaches_every_kind_for_every_operation():
    rulings = sweep.values("ordering") | sweep.values("arithmetic-result")
    assert len({e.operands for e in rulings if len(e.operands) == 2}) > 2000
    kinds = {(expression.operation, ruling.kind) for expression, ruling in rulings.items()}
    assert kinds >= {(operation, kind) for operation in ARITHMETIC for kind in Kind}
    assert kinds >= {(op, Kind.REFUSABLE) for op in ("less", *sweep.ORDERINGS)}


def digest(ids):
    return len(ids), hashlib.sha256("\n".join(sorted(ids)).encode()).hexdigest()[:16]


# The cases of each release. A row never changes: a new case needs a new release, and a new row.
RELEASES = {
    "1.0.0": (5460, "f394e70a70071a5e"),
    "1.1.0": (15548, "44b8ce066e56c96b"),
    "1.2.0": (18896, "0624a5352ab35951"),
    "1.2.1": (19013, "00e7441d644e5acd"),
    "1.3.0": (19013, "00e7441d644e5acd"),
    "1.4.0": (19020, "4cfecc4b1541f59c"),
}


def test_the_set_of_cases_changes_only_with_the_release():
    """Users' lists hold these names, and rely on the release to tell which cases they knew."""
    advice = "Raise __version__, date the new cases with it, and add a row to RELEASES: "
    size, hashed = digest(load_suite().cases)
    row = f'"{__version__}": ({size}, "{hashed}"),'
    assert (size, hashed) == RELEASES.get(__version__), advice + row
    for release, cases in RELEASES.items():
        assert digest(matching("*", load_suite(), release)) == cases, release


def test_wrong_operands_cover_the_product_of_the_axes():
    cases = {case.name: case for case in shortcut_operands.wrong_operands()}
    kinds = "lookalike derived const volatile const_volatile reference const_reference"
    kinds += " rvalue_reference pointer zero_denominator min_numerator min_denominator"
    places = [
        f"{position}_with_{partner}"
        for position in ("first", "second")
        for partner in ("zero", "one", "minus_one", "integer", "same_n", "same_d")
    ]
    for template, kind, place in itertools.product(
        TEMPLATES, kinds.split(), [*places, "twice", "both"]
    ):
        if (template, place) != ("divide", "first_with_zero"):
            assert cases[f"{template}_{kind}_{place}"].ruling.kind is Kind.ILL_FORMED
    assert len(TEMPLATES) == 16
    assert (
        sum(len(batch.cases) for batch in load_suite().select() if batch.kind is Kind.ILL_FORMED)
        > 2500
    )


def test_an_alias_is_completed_only_where_it_can_name_a_ratio_of_intmax_min():
    completed = 0
    for batch in load_suite().select():
        for case in batch.cases if batch.requirement.key == "result-too-large" else ():
            value = rule(claim(case.statement.cpp, M)[0]).value
            nameable = value.numerator == -M - 1 and value.denominator <= M
            assert ("sizeof" in case.statement.cpp) == nameable, case.id
            completed += nameable
    assert completed >= 8


@pytest.mark.parametrize(
    "header", sorted((ROOT / "suite/support").rglob("*.h")), ids=lambda path: path.stem
)
def test_a_support_header_stands_alone_and_has_a_guard(header):
    program = write(
        "twice.cpp",
        "#include <ratio>\n" * (header.stem in ("uses_ratio", "imported"))
        + f'#include "{header}"\n' * 2,
    )
    sh(gcc(), "-std=c++11", "-fsyntax-only", f"-I{ROOT / 'suite'}", program)


def test_the_names_that_the_written_tests_define_are_free_for_a_program():
    text = "".join(path.read_text() for path in (ROOT / "suite/macro.names").iterdir())
    assert all(map(reserved_names.may_be_a_macro, re.findall(r"#define (\w+)", text)))
    assert not any(
        map(
            reserved_names.may_be_a_macro,
            [*reserved_names.SYNOPSIS, "num", "den", "type", "INT8_C"],
        )
    )


def test_no_test_knows_its_library():
    for path in (ROOT / "suite").rglob("*.*"):
        if path.suffix in (".cpp", ".cc", ".h", ".inc"):
            assert not re.search(
                r"^\s*#\s*(if(?!ndef SUPPORT_| __STDC_HOSTED__$| \(?defined\(__cpp_lib)|pragma(?! pack))|\b__(?!cpp_lib|VA_ARGS|STDC_HOSTED__$)",
                path.read_text(),
                re.M,
            ), path


def test_every_requirement_has_cases_and_no_two_cases_share_a_name():
    suite = load_suite()
    assert {file.requirement.key for file in suite.files} == suite.requirements.keys() - {
        "declared",
        "other-headers",
        "intmax",
        "one-program",
    }
    assert len(suite.cases) == sum(len(file.cases) for file in suite.files)


def test_a_generated_case_claims_what_its_cxx_would_if_it_were_written():
    for batch in load_suite().select():
        for case in batch.cases if batch.sweep else ():
            assert case.statement.claim == parse(case.statement.cpp).claim, case.id


def test_a_case_may_join_an_old_file_with_a_date_of_its_own(tmp_path):
    shutil.copytree(ROOT / "suite", "suite")
    with open("suite/ratio.arithmetic/p1/divide_by_zero.compile.fail.cpp", "a") as file:
        file.write(
            "using new_one = std::ratio_divide<std::kilo, std::ratio<0>>; // ill-formed; added: 1.10.0\n"
        )
    with open("suite/ratio.syn/si.compile.pass.cpp", "a") as file:
        file.write('static_assert(std::kilo::den == 1, "new_one"); // added: 1.10.0\n')
    cases = Suite(tmp_path / "suite").cases
    assert cases["ratio.syn/si/kilo"].added == "1.0.0"
    new = [case for case in cases.values() if case.name.endswith("new_one")]
    assert len(new) > 2 and {case.added for case in new} == {"1.10.0"}  # With their repeats.
    assert not any("added" in case.statement.cpp for case in new)


def test_only_a_case_with_a_variable_waits_for_cxx17():
    for file in load_suite().files:
        for case in file.cases if file.requirement.paragraph.startswith("ratio.") else ():
            if case.since == "c++17" and file.requirement.since == "c++11":
                assert any(name.endswith("_v") for name in case.statement.names), case.id


def test_no_program_declares_a_function_or_undefines_a_macro_of_the_library():
    for path in (ROOT / "suite").rglob("*.*"):
        if path.is_file():
            assert not re.search(r'extern "C"(?! int main)|#undef (?!NDEBUG)', path.read_text()), (
                path
            )


@pytest.mark.parametrize(
    ("case", "twin"),
    [
        ("using.headers/ndebug_limits/si_peta", "ratio.syn/si/peta"),
        ("std.modules/checks/most_negative_numerator", "ratio.ratio/p1/most_negative/numerator"),
        ("std.modules/import_std/ratio_add", "using.headers/alone/ratio_add"),
        ("using.headers/after_others/chrono", "using.headers/alone/ratio"),
        ("ratio.general/p2/ndebug/less", ""),
        ("ratio.syn/si/peta", ""),
    ],
)
def test_the_plain_twin_of_a_case(case, twin):
    assert load_suite().twin_of(case) == twin


def test_a_twin_is_a_plain_case_of_the_same_kind():
    suite = load_suite()
    twins = {case: twin for case in suite.cases if (twin := suite.twin_of(case))}
    assert len(twins) > 2500
    for case, twin in twins.items():
        assert suite.file_of(twin).build is BuildKind.PLAIN, case
        assert suite.file_of(twin).kind is suite.file_of(case).kind, case


def test_each_requirement_names_its_mistake_in_a_headline():
    for requirement in load_suite().requirements.values():
        headline = requirement.mistake.format(names="ratio_add")
        assert headline and not headline.endswith(".") and len(headline) <= 100, requirement.key


@pytest.mark.parametrize("pattern", ["[intro.compliance]", "[using.headers]", "^using.headers$"])
def test_a_case_is_selected_by_its_own_paragraph_and_by_that_of_its_folder(pattern):
    selected = {case.id for batch in load_suite().select(pattern) for case in batch.cases}
    assert "using.headers/program_layout/layout" in selected


@pytest.mark.parametrize("compiler", ["g++", "clang++-19"])
@pytest.mark.parametrize("flags", [[], ["-ffreestanding"]])
def test_the_main_of_the_link_tests_links(compiler, flags):
    sh(
        need(compiler),
        *flags,
        "-Werror",
        "-pedantic-errors",
        "-xc++",
        ROOT / "suite/support/main.h",
    )
