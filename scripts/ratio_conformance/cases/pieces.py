"""Cutting C++ into its top-level pieces: directives, statements and comments."""

from __future__ import annotations

import functools
import re
import textwrap
from collections.abc import Iterator
from enum import Enum, auto
from pathlib import Path
from typing import NamedTuple

from ..basics.errors import NoVerdict
from .spacing import respaced

_COMMENT = r"//.*|/\*[\s\S]*?\*/"
_LITERAL = r""""(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'"""
# Most cases need no respacing. For speed, a line that is plainly such a case is a single token.
_NAME = r"(?:const[ ]|volatile[ ])*[A-Za-z_]\w*(?:::\w+)*"
_ENDING = r"(?:>(?:[&*]&?(?=[,>])|::\w+)?|\(?\)|\(\{\}\))"
_OPERAND = rf"(?:[!&]?{_NAME}[<(])*(?:-|!|\*?&)?(?:\d+|{_NAME}){_ENDING}*"
_EXPRESSION = rf"{_OPERAND}(?:(?:,|[ ](?:[-+*/]|==|&&))[ ]{_OPERAND})*"
_PLAIN_CASE = (
    rf'static_assert\({_EXPRESSION},[ ]"\w+"\);'
    rf"|(?:using|const[ ]bool|constexpr[ ]auto)[ ]\w+[ ]=[ ]{_EXPRESSION};"
)
_TOKEN = re.compile(
    rf"""[ \t\f]*(?:
      (?P<case>^(?:{_PLAIN_CASE}))
    | (?P<code>
        EXPANSION\((?:[^()\n]|\([^()\n]*\))*\)  # Spacing matters to a macro that makes a string.
      | (?!\w*R")(?:u8|[uUL])?(?:{_LITERAL}) | (?!\w*R")[A-Za-z_]\w*(?:::\w+)*
      | :: | \.\.\. | && | \|\| | <<=? | >>=? | \+\+ | -- | ->\*? | <=> | [-+*/%^&|<>=!]=
      | [-+*%^&|<>=!~?:,.;(){{}}\[\]] | /(?![/*]))
    | (?P<number>\d(?:[eE][-+]|'?[\w.])*)
    | (?P<newline>\n)
    | (?P<comment>{_COMMENT})
    | (?P<directive>\#(?:\\\n|{_LITERAL}|(?!//|/\*).)*)
    | (?P<unknown>.))""",
    re.VERBOSE | re.MULTILINE,
)
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


class Place(NamedTuple):
    path: Path
    line: int

    def error(self, text: str) -> NoVerdict:
        return NoVerdict(f"{self.path}:{self.line}: {text}")


class Sort(Enum):
    DIRECTIVE = auto()
    STATEMENT = auto()
    COMMENT = auto()  # One that follows no code on its line.


class Piece(NamedTuple):
    sort: Sort
    place: Place
    last_line: int
    typed: str  # As in the file, with the comment that follows it.
    cpp: str = ""  # Respaced, on one line and without comments.
    remark: str = ""  # The words of its own comment, or of the one that follows it on its line.
    inner_remarks: tuple[str, ...] = ()  # Those of the comments within it.
    members: tuple[Piece, ...] = ()  # What a namespace holds.


class _Token(NamedTuple):
    kind: str  # The name of a group in _TOKEN.
    text: str
    line: int
    start: int
    end: int


def cut(path: Path, source: str) -> list[Piece]:
    """Returns the pieces of a file. Text that cannot be cut exactly is an error."""
    source = "".join(f"{line.rstrip()}\n" for line in source.split("\n"))
    return list(_Cutter(path, source).pieces(list(_tokens(path, source))))


@functools.cache
def words_of(comment: str) -> str:
    """Returns a comment's text, spaced as in `ill-formed; added: 1.2.0`."""
    text = comment.removesuffix("*/").strip("/* \t\n")
    return re.sub(r" ?([:;,]) ?", r"\1 ", " ".join(text.split())).strip()


