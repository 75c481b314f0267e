"""The five jobs of docs/jobs, as they are typed into the workbooks."""

import math
import random

from tests.templates.reading import enter, enter_loads

TITLE = {"firm": "Example Engineers", "project": "Mill Street", "job": "2417", "revision": "A"}
TITLE |= {"made_on": "2026-03-02"}

# An added storey on a column of the 1970s.
OLD_COLUMN = {
    "name": "B4", "model": "aci440-17", "b": 300, "h": 500, "corner_radius": 30, "fco": 20, "bar_dia": 20,
    "bars_b": 2, "bars_h": 4, "fy": 400, "cover": 30, "tie_dia": 8, "tie_spacing": 120, "tie_fy": 240,
    "length": 2700, "end_moment_ratio": 0, "plies": 1, "tf": 0.33, "Ef": 230000, "eps_fu": 0.015, "fibre": "carbon",
    "exposure": "interior", "overlap": 150, "N_dead": 1050, "N_live": 420,
}  # fmt: skip
COMBINATIONS = [
    ("1.2D+1.6L", 1932, 35, 12, 20, 8),
    ("1.2D+L+Wx", 1760, 30, 42, 18, 35),
    ("1.2D+L+Wy", 1790, 105, 10, 75, 7),
    ("0.9D+Wy", 835, 95, 6, 70, 4),
    ("Uplift", -120, 60, 5, 45, 3),
]

# A round column in US units, in the workbook as it comes: every unit is chosen.
ROUND_COLUMN = {
    "name": "R1", "units": "US", "b": None, "h": None, "corner_radius": (None, "in"), "bars_b": None, "bars_h": None,
    "D": (24, "in"), "fco": (4000, "psi"), "bar_dia": (8, "bar #"), "bars": 8, "fy": (60, "ksi"), "cover": (1.5, "in"),
    "tie_dia": (4, "bar #"), "tie_spacing": (12, "in"), "tie_fy": (60, "ksi"), "length": None, "plies": 1,
    "tf": (0.013, "in"), "Ef": (33000, "ksi"), "eps_fu": (1.67, "%"), "N_dead": None, "N_live": None,
}  # fmt: skip
ROUND_LOAD = 1380  # kip

# A hollow pier with two rings of bars.
PIER = {
    "name": "Pier 2", "model": "lignola-hollow-square", "b": 1200, "h": 1200, "wall": 200, "corner_radius": 50,
    "fco": 28, "N": 5500, "bar_dia": 20, "bars_b": 8, "bars_h": 8, "inner_bars_b": 6, "inner_bars_h": 6,
    "inner_bar_dia": 16, "fy": 440, "cover": 35, "tie_dia": 10, "tie_spacing": 200, "tie_layout": None, "plies": 4,
    "tf": 0.33, "Ef": 230000, "eps_l": None, "eps_fu": 0.015,
}  # fmt: skip
PIER_LOADS = [("Seismic", 5500, 3900)]

# The audit's example column, with a moment and a shear.
AUDITED = {"name": "C5", "N": 2200, "M": 90, "Vy": 120, "tie_spacing": 150, "tie_fy": 420, "plies": 3}


def title_block(book):
    for name, value in TITLE.items():
        book.set(name, value)


def added_storey(book):
    enter_loads(book, COMBINATIONS)
    enter(book, OLD_COLUMN)


def round_column(book):
    book.paste(f"B{book.row('load_name') - 1}", [["kip", "kip-ft", "kip-ft", "kip", "kip"]])
    enter_loads(book, [("1.2D+1.6L", ROUND_LOAD)])
    enter(book, ROUND_COLUMN)


def hollow_pier(book):
    enter_loads(book, PIER_LOADS)
    enter(book, PIER)


def building(count=60, combinations=8, seed=7):
    """Columns by their fields, and their forces as ETABS exports them. The last column is beyond any wrap."""
    pick, columns = random.Random(seed), []
    header = ["Story", "Column", "Output Case", "Case Type", "Station", "P", "V2", "V3", "T", "M2", "M3"]
    export = [["TABLE:  Element Forces - Columns"], header, ["", "", "", "", "m", "kN", "kN", "kN", *["kN-m"] * 3]]
    shared = {"corner_radius": 30, "fco": 22, "cover": 30, "bar_dia": 20, "bars_b": 3, "bars_h": 3, "fy": 420}
    shared |= {"tie_dia": 8, "tie_spacing": 150, "tie_fy": 420, "length": 2700, "end_moment_ratio": 0}
    shared |= {"fibre": "carbon", "exposure": "interior", "tf": 0.33, "plies": 0, "Ef": 230000, "eps_fu": 0.015}
    for at in range(count):
        level, side = 5 - 5 * at // count, pick.choice([400, 450])
        name, storey = f"C{at % (count // 5) + 1}", f"Level {level}"
        columns.append(shared | {"name": name, "storey": storey, "b": side, "h": side, "overlap": 150})
        load = side**2 * 0.0029 * (6 - level) * pick.uniform(0.85, 1.15)
        for number in range(combinations):
            share = 1 if number == 0 else pick.uniform(0.5, 0.9)
            M3 = 420 if (at, number) == (count - 1, 1) else pick.uniform(15, 30 if number == 0 else 90)
            forces = [-load * share, M3 / 2, 8, 0, pick.uniform(5, 20), M3]
            export.append([storey, name, f"ULS{number + 1}", "Combination", 0, *(round(one, 1) for one in forces)])
    return columns, [[*row, *[""] * len(header)][: len(header)] for row in export]


