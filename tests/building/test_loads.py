"""Tables of loads that no program made: they are read rightly, or give no verdict."""

import random

import pytest

from tests.building.tables import CODE, SQUARE, alone, design, forces, grid, schedule
from xlconfine import call
from xlconfine.errors import InputError

C1 = schedule(dict(name="C1"))


@pytest.mark.parametrize(
    "loads",
    [
        "N,Mx,My,Vx,Vy\n1500,200,40,20,90",
        "column_id,load_case,Pu_kN,Mux_kNm,Muy_kNm,Vux_kN,Vuy_kN\nC1,U1,1500,200,40,20,90",
        "Block B\n\nname,Nu,M,My,Vx,V,# cost\n,MN,kNm,kNm,N,kN\n\nc1 ,1.5,200,40,20000,90,77\n\nchecked by the office",
        "compression,negative\naxes,eurocode\ncases,\nN,My,Mz,Vy,Vz\n-1500,200,40,20,90",
        "N,My,Mz,Fy,Fz,axes,compression\n-1500,40,200,90,20,staad,negative",
        "name,N,M,My,Vx,Vy\nC1,1500,200,40,20,90\nTotal,1500,200,40,20,90",
        "Axes: eurocode\ncompression,negative,# or positive\nUnits: kN and m\nN,My,Mz,Vy,Vz\n-1500,200,40,20,90",
        "axes,etabs\nP,V2,V3,T,M2,M3\n1500,90,20,1,40,200",
        "N (T),Mx (T-m),My (T-m),Vx (T),Vy (T)\n" + ",".join(str(kN / 9.80665) for kN in (1500, 200, 40, 20, 90)),
        "pilastro,sforzo_normale,momento_x,momento_y,taglio_x,taglio_y\nC1,1500,200,40,20,90",
        'load_units,"MN,cm"\nmap,Normalkraft=N\nNormalkraft,Mx,My,Vx,Vy\n1.5,20,4,0.02,0.09',
    ],
)
def test_one_load_in_many_forms(loads):
    assert forces(loads) == [(1500, 200, 40, 20, 90)]


def test_the_schedule_may_state_the_convention_of_its_loads():
    loads = "N,My,Mz\n-1500,200,40"
    assert forces(loads, compression="negative", axes="eurocode") == [(1500, 200, 40, None, None)]
    status = design(schedule(dict(compression="negative", axes="eurocode")), loads)[0]["status"]
    assert "compression negative, My in the plane of h" in status


@pytest.mark.parametrize("blank", [None, ""])
def test_a_form_with_only_axial_loads_and_unfilled_rows(blank):
    form = [["case", "N", "Mx", "Vy"], [blank, "kN", "kNm", "kN"], *([f"U{n}", *[blank] * 3] for n in range(1, 6))]
    own = schedule(dict(N=900))
    assert (
        call("XC_VERIFY", own, form, CODE)
        == call("XC_VERIFY", own, [[blank] * 3] * 2, CODE)
        == call("XC_VERIFY", own, None, CODE)
    )
    assert design(own, [["compression", blank], ["# paste the export here", blank]]) == design(own)
    form[3][1], form[5][1] = 2000.0, 0.0
    assert [load[0] for load in forces(form)] == [2000, 0]
    assert call("XC_VERIFY", C1, [["N"], [blank], [2000.0]], CODE)[1][6] == pytest.approx(alone(N=2000))


def test_bare_numbers_are_in_each_column_s_units():
    us = dict(name="B", units="US", fco=4, b=16, h=16, corner_radius=1, cover=1.5, tie_dia=0.375, tie_spacing=6)
    us |= dict(tie_fy=60, bar_dia=1, fy=60, tf=0.013, Ef=33000)
    metric, imperial = design(schedule(dict(name="A"), us), "name,N\nA,500\nB,500")
    assert (metric["utilisation"], imperial["utilisation"]) == pytest.approx((alone(N=500), alone(**us, N=500)))
    assert design(schedule(us), "N [kN]\n2224.11")[0]["utilisation"] == pytest.approx(imperial["utilisation"], rel=1e-5)


