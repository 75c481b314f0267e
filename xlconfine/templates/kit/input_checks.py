"""What is wrong with a typed value, in ordinary formulas so that they work without the add-in."""

from collections.abc import Sequence
from math import inf
from typing import Any

from xlconfine.inputs.units import SYSTEMS
from xlconfine.member.field import ABOVE_ZERO, Field
from xlconfine.quantity import STRAIN
from xlconfine.render.cells.text import sentence
from xlconfine.templates.kit.syntax import Area, first_of, literal
from xlconfine.templates.kit.units import is_bar_size, offered, usual
from xlconfine.views.formats import number_text

_LEAST_STRAIN = 1e-4


def _in_both_systems(spec: Field, limit: float) -> str:
    assert spec.quantity is not None
    si, us = (f"{number_text(limit / SYSTEMS[one][spec.quantity].size)} {usual(spec.quantity, one)}" for one in SYSTEMS)
    return si.removesuffix(" -") if si == us else f"{si} ({us})"


def _bounds(spec: Field, value: str) -> list[tuple[str, str]]:
    low = max(spec.bounds.low, _LEAST_STRAIN) if spec.quantity is STRAIN else spec.bounds.low
    fix = "check it, and the unit beside it" if offered(spec) else "correct it"
    rules = []
    if low == ABOVE_ZERO:
        rules.append((f"{value}<=0", "must be above zero"))
    elif low > -inf:
        rules.append((f"{value}<{literal(low)}", f"is under {_in_both_systems(spec, low)}: {fix}"))
    if spec.bounds.high < inf:
        rules.append(
            (f"{value}>{literal(spec.bounds.high)}", f"is over {_in_both_systems(spec, spec.bounds.high)}: {fix}")
        )
    return rules


def problem(spec: Field, meaning: str, typed: str, value: str, required: bool | str, choices: Sequence[str]) -> str:
    """A formula for what is wrong with the cell `typed`, or for no text. `value` has it in N and mm."""

    def said(words: str) -> str:
        return literal(f"{spec.name} ({meaning[0].lower()}{meaning[1:]}) {words}")

    empty = said("is empty: give it a value")
    if required is not True:
        empty = f'IF(IFERROR({required},FALSE),{empty},"")' if required else '""'
    cases = [(f"ISERROR({typed})", said("holds an error: correct it")), (f"ISBLANK({typed})", empty)]
    if choices:
        cases.append((f"OR({','.join(f'{typed}={literal(choice)}' for choice in choices)})", '""'))
    if spec.quantity is None:
        return first_of(cases, said("must be one of those in its list") if choices else '""')
    if is_bar_size(spec):
        cases.append((f"NOT(ISNUMBER({value}))", said("is no bar size: give a diameter with its unit, or one like #8")))
    else:
        cases.append((f"NOT(ISNUMBER({typed}))", said("is not a number: type the number alone")))
    if offered(spec):
        cases.append((f"NOT(ISNUMBER({value}))", said("has no unit: choose one from the list beside it")))
    if spec.whole:
        cases.append((f"{typed}<>INT({typed})", said("is not a whole number")))
    return first_of([*cases, *((condition, said(words)) for condition, words in _bounds(spec, value))])


def unless_moved(name: str, cells: Sequence[Area], anchor: Area, otherwise: str = '""') -> str:
    """A formula that notices a cut and paste. Formulas follow the cells, and miss what is typed in their place."""
    offsets = (
        f"{axis}({cell})-{axis}({anchor})<>{offset}"
        for cell in dict.fromkeys(cells)
        for axis, offset in (("ROW", cell.top - anchor.top), ("COLUMN", cell.left - anchor.left))
    )
    said = literal(f"the cell of {name} was moved by cut and paste: undo that, and copy the value instead")
    return f"IF(IFERROR(OR({','.join(offsets)}),TRUE),{said},{otherwise})"


def validation(spec: Field, choices: Sequence[str] = (), hint: str = "") -> dict[str, Any]:
    """What the cell says when it is selected, and its list. The checks do not rely on it: pasting gets round it."""
    words = [sentence(spec.help), hint or (spec.default and f"If empty: {spec.default}")]
    prompt = {"input_title": spec.name, "input_message": ". ".join(filter(None, words))[:255]}
    if choices := list(choices or spec.options):
        return prompt | {"validate": "list", "source": choices, "show_error": spec.quantity is None}
    return prompt | {"validate": "any"}


def drop_down(choices: Sequence[str] | str) -> dict[str, Any]:
    return {"validate": "list", "source": choices if isinstance(choices, str) else list(choices)}
