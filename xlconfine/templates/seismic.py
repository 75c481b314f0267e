"""Chord rotation and cyclic shear of one column, before and after wrapping, against the demand of an earthquake."""

from functools import partial
from typing import Any

from xlconfine.codes.table import GUIDES
from xlconfine.quantity import FORCE
from xlconfine.render.cells.charts import PLIES_DRAWN
from xlconfine.render.xlsx import style
from xlconfine.templates.check_sheet import MOST_CHECKS, SUBTITLE, CheckSheet, capitalised, marked
from xlconfine.templates.column_inputs import IS_CIRCLE, IS_RECTANGLE, SHAPE_REFUSALS, Form
from xlconfine.templates.kit.charts import Axis, Chart, Series, draw
from xlconfine.templates.kit.inputs import Group
from xlconfine.templates.kit.page import Column
from xlconfine.templates.kit.template import Template
from xlconfine.templates.kit.units import unit_label
from xlconfine.templates.kit.utilisation import UTILISATION
from xlconfine.templates.working_pages import working_pages

CASES, CHECKS = 6, 11
WORKING_ROWS = 170  # three pages with the notes, which hold the longest that tests/templates/samples.py finds
SEISMIC_GUIDES = [guide for guide in GUIDES.values() if "rotation" in guide.reads]
EXAMPLE: dict[str, Any] = {
    "name": "C7", "model": SEISMIC_GUIDES[0].name, "b": 400, "h": 400, "corner_radius": 30, "fco": 20, "bar_dia": 16,
    "bars_b": 3, "bars_h": 3, "fy": 400, "cover": 27, "tie_dia": 8, "tie_spacing": 200, "tie_fy": 400,
    "tie_hooks": "no", "seismic_detailing": "no", "seismic_member": "primary", "shear_span": 1500, "plies": 2,
    "tf": 0.167, "Ef": 230000, "eps_fu": 0.015, "fibre": "carbon", "confidence_factor": 1.2,
}  # fmt: skip
LOAD_FIELDS = ("N", "M", "My", "Vy", "Vx", "rotation", "rotation_y", "limit_state")
_NO_FORCES = (None,) * 4
LOADS = [("Design quake", 800, *_NO_FORCES, 0.015, 0.005, "SD"), ("Rare quake", 800, *_NO_FORCES, 0.019, 0.006, "NC")]
REQUIRED: dict[str, bool | str] = {
    **dict.fromkeys(("model", "units", "fco", "fy", "bar_dia", "cover", "tie_dia", "tie_spacing", "tie_fy"), True),
    **dict.fromkeys(("tf", "plies", "Ef", "fibre", "confidence_factor"), True),
    **dict.fromkeys(("b", "h", "corner_radius", "bars_b", "bars_h"), IS_RECTANGLE),
    "D": False,
    "bars": IS_CIRCLE,
    "eps_fu": "ISBLANK(ffu)",
    "shear_span": "ISBLANK(length)",
}
_OF_GUIDES = ("confidence_factor", "seismic_member", "rotation_method", "gamma_c", "gamma_s", "gamma_fd")
_MEANS = (
    ("theta_y", "Chord rotation at yield", "θy", "rad", "0.0000"),
    ("theta_u", "Ultimate chord rotation", "θu", "rad", "0.0000"),
    ("ductility", "Their ratio", "θu/θy", "", "0.00"),
    ("shear resistance", "Cyclic shear resistance", "VR", unit_label(FORCE), style.FORCE),
    ("failure mode", "What fails first", "", "", "General"),
)


def _groups(form: Form) -> list[Group]:
    return [
        form.group("Column", "name model units"),
        form.group("Concrete section", "b h corner_radius D fco"),
        form.group("Bars", "bar_dia bars_b bars_h bars fy bar_surface lap_length"),
        form.group("Ties", "cover tie_dia tie_spacing tie_fy tie_layout tie_hooks seismic_detailing"),
        form.group("Length: give either", "shear_span length"),
        form.group("Wrap", "plies tf Ef eps_fu ffu fibre"),
        form.of_guides(SEISMIC_GUIDES, _OF_GUIDES, len(_OF_GUIDES)),
        Group("Further inputs: field, value, unit", [], 6),
    ]


