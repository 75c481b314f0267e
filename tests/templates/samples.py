"""Seeded columns under each guide, and the rows that their working takes: `python -m tests.templates.samples`."""

import random
from collections import defaultdict

from tests.templates.reading import library, row_of, table
from xlconfine.codes.table import GUIDES

UNITS = {
    "mm": "b h D corner_radius bar_dia cover tie_dia tie_spacing length lap_length tf strip_width strip_pitch",
    "MPa": "fco fy tie_fy Ef",
    "kN": "N_dead N_live N Vy Vx",
    "kNm": "Mx My",
}
UNIT_OF = {name: unit for unit, names in UNITS.items() for name in names.split()}


def sample(guide, seed):
    """A column of up to 24 bars, and its loads. Any check may govern."""
    pick, is_seismic = random.Random(f"{guide} {seed}"), "rotation" in GUIDES[guide].reads

    def sometimes(share, **fields):
        return fields if pick.random() < share else {}

    side = pick.uniform(300, 700)
    column = sometimes(0.3, D=side, bars=pick.randint(6, 24), tie_type=pick.choice(["tied", "spiral"])) or dict(
        b=side, h=side * pick.uniform(0.7, 1.5), corner_radius=30, bars_b=pick.randint(2, 7), bars_h=pick.randint(2, 7)
    )
    column |= dict(model=guide, units=pick.choice(["SI", "US"]), fco=pick.uniform(16, 45), fy=pick.uniform(300, 600))
    column |= dict(
        bar_dia=pick.choice([16, 20, 25]), cover=30, tie_dia=8, tie_spacing=pick.uniform(60, 250), tie_fy=400
    )
    column |= dict(plies=pick.randint(0, 12), tf=0.33, Ef=230000, eps_fu=0.015, fibre="carbon", exposure="interior")
    column |= sometimes(1 if is_seismic else 0.8, length=side * pick.uniform(5, 14))
    column |= sometimes(0.1, strip_width=100, strip_pitch=150)
    squash = column["fco"] * side**2 / 1e3
    moment, shear = squash * side / 1e4, squash / 8
    if is_seismic:
        column |= dict(confidence_factor=1.2) | sometimes(0.4, rotation_method="curvature")
        column |= sometimes(0.3, lap_length=pick.uniform(400, 900))
    else:
        column |= sometimes(0.3, N_dead=squash * pick.uniform(0.1, 0.4), N_live=squash * pick.uniform(0, 0.3))
    load = dict(N=squash * pick.uniform(-0.05, 0.5 if is_seismic else 0.8))
    load |= sometimes(0.7, Mx=moment * pick.uniform(-1, 1)) | sometimes(0.6, My=moment * pick.uniform(-1, 1))
    load |= sometimes(0.4, Vy=shear * pick.random()) | sometimes(0.4, Vx=shear * pick.random())
    if is_seismic:
        load |= sometimes(0.6, rotation=pick.uniform(0, 0.03)) | sometimes(0.6, rotation_y=pick.uniform(0, 0.03))
        load["limit_state"] = pick.choice(["DL", "SD", "NC"])
    loads = table(("case", *load), ("", *(UNIT_OF.get(name, "") for name in load)), ("ULS1", *load.values()))
    return {name: (value, UNIT_OF[name]) if name in UNIT_OF else value for name, value in column.items()}, loads


if __name__ == "__main__":
    for name in GUIDES:
        rows = defaultdict(list)
        for number in range(400):
            inputs, cases = sample(name, number)
            if isinstance(lines := library("XC_SHEET", inputs, "working", cases, "", 1000.0), list):
                rows[row_of(library("XC_SHEET", inputs, "summary", cases))["check"]].append((len(lines) - 1, number))
        for check, found in sorted(rows.items()):
            (least, _), (most, seed) = min(found), max(found)
            print(f"{name:10} {check:34} {len(found):3} columns: {least} to {most} rows, the most at seed {seed}")