def _tokens(path: Path, source: str) -> Iterator[_Token]:
    line = 1
    for found in _TOKEN.finditer(source):
        kind = found.lastgroup or ""
        text = found[kind]
        if kind == "number":  # C++11 has no digit separators.
            yield _Token("code", text.replace("'", ""), line, *found.span(kind))
        elif kind == "case":
            if text.count("(") != text.count(")"):
                raise Place(path, line).error("the parentheses of this statement do not match.")
            yield _Token("code", text, line, *found.span(kind))
        elif kind == "unknown" or (kind == "comment" and text.endswith("\\")):
            rest = source[found.start(kind) :].partition("\n")[0]
            raise Place(path, line).error(f"cannot read the C++ from here on: {rest[:60]}")
        elif kind != "newline":
            yield _Token(kind, text, line, *found.span(kind))
        line += text.count("\n")


class _Cutter:
    def __init__(self, path: Path, source: str) -> None:
        self.path = path
        self.source = source

    def pieces(self, tokens: list[_Token]) -> Iterator[Piece]:
        start = 0
        while start < len(tokens):
            first = tokens[start]
            end = self._end_of_statement(tokens, start) if first.kind == "code" else start + 1
            own = tokens[start:end]
            while end < len(tokens) and first.kind != "comment" and _trails(tokens[end], own[-1]):
                end += 1
            yield self._piece(own, tokens[start + len(own) : end])
            start = end

    def _piece(self, own: list[_Token], trailing: list[_Token]) -> Piece:
        first, last = own[0], (trailing or own)[-1]
        place, last_line = Place(self.path, first.line), last.line + last.text.count("\n")
        typed = self.source[first.start : last.end]
        if first.kind == "comment":
            return Piece(Sort.COMMENT, place, last_line, typed, remark=words_of(typed))
        *others, remark = [words_of(token.text) for token in trailing] or [""]
        if first.kind == "directive":
            cpp = _directive(first.text)
            return Piece(Sort.DIRECTIVE, place, last_line, typed, cpp, remark, tuple(others))
        if "\n" in typed:
            margin = self.source[self.source.rfind("\n", 0, first.start) + 1 : first.start]
            typed = textwrap.dedent(margin + typed).lstrip() if margin.isspace() else typed
        inner = (*(words_of(token.text) for token in own if token.kind == "comment"), *others)
        code = [token.text for token in own if token.kind != "comment"]
        members: tuple[Piece, ...] = ()
        if first.text == "namespace" and "{" in code:
            brace = [token.text for token in own].index("{")
            members = tuple(self.pieces(own[brace + 1 : -1]))
        elif any(token.kind == "directive" for token in own):
            raise place.error("a directive stands inside this statement. Is a ; missing?")
        return Piece(
            Sort.STATEMENT, place, last_line, typed, respaced(code), remark, inner, members
        )

    def _end_of_statement(self, tokens: list[_Token], start: int) -> int:
        """Returns the index after the ; or the } that ends a statement."""
        place = Place(self.path, tokens[start].line)
        expected: list[str] = []
        for at in range(start, len(tokens)):
            text = tokens[at].text
            if text in _CLOSERS:
                expected.append(_CLOSERS[text])
            elif text in (")", "]", "}"):
                if not expected or expected.pop() != text:
                    raise Place(self.path, tokens[at].line).error(f"this {text} closes nothing.")
                if text == "}" and not expected and not _goes_on(tokens, start, at):
                    return at + 1
            elif tokens[at].kind != "code" or "}" in expected:
                continue
            elif text.startswith("static_assert") and at > start:
                break
            elif text.endswith(";"):
                if expected:
                    break
                return at + 1
        raise place.error(f"this statement lacks a {expected[-1] if expected else ';'}.")


def _trails(token: _Token, last: _Token) -> bool:
    return token.kind == "comment" and token.line == last.line + last.text.count("\n")


def _goes_on(tokens: list[_Token], start: int, brace: int) -> bool:
    """Whether a statement goes on after a }, as a class does and a function does not."""
    following = tokens[brace + 1 : brace + 2]
    if tokens[start].text == "namespace" or not following or following[0].kind != "code":
        return False
    return not re.match(r"[\w\[]", following[0].text)


def _directive(text: str) -> str:
    one_line = re.sub(r"\s+\\\n\s*", " ", text).replace("\\\n", "")
    name, rest = re.split(r"(?<=\w)\b|$", one_line[1:].strip(), maxsplit=1)
    return f"#{name} {rest.strip()}".strip()