@pytest.mark.parametrize(
    ("changes", "loads", "words"),
    [
        ({}, "N [kip],M\n300,100", "'M' has no unit"),
        ({}, "N [MN],M\n1.5,0.9", "'M' has no unit"),
        (dict(b="16 in", h="24 in"), "N,M\n600,100", "b is in inches"),
        ({}, "N,My,Mz\n900,20,200", "axes of 'My', 'Mz' are not known"),
        ({}, "P,M2,M3\n900,200,20", "axes of 'M2', 'M3' are not known"),
        ({}, 'N,"My,Ed"\n900,20', "axes"),
        ({}, "N\n900\nabout 9000", "row 3: N is 'about 9000'"),
        ({}, "N,M\n900,20\n,300", "row 3: N is empty"),
    ],
)
def test_what_is_in_doubt_for_this_column_gives_it_no_verdict(changes, loads, words):
    (row,) = design(schedule(changes), loads)
    assert (row["verdict"], row["utilisation"]) == ("ERROR", None)
    assert words in row["status"]


def test_a_square_needs_no_axes():
    (row,) = design(schedule(SQUARE), "N,My,Mz\n900,20,100")
    assert row["utilisation"] == pytest.approx(alone(**SQUARE, N=900, M=100, My=20), rel=1e-6)


@pytest.mark.parametrize(
    ("loads", "words"),
    [
        ("N,Q7,year\n900,300,1974", "Q7"),
        ("N,,M\n900,300,20", "no label"),
        ("N,M\n900,20,300", "no label"),
        ("N,length\n900,9000", "length"),
        ("N\n-900\n-800\n100", "Set compression"),
        ("Service loads\nN,M\n900,20", "unfactored"),
        ("Loads in kips\nN,M\n900,20", "kip"),
        ("Uplift,Bending\nP,M\n900,20", "Uplift"),
        ("N,M,Mx\n900,20,400", "twice"),
        ("M,V\n20,10", "no axial load"),
        ("N,900\nM,20", "no header row"),
        ("N,M\n900,20\nM,N\n900,20", "second header"),
        ("900,400,20\nN,M,My\n900,20,1", "above the header"),
        ("name,N\n,9000\nC1,900", "row 2 has loads and no name"),
        ("compression,negative\nN,compression\n-900,positive", "negative and as positive"),
        ("axes,etabs\nP,M2,M3\nkN,kNm,ton-ft\n900,20,30", "'ton-ft' is not a unit of M"),
        ("N,type\n900,service\n800,SLS", "factored loads"),
        ("Stütze,Normalkraft\nC1,900", '--map "Normalkraft=N"'),
        ("axes,robot\nN\n900", "use one of"),
    ],
)
def test_a_table_that_is_in_doubt_is_refused_whole(loads, words):
    with pytest.raises(InputError, match=words):
        design(C1, loads)


@pytest.mark.parametrize("title", ["Major", "minor", "Weak axis", "About y-y", "out-of-plane"])
def test_a_force_that_is_headed_by_its_direction_alone(title):
    (row,) = design(schedule({"N": 900, title: 420}))
    assert row["status"].startswith(f"to confirm: '{title}' is not a field")


def test_every_doubtful_label_is_named_at_once():
    message = call("XC_DESIGN", C1, grid("N,Q7,e0\n900,300,45"), CODE)
    assert message.startswith("#VALUE! loads:") and "'Q7'" in message and "'e0'" in message


def test_a_type_of_case_that_is_not_known_is_checked():
    assert design(C1, "case,case type,N\nL1,Combination,900\nL2,Seismic,9000")[0]["verdict"] == "FAIL"


def test_a_typed_case_is_never_left_out_for_its_name():
    (row,) = design(C1, "case,N\nU1,900\nDead,9000")
    assert (row["case"], row["verdict"]) == ("Dead", "FAIL")
    assert "named like unfactored cases, and checked as factored: Dead" in row["status"]


