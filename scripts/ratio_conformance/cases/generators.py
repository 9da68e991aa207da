"""What `sweep: NAME` in a file's heading stands for."""

import functools
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace

from . import shortcut_operands, spelling, sweep
from .model import Batch, Kind
from .oracle import Expression, Ruling
from .spelling import Generated

# Large enough that starting the compiler costs little, small enough that no core waits long.
# What may be refused stays whole, as a list has one ceiling for a file.
_CASES_PER_PART = {Kind.MUST_COMPILE: 1200, Kind.REFUSABLE: 10**9, Kind.ILL_FORMED: 650}

# Generated names hold no other words, so most filters can be answered without generating them.
WORDS = """add subtract multiply divide reduce not equal less greater v neg over overneg by first second
    with twice both zero one minus min integer fraction same n d numerator denominator lookalike
    derived pointer const volatile rvalue reference"""


def about(requirement: str, rulings: Mapping[Expression, Ruling]) -> list[Generated]:
    return [
        Generated(spelling.name_of(expression), expression, ruling)
        for expression, ruling in rulings.items()
        if ruling.requirement == requirement
    ]


def _wrong_operands(not_ratios: bool) -> list[Generated]:
    return [c for c in shortcut_operands.wrong_operands() if any(c.expression.forms) == not_ratios]


GENERATORS: dict[str, Callable[[str], list[Generated]]] = {
    "values": lambda key: about(key, sweep.values(key)),
    "overflows": lambda key: about(key, sweep.overflows() | shortcut_operands.overflows()),
    "partners": lambda key: about(key, shortcut_operands.values()),
    "not-ratios": lambda _: _wrong_operands(not_ratios=True),
    "invalid-ratios": lambda _: _wrong_operands(not_ratios=False),
    "rejections": lambda _: shortcut_operands.one_of_each_rejection(),
}


@functools.cache
def generate(generator: str, requirement: str) -> list[Generated]:
    return GENERATORS[generator](requirement)


def parts(file: Batch, generated: Sequence[Generated]) -> Iterator[Batch]:
    cases = tuple(spelling.as_case(each, file) for each in generated)
    count = -(-len(cases) // _CASES_PER_PART[file.kind])
    for part in range(count):
        start, end = (len(cases) * n // count for n in (part, part + 1))
        yield replace(file, cases=cases[start:end], part=part + 1)
