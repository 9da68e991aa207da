"""Matrix, expected-failures and results files, as people save them and as they get them wrong."""

import fnmatch
import io
import json
import os
import time
from pathlib import Path

import pytest
import tomlkit
from helpers import made_up_run, write
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from ratio_conformance.basics.editions import parse_mode
from ratio_conformance.basics.errors import NoVerdict
from ratio_conformance.basics.files import replace_file
from ratio_conformance.cases.suite import load_suite
from ratio_conformance.expectations import lists, matching
from ratio_conformance.results import file as results_file
from ratio_conformance.results import json_stream, record
from ratio_conformance.running import matrix
from ratio_conformance.toolchain import identity

CASES = ["ratio.syn/si/kilo", "ratio.syn/si/mega"]
ENTRY = '[[failure]]\nreason = "Größe"\ncases = ["ratio.syn/si/kilo"]\n'
UNTESTED = "format = 4\n[[untested]]\n"
TOOLCHAIN = '[[toolchain]]\nname = "Größe"\ncxx = "g++"\n'
RESULTS = json.dumps({"format": 1, "runs": [made_up_run({"é": "pass"})]}, ensure_ascii=False)
READERS = {
    ENTRY: lambda path: lists.load([path], load_suite()),
    TOOLCHAIN: matrix.load,
    RESULTS: results_file.load,
}
SAMPLES = pytest.mark.parametrize("sample", READERS, ids=["list", "matrix", "results"])


@SAMPLES
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_encodings_and_line_ends(sample, encoding):
    plain = READERS[sample](write("file", sample))
    Path("file").write_bytes(sample.replace("\n", "\r\n").encode(encoding))
    assert READERS[sample](Path("file")) == plain


def test_a_pasted_name_keeps_its_no_break_space():
    [toolchain] = matrix.load(write("file", TOOLCHAIN.replace("Größe", "gcc\xa012")))
    assert toolchain.name == "gcc\xa012"


@SAMPLES
def test_a_legacy_code_page_is_refused_not_guessed(sample):
    Path("file").write_bytes(sample.encode("cp1252"))
    with pytest.raises(NoVerdict, match=r"line [12] is not valid utf-8. Save it as UTF-8"):
        READERS[sample](Path("file"))


@pytest.mark.parametrize(
    ("typed", "mode"),
    [
        ("C++17", "c++17"),
        ("17", "c++17"),
        ("gnu++17", "gnu++17"),
        ("c++2b", "c++23"),
        (" c++ 2C", "c++26"),
    ],
)
def test_modes_as_typed(typed, mode):
    assert parse_mode(typed) == mode


