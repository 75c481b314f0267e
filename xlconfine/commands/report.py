"""The command `report`."""

from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from xlconfine.commands import options
from xlconfine.commands.console import stop
from xlconfine.commands.saving import need_free


class Paper(StrEnum):
    A4 = "a4"
    LETTER = "letter"


def _entry(what: str) -> typer.models.OptionInfo:
    return typer.Option(metavar="TEXT", help=f"For the title block: {what}.", show_default=False)


def report(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A column, a schedule, or a filled-in template.")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="CALCULATION.pdf", help="Default: FILE's name, ending in .pdf."),
    ] = None,
    force: options.Force = False,
    paper: Annotated[
        Paper | None, typer.Option(case_sensitive=False, help="Default: letter for US units, and otherwise a4.")
    ] = None,
    brief: Annotated[bool, typer.Option("--brief", help="Leave out the equations.")] = False,
    audit: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The symbols and values of a hand calculation, to be audited.")
    ] = None,
    firm: Annotated[str, _entry("the firm")] = "",
    project: Annotated[str, _entry("the project")] = "",
    job: Annotated[str, _entry("the job's number")] = "",
    revision: Annotated[str, _entry("the revision")] = "",
    by: Annotated[str, _entry("who made it")] = "",
    checked: Annotated[str, _entry("who checked it")] = "",
    date: Annotated[str, _entry("the date, if not today's")] = "",
    model: options.Model = None,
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
    """Write the calculation as a PDF: each column's verdict, drawing, checks, charts and equations.

    Exit code: 0 all is well; 1 a column has an error, and the others are reported, or with --strict a PASS is to be
    confirmed; 2 no PDF was written; 3 every column is reported, and one fails its check or its audit.
    """
    from xlconfine.commands import checking, reporting
    from xlconfine.functions.model_choice import named_model
    from xlconfine.inputs.settings import settings_from
    from xlconfine.render.pdf.press import TitleBlock

    output = output or Path(f"{file.stem}.pdf")
    if output.suffix.lower() != ".pdf":
        raise stop(f"{output} is not the name of a PDF: end it in .pdf")
    need_free(output, force)
    with checking.stopping():
        settings = settings_from(
            options.MARKS[decimal],
            compression=compression,
            axes=axes,
            cases=cases,
            ignore=ignore,
            map=mapping,
            load_units=load_units,
        )
        loads = loads or (None if loads_sheet is None else file)
        show = partial(typer.echo, nl=False) if explain else None
        files = checking.Files(file, sheet, loads, loads_sheet, encoding, settings, show)
        request = reporting.Request(files, named_model(model, "--model"), skip_unlisted, audit, strict)
    title = TitleBlock(firm, project, job, revision, by, checked, date)
    raise typer.Exit(reporting.write_report(request, title, paper, not brief, output, force))
