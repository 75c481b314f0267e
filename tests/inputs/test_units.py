import pytest
from scipy import constants as si

from xlconfine.inputs import units
from xlconfine.inputs.units import find_unit

KIP, TONNE = 1000 * si.lbf, 1000 * si.kgf
# In newtons and metres, from scipy.constants, with the size there of our own unit of each kind.
SIZES = {
    1e6: {
        "MPa": si.mega, "GPa": si.giga, "kPa": si.kilo, "Pa": 1, "kN/cm2": 1e3 / si.centi**2,
        "daN/cm2": 10 / si.centi**2, "kgf/cm2": si.kgf / si.centi**2, "kgf/mm2": si.kgf / si.milli**2,
        "tf/m2": TONNE, "psi": si.psi, "ksi": 1e3 * si.psi, "Msi": 1e6 * si.psi,
    },
    1e-3: {
        "mm": si.milli, "cm": si.centi, "m": 1, "µm": si.micron, "in": si.inch, "ft": si.foot,
        "Nmm": si.milli, "Nm": 1, "daNm": 10, "kNcm": 1e3 * si.centi, "kNm": 1e3, "MNm": 1e6, "kgfm": si.kgf,
        "kgfcm": si.kgf * si.centi, "tonfm": TONNE, "kip-ft": KIP * si.foot, "kip-in": KIP * si.inch,
        "lbf-ft": si.lbf * si.foot, "lbf-in": si.lbf * si.inch,
    },
    1e-6: {"mm2": si.milli**2, "cm2": si.centi**2, "m2": 1, "in2": si.inch**2},
    1e3: {"N/mm": 1 / si.milli, "kip/in": KIP / si.inch, "1/mm": 1 / si.milli, "1/in": 1 / si.inch},
    si.degree: {"deg": si.degree, "rad": 1, "mrad": 1e-3 * (1)},
    1: {
        "N": 1, "daN": 10, "kN": 1e3, "MN": 1e6, "kgf": si.kgf, "tonf": TONNE, "lbf": si.lbf, "kip": KIP,
        "%": si.centi, "‰": si.milli, "microstrain": si.micro, "-": 1,
    },
}  # fmt: skip


def test_every_unit_has_the_size_that_scipy_gives():
    expected = {label: size / ours for ours, sizes in SIZES.items() for label, size in sizes.items()}
    assert {label: find_unit(label).size for label in expected} == pytest.approx(expected, rel=1e-14)
    assert {unit.label for unit in units._LISTED} <= expected.keys()


@pytest.mark.parametrize(
    ("force", "newtons"), [("kN", 1e3), ("daN", 10), ("tonf", TONNE), ("kgf", si.kgf), ("kip", KIP)]
)
@pytest.mark.parametrize(("length", "metres"), [("mm", si.milli), ("cm", si.centi), ("m", 1), ("ft", si.foot)])
@pytest.mark.parametrize("between", ["-", "·", "*", " ", "."])
def test_any_force_times_any_length_is_a_moment(force, newtons, length, metres, between):
    assert find_unit(force + between + length).size == pytest.approx(newtons * metres * 1000, rel=1e-14)


def test_no_spelling_is_taken_by_another_unit():
    for unit, listed in units._LISTED.items():
        for spelling in (unit.label, *listed.get("also", "").split()):
            assert find_unit(spelling) is unit, spelling


@pytest.mark.parametrize(
    ("label", "spellings"),
    [
        ("MPa", ["mpa", "Mpa", "N/mm²", "N/mm^2", "N / mm2", "[MPa]", "N·mm⁻²", "N/mmq", "in MPa"]),
        ("kgf/cm2", ["kg/cm²", "Kgf/cm2", "kp/cm2"]),
        ("kNm", ["kN·m", "kN-m", "kN m", "kN.m", "kN*m", "KNM"]),
        ("kip-ft", ["k-ft", "ft-kips", "kip·ft"]),
        ("kip-in", ["in-kip", "in kip"]),
        ("in", ['"', "in.", "inches", "″"]),
        ("cm", ["centimetres", "in cm", "CM"]),
        ("microstrain", ["µε", "με"]),
        ("‰", ["per mille", "mm/m", "o/oo"]),
    ],
)
def test_usual_spellings(label, spellings):
    assert [find_unit(spelling).label for spelling in spellings] == [label] * len(spellings)


@pytest.mark.parametrize("text", ["ton", "tons", "kN/m", "mil", "", " ", "in the wall"])
def test_doubtful_units_are_not_known(text):
    assert find_unit(text) is None