def _before_and_after(sheet: CheckSheet) -> None:
    before, of_each = sheet.part("before", MOST_CHECKS), partial(sheet.of_each_check, rows=CHECKS)

    def checked(formula: str) -> list[str]:
        """The summary says what was not checked."""
        return of_each(f'IF({{clause}}="","",{formula})')

    def unwrapped(heading: str) -> list[str]:
        return [f'=IF([name]="","",{before.shown(heading, row)})' for row in range(CHECKS)]

    flush, bold = {"indent": 0}, {"bold": True}
    columns = [
        Column("name", "Check", checked(capitalised("{check}")), span=2),
        Column("clause", "Clause", checked(f'SUBSTITUTE({marked("{clause}", 0)},", "," ")'), span=2, look=flush),
        Column("case", "Case", checked("{case}"), span=2),
        Column("demand", "Demand", checked("{demand}"), style.DEMAND),
        Column("unit", "", checked('" "&IF({unit}="-","rad",{unit})'), look=flush),
        Column("resistance_before", "Before: limit, ratio", unwrapped("resistance"), style.DEMAND),
        Column("before", "", unwrapped("utilisation"), UTILISATION),
        Column("resistance", "After: limit, ratio", checked("{resistance}"), style.DEMAND),
        Column("utilisation", "", checked("{utilisation}"), UTILISATION, look=bold),
        Column("verdict", "", checked("{verdict}"), look=bold),
    ]
    sheet.table_of_checks(columns, CHECKS)
    for name in ("check_before", "check_utilisation"):
        sheet.mark_excess(sheet.book.names[name])


def _chart(sheet: CheckSheet) -> None:
    found = sheet.part("plies", PLIES_DRAWN + 1, fitted=True, may_fail=True)
    series = [
        Series("Chord rotation", found.points("plies", "rotation"), marker="circle", size=5),
        Series("Shear and other forces", found.points("plies", "forces"), style.ORANGE, marker="square", size=5),
        Series("Limit", [("0", "1"), (str(PLIES_DRAWN), "1")], style.RED, "dash", weight=1),
    ]
    plies = Axis("Plies", high=PLIES_DRAWN, step=1)
    draw(sheet.page, Chart("What each ply does", plies, Axis("Utilisation", "0.0"), series), rows=12)


def _means(book: Template, sheet: CheckSheet) -> None:
    unfactored = {name: "" for name in _OF_GUIDES if name != "rotation_method"}
    page, load = book.page, unfactored | {"N": sheet.summary.live("N")}
    blocks = {
        "before": book.block_with("existing_inputs", load | {"plies": "0"}),
        "after": book.block_with("loaded_inputs", load),
    }
    calls = {
        (side, state): book.call("XC_ROTATION", block, '""', f'"{side}"', may_fail=True)
        for side in "hb"
        for state, block in blocks.items()
    }
    page.heading("Mean values, with no safety factor, at the governing N: not for design")
    titles = [(f"{state.capitalize()}, along {side}", 2, "right") for side, state in calls]
    page.header(("", 2, "left"), ("", 3, "left"), *titles)
    for heading, meaning, symbol, unit, number_format in _MEANS:
        look = style.NUMBER | {"num_format": number_format}
        cells = page.line(
            (meaning, 2, style.LABEL),
            (symbol or None, 1, style.SYMBOL),
            (unit or None, 2, style.LABEL),
            *((f'=IF(has_error,"",{table.shown(heading)})', 2, look) for table in calls.values()),
        )
        for state, cell in zip(blocks, cells[3:], strict=False):
            book.define(f"{heading.replace(' ', '_')}_{state}", cell)
    status = f'SUBSTITUTE(SUBSTITUTE({calls["h", "after"].shown("status")},"OK; ",""),"theta_u","θu")'
    page.note(f'=IF(has_error,"",{capitalised(status)})', 2)


def build(system: str = "SI") -> Template:
    book = Template("Seismic check of a column, before and after wrapping", "Check", SUBTITLE, system)
    sheet = CheckSheet(book, SEISMIC_GUIDES)
    form = Form(EXAMPLE | {"units": system}, REQUIRED, [guide.name for guide in SEISMIC_GUIDES])
    book.inputs(_groups(form), form.further_for(SEISMIC_GUIDES))
    book.refuse(*SHAPE_REFUSALS)
    book.page.new_page()
    sheet.loads(LOAD_FIELDS, LOADS, CASES, "Demands: N with the chord rotations in radians; the rest is optional")
    sheet.verdict()
    _before_and_after(sheet)
    _chart(sheet)
    _means(book, sheet)
    working_pages(sheet, WORKING_ROWS)
    return book.finish(sheet.basis, needs_addin="Results")
