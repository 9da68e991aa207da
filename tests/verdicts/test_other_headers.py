"""<ratio> beside the other standard headers."""

from pathlib import Path

import pytest
from helpers import DEFECTS, VARIANTS, alone, need, plant, planted, run, sh, wrapper, write


def test_a_library_answers_for_its_own_chrono_but_a_stranger_does_not():
    options = ["--cxx", need("g++-12"), "--std=17", "--filter=before_others/(chrono|numeric)"]
    header = Path(run(*options).results["runs"][0]["toolchain"]["header"])
    Path("fork").mkdir()
    Path("fork/ratio").write_text(header.read_text().replace("__static_gcd", "__renamed_gcd"))
    assert list(run(*options, "--include=fork", status=1).outcomes.values()) == ["fail", "pass"]
    stranger = run(*options, "--include", plant({}))
    assert list(stranger.outcomes.values()) == ["unsupported", "pass"]
    clash = run(*options, "--include", plant("a-class-gcd-breaks-numeric"), status=1)
    assert "<ratio> and <numeric> both declare gcd" in clash.stdout


def test_a_borrowed_guard_is_noticed_in_both_orders_with_or_without_isolation():
    options = [*planted(DEFECTS["the-guard-of-numeric"]), "--filter=_others/(cmath|numeric|array)$"]
    shared, isolated = (run(*options, *how, status=1) for how in ([], ["--isolate"]))
    assert shared.outcomes == isolated.outcomes
    failures = [case for case in shared.cases if case["outcome"] != "pass"]
    assert [case["id"].split("/", 1)[1] for case in failures] == [
        "after_others/numeric",
        "before_others/numeric",
    ]
    for case in failures:
        sh("sh", "-c", case["command"], status=1)


def test_a_strangers_private_names_may_clash():
    options = planted(VARIANTS["a-stranger-whose-private-names-clash"])
    done = run(*options, "--filter=_others/(numeric|algorithm)$")
    assert "foreign-header" in {case.get("reason_kind") for case in done.cases}


def test_a_name_that_is_another_headers_macro_is_named():
    options = planted({"over": "system", "change": [["_Value", "EDOM"]]})
    done = run(*options, "--filter=after_others/cerrno", status=1)
    assert "<ratio> and <cerrno> both declare EDOM" in done.stdout


@pytest.mark.parametrize("order", ["before", "after"])
def test_all_headers_take_a_few_compilations(order):
    need("g++")
    write("starts", "")
    cxx = wrapper('grep -q "include <deque>" "$source" && echo >> starts; real "$@"')
    done = run("--cxx", cxx, "--std=11", f"--filter={order}_others")
    assert sum(outcome == "pass" for outcome in done.outcomes.values()) > 90
    assert len(Path("starts").read_text()) == 1


def test_headers_that_lack_their_runtime_are_not_compiled_one_by_one():
    names = ("array", "deque", "list", "map", "queue", "set", "stack", "vector")
    library = plant({})
    for name in names:
        write(library / name, "#include <no_such_runtime.h>\n")
    write("starts", "")
    cxx = wrapper(
        """
        case " $* " in *" -E "*) ;; *) grep -q "include <set>" "$source" && echo >> starts;; esac
        real "$@"
        """
    )
    options = [*alone(library, cxx=cxx), f"--filter=before_others/({'|'.join(names)}|climits)$"]
    shared = run(*options)
    assert len(Path("starts").read_text()) == 2
    assert shared.cases == run(*options, "--isolate").cases
    assert sorted(shared.outcomes.values()) == ["pass", *["unsupported"] * len(names)]
