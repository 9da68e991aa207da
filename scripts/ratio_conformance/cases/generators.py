"""What `sweep: NAME` in a file's heading stands for."""

from collections.abc import Callable, Mapping

from . import shortcut_operands, spelling, sweep
from .oracle import Expression, Ruling
from .spelling import Generated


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
