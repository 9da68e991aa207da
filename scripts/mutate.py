#!/usr/bin/env python3
"""Mutates an installed library's <ratio> one token at a time, and runs the suite on each mutant.

Options other than those below go to the suite: --cxx, --cxxflags, --std and so on. The mutants and
the log hold the vendor's code, so they stay under --scratch. docs/architecture.md has the method.
"""

import argparse
import json
import random
import re
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

sys.dont_write_bytecode = True
import environment

if __name__ == "__main__":
    environment.ensure()

from ratio_conformance import arguments, runner
from ratio_conformance.cases.model import Batch
from ratio_conformance.errors import NoVerdict
from ratio_conformance.plan import Options, Plan, make_plan
from ratio_conformance.results import CaseResult
from ratio_conformance.toolchain import process
from ratio_conformance.verdict import Outcome

TOKEN = re.compile(
    r"""//[^\n]*|/\*.*?\*/|"(?:\\.|[^"\\])*"|^[ \t]*\#[^\n]*|\w+|&&|\|\||[<>=!]=|<<|::|\S""",
    re.DOTALL | re.MULTILINE,
)
BINARY = {
    "+": "-", "-": "+", "*": "+", "/": "*", "%": "/", "<<": ">>", "&&": "||", "||": "&&",
    "<": "<=", "<=": "<", ">": ">=", ">=": ">", "==": "!=", "!=": "==",
}  # fmt: skip
WORDS = {"true": "false", "false": "true", "num": "den", "den": "num", "min": "max", "max": "min"}
# A name that differs from another of the header's in one of these ways is mistaken for it.
TWINS = ("1 2", "0 1", "hi lo", "X Y", "x y", "P Q", "a b", "Num Den", "na da")


@dataclass(frozen=True)
class Mutant:
    start: int
    old: str
    new: str

    def apply(self, source: str) -> str:
        return source[: self.start] + self.new + source[self.start + len(self.old) :]

    def name(self, source: str) -> str:
        line = source.count("\n", 0, self.start) + 1
        column = self.start - source.rfind("\n", 0, self.start)
        return f"{line}:{column} {self.old} -> {self.new}"


def code_tokens(source: str) -> list[re.Match[str]]:
    return [token for token in TOKEN.finditer(source) if not re.match(r'//|/\*|"|\s*#', token[0])]


def mutants(source: str) -> Iterator[Mutant]:
    tokens = code_tokens(source)
    names = {token[0] for token in tokens}
    for token in tokens:
        spaced = source[token.start() - 1].isspace() and source[token.end()].isspace()
        if (new := _replacement(token[0], spaced, names)) is not None:
            yield Mutant(token.start(), token[0], new)
        if token[0] == "static_assert":
            yield Mutant(token.end(), "(", "(true || ")


def _replacement(token: str, spaced: bool, names: set[str]) -> str | None:
    if spaced and token in BINARY:  # Angle brackets and unary operators stand without spaces.
        return BINARY[token]
    if token in ("-", "!"):
        return ""
    if number := re.fullmatch(r"(\d+)(LL)?", token):
        return f"{int(number[1]) + 1}{number[2] or ''}"
    for twins in TWINS if token.startswith("_") else ():
        for old, new in (twins.split(), twins.split()[::-1]):
            if old in token and token.replace(old, new) in names:
                return token.replace(old, new)
    return WORDS.get(token)


def declarations(source: str) -> set[tuple[str, str]]:
    """Each declaration at namespace scope, after its name; "ratio" if that is unclear."""
    found, words, depth = set(), [], 0
    for token in code_tokens(source):
        words.append(token[0])
        if token[0] == "{" and "namespace" in words:
            words = []
        else:
            depth = max(0, depth + (token[0] == "{") - (token[0] == "}"))
        if depth == 0 and token[0] == ";":
            text, words = " ".join(words), []
            name = re.search(r"\b(?:struct|class|using) ([a-z_]{2}\w*)", text)
            name = name or re.search(r"\bconst(?:expr)? \w+ (\w+) [=<]", text)
            found.add((name[1] if name else "ratio", text))
    return found


def reach(source: str, mutated: str) -> set[str]:
    """The names whose meaning a mutant can have changed. A miss only lets a mutant survive."""
    before, after = declarations(source), declarations(mutated)
    names = {name for name, _ in before ^ after} or {"ratio"}
    while users := {name for name, text in after if names.intersection(text.split())} - names:
        names |= users
    return names


