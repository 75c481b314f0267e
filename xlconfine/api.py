"""The Python API: dicts and DataFrames in, DataFrames out. docs/python.md describes it."""

import re
from collections.abc import Mapping, Sequence
from numbers import Number
from typing import Any, TypeAlias

import numpy as np
import pandas as pd

from xlconfine.building.building import check_building
from xlconfine.building.members import members_of
from xlconfine.checks.plies import NoWrapIsEnough
from xlconfine.errors import InputError, XCError
from xlconfine.functions import CATALOGUE
from xlconfine.functions.catalogue import Table
from xlconfine.functions.model_choice import named_model
from xlconfine.inputs.labels import read_label
from xlconfine.inputs.loads.sources import read_load_range
from xlconfine.inputs.reading import need_mapped, read_schedule
from xlconfine.inputs.settings import settings_from
from xlconfine.remarks import Status
from xlconfine.views.building import BuildingView
from xlconfine.views.records import KEYS, column_records, heading

Fields: TypeAlias = Mapping[str, Any] | pd.Series
Rows: TypeAlias = Fields | pd.DataFrame | Sequence[Fields]

_UNIT = re.compile(r"(.*?)(?: \[(.*)\])?")
_WORDS = {"name", "storey", "case", "check", "clause", "unit", "verdict", "status", "model", "point", "event"}


def check(
    columns: Rows,
    loads: Rows | None = None,
    code: str | None = None,
    *,
    compression: str | None = None,
    axes: str | None = None,
    ignore: Sequence[str] = (),
    cases: Sequence[str] = (),
    load_units: str | None = None,
    map: Mapping[str, str] | Sequence[str] = (),
    strict: bool = False,
) -> pd.DataFrame:
    """A row for each column of a building, as XC_DESIGN gives. `plies_needed` is infinite if no number passes."""
    pairs = [f"{heading}={field}" for heading, field in map.items()] if isinstance(map, Mapping) else map
    settings = settings_from(
        compression=compression, axes=axes, ignore=ignore, cases=cases, load_units=load_units, map=pairs
    )
    if cases and loads is None:
        raise InputError("cases is for a table of loads: give loads too")
    schedule = read_schedule(
        _grid(columns, "columns"), "columns", settings if loads is None else settings.for_any_table
    )
    table = None if loads is None else read_load_range(_table(loads, "loads"), schedule, settings)
    if loads is not None and table is None:
        raise InputError("loads has no rows: give a load case in each, or leave it out")
    need_mapped([schedule, table.reading] if table else [schedule])
    building = BuildingView(check_building(members_of(schedule, table, named_model(code, "code"))))
    if strict and building.to_confirm:
        said = (f"{note.remark} ({note.names(10)})" for note in building.to_confirm)
        raise InputError("; ".join(said))
    rows = [[*record.values()] for record in column_records(building)]
    return _frame([[heading(key, building) for key in KEYS], *rows], is_one=schedule.table.is_list)


def verify(column: Rows, loads: Rows | None = None, code: str | None = None) -> pd.DataFrame:
    """A row for each check of one column, at its governing case, and one for each that was not made."""
    return _run("XC_VERIFY", column, None if loads is None else _table(loads, "loads"), code)


def steps(column: Rows, model: str | None = None, loads: Rows | None = None) -> pd.DataFrame:
    """The hand calculation, line by line."""
    return _run("XC_STEPS", column, model, None if loads is None else _table(loads, "loads"), "full")


def results(columns: Rows, model: str | None = None) -> pd.DataFrame:
    """A row for each column: its confining pressure, strength and strains."""
    return _run("XC_RESULT", columns, model)


def curve(column: Rows, model: str | None = None, points: int | None = None) -> pd.DataFrame:
    """The stress-strain curve of the confined concrete."""
    return _run("XC_CURVE", column, model, points)


def diagram(column: Rows, model: str | None = None, points: int | None = None) -> pd.DataFrame:
    """The N-M diagram, as a closed loop."""
    return _run("XC_NM", column, model, points)


def contour(column: Rows, model: str | None = None, points: int | None = None) -> pd.DataFrame:
    """The Mx-My contour at the column's N."""
    return _run("XC_MXMY", column, model, points)


def moment_curvature(column: Rows, model: str | None = None, points: int | None = None) -> pd.DataFrame:
    """At the column's N."""
    return _run("XC_MCHI", column, model, points)


def rotation(columns: Rows, method: str | None = None, direction: str | None = None) -> pd.DataFrame:
    """A row for each column: its chord rotations and cyclic shear resistance, as mean values."""
    return _run("XC_ROTATION", columns, method, direction)


def _run(function: str, columns: Rows, *arguments: Any) -> pd.DataFrame:
    return _frame(CATALOGUE[function].run(_grid(columns, "column"), *arguments), _is_one(columns))


def _is_one(given: Rows) -> bool:
    """A mapping of lists is a table, but for the fields whose one value is a list."""
    return isinstance(given, Mapping | pd.Series) and not any(
        np.ndim(value) > 0 and not ((label := read_label(str(name))) and label.field.is_list)
        for name, value in given.items()
    )


def _grid(given: Rows, name: str) -> Table:
    table = _table(given, name)
    return [list(pair) for pair in zip(*table, strict=True)] if _is_one(given) else table


def _table(given: Rows, name: str) -> Table:
    """A header row, and the rows under it."""
    if _is_one(given):
        given = [given]  # type: ignore[list-item]
    try:
        if not isinstance(given, pd.DataFrame | Mapping):
            given = pd.DataFrame([dict(row.items()) for row in given], dtype=object)
        frame = pd.DataFrame(given)
    except (AttributeError, TypeError, ValueError):
        raise InputError(
            f"{name} must be a dict, a list of dicts or a DataFrame, with as many values in each"
        ) from None
    frame = frame.reset_index(allow_duplicates=True) if any(frame.index.names) else frame
    return [list(map(str, frame.columns)), *(list(map(_cell, row)) for row in frame.itertuples(index=False))]


def _cell(value: Any) -> Any:
    if np.ndim(value) > 0:
        return tuple(map(_cell, value))
    if pd.isna(value):
        return None
    if isinstance(value, bool | np.bool_):
        return bool(value)
    return float(value) if isinstance(value, Number) and not isinstance(value, complex) else value  # type: ignore[arg-type]


def _frame(table: Table, is_one: bool) -> pd.DataFrame:
    """One column's error is raised. In a table a bad row fails alone, and its status says why."""
    header, *rows = table
    for cell in (cell for row in rows for cell in row) if is_one else ():
        if isinstance(cell, XCError) and not isinstance(cell, NoWrapIsEnough):
            raise cell
    titles = [match.groups() for title in header if (match := _UNIT.fullmatch(title))]
    keys = [words.replace("FRP", "frp").replace(" ", "_") for words, _ in titles]
    frame = pd.DataFrame([list(map(_value, keys, row)) for row in rows], columns=keys)
    frame.attrs["units"] = {key: unit for key, (_, unit) in zip(keys, titles, strict=True) if unit}
    return frame


def _value(key: str, cell: Any) -> Any:
    if isinstance(cell, NoWrapIsEnough):
        return np.inf  # so that max and sum cannot skip it
    if isinstance(cell, Status):
        return str(cell)
    is_blank = cell is None or isinstance(cell, XCError) or (isinstance(cell, str) and not cell and key not in _WORDS)
    return np.nan if is_blank else cell
