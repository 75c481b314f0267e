"""The axial resistance to ACI 440.2R-17 and CNR-DT 200 R1 in ordinary formulas, in N and mm.

It calculates with no add-in, and checks the add-in where there is one. Each guide's `by_plies` is written once:
it gives both the working for the plies given and the table from which the fewest are read.
"""

import re
from typing import NamedTuple

from xlconfine.codes.aci440.guide import GUIDE as ACI_GUIDE
from xlconfine.codes.cnr_dt200.guide import GUIDE as CNR_GUIDE
from xlconfine.quantity import FORCE, STRESS
from xlconfine.render.xlsx import style
from xlconfine.render.xlsx.style import RATIO, STRAIN
from xlconfine.templates.column_inputs import IS_CIRCLE, chosen
from xlconfine.templates.kit import units
from xlconfine.templates.kit.comparison import Compared, compare
from xlconfine.templates.kit.page import Column, Outcome, Step
from xlconfine.templates.kit.syntax import first_of, only_if
from xlconfine.templates.kit.template import Template
from xlconfine.templates.kit.utilisation import UTILISATION, fails, utilisation_words
from xlconfine.templates.load_table import LOADS

MOST_PLIES = 20
_ENVIRONMENT = (
    'IF(exposure="interior",IF(fibre="glass",0.75,IF(fibre="aramid",0.85,0.95)),'
    'IF(exposure="exterior",IF(fibre="glass",0.65,IF(fibre="aramid",0.75,0.85)),'
    'IF(fibre="glass",0.5,IF(fibre="aramid",0.7,0.85))))'
)
_SLACK = "(1+1E-9)"
_COUNTED = "COUNT(bars_b,bars_h,bars)>0"


class Formulas(NamedTuple):
    key: str  # the prefix of its names
    model: str
    title: str
    steps: list[Step]
    by_plies: list[Step]  # with names less the prefix; {n} is the plies, and {fl} the value of the step fl
    limits: str


def _shape_within(largest: str, least_radius: str) -> str:
    rectangle = f"MAX(b,h)<=2*MIN(b,h)*{_SLACK},MAX(b,h)<={largest}*{_SLACK},corner_radius*{_SLACK}>={least_radius}"
    return f"IF(is_circle,TRUE,AND({rectangle}))"


def _or(name: str, default: float) -> str:
    return f"IF(ISBLANK({name}),{default},{name})"


