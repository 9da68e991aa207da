"""What the manual quotes from the project is what the project has."""

import re
from pathlib import Path

import pytest
from helpers import ROOT, need, sh, tool, write
from ratio_conformance.cases.library import Library
from ratio_conformance.cases.suite import load_suite
from ratio_conformance.expectations import lists
from ratio_conformance.toolchain import diagnostics

PAGES = [ROOT / "README.md", ROOT / "suite/README.md", *sorted(ROOT.glob("docs/*.md"))]


def text_of(page):
    return (ROOT / page).read_text(encoding="utf-8")


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", text_of(page), re.S)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", text_of(page)):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", text_of(path))
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_the_page_that_goes_with_an_export_links_to_nothing_that_stays_behind():
    tool("export", "tests", "--filter=ratio.syn/si/")
    guide = Path("tests/README.md").read_text(encoding="utf-8")
    assert "has a known defect." in guide and not re.search(r"\]\((?!https:)", guide)


def test_the_fenced_program_is_the_one_that_is_compiled():
    file = load_suite().file_of("ratio.arithmetic/p1/divide_by_zero/negative")
    shown = text_of("docs/architecture.md")  # The file may gain cases that the page need not show.
    cases = [case.statement.cpp for case in file.cases if case.statement.cpp in shown]
    program = diagnostics.fenced_program(Library().spell(file.preamble), cases)
    assert program in blocks("docs/architecture.md", "cpp")


def test_the_files_to_read_exist():
    names = re.findall(r"(?m)^\| `(\S+\.py)` \|", text_of("docs/architecture.md"))
    assert len(names) > 10
    assert [
        name for name in names if not (ROOT / "scripts/ratio_conformance" / name).exists()
    ] == []


def test_the_map_has_every_folder_of_the_suite():
    for folder in filter(lambda path: path.is_dir(), (ROOT / "suite").iterdir()):
        assert f"`{folder.name}/`" in text_of("suite/README.md")


def test_the_example_list_can_be_read():
    path = write("list.toml", blocks("docs/expected-failures.md", "toml")[0])
    [found] = lists.load([path], load_suite())
    assert found.is_complete and len(found.entries) == 3


def test_gcc_accepts_the_overflow_that_the_findings_report():
    source = write("overflow.cpp", blocks("docs/findings.md", "cpp")[1])
    sh(need("g++-12"), "-pedantic-errors", "-fsyntax-only", source)
    said = sh(need("clang++-22"), "-fsyntax-only", source, status=1).output
    assert re.findall(r"overflow.cpp:(\d+):\d+: error", said) == ["3", "7"]
    source.write_text(source.read_text().replace("1 < ", "").replace("bool", "long long"))
    said = sh("g++-12", "-fsyntax-only", source, status=1).output
    assert set(re.findall(r"overflow.cpp:(\d+):\d+: error", said)) == {"3", "7"}
