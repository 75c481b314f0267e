"""What each release read from every range and file of up to 420 rows in its own tests.

A line has the cells, the options, and `read`: null where the whole was refused; else for each row "blank", "error", or
its fields in N and mm, with `question` where it got no verdict. With `loads`, it has each member's load cases instead.
"""

import pytest
from pytest import approx

from tests.inputs.verdicts import schedule, utilisation
from tests.released.record import CORRECTIONS, cells, lines_of
from xlconfine.building.members import members_of
from xlconfine.errors import XCError
from xlconfine.functions.model_choice import named_model
from xlconfine.inputs.block import build_block
from xlconfine.inputs.loads.loading import own_loading
from xlconfine.inputs.loads.sources import read_load_range
from xlconfine.inputs.reading import read_schedule
from xlconfine.inputs.settings import settings_from

BLANK, STOPPED = "blank", "stopped"


def as_released(record):
    """By row or by member: what was read from it, if a verdict could follow."""
    if "loads" in record:
        return {(name, storey): cases or STOPPED for name, storey, cases in record["read"] or ()}
    rows = enumerate(record["read"] or ())
    return {at: BLANK if row == BLANK else STOPPED if row == "error" or "question" in row else row for at, row in rows}


def as_today(record):
    """The same, and where a PASS would be one to confirm."""
    try:
        columns = read_schedule(cells(record["columns"]), settings=settings_from(**record.get("options", {})))
        return _members(columns, record) if "loads" in record else _rows(columns)
    except XCError:
        return {}, set()


def _is_never_plain(assumptions):
    return any(assumption.vary is None for assumption in assumptions)


def _rows(columns):
    block = build_block(columns)
    rows, assumed = {at: BLANK if at in block.blank else STOPPED for at in range(len(block))}, set()
    for at, column in block.columns():
        loading = own_loading(block, [at], column)
        try:
            loading.need_certain()
        except XCError:
            continue
        fields = {**column.entered, **block.load_of(at).entered, "name": block.names[at]}
        rows[at] = {
            name: list(value) if isinstance(value, tuple) else value for name, value in fields.items() if value != ""
        }
        assumed |= {at} if _is_never_plain(loading.assumptions) else set()
    return rows, assumed


def _members(columns, record):
    table = read_load_range(cells(record["loads"]), columns, settings_from(**record.get("load_options", {})))
    members = members_of(columns, table, named_model("aci440-17")).members
    found = {tuple(one.member_id): STOPPED if one.error else [case.entered for case in one.cases] for one in members}
    return found, {tuple(one.member_id) for one in members if _is_never_plain(one.assumptions)}


def is_same(now, released):
    if isinstance(released, list):
        return isinstance(now, list) and len(now) == len(released) and all(map(is_same, now, released))
    if isinstance(released, dict):
        return (
            isinstance(now, dict)
            and now.keys() == released.keys()
            and all(is_same(now[key], released[key]) for key in now)
        )
    return now == (released if isinstance(released, str | bool) else approx(released, rel=1e-10))


def change_in(record):
    """The gravest of: stopped, differs, to confirm. Nothing where all that was read is read as it was."""
    released, (today, assumed) = as_released(record), as_today(record)
    was_read = {place: read for place, read in released.items() if read not in (BLANK, STOPPED)}
    if any(today.get(place, STOPPED) in (BLANK, STOPPED) for place in was_read):
        return "stopped"
    if not all(is_same(today[place], read) for place, read in was_read.items()):
        return "differs"
    return "to confirm" if assumed & was_read.keys() else ""


@pytest.mark.parametrize("release", ["0.1", "0.2"])
def test_what_a_release_read_is_read_alike_but_for_the_listed_corrections(release):
    listed = {line: group["change"] for group in CORRECTIONS["inputs"][release] for line in group["lines"]}
    records = lines_of(f"inputs_{release}.jsonl.gz")
    assert len(records) > 5000
    assert {line: change for line, record in records.items() if (change := change_in(record))} == listed


@pytest.mark.parametrize(
    ("heading", "cell"),
    [("Height", 3000.0), ("Storey height [m]", 3.0), ("L", 3000.0), ("X", 12.5), ("Ag", 160000.0), ("Weight", 12.0),
     ("Axial capacity [kN]", 2500.0), ("Service load [kN]", 900.0), ("Test load [kN]", 3100.0),
     ("Floor load [kPa]", 5.0), ("Drift", 0.01)],
)  # fmt: skip
def test_numbers_that_0_1_passed_over_still_leave_its_verdict(heading, cell):
    """0.2 stopped at most of these. The ratio is 0.1's."""
    assert utilisation(schedule({"N": 2000.0, heading: cell})) == approx(0.6683974251696742, rel=1e-9)
