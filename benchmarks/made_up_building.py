"""The building that the benchmarks check. No two columns are alike, so none shares a diagram."""

import random
from collections.abc import Callable
from typing import Any, NamedTuple

Row = dict[str, Any]
Table = list[list[Any]]

COLUMNS, ROWS = 200, 10_000
STATIONS = (0.0, 2.8)
SHARED = dict(
    model="aci440-17", corner_radius=30, cover=35, tie_dia=10, tie_spacing=150, tie_fy=420, fy=420, tf=0.33, plies=2,
    Ef=230000, eps_fu=0.015, fibre="carbon", exposure="interior", length=2800, overlap=150,
)  # fmt: skip
TITLES = ["Story", "Column", "Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3"]
UNITS = ["", "", "", "", "m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"]


def schedule(count: int = COLUMNS) -> list[Row]:
    draw = random.Random(1)
    columns = []
    for number in range(count):
        b = draw.randrange(350, 601, 25)
        columns.append(
            dict(name=f"C{number % 40 + 1}", storey=f"L{number // 40 + 1}", b=b, h=b + draw.randrange(0, 151, 25))
            | dict(fco=20 + number / 20, bar_dia=draw.choice((20, 25)), bars_b=draw.choice((3, 4)), bars_h=4)
            | SHARED
        )
    return columns


def as_table(columns: list[Row]) -> Table:
    return [list(columns[0]), *(list(column.values()) for column in columns)]


def forces(columns: list[Row], rows: int, share: float = 1.0) -> Table:
    """In ETABS' layout. The worst loads run from well inside the bare column's resistance to beyond any wrap's."""
    draw, table = random.Random(2), [["TABLE:  Element Forces - Columns"], TITLES, UNITS]
    for number, column in enumerate(columns):
        b, h = column["b"] / 1e3, column["h"] / 1e3
        load = share * (0.35 + 0.55 * (number * 37 % len(columns)) / len(columns)) * column["fco"] * 1e3 * b * h
        for row in range(rows // len(columns)):
            N = load * draw.uniform(0.4, 1)
            M2, M3 = (load * side * draw.uniform(-0.08, 0.08) for side in (b, h))
            place = [column["storey"], column["name"], f"U{row // 2 + 1}", "Combination", STATIONS[row % 2]]
            table.append([*place, *(round(force, 4) for force in (-N, M3 / 2, M2 / 2, 0.01 * M2, M2, M3))])
    return table


class Building(NamedTuple):
    columns: Table
    loads: Table


def usual(rows: int = ROWS) -> Building:
    return Building(as_table(schedule()), forces(schedule(), rows))


def _each_changed(change: Callable[[Row], Row], dropped: tuple[str, ...] = ()) -> Table:
    changed = (column | change(column) for column in schedule())
    return as_table([{name: value for name, value in column.items() if name not in dropped} for column in changed])


def circles() -> Building:
    """Each of about the area of the rectangle whose loads it takes."""

    def circle(column: Row) -> Row:
        return dict(D=round(1.13 * (column["b"] * column["h"]) ** 0.5, -1), bars=2 * column["bars_b"] + 4)

    return Building(_each_changed(circle, ("b", "h", "bars_b", "bars_h", "corner_radius")), usual().loads)


def unsymmetric_bars() -> Building:
    """Eight bars, of which one face and one corner are heavier, so that neither axis is one of symmetry."""

    def bars(column: Row) -> Row:
        x, y = column["b"] / 2 - 55, column["h"] / 2 - 55
        lists = dict(
            bar_x=(-x, 0, x, -x, x, -x, 0, x),
            bar_y=(-y, -y, -y, 0, 0, y, y, y),
            bar_areas=(804, 491, 491, 314, 314, 314, 314, 314),
        )
        return {name: "; ".join(f"{value:g}" for value in values) for name, values in lists.items()}

    return Building(_each_changed(bars, ("bars_b", "bars_h", "bar_dia")), usual().loads)


def under_cnr() -> Building:
    return Building(_each_changed(lambda column: dict(model="cnr-dt200")), usual().loads)


def under_en1998_3() -> Building:
    """Each load is seismic, and has a chord rotation in both planes."""
    draw, (_, _, _, *rows) = random.Random(3), forces(schedule(), ROWS, share=0.4)
    header = ["storey", "name", "case", "limit_state", "N [kN]", "Vy [kN]", "Vx [kN]", "My [kNm]", "Mx [kNm]"]
    loads = [[*header, "rotation", "rotation_y"]]
    for number, (storey, name, _, _, _, P, V2, V3, _, M2, M3) in enumerate(rows):
        limit_state, greatest = (("DL", 0.005), ("SD", 0.013), ("NC", 0.018))[number % 3]
        rotations = [round(greatest * draw.uniform(0.2, 1), 5) for _ in range(2)]
        loads.append([storey, name, f"U{number % 50 + 1}", limit_state, -P, V2, V3, M2, M3, *rotations])
    seismic = dict(model="en1998-3", shear_span=1400, seismic_detailing="no", confidence_factor=1.2)
    return Building(_each_changed(lambda column: seismic, ("fibre", "exposure", "length")), loads)


def with_open_assumptions(share: float) -> Building:
    """The plies' basis, the loads' unit, their factors, an envelope and a heading are all left open.

    Tonnes are ruled out once any load reaches 0.25, so only a small `share` of the usual loads leaves that open too.
    """
    loads: Table = [["storey", "name", "case", "N", "Vy", "Vx", "My", "Mx", "Batch"]]
    for number, (storey, name, _, _, _, P, V2, V3, T, M2, M3) in enumerate(forces(schedule(), ROWS, share)[3:]):
        case = f"D+L+W{number % 50 // 2 + 1} {('max', 'min')[number % 2]}"
        loads.append([storey, name, case, -P, V2, V3, M2, M3, T])
    return Building(_each_changed(lambda column: dict(tf=1.0, plies=1)), loads)
