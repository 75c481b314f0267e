"""A tied square column: its curve, and the stress block both integrated and by regression."""

from xlconfine.render.xlsx import style
from xlconfine.render.xlsx.style import RATIO, STRAIN, STRESS
from xlconfine.templates.column_inputs import Form, marked_with
from xlconfine.templates.kit.called import Called
from xlconfine.templates.kit.charts import STRAIN_AXIS, STRESS_AXIS, Chart, Series, draw, points
from xlconfine.templates.kit.comparison import Compared, compare, list_warnings
from xlconfine.templates.kit.inputs import BLOCK, Group
from xlconfine.templates.kit.page import Column, Page, Step
from xlconfine.templates.kit.syntax import literal
from xlconfine.templates.kit.template import Template
from xlconfine.templates.tie_drawing import LAYOUTS, tie_chart

ROWS = 36
MODEL = '"bgl"'

EXAMPLE: dict[str, float | str] = {"name": "C2", "b": 500, "cover": 40, "fco": 30, "tie_layout": "S4b", "tie_dia": 10}
EXAMPLE |= {"tie_spacing": 100, "tie_fy": 430, "bar_dia": 20, "gamma": 0.85}
REQUIRED = dict.fromkeys(EXAMPLE.keys() - {"name"}, True)
REFUSALS = [
    ("2*(cover+tie_dia)>=b", "cover and tie_dia leave no core"),
    ("tie_spacing<tie_dia", "tie_spacing is less than tie_dia"),
    ("tie_spacing>=2*(b-2*cover-tie_dia)", "tie_spacing is over twice the core, so nothing is confined"),
]
WARNINGS = [
    ("OR(fco<20,fco>40)", "fco is outside the regression's 20 to 40 MPa"),
    ("OR(tie_side<300,tie_side>500)", "the tie's side is outside the regression's 300 to 500 mm"),
    ("OR(tie_spacing<25,tie_spacing>200)", "the spacing is outside the regression's 25 to 200 mm"),
    ("OR(gamma<0.7,gamma>0.95)", "γ is outside the regression's 0.7 to 0.95"),
    ('tie_layout="S2"', "the paper has no ks for S2"),
    ('tie_layout="S4a"', "Eq 26 for S4a gives about a quarter of the model's gain"),
]
_XI = '43.19-11.79*fco/20,"",48.78-12.93*fco/20,10.56-2.67*fco/20,32.07-10*fco/20,53.56-11*tie_side/300-8.5*fco/20'
_XI_SHOWN = (
    '=IF(inputs_ok,CHOOSE(layout_number,"43.19 − 11.79 fco/20","none for S2","48.78 − 12.93 fco/20",'
    '"10.56 − 2.67 fco/20","32.07 − 10 fco/20","53.56 − 11 L/300 − 8.5 fco/20"),"by the layout")'
)
# fmt: off
STEPS = [
    Step("tie_side", "Side of the outer tie", "b-2*cover-tie_dia", "0.0", "mm", "b − 2 cc − dt", symbol="L"),
    Step("tie_length", "Length of one set of ties",
         "tie_side*CHOOSE(layout_number,4,6,4+2*SQRT(2),28/3,28/3,4+4*(1+SQRT(2))/3)",
         "0", "mm", "from the layout, without hooks", symbol="Lt"),
    Step("rho", "Volume of ties over that of the core", "tie_length*PI()*tie_dia^2/4/(tie_side^2*tie_spacing)", STRAIN,
         "", "Lt π dt²/(4 L² s)", symbol="ρ"),
    Step("xi", "Slope of ks on ρ", f"CHOOSE(layout_number,{_XI})", STRESS, "", _XI_SHOWN, "Eq 26", "ξ"),
    Step("a_beta", "Constant of β", "1.59-0.66*gamma", "0.0000", "", "1.59 − 0.66 γ", "Eq 24", "aβ"),
    Step("b_beta", "Slope of β on the spacing", "-0.0035*gamma^2+0.0062*gamma-0.003", "0.000000", "1/mm",
         "−0.0035 γ² + 0.0062 γ − 0.003", "Eq 24", "bβ"),
    Step("c_beta", "Slope of β on fco", "0.028*gamma^2-0.043*gamma+0.013", "0.000000", "1/MPa",
         "0.028 γ² − 0.043 γ + 0.013", "Eq 24", "cβ"),
]
# fmt: on
EQUATIONS = (
    "α = 0.05 + γ, at most 0.9 (Eq 17), or 0.85 at the ultimate state (Eq 22).   β = aβ + bβ s + cβ fco (Eq 23).   "
    "ks = 1 + (ρ − 0.0025) ξ (Eq 25).   The paper prints 0.0043 for the 0.043 in cβ, which would put β near 1.9."
)
_ALPHA, _BETA, _KS = "Stress of the block over fcc", "Its depth over that compressed", "Confined over plain strength"


