import random

import pytest

from tests.inputs.reading import CLEAN, HEADER, ROW, like, one, pairs, read, refused, warnings
from xlconfine import call
from xlconfine.inputs.block import read_block
from xlconfine.inputs.fields import FIELDS
from xlconfine.inputs.labels import ALIASES, read_label


def meaning(text):
    label = read_label(text)
    assert label is None or not label.stray_unit
    return label and (label.field.name, label.unit.label if label.unit and label.unit.label != "-" else None)


def test_every_name_and_alias_means_its_own_field_in_any_case():
    for field in FIELDS.values():
        for text in (field.name, *ALIASES.get(field.name, ())):
            for spelling in (text, text.upper(), text.lower(), f" {text}: ", text.replace("_", " ")):
                assert meaning(spelling) == (field.name, None), spelling


@pytest.mark.parametrize(
    ("text", "name", "unit"),
    [
        ("f’c", "fco", None), ("f´c", "fco", None), ("f′c psi", "fco", "psi"), ("fc, kgf/cm²", "fco", "kgf/cm2"),
        ("εl (%)", "eps_l", "%"), ("eps_l %", "eps_l", "%"), ("ε_l‰", "eps_l", "‰"), ("Ø", "D", None),
        ("Ø [cm]", "D", "cm"), ("Ef\n[GPa]", "Ef", "GPa"), ("Ef_GPa", "Ef", "GPa"), ("b / cm", "b", "cm"),
        ("b in cm", "b", "cm"), ("B IN CM", "b", "cm"), ("b (in)", "b", "in"), ('b"', "b", "in"),
        ("Width (b), cm", "b", "cm"), ("Width, b (m)", "b", "m"), ("Larghezza [cm] (b)", "b", "cm"),
        ("Larghezza (b), cm", "b", "cm"), ("Larghezza (b) [cm]", "b", "cm"), ("Ply thickness (tf)", "tf", None),
        ("tf (per ply)", "tf", None), ("Moment (M) [kNm]", "M", "kNm"), ("Axial load (N) [kN]", "N", "kN"),
        ("Axial load, N (kip)", "N", "kip"), ("N [N]", "N", "N"), ("P (N)", "N", "N"), ("N (tf)", "N", "tonf"),
        ("Axial load in N", "N", "N"), ("# plies", "plies", None), ("# of layers", "plies", None),
        ("N° plies", "plies", None), ("Plies (n)", "plies", None),
        ("b-cm", "b", "cm"), ("b（cm）", "b", "cm"), ("f'c (28 days)", "fco", None),
        ("ID [mm]", "Di", "mm"), ("b\u00a0[cm]", "b", "cm"),
    ],
)  # fmt: skip
def test_usual_spellings(text, name, unit):
    assert meaning(text) == (name, unit)


@pytest.mark.parametrize(
    "text", ["N°", "N.", "Nº", "N_k", "P_n", "Storey height (H)", "Age (d)", "# fco", "#NAME?", "b/h"]
)
def test_lookalikes_are_not_fields(text):
    assert read_label(text) is None


def both_forms(labels, values):
    return [[list(pair) for pair in zip(labels, values, strict=True)], [labels, values]]


@pytest.mark.parametrize(
    ("wrong", "right"),
    [("plys", "plies"), ("pleis", "plies"), ("No. of ply", "plies"), ("# of sheets", "plies"), ("hh", "h"),
     ("height", "h"), ("a", "h"), ("h total", "h"), ("eps_1", "eps_l"), ("esp_l", "eps_l"), ("t", "tf"),
     ("Ply", "plies"), ("Lagen", "plies"), ("Num plies", "plies"), ("L", "h"), ("By", "h"), ("Höhe", "h")],
)  # fmt: skip
def test_a_misspelt_label_is_named_with_the_nearest(wrong, right):
    for grid in both_forms([wrong if label == right else label for label in HEADER], ROW):
        assert refused(read(grid), f"'{wrong}' is not a field", f"did you mean {right}?")


