"""fuzz, and the mutation script."""

import json
import re
import shutil
import sys
from pathlib import Path

import pytest
from helpers import ROOT, gcc, model, plant, sh, tool
from ratio_conformance.cases import sweep
from ratio_conformance.cases.suite import Suite


def test_a_seed_gives_the_same_new_expressions():
    assert list(sweep.explore(1, 200)) == list(sweep.explore(1, 200)) != list(sweep.explore(2, 200))
    assert (
        not sweep.explore(1, 200).keys()
        & (sweep.values("ordering") | sweep.values("arithmetic-result")).keys()
    )


def test_fuzzing_a_right_library_finds_nothing():
    tool("fuzz", *model("exact"), "--seed=1", "--count=200", "--out=out")
    assert len(json.loads(Path("out/results.json").read_text())["runs"][0]["cases"]) == 200
    assert not Path("out/suite").exists()


@pytest.mark.slow
def test_a_violation_is_shrunk_into_a_file_that_the_suite_takes(tmp_path):
    wrong = "(ratio_less<_R2, _R1>::value != (_R1::den > 1000))"
    library = plant({"change": [["__answer<ratio_less<_R2, _R1>::value>", f"__answer<{wrong}>"]]})
    done = tool("fuzz", *model(library), "--seed=1", "--count=150", "--out=out", status=1)
    file = Path(re.search("Test file (.*)", done.stdout)[1])
    assert max(map(int, re.findall(r"\d+", file.name))) < 2048
    shutil.copytree(ROOT / "suite", "suite")
    shutil.copytree("out/suite", "suite", dirs_exist_ok=True)
    assert any(batch.file.endswith(file.name) for batch in Suite(tmp_path / "suite").select())
    compile_it = [gcc(), "-std=c++17", "-fsyntax-only", "-Isuite", file]
    sh(*compile_it)
    sh(*compile_it, "-I", library, status=1)


@pytest.mark.slow
def test_a_seeded_sample_of_mutants():
    script = [sys.executable, ROOT / "scripts/mutate.py", "--scratch=m", "--sample=8", "--seed=1"]
    done = sh(*script, *model("exact"), "--filter=syn/si|p1/(add|multiply|less)\\b")
    fates = json.loads(Path("m/fates.json").read_text())
    assert len(fates) == 8 and "8 mutants" in done.stdout
    assert "killed" in {fate for fate, _ in fates.values()}
