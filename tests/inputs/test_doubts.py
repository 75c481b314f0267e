"""Labels that are not understood. What plainly names a load stops the verdict; other numbers stand with a PASS."""

import random

import pytest

from tests.inputs.reading import HEADER, ROW, like, one, pairs, read, refused, warnings
from tests.inputs.verdicts import (
    block,
    both_forms,
    check,
    doubted,
    first,
    questions,
    saved,
    schedule,
    stopped,
    to_confirm,
    utilisation,
)
from xlconfine import call
from xlconfine.errors import is_error_text
from xlconfine.inputs.block import read_block
from xlconfine.inputs.diagnostics import Topic
from xlconfine.inputs.settings import Settings

N = {"N [kN]": 2000.0}
# Model-labelled.
MOMENTS = [
    "M02", "M0Ed", "M top", "M_bot", "Mmax", "BM", "Mom.", "MomentX",
    "Overturning", "Moment fléchissant", "Biegemoment",
    "Momento fletor", "Eğilme momenti", "EGILME", "Ροπή", "ΡΟΠΗ ΚΑΜΨΗΣ", "弯矩", "Изгибающий момент", "曲げモーメント",
    "Taivutus", "Nyomaték", "Extra (kip-ft)", "extra_kNm", "Note [kNm]",
]  # fmt: skip
AXIAL_LOADS = [
    "Pmax", "Nd", "Psd", "Nu,max", "Fz", "Reaction", "Sforzo normale", "Axil", "Esforço normal", "Carga no topo",
    "Effort normal", "Normalkraft", "Eksenel yük", "Αξονική δύναμη", "轴力", "Продольная сила", "Kuorma", "ULS", "LC1",
    "Comb 2", "Wind", "Load factor", "Extra [t]", "Extra (tons)", "Value [kN]", "Uplift (P)", "Trazione (P)",
    "Service load (P)", "Carico di esercizio (P)", "Gebrauchslast (P)", "Capacity (P)", "Nosto (P)", "Axial load ratio",
    "Lateral load (P)", "Tension positive (P)", "轴压比 (P)", "Joint load", "Carico combinato", "组合荷载", "P fire",
    "Required strength",
]  # fmt: skip
OTHERS = [
    "e", "e0", "ecc", "ecc [mm]", "Eccentricità", "Ausmitte", "Dışmerkezlik", "偏心距", "Эксцентриситет",
    "Querkraft", "Effort tranchant", "剪力", "L0", "Lcr", "kL/r", "Free height", "Knicklänge",
    "Kat yüksekliği", "层高", "Высота этажа",
]  # fmt: skip
SIZES = ["Spessore", "Diámetro", "Hauteur", "Ύψος", "Extra [mm]", "Extra in cm", "Storey [m]", "d'", "Column1", "عزم"]
SYMBOLS = ["Design M", "Mfx", "M2ns", "ΔM", "top_m2", "Gk", "EQX", "Mprob", "λ", "Column (P)", "Storey (H)"]
UNRELATED = [
    "Year built", "Cost [€]", "Cost per m2", "Anno", "Coût", "Baujahr", "Yıl", "Έτος", "造价", "Год постройки",
    "measured_fcc", "fcc_test_MPa", "Core strength", "Rebound number", "Elevation (m)", "Level [m]", "Crack width [mm]",
    "Condition score", "Seismic zone", "Service life", "FRP area [m2]", "Last inspection", "Rck",
]  # fmt: skip


@pytest.mark.parametrize("label", [*MOMENTS, *AXIAL_LOADS, *OTHERS])
def test_what_may_be_a_load_or_a_length_casts_doubt_on_the_verdict_and_no_more(label):
    for grid in both_forms(N | {label: 400.0}):
        assert doubted(grid, f"'{label}'")
        assert first(call("XC_FCC", grid)) == first(call("XC_FCC", schedule({})))
        assert f"'{label}'" in first(call("XC_CHECK", grid))


@pytest.mark.parametrize("label", [*SIZES, *SYMBOLS])
def test_what_may_be_a_size_or_cannot_be_judged_casts_doubt_on_the_verdict(label):
    for grid in both_forms(N | {label: 400.0}):
        assert doubted(grid, f"'{label}'")


@pytest.mark.parametrize("label", MOMENTS)
def test_what_plainly_names_a_load_is_a_question_that_shows_its_map(label):
    grid = schedule(N | {label: 400.0})
    assert questions(grid) == {Topic.UNKNOWN_LOAD}
    assert f'--map "{label}=Mx"' in utilisation(grid)
    assert utilisation([["map", f"{label}=Mx"], *grid]) > 1


