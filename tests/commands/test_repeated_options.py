"""An option that takes one value, and is given twice."""

import pytest
from helpers import tool
from ratio_conformance.commands.main import parse


@pytest.mark.parametrize("command", ["run", "fuzz"])
def test_the_last_value_is_used_and_a_note_is_left_for_the_report(command, capsys):
    given = parse([command, "--cxx", "g++-12", "--cxx=clang++-19", "-j1", "--jobs=2"])
    assert (given.cxx, given.jobs) == ("clang++-19", 2)
    assert given.notes == [
        "--cxx was given more than once. Only the last, 'clang++-19', is used.",
        "--jobs was given more than once. Only the last, '2', is used.",
    ]
    assert capsys.readouterr().err == ""


def test_nothing_is_said_if_nothing_is_dropped():
    given = parse(
        ["--cxx=c++", "--cxx=c++", "--std=11", "--std=14", "--quick", "--quick", "--out=o"]
    )
    assert given.notes == [] and given.std == ["11", "14"]


def test_a_subcommand_with_no_report_prints_the_note():
    done = tool("list", "--filter=example", "--filter=divide_by_zero/zero$")
    assert "--filter was given more than once" in done.stderr
    assert "divide_by_zero/zero" in done.stdout and "example" not in done.stdout