# fmt: off
SHARED = [
    Step("Ag_mm2", "Gross area", "IF(is_circle,PI()*D^2/4,b*h)", "0", "mm²", "b h, or π D²/4", symbol="Ag"),
    Step("Ast_mm2", "Area of the bars", f"IF({_COUNTED},IF(is_circle,bars,2*bars_b+2*bars_h-4)*PI()*bar_dia^2/4,As)",
         "0.0", "mm²", "As, or the count times π db²/4", symbol="Ast"),
    Step("eps_f", "Rupture strain of the data sheet",
         "IF(ISBLANK(ffu),eps_fu,IF(ISBLANK(eps_fu),ffu/Ef,MIN(eps_fu,ffu/Ef)))",
         STRAIN, "", "the smaller of ε*fu and f*fu/Ef", symbol="εf"),
]
_RHO = "Ast_mm2/Ag_mm2"
_ACI_SHARE = f"(1-(b/h*(h-2*corner_radius)^2+h/b*(b-2*corner_radius)^2)/(3*Ag_mm2)-{_RHO})/(1-{_RHO})"
_ACI_SHAPE = _shape_within("IF(us_units,914.4,900)", "IF(us_units,12.7,13)")
_IS_CLOSE = f"tie_spacing-tie_dia<=IF(us_units,76.2,75)*{_SLACK}"
_IS_HEAVY = (
    "IF(COUNT(tie_dia,tie_spacing,tie_fy,cover)<4,TRUE,PI()*tie_dia^2*(aci_core_mm-tie_dia)/(tie_spacing*aci_core_mm^2)"
    ">=0.45*(Ag_mm2/(PI()*aci_core_mm^2/4)-1)*fco/MIN(tie_fy,700))"
)
ACI = Formulas(
    "aci", ACI_GUIDE.name, ACI_GUIDE.title,
    [
        Step("aci_CE", "Environmental factor", _ENVIRONMENT, "0.00", "", "by fibre and exposure", "Table 9.4", "CE"),
        Step("aci_strain", "Effective hoop strain", "0.55*aci_CE*eps_f", STRAIN, "", "0.55 CE εf", "12.1", "εfe"),
        Step("aci_D_mm", "Diameter, or diagonal", "IF(is_circle,D,SQRT(b^2+h^2))", "0.0", "mm", "D, or √(b² + h²)",
             "12.1.2", "D"),
        Step("aci_share", "Confined share of the section", f"IF(is_circle,1,{_ACI_SHARE})", RATIO, "",
             "{1 − [(b/h)(h − 2 rc)² + (h/b)(b − 2 rc)²]/(3 Ag) − Ast/Ag}/(1 − Ast/Ag); 1 for a circle", "12.1.2",
             "Ae/Ac"),
        Step("aci_ka", "Shape factor on strength", "IF(is_circle,1,aci_share*(MIN(b,h)/MAX(b,h))^2)", RATIO, "",
             "(Ae/Ac) (short side/long side)²", "Eq 12.1.2b", "κa"),
        Step("aci_kb", "Shape factor on strain", "IF(is_circle,1,aci_share*SQRT(MAX(b,h)/MIN(b,h)))", RATIO, "",
             "(Ae/Ac) √(long side/short side)", "Eq 12.1.2c", "κb"),
        Step("aci_core_mm", "Core, to the outside of a spiral", "IF(is_circle,D,MIN(b,h))-2*cover", "0.0", "mm",
             "D or the short side, less 2 cc", "ACI 318", "Dch"),
        Step("aci_spiral", "Does a spiral count?", f'IF(AND(tie_type="spiral",{_IS_CLOSE},{_IS_HEAVY}),"yes","no")',
             "General", "", "a clear pitch up to 75 mm (3 in), and ρs ≥ 0.45 (Ag/Ach − 1) f′c/fyt", "ACI 318", " "),
        Step("aci_factor", "Member factors", 'IF(aci_spiral="yes",0.85*0.75,0.8*0.65)', "0.0000", "",
             "0.80 × 0.65; with a spiral 0.85 × 0.75", "ACI 318", "α φ"),
        Step("aci_fy", "Yield stress in compression", "MIN(fy,IF(us_units,80*6.894757293168361,550))", "0.0", "MPa",
             "fy, at most 550 MPa (80 ksi)", "ACI 318", "fy,c"),
        Step("aci_scope", "Within the guide's limits?", f'IF(AND({_ACI_SHAPE},strip_width>=strip_pitch),"yes","no")',
             "General", "", "see the note below", "12.1.2", " "),
    ],
    [
        Step("pressure", "Confining pressure", "2*Ef*{n}*tf*aci_strain/aci_D_mm", RATIO, "MPa", "2 Ef n tf εfe/D",
             "Eq 12.1h", "fl"),
        Step("credit", "Does the wrap count?", 'IF(AND(aci_scope="yes",{pressure}>=0.08*fco),"yes","no")', "General",
             "", "within the limits, and fl ≥ 0.08 f′c", "12.1", " "),
        Step("ecu_free", "Ultimate strain before its limit",
             'IF({credit}="yes",0.002*(1.5+12*aci_kb*{pressure}/fco*(aci_strain/0.002)^0.45),0.003)', STRAIN, "",
             "0.002 [1.5 + 12 κb (fl/f′c)(εfe/0.002)^0.45]", "Eq 12.1j", "εccu"),
        Step("strength", "Confined strength",
             'IF({credit}="yes",fco+0.95*3.3*aci_ka*{pressure}*MIN(1,0.01/{ecu_free}),fco)', style.STRESS, "MPa",
             "f′c + 0.95 × 3.3 κa fl, the gain cut by 0.01/εccu where that is under 1", "Eq 12.1g", "f′cc"),
        Step("kN", "Design axial resistance", "aci_factor*(0.85*{strength}*(Ag_mm2-Ast_mm2)+aci_fy*Ast_mm2)/1000",
             style.FORCE, "kN", "α φ [0.85 f′cc (Ag − Ast) + fy,c Ast]", "Eq 12.1a, b", "φPn"),
    ],
    "The wrap must be continuous. A rectangle needs a side ratio up to 2, sides up to 900 mm (36 in) and a corner "
    "radius rc of 13 mm (0.5 in) or more.",
)
_CONFIDENCE = _or("confidence_factor", 1)
CNR = Formulas(
    "cnr", CNR_GUIDE.name, CNR_GUIDE.title,
    [
        Step("cnr_concrete", "Design strength of the concrete", f"fco/({_CONFIDENCE}*{_or('gamma_c', 1.5)})",
             style.STRESS, "MPa", "fco/(FC γc)", symbol="fcd"),
        Step("cnr_steel", "Design yield stress of the bars", f"fy/({_CONFIDENCE}*{_or('gamma_s', 1.15)})", "0.0", "MPa",
             "fy/(FC γs)", symbol="fyd"),
        Step("cnr_eta", "Environmental factor", _ENVIRONMENT, "0.00", "", "by fibre and exposure", symbol="ηa"),
        Step("cnr_strain", "Reduced design strain", f"MIN(cnr_eta*eps_f/{_or('gamma_f', 1.1)},0.004)", STRAIN, "",
             "ηa εf/γf, at most 0.004", "4.5", "εfd,rid"),
        Step("cnr_least_mm", "Least size of the section", "IF(is_circle,D,MIN(b,h))", "0.0", "mm",
             "D, or the short side", "4.5", "dmin"),
        Step("cnr_kH", "Horizontal efficiency",
             "IF(is_circle,1,MAX(1-((b-2*corner_radius)^2+(h-2*corner_radius)^2)/(3*Ag_mm2),0))",
             RATIO, "", "1 − [(b − 2 rc)² + (h − 2 rc)²]/(3 Ag); 1 for a circle", "4.5", "kH"),
        Step("cnr_kV", "Vertical efficiency", "(1-(strip_pitch-strip_width)/(2*cnr_least_mm))^2", RATIO, "",
             "[1 − (pf − bf)/(2 dmin)]²", "4.5", "kV"),
        Step("cnr_ratio", "Volume ratio of one ply",
             "IF(is_circle,4*tf/D,2*tf*(b+h)/(b*h))*IF(ISBLANK(strip_width),1,strip_width/strip_pitch)", "0.000000",
             "", "2 tf (b + h)/(b h), or 4 tf/D; times bf/pf", "4.5", "ρ1"),
        Step("cnr_scope", "Within the guide's limits?",
             f'IF(AND({_shape_within("900", "20")},strip_pitch-strip_width<=cnr_least_mm/2*{_SLACK}),"yes","no")',
             "General", "", "see the note below", "4.5", " "),
    ],
    [
        Step("pressure", "Effective confining pressure", "cnr_kH*cnr_kV*{n}*cnr_ratio*Ef*cnr_strain/2", RATIO, "MPa",
             "kH kV n ρ1 Ef εfd,rid/2", "4.5", "fl,eff"),
        Step("credit", "Does the wrap count?", 'IF(AND(cnr_scope="yes",{pressure}>0.05*cnr_concrete),"yes","no")',
             "General", "", "within the limits, and fl,eff > 0.05 fcd", "4.5", " "),
        Step("strength", "Design confined strength",
             'cnr_concrete*IF({credit}="yes",1+2.6*({pressure}/cnr_concrete)^(2/3),1)', style.STRESS, "MPa",
             "fcd [1 + 2.6 (fl,eff/fcd)^(2/3)]", "4.5", "fccd"),
        Step("kN", "Design axial resistance", "(Ag_mm2*{strength}/1.1+Ast_mm2*cnr_steel)/1000", style.FORCE, "kN",
             "Ag fccd/1.10 + Ast fyd", "4.5", "NRcc,d"),
    ],
    "The fibres run round the hoop, and the gap between strips is at most dmin/2. A rectangle needs a side ratio up "
    "to 2, sides up to 900 mm and a corner radius rc of 20 mm or more.",
)
# fmt: on
WRITTEN_OUT = (ACI, CNR)
_EXCEEDS = f'"N is "&{utilisation_words("axial_ratio")}&" times the axial resistance."'
WITHOUT_ADDIN: list[Outcome] = [
    (f"IF(AND(NOT(addin_loaded),has_axial),{fails('axial_ratio')},FALSE)", "FAIL", _EXCEEDS),
    ("AND(NOT(addin_loaded),has_axial)", "NOT CHECKED", _EXCEEDS + '&" The other checks need the add-in."'),
]