def _regressions(book: Template) -> None:
    fitted, ultimate = (book.call("XC_BLOCK", BLOCK, MODEL, f'"{how}"') for how in ("regression", "regression-uls"))
    beta, ks = "a_beta+b_beta*tie_spacing+c_beta*fco", 'IF(ISNUMBER(xi),1+(rho-0.0025)*xi,"")'
    at_ultimate = "MIN(0.05+gamma,0.85)", RATIO, "", ultimate.live("alpha"), "α"
    results = [
        Compared("alpha", _ALPHA, "MIN(0.05+gamma,0.9)", RATIO, "", fitted.live("alpha"), "α"),
        Compared("alpha_uls", "The same, at the ultimate state", *at_ultimate),
        Compared("beta", _BETA, beta, RATIO, "", fitted.live("beta"), "β"),
        Compared("ks", _KS, ks, RATIO, "", fitted.live("ks by Eq 25")),
    ]
    book.page.heading("Stress block by regression: mean values, with no safety factor")
    compare(book, results)


def _integrated(page: Page, block: Called) -> None:
    page.heading("Stress block integrated over the curve (add-in)")
    page.quantity_header("Value", ("Regression/integrated", 4, "right"), ("", 3, "left"))
    for name, heading, meaning, symbol, number_format, unit in (
        ("alpha", "alpha", _ALPHA, "α", RATIO, ""),
        ("beta", "beta", _BETA, "β", RATIO, ""),
        ("ks", "ks", _KS, "ks", RATIO, ""),
        ("fcc", "fcc", "Confined strength of the core", "fcc", STRESS, "MPa"),
        ("eps_cm", "strain", "Strain at the compressed face", "εcm", STRAIN, ""),
    ):
        value = f"{name}_curve"
        ratio = f'=IF(COUNT({name},{value})=2,{name}/{value},"")' if name in page.book.names else None
        rest = (ratio, 4, style.NUMBER | {"num_format": RATIO}), (None, 3, style.RULED)
        look = style.RESULT | {"num_format": number_format}
        page.quantity(value, meaning, f"={block.shown(heading)}", look, unit, *rest, symbol=symbol)


def _block_outline(stress: str, beta: str) -> list[tuple[str, str]]:
    """Strain stands for depth, so the block reaches from the face's strain back by the share beta."""
    start, stress = f'IFERROR(MAX(1-{beta},0)*eps_cm_curve,"")', f'IFERROR({stress},"")'
    return [(start, "0"), (start, stress), ("eps_cm_curve", stress), ("eps_cm_curve", "0")]


def _curve(book: Template, page: Page) -> None:
    page.heading("Curve of the core, by the model bgl of Braga, Gigliotti and Laterza, 2006 (add-in)")
    curve = book.call("XC_CURVE", BLOCK, MODEL, str(ROWS))
    columns = [
        Column("strain", "Strain", curve.column("strain", ROWS), "0.000000", 2),
        Column("stress", "Stress [MPa]", curve.column("stress", ROWS), STRESS, 2),
        Column("pressure", "Pressure of the ties [MPa]", curve.column("pressure", ROWS), RATIO, 3),
        Column("hoop", "Strain of the outer tie", curve.column("hoop strain", ROWS), "0.000000", 3),
    ]
    page.table("curve", columns, ROWS)


def _groups(form: Form) -> list[Group]:
    side, layout = form.input("b", meaning="Side of the square"), form.input("tie_layout", choices=LAYOUTS)
    return [
        Group("Column", [form.input("name"), side, *map(form.input, ("fco", "Ec", "bar_dia", "gamma"))]),
        Group(
            "Ties, round evenly spaced bars", [layout, *map(form.input, ("cover", "tie_dia", "tie_spacing", "tie_fy"))]
        ),
    ]


def build(system: str = "SI") -> Template:
    book = Template("Tied square column: curve and stress block", "Calculation", marked_with("bgl"), system)
    page = book.page
    page.banner()
    book.inputs(_groups(Form(EXAMPLE, REQUIRED)))
    book.refuse(*REFUSALS)
    position = "+".join(f'{number}*(tie_layout="{layout}")' for number, layout in enumerate(LAYOUTS, 1))
    book.state("layout_number", f'=IF(inputs_ok,{position},"")')
    block = book.call("XC_BLOCK", BLOCK, MODEL)
    _regressions(book)
    _integrated(page, block)
    status = block.shown("status")
    list_warnings(book, [*WARNINGS, (f'LEFT({status},8)="warning:"', f'="The model:"&MID({status},9,255)')], 7)
    series = [
        Series("Core", points("curve_strain", "curve_stress", ROWS)),
        Series("Integrated", _block_outline("alpha_curve*fcc_curve", "beta_curve"), style.ORANGE),
        Series("Regression", _block_outline("alpha*ks*fco", "beta"), style.GREEN, "dash"),
    ]
    draw(page, Chart("Curve and stress blocks", STRAIN_AXIS, STRESS_AXIS, series), tie_chart())
    page.new_page()
    page.working("Working of the regressions, in MPa and mm", STEPS)
    page.note(EQUATIONS)
    _curve(book, page)
    page.end_of_print()
    basis = literal("Braga, Gigliotti, Laterza and D'Amato (2008).")
    return book.finish(basis, "The regressions calculate without it.", "The curve and its integral")