@pytest.mark.parametrize(
    "label",
    ["Widgets", "Corrosion", "EQX", "Free height", "Nosto (P)", "Value", "Stage 2", "Fire", "N joint", "N level 2"],
)
def test_any_other_number_is_assumed_to_be_a_remark_until_it_is_marked(label):
    assert to_confirm(schedule(N | {label: 400.0})) == ["map"]
    assert utilisation(schedule(N | {label: 400.0})) == utilisation(schedule(N))
    assert to_confirm(schedule(N | {f"# {label}": 400.0})) == []
    assert to_confirm([["ignore", label], *schedule(N | {label: 400.0})]) == []


@pytest.mark.parametrize(
    ("label", "field"),
    [("Momento", "M"), ("Momento flettente", "M"), ("momento_x", "M"), ("Momento flector", "M"),
     ("Taglio", "Vy")],
)  # fmt: skip
def test_a_load_in_italian_or_spanish_is_read(label, field):
    assert one(schedule(N | {label: 400.0})) == one(schedule(N | {field: 400.0}))


@pytest.mark.parametrize("function", ["XC_RETROFIT", "XC_UTILISATION", "XC_PLIES", "XC_STEPS"])
def test_every_verdict_is_stopped(function):
    for grid in both_forms(N | {"Biegemoment": 400.0}):
        result = str(call(function, grid))
        assert "may be a moment" in result
        assert "PASS" not in result


@pytest.mark.parametrize("label", UNRELATED)
def test_a_number_on_which_nothing_depends_stops_nothing(label):
    """Even where it is of the size of a side that is not given."""
    for grid in both_forms(N | {label: 400.0}, without=["h"]):
        assert utilisation(grid) == utilisation(schedule(N))


@pytest.mark.parametrize(
    "label",
    ["Asset no", "Inspection score"],
)
def test_harmless_numbers_in_a_schedule_get_a_warning_and_nothing_to_confirm(label):
    grid = schedule(N | {label: 1974.0})
    assert utilisation(grid) == utilisation(schedule(N))
    assert to_confirm(grid) == []
    assert warnings(grid).endswith(f"'{label}' is not a field and is ignored")


@pytest.mark.parametrize(
    "remarks",
    [{"GUID": "3f2a9c1e-77b0-4c55-9e1d-0a6b5d4c3e2f"}, {"Loading": "1.2D+1.6L"}, {"Moment frame": "yes"},
     {"M2": 0.0}, {"Shear": "ok", "Torsion": "n/a"}, {"Этаж": 2.0, "楼层": 2.0}, {"Storey": "#N/A"},
     {"Areal weight [g/m2]": 300.0},
     {"Step Type": "Max"}, {"# M2": 400.0}, {"X": 12.5, "Y": -3.0}, {"Notes": "300 kNm"},
     {"Storey": 2.0, "Story": "L2"}, {"fcc [MPa]": 30.0, "ecc [-]": 0.004, "NRd after [kN]": 3000.0}],
)  # fmt: skip
def test_words_zeros_and_results_stop_nothing(remarks):
    assert utilisation(schedule(N | remarks)) == utilisation(schedule(N))


@pytest.mark.parametrize(
    "cells",
    [
        ["400 kNm"],
        ["-120"],
        [*["-"] * 300, "120 kN"],
        ["12 kip"],
        ["400 kNm at the top"],
        ["3.2 m"],
        ["10'-6\""],
        ["35", "−2"],
    ],
)
def test_the_cells_may_give_a_load_away(cells):
    assert doubted(schedule(*(N | {"Extra": cell} for cell in cells)), "'Extra'")


@pytest.mark.parametrize("cell", ["±400", "400 approx.", "(400)", "400/250", "top = 400", "#REF!"])
def test_a_load_in_text_is_still_a_load(cell):
    for grid in both_forms(N | {"Biegemoment": cell}):
        assert stopped(grid, "'Biegemoment'")


def test_a_unit_or_a_heading_in_a_row_of_its_own_counts():
    labels, values = schedule({"N": 2000.0, "Extra": 400.0})
    gap = [None] * (len(labels) - 2)
    assert stopped([labels, [*gap, "kN", "kNm"], values], "'Extra' may be a moment")
    assert stopped([[*gap, "Loads", None], labels, values], "'Extra' may be a load")
    assert stopped([*block(N), ["Extra", 400.0, "kNm"]], "'Extra' may be a moment")


