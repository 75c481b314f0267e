"""A column with the loads that are read for it. Nothing is checked, so these tests are quick."""

from tests.building.tables import CODE, grid, schedule
from xlconfine.building.members import members_of
from xlconfine.functions.model_choice import named_model
from xlconfine.functions.solving import get_block, loading_of
from xlconfine.inputs.loads.sources import read_load_range
from xlconfine.inputs.reading import read_schedule

US = dict(units="US", fco=4, b=16, h=16, corner_radius=1, cover=1.5, tie_dia=0.375, tie_spacing=6, tie_fy=60)
US |= dict(bar_dia=1, fy=60, tf=0.013, Ef=33000)


def table_of(loads):
    return read_load_range(grid(loads), read_schedule(schedule({})))


def members(rows, loads=None):
    """`rows` are the changes to the usual column, which is named C1."""
    reading = read_schedule(schedule(*(dict(name="C1") | row for row in rows)))
    return members_of(reading, loads and read_load_range(grid(loads), reading), named_model(CODE)).members


def member(loads=None, *rows):
    (found,) = members(rows or [{}], loads)
    if found.error:
        raise found.error
    return found


def loading(loads, **changes):
    """As a function of one column reads it, with its diagnostics."""
    block = get_block(schedule(dict(name="C1") | changes))
    return loading_of(block, *next(block.columns()), loads and grid(loads))


def said(diagnostics, code):
    return [one for one in diagnostics if one.code is code]


def shown(cases, *names):
    """Those forces of each case, in kN and kNm."""
    sizes = {name: 1e6 if name in ("Mx", "My", "torsion") else 1e3 for name in names}
    return [
        tuple(value and round(value / sizes[name], 6) for name in names for value in [getattr(case, name)])
        for case in cases
    ]