LABELS = {
    "N": "N|P|Pu|NEd|Nu|Pu_kN|Axial|Axial load|Fx|Fz|sforzo_normale|Normalkraft|Uplift (P)|N/Nu|Nmax|Nd|load|F|n|q1",
    "M": "M|Mx|Mux|Mux_kNm|M3|M33|Mz|My|MEd,y|M02|Moment|momento_x|Mtop|major|M_2|m|ecc|Mxx|z9",
    "My": "My|Muy|Muy_kNm|M2|M22|Mz|MEd,z|M01|momento_y|minor|Moment 2|Mbot|Myy|weak|Weak axis|about y|sigma2|w3",
    "Vy": "V|Vy|Vu|Vuy_kN|V2|V3|Vz|Fy|Shear|taglio|Querkraft|Q|H|S|nu|k4",
}
# Each fails by one force. The square has the same resistance both ways, so no reading of the axes saves it.
FAILING = [dict(N=4500), dict(N=-1400), dict(M=420), dict(My=420), dict(Vy=1500)]


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.slow
def test_no_renaming_signing_or_reordering_makes_a_failing_column_simply_pass(seed):
    draw, verdicts = random.Random(seed), []
    for _ in range(60):
        light = dict(N=900, M=20, My=10, Vy=15)
        rows = [light, light | dict(N=1100), light | dict(N=1000), light | draw.choice(FAILING)]
        draw.shuffle(rows)
        fields = draw.sample(list(LABELS), len(LABELS))
        titles = [draw.choice(LABELS[name].split("|")) if draw.random() < 0.4 else name for name in fields]
        signs = [draw.choice((1, -1)) for _ in fields]
        table = [titles, *([float(row[name] * sign) for name, sign in zip(fields, signs, strict=True)] for row in rows)]
        named = [[label, *row] for label, row in zip(["name", *["C1"] * 4], table, strict=True)]
        if draw.random() < 0.5:
            result = call("XC_DESIGN", schedule(SQUARE | dict(name="C1")), named, CODE)
        else:  # the same loads in the schedule itself
            header, column = schedule(SQUARE)
            result = call("XC_DESIGN", [header + named[0], *(column + row for row in named[1:])], None, CODE)
        assert "internal fault" not in str(result)
        verdicts.append("refused" if isinstance(result, str) else result[1][-2])
        assert verdicts[-1] != "PASS" or result[1][-1].startswith("to confirm"), table
    assert {"FAIL", "refused"} <= set(verdicts)


def test_a_compression_beside_the_word_tension_stops_its_column():
    both = schedule(dict(name="C1"), dict(name="C2"))
    pulled, pushed = design(both, "name,N,type\n\nC1,2000,tension\nC2,2000,compression")
    assert (pulled["verdict"], pushed["verdict"]) == ("ERROR", "PASS")
    assert "'tension'" in pulled["status"]
    assert forces("name,N,type\nC1,2000,compression\nC1,-200,tension")[1][0] == -200


@pytest.mark.parametrize(
    "column",
    [
        dict(b="11.75 in", h="19.75 in"),
        dict(b=None, h=None) | {"b [in]": 11.8, "h [in]": 19.7},
        {"N [tonf]": 50},
        dict(N_dead="100 kip", N_live="50 kip"),
    ],
    ids=str,
)
def test_a_bare_load_is_asked_about_beside_a_schedule_in_other_units(column):
    columns = schedule(dict(name="C1") | column)
    columns = [list(row) for row in zip(*(pair for pair in zip(*columns, strict=True) if pair[1]), strict=True)]
    assert "'N' has no unit" in design(columns, "name,N\nC1,500")[0]["status"]
    assert design(columns, "name,N [kN]\nC1,500")[0]["verdict"] == "PASS"


@pytest.mark.parametrize("steps", [("Maximum", "Minimum"), ("Max P", "Min M3"), ("Máx", "Mín")])
def test_an_envelope_is_known_by_the_start_of_its_steps(steps):
    loads = "name,case,Step Type,N,Mx\nC1,ENV,{},2000,50\nC1,ENV,{},500,-200".format(*steps)
    assert [load[:2] for load in forces(loads)] == [(2000, -200), (500, -200)]


