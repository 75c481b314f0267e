"""How long an edit takes in LibreOffice Calc: `python -m benchmarks.recalculation`, from the repository's root.

Each edit gives an input a new value, so nothing comes from a cache, and waits for the results to be read back.
Processor time is that of Calc and of the add-in's Python together. It needs Linux, for /proc.
"""

import os
import statistics
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.hosts.libreoffice import Book, LibreOffice
from tests.templates import jobs
from tests.templates.reading import enter_loads
from xlconfine.commands.templates import workbook
from xlconfine.templates.retrofit_check import WORKING_ROWS

LIMIT = 0.5  # seconds, for an edit of retrofit-check with ten cases
BUILDING_LIMIT = 2.0  # seconds, for an edit of one column or one load of schedule
COLUMNS, COMBINATIONS = 300, 34
TEN_CASES = [(f"U{n + 1}", 3500 - 220 * n, 70 + 12 * n, 25 + 2 * n, 35 + 10 * n, 15 + n) for n in range(10)]


def _processor_time(root: int) -> float:
    """Of a process and its descendants."""
    stats = {}
    for path in Path("/proc").glob("[0-9]*/stat"):
        try:
            fields = path.read_text().rpartition(")")[2].split()
        except OSError:
            continue
        stats[int(path.parent.name)] = int(fields[1]), int(fields[11]) + int(fields[12])
    family = {root}
    while found := {pid for pid, (parent, _) in stats.items() if parent in family} - family:
        family |= found
    return sum(stats[pid][1] for pid in family) / os.sysconf("SC_CLK_TCK")


def _edits(calc: LibreOffice, book: Book, label: str, where: str, values: list[float], results: list[str]) -> float:
    """The median time on the clock, in seconds."""
    clock, processor = [], []
    for value in values:
        used, start = _processor_time(calc.office.pid), time.perf_counter()
        book.set(where, value)
        for name in results:
            book.get(name)
        clock.append(time.perf_counter() - start)
        processor.append(_processor_time(calc.office.pid) - used)
    median = statistics.median(clock)
    print(f"{label:58} {median:6.2f} s, at most {max(clock):.2f}; processor {statistics.median(processor):.2f} s")
    return median


def _one_column(calc: LibreOffice, book: Book) -> float:
    enter_loads(book, TEN_CASES)
    results, label = (
        ["verdict", f"A1:M{book.row('step_number') + WORKING_ROWS}"],
        "retrofit-check, 10 biaxial cases with shear",
    )
    book.get(results[1])
    return max(
        _edits(calc, book, f"{label}: fco", "fco", [25 + n / 7 for n in range(1, 10)], results),
        _edits(calc, book, f"{label}: N", "N", [3400 + n for n in range(9)], results),
        _edits(calc, book, f"{label}, failing: h", "h", [400 + n for n in range(9)], results),
    )


def _building(calc: LibreOffice, book: Book) -> float:
    """Edits fco of the first column, and then the axial load of its first case."""
    jobs.paste_building(book, *jobs.building(COLUMNS, COMBINATIONS))
    results = ["verdict", "A1:M80", f"Results!A1:P{COLUMNS + 10}"]
    label, slowest = f"schedule, {COLUMNS} columns and {COLUMNS * COMBINATIONS:,} loads", 0.0
    for what, where, values in (
        ("one column", "Columns!H7", [22.5 + n / 2 for n in range(7)]),
        ("one load", "Loads!F12", [-2500 - 10 * n for n in range(7)]),
    ):
        before = [book.get(name) for name in results]
        slowest = max(slowest, _edits(calc, book, f"{label}: {what}", where, values, results))
        assert book.get(results[2]) != before[2], "the edit reached the results"
        assert book.get("rows_used") == COLUMNS and book.get("verdict") == "FAIL"
    return slowest


def main() -> int:
    """With --building, the workbook schedule in place of retrofit-check. The exit code is 1 past the limit."""
    name, edits, limit = (
        ("schedule", _building, BUILDING_LIMIT) if "--building" in sys.argv else ("retrofit-check", _one_column, LIMIT)
    )
    with TemporaryDirectory() as folder, LibreOffice.start(Path(folder) / "profile", addin=True) as calc:
        path = Path(folder) / f"{name}.xlsx"
        path.write_bytes(workbook(name))
        with calc.open(path) as book:
            slowest = edits(calc, book)
    print(f"The limit is {limit:g} s: {'met' if slowest <= limit else 'NOT MET'}")
    return int(slowest > limit)


if __name__ == "__main__":
    sys.exit(main())
