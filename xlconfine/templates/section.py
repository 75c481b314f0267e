"""A section before and after wrapping, by like models: moment-curvature with its events, ductility, and N-M."""

from typing import Any

from xlconfine.building.choice import MODELS, guide_of
from xlconfine.inputs.fields import FIELDS
from xlconfine.member.load_case import LOAD_FIELDS
from xlconfine.models import bgl, unconfined
from xlconfine.models.result import MEAN_VALUES, Model
from xlconfine.quantity import CURVATURE, FORCE, MOMENT
from xlconfine.render.xlsx import style
from xlconfine.templates.column_inputs import IS_CIRCLE, IS_RECTANGLE, SHAPE_REFUSALS, Form, by_model, marked_with
from xlconfine.templates.drawing import draw_section
from xlconfine.templates.kit.called import Called
from xlconfine.templates.kit.charts import Axis, Chart, Series, draw
from xlconfine.templates.kit.inputs import BLOCK, Group
from xlconfine.templates.kit.page import HALF, Column
from xlconfine.templates.kit.printing import ROW
from xlconfine.templates.kit.syntax import Area, only_if
from xlconfine.templates.kit.template import Template
from xlconfine.templates.kit.units import unit_label, with_unit
from xlconfine.templates.kit.utilisation import UTILISATION, fails
from xlconfine.templates.load_table import LOADS, MOST_CASES, LoadTable

DIAGRAM_ROWS, CURVE_ROWS, CASES, PANEL_ROWS, WARNING_LINES, NOTE_LINES = 60, 50, 6, 20, 9, 7
EVENTS = ("first yield", "spalling", "buckling", "peak", "80 % of peak", "end")
STATES = {"before": "existing_inputs", "after": BLOCK}
EXAMPLE: dict[str, Any] = {
    "name": "C4", "model": bgl.MODEL.name, "b": 400, "h": 400, "corner_radius": 30, "fco": 25, "bar_dia": 20,
    "bars_b": 3, "bars_h": 3, "fy": 420, "cover": 30, "tie_dia": 8, "tie_spacing": 200, "tie_fy": 420,
    "tie_layout": "S1", "N": 1000, "plies": 3, "tf": 0.33, "Ef": 230000, "eps_l": 0.008, "fibre": "carbon",
}  # fmt: skip
EXAMPLE_LOADS = [("Gravity", 4600, 90), ("Wind", 3200, 260), ("Seismic", 1000, 250)]
REQUIRED: dict[str, bool | str] = {
    **dict.fromkeys(("model", "units", "fco", "bar_dia", "fy", "cover", "N", "plies", "tf", "Ef"), True),
    **dict.fromkeys(("b", "h", "bars_b", "bars_h"), IS_RECTANGLE),
    "D": False,
    "bars": IS_CIRCLE,
    "eps_fu": "COUNT(eps_l,ffu)=0",
}
_WRAP = ("plies", "tf", "Ef", "eps_fu", "ffu", "eps_l")
_CURVATURE = "0.00E+00"
_RESULTS = (
    ("M_peak", "peak M", with_unit("Peak moment", MOMENT), style.FORCE),
    ("chi_y", "yield curvature", with_unit("Yield curvature", CURVATURE), _CURVATURE),
    ("chi_u", "ultimate curvature", with_unit("Ultimate curvature", CURVATURE), _CURVATURE),
    ("ductility", "ductility", "Curvature ductility", "0.00"),
    ("energy", "energy at ultimate", with_unit("Area under the curve", FORCE), "0.00"),
)


def _is_offered(model: Model) -> bool:
    guide = guide_of(model)
    return "tf" in model.uses and (model.basis == MEAN_VALUES if guide is None else guide.section is not None)


def _counts_ties(model: Model) -> bool:
    return "tie_spacing" in model.uses


OFFERED = {name: model for name, model in MODELS.items() if _is_offered(model)}
# Ties count on both sides or on neither, so that the difference is the wrap's alone.
BARE = {
    name: name if guide_of(model) or _counts_ties(model) else unconfined.MODEL.name for name, model in OFFERED.items()
}


def _groups(form: Form) -> list[Group]:
    model, load = form.input("model", meaning="Model or guide"), form.input("N", meaning="Axial load, for the response")
    return [
        Group("Column", [form.input("name"), model, form.input("units"), load]),
        form.group("Concrete section", "b h corner_radius wall D Di fco"),
        form.group("Bars", "bar_dia bars_b bars_h bars fy buckling_length"),
        form.group(
            "Second ring of bars, round a hole", "inner_bars_b inner_bars_h inner_bars inner_bar_dia inner_cover"
        ),
        form.group("Ties", "cover tie_dia tie_spacing tie_fy tie_layout"),
        form.group("Wrap: give one strain, or the strength", "plies tf Ef eps_fu ffu eps_l fibre exposure"),
        form.group("N–M diagram", "nm_method"),
        Group("Further inputs: field, value, unit", [], 6),
    ]