@pytest.mark.parametrize(
    ("sample", "text", "complaint"),
    [
        (ENTRY, ENTRY + ENTRY.replace("cases", "case"), r"\]\] 2, line 6: unknown key.*'cases'"),
        (ENTRY, ENTRY.replace("kilo", "killo"), r"line 3: no case.*'ratio.syn/si/kilo'"),
        (ENTRY, ENTRY.replace("kilo", "x*"), "no case is named"),
        (ENTRY, ENTRY + 'std = "c++71"', "line 4.*not a language mode"),
        (ENTRY, ENTRY + "versions = []", "is empty"),
        (ENTRY, ENTRY + "versions = [1.5]", "must be a string"),
        (ENTRY, 'library = "libstdcxx"', r"'libstdc\+\+'"),
        (ENTRY, ENTRY.replace('"Größe"', '" "'), "'reason' is missing"),
        (ENTRY, ENTRY.replace("[[failure]]", "[failure]"), r"as \[\[failure\]\]"),
        (ENTRY, "format = 6\nnew = 1", "newer than this release"),
        (ENTRY, "format = 2\n" + ENTRY + 'versions = "14..12"', "line 5.*not a version or a range"),
        (ENTRY, "format = 2\n[[refusals]]", "needs format = 3"),
        (ENTRY, "format = 3\ncomplete = true", "needs format = 4"),
        (ENTRY, 'format = 4\ncomplete = "yes"', "line 2.*true or false"),
        (ENTRY, 'format = 4\n[[refused]]\ncases = "ratio.syn/*"', "line 3.*can be refused"),
        (ENTRY, 'format = 4\n[[untested]]\nlater_than = "18"', "line 3.*not a language mode"),
        (ENTRY, ENTRY.replace("kilo", "{kilo,meg}"), "no case is named 'ratio.syn/si/meg'"),
        (ENTRY, ENTRY.replace("kilo", "{a,b}" * 40), "over 10000 alternatives"),
        (ENTRY, ENTRY.replace("kilo", "kilo:"), "followed by a name"),
        (ENTRY, 'format = 3\nsuite = "new"', "line 2.*a release of the suite"),
        (
            ENTRY,
            'format = 3\n[[refusals]]\n"compliance/overflo" = 1',
            "line 3.*'compliance/overflow'",
        ),
        (
            ENTRY,
            'format = 3\n[[refusals]]\n"compliance/overflow" = -1',
            "line 3.*a number of cases",
        ),
        (ENTRY, ENTRY.replace("kilo", "kilo:gcd"), "line 3: ratio.syn/si/kilo tries no names"),
        (ENTRY, ENTRY.replace("kilo", "{kilo"), "braces must come in pairs"),
        (ENTRY, UNTESTED + 'later_than = ["c++11", "bogus"]', "line 3.*not a language mode"),
        (ENTRY, UNTESTED + 'later_than = ["c++11", "c++14"]', "line 3.*takes one mode"),
        (ENTRY, 'format = 5\n[[untested]]\nlater_than = "14"', "line 3.*'modes' has replaced"),
        (ENTRY, f'format = 4\n{ENTRY}compilers = "g++"', "line 5: unknown compiler.*gcc"),
        (ENTRY, f'format = 5\n{ENTRY}targets = "i686-linux"', "unknown target.*'i386-linux'"),
        (ENTRY, f'format = 5\n{ENTRY}targets = "pdp"', "unknown target.*x86_64-linux"),
        (ENTRY, f'format = 4\n{ENTRY}targets = "i386-linux"', "needs format = 5"),
        (ENTRY, ENTRY + 'toolchains = ["a", " "]', "line 4.*an empty string"),
        (ENTRY, f'format = 5\n{ENTRY}library = ""', "line 5.*an empty string"),
        (ENTRY, f'format = 5\n{ENTRY}rejected = "no"', "line 5.*true or false"),
        (ENTRY, 'format = 5\nmodes = "17"', "line 2.*needs complete = true"),
        (ENTRY, 'format = 5\ncomplete = true\nmodes = "all"', "line 3.*not a language mode"),
        (ENTRY, 'format = 5\nheader = "include/ratio"', "line 2: unknown header.*laid-over"),
        (ENTRY, 'format = 5\nmeasured = "all"', "line 2.*not a version"),
        (ENTRY, 'format = 5\nsuite = "1.3.0 or later"', "line 2.*a release of the suite"),
        (ENTRY, ENTRY.replace("kilo", "x" * 200_000 + "{a,b}" * 13), "line 3.*when spelled out"),
        (ENTRY, "a = {b" + ".b" * 200_000 + " = 1}", "nested too deeply"),
        (ENTRY, "a = {b" + '."/"' * 200_000 + " = 1}", "nested too deeply"),
        (ENTRY, "a = [" + "{}," * 200_000 + "]", "over the limit of 200000 keys"),
        (ENTRY, "a = " + "[" * 100_000, "nested too deeply"),
        (ENTRY, "a" + ".a" * 100_000 + " = 1", "nested too deeply"),
        (TOOLCHAIN, TOOLCHAIN + 'cxxflag = "-m32"', "line 4.*'cxxflags'"),
        (TOOLCHAIN, TOOLCHAIN * 2, "is taken"),
        (TOOLCHAIN, TOOLCHAIN + 'cxxflags = "\'"', "closing quotation"),
        (TOOLCHAIN, TOOLCHAIN.replace("ö", "\\n"), "line 2: a name must be on one line"),
        (TOOLCHAIN, "", "no .*toolchain"),
        (TOOLCHAIN, "format = 2", "newer than this release"),
        (TOOLCHAIN, "cxx = g++", "not valid TOML.*line 1"),
        (RESULTS, '{"format": 2}', "newer than this release"),
        (RESULTS, RESULTS.replace("outcome", "outcom"), r"runs\[0\].cases\[0\].*'outcome'"),
        (RESULTS, RESULTS.replace('"pass"', '"passed"'), "'pass'"),
        (RESULTS, RESULTS.replace("true", '"no"'), "true or false"),
        (RESULTS, RESULTS[:-9], "not valid JSON"),
        (RESULTS, "[" * 100_000, "nested too deeply"),
    ],
    ids=lambda value: "".join(filter(str.isalnum, value[-20:])),
)
def test_a_mistake_gets_the_file_the_place_and_the_remedy(sample, text, complaint):
    with pytest.raises(NoVerdict, match=f"^the-file.*{complaint}"):
        READERS[sample](write("the-file", text))