def _of_chosen_guide(pattern: str) -> str:
    """{} stands for the prefix of its names."""
    return first_of([(chosen([guide.model]), pattern.format(guide.key)) for guide in WRITTEN_OUT])


def _guide_working(book: Template, guide: Formulas) -> None:
    page, when = book.page, f"{guide.key}_chosen"
    book.state(when, f"=IF(has_axial,{chosen([guide.model])},FALSE)")
    named = {step.name: f"{guide.key}_{step.name}" for step in guide.by_plies}
    given = [s._replace(name=named[s.name], formula=s.formula.format(n="plies", **named)) for s in guide.by_plies]
    page.working(f"To {guide.title}, where that is the guide", [*guide.steps, *given], when)
    page.note(f"{guide.limits} Otherwise the resistance is that of the bare column.", 2)
    columns = [Column("n", "Plies", list(range(MOST_PLIES + 1)), style.WHOLE)]
    for step in guide.by_plies:
        heading = (step.symbol.strip() or "Counts?") + (f" [{step.unit}]" if step.unit else "")
        formula = "=" + re.sub(r"\{(\w+)\}", r"[\1]", step.formula)
        columns.append(Column(step.name, heading, formula, step.number_format, 2))
    columns.append(Column("carries", "Carries N?", '=IF([kN]*(1+1E-9)>=greatest_kN,"yes","no")', "General", 2))
    page.table(f"{guide.key}_by", columns, MOST_PLIES + 1, when)
    page.highlight(book.names[f"{guide.key}_by_carries"], ("yes", {"font_color": style.GREEN, "bold": True}))