def _panel(book: Template, top: int, cases: Called) -> None:
    page, right = book.page, style.HEADER | {"align": "right"}
    kind = {
        name: "Design values of the materials" if guide_of(one) else "Mean values: not a design check"
        for name, one in OFFERED.items()
    }
    page.put(top, 0, (by_model(kind), HALF, style.VERDICT | {"font_size": 12}), depth=2)
    page.put(top + 2, 0, (None, 2, right), ("Before", 2, right), ("Wrapped", 1, right), ("Ratio", 1, right))
    tables = [book.call("XC_DUCTILITY", block) for block in STATES.values()]
    for row, (name, heading, meaning, number_format) in enumerate(_RESULTS, top + 3):
        look, (before, after) = style.RESULT | {"num_format": number_format}, (f"={t.shown(heading)}" for t in tables)
        gain = (f'=IFERROR({name}_after/{name}_before,"")', 1, style.NUMBER | {"num_format": "0.00"})
        cells = page.put(row, 0, (meaning, 2, style.LABEL), (before, 2, look), (after, 1, look), gain)
        for state, cell in zip(STATES, cells[1:], strict=False):
            book.define(f"{name}_{state}", cell)
    ties = {
        name: "count on both sides" if _counts_ties(one) else "confine on neither side" for name, one in OFFERED.items()
    }
    alike = f'="Before: "&model_before&". Wrapped: "&model&". The ties "&{by_model(ties)[1:]}&"."'
    page.put(row + 1, 0, (only_if("inputs_ok", alike), HALF, style.NOTE | {"valign": "top"}), depth=2)
    ratios = cases.live_column("ratio")
    book.state("cases_outside", f"=SUMPRODUCT(ISNUMBER({ratios})*({fails(str(ratios))}))")
    outside = only_if("cases_outside>0", '"Load cases OUTSIDE the wrapped diagram: "&cases_outside&". See page 2."')
    page.highlight(page.put(row + 3, 0, (outside, HALF, {}))[0], ("Load", style.BAD))
    warnings = book.call("XC_SHEET", BLOCK, '"response-warnings"', '""', '""', str(WARNING_LINES), rows=WARNING_LINES)
    for at, formula in enumerate(warnings.column(0), row + 4):
        page.put(at, 0, (formula, HALF, {}))
    book.define("warnings", Area(page.sheet.name, row + 4, 0, row + 3 + WARNING_LINES, 0))
    page.highlight(book.names["warnings"], ("•", style.CAUTION), (" ", style.CAUTION))
    draw_section(book, top, PANEL_ROWS)


def _load_cases(book: Template) -> Called:
    page, right = book.page, style.HEADER | {"align": "right"}
    measure = {
        name: "design resistance" if guide_of(one) else "MEAN strength, with no safety factor"
        for name, one in OFFERED.items()
    }
    page.heading(f'="Load cases, each over the "&{by_model(measure)[1:]}')
    headings = [(None, 1, right), ("Before", 2, right), ("Wrapped", 2, right), (None, 5, right)]
    table = LoadTable(book, ("N", "M"), EXAMPLE_LOADS, CASES, headings, may_be_empty=True)
    blocks = {
        state: book.block_with(f"unloaded_{state}", changes | {"N": ""})
        for state, changes in (("before", _bare()), ("after", {}))
    }
    found = {
        state: book.call("XC_SHEET", block, '"ratios"', LOADS, rows=MOST_CASES, when="AND(inputs_ok,case_count>0)")
        for state, block in blocks.items()
    }
    book.state("all_cases_read", f"=COUNT({found['after'].live_column('ratio')})=case_count")
    table.need_all_read()
    book.hints(*table.hints)
    for row, position in table.positions():
        look = style.RESULT | {"num_format": UTILISATION}
        cells = page.put(
            row, table.results + 1, *((f"={one.at('ratio', position)}", 2, look) for one in found.values())
        )
        where = f'=IF(ISNUMBER({cells[1]}),IF({fails(str(cells[1]))},"OUTSIDE","inside")&" the wrapped diagram","")'
        cells += page.put(row, table.results + 5, (where, 5, style.LABEL | {"indent": 1}))
    for name, cell in zip(("before", "after", "where"), cells, strict=True):
        book.define(f"case_{name}", cell._replace(top=table.first))
    page.highlight(book.names["case_where"], ("OUTSIDE", style.BAD))
    return found["after"]


def _bare() -> dict[str, str]:
    return dict.fromkeys(_WRAP, "") | {"model": "model_before"}


def _at_event(state: str, event: str, heading: str) -> str:
    if event == "end":
        return f"=INDEX(curve_{heading}_{state},{CURVE_ROWS})"
    marked = f'ISNUMBER(SEARCH("; {event};","; "&curve_event_{state}&";"))'
    return only_if(f"SUMPRODUCT(1*{marked})=1", f"SUMPRODUCT({marked}*curve_{heading}_{state})")


