"""One-token mutants of a header, and the names that each can reach."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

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
