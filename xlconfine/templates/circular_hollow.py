"""A wrapped circle, solid or hollow: the closed form row by row, with the iterative model beside it."""

from collections.abc import Callable

from xlconfine.render.xlsx import style
from xlconfine.render.xlsx.style import RATIO, STRAIN, STRESS, WHOLE
from xlconfine.templates.column_inputs import Form, marked_with
from xlconfine.templates.kit.called import Called
from xlconfine.templates.kit.charts import STRAIN_AXIS, STRESS_AXIS, Axis, Chart, Series, draw, points
from xlconfine.templates.kit.comparison import Compared, compare, list_warnings
from xlconfine.templates.kit.inputs import BLOCK, Group
from xlconfine.templates.kit.page import Column, Page, Step, never_offered
from xlconfine.templates.kit.syntax import literal, only_if
from xlconfine.templates.kit.template import Template

ROWS, TRIALS = 41, 40
ITERATIVE = '"lignola-hollow-iterative"'
SOURCE = "Lignola, Prota, Manfredi and Cosenza (2009)"

EXAMPLE: dict[str, float | str] = {"name": "P1", "D": 800, "Di": 200, "fco": 30, "eps_co": 0.002}
EXAMPLE |= {"tf": 0.33, "plies": 3, "Ef": 230000, "eps_l": 0.009, "nu_f": 0}
REQUIRED = dict.fromkeys(("D", "fco", "tf", "plies", "Ef", "eps_l"), True)
_PRESSURE = "2*Ef*plies*tf*eps_l/(D*(1-nu_f))"
REFUSALS = [
    ("Di>=D", "Di is not less than D"),
    ("plies=0", "plies is 0, so there is no wrap"),
    (
        # Nearer than this to the secant modulus, the exponent of Eq 15 is too large for a spreadsheet's powers.
        "IF(ISBLANK(Ec),4700*SQRT(fco),Ec)<=1.02*fco/IF(ISBLANK(eps_co),0.002,eps_co)",
        "the curve needs Ec above fco/εco: give the measured εco or Ec",
    ),
    (f"{_PRESSURE}>=IF(Di>0,1.35,2.38)*fco", "the pressure is beyond the strength equations: check the wrap"),
]
WARNINGS = [
    ("Di>0.61*D", "Di/D is above 0.61, the most that was tested"),
    ("OR(fco<20,fco>60)", "fco is outside the tested 20 to 60 MPa"),
    ("OR(eps_l<0.002,eps_l>0.045)", "εl is outside the tested 0.002 to 0.045"),
    ("fcu<0.85*fcc", "too light a wrap for ductility: the stress falls below 85 % of fcc"),
    ("ecu>0.06", "the ultimate strain is above 0.06, which is beyond the tests"),
    (
        "IF(ISNUMBER(fcc_iterative),fcc_iterative>1.15*fcc,FALSE)",
        "the iterative model is over 15 % higher, and the closed form is the safer",
    ),
]
# fmt: off
STEPS = [
    Step("hoop_stiffness", "Hoop stiffness of the wrap", "Ef*plies*tf", WHOLE, "N/mm", "Ef n tf", symbol="K"),
    Step("Re", "Outer radius", "D/2", "0.0", "mm", "D/2"),
    Step("Ri", "Inner radius", "Di/2", "0.0", "mm", "Di/2"),
    Step("eps_peak", "Strain at the unconfined peak", "IF(ISBLANK(eps_co),0.002,eps_co)", STRAIN, "",
         "as given, or 0.002", symbol="εco"),
    Step("Ec_initial", "Initial modulus", "IF(ISBLANK(Ec),4700*SQRT(fco),Ec)", WHOLE, "MPa", "as given, or 4700 √fco",
         "ACI 318", "Ec"),
]
RESULTS = [
    Compared("fl", "Pressure of the wrap at rupture", f"INDEX(curve_q,{ROWS})", RATIO, "MPa", f"XC_FL({BLOCK})"),
    Compared("fcc", "Confined strength, at the peak", f"MAX(INDEX(peak_stress_best,{TRIALS}),curve_stress)",
             STRESS, "MPa", f"XC_FCC({BLOCK})"),
    Compared("fcu", "Stress at rupture", f"INDEX(curve_stress,{ROWS})", STRESS, "MPa",
             f"XC_STRESS({BLOCK},XC_ECU({BLOCK}))"),
    Compared("ecu", "Ultimate strain", f"INDEX(curve_strain,{ROWS})", STRAIN, "", f"XC_ECU({BLOCK})",
             "εcu"),
]
EQUATIONS = [
    ("εh", "Hoop strain of the row", "εl u³, with u from 0 to 1", ""),
    ("q", "Pressure of the wrap", "K εh/[Re (1 − νf)]", "Eq 13"),
    ("ftri", "Strength under equal pressures", "fco [2.25 √(1 + 7.9 p) − 2 p − 1.25], with p = q/fco", "Eq 10"),
    ("fbi", "Strength under pressure from one side",
     "fco (1 + 2.3644 p − 7.7246 p² + 15.832 p³ − 18.447 p⁴ + 10.932 p⁵ − 2.6128 p⁶)", "Eq 11"),
    ("fp", "Peak at a constant pressure", "ftri (1 − Ri/Re) + fbi Ri/Re", "Eq 12"),
    ("fl,m", "Mean pressure in the wall", "q Re²/(Re² − Ri²)", "Eq 14"),
    ("ε", "Axial strain",
     "0.85 εco (1 + 8 fl,m/fco) [(1 + 0.75 εh/εco)^0.7 − exp(−7 εh/εco)]", "Eq 4"),
    ("εp, r", "Peak strain and exponent", "εp = εco (5 fp/fco − 4);  r = Ec/(Ec − fp/εp)", "Eq 15"),
    ("σ", "Axial stress", "fp x r/(r − 1 + xʳ), with x = ε/εp", "Eq 15"),
]
# fmt: on