@SAMPLES
def test_an_oversized_file_is_refused_unread(sample):
    os.truncate(write("file", sample), 1 << 32)
    with pytest.raises(NoVerdict, match="over the limit"):
        READERS[sample](Path("file"))


def with_patterns(patterns):
    return write("file", f'format = 5\n[[failure]]\nreason = "r"\ncases = {json.dumps(patterns)}')


def test_dots_in_strings_and_comments_are_no_keys():
    dots = "a." * 200
    text = f'# {dots}\n{ENTRY}upstream = """\n"{dots}\\"""{dots}""""\ntoolchains = \'{dots}\''
    [found] = READERS[ENTRY](write("file", text))
    assert found.entries[0].toolchains == (dots,)


def test_alternatives_that_say_the_same_are_matched_once():
    [found] = READERS[ENTRY](with_patterns(["*{,*}" * 13]))
    assert found.entries[0].items == load_suite().cases.keys()


@pytest.mark.slow
def test_500_patterns_that_start_with_a_star_load_quickly():
    cases = list(load_suite().cases)[::30][:500]
    path = with_patterns([f"*{case[5:-3]}*{case[-2:]}" for case in cases])
    start = time.process_time()
    [found] = READERS[ENTRY](path)
    assert time.process_time() - start < 2 and set(cases) <= found.entries[0].items


def test_patterns_that_would_take_too_long_are_refused():
    pattern = "".join(f"{{,*}}{letter}" for letter in "ratio.arithme") + "*"
    with pytest.raises(NoVerdict, match=r"line 4.*too many, or too wide"):
        READERS[ENTRY](with_patterns([pattern]))


@given(st.text("ab/*", min_size=1, max_size=7), st.text("ab/", max_size=7))
def test_a_star_stands_for_any_text(glob, case):
    start, *middle, end = f"{glob}*".split("*")
    found = case.startswith(start) and matching._has(middle, case, start, end)
    assert found == fnmatch.fnmatchcase(case, f"{glob}*")


def test_a_list_may_name_each_compiler_and_target_that_a_run_can_report():
    assert {identity.compiler({m: 1})[0] for m in identity.MACROS} == set(record.COMPILERS)
    targets = {tuple(identity.target({macro: 1}).split("-", 1)) for macro in identity.MACROS}
    assert list(map(set, zip(*targets))) == [set(record.ARCHITECTURES), set(record.SYSTEMS)]


@pytest.mark.parametrize("start", ["", '{"format": 1, "runs": [{"name": '])
def test_garbage_is_refused_before_the_rest_is_read(monkeypatch, start):
    monkeypatch.setattr(json_stream, "_CHUNK", 100)
    file = io.StringIO(start + "\0" * 10_000)
    with pytest.raises(ValueError, match="Expecting value: line 1"):
        json_stream.JsonStream(file).value()
    assert file.tell() == 100


