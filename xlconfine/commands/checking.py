"""From the files and options of `check` and `report` to what is read from them."""

import os
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from xlconfine.building.building import check_building
from xlconfine.building.members import members_of
from xlconfine.commands.console import Progress, stop, tell
from xlconfine.errors import XCError
from xlconfine.inputs.diagnostics import Effect, stop_at
from xlconfine.inputs.explanation import Line, explain
from xlconfine.inputs.files import read_grid
from xlconfine.inputs.loads.sources import read_load_file
from xlconfine.inputs.loads.table import LoadTable
from xlconfine.inputs.reading import Reading, need_mapped, read_schedule_page
from xlconfine.inputs.settings import Settings
from xlconfine.models.result import Model
from xlconfine.render.plain_text import aligned, one_line, wrapped
from xlconfine.views.building import BuildingView
from xlconfine.views.schedule import ScheduleView, schedule_view

SLOW_TO_READ = 2_000_000  # bytes
_EITHER_WAY = re.compile(r"\W*[1-9]\d{0,2}[.,]\d{3}(?![\d.,])")


class Files(NamedTuple):
    """What is to be read, and how."""

    schedule: Path
    sheet: str | None
    loads: Path | None
    loads_sheet: str | None
    encoding: str | None
    settings: Settings
    show: Callable[[str], None] | None = None  # hears how each table was read, before any question stops the command

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(path.name for path in (self.schedule, self.loads) if path))


@contextmanager
def stopping(subject: object = "") -> Iterator[None]:
    """An error ends the command, under the name of the file that it is about."""
    try:
        yield
    except XCError as error:
        raise stop(f"{subject}: {error}" if subject else str(error)) from None


def need_loads_for(files: Files, skips_unlisted: bool) -> None:
    if files.loads is None and (files.settings.cases or skips_unlisted):
        raise stop(
            f"{'--cases' if files.settings.cases else '--skip-unlisted'} is for a table of loads: give --loads too"
        )


def read_inputs(files: Files) -> tuple[Reading, LoadTable | None]:
    _announce(files.schedule)
    with stopping(files.schedule):
        page = read_grid(files.schedule, files.sheet, files.encoding)
        settings = files.settings if files.loads is None else files.settings.for_any_table
        schedule = read_schedule_page(page, settings, expects_loads=files.loads is not None)
        show_reading(files, files.schedule.name, schedule)
        stop_at(Effect.FAULT, schedule.of_table)
    for note in page.notes:
        tell(f"note: {note}")
    table = read_forces(files, schedule)
    with stopping():
        need_mapped([schedule, table.reading] if table else [schedule])
    return schedule, table


def read_forces(files: Files, schedule: Reading) -> LoadTable | None:
    if files.loads is None:
        return None
    _announce(files.loads)
    with stopping(files.loads):
        table = read_load_file(files.loads, files.loads_sheet, files.encoding, files.settings, schedule)
        show_reading(files, files.loads.name, table)
        table.need_certain()
    return table


def show_reading(files: Files, name: str, read: Reading | LoadTable) -> None:
    if files.show is None:
        return
    whole, *lines = (Line(*map(one_line, line)) for line in explain(read))
    shown = [f"{name}{f', sheet {whole.text}' if whole.text else ''}: {whole.read_as}, {whole.how}"]
    for kind, header in (("heading", ["heading", "read as", "unit", ""]), ("case", ["case", "", "", ""])):
        if rows := [list(line[1:]) for line in lines if line.kind == kind]:
            shown += ["", *aligned([header], rows, ())]
    said = [line for line in lines if line.kind not in ("heading", "case")]
    shown += [""] if said else []
    shown += [part for line in said for part in wrapped(": ".join(filter(None, [line.kind, line.text, line.how])))]
    files.show("\n".join(shown) + "\n\n")


def _announce(file: Path) -> None:
    if os.path.isfile(file) and file.stat().st_size > SLOW_TO_READ:
        tell(f"Reading {file}")


def building_of(
    schedule: Reading,
    table: LoadTable | None,
    named: Model | None,
    skipped: Iterable[int] = (),
    skips_unlisted: bool = False,
) -> BuildingView:
    members = members_of(schedule, table, named, set(skipped), skips_unlisted)
    with Progress("Checking", len(members.members)) as progress:
        return BuildingView(check_building(members, progress))


def rows_of(schedule: Reading, named: Model | None) -> ScheduleView:
    with Progress("Computing", len(schedule)) as progress:
        return schedule_view(schedule, named, progress)


def is_mark_in_doubt(schedule: Reading, table: LoadTable | None) -> bool:
    """Whether a table has text such as 1,500, and nothing that shows its decimal mark."""
    unmarked = (
        one for one in ([schedule, table.reading] if table else [schedule]) if one.numbers.mark not in (".", ",")
    )
    numeric = (
        heading for one in unmarked for heading in one.given.values() if heading.field and heading.field.quantity
    )
    return any(
        isinstance(cell, str) and _EITHER_WAY.match(cell) for heading in numeric for cell in heading.entry.values
    )