class Trial:
    """Runs the suite on whatever text is put in place of the header."""

    def __init__(self, plan: Plan, header: Path) -> None:
        self.header = header
        self.source = header.read_text(encoding="utf-8")
        self.plan = replace(plan, entries=[])
        self.baseline = {case.id: case.outcome for case in self._run(plan.batches, False)}
        if Outcome.ERROR in self.baseline.values():
            raise NoVerdict("the unchanged library ends in an error. Run the suite on it to see.")
        self.recent_killers: list[str] = []

    def judge(self, text: str) -> tuple[str, str]:
        """The mutant's fate, and the case that shows it."""
        self.header.write_text(text, encoding="utf-8")
        if not self._compiles():
            return "stillborn", ""
        reached = re.compile(rf"\b({'|'.join(reach(self.source, text))})\b")
        # What fails already, or names nothing that the mutant touches, cannot catch it.
        telling = {
            case.id
            for batch in self.plan.batches
            for case in batch.cases
            if self.baseline[case.id] in (Outcome.PASS, Outcome.REFUSED)
            and reached.search(case.statement)
        }
        # Neighbouring mutants tend to die of the same case.
        first = [b for name in self.recent_killers if name in telling for b in self._only({name})]
        cases = self._run(first, True)
        if all(case.expected for case in cases):
            cases = self._run(self._only(telling), True)
        for outcome, fate in ((Outcome.FAIL, "killed"), (Outcome.ERROR, "error")):
            if killer := next((case.id for case in cases if case.outcome is outcome), None):
                self.recent_killers = list(dict.fromkeys([killer, *self.recent_killers]))[:16]
                return fate, killer
        changed = next((case.id for case in cases if case.outcome != self.baseline[case.id]), "")
        return "refuses differently" if changed else "survived", changed

    def _only(self, ids: set[str]) -> list[Batch]:
        batches = (
            replace(batch, cases=tuple(case for case in batch.cases if case.id in ids))
            for batch in self.plan.batches
        )
        return [batch for batch in batches if batch.cases]

    def _run(self, batches: list[Batch], fail_fast: bool) -> list[CaseResult]:
        plan = replace(self.plan, batches=batches)
        results = runner.execute(plan, runner.Schedule(fail_fast=fail_fast))
        if process.interrupted():
            raise KeyboardInterrupt
        return results.runs[0].cases

    def _compiles(self) -> bool:
        driver = self.plan.configurations[0].driver
        source = self.header.parent.parent / "include.cpp"
        source.write_text("#include <ratio>\n", encoding="utf-8")
        return process.run(driver.check(source), driver.timeout).accepted


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scratch", type=Path, required=True, help="a second run resumes from it")
    parser.add_argument("--sample", type=int, help="try only this many mutants")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--retry", metavar="REGEX", help="try these survivors again, by name")
    given, rest = parser.parse_known_args()
    suite, complaint = arguments.parse(["run", *rest])
    if complaint:
        raise NoVerdict(complaint)
    options = Options.from_arguments(vars(suite) | {"out": str(given.scratch)})

    source = Path(make_plan(options).configurations[0].description.header).read_text("utf-8")
    header = given.scratch.absolute() / "include" / "ratio"
    header.parent.mkdir(parents=True, exist_ok=True)
    header.write_text(source, encoding="utf-8")
    trial = Trial(
        make_plan(replace(options, include=[str(header.parent), *options.include])), header
    )

    chosen = list(mutants(source))
    if given.sample:
        chosen = random.Random(given.seed).sample(chosen, min(given.sample, len(chosen)))
    log = given.scratch / "fates.json"
    fates = json.loads(log.read_text()) if log.exists() else {}
    for mutant in chosen:
        name = mutant.name(source)
        alive = name in fates and fates[name][0] not in ("killed", "stillborn")
        if name not in fates or (alive and given.retry and re.match(given.retry, name)):
            fates[name] = trial.judge(mutant.apply(source))
            log.write_text(json.dumps(fates, indent=0))
            print(name, *fates[name], sep="\t", flush=True)
    totals = Counter(fates[mutant.name(source)][0] for mutant in chosen)
    print(f"{len(chosen)} mutants:", ", ".join(f"{n} {fate}" for fate, n in sorted(totals.items())))


if __name__ == "__main__":
    process.stop_compilers_on_signals()
    try:
        main()
    except (NoVerdict, KeyboardInterrupt) as error:
        environment.fail(str(error) or "interrupted.")
