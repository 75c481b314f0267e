"""The inputs of a template, in groups on the two halves of the page, and the block that the add-in reads of them."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from xlsxwriter.utility import xl_range_abs

from xlconfine.inputs.fields import FIELDS
from xlconfine.quantity import ANGLE, AREA, FORCE, LENGTH, MOMENT, STRAIN, STRESS
from xlconfine.render.cells.text import width_of
from xlconfine.render.xlsx import style
from xlconfine.templates.kit import units
from xlconfine.templates.kit.input_checks import drop_down, problem, unless_moved, validation
from xlconfine.templates.kit.page import GRID, HALF, Page
from xlconfine.templates.kit.printing import ROW
from xlconfine.templates.kit.syntax import Area, first_of, literal

BLOCK = "column_inputs"
MEANING_ROOM = sum(GRID[:3]) - 5  # pixels
_BASE_UNITS = {STRESS: "MPa", LENGTH: "mm", AREA: "mm2", FORCE: "N", MOMENT: "Nmm", STRAIN: "ratio"}


class Input(NamedTuple):
    field: str
    meaning: str
    value: Any = None
    unit: str = ""  # without one, the value is in SI's usual unit, and is converted for the example's system
    required: bool | str = False  # or the condition under which it is
    hint: str = ""
    choices: Sequence[str] = ()  # where the sheet takes fewer than the field does
    symbol: str = ""  # text or a formula
    idle: str = ""  # the condition under which it plays no part, and is greyed


class Group(NamedTuple):
    title: str
    inputs: Sequence[Input]
    spare: int = 0  # rows that take any further field

    @property
    def rows(self) -> int:
        return 1 + len(self.inputs) + self.spare


class InputPanel:
    """`problems` are the cells that say what is wrong with each input."""

    def __init__(self, page: Page, groups: Sequence[Group], further: Sequence[str], system: str) -> None:
        """`further` are the fields that a spare row may name."""
        self.page, self.book, self.sheet = page, page.book, page.sheet
        self.system = system
        rows = sum(group.rows - 1 for group in groups)
        self.block, self.problems = page.backstage("the list of inputs", rows, 3), page.backstage("what is wrong", rows)
        self._filled, self._further = 0, page.backstage("further fields", max(len(further), 1))
        for row, name in enumerate(further):
            self.sheet.put(self._further.top + row, self._further.left, name)
        self._heading = page.heading("Inputs")
        top, split = page.row, self._split(groups)
        for left, span, half in ((0, 3, groups[:split]), (HALF, 4, groups[split:])):
            row = top
            for group in half:
                self._group(group, row, left, span)
                row += group.rows
            page.gap(ROW + 1, max(row - page.row, 0))
        self.area = Area(self.sheet.name, top - 1, 0, page.row, page.across - 1)
        self.book.define(BLOCK, self.block)

    @staticmethod
    def _split(groups: Sequence[Group]) -> int:
        def longer_half(at: int) -> int:
            return max(sum(group.rows for group in half) for half in (groups[:at], groups[at:]))

        return min(range(len(groups), 0, -1), key=longer_half)

    def _group(self, group: Group, top: int, left: int, span: int) -> None:
        self.page.put(top, left, (group.title, span + 3, style.HEADER | {"text_wrap": False, "indent": int(left > 0)}))
        for row, entry in enumerate(group.inputs, top + 1):
            self._input(entry, row, left, span)
        for row in range(top + group.rows - group.spare, top + group.rows):
            self._spare(row, left, span)

    def _send(self, label: str, value: Area, sent: str, unit: str, wrong: str) -> Area:
        """Adds a row to the block. That of an empty input is empty throughout."""
        at, self._filled = self._filled, self._filled + 1
        for column, formula in enumerate((label, sent, unit)):
            self.sheet.put(self.block.top + at, self.block.left + column, f'=IF(ISBLANK({value}),"",{formula})')
        check = self.sheet.put(self.problems.top + at, self.problems.left, f"={wrong}")
        self.sheet.highlights.append((value, f'={check}<>""', style.BAD))
        return check

    def _input(self, entry: Input, row: int, left: int, span: int) -> None:
        spec, indent = FIELDS[entry.field], int(left > 0)
        if not entry.unit and spec.quantity and units.offered(spec):
            number, label = units.example(spec, entry.value, self.system)
            entry = entry._replace(value=number, unit=label)
        meaning = f"{entry.meaning} (empty: {spec.default})"
        if (
            entry.required
            or len(spec.default) > 7
            or "_" in spec.default
            or not spec.default
            or width_of(meaning) > MEANING_ROOM - 9 * indent
        ):
            meaning = entry.meaning
        offered = units.offered(spec)
        self.page.put(row, left, (meaning, span, style.LABEL | {"indent": indent}))
        if spec.quantity is None:  # with no symbol or unit, so that a long name fits
            look = (style.INPUT if spec.options or entry.choices else style.INPUT_TEXT) | {"align": "center"}
            (value,) = self.page.put(row, left + span, (entry.value, 3, look))
            unit = value
        else:
            _, value, unit = self.page.put(
                row,
                left + span,
                (entry.symbol or None, 1, style.SYMBOL),
                (entry.value, 1, style.INPUT),
                (entry.unit, 1, style.UNIT) if offered else ("deg" if spec.quantity is ANGLE else None, 1, style.LABEL),
            )
        self.book.define(entry.field, value)
        self.sheet.validations.append((value, validation(spec, entry.choices, entry.hint)))
        converted, sent, sent_unit = str(value), str(value), '""'
        if offered:
            converted, sent_unit = self._convert(entry, value, unit), f'{unit}&""'
        if units.is_bar_size(spec):
            by_number = units.is_bar_number(str(value), str(unit))
            sent, sent_unit = (
                f'IF({by_number},"#"&SUBSTITUTE({value},"#",""),{value})',
                f'IF({by_number},"",{sent_unit})',
            )
        wrong = problem(spec, entry.meaning, str(value), converted, entry.required, entry.choices or spec.options)
        self._send(
            literal(entry.field), value, sent, sent_unit, unless_moved(entry.field, (value, unit), self._heading, wrong)
        )
        if entry.idle:
            line = Area(self.sheet.name, row, left, row, left + span + 2)
            self.sheet.highlights.append((line, f"={entry.idle}", style.GREYED))

    def _convert(self, entry: Input, value: Area, unit: Area) -> str:
        spec = FIELDS[entry.field]
        assert spec.quantity is not None
        name = f"{entry.field}_{_BASE_UNITS[spec.quantity]}"
        formula = f'=IF(ISBLANK({value}),0,IFERROR({units.in_base_units(spec, str(value), str(unit))},""))'
        cell = self.page.backstage(name)
        self.sheet.put(cell.top, cell.left, formula)
        self.book.define(name, cell)
        self.book.define(f"{entry.field}_unit", unit)
        self.book.converted[entry.field] = name
        self.sheet.validations.append((unit, drop_down(units.offered(spec))))
        return str(cell)

    def _spare(self, row: int, left: int, span: int) -> None:
        name, value, unit = self.page.put(
            row, left, (None, span + 1, style.INPUT | {"align": "left"}), (None, 1, style.INPUT), (None, 1, style.UNIT)
        )
        self.book.define(f"further_{sum(name.startswith('further_') for name in self.book.names) + 1}", name)
        prompt = {"input_title": "Further input", "input_message": 'Choose a field: XC_HELP("fields") explains them'}
        self.sheet.validations.append((name, drop_down(f"={xl_range_abs(*self._further[1:])}") | prompt))
        wrong = [
            (f"COUNTA({name},{value})=0", '""'),
            (f"ISERROR({name}&{value}&{unit})", '"a further input holds an error: correct it"'),
            (f"ISBLANK({value})", f'{name}&" is empty: give it a value"'),
            (
                f"SUMPRODUCT(1*EXACT({self._further},{name}))=0",
                '"a further input has no field: choose one from its list"',
            ),
            (f"AND(ISNUMBER({value}),ISBLANK({unit}))", f'{name}&" has no unit: type one beside it, or - for none"'),
        ]
        checked = unless_moved("a further input", (name, value, unit), self._heading, first_of(wrong))
        self._send(f'{name}&""', value, str(value), f'{unit}&""', checked)