@pytest.mark.parametrize("words", ["Service load", "Uplift", "Axial capacity", "Axial load ratio", "Carga de servicio"])
def test_a_description_outranks_its_symbol(words):
    lines = [[None, *line] for line in block({})]
    assert stopped([*lines, [words, "P", 2500.0]], words)
    assert stopped([*lines, [None, "P", 2500.0, "kN", words]], words)
    labels, values = schedule(dict(P=2500.0))
    assert stopped([[*[None] * (len(labels) - 1), words], labels, values], words)


@pytest.mark.parametrize(
    "words", ["Factored axial load", "Sforzo normale", "Required capacity", "1.2 dead + 1.6 live load", "轴力设计值"]
)
def test_a_description_that_agrees_does_not(words):
    expected = utilisation(schedule(dict(N=2500.0)))
    assert utilisation([*([None, *line] for line in block({})), [words, "P", 2500.0]]) == expected
    assert utilisation(schedule({f"{words} (P)": 2500.0})) == expected


@pytest.mark.parametrize(
    "note",
    [["Loads are unfactored"], ["Service loads"], ["M2 = 400 kNm"], ["Storey height", 3.2], ["Eccentricity: 200 mm"]],
)
def test_a_note_may_stop_the_verdict(note):
    for grid in both_forms(N):
        assert doubted([note, *grid])
        assert utilisation([[f"# {note[0]}", *note[1:]], *grid]) == utilisation(grid)


@pytest.mark.parametrize(
    "note",
    ["Live load 3 kPa", "Service building, load check", "Dead and live loads, factored", "Axial capacity check",
     "Slenderness, shear, fire and ACI's service limits are not checked."],
)  # fmt: skip
def test_most_notes_do_not(note):
    for grid in both_forms(N):
        assert utilisation([[note], *grid]) == utilisation(schedule(N))


def test_a_storey_alone_heads_its_rows():
    assert read([["Storey", *HEADER], ["Level 2"], [None, *ROW]]) == [None, like()]


@pytest.mark.parametrize(
    ("label", "value"),
    [("Column height (H) [m]", 3.0), ("Column height (H)", 1500.0), ("Altezza interpiano (h)", 3000.0), ("H", 3000.0),
     ("Height (H) [ft]", 10.0), ("h [m]", 3.0), ("Height", 3000.0), ("Altura [m]", 2.8), ("柱高 (H)", 3000.0)],
)  # fmt: skip
def test_a_storey_never_passes_for_a_side(label, value):
    """The square fails under this load, and a section that deep would pass."""
    load = {"N [kN]": 3400.0}
    assert utilisation(schedule(load)) > 1
    for grid in both_forms(load | {label: value}, without=["h"]):
        ratio = utilisation(grid)
        assert "did you mean h" not in str(ratio)
        assert doubted(grid, label) if is_error_text(ratio) or ratio < 1 else ratio > 1


@pytest.mark.parametrize("label", ["Column height (h)", "Altezza (h)", "H", "Section height"])
def test_the_height_of_a_section_is_a_side(label):
    assert utilisation(schedule(N | {label: 600.0}, without=["h"])) == utilisation(schedule(N | dict(h=600.0)))


@pytest.mark.parametrize(
    "loads",
    [
        {"Axial load": 0.85},
        {"N [-]": 1.2},
        {"N ratio": 0.85},
        {"N (ratio)": 0.85},
        {"N,k": 400.0},
        {"N %": 85.0},
        {"Axial load, %": 85.0},
    ],
)
def test_a_ratio_is_never_a_load(loads):
    assert doubted(schedule(loads))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"N [MN]": 2.0, "M": 0.4}, "no unit"),
        ({"b": "16 in", "h": "16 in", "N": 900.0}, "no unit"),
        ({"N": 2000.0, "Load unit": "kip"}, "says kip"),
        ({"N": 2000.0, "length": 3.0}, "length = 3"),
        ({"N": 2000.0, "V [m3]": 0.5}, "'V [m3]'"),
        (dict(units="US", b=16.0, h=16.0, corner_radius=1.0, fco=4.0, cover=1.5, tie_dia=0.5, bar_dia=1.0, fy=60.0,
              Ef=33000.0, N=900.0), "tf is 8.38 mm"),
    ],
)  # fmt: skip
def test_a_unit_in_doubt_stops_the_verdict_and_no_more(changes, words):
    assert stopped(schedule(changes), words)
    assert isinstance(first(call("XC_FCC", schedule(changes))), float)