def _events(book: Template) -> None:
    book.page.heading("Events of the moment-curvature curves")
    columns = [Column("name", "Event (empty: not reached)", list(EVENTS), span=3)]
    for state in STATES:
        for key, quantity, number_format, span in (
            ("curvature", CURVATURE, _CURVATURE, 3),
            ("M", MOMENT, style.FORCE, 2),
        ):
            cells = [_at_event(state, event, key) for event in EVENTS]
            title = with_unit(f"{key} {'before' if state == 'before' else 'wrapped'}", quantity)
            columns.append(Column(f"{key}_{state}", title, cells, number_format, span))
    book.page.table("event", columns, len(EVENTS))


def _charts(book: Template, curves: dict[str, Called], diagrams: dict[str, Called], cases: Called) -> None:
    def pair(tables: dict[str, Called], x: str, y: str) -> list[Series]:
        before, after = (table.points(x, y) for table in tables.values())
        return [Series("Before", before, style.GREY, "dash", weight=1.25), Series("Wrapped", after)]

    def marks(event: str) -> list[tuple[str, str]]:
        row = EVENTS.index(event) + 1
        return [(f"INDEX(event_curvature_{state},{row})", f"INDEX(event_M_{state},{row})") for state in STATES]

    events = [
        Series("Yield", marks("first yield"), style.GREEN, "", "circle", 6),
        Series("Peak", marks("peak"), style.ORANGE, "", "diamond", 8),
    ]
    curvature = Axis(f'="Curvature [10⁻⁶ × "&{unit_label(CURVATURE)[1:]}&"]"', scale="*1000000")
    moment, force = Axis(with_unit("M", MOMENT)), Axis(with_unit("N", FORCE), low=None)
    loads = Series("Cases", cases.points("M", "N"), style.NAVY, "", "circle", 5)
    draw(
        book.page,
        Chart("Moment-curvature, at the axial load", curvature, moment, [*pair(curves, "curvature", "M"), *events]),
        Chart("N–M diagram", moment._replace(low=None), force, [*pair(diagrams, "M", "N"), loads]),
        rows=17,
    )


def _notes(book: Template) -> None:
    page = book.page
    for state, block in STATES.items():
        rows = NOTE_LINES - 3 * (state == "before")
        notes = book.call("XC_SHEET", block, '"response-notes"', '""', '""', str(rows), rows=rows)
        page.heading(f"Notes, {'before wrapping' if state == 'before' else 'wrapped'}")
        page.lines(notes.column(0))


def _points(book: Template, name: str, tables: dict[str, Called], *headings: tuple[str, Any, str, int]) -> None:
    book.page.header(("Before wrapping", HALF, "left"), ("Wrapped", book.page.across - HALF, "left"))
    columns = []
    for state, table in tables.items():
        for at, (heading, quantity, number_format, span) in enumerate(headings):
            title, wider = with_unit(heading, quantity) if quantity else heading, state == "after" and not at
            columns.append(
                Column(
                    f"{heading.replace(' ', '_')}_{state}", title, table.column(heading), number_format, span + wider
                )
            )
    book.page.rule_filled_rows(book.page.table(name, columns, table.rows, ruled=False))


def build(system: str = "SI") -> Template:
    book = Template("Column section before and after wrapping", "Section", marked_with("=model"), system)
    page, form = book.page, Form(EXAMPLE | {"units": system}, REQUIRED, list(OFFERED))
    page.banner()
    top = page.row
    page.gap(ROW + 1, PANEL_ROWS)
    book.inputs(_groups(form), form.further(FIELDS.keys() - LOAD_FIELDS))
    book.refuse(*SHAPE_REFUSALS)
    book.state("model_before", by_model(BARE))
    book.define("model_after", book.names["model"])
    book.block_with(STATES["before"], _bare())
    page.new_page()
    cases = _load_cases(book)
    _panel(book, top, cases)
    curves = {state: book.call("XC_MCHI", block, '""', str(CURVE_ROWS)) for state, block in STATES.items()}
    diagrams = {state: book.call("XC_NM", block, '""', str(DIAGRAM_ROWS)) for state, block in STATES.items()}
    _charts(book, curves, diagrams, cases)
    _events(book)
    _notes(book)
    page.end_of_print()
    page.gap(20)
    page.heading("Not printed: the points of the curves")
    of_curve = (
        ("curvature", CURVATURE, _CURVATURE, 1),
        ("M", MOMENT, style.FORCE, 1),
        ("face strain", None, style.STRAIN, 1),
    )
    _points(book, "curve", curves, *of_curve, ("event", None, "", 3))
    _points(
        book, "diagram", diagrams, ("N", FORCE, style.FORCE, 1), ("M", MOMENT, style.FORCE, 1), ("point", None, "", 4)
    )
    return book.finish('"Plane sections, on the curve of each model."', needs_addin="Results")
