"""The six section functions as a user meets them."""

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import trapezoid
from scipy.optimize import minimize_scalar

from tests.section.columns import BOX, LOPSIDED, SQUARE, TIED, WRAP, row_of, run, table
from tests.section.fibres import Fibres, mander, model_law, spalled
from xlconfine import call
from xlconfine.building import section_analysis
from xlconfine.building.cache import clear_caches
from xlconfine.functions.examples import RETROFIT

GUIDED = dict(RETROFIT) | {"N": 1500, "M": 120}
BRITTLE = TIED | {"N": 4000, "buckling_length": 320, "tie_spacing": 200}
KIP, INCH = 4.4482216152605, 25.4


@pytest.fixture(scope="module")
def strips():
    cover = spalled(lambda strain: mander(strain, 30, 0.002, 4700 * 30**0.5))
    return Fibres(TIED, [(model_law(TIED), 45, None), (cover, 0, 45)])


def test_headings():
    assert run("XC_NM", TIED)[0] == ["N [kN]", "M [kNm]", "point", "status"]
    rest = ["face strain [-]", "bar strain [-]", "event", "status"]
    assert run("XC_MCHI", TIED)[0] == ["curvature [1/mm]", "M [kNm]", *rest]
    assert run("XC_ECCENTRIC", TIED, 200.0)[0] == ["peak load [kN]", "N [kN]", "M [kNm]", "curvature [1/mm]", *rest]
    assert run("XC_DUCTILITY", TIED)[0] == [
        "yield curvature [1/mm]", "ultimate curvature [1/mm]", "ductility [-]", "energy at yield [kN]",
        "energy at ultimate [kN]", "peak curvature [1/mm]", "peak M [kNm]", "energy at peak [kN]", "status",
    ]  # fmt: skip


@pytest.mark.parametrize(("name", "before"), [("XC_NM", ()), ("XC_MCHI", ()), ("XC_ECCENTRIC", (150.0,))])
@pytest.mark.parametrize("points", [10, 11, 101, 107, 2000])
def test_tables_have_the_rows_asked_for_and_the_same_named_points(name, before, points):
    def named(rows):
        marked = [row for row in rows[1:] if row[-2]]
        return {row[-2]: row[name == "XC_ECCENTRIC" : -2] for row in reversed(marked)}

    rows = run(name, BRITTLE, *before, None, float(points))
    assert len(rows) == points + 1 and len({len(row) for row in rows}) == 1
    usual = named(run(name, BRITTLE, *before))
    assert len(usual) >= 4
    assert named(rows) == {label: approx(cells, rel=1e-5) for label, cells in usual.items()}


def test_the_curve_runs_from_the_origin_through_its_events():
    curve = table("XC_MCHI", BRITTLE)
    assert (curve["curvature"][0], curve["M"][0]) == (0, 0)
    assert (np.diff(curve["curvature"]) > 0).all()
    events = {part for event in curve["event"] for part in event.split("; ")}
    assert events == {"", "first yield", "spalling", "buckling", "peak", "80 % of peak", "end: fracture of a tie"}
    assert row_of(curve, "80 % of peak")["M"] == approx(0.8 * curve["M"].max(), rel=1e-4)
    assert curve["status"].startswith("OK; mander, mean values; the curve ends at fracture of a tie")


def test_a_heavy_load_is_lost_before_the_concrete_ends():
    curve = table("XC_MCHI", SQUARE | {"model": "unconfined", "N": 8800})
    assert "the curve ends at loss of the axial load" in curve["status"]
    assert curve["face strain"][-1] < 0.004


@pytest.mark.parametrize("N", [-800, 0, 1500, 3500])
def test_the_three_strain_choices_against_strips(strips, N):
    best = minimize_scalar(lambda top: -strips.moment(N, top), bounds=(0.002, 0.006), options={"xatol": 1e-7})
    assert run("XC_MRD", TIED | {"N": N}) == approx(-best.fun, rel=1e-3)
    assert run("XC_MRD", TIED | {"N": N, "eps_cm": 0.003}) == approx(strips.moment(N, 0.003), rel=1e-3)
    capped = TIED | {"N": N, "eps_cm": 0.002, "nm_method": "peak"}
    assert run("XC_MRD", capped) == approx(strips.moment(N, 0.002), rel=1e-3)