def _closed_form(position: Callable[[int], float | str]) -> list[Column]:
    """One point of the curve in each row. The hoop strain is eps_l u³, since a first peak comes early."""
    p = "([q]/fco)"
    biaxial = f"1+2.3644*{p}-7.7246*{p}^2+15.832*{p}^3-18.447*{p}^4+10.932*{p}^5-2.6128*{p}^6"
    dilation = "(1+0.75*[hoop]/eps_peak)^0.7-EXP(-7*[hoop]/eps_peak)"
    return [
        Column("u", "u", position, "0.0000"),
        Column("hoop", "εh", "=eps_l*[u]^3", STRAIN),
        Column("q", "q [MPa]", "=hoop_stiffness*[hoop]/(Re*(1-nu_f))", RATIO),
        Column("triax", "ftri [MPa]", f"=fco*(2.25*SQRT(1+7.9*{p})-2*{p}-1.25)", STRESS),
        Column("biax", "fbi [MPa]", f'=IF(Ri>0,fco*({biaxial}),"")', STRESS),
        Column("fp", "fp [MPa]", "=IF(Ri>0,[triax]*(1-Ri/Re)+[biax]*Ri/Re,[triax])", STRESS),
        Column("mean", "fl,m [MPa]", "=[q]*Re^2/(Re^2-Ri^2)", RATIO),
        Column("ep", "εp", "=eps_peak*(5*[fp]/fco-4)", STRAIN),
        Column("r", "r", "=Ec_initial/(Ec_initial-[fp]/[ep])", RATIO),
        Column("strain", "ε", f"=0.85*eps_peak*(1+8*[mean]/fco)*({dilation})", "0.000000"),
        Column("stress", "σ [MPa]", "=[fp]*([strain]/[ep])*[r]/([r]-1+([strain]/[ep])^[r])", STRESS, 1, {"bold": True}),
    ]


