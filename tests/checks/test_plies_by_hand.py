"""The plies that a shear needs. Each ply adds the same resistance, so their count is known by hand."""

import pytest

from tests.checks.by_hand import ALONG_B, ALONG_H, COLUMN, NRD, WRAP, assessed, case, context, warns
from xlconfine.checks.cases import Cases
from xlconfine.checks.design import design
from xlconfine.checks.plies import NoWrapIsEnough
from xlconfine.section.together import alone

THIN = COLUMN | WRAP | dict(tf=0.005, plies=1)


def ply(d=450, tf=0.005):
    """phi psi_f Vf of one ply, in kN (ACI 440.2R-17, Eq 11.4a), at a strain of 0.004."""
    return 0.75 * 0.95 * 2 * tf * 230000 * 0.004 * d / 1e3


def designed(column, *cases):
    return alone(design(context(column), Cases(cases)))


@pytest.mark.parametrize("needed", [1, 2, 5, 7, 12, 13, 25, 49, 97, 100])
def test_the_count_is_the_least_that_makes_up_the_shortfall(needed):
    cases = case(N=0, Vy=0.5 * ALONG_H), case(N=0, Vy=ALONG_H + (needed - 0.5) * ply()), case(N=0, Vy=ALONG_H + 0.1)
    assert designed(THIN, *cases).plies_needed == needed


def test_past_a_hundred_plies_no_wrap_is_enough():
    assert isinstance(designed(THIN, case(N=0, Vy=ALONG_H + 100.5 * ply())).plies_needed, NoWrapIsEnough)


@pytest.mark.parametrize(("along_h", "along_b"), [(3, 9), (9, 3)])
def test_the_direction_that_needs_more_plies_sets_the_count(along_h, along_b):
    cases = case(N=0, Vy=ALONG_H + (along_h - 0.5) * ply()), case(N=0, Vx=ALONG_B + (along_b - 0.5) * ply(250))
    assert designed(THIN, *cases).plies_needed == 9


@pytest.mark.parametrize(
    ("needed", "tf", "is_warned"), [(4, 0.002, True), (9, 0.002, True), (3, 0.002, False), (4, 0.004, False)]
)
def test_from_four_plies_it_warns_if_two_fewer_would_fail_by_under_three_per_cent(needed, tf, is_warned):
    shear = ALONG_H + (needed - 0.1) * ply(tf=tf)
    with_two_fewer = shear / (ALONG_H + (needed - 2) * ply(tf=tf))
    assert (with_two_fewer < 1.03 and needed >= 4) == is_warned
    found = designed(THIN | dict(tf=tf), case(N=0, Vy=shear))
    assert found.plies_needed == needed
    assert warns(found.on_the_plies, f"{needed - 2} give {with_two_fewer:.3f}") == bool(found.on_the_plies) == is_warned


@pytest.mark.parametrize("plies", [0, 4])
def test_no_wrap_saves_a_column_that_could_not_stand_its_loss(plies):
    """Eq 9.2: with no wrap it must carry 1.1 D + 0.75 L, here 1.1 times its resistance."""
    found = designed(COLUMN | WRAP | dict(plies=plies), case(N=1.02 * NRD, N_dead=NRD, N_live=0))
    assert isinstance(found.plies_needed, NoWrapIsEnough) and found.plies_needed.check == "the strengthening limit"
    assert found.on_the_plies == []


def test_a_load_that_a_hundred_plies_just_carry_gets_a_count_though_a_quick_look_would_fail_it():
    """At this eccentricity the count that does best is not among those which are sampled."""
    column, unit_load = THIN | dict(tf=0.03, plies=100), (1e3, 125e3)
    N = 0.99 / context(column).capacity.utilisation(*unit_load)
    assert N * context(column).with_plies(100, is_sampled=True).capacity.utilisation(*unit_load) > 1
    load = case(N=N, Mx=0.125 * N)
    needed = designed(column, case(N=1.01 * NRD), load).plies_needed
    assert [assessed(column | dict(plies=plies), load).passes for plies in (needed - 1, needed)] == [False, True]


def test_another_count_of_plies_is_the_column_that_is_given_that_count():
    column, unit_load = THIN | dict(tf=0.03), (1e3, 125e3)
    given = context(column | dict(plies=100)).capacity.utilisation(*unit_load)
    assert context(column).with_plies(100).capacity.utilisation(*unit_load) == given