@pytest.mark.parametrize("share", [0.8, 0.9, 0.97])
def test_near_the_squash_load_the_resistance_is_the_best_of_a_grid_of_planes(strips, share):
    N = share * table("XC_NM", TIED)["N"].max()
    loads = []
    for top in np.linspace(0.003, 0.006, 31):
        forces = np.array([strips.forces(top, curvature) for curvature in np.linspace(0, 1.2e-5, 25)])
        last = np.flatnonzero(forces[:, 0] >= N)
        if len(last):
            loads.append(np.interp(N, *forces[[last[-1] + 1, last[-1]]].T))
    assert run("XC_MRD", TIED | {"N": N}) == approx(max(loads), abs=2)
    assert table("XC_MCHI", TIED | {"N": N})["M"].max() == approx(max(loads), abs=2)


def test_gamma_sets_the_strain_at_the_edge_of_the_core():
    strain = run("XC_BLOCK", TIED | {"gamma": 0.95})[1][2]
    assert run("XC_STRESS", TIED, strain) == approx(0.95 * run("XC_FCC", TIED), rel=1e-4)
    curve = table("XC_MCHI", TIED | {"eps_cm": strain})
    assert curve["face strain"][-1] - 45 * curve["curvature"][-1] == approx(strain, rel=1e-4)
    assert run("XC_MRD", TIED | {"gamma": 0.95}) == approx(curve["M"][-1], rel=1e-4)
    status = table("XC_NM", TIED | {"gamma": 0.95})["status"]
    assert f"the moment at a strain of {strain:.4g} at the edge of the core" in status and "ignores" not in status


def test_eccentric_rows_keep_their_eccentricity_and_follow_the_strips(strips):
    curve = table("XC_ECCENTRIC", TIED, 200.0)
    assert curve["peak load"][0] == curve["N"].max() == row_of(curve, "peak")["N"]
    forces = np.array([strips.forces(*plane) for plane in zip(curve["face strain"], curve["curvature"], strict=True)])
    assert curve["M"] == approx(0.2 * curve["N"], abs=1e-4)
    assert curve["N"] == approx(forces[:, 0], abs=3) and curve["M"] == approx(forces[:, 1], abs=0.5)


def test_no_eccentricity_gives_the_squash_load_and_a_great_one_pure_bending():
    assert table("XC_ECCENTRIC", TIED, 0.0)["peak load"][0] == approx(table("XC_NM", TIED)["N"].max(), rel=1e-4)
    assert table("XC_ECCENTRIC", TIED, 1e6)["M"].max() == approx(run("XC_MRD", TIED | {"N": 0}), rel=1e-3)


def test_ductility_is_read_from_the_curve():
    curve, found = table("XC_MCHI", BRITTLE, None, 3000.0), table("XC_DUCTILITY", BRITTLE)
    peak, fallen = row_of(curve, "peak"), row_of(curve, "80 % of peak")
    yields = min(row_of(curve, "first yield")["curvature"], peak["curvature"])
    for name, curvature in (("yield", yields), ("ultimate", fallen["curvature"]), ("peak", peak["curvature"])):
        before = curve["curvature"] <= curvature
        assert found[f"{name} curvature"][0] == approx(curvature)
        energy = trapezoid(curve["M"][before], 1e3 * curve["curvature"][before])  # kNm times 1/m
        assert found[f"energy at {name}"][0] == approx(energy, rel=1e-3)
    assert found["ductility"][0] == approx(fallen["curvature"] / yields)
    assert found["peak M"][0] == approx(peak["M"])
    assert "ultimate is at 80 % of the peak" in found["status"]


def test_ductility_says_when_80_per_cent_is_not_reached_or_no_bar_yields():
    found = table("XC_DUCTILITY", TIED)
    assert found["ultimate curvature"][0] == table("XC_MCHI", TIED)["curvature"][-1]
    assert "ends at fracture of a tie; 80 % of the peak is not reached" in found["status"]
    found = table("XC_DUCTILITY", TIED | {"N": 8000})
    assert found["yield curvature"][0] == found["peak curvature"][0]
    assert "no bar yields in tension before the peak" in found["status"]


def test_utilisation_for_each_kind_of_load():
    squash, tension, bending = table("XC_NM", TIED)["N"].max(), 12 * np.pi * 50, run("XC_MRD", TIED | {"N": 0})
    assert run("XC_UTILISATION", TIED | {"N": 3000}) == approx(3000 / squash)
    assert run("XC_UTILISATION", TIED | {"N": -900}) == approx(900 / tension)
    assert run("XC_UTILISATION", TIED | {"N": 0}) == 0
    assert run("XC_UTILISATION", TIED | {"N": 0, "M": -200}) == approx(200 / bending)
    wrapped = SQUARE | WRAP | {"N": 20000}
    assert run("XC_UTILISATION", wrapped | {"M": 1e-3}) == approx(run("XC_UTILISATION", wrapped), rel=1e-3)