def _curve(page: Page) -> None:
    page.heading("The closed form, one hoop strain a row")
    for symbol, meaning, equation, source in EQUATIONS:
        page.line(
            (meaning, 3, style.TEXT),
            (symbol, 1, style.SYMBOL),
            (never_offered(equation), 8, style.TEXT),
            (source, 1, style.REMARK),
        )
    page.note(
        "fp is the peak of a curve at constant pressure, which the column may never reach: fcc is on the real curve."
    )

    def crest(row: int) -> str | None:
        return '=IF([stress+1]<[stress],[stress],"")' if row < ROWS - 1 else None

    columns = [*_closed_form(lambda row: row / (ROWS - 1)), Column("crest", "σ, if it falls next", crest, STRESS, 2)]
    page.table("curve", columns, ROWS, when="inputs_ok")


def _peak(page: Page) -> None:
    page.gap(20)
    page.heading("Not printed: the search for the highest stress, which may lie between two rows")
    page.note(
        "It starts from the highest row after which the stress falls, or else from the last. "
        "Each trial steps to one side of the best u so far, and the step halves after every two trials."
    )

    def position(row: int) -> str:
        if not row:
            return "=IF(COUNT(curve_crest)>0,INDEX(curve_u,MATCH(MAX(curve_crest),curve_crest,0)),1)"
        return f"=MAX(MIN([u_best-1]{'-+'[row % 2]}1/{(ROWS - 1) * 2 ** ((row + 1) // 2)},1),0)"

    def best(formula: str, first: str) -> Callable[[int], str]:
        return lambda row: formula if row else first

    columns = [
        *_closed_form(position),
        Column("u_best", "Best u", best("=IF([stress]>[stress_best-1],[u],[u_best-1])", "=[u]"), "0.0000"),
        Column("stress_best", "Best σ [MPa]", best("=MAX([stress],[stress_best-1])", "=[stress]"), RATIO),
    ]
    page.table("peak", columns, TRIALS, when="inputs_ok")


def _iterative(book: Template) -> Called:
    page, result = book.page, book.call("XC_RESULT", BLOCK, ITERATIVE)
    for name, meaning, symbol, number_format, unit in (
        ("fcc", "Strength, by the iterative model", "fcc", STRESS, "MPa"),
        ("ecu", "Strain, by the iterative model", "εcu", STRAIN, ""),
    ):
        value, look = f"{name}_iterative", style.NUMBER | {"num_format": number_format}
        ratio = only_if(f"COUNT({value},{name})=2", f'FIXED({value}/{name},2,TRUE)&" times the closed form (add-in)"')
        page.quantity(value, meaning, f"={result.shown(name)}", look, unit, (ratio, 7, style.LABEL), symbol=symbol)
    return book.call("XC_CURVE", BLOCK, ITERATIVE, str(ROWS))


def _charts(page: Page, iterative: Called) -> None:
    def both(ours: str, theirs: str) -> list[Series]:
        return [
            Series("Closed form", points("curve_strain", f"curve_{ours}", ROWS)),
            Series("Iterative", iterative.points("strain", theirs), style.ORANGE, "dash"),
        ]

    draw(
        page,
        Chart("Stress-strain curve", STRAIN_AXIS, STRESS_AXIS, both("stress", "stress")),
        Chart("Pressure of the wrap", STRAIN_AXIS, Axis("q [MPa]"), both("q", "pressure")),
    )


def build(system: str = "SI") -> Template:
    book = Template(
        "FRP-confined circular column, solid or hollow", "Calculation", marked_with("lignola-hollow"), system
    )
    page, form = book.page, Form(EXAMPLE, REQUIRED)
    page.banner()
    section = [
        form.input("name"),
        form.input("D", meaning="Outer diameter"),
        *map(form.input, ("Di", "fco", "eps_co", "Ec")),
    ]
    book.inputs([Group("Column", section), form.group("Wrap", "plies tf Ef eps_l nu_f")])
    book.refuse(*REFUSALS)
    page.heading("Results: mean values, with no safety factor")
    compare(book, RESULTS)
    iterative = _iterative(book)
    list_warnings(book, WARNINGS, len(WARNINGS))
    _charts(page, iterative)
    page.working("Working, in MPa and mm", STEPS)
    page.new_page()
    _curve(page)
    page.end_of_print()
    _peak(page)
    basis = literal(f"Model lignola-hollow: {SOURCE}.")
    return book.finish(basis, "The closed form calculates without it.", "The iterative model")
