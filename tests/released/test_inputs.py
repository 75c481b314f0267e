"""What each release read from every range and file of up to 420 rows in its own tests.

A line has the cells, the options, and `read`: null where the whole was refused; else for each row "blank", "error", or
its fields in N and mm, with `question` where it got no verdict. With `loads`, it has each member's load cases instead.
"""

from pytest import approx

from tests.released.record import cells
from xlconfine.building.members import members_of
from xlconfine.errors import XCError
from xlconfine.functions.model_choice import named_model
from xlconfine.inputs.block import build_block
from xlconfine.inputs.loads.loading import own_loading
from xlconfine.inputs.loads.sources import read_load_range
from xlconfine.inputs.reading import read_schedule
from xlconfine.inputs.settings import settings_from

BLANK, STOPPED = "blank", "stopped"
ASSUMED = "assumed"  # a key among the fields: any PASS is to be confirmed


def as_released(record):
    """By row or by member: what was read from it, if a verdict could follow."""
    if "loads" in record:
        return {(name, storey): cases or STOPPED for name, storey, cases in record["read"] or ()}
    rows = enumerate(record["read"] or ())
    return {at: BLANK if row == BLANK else STOPPED if row == "error" or "question" in row else row for at, row in rows}


def as_today(record):
    """The same, and where a PASS would be one to confirm."""
    try:
        schedule = read_schedule(cells(record["columns"]), settings=settings_from(**record.get("options", {})))
        return _members(schedule, record) if "loads" in record else _rows(schedule)
    except XCError:
        return {}, set()


def _is_never_plain(assumptions):
    return any(assumption.vary is None for assumption in assumptions)


def _rows(schedule):
    block = build_block(schedule)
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


def _members(schedule, record):
    table = read_load_range(cells(record["loads"]), schedule, settings_from(**record.get("load_options", {})))
    members = members_of(schedule, table, named_model("aci440-17")).members
    found = {tuple(one.owner): STOPPED if one.error else [case.entered for case in one.cases] for one in members}
    return found, {tuple(one.owner) for one in members if _is_never_plain(one.assumptions)}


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
    """The gravest of: stopped, differs, to confirm, now read. Nothing where it reads as it did, or is still stopped."""
    released, (today, assumed) = as_released(record), as_today(record)
    was_read = {place: read for place, read in released.items() if read not in (BLANK, STOPPED)}
    is_read = {place for place, read in today.items() if read not in (BLANK, STOPPED)}
    if not was_read.keys() <= is_read:
        return "stopped"
    if not all(is_same(today[place], read) for place, read in was_read.items()):
        return "differs"
    if assumed & was_read.keys():
        return "to confirm"
    return "now read" if is_read - assumed - was_read.keys() else ""