def paste_building(book, columns, export):
    labels = book.get("Columns!A5:AC5")[0]
    book.set("model", "none")  # which is refused, so that it calculates once
    book.clear("Columns!A7:AC1000")
    book.clear("Loads!A9:Z20000")
    book.paste("Columns!A7", [[column.get(label) for label in labels] for column in columns])
    book.paste("Loads!A9", export)
    book.set("model", "aci440-17")


def paste_columns(book, count, failing=(), changes=lambda number: {}):
    """Like columns, each under an axial load."""
    (column, *_), export = building(5, 1)
    columns = [column | {"name": f"C{n}"} | changes(n) for n in range(count)]
    forces = [
        [column["storey"], f"C{n}", "U", "Combination", 0, -9000 if n in failing else -500 - n, *[0] * 5]
        for n in range(count)
    ]
    paste_building(book, columns, [*export[:3], *forces])
    return columns


def show_every_result(book):
    book.command("DataAreaRefresh", f"Results!B{book.row('result_name')}")


def _point_B(fl, ka):
    """Pn in kN and Mn in kNm with the neutral axis at the far bars: ACI's curve, integrated in closed form."""
    c, Ec = 352, 4700 * 5
    ecu = 0.002 * (1.5 + 12 * ka * fl / 25 * 2**0.45)
    E2 = 0.95 * 3.3 * ka * fl / ecu
    et, bend = 2 * 25 / (Ec - E2), (Ec - E2) ** 2 / (4 * 25)

    def integral(power):
        """Of stress times strain to this power: a parabola, then a line."""
        n = power + 1
        parabola = Ec * et ** (n + 1) / (n + 1) - bend * et ** (n + 2) / (n + 2)
        return parabola + 25 * (ecu**n - et**n) / n + E2 * (ecu ** (n + 1) - et ** (n + 1)) / (n + 1)

    concrete, arm = 400 * c * integral(0) / ecu, c * integral(1) / integral(0) / ecu - (c - 200)
    top, middle = (bars * 100 * math.pi * min(2e5 * ecu * (1 - d / c), 420) for bars, d in ((3, 48), (2, 200)))
    return (concrete + top + middle) / 1e3, (concrete * arm + top * 152) / 1e6


def bending_audit(book):
    """Gives the values that were typed: those of ACI's equations, worked here with three errors.

    CE is left out, point B takes the phi of a beam, and shear that of compression.
    """
    Ast, D, d = 800 * math.pi, 400 * math.sqrt(2), 400 - 30 - 8 - 10
    ka, K = (1 - 2 * 340**2 / (3 * 400**2) - Ast / 400**2) / (1 - Ast / 400**2), 3 * 0.33 * 230000
    strain = 0.55 * 0.015
    fl, fl_bending = 2 * K * strain / D, 2 * K * 0.004 / D
    fcc, fcc_bending = (25 + 0.95 * 3.3 * ka * pressure for pressure in (fl, fl_bending))
    N_A, (Pn, Mn) = 0.8 * 0.65 * (0.85 * fcc * (400**2 - Ast) + 420 * Ast) / 1e3, _point_B(fl_bending, ka)
    N_B, M_B = 0.9 * Pn, 0.9 * Mn
    M_R = N_A / (2200 / 90 + (N_A - N_B) / M_B)  # where the load's line meets that from A to B
    Vc, Vs = (1 + 2200e3 / (14 * 400**2)) * 5 / 6 * 400 * d / 1e3, 32 * math.pi * 420 * d / 150 / 1e3
    Vf_counted = 0.66 * 5 * 400 * d / 1e3 - Vs
    values = [
        ("Ast", Ast, "mm²"),
        ("ka", ka, "-"),
        ("eps_fe_A", strain, "-"),
        ("fl_A", fl, "MPa"),
        ("fcc_A", fcc, "MPa"),
        ("NRd", N_A, "kN"),
        ("eps_fe", 0.004, "-"),
        ("fl", fl_bending, "MPa"),
        ("fcc", fcc_bending, "MPa"),
        ("Pn_B", Pn, "kN"),
        ("Mnx_B", Mn, "kNm"),
        ("N_B", N_B, "kN"),
        ("M_B", M_B, "kNm"),
        ("M_R", M_R, "kNm"),
        ("utilisation", 90 / M_R, "-"),
        ("Vc_h", Vc, "kN"),
        ("Vs_h", Vs, "kN"),
        ("VRd_h", 0.65 * (Vc + Vs + 0.95 * Vf_counted), "kN"),
    ]
    claims = [[symbol, float(f"{value:.4g}"), unit, None] for symbol, value, unit in values]
    book.set("fco", None)
    book.paste("claim_symbol", claims)
    enter(book, AUDITED | {"fco": 25})
    return claims
