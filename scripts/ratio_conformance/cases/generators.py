"""What `sweep: NAME` in a file's heading stands for."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace

from . import shortcut_operands, spelling, sweep
from .model import Batch, Kind
from .oracle import Expression, Ruling
from .spelling import Generated

# Large enough that starting the compiler costs little, small enough that no core waits long.
_CASES_PER_PART = {Kind.MUST_COMPILE: 1200, Kind.REFUSABLE: 300, Kind.ILL_FORMED: 650}

_RULINGS: dict[str, Callable[[], Mapping[Expression, Ruling]]] = {
    "values": sweep.values,
    "overflows": lambda: sweep.overflows() | shortcut_operands.overflows(),
    "partners": shortcut_operands.values,
}
NAMES = (*_RULINGS, "wrong-operands", "rejections")


def parts(batch: Batch) -> Iterator[Batch]:
    """`batch`, filled with its generator's cases for its requirement."""
    if batch.sweep == "rejections":
        return _split(batch, shortcut_operands.one_of_each_rejection())
    if batch.sweep == "wrong-operands":
        ratios = batch.requirement.key == "invalid-operands"
        return _split(
            batch,
            (c for c in shortcut_operands.wrong_operands() if any(c.expression.forms) != ratios),
        )
    return parts_from(batch, _RULINGS[batch.sweep]())


def parts_from(batch: Batch, rulings: Mapping[Expression, Ruling]) -> Iterator[Batch]:
    key = batch.requirement.key
    return _split(
        batch,
        (spelling.drawn(e, ruling) for e, ruling in rulings.items() if ruling.requirement == key),
    )


def _split(batch: Batch, generated: Iterable[Generated]) -> Iterator[Batch]:
    prefix = batch.stem
    cases = tuple(spelling.as_case(each, prefix) for each in generated)
    count = -(-len(cases) // _CASES_PER_PART[batch.kind])
    for part in range(count):
        start, end = (len(cases) * n // count for n in (part, part + 1))
        yield replace(batch, cases=cases[start:end], part=part + 1)