def test_numbers_with_no_label_cast_doubt_where_they_touch_the_table():
    labels, values = schedule(N)
    assert doubted([[*labels, None], [*values, 400.0]], "no label")
    assert doubted([[None, *labels], [400.0, *values]], "no label")
    for grid in ([[*labels, None, None], [*values, None, 400.0]], [[None, *labels], [1.0, *values]]):
        assert utilisation(grid) == utilisation([labels, values])


LABELS, VALUES = schedule(N)
LINES, GAP = block(N), [None] * len(LABELS)
DESCRIBED = [[None, *line] for line in block({})]
ASTRAY = {
    "after its unit": [*LINES, ["Biegemoment", "kNm", 400.0]],
    "with no label": [*LINES, [None, None, 400.0, "kNm"]],
    "in one cell": [*LINES, ["M 400 kNm"]],
    "on the left": [*([None, None, *line] for line in LINES[:-1]), ["My", 400.0, *LINES[-1]]],
    "on the right": [*LINES[:-1], [*LINES[-1], None, "M02", 400.0]],
    "after a remark": [*LINES[:-1], ["N", 2000.0, "top", 3400.0, "bottom"]],
    "as a second case": [["Item", "Value", "Case 2"], *LINES[:-1], ["N", 2000.0, 3400.0]],
    "in a row of its own": [[*LABELS, "Biegemoment"], VALUES, [*GAP, 400.0]],
    "in a table apart": [[*LABELS, None, None], VALUES, [*GAP, None, "Sforzo"], [*GAP, None, 3400.0]],
    "under a unit alone": [[*LABELS, None, None], [*GAP[1:], "kN", None, "kNm"], [*VALUES, None, 400.0]],
    "a long description": [*DESCRIBED, ["Maximum uplift at the base under wind load", "P", 1200.0]],
    "a height in unknown words": [*DESCRIBED[:3], ["Kerros", "h", 3000.0], *DESCRIBED[4:], [None, "N", 3400.0]],
    "tension in a heading": [*LINES[:-1], ["Tension loads"], ["P", 1200.0]],
    "tension in a cell": schedule({"N": 1200.0, "Sense": "Trazione"}),
    "tension in a letter": schedule({"N": 1200.0, "T/C": "T"}),
    "a sign in the label": schedule({"-N": 1200.0}),
    "only service cases": schedule(dict(N=2500.0, case="SLS 1"), dict(N=2000.0, case="Dead")),
    "a moment with no dimension": schedule(N | {"M [-]": 0.2}),
}


@pytest.mark.parametrize("grid", ASTRAY.values(), ids=ASTRAY)
def test_a_load_that_is_out_of_place_casts_doubt_on_the_verdict_and_no_more(grid):
    assert doubted(grid)
    assert isinstance(first(call("XC_FCC", grid)), float)


@pytest.mark.parametrize(
    "grid",
    [
        [*LINES[:-1], [*LINES[-1], None, "NRd", 3000.0, "kN"]],
        [*LINES, [], ["Axial capacity: 3000 kN"]],
        [["Item", "Value", "Limit"], *LINES[:-1], ["N", 2000.0, 9000.0]],
        [*DESCRIBED, ["Axial load at which the moment capacity is found", "N", 2000.0]],
        [*LINES[:-1], ["Tension stiffening"], LINES[-1]],
        schedule(N | dict(case="SLS"), N | dict(case="ULS")),
        [[*LABELS, None, None], VALUES, [*GAP, None, "Count"], [*GAP, None, 12.0]],
    ],
)
def test_results_and_working_beside_the_inputs_stop_nothing(grid):
    assert utilisation(grid) == utilisation(schedule(N))


@pytest.mark.parametrize(
    "loads",
    [dict(N=0.85), dict(N=".85"), dict(P=1.14, M=100.0), dict(N=3.2), dict(N=2.5, M=0.4), dict(N=-0.5)],
)
def test_a_load_that_may_be_a_ratio_or_in_meganewtons_casts_doubt(loads):
    for grid in both_forms(loads):
        assert doubted(grid, "may be a ratio, or in another unit")


def test_ratios_are_no_token_loads_for_reaching_one():
    assert doubted(schedule(dict(N=0.85, M=100.0), dict(N=1.0, M=100.0)), "may be a ratio")


