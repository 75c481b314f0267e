"""A wrapped solid rectangle, with the iteration on Ec in ordinary formulas, one pass a row."""

from collections.abc import Callable

from xlconfine.render.xlsx import style
from xlconfine.render.xlsx.style import RATIO, STRAIN, STRESS, TINY, WHOLE
from xlconfine.templates.column_inputs import Form, marked_with
from xlconfine.templates.kit.charts import STRAIN_AXIS, STRESS_AXIS, Axis, Chart, Series, draw, points
from xlconfine.templates.kit.comparison import Compared, compare, list_warnings
from xlconfine.templates.kit.page import Column, Page, Step
from xlconfine.templates.kit.syntax import literal, only_if
from xlconfine.templates.kit.template import Template

PASSES, PASSES_DRAWN, CURVE_ROWS = 40, 10, 41
TOLERANCE = "1E-9"
SOURCE = "Lignola, Prota and Manfredi, Polymers 6 (2014)"

EXAMPLE: dict[str, float | str] = {"name": "C1", "b": 300, "h": 150, "fco": 34, "eps_co": 0.002, "nu": 0.5}
EXAMPLE |= {"tf": 0.165, "plies": 3, "Ef": 230000, "eps_l": 0.015}
REQUIRED = dict.fromkeys(("b", "h", "fco", "tf", "plies", "Ef", "eps_l"), True)
REFUSALS = [
    ("MAX(b,h)/MIN(b,h)>=3-1E-9", "the side ratio of b and h is 3 or more, and the model holds below 3"),
    ("plies=0", "plies is 0, so there is no wrap"),
]
WARNINGS = [
    ("MAX(b,h)/MIN(b,h)>2+1E-9", "the side ratio is above 2, the most that was tested"),
    ("OR(MIN(b,h)<94,MAX(b,h)>1270)", "a side is outside the tested 94 to 1270 mm"),
    ("OR(fco<12,fco>54.1)", "fco is outside the tested 12 to 54.1 MPa"),
    ("OR(eps_l<0.002,eps_l>0.045)", "εl is outside the tested 0.002 to 0.045"),
    ("IF(has_result,fcc>2*fco,FALSE)", "the strength is more than doubled, which is beyond the tests"),
    ("AND(has_result,NOT(has_curve))", "the curve cannot be drawn without a measured εco or Ec"),
]
# fmt: off
STEPS = [
    Step("hoop_stiffness", "Hoop stiffness of the wrap", "Ef*plies*tf", WHOLE, "N/mm", "Ef n tf", symbol="K"),
    Step("Lx", "Half the width", "b/2", "0.0", "mm", "b/2"),
    Step("Ly", "Half the depth", "h/2", "0.0", "mm", "h/2"),
    Step("friction", "Angle of friction", "MIN(36+fco/35,45)", "0.00", "deg", "36 + fco/35, at most 45", "Eq 22", "φ"),
    Step("k_1", "Slope of strength on pressure", "TAN(RADIANS(45+friction/2))^2", RATIO, "", "tan²(45° + φ/2)",
         "Eq 21", "k1"),
    Step("eps_peak", "Strain at the unconfined peak", "IF(ISBLANK(eps_co),0.002,eps_co)", STRAIN, "",
         "as given, or 0.002", symbol="εco"),
    Step("Ec_initial", "Initial modulus", "IF(ISBLANK(Ec),4700*SQRT(fco),Ec)", WHOLE, "MPa", "as given, or 4700 √fco",
         "ACI 318", "Ec0"),
]
RESULTS = [
    Compared("fl", "Effective lateral pressure", "INDEX(pass_fl,passes)", RATIO, "MPa", "XC_FL(column_inputs)"),
    Compared("fcc", "Confined strength", "INDEX(pass_fcc,passes)", STRESS, "MPa", "XC_FCC(column_inputs)"),
    Compared("ecu", "Ultimate strain, at the peak", "INDEX(pass_ecc,passes)", STRAIN, "", "XC_ECU(column_inputs)",
             "εcu"),
]
# fmt: on


