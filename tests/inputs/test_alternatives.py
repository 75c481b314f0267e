"""The alternative to an assumption is a value: equal for the same cells, and unequal where it would do otherwise."""

import dataclasses

import pytest

from tests.building.tables import CODE, etabs, grid, schedule
from xlconfine.building.members import members_of
from xlconfine.errors import InputError
from xlconfine.functions.model_choice import named_model
from xlconfine.inputs.loads.bare import BareFields
from xlconfine.inputs.loads.sources import read_load_range
from xlconfine.inputs.reading import read_schedule
from xlconfine.member.load_case import LoadCase

COMBINATION = "L1,C1,U1,Combination,,0,-900,0,0,0,0,50"
IN_KN = {"N [kN]": 900}


def with_nonlinear(axial, moment=80):
    return [{}], etabs(COMBINATION, f"L1,C1,PUSH,NonStatic,,0,{axial},0,0,0,0,{moment}")


# Each is the changes to the rows of a schedule, and its loads. No two have the same alternative.
INPUTS = {
    "a nonlinear case": with_nonlinear(-1200),
    "a nonlinear case with another N": with_nonlinear(-1201),
    "a nonlinear case with another M": with_nonlinear(-1200, 81),
    "a nonlinear case that cannot be read": with_nonlinear("#N/A"),
    "single loads": ([{}], "case,N [kN]\nDead,500\nLive,200\nU1,100"),
    "single loads with another sum": ([{}], "case,N [kN]\nDead,500\nLive,201\nU1,100"),
    "a service case": ([{}], "case,N [kN]\nSLS,500\nU1,100"),
    "an envelope by name": ([{}], "case,N [kN],M [kNm]\nULS max,900,20\nULS min,300,90"),
    "another envelope by name": ([{}], "case,N [kN],M [kNm]\nULS max,900,20\nULS min,300,91"),
    "a bare N": ([dict(N=900)], None),
    "a bare N and M": ([dict(N=900, M=40)], None),
    "a bare N beside MN": ([{"N": 900, "M [MNm]": 0.04}], None),
    "a bare table after one own load": ([IN_KN], "N\n900"),
    "a bare table after two own loads": ([IN_KN, IN_KN], "N\n900"),
    "a bare own load before a table": ([dict(N=900)], "N [kN]\n900"),
    "a bare dead load that a table takes": ([dict(N=900, N_dead=300, N_live=100)], "N [kN]\n900"),
    "close ties": ([IN_KN | dict(tie_spacing=15)], None),
    "other close ties": ([IN_KN | dict(tie_spacing=20)], None),
    "a depth like a storey": ([IN_KN | dict(h="3 m")], None),
}


def read(name):
    """The one member, and its one alternative that can be tried."""
    rows, loads = INPUTS[name]
    reading = read_schedule(schedule(*(dict(name="C1") | row for row in rows)))
    table = read_load_range(grid(loads), reading) if loads else None
    (member,) = members_of(reading, table, named_model(CODE)).members
    assert member.error is None
    (vary,) = (assumption.vary for assumption in member.assumptions if assumption.vary)
    return member, vary


@pytest.mark.parametrize("name", INPUTS)
def test_two_readings_of_the_same_cells_give_equal_alternatives(name):
    (_, first), (_, second) = read(name), read(name)
    assert first is not second
    assert first == second
    assert hash(first) == hash(second)
    assert dataclasses.is_dataclass(first)
    assert not any(callable(value) for value in vars(first).values() if not isinstance(value, type))


def test_alternatives_that_would_do_otherwise_are_unequal():
    by_alternative = {}
    for name in INPUTS:
        assert by_alternative.setdefault(read(name)[1], name) == name


def test_a_left_out_case_is_added_as_it_was_exported():
    member, vary = read("a nonlinear case")
    _, (_, added) = vary(member.column, member.cases)
    assert (added.name, added.N, added.Mx) == ("PUSH", 1200e3, 80e6)  # ETABS gives compression as negative


def test_a_left_out_case_that_cannot_be_read_gives_no_result():
    member, vary = read("a nonlinear case that cannot be read")
    with pytest.raises(InputError, match="#N/A"):
        vary(member.column, member.cases)


def test_only_the_bare_loads_are_read_in_tonnes():
    member, vary = read("a bare table after one own load")
    assert [case.N for case in vary(member.column, member.cases)[1]] == pytest.approx([900e3, 900 * 9806.65])


def test_the_count_of_own_cases_matters_only_where_their_bare_fields_differ():
    assert BareFields.of(1, ["N", "M"], ["M", "N"]) == BareFields.of(2, ["N", "M"], ["N", "M"])
    assert BareFields.of(0, ["M"], ["N"]) == BareFields.of(0, [], ["N"])


def test_a_scaled_case_has_only_those_fields_changed():
    case = LoadCase(name="D", N=100.0, Mx=-10.0, N_dead=60.0, sustained_ratio=0.5)
    assert case.scaled(2.0, ["N", "M", "My"]) == LoadCase(name="D", N=200.0, Mx=-20.0, N_dead=60.0, sustained_ratio=0.5)
    assert case.scaled(2.0, ()) == case