@pytest.mark.parametrize("N", [1.0, 3.0])
def test_a_small_whole_load_is_read_as_released_with_a_warning(N):
    grid = schedule(dict(N=N))
    assert utilisation(grid) == utilisation(schedule({"N [kN]": N}))
    assert "in another unit" in warnings(grid)


@pytest.mark.parametrize("loads", [dict(N=1e-6, M=100.0), dict(N=1.0, M=100.0), dict(N=0.0), dict(N="0.5 kN")])
def test_a_token_load_and_a_small_one_with_its_unit_are_read(loads):
    assert isinstance(utilisation(schedule(loads)), float)


@pytest.mark.parametrize(
    ("label", "cells"), [("Widgets", [0.0, 0.0]), ("Widgets", [7.0, 8.0]), ("N samples", [4.0, 3.0])]
)
def test_zeros_a_running_number_and_a_count_are_no_loads(label, cells):
    assert utilisation(schedule(*(N | {label: cell} for cell in cells))) == utilisation(schedule(N))


def test_moments_that_rise_from_nothing_are_no_running_number():
    assert doubted(schedule(*(N | {"EQX": cell} for cell in (0.0, 150.0, 400.0))), "'EQX'")


def test_a_word_that_is_not_known_stops_no_schedule_that_has_no_loads(tmp_path):
    code, (row,), _ = check(saved(schedule({"Widgets": 400.0}), tmp_path / "schedule.csv"))
    assert code == 0 and "'Widgets'" in row["status"]


@pytest.mark.parametrize("note", ["Loads in t", "Loads in tons", "Forces in MN", "Units: Ton-m", "Units: kip-ft"])
def test_a_note_on_the_unit_of_the_loads_is_heeded(note):
    assert stopped([[note], *schedule(dict(N=400.0))], "'N' has no unit")
    assert utilisation([[note], *schedule(N)]) == utilisation(schedule(N))


@pytest.mark.parametrize("unit", ["t", "tons", "MN"])
def test_so_is_a_column_of_units(unit):
    assert stopped(schedule({"N": 400.0, "Load unit": unit}), "'N' has no unit")


@pytest.mark.parametrize("note", ["Loads in T beams", "Load check, Duluth MN"])
def test_other_words_are_no_unit_of_force(note):
    assert utilisation([[note], *schedule(dict(N=2000.0))]) == utilisation(schedule(N))


def test_columns_above_the_header_are_not_lost():
    failing = schedule({"N [kN]": 3400.0})
    assert stopped([*failing, [], *schedule(N | dict(M=10.0, My=10.0))], "row 2", "above the header")
    assert stopped([failing[1], *schedule(N)], "row 1", "above the header")
    numbered = [float(place) for place in range(1, len(LABELS) + 1)]
    for top in (numbered, ["# old", *failing[1][1:]], ["Job", 1234.0, "Rev", 2.0, "Sheet", 7.0]):
        assert utilisation([top, *schedule(N)]) == utilisation(schedule(N))


@pytest.mark.parametrize("title", ["case", "Loading"])
def test_a_load_case_named_total_is_no_row_of_sums(title):
    rows = schedule(N, {"N [kN]": 3400.0})
    grid = [[word, *row] for word, row in zip([title, "Gravity", "Total"], rows, strict=True)]
    assert call("XC_UTILISATION", grid) == call("XC_UTILISATION", rows)


def test_an_envelope_in_a_schedule_is_not_taken_for_two_load_cases():
    ends = dict(N=2800.0, M=10.0, Step="Max"), dict(N=1000.0, M=-180.0, Step="Min")
    assert utilisation(schedule(dict(N=2800.0, M=180.0))) > 1
    assert stopped(schedule(*ends), "'Step' says Max and Min")


def test_a_cell_has_room_for_many_labels():
    assert stopped(schedule(N | dict.fromkeys(MOMENTS[:12], 400.0)), *(f"'{label}'" for label in MOMENTS[:12]))


def test_every_doubt_is_named_at_once():
    doubtful = {"M02": 400.0, "ecc [mm]": 20.0, "Querkraft": 50.0}
    for grid in both_forms(N | doubtful):
        assert stopped(grid, *doubtful)
    assert refused(
        read(schedule(doubtful | {"plys": 3.0, "fu [kg]": 3.0}, without=["plies"])), *doubtful, "plys", "kgf"
    )


@pytest.mark.parametrize("label", ["My1", "V1", "Fh", "e0", "Pmax", "Last", "Lcr", "ν_d", "Step Type", "Price"])
def test_no_unlikely_field_is_suggested(label):
    grid = [[*HEADER, label], [*ROW, 400.0]]
    assert one(grid) == like()
    assert "did you mean" not in warnings(grid)