def test_a_value_that_never_ends_is_refused(monkeypatch):
    monkeypatch.setattr(json_stream, "_CHUNK", 100)
    monkeypatch.setattr(json_stream, "_MAX_VALUE", 1000)
    with pytest.raises(NoVerdict, match="one value is over the limit"):
        results_file.load(write("r", '{"format": "' + "x" * 10_000))


def test_results_with_only_the_fixed_keys_or_with_later_ones_open():
    case = {"id": "a", "paragraph": "p", "outcome": "fail", "expected": True, "reasons": 1}
    case["cause_kind"] = "of-a-later-release"
    document = {"format": 1, "runs": [{"name": "n", "cases": [case]}]}
    assert results_file.load(write("r", json.dumps(document))).exit_status() == 0


@pytest.mark.parametrize("size", [1, 7])
def test_results_are_read_the_same_in_pieces_of_any_size(monkeypatch, size):
    text = json.dumps(
        {**json.loads(RESULTS), "later": [-1.5e-10, "\U0001f600" * 9, False, 12345]}, indent=2
    )
    whole = results_file.load(write("r", text))
    monkeypatch.setattr(json_stream, "_CHUNK", size)
    assert results_file.load(Path("r")) == whole
    with pytest.raises(NoVerdict, match=f"line {text.count(chr(10)) - 1}"):
        results_file.load(write("r", text.replace("12345", "?")))


def test_a_failed_write_leaves_the_old_file_and_nothing_else(monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    path = write("folder/file", "old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(NoVerdict, match="No space"):
        replace_file(path, [b"new"])
    assert [p.read_text() for p in path.parent.iterdir()] == ["old"]


KEYS = st.sampled_from(
    [
        "format",
        "runs",
        "cases",
        "name",
        "id",
        "outcome",
        "toolchain",
        "selection",
        "shards",
        "failure",
        "reason",
        "std",
        "cxx",
        "cxxflags",
        "include",
        "library",
        "versions",
        "header",
        "namespace",
    ]
)
VALUES = st.recursive(
    st.booleans() | st.integers(-1, 20) | st.text(max_size=6) | st.sampled_from(CASES),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=3),
    max_leaves=6,
)
IN_ONE_FOLDER = settings(max_examples=100, suppress_health_check=list(HealthCheck))


def assert_read_or_clearly_refused(sample):
    """Any other exception fails the test."""
    try:
        READERS[sample](Path("file"))
    except NoVerdict as error:
        assert str(error).startswith("file")


def tables_in(value):
    children = (
        value.values() if isinstance(value, dict) else value if isinstance(value, list) else []
    )
    return [value] * isinstance(value, dict) + [t for child in children for t in tables_in(child)]


@SAMPLES
@IN_ONE_FOLDER
@given(st.data(), KEYS, VALUES)
def test_any_value_in_any_place_is_read_or_clearly_refused(sample, data, key, value):
    document = json.loads(sample) if sample is RESULTS else tomlkit.parse(sample).unwrap()
    data.draw(st.sampled_from(tables_in(document)))[key] = value
    Path("file").write_text((json.dumps if sample is RESULTS else tomlkit.dumps)(document))
    assert_read_or_clearly_refused(sample)


@SAMPLES
@IN_ONE_FOLDER
@given(st.integers(0, 60), st.binary(max_size=4))
def test_any_damage_is_read_or_clearly_refused(sample, at, damage):
    data = sample.encode()
    Path("file").write_bytes(data[:at] + damage + data[at + 1 :])
    assert_read_or_clearly_refused(sample)


@IN_ONE_FOLDER
@given(st.dictionaries(st.text(), st.sampled_from(["pass", "fail", "refused", "error"])), st.text())
def test_results_survive_being_written_and_read(outcomes, reason):
    document = {
        "format": 1,
        "runs": [made_up_run({f"c{k}": v for k, v in outcomes.items()}, reason=reason)],
    }
    results = results_file.load(write("a", json.dumps(document)))
    assert results_file.load(write("b", "".join(results_file.pieces(results)))) == results