def test_utilisation_of_an_axial_load_needs_only_the_area_of_the_bars():
    fields = {"model": "ec2", "fco": 30, "b": 400, "N": 2000}
    assert run("XC_UTILISATION", fields | {"As": 2000, "fy": 500}) == approx(2e6 / (30 * 158000 + 1e6))
    assert run("XC_UTILISATION", fields | {"As": 0}) == approx(2e6 / (30 * 160000))


def test_a_load_at_the_gross_centroid_is_eccentric_to_unsymmetric_bars():
    fields = LOPSIDED | {"model": "ec2"}
    peak = table("XC_ECCENTRIC", fields, 0.0)["peak load"][0]
    assert peak < 0.95 * table("XC_NM", fields)["N"].max()
    assert run("XC_UTILISATION", fields | {"N": peak}) == approx(1, rel=1e-3)


def test_us_units_give_the_same_column():
    ksi, moment = 1e3 * KIP / INCH**2, KIP * 12 * INCH / 1e3
    sizes = dict.fromkeys(("b", "h", "cover", "tie_dia", "bar_dia", "tie_spacing"), INCH)
    sizes |= {"fco": ksi, "fy": ksi, "tie_fy": ksi, "N": KIP}
    us = TIED | {name: TIED[name] / size for name, size in sizes.items()} | {"units": "US"}
    assert run("XC_MRD", us) * moment == approx(run("XC_MRD", TIED), rel=1e-5)
    assert run("XC_MCHI", us)[0][:2] == ["curvature [1/in]", "M [kip-ft]"]
    assert run("XC_ECCENTRIC", us, 8.0)[1][0] * KIP == approx(run("XC_ECCENTRIC", TIED, 8 * INCH)[1][0], rel=1e-5)
    ours, si = table("XC_DUCTILITY", us, None, 8.0), table("XC_DUCTILITY", TIED, None, 8 * INCH)
    assert ours["yield curvature"] / INCH == approx(si["yield curvature"], rel=1e-4)
    assert ours["energy at ultimate"] * KIP == approx(si["energy at ultimate"], rel=1e-4)


def test_a_schedule_gives_a_row_each_and_a_bad_row_fails_alone():
    def row(N):
        return [float(cell) if isinstance(cell, int) else cell for cell in (TIED | {"N": N}).values()]

    cells = [list(TIED), row(1500), row(99000), [None] * len(TIED), row(None), row(0)]
    moments = [cell for (cell,) in call("XC_MRD", cells)]
    assert (moments[0], moments[2], moments[4]) == (run("XC_MRD", TIED), "", run("XC_MRD", TIED | {"N": 0}))
    assert moments[1].startswith("#NUM! N is 99000 kN") and moments[3].startswith("#VALUE! N is empty")
    _, good, bad, blank, _, _ = call("XC_DUCTILITY", cells)
    assert good == run("XC_DUCTILITY", TIED)[1] and set(blank) == {""}
    assert bad[0].startswith("#NUM!") and bad[-1].startswith("error: N is 99000 kN")
    assert "this function takes one" in call("XC_MCHI", cells)


@pytest.mark.parametrize("code", ["aci440-17", "cnr-dt200"])
def test_a_design_guide_gives_the_retrofit_checks_own_values(code):
    check, diagram = table("XC_RETROFIT", GUIDED, code), table("XC_NM", GUIDED, code, 400.0)
    assert run("XC_MRD", GUIDED, code) == check["MRd after"][0] == -run("XC_MRD", GUIDED | {"M": -1}, code)
    assert run("XC_UTILISATION", GUIDED, code) == check["utilisation"][0]
    assert np.interp(1500, diagram["N"][:200], diagram["M"][:200]) == approx(check["MRd after"][0], rel=1e-3)
    assert f"{code}, design values" in diagram["status"]


@pytest.mark.parametrize("code", ["aci440-17", "cnr-dt200"])
def test_curves_under_a_design_guide_say_that_they_have_no_member_factor(code):
    for name, before in (("XC_MCHI", ()), ("XC_ECCENTRIC", (100.0,)), ("XC_DUCTILITY", ())):
        assert "as materials only, with no member factor" in table(name, GUIDED, *before, code)["status"]
    assert list(table("XC_MCHI", GUIDED | {"fu": 600}, code)["M"]) == list(table("XC_MCHI", GUIDED, code)["M"])