def test_no_slip_of_one_letter_is_silent():
    rng = random.Random(1)
    clean = CLEAN | dict(eps_co=0.003, corner_radius=25.0, Ec=25000.0, nu=0.4, strip_width=50.0, strip_pitch=90.0)
    for _ in range(400):
        name = rng.choice(list(clean))
        cut, letter = rng.randrange(len(name)), rng.choice("abcdefghijklmnopqrstuvwxyz0123456789")
        slip = name[:cut] + rng.choice(["", letter, letter + name[cut]]) + name[cut + 1 :]
        if not slip or read_label(slip):
            continue
        vertical, schedule = both_forms([slip if label == name else label for label in clean], list(clean.values()))
        for grid in (vertical, schedule):
            if len(name) > 2:
                assert refused(read(grid), slip)
            else:  # too short to tell from the symbol of a load or the title of a remark
                assert f"'{slip}'" in (outcome if isinstance(outcome := read(grid), str) else warnings(grid))


def test_a_repeated_label_is_an_error():
    for labels in (["f'c", *HEADER], ["fco", *HEADER]):
        for grid in both_forms(labels, [30.0, *ROW]):
            assert refused(read(grid), "fco is given twice")
    assert refused(read([["name", "Name", *HEADER], ["a", "b", *ROW]]), "name is given twice")


def test_an_id_beside_a_name_is_no_repeat():
    assert read_block([["ID", "Name", *HEADER], [17.0, "C1", *ROW]]).names == ["C1"]


def test_fck_is_not_taken_for_the_mean():
    assert refused(call("XC_FCC", pairs(fco=None, fck=26.0)), "#VALUE!", "characteristic")


@pytest.mark.parametrize("label", ["n", "N"])
def test_a_count_is_not_taken_for_a_load(label):
    for grid in both_forms([label if name == "plies" else name for name in HEADER], ROW):
        assert refused(read(grid), "could be a count")


def test_loads_that_are_beyond_doubt():
    assert one(pairs(plies=None, N=1500.0)) == like(plies=None, N=1.5e6)
    assert one([[label.lower(), value] for label, value in pairs(N=1500.0)]) == like(N=1.5e6)
    assert one([["N°", *HEADER], [1.0, *ROW]]) == like()


def test_newtons_or_the_symbol():
    assert refused(one([*pairs(), ["Axial load (N)", 1500.0]]), "symbol or newtons")
    assert one([*pairs(), ["Axial load (N)", 1500.0, "kN"]]) == like(N=1.5e6)


def test_id_beside_od():
    wrap = dict(fco=30.0, tf=1.0, Ef=230000.0, eps_l=0.01)
    assert refused(read([[*wrap, "OD", "ID"], [*wrap.values(), 600.0, 300.0]]), "inner diameter or the name")
    assert one([[*wrap, "OD [mm]", "ID [mm]"], [*wrap.values(), 600.0, 300.0]]) == wrap | dict(D=600, Di=300)


@pytest.mark.parametrize(
    ("label", "words"), [("fco [mm]", "cannot be in mm"), ("fco [Mpaa]", "not a unit"), ("fco (cube)", "not a unit")]
)
def test_a_wrong_unit_is_named(label, words):
    assert refused(read([[label, *HEADER[1:]], ROW]), words)


@pytest.mark.parametrize(
    ("label", "value", "field"),
    [("Unit", "US", "units"), ("Pattern", "S3", "tie_layout"), ("Method", "lam-teng", "model")],
)
def test_a_choice_under_a_wrong_label_is_noticed(label, value, field):
    for grid in both_forms([*HEADER, label], [*ROW, value]):
        assert refused(read(grid), f"did you mean {field}?")


def test_remark_columns():
    remarks = {"Level": 2.0, "Notes": "cracked", "# cost": 1200.0, "Inspected by": "site", "Concrete": "C25/30"}
    for grid in both_forms([*HEADER, *remarks], [*ROW, *remarks.values()]):
        assert one(grid) == like()
        assert not warnings(grid)


def test_a_hole_under_an_unknown_label_is_noticed():
    assert refused(read([["fco", "D", "Innen"], [30.0, "900", "500"]]), "did you mean Di?")
    assert read([["fco", "D", "Span"], [30.0, 900.0, 6000.0]]) == [dict(fco=30, D=900)]


def test_other_numbers_in_a_schedule_get_a_warning():
    grid = [[*HEADER, "Price"], [*ROW, "tbc"], [*ROW, 1200.0]]
    assert read(grid) == [like(), like()]
    assert "'Price' is not a field" in warnings(grid)