def _iteration(page: Page) -> None:
    page.heading("Iteration on the secant modulus")
    page.note(
        "fl = 2 Ec K εl {1/[25 Ec Lx + 12 K (5 + 2ν)] + 1/[25 Ec Ly + 12 K (5 + 2ν)]} (Eq 30).   "
        "fcc = fco + k1 fl (Eq 21).   εcc = εco (5 fcc/fco − 4) (Eq 28).   "
        f"Each pass starts from the new Ec = fcc/εcc of the one above, until that changes by less than {TOLERANCE}."
    )

    def number(row: int) -> str:
        return f'=IF([settled-1]="no",{row + 1},"")' if row else only_if("inputs_ok", "1")

    def each(formula: str, first: str = "") -> Callable[[int], str]:
        return lambda row: only_if("ISNUMBER([number])", formula if row or not first else first)

    side = "1/(25*[Ec]*{}+12*hoop_stiffness*(5+2*[nu]))"
    pressure = f"2*[Ec]*hoop_stiffness*eps_l*({side.format('Lx')}+{side.format('Ly')})"
    columns = [
        Column("number", "Pass", number, WHOLE),
        Column("Ec", "Trial Ec [MPa]", each("[new_Ec-1]", "Ec_initial"), "0.0", 2),
        Column("nu", "ν", each("[new_nu-1]", "IF(ISNUMBER(nu),nu,0.5)"), RATIO),
        Column("fl", "fl [MPa]", each(pressure), "0.00000"),
        Column("fcc", "fcc [MPa]", each("fco+k_1*[fl]"), "0.000"),
        Column("ecc", "εcc", each("eps_peak*(5*[fcc]/fco-4)"), "0.000000", 2),
        Column("new_Ec", "New Ec [MPa]", each("[fcc]/[ecc]"), "0.0", 2),
        Column("new_nu", "New ν", each('IF(nu="iterate",eps_l/[ecc],[nu])'), RATIO),
        Column("change", "Change", each("ROUND(ABS([new_Ec]/[Ec]-1)+ABS([new_nu]-[nu]),12)"), TINY),
        Column("settled", "Done?", each(f'IF([change]<{TOLERANCE},"yes","no")')),
    ]
    page.rule_filled_rows(page.table("pass", columns, PASSES, ruled=False))


def _curve(page: Page) -> None:
    exponent = Step("r_curve", "Exponent of the curve", "Ec_initial/(Ec_initial-fcc/ecu)", RATIO, "",
                    "Ec0/(Ec0 − fcc/εcc)", "Mander 1988", "r")  # fmt: skip
    page.gap(20)
    page.working("Not printed: the points of the curve", [exponent], when="has_curve")
    columns = [
        Column("x", "x = strain/εcc", [(row / (CURVE_ROWS - 1)) ** 2 for row in range(CURVE_ROWS)], "0.0000"),
        Column("strain", "Strain", "=[x]*ecu", "0.000000", 2),
        Column("stress", "Stress = fcc x r/(r − 1 + xʳ) [MPa]", "=fcc*[x]*r_curve/(r_curve-1+[x]^r_curve)", STRESS, 5),
    ]
    page.table("curve", columns, CURVE_ROWS, when="has_curve")


def _charts(page: Page) -> None:
    trials = Series("Trial Ec", points("pass_number", "pass_Ec", PASSES_DRAWN), marker="circle", size=5)
    curve = [
        Series("Confined", points("curve_strain", "curve_stress", CURVE_ROWS)),
        Series("Rupture", [("ecu", "fcc")], style.ORANGE, "", "diamond", 8),
        Series("Plain peak", [("eps_peak", "fco")], style.GREY, "", "circle", 6),
    ]
    draw(
        page,
        Chart("Stress-strain curve", STRAIN_AXIS, STRESS_AXIS, curve),
        Chart("Convergence of Ec", Axis("Pass", high=PASSES_DRAWN, step=1), Axis("Ec [MPa]"), [trials]),
    )
    page.note("The paper gives no curve. This is Mander's, with its peak and its end at (εcc, fcc).")


def build(system: str = "SI") -> Template:
    book = Template("FRP-confined rectangular column", "Calculation", marked_with("lignola-rect"), system)
    page, form = book.page, Form(EXAMPLE, REQUIRED)
    page.banner()
    book.inputs([form.group("Column", "name b h fco eps_co Ec"), form.group("Wrap", "plies tf Ef eps_l nu")])
    book.refuse(*REFUSALS)
    book.state("passes", '=IFERROR(MATCH("yes",pass_settled,0),0)')
    book.state("has_result", "=passes>0")
    # Nearer than this to the secant modulus, the exponent is too large for a spreadsheet's powers.
    book.state("has_curve", "=IF(has_result,Ec_initial>1.02*fcc/ecu,FALSE)")
    book.withhold(("NOT(has_result)", f"Ec has not converged in {PASSES} passes: check the wrap, or give ν a number"))
    page.heading("Results: mean values, with no safety factor")
    compare(book, RESULTS, when="has_result")
    how = only_if("has_result", '"in "&passes&" passes"'), 7, style.LABEL
    converged = page.quantity(
        "converged", "Has Ec converged?", '=IF(has_result,"yes","no")', style.RESULT, "", how, symbol=" "
    )
    page.highlight(converged[0], ("no", style.BAD))
    list_warnings(book, WARNINGS, len(WARNINGS))
    _charts(page)
    page.new_page()
    page.working("Working, in MPa and mm", STEPS)
    _iteration(page)
    page.end_of_print()
    _curve(page)
    return book.finish(literal(f"Model lignola-rect: {SOURCE}."), "This sheet calculates without it.")
