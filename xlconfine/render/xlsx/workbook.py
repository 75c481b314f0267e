"""The results workbook: a building's summary; and a schedule's inputs, live formulas and plain record."""

import datetime
from collections.abc import Callable
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.utility import xl_range_abs

from xlconfine import __version__
from xlconfine.errors import XCError
from xlconfine.inputs.diagnostics import Effect, Topic
from xlconfine.inputs.headings import Heading
from xlconfine.inputs.labels import read_label
from xlconfine.inputs.notation import is_notation
from xlconfine.inputs.numbers.drawing import IN_NOTATION
from xlconfine.inputs.reading import Reading
from xlconfine.inputs.units import PLAIN, SYSTEMS
from xlconfine.inputs.values import as_text, as_typed, is_blank, is_dash, is_error_cell, is_usual, split_list, unit_of
from xlconfine.quantity import FORCE, MOMENT, STRAIN, STRESS
from xlconfine.render.xlsx import style
from xlconfine.render.xlsx.building import write_building
from xlconfine.render.xlsx.writer import TOP, Layout, Writer, numbers, utilisations, words
from xlconfine.views.records import UTILISATION_KEYS, Table
from xlconfine.views.schedule import DESIGN_KEYS, KEYS, QUANTITIES, Results, ScheduleView

STREAMED_ROWS = 20_000  # from here on, rows are written as they come, to bound the memory
_NUMBER_FORMATS = {STRESS: style.STRESS, STRAIN: style.STRAIN, FORCE: style.FORCE, MOMENT: style.FORCE}
_LIVE = "One live formula fills this table from the sheet Inputs. Without the xlconfine add-in, see the sheet Record."
_DEFAULTS = "Unless a label says otherwise: MPa, mm, kN and kNm; for US rows ksi, inches, kip and kip-ft."
_WIDTHS = {"name": 14, "model": 22, "code": 12, "storey": 12, "case": 16, "verdict": 10, "status": 90}


def rows_in(results: Results) -> int:
    """About how many rows `write` tells of."""
    return _rows_of_schedule(results) * (4 if results.building else 3) + _rows_of_building(results)


def _rows_of_schedule(results: Results) -> int:
    return len(results.schedule.reading) if results.schedule else 0


def _rows_of_building(results: Results) -> int:
    view = results.building
    return sum(1 + len(outcome.member.loads) for outcome in view.outcomes) + len(view.notes) if view else 0


def write(results: Results, path: Path, progress: Callable[[int], None]) -> None:
    is_long = max(_rows_of_schedule(results), _rows_of_building(results)) > STREAMED_ROWS
    book = xlsxwriter.Workbook(str(path), {"constant_memory": is_long})
    made, writer = f"Plain values from xlconfine {__version__}, {datetime.date.today()}", Writer(book, progress)
    if results.building is not None:
        write_building(
            writer, results.building, f"{made}, for {results.files}. They do not follow changes to the inputs."
        )
    if results.schedule is not None:
        _write_schedule(writer, results.schedule, f"{made}. They do not follow changes to Inputs.")
    try:
        book.close()
    except FileCreateError as error:
        raise error.args[0] from None


def _write_schedule(writer: Writer, view: ScheduleView, made: str) -> None:
    inputs = _inputs(view.reading)
    tables = {"Results": ("XC_RESULT", KEYS, view.results)}
    if view.is_design:
        tables = {"Retrofit": ("XC_RETROFIT", ("name", "code", *DESIGN_KEYS, "status"), view.checks)} | tables
    arguments = "Inputs!" + xl_range_abs(TOP, 0, TOP + len(inputs) - 1, len(inputs[0]) - 1)
    if view.named is not None:
        arguments += f',"{view.named.name}"'
    for title, (function, keys, rows) in tables.items():
        _write_results(writer, title, _LIVE, keys, [_header(view, keys), *rows], f"{{={function}({arguments})}}")
    _write_inputs(writer, inputs)
    # Without the add-in, a spreadsheet that recalculates replaces every stored value by #NAME?.
    keys = (*(key for key in view.keys if key != "status"), "status")
    record = [[row.values[key] for key in keys] for row in view.rows]
    _write_results(writer, "Record", made, keys, [_header(view, keys), *record])


def _header(view: ScheduleView, keys: tuple[str, ...]) -> list[str]:
    titles = [key.replace("_", " ") for key in keys]
    return [
        view.heading(word, QUANTITIES[key]) if key in QUANTITIES else word
        for key, word in zip(keys, titles, strict=True)
    ]


