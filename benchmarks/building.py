"""`xlconfine check --loads` on a made-up building, beside structuralcodes. Run: python -m benchmarks.building

Ours is the whole command in a new process: starting, reading both files, every check before and after wrapping, the
search for plies, and writing the results. The peer only builds the unwrapped N-Mx-My surfaces of the first 40 sections,
with its quicker (fibre) integrator and its default sampling; its import is not timed. An edit is timed through
XC_DESIGN, on the Python side. Times are medians of processor seconds. Memory needs Linux or macOS.
"""

import compileall
import csv
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from benchmarks import made_up_building as made_up
from benchmarks.made_up_building import COLUMNS, ROWS, Building, schedule

PEER_SECTIONS, REPEATS = 40, 3
MOST_SECONDS, SHARE_OF_PEER, MOST_MEGABYTES, MOST_GROWTH = 3.5, 1 / 3, 300, 11
MOST_WITH_ASSUMPTIONS, MOST_FOR_OTHER_KINDS = 5.0, 7.0
EDITED_COLUMNS, EDITED_ROWS, MOST_FOR_AN_EDIT = 300, 10_200, 0.5
OTHER_KINDS = {
    "circles": made_up.circles,
    "unsymmetric bars": made_up.unsymmetric_bars,
    "CNR": made_up.under_cnr,
    "EN 1998-3": made_up.under_en1998_3,
}
Bar = tuple[str, bool]  # what was measured, and whether it meets its target


class Run(NamedTuple):
    seconds: float
    megabytes: float
    shows_progress: bool
    records: list[dict[str, Any]]

    @property
    def verdicts(self) -> str:
        counts = Counter(record["verdict"] for record in self.records)
        counts["to confirm"] = sum(record["status"].startswith("to confirm") for record in self.records)
        return ", ".join(f"{count} {verdict}" for verdict, count in counts.items() if count)


