"""The command `validate`."""

from itertools import groupby

import typer

from xlconfine.render.plain_text import aligned


def validate() -> None:
    """Recompute the agreement with the published tests and peer programs whose data is shipped.

    Exit code: 0 every figure is within its bound; 1 one is not.
    """
    from xlconfine.errors import XCError
    from xlconfine.validation.summary import agreement

    try:
        figures = agreement()
    except XCError as error:
        typer.echo(f"FAIL: a case could not be computed: {error}")
        raise typer.Exit(1) from None
    rows = [
        [
            f"  {figure.measure}",
            figure.value_text,
            figure.bound_text,
            {True: "ok", False: "FAIL", None: ""}[figure.holds],
        ]
        for figure in figures
    ]
    heading, rule, *lines = aligned([["", "ours", "bound", ""]], rows, right=[1])
    typer.echo(f"{heading}\n{rule}")
    for data, part in groupby(zip(figures, lines, strict=True), lambda pair: pair[0].data):
        typer.echo("\n".join([data, *(line for _, line in part), ""]))
    bounded = [figure.holds for figure in figures if figure.holds is not None]
    typer.echo(f"{sum(bounded)} of {len(bounded)} figures are within their bounds.")
    if missed := sum("MISSED" in figure.aim for figure in figures):
        typer.echo(f"Aims that are missed, and set no bound: {missed}.")
    if not all(bounded):
        raise typer.Exit(1)
