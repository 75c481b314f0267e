"""A printable check of one wrapped column under a table of load cases, to any design guide."""

from typing import Any

from xlconfine.codes.table import GUIDES
from xlconfine.inputs.fields import FIELDS
from xlconfine.member.load_case import DEMAND_FIELDS
from xlconfine.render.cells.charts import Captions
from xlconfine.render.xlsx import style
from xlconfine.templates.axial_check import WITHOUT_ADDIN, axial_check
from xlconfine.templates.check_sheet import SUBTITLE, CheckSheet
from xlconfine.templates.column_inputs import IS_RECTANGLE, SHAPE_REFUSALS, Form
from xlconfine.templates.kit.charts import Axis, Chart, Series, draw
from xlconfine.templates.kit.inputs import Group
from xlconfine.templates.kit.template import Template
from xlconfine.templates.load_table import MOST_CASES
from xlconfine.templates.working_pages import working_pages

CASES, GUIDE_ROWS, SPARE_ROWS = 12, 13, 3
WORKING_ROWS = 295  # five pages with the notes, which hold the longest that tests/templates/samples.py finds
FORCES = ("N", "M", "My", "Vy", "Vx")
EXAMPLE: dict[str, Any] = {
    "name": "C3", "model": next(iter(GUIDES)), "b": 450, "h": 500, "corner_radius": 35, "fco": 25, "fy": 420,
    "bar_dia": 22, "bars_b": 3, "bars_h": 4, "cover": 35, "tie_dia": 10, "tie_spacing": 180, "tie_fy": 420,
    "tie_type": "tied", "length": 2800, "tf": 0.33, "plies": 4, "Ef": 230000, "eps_fu": 0.015, "fibre": "carbon",
    "exposure": "interior", "overlap": 150, "N_dead": 1650, "N_live": 950,
}  # fmt: skip
IN_US: dict[str, Any] = {"b": (18, "in"), "h": (20, "in"), "fco": (3500, "psi"), "fy": (60, "ksi")}
IN_US |= {"cover": (1.5, "in"), "corner_radius": (1.5, "in"), "tie_spacing": (7, "in"), "length": (9, "ft")}
IN_US |= {"tie_fy": (60, "ksi"), "Ef": (33000, "ksi"), "overlap": (6, "in")}
LOADS = [("1.2D+1.6L", 3500, 70, 25, 35, 15), ("1.2D+L+W", 2930, 190, 40, 130, 25), ("0.9D+W", 1485, 170, 30, 125, 20)]
REQUIRED: dict[str, bool | str] = {
    **dict.fromkeys(("model", "units", "fco", "fy", "tf", "plies", "Ef", "fibre", "exposure"), True),
    **dict.fromkeys(("b", "h", "corner_radius"), IS_RECTANGLE),
    "D": False,
    "bar_dia": "COUNT(bars_b,bars_h,bars)>0",
    "bars_b": "NOT(ISBLANK(bars_h))",
    "bars_h": "NOT(ISBLANK(bars_b))",
    "eps_fu": "ISBLANK(ffu)",
    "strip_width": "NOT(ISBLANK(strip_pitch))",
    "strip_pitch": "NOT(ISBLANK(strip_width))",
    "N_dead": "NOT(ISBLANK(N_live))",
    "N_live": "NOT(ISBLANK(N_dead))",
}
REFUSALS = [
    *SHAPE_REFUSALS,
    ("AND(COUNT(bars_b,bars_h,bars)>0,COUNT(As)>0)", "the bars are given both by count and by area: empty one"),
    (f"AND({IS_RECTANGLE},corner_radius>MIN(b,h)/2)", "the corner radius is more than half the shorter side"),
    (f"2*(cover+tie_dia)>=IF({IS_RECTANGLE},MIN(b,h),D)", "the cover and the ties leave no core"),
    ("strip_width>strip_pitch", "the strips are wider than their pitch"),
    ("ffu/Ef>0.15", "the wrap's strength over its modulus is a strain of over 0.15: check their units"),
]
_FIRST_OF_GUIDES = (
    "N_dead", "N_live", "live_sustained", "sustained_ratio", "small_eccentricity",
    "confidence_factor", "gamma_c", "gamma_s", "gamma_f", "creep_coefficient", "shear_span",
)  # fmt: skip


def _groups(form: Form) -> list[Group]:
    return [
        form.group("Column", "name model units"),
        form.group("Concrete section", "b h corner_radius D fco"),
        form.group("Bars", "bar_dia bars_b bars_h bars As fy"),
        form.group("Ties", "cover tie_dia tie_spacing tie_fy tie_type tie_legs_y tie_legs_x"),
        form.group("Length, for slenderness", "length k_length end_moment_ratio"),
        form.group("Wrap", "plies tf Ef eps_fu ffu fibre exposure strip_width strip_pitch overlap"),
        form.of_guides(list(GUIDES.values()), _FIRST_OF_GUIDES, GUIDE_ROWS),
        Group("Further inputs: field, value, unit", [], SPARE_ROWS),
    ]


def _charts(sheet: CheckSheet) -> None:
    found = sheet.part("diagrams", 2 * MOST_CASES)
    said = Captions(*found.column("caption", len(Captions._fields)))
    left, right = (f'=IF({title[1:]}="","No result",{title[1:]})' for title in (said.left_title, said.right_title))

    def series(side: str, colour: str, marks: int) -> list[Series]:
        def points(name: str, count: int = 0) -> list[tuple[str, str]]:
            return found.points(f"{side} {name} x", f"{side} {name} y", count)

        return [
            Series("Before", points("before"), style.GREY, "dash", weight=1.25),
            Series("Wrapped", points("after")),
            Series("Worst", points("governing", 2), style.ORANGE, "", "diamond", 10),
            Series("Cases", points("cases", marks), colour, "", "circle", 4),
        ]

    x, y, right_x, right_y = (Axis(title, low=None) for title in (said.left_x, said.left_y, said.right_x, said.right_y))
    draw(
        sheet.page,
        Chart("N-M diagram", x, y, series("left", style.NAVY, 2 * MOST_CASES), left),
        Chart("Mx-My contour", right_x, right_y, series("right", style.GREY, MOST_CASES), right),
        rows=19,
    )
    sheet.page.note(said.note, 2)


def build(system: str = "SI") -> Template:
    book, guides = Template("Retrofit check of an FRP-wrapped column", "Check", SUBTITLE, system), list(GUIDES.values())
    sheet = CheckSheet(book, guides)
    form = Form(EXAMPLE | {"units": system} | (IN_US if system == "US" else {}), REQUIRED, list(GUIDES))
    book.inputs(_groups(form), form.further_for(guides))
    book.refuse(*REFUSALS)
    book.page.new_page()
    other_demands = [name for name in FIELDS if name in DEMAND_FIELDS and name not in FORCES][:2]
    sheet.loads(
        [*FORCES, *other_demands, "limit_state"], LOADS, CASES, "Load cases: factored, with compression positive"
    )
    for name in ("N", "M"):
        book.define(name, book.names[f"load_{name}"].part(0, 0))
    sheet.verdict(WITHOUT_ADDIN)
    sheet.checks(14)
    _charts(sheet)
    working_pages(sheet, WORKING_ROWS)
    axial_check(book, [f"further_{row + 1}" for row in range(SPARE_ROWS)])
    return book.finish(sheet.basis, needs_addin="Results")