def ours(building: Building, repeats: int = REPEATS) -> Run:
    """The run of median time."""
    with tempfile.TemporaryDirectory() as name:
        for file, table in (("columns.csv", building.columns), ("forces.csv", building.loads)):
            with Path(name, file).open("w", newline="") as stream:
                csv.writer(stream).writerows(table)
        return sorted((_check_in(Path(name)) for _ in range(repeats)), key=lambda run: run.seconds)[repeats // 2]


def _check_in(folder: Path) -> Run:
    command = [sys.executable, "-m", "xlconfine", "check", "columns.csv", "--loads", "forces.csv", "--format", "json"]
    with (folder / "out").open("w") as out, (folder / "err").open("w") as err:
        process = subprocess.Popen(command, cwd=folder, stdout=out, stderr=err)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    said = (folder / "err").read_text()
    if process.returncode not in (0, 3):  # a column with an error would be quick, and prove nothing
        raise RuntimeError(said)
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    records = json.loads((folder / "out").read_text())
    return Run(usage.ru_utime + usage.ru_stime, megabytes, "Checking:" in said, records)


def peer_seconds() -> float:
    from structuralcodes.geometry import RectangularGeometry, add_reinforcement
    from structuralcodes.materials.concrete import ConcreteEC2_2004
    from structuralcodes.materials.reinforcement import ReinforcementEC2_2004
    from structuralcodes.sections import BeamSection

    start = time.process_time()
    for column in schedule()[:PEER_SECTIONS]:
        steel = ReinforcementEC2_2004(fyk=column["fy"], Es=200000, ftk=column["fy"], epsuk=0.075)
        geometry = RectangularGeometry(column["b"], column["h"], ConcreteEC2_2004(column["fco"]))
        inset = column["cover"] + column["tie_dia"] + column["bar_dia"] / 2
        across, down = column["bars_b"], column["bars_h"]
        for i, j in ((i, j) for i in range(across) for j in range(down) if i in (0, across - 1) or j in (0, down - 1)):
            place = (
                (column["b"] - 2 * inset) * (i / (across - 1) - 0.5),
                (column["h"] - 2 * inset) * (j / (down - 1) - 0.5),
            )
            geometry = add_reinforcement(geometry, place, column["bar_dia"], steel)
        BeamSection(geometry, integrator="fiber").section_calculator.calculate_nmm_interaction_domain()
    return time.process_time() - start


def _bar(job: str, run: Run, most_seconds: float) -> Bar:
    text = f"{job}: {run.seconds:.1f} s against {most_seconds} s, {run.megabytes:.0f} MB ({run.verdicts})"
    return text, run.seconds <= most_seconds and run.megabytes <= MOST_MEGABYTES


def whole_checks() -> Iterator[Bar]:
    usual = ours(made_up.usual())
    yield _bar(f"{COLUMNS} columns, {ROWS:,} loads", usual, MOST_SECONDS)
    for job, share in (("assumptions open", 1.0), ("assumptions open, and loads so light that tonnes are too", 0.1)):
        yield _bar(job, ours(made_up.with_open_assumptions(share)), MOST_WITH_ASSUMPTIONS)
    for job, building in OTHER_KINDS.items():
        yield _bar(job, ours(building()), MOST_FOR_OTHER_KINDS)
    tenfold = ours(made_up.usual(10 * ROWS), repeats=1)
    growth = tenfold.seconds / usual.seconds
    text = f"{10 * ROWS:,} loads: {tenfold.seconds:.1f} s, {growth:.1f} times as long, {tenfold.megabytes:.0f} MB"
    yield text, growth <= MOST_GROWTH and tenfold.megabytes <= MOST_MEGABYTES
    yield "progress is shown", tenfold.shows_progress


def beside_the_peer() -> Iterator[Bar]:
    """The two take turns, since the machine's speed drifts."""
    command = [sys.executable, "-c", "from benchmarks.building import peer_seconds; print(peer_seconds())"]
    pairs = [(ours(made_up.usual()).seconds, float(subprocess.check_output(command))) for _ in range(REPEATS)]
    share, peer = statistics.median(own / peer for own, peer in pairs), statistics.median(peer for _, peer in pairs)
    text = f"structuralcodes, surfaces of {PEER_SECTIONS} sections: {peer:.1f} s; ours is {share:.2f} of it"
    yield f"{text}, against {SHARE_OF_PEER:.2f}", share <= SHARE_OF_PEER


def edits() -> Iterator[Bar]:
    """Each edit is of another column or load, so its answer is not in the cache."""
    from xlconfine_udfs import XC_DESIGN

    described = schedule(EDITED_COLUMNS)
    columns, loads = (
        [[float(cell) if isinstance(cell, int) else cell for cell in row] for row in table]
        for table in (made_up.as_table(described), made_up.forces(described, EDITED_ROWS))
    )
    loads[0] += [None] * (len(loads[1]) - 1)  # a range is a rectangle
    before = XC_DESIGN(columns, loads)
    for job, table, heading, first_row in (("column", columns, "fco", 1), ("load", loads, "P", 3)):
        times, at = [], next(row.index(heading) for row in table if heading in row)
        for row in table[first_row :: len(table) // 9]:
            row[at] *= 0.9 if job == "column" else 2.0
            start = time.process_time()
            after = XC_DESIGN(columns, loads)
            times.append(time.process_time() - start)
        if after == before:
            raise RuntimeError(f"the edits changed nothing: {after[-1]}")
        before, taken = after, statistics.median(times)
        text = f"an edit of one {job} among {EDITED_COLUMNS} columns: {taken:.2f} s against {MOST_FOR_AN_EDIT} s"
        yield f"{text}; the slowest {max(times):.2f} s", taken <= MOST_FOR_AN_EDIT


def main() -> None:
    """The edits come last: a child's peak memory is never less than that of the process which starts it."""
    compileall.compile_dir(Path(__file__).parents[1] / "xlconfine", quiet=1)  # as installing it does
    missed = 0
    for bars in (whole_checks, beside_the_peer, edits):
        for text, is_met in bars():
            missed += not is_met
            print(f"{'met   ' if is_met else 'MISSED'} {text}", flush=True)
    sys.exit(missed > 0)


if __name__ == "__main__":
    main()
