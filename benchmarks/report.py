"""`xlconfine report` on 200 columns: python -m benchmarks.report. The exit code is 1 if a bar is missed.

The building is that of benchmarks/made_up_building.py, in which no two columns are alike. With its export, each is
checked for slenderness, biaxial bending and shear both ways under 50 loads; as a plain schedule, under one N and M; and
to EN 1998-3, in chord rotation and shear both ways at three limit states. The time is that of the whole command in a
new process. It works on more than one processor, so the bar is on the clock. Memory needs Linux or macOS.
"""

import csv
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from benchmarks.made_up_building import COLUMNS, ROWS, forces, schedule

MOST_SECONDS = 60


def run(job: str, columns: list[dict[str, Any]], loads: list[list[Any]]) -> bool:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for file, table in {"columns.csv": [list(columns[0]), *map(dict.values, columns)], "forces.csv": loads}.items():
            with (folder / file).open("w", newline="") as stream:
                csv.writer(stream).writerows(table)
        command = [sys.executable, "-m", "xlconfine", "report", "columns.csv", "-o", "report.pdf"]
        start = time.monotonic()
        with (folder / "err").open("w") as err:
            process = subprocess.Popen(command + ["--loads", "forces.csv"] * bool(loads), cwd=folder, stderr=err)
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
        seconds, said = time.monotonic() - start, (folder / "err").read_text()
        if process.returncode not in (0, 3):
            raise RuntimeError(said)
        size = (folder / "report.pdf").stat().st_size / 1e6
    memory = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(
        f"{job}: {seconds:.1f} s (bar {MOST_SECONDS} s), {usage.ru_utime + usage.ru_stime:.1f} s of processor, "
        f"{memory:.0f} MB of memory; {said.split()[-2]} sheets, {size:.0f} MB"
    )
    return seconds <= MOST_SECONDS and "Typesetting:" in said


def main() -> None:
    columns = schedule()
    loads = forces(columns, ROWS)
    plain = [
        {name: value for name, value in column.items() if name != "length"}
        | {"N": round(0.55e-3 * column["fco"] * column["b"] * column["h"]), "M": 60 + at % 90}
        for at, column in enumerate(columns)
    ]
    seismic = [column | {"model": "en1998-3", "exposure": ""} for column in columns]
    quakes = [["name", "storey", "case", "N", "rotation", "rotation_y", "limit_state"]]
    for column in plain:
        quakes += [
            [column["name"], column["storey"], state, column["N"] // 2, rotation, rotation / 3, state]
            for state, rotation in (("DL", 0.004), ("SD", 0.012), ("NC", 0.016))
        ]
    jobs = {
        "schedule": (f"{COLUMNS} columns, each with one N and M", plain, []),
        "export": (f"{COLUMNS} columns under {ROWS} loads", columns, loads),
        "seismic": (f"{COLUMNS} columns at three limit states", seismic, quakes),
    }
    met = [run(*jobs[name]) for name in sys.argv[1:] or jobs]
    sys.exit(not all(met))


if __name__ == "__main__":
    main()