@pytest.mark.parametrize("storey", ["Piano", "Planta", "Geschoss", "Etage", "Nivel"])
@pytest.mark.parametrize("levels", [("PT", "P1"), (1, 2)])
def test_storeys_in_other_languages_keep_columns_apart(storey, levels):
    columns = schedule(*({"Pilastro": "C1", storey: level} for level in levels))
    loads = "Pilastro,{},Combinazione,N\nC1,{},SLU1,2000\nC1,{},SLU2,900".format(storey, *levels)
    got = [(row["name"], row["storey"], row["case"]) for row in design(columns, loads)]
    assert got == [("C1", str(levels[0]), "SLU1"), ("C1", str(levels[1]), "SLU2")]
    assert len(design(schedule(*({"name": "C1", storey: level, "N": 900} for level in levels)))) == 2


@pytest.mark.parametrize("title", ["Total", "Column P2", "Pilar"])
def test_a_title_that_only_resembles_a_name_hides_no_load(title):
    with pytest.raises(InputError, match=title):
        design(C1, f"name,N,{title}\nC1,900,9000")


def test_rows_that_may_be_two_columns_are_not_merged_in_silence():
    (row,) = design(schedule(dict(name="C1", Building="A", N=900), dict(name="C1", Building="B", N=800)))
    assert "differ under 'Building'" in row["status"]


def test_cases_under_the_title_combo_are_combinations():
    header = "Story,Column,Combo,Station,P,V2,V3,T,M2,M3\n,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n"
    assert forces(header + "L1,C1,DCon1,0,-1500,90,20,0,40,200") == [(1500, 200, 40, 20, 90)]
    with pytest.raises(InputError, match="factored combination"):
        design(C1, header + "L1,C1,Dead,0,-1500,90,20,0,40,200")


@pytest.mark.parametrize(
    "cases",
    [("Muerta", "Viva", "Viento"), ("Permanent", "Variable"), ("Peso proprio", "Accidentale"), ("DL", "LL")],
    ids=str,
)
def test_unfactored_cases_alone_get_no_verdict_in_either_table(cases):
    loads = "name,case,N\n" + "".join(f"C1,{case},1500\n" for case in cases)
    with pytest.raises(InputError, match="factored combination"):
        design(C1, loads)
    with pytest.raises(InputError, match="unfactored"):
        design(schedule(*(dict(name="C1", case=case, N=1500) for case in cases)))
    assert design(C1, loads + "C1,1.5(Dead+Live),2000")[0]["verdict"] == "PASS"


@pytest.mark.parametrize(
    ("loads", "words"),
    [
        ("case,N\nU1,9000\n\ncase,N,Mx\nU2,900,10", "row 2 has numbers, and stands above the header"),
        ("N\n9000\n\ncase,N,Mx\nU2,900,10", "row 2 has numbers, and stands above the header"),
        ("U1,9000\ncase,N\nU2,900", "row 1 has numbers, and stands above the header"),
        ("name,N,Floor\n,kN,kN\nC1,900,9000", "'Floor' may be a load"),
        ("N,Extra\n900,Max\n900,Min\n900,400", "'Extra' may be a load"),
        ("name,N,Extra\nC1,900,400 kNm at the top", "'Extra' may be a load"),
    ],
)
def test_a_load_that_is_out_of_place_is_not_lost(loads, words):
    with pytest.raises(InputError, match=words):
        design(C1, loads)


def test_a_job_number_over_the_loads_is_no_load():
    assert forces("Job,1234\ncase,N\nU1,900") == [(900, None, None, None, None)]


@pytest.mark.parametrize(
    "loads",
    [
        "case,Envelope,N,M\nE,Max,2800,10\nE,Min,1000,-180",
        "case,N,M\nENV Max,2800,10\nENV Min,1000,-180",
        "case,N,M\nULS envelope (max),2800,10\nULS envelope (min),1000,-180",
    ],
)
def test_an_envelope_is_paired_however_it_is_marked(loads):
    assert forces(loads) == [(2800, -180, None, None, None), (1000, -180, None, None, None)]


def test_cases_that_are_only_named_max_and_min_are_taken_as_they_stand():
    assert [load[:2] for load in forces("case,N,M\nULS max,2800,10\nULS min,1000,-180")] == [(2800, 10), (1000, -180)]


def test_the_check_of_one_column_names_the_loads_that_it_leaves():
    status = call("XC_VERIFY", C1, grid("name,N\nC1,900\nCl,9000"), CODE)[1][-1]
    assert "the loads of Cl are not checked here" in status