def axial_check(book: Template, others: list[str]) -> None:
    """`others` are inputs that these formulas do not know. While one is filled, they give nothing."""
    page, unit = book.page, book.names["load_N"].part(-1, 0)
    forces = unit._replace(bottom=book.names[LOADS].bottom)  # with any rows that are inserted at either end
    book.state("is_circle", f"={IS_CIRCLE}")
    is_plain = f"AND({chosen(guide.model for guide in WRITTEN_OUT)},COUNTA({','.join(others)})=0,COUNT({forces})>0)"
    book.state("greatest_kN", f'=IFERROR({units.in_base_units_of(FORCE, f"MAX({forces})", str(unit))}/1000,"")')
    book.state("has_axial", f"=IF(inputs_ok,AND({is_plain},ISNUMBER(greatest_kN)),FALSE)")
    page.gap(20)
    page.heading("Not printed: the axial resistance by this sheet's own formulas")
    page.note("They need no add-in, and are a check on it. They are empty under other guides, and with further inputs.")
    force, stress = units.unit_label(FORCE), units.unit_label(STRESS)

    def in_force(pattern: str) -> str:
        return units.as_shown(f"1000*{_of_chosen_guide(pattern)}", FORCE)

    bare = book.block_with("existing_inputs", {"plies": "0"})
    strength = units.as_shown(_of_chosen_guide("{}_strength"), STRESS)
    results = [
        Compared("fcc", "Confined strength", strength, style.STRESS, stress, "XC_FCC(column_inputs)", " "),
        Compared(
            "NRd_before",
            "Resistance before wrapping",
            in_force("INDEX({}_by_kN,1)"),
            style.FORCE,
            force,
            f"XC_NRD({bare})",
            " ",
        ),
        Compared(
            "NRd",
            "Resistance with the plies given",
            in_force("{}_kN"),
            style.FORCE,
            force,
            "XC_NRD(column_inputs)",
            " ",
        ),
    ]
    compare(book, results, "has_axial")
    fewest = f'IFERROR({_of_chosen_guide("""MATCH("yes",{}_by_carries,0)""")}-1,"over {MOST_PLIES}")'
    for name, meaning, formula, number_format in (
        ("axial_ratio", "Greatest N over the resistance", f"greatest_kN/{_of_chosen_guide('{}_kN')}", UTILISATION),
        ("plies_axial", "Fewest plies for N alone", fewest, style.WHOLE),
    ):
        look = style.RESULT | {"num_format": number_format}
        page.quantity(name, meaning, only_if("has_axial", formula), look, "", (None, 7, style.RULED), symbol=" ")
    page.working("Section and wrap", SHARED, "has_axial")
    for guide in WRITTEN_OUT:
        _guide_working(book, guide)
