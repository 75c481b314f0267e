"""Small schedules and tables of loads, and their results as records."""

import csv
import io

from xlconfine import call
from xlconfine.functions.building import building_of
from xlconfine.views.records import column_records, plain

CODE = "aci440-17"
# Twice as deep as it is wide, so that a moment about the wrong axis shows.
COLUMN = dict(
    fco=25, b=300, h=600, corner_radius=30, cover=30, tie_dia=8, tie_spacing=120, tie_fy=420, bar_dia=20, bars_b=3,
    bars_h=4, fy=420, tf=0.33, plies=2, Ef=230000, eps_fu=0.015, fibre="carbon", exposure="interior",
)  # fmt: skip
SQUARE = dict(b=400, h=400, bars_h=3)
# Heavy bars on the face at -y, so that a positive Mx is resisted far better than a negative one.
LOPSIDED = dict(
    bars_b=None, bars_h=None, bar_x="-100; 100; -100; 100", bar_y="-250; -250; 250; 250", bar_areas="900; 900; 150; 150"
)
ETABS = (
    "TABLE:  Element Forces - Columns\n"
    "Story,Column,Unique Name,Output Case,Case Type,Step Type,Step Number,Station,P,V2,V3,T,M2,M3,"
    "Element,Elem Station,Location\n"
    ",,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m,,m,\n"
)
STAAD = "Beam,L/C,Node,Fx N,Fy N,Fz N,Mx kN-m,My kN-m,Mz kN-m\n"
SAF = (
    "Result on,Member,Member Rib,Result for,Load case,Load combination,Combination key,Section at [m],Index,"
    "N [kN],Vy [kN],Vz [kN],Mx [kNm],My [kNm],Mz [kNm]\n"
)


def grid(text):
    """As a spreadsheet passes it: rectangular, with numbers as floats."""

    def cell(word):
        try:
            return float(word)
        except ValueError:
            return word or None

    rows = [list(map(cell, row)) for row in csv.reader(io.StringIO(text))]
    return [row + [None] * (max(map(len, rows)) - len(row)) for row in rows]


def schedule(*changes):
    rows = [COLUMN | change for change in changes]
    labels = list(dict.fromkeys(label for row in rows for label in row))
    return [labels, *([float(v) if isinstance(v := row.get(label), int) else v for label in labels] for row in rows)]


def etabs(*rows):
    """Each row is: storey, name, case, its type, step, station, P, V2, V3, T, M2, M3."""
    cells = (row.split(",") for row in rows)
    return ETABS + "".join(",".join([*c[:2], "17", *c[2:5], "", *c[5:], "17-1", c[5], ""]) + "\n" for c in cells)


def building(columns, loads=None):
    return building_of(columns, grid(loads) if isinstance(loads, str) else loads, CODE)


def design(columns, loads=None):
    return list(map(plain, column_records(building(columns, loads))))


def forces(loads, **changes):
    """What one column named C1 is checked for: N, Mx, My, Vx and Vy, in kN and kNm."""
    outcome = building(schedule(dict(name="C1") | changes), loads).outcomes[0]
    assert outcome.member.error is None
    sizes = dict(N=1e3, Mx=1e6, My=1e6, Vx=1e3, Vy=1e3)
    return [
        tuple(value and round(value / size, 6) for name, size in sizes.items() for value in [getattr(case, name)])
        for case in outcome.member.cases
    ]


def alone(**fields):
    """The utilisation of the column with one load in its own block, which passes through no table of loads."""
    block = [[label, value] for label, value in zip(*schedule(fields), strict=True) if value is not None]
    header, row = call("XC_RETROFIT", block, CODE)
    return row[header.index("utilisation")]
