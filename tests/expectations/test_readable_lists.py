"""A list that bless keeps reads well in a pull request. The results are made up."""

import random
import re

import pytest
from made_up import EMPTY, blessed, gated, missing, partial, read, result, whole, wrong
from ratio_conformance import __version__
from ratio_conformance.cases.suite import load_suite
from ratio_conformance.expectations import patterns
from ratio_conformance.expectations.entries import Section
from ratio_conformance.expectations.matching import matching

SWEEP = "ratio.arithmetic/p2/sweep_intermediate"


def cases(pattern, section=Section.REFUSED):
    return matching(pattern, load_suite(), __version__, section)


def refused(case, message="sum too large"):
    said = f"ratio:1:2: error: static assertion failed due to requirement '{case}': {message}"
    return result(case, "refused", diagnostics=said)


def passing(name):
    return result(f"ratio.syn/si/{name}", "pass")


@pytest.mark.parametrize("seed", range(3))
def test_generated_cases_take_few_characters_and_stay_exact(seed):
    wanted = random.Random(seed).sample(cases(f"{SWEEP}/*"), 120)
    found = patterns.exact(wanted, (), load_suite(), __version__, Section.REFUSED)
    assert {case for pattern in found for case in cases(pattern)} == set(wanted)
    assert len("".join(found)) < len("".join(wanted)) / 6


def test_written_cases_come_first_and_share_no_pattern_with_generated_ones():
    wanted = cases("ratio.arithmetic/p2/*add_*")
    text = blessed(EMPTY, partial(*map(refused, wanted)))
    kinds = [
        {bool(load_suite().file_of(case).sweep) for case in cases(pattern)}
        for pattern in re.findall(r'(?m)^    "(.*)",', text)
    ]
    assert kinds == [{False}] * kinds.count({False}) + [{True}] * kinds.count({True})

    # So a fix that only the written cases have shown makes the list shorter.
    written = [case for case in wanted if not load_suite().file_of(case).sweep]
    fixed = blessed(text, partial(*(result(case, "pass") for case in written)), only_fixes=True)
    assert len(fixed) < len(text) and f"# {len(wanted) - len(written)} cases" in fixed


def test_a_new_entry_goes_in_its_place():
    text = blessed(EMPTY, partial(refused(cases(f"{SWEEP}/*")[0]), wrong("tera")))
    text = blessed(text, partial(missing("exa")))
    assert text.index("si/exa") < text.index("si/tera") < text.index("[[refused]]")
    assert "\n\n\n" not in text and text.count("\n\n[[") == 3


def test_the_count_of_cases_is_kept_true():
    text = blessed(EMPTY, partial(*map(missing, ("peta", "exa", "tera"))))
    assert "# 3 cases" in text
    assert blessed(text.replace("# 3 cases", "# 7 cases"), partial()) == text
    assert "# 2 cases" in blessed(text, partial(passing("tera")), only_fixes=True)


def test_each_reason_for_a_refusal_or_an_untested_case_has_an_entry():
    a, b, c = cases("ratio.arithmetic/p2/disputed/*")[:3]
    header = "using.headers/before_others/{}".format
    lacks, broken = (
        result(header("any"), "unsupported", why) for why in ("lacks-header", "broken-header")
    )
    text = blessed(EMPTY, partial(refused(a), refused(b), refused(c, "product too large"), lacks))
    found = {entry.reason: entry.items for entry in read(text).entries}
    assert found == {
        "The library rejects these for an overflow: sum too large.": {a, b},
        "The library rejects these for an overflow: product too large.": {c},
        "These need a header that the library lacks.": {header("any")},
    }
    text = blessed(text, partial(refused(b, "product too large"), broken))
    assert [entry.items for entry in read(text).entries if "product" in entry.reason] == [{b, c}]
    assert "does not work" in text and "lacks" not in text
    edited = text.replace("These need another header", "Ours needs another header")
    assert blessed(edited, partial(lacks)) == edited


@pytest.mark.parametrize("only_fixes", [False, True])
def test_a_reason_of_its_own_is_rewritten_when_its_example_is_fixed(only_fixes):
    text = blessed(EMPTY, partial(missing("peta"), missing("exa")))
    assert "std::exa is not declared" in text
    fixed = partial(passing("exa"), missing("peta"))
    assert "exa" not in blessed(text, fixed, only_fixes=only_fixes)
    edited = text.replace("Names are missing", "Ticket 7")
    assert "Ticket 7: exa and peta" in blessed(edited, fixed, only_fixes=only_fixes)

    # A partial run may leave nothing to quote, until a fuller one does.
    rest = blessed(text, partial(passing("exa")), only_fixes=only_fixes)
    assert "exa" not in rest and "partly fixed" in rest
    assert blessed(rest, fixed) == blessed(text, fixed)


def test_a_partial_run_that_fixes_nothing_rewrites_nothing():
    text = blessed(EMPTY, partial(missing("peta"), missing("exa")))
    assert blessed(text, partial(missing("peta"))) == text


@pytest.mark.slow
def test_a_reason_in_an_old_list_is_adopted_only_if_bless_would_write_it():
    both = whole(missing("peta"), missing("exa"))
    reason = read(blessed(EMPTY, both)).entries[0].reason
    for written, stays in ((reason, False), (f"{reason} Ours.", True)):
        old = (
            f'format = 4\n[[failure]]\nreason = "{written}"\ncases = "ratio.syn/si/{{exa,peta}}"\n'
        )
        text = blessed(old, both)
        assert not gated(text, wrong("peta")).expected
        assert (written in blessed(text, partial(passing("exa"), missing("peta")))) == stays