def test_cnr_curves_use_the_design_yield_stress():
    point = row_of(table("XC_MCHI", GUIDED | {"N": 300}, "cnr-dt200"), "first yield")
    assert point["bar strain"] == approx(-420 / 1.15 / 200000, rel=1e-4)


def test_functions_on_one_block_share_one_analysis(monkeypatch):
    built, build = [], section_analysis.build_section
    monkeypatch.setattr(section_analysis, "build_section", lambda *given: built.append(1) or build(*given))
    clear_caches()
    run("XC_MCHI", TIED), run("XC_DUCTILITY", TIED), run("XC_ECCENTRIC", TIED, 100.0)
    assert len(built) == 1


def test_status_warns_of_an_eccentricity_in_metres_and_names_what_is_ignored():
    assert table("XC_ECCENTRIC", TIED, 0.2)["status"].startswith("warning: e is under 0.5 % of the depth")
    assert "ignores tf, plies, Ef, eps_l, nm_method" in table("XC_MCHI", TIED | WRAP | {"nm_method": "block"})["status"]
    assert "ignores crushing_displacement" in table("XC_NM", SQUARE | WRAP | {"crushing_displacement": 2})["status"]


NO_PLACES = {"bars_b": None, "bars_h": None, "As": 3000}
TABLE = {"bars_b": None, "bars_h": None, "bar_depths": "60; 440", "bar_areas": "1000; 1000"}


@pytest.mark.parametrize(
    ("name", "changes", "arguments", "message"),
    [
        *(
            (name, {"N": None, "M": 100}, (), "#VALUE! N is empty")
            for name in ("MRD", "UTILISATION", "MCHI", "DUCTILITY")
        ),
        *((name, {"N": 20000}, (), "its squash load is 10") for name in ("MRD", "MCHI", "DUCTILITY")),
        *((name, {"N": -2000}, (), "its strength in pure tension is -1884.96 kN") for name in ("MRD", "MCHI")),
        ("DUCTILITY", {"N": -2000, "fu": 650}, (), "#NUM! the section yields before it bends"),
        ("DUCTILITY", {}, (None, 0.0), "#NUM! the section yields before it bends"),
        ("NM", NO_PLACES, (), "#VALUE! bending needs the bars' places"),
        ("UTILISATION", NO_PLACES | {"M": 10}, (), "#VALUE! bending needs the bars' places"),
        ("UTILISATION", NO_PLACES | {"As": None}, (), "#VALUE! As is empty"),
        ("UTILISATION", NO_PLACES | {"As": 0, "N": -50}, (), "#NUM! N is a tension, and there are no bars"),
        ("NM", {"fy": None}, (), "#VALUE! fy is empty"),
        ("NM", {"eps_cm": 0.1}, (), "#NUM! eps_cm is 0.1, past the end of the model's curve"),
        ("NM", {"hardening": "yes"}, (), "#VALUE! hardening is yes, and fu is empty"),
        ("NM", {"fu": 600, "eps_sh": 0.001}, (), "#NUM! eps_sh must lie between"),
        ("NM", {"fy": 1500, "eps_su": 0.006}, (), "#NUM! eps_su is not above the yield strain"),
        ("NM", {"spalling": "buckling"}, (), "#VALUE! spalling is buckling, and buckling_length is empty"),
        ("NM", {"buckling_length": 16}, (), "#NUM! buckling_length is under two bar diameters"),
        ("NM", TABLE | {"bar_dia": None, "buckling_length": 200}, (), "#VALUE! buckling_length needs bar_dia"),
        ("NM", TABLE | {"bar_depths": "30; 440"}, (), "#NUM! a depth in bar_depths lies in the cover"),
        ("NM", {}, (None, 5.0), "points"),
        ("MCHI", {"tension_stiffening": "yes", "fct": 15, "fy": 100}, (), "#NUM! fct/Ec is a cracking strain"),
        ("ECCENTRIC", {}, (), "#VALUE! e is empty"),
        ("ECCENTRIC", {}, ("far",), "#VALUE! e "),
    ],
)
def test_bad_input_is_refused_by_name(name, changes, arguments, message):
    result = run("XC_" + name, TIED | changes, *arguments)
    assert isinstance(result, str) and result.startswith("#") and message in result


def test_a_wrapped_hollow_section_needs_to_know_its_inner_cover():
    fields = BOX | WRAP | TABLE | {"cover": None}
    assert run("XC_NM", fields).startswith("#VALUE! inner_cover is empty")
    assert run("XC_NM", fields | {"inner_cover": 160}).startswith("#NUM! cover and inner_cover fill the whole wall")