@pytest.mark.parametrize("label", ["Nu", "NU", "N_u", "Nu [kN]", "nu_kN"])
def test_nu_is_a_load_where_it_is_no_ratio(label):
    assert one([*pairs(nu=0.2), [label, 2000.0]]) == like(nu=0.2, N=2e6)


def test_nu_is_still_poissons_ratio():
    assert one(pairs(Nu=0.2)) == like(nu=0.2)
    assert refused(one(pairs(nu=20.0)), "nu = 20")
    assert refused(one(pairs(v=0.2)), "Poisson's ratio or the shear")


def test_a_label_can_be_ignored_from_outside():
    grid, ignore = schedule(N | {"ecc [mm]": 200.0, "M02": 400.0, "H": 3000.0}), ("ecc", "m02", "H")
    assert questions(grid) and not questions(grid, ignore=ignore)
    (remark,) = read_block(grid, Settings(ignore=ignore)).remarks_of(0)
    assert remark.text == "ignored in the schedule: ecc [mm], M02, H"


@pytest.mark.parametrize(
    ("heading", "cell", "is_asked"),
    [("Widgets", 12.0, True), ("Price", 12.0, True), ("M02", 12.0, True), ("# cost", 12.0, False),
     ("measured_fcc", 12.0, False), ("Level", 12.0, False), ("GUID", "3f2a-77b0", False)],
)  # fmt: skip
def test_in_a_table_of_loads_every_unknown_number_is_in_doubt(heading, cell, is_asked):
    result = call("XC_DESIGN", schedule({}), [["name", "N [kN]", heading], ["C1", 2000.0, cell]])
    assert (is_error_text(result) and f"'{heading}'" in result) if is_asked else "PASS" in result[1]


# Each fails by its utilisation under plain labels, and would pass with its moment dropped or its sign turned.
FAILING = [(2000.0, 400.0), (1500.0, -420.0), (800.0, 450.0), (-1200.0, 5.0)]
KNOWN_AXIAL = ["N", "P", "Pu_kN", "Nu", "NEd [kN]", "Axial load"]
KNOWN_MOMENTS = ["M", "Mu", "Mx", "My", "Mux_kNm", "MEd", "M2", "M3", "Mz", None]


@pytest.mark.parametrize("seed", range(6))
def test_no_renaming_signing_or_reordering_of_the_loads_makes_a_failing_schedule_simply_pass(seed, tmp_path):
    rng, verdicts = random.Random(seed), set()
    for trial in range(40):
        axial = rng.choice(rng.choice([KNOWN_AXIAL, KNOWN_AXIAL, KNOWN_AXIAL, AXIAL_LOADS]))
        moment = rng.choice(rng.choice([KNOWN_MOMENTS, KNOWN_MOMENTS, MOMENTS, SYMBOLS, OTHERS[:9]]))
        if rng.random() < 0.3:
            axial, moment = (label and rng.choice([str.upper, str.lower])(label) for label in (axial, moment))
        sign, turn, as_text = rng.choice([1, -1]), rng.choice([1, -1]), rng.choice([float, "{:g}".format])
        stated = {"compression": "negative" if sign < 0 else "positive"} if rng.random() < 0.4 else {}
        rows = [{axial: as_text(sign * n), moment: as_text(turn * m)} | stated for n, m in rng.sample(FAILING, 4)]
        columns = list(zip(*schedule(*rows), strict=True))
        grid = [list(row) for row in zip(*rng.sample(columns, len(columns)), strict=True)]
        verdicts |= _verdicts(grid)
        assert "PASS" not in verdicts, (axial, moment, sign, stated)
        if moment is not None and (sign > 0 or stated):  # one load alone cannot show its convention
            assert "PASS" not in _verdicts([[line[0], line[1]] for line in zip(*grid, strict=True)])
        if trial % 8 == 0:
            code, _, _ = check(saved(grid, tmp_path / "schedule.csv"), "--strict")
            assert code != 0, (axial, moment, sign, stated)
    assert verdicts >= {"FAIL", "ERROR"}


def _verdicts(grid):
    result = call("XC_RETROFIT", grid)
    if is_error_text(result):
        return {"ERROR"}
    return {"to confirm" if row[-1].startswith("to confirm") else row[result[0].index("verdict")] for row in result[1:]}
