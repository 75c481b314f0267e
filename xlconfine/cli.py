"""The `xlconfine` command. Each subcommand imports what it needs when it runs, so that all start quickly."""

import gc
import io
import os
import sys
from typing import Annotated

import typer

from xlconfine import __version__
from xlconfine.commands.addin import doctor, install, uninstall
from xlconfine.commands.bundle import bundle
from xlconfine.commands.check import check
from xlconfine.commands.example import example
from xlconfine.commands.report import report
from xlconfine.commands.templates import templates
from xlconfine.commands.validate import validate

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
for command in (check, report, example, templates, validate, install, uninstall, doctor, bundle):
    app.command()(command)


def _show_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"xlconfine {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version and exit.")
    ] = False,
) -> None:
    """Confinement of concrete columns by FRP wraps and steel ties, as spreadsheet formulas."""


def main() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # our arrays are small, so its other threads would only spin
    gc.set_threshold(100_000)  # at its usual pace, the collector takes a tenth of the time of a building
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows code page lacks many of the letters in users' names
            stream.reconfigure(errors="backslashreplace")
    try:
        app(prog_name="xlconfine")
    finally:
        gc.freeze()  # so that the process ends without first sorting through all that it made