def _inputs(schedule: Reading) -> Table:
    """The schedule under plain headings, in the user's units, such that a formula reads what the command read."""
    numbers, settings = schedule.numbers, schedule.headings.settings
    slid = {one.row for one in schedule.diagnostics if one.code is Topic.MISFIT_ROW and one.effect is Effect.FAULT}
    headings = [one for one in schedule.headings.each if one.field] + [
        one for one in schedule.headings.each if not one.field and one.entry.heading
    ]
    columns = []
    for heading in headings:
        rows = enumerate(heading.entry.cells)
        cells = [_input(heading, cell, numbers.systems[row], numbers.mark, row in slid) for row, cell in rows]
        columns.append([_title(heading, schedule), *cells])
    stated = {"compression": settings.compression, "units": settings.units}
    columns += [
        [name, *[value] * len(schedule)] for name, value in stated.items() if value and name not in schedule.given
    ]
    return list(map(list, zip(*columns, strict=True)))


def _title(heading: Heading, schedule: Reading) -> str:
    """A heading that is not understood stays as it is, so that the copy raises the same doubts."""
    text, unit = heading.entry.heading, None if heading.unit is PLAIN else heading.unit
    if heading.field:
        name = heading.symbol if heading.symbol and schedule.headings.are_axes_guessed else heading.meaning
        return f"{name} [{unit.label}]" if unit else name
    if heading.left_out and not text.lstrip().startswith("#"):
        return f"# {text}, ignored" if read_label(f"# {text}") else f"# {text}"
    text = heading.meaning.replace("_", " ") if heading.meaning and heading.is_stated else heading.text
    return " ".join([text, *(f"[{unit}]" for unit in heading.entry.units)])


def _input(heading: Heading, cell: Any, system: str, mark: str | None, has_slid: bool) -> Any:
    field, label_unit = heading.field, None if heading.unit is PLAIN else heading.unit
    if field is None or is_blank(cell):
        return None if is_blank(cell) else cell
    if field.quantity is not None and has_slid:  # so none of its row's values may be taken as good
        return _doubted(cell)
    if (
        field.quantity is None
        or is_dash(cell)
        or is_error_cell(cell)
        or (field.name in IN_NOTATION and is_notation(cell))
    ):
        return as_text(cell)
    usual = label_unit or SYSTEMS[system][field.quantity]
    try:
        parts = [as_typed(field, part, usual, mark) for part in (split_list(cell) if field.is_list else [cell])]
    except XCError:
        # Away from the file's other numbers, text such as 1,500 could be read after all.
        return _doubted(cell) if any(map(str.isdigit, as_text(cell))) else as_text(cell)
    # With no unit, a value may be refused, or questioned beside the others.
    if unit_of(cell) and not (label_unit and all(is_usual(field, number * unit.size) for number, unit in parts)):
        return "; ".join(f"{_number_text(number)} {unit.label}" for number, unit in parts)
    if len(parts) == 1 and parts[0][1] is usual:
        return parts[0][0]
    if len(parts) == 1 and parts[0][1] is PLAIN:
        return parts[0][0] / usual.size
    return "; ".join(_number_text(number) + ("" if unit is usual else f" {unit.label}") for number, unit in parts)


def _doubted(cell: Any) -> str:
    return f"{'; '.join(map(as_text, cell)) if isinstance(cell, tuple) else as_text(cell)} (?)"


def _number_text(number: float) -> str:
    """Never with three decimals, which could be read as thousands."""
    text = as_text(number)
    return text + "0" if text[-4:-3] == "." and "e" not in text else text


def _layout(key: str) -> Layout:
    if key in _WIDTHS:
        return words(_WIDTHS[key], is_marked=key in ("status", "verdict"))
    if key in UTILISATION_KEYS:
        return utilisations()
    return numbers(_NUMBER_FORMATS[QUANTITIES[key]] if key in QUANTITIES else "General")


def _write_results(
    writer: Writer, title: str, note: str, keys: tuple[str, ...], table: Table, formula: str = ""
) -> None:
    layouts = list(map(_layout, keys))
    sheet = writer.sheet(title, title, note, layouts)
    if formula:
        last = TOP + len(table) - 1
        sheet.write_array_formula(TOP, 0, last, len(keys) - 1, formula, writer.heading(layouts[0]), table[0][0])
    writer.header(sheet, TOP, layouts, table[0], start=bool(formula))
    writer.rows(sheet, TOP, layouts, table[1:])
    writer.pin(sheet, TOP, 1)


def _write_inputs(writer: Writer, table: Table) -> None:
    layouts = []
    for title, *cells in zip(*table[:200], strict=True):
        longest = max(len(text) for text in ("", *title.split(), *cells) if isinstance(text, str))
        layouts.append(Layout(min(max(longest, 7) + 2, 40), style.INPUT))
    sheet = writer.sheet("Inputs", "Inputs", _DEFAULTS, layouts)
    writer.header(sheet, TOP, layouts, table[0])
    writer.rows(sheet, TOP, layouts, table[1:])
    writer.pin(sheet, TOP, 1)
