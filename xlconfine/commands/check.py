"""The command `check`."""

import sys
from collections.abc import Sequence
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from xlconfine.commands import options
from xlconfine.commands.console import Exit, Progress, stop, tell
from xlconfine.commands.saving import need_free, replacing

if TYPE_CHECKING:
    from xlconfine.views.schedule import Results

OUTPUTS = (".xlsx", ".csv", ".json")


class Format(StrEnum):
    TABLE = "table"
    CSV = "csv"
    JSON = "json"


_DECIMAL_HINT = "note: --decimal point or --decimal comma settles numbers such as 1,500 for the whole file"


def check(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The schedule: CSV, xlsx, xlsm, xls or ods.")],
    model: options.Model = None,
    form: Annotated[Format, typer.Option("--format", case_sensitive=False, help="How to print.")] = Format.TABLE,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="RESULTS.xlsx", help="Also write a workbook (or a .csv or .json file)."),
    ] = None,
    force: options.Force = False,
    sheet: options.Sheet = None,
    encoding: options.Encoding = None,
    decimal: options.DecimalMark = None,
    loads: options.Loads = None,
    loads_sheet: options.LoadsSheet = None,
    compression: options.Compression = None,
    axes: options.Axes = None,
    cases: options.Cases = None,
    ignore: options.Ignore = None,
    skip_unlisted: options.SkipUnlisted = False,
    mapping: options.Map = None,
    load_units: options.LoadUnits = None,
    strict: options.Strict = False,
    explain: options.Explain = False,
) -> None:
    """Compute every column of a schedule. With loads and a design guide, also check each, and find its plies.

    Results are in MPa, kN and kNm, or in ksi, kip and kip-ft for a row whose units are US.

    Exit code: 0 all is well; 1 a row has an error, and the others are computed, or with --strict a PASS is to be
    confirmed; 2 nothing could be done; 3 every row is computed, and a column fails its check.
    """
    from xlconfine.commands import checking
    from xlconfine.functions.model_choice import named_model
    from xlconfine.inputs.settings import settings_from
    from xlconfine.views.schedule import Results

    loads = loads or (None if loads_sheet is None else file)
    with checking.stopping():
        named = named_model(model, "--model")
        settings = settings_from(
            options.MARKS[decimal],
            compression=compression,
            axes=axes,
            cases=cases,
            ignore=ignore,
            map=mapping,
            load_units=load_units,
        )
    show = partial(_print, is_result=form is Format.TABLE) if explain else None
    files = checking.Files(file, sheet, loads, loads_sheet, encoding, settings, show)
    checking.need_loads_for(files, skip_unlisted)
    if output is not None:
        _check_output(output, {"the schedule": file, "the table of loads": loads}, force)
    schedule, table = checking.read_inputs(files)
    results = Results(" and ".join(files.names))
    with checking.stopping(file):
        if table is not None:
            results.building = checking.building_of(schedule, table, named, skips_unlisted=skip_unlisted)
        else:
            results.schedule = rows = checking.rows_of(schedule, named)
            if rows.is_design and (form is Format.TABLE or (output and output.suffix.lower() == ".xlsx")):
                results.building = checking.building_of(schedule, None, named, rows.unchecked_rows)
    hints = [_DECIMAL_HINT] if results.has_errors and checking.is_mark_in_doubt(schedule, table) else []
    _deliver(results, form, output, force, hints)
    if results.has_errors or (strict and results.has_critical):
        raise typer.Exit(Exit.BAD_ROWS)
    if results.has_failures:
        raise typer.Exit(Exit.COLUMN_FAILS)


def _print(text: str, is_result: bool = True) -> None:
    """In a file or a pipe the text is UTF-8, whatever the code page, so that no name or symbol is lost."""
    stream = sys.stdout if is_result else sys.stderr
    typer.echo(text if stream.isatty() else text.encode(errors="backslashreplace"), nl=False, err=not is_result)


def _check_output(output: Path, inputs: dict[str, Path | None], force: bool) -> None:
    if output.suffix.lower() not in OUTPUTS:
        raise stop(f"{output} is not a kind of file that can be written: end it in {', '.join(OUTPUTS)}")
    for what, path in inputs.items():
        if path is not None and output.exists() and path.exists() and output.samefile(path):
            raise stop(f"{output} is {what} itself: choose another name for the results")
    need_free(output, force)


def _deliver(results: "Results", form: Format, output: Path | None, force: bool, hints: Sequence[str]) -> None:
    from xlconfine.render import data_files, terminal

    if output is not None:
        _save(results, output, force)
    _print(
        {Format.TABLE: terminal.as_table, Format.CSV: data_files.as_csv, Format.JSON: data_files.as_json}[form](results)
    )
    *troubles, counts = terminal.closing_lines(results)
    for line in (*troubles, *hints, counts):
        tell(line)
    if output is not None:
        tell(f"Wrote {output}")


def _save(results: "Results", output: Path, force: bool) -> None:
    from xlconfine.render import data_files
    from xlconfine.render.xlsx import workbook

    with replacing(output, force) as draft:
        match output.suffix.lower():
            case ".csv":  # Excel takes a file without the byte-order mark to be in its code page
                draft.write_text(data_files.as_csv(results), "utf-8-sig", "backslashreplace")
            case ".json":
                draft.write_text(data_files.as_json(results), "utf-8")
            case _:
                with Progress("Writing", workbook.rows_in(results)) as progress:
                    workbook.write(results, draft, progress)
