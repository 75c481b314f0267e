"""A whole building: its columns on one sheet, an analysis export on another, and a summary with quantities."""

from xlconfine.codes.table import GUIDES
from xlconfine.inputs.fields import FIELDS
from xlconfine.remarks import TO_CONFIRM
from xlconfine.render.xlsx import style
from xlconfine.templates.column_inputs import chosen, title_of
from xlconfine.templates.kit.called import Called
from xlconfine.templates.kit.charts import Axis, Chart, Series, draw
from xlconfine.templates.kit.input_checks import unless_moved, validation
from xlconfine.templates.kit.page import HALF, Column
from xlconfine.templates.kit.printing import LINE, ROW
from xlconfine.templates.kit.syntax import literal
from xlconfine.templates.kit.template import NEEDS_ADDIN, REFUSED, Template
from xlconfine.templates.schedule_inputs import columns_sheet, loads_sheet
from xlconfine.templates.schedule_results import INCOMPLETE, ROWS, fill_results, results_page, with_own_unit

LINES = 34  # of quantities, and of notes beside them
WIDTHS = (106, 100, 59, 38, 37, 46, 10, 54, 78, 56, 56, 50, 52)
_TWO_GUIDES = "a row of the sheet Columns names another guide than this sheet: empty the one here, or those there"


def _said(table: Called, heading: str, row: int = 0) -> str:
    return f'IF(has_error,"",{table.shown(heading, row)})'


def _guide(book: Template) -> None:
    where = "The inputs are on the sheets Columns and Loads, and each column's result is on Results."
    label, cell, remark = book.page.line(
        ("Design guide", 1, style.LABEL),
        (next(iter(GUIDES)), 1, style.INPUT | {"align": "center"}),
        (f'=IF(list_problem="",{literal(where)},list_problem&" See the top of that sheet.")', 11, style.REMARK),
    )
    book.page.highlight(remark, (INCOMPLETE, style.BAD))
    book.define("model", cell)
    book.watch(cell)
    book.typed_in(cell)
    hint = "For all the columns. Leave it empty to give each its own, under the label model on the sheet Columns"
    book.page.sheet.validations.append((cell, validation(FIELDS["model"], list(GUIDES), hint)))
    book.state("guide_title", f'=IF(ISBLANK(model),"each column\'s own guide",{title_of(GUIDES.values())})')
    book.state("guide_moved", f"={unless_moved('the design guide', [cell], label)}")
    book.refuse(
        ('guide_moved<>""', "=guide_moved"),
        (f"NOT(OR(ISBLANK(model),{chosen(GUIDES)}))", "choose a design guide from its list"),
    )


def _verdict(book: Template, parts: Called) -> None:
    columns, passing, failing, errors, strays, hopeless = (
        parts.live(name) for name in ("columns", "passing", "failing", "errors", "strays", "hopeless")
    )
    counts = (
        f'"With the plies given, "&{passing}&" of "&{columns}&IF({columns}=1," column passes"," columns pass")'
        f'&IF({failing}>0,", and "&{failing}&IF({failing}=1," fails"," fail"),"")&"."'
        '&IF(to_confirm>0," Passing, but to confirm: "&to_confirm&", for the assumptions below.","")'
        f'&IF({hopeless}>0," For "&{hopeless}&", no number of plies passes.","")'
        f'&" To wrap: "&{parts.live("group to wrap")}&", with "&FIXED({parts.live("group area")},1,TRUE)'
        f'&" "&{parts.live("units", 2)}&" of FRP"&IF({parts.live("shortfall")}="","."," so far.")'
        f'&IF({errors}>0," With no result: "&{errors}&", for the reasons below.","")'
        f'&IF({strays}>0," Members that have loads and no row on the sheet Columns: "&{strays}&".","")'
    )
    outcomes = [(f'{parts.live("verdict")}="{word}"', word, counts) for word in ("PASS", "FAIL")]
    book.verdict(
        [NEEDS_ADDIN, REFUSED, *outcomes, (f"{failing}>0", "FAIL", counts), ("", "NO RESULT", counts)],
        spans=(1, 12),
        to_confirm=parts.live(TO_CONFIRM),
    )
    for name, count in (("rows_used", columns), ("rows_passed", passing), ("rows_failed", failing)):
        book.state(name, f"={count}")


def _quantities_and_notes(book: Template, parts: Called) -> None:
    """Side by side, since either may be long."""
    page, heading = book.page, style.HEADING | {"valign": "bottom"}
    page.line(
        ("Quantities for the plies needed, with overlaps and no waste", HALF, heading),
        (None, 1, {}),
        ("To confirm, scope, errors and warnings", page.across - HALF - 1, heading),
        height=24,
    )

    def of_each(name: str) -> list[str]:
        return [f"={_said(parts, name, row)}" for row in range(LINES)]

    columns = [
        Column("group", "Of", of_each("group"), span=2),
        Column("columns", "Columns", of_each("group columns"), style.WHOLE),
        Column("to_wrap", "To wrap", of_each("group to wrap"), style.WHOLE),
        Column("plies", "Most plies", of_each("group plies"), style.WHOLE),
        Column("area", with_own_unit("FRP", parts, 2), of_each("group area"), "0.0", look={"bold": True}),
    ]
    table = page.table("quantity", columns, LINES, height=LINE, ruled=False)
    page.rule_filled_rows(table._replace(right=HALF - 1))
    notes = table._replace(left=HALF + 1, right=HALF + 1)
    page.put(
        notes.top - 1, HALF, (None, 1, {}), ("Each once, with its columns", page.across - notes.left, style.HEADER)
    )
    for row, line in enumerate(of_each("notes"), notes.top):
        page.put(row, HALF, (None, 1, {}), (line, page.across - notes.left, {}))
    book.define("notes", notes)
    page.highlight(notes, ("•", style.CAUTION), (" ", style.CAUTION))


def _chart(book: Template, design: Called) -> None:
    def marks(heading: str) -> list[tuple[str, str]]:
        return [
            (f'IF(ISNUMBER({_said(design, heading, row)}),{row + 1},"")', design.shown(heading, row))
            for row in range(ROWS)
        ]

    series = [
        Series("With the plies given", marks("utilisation"), style.BLUE, "", "diamond", 7),
        Series("Before wrapping", marks("utilisation before"), style.FAINT, "", "circle", 5),
        Series("Limit", [("0", "1"), ("last_row+1", "1")], style.RED, "dash", weight=1),
    ]
    draw(
        book.page,
        Chart("Utilisation of each column", Axis("Its number on the sheet Results", "0"), Axis("Ratio", "0.0"), series),
        rows=12,
    )


def build(system: str = "SI") -> Template:
    book = Template("FRP retrofit of a building's columns", "Summary", '=IFERROR(guide_title,"")', system, WIDTHS)
    page, results = book.page, results_page(book)
    page.banner()
    top = page.row
    page.gap(ROW + 1, 3)
    page.gap(4)
    _guide(book)
    columns_sheet(book)
    loads_sheet(book)
    others = ",".join(f"AND(model<>{name},COUNTIF(schedule,{name})>0)" for name in map(literal, GUIDES))
    book.refuse((f"IF(ISBLANK(model),FALSE,OR({others}))", _TWO_GUIDES))  # an input's fault stops the report too
    design = book.call("XC_DESIGN", "schedule", "loads", 'model&""', rows=ROWS)
    parts = book.call("XC_SHEET", "schedule", '"building"', "loads", 'model&""', str(LINES), rows=ROWS)
    verdicts = design.live_column("verdict")
    book.state("last_row", f'=SUMPRODUCT(MAX(({verdicts}<>"")*(ROW({verdicts})-ROW({design.area.part(0, 0)}))))')
    book.state("rows_to_list", f'=SUMPRODUCT(1*({verdicts}<>""))')
    total = f"{parts.live('columns')}+{parts.live('strays')}"
    fix = "split the building, or use xlconfine check"
    too_many = f'="there are "&({total})&" columns, and this workbook lists {ROWS} rows: {fix}"'
    book.withhold(
        (f"IF(addin_loaded,rows_to_list<>{total},FALSE)", too_many),
        (f"IF(addin_loaded,{parts.live('systems')}>1,FALSE)", "on the sheet Columns, give the same units in every row"),
        (f"IF(addin_loaded,{parts.live('overruled')}>0,FALSE)", _TWO_GUIDES),  # in any spelling
    )
    fill_results(book, results, design, parts)
    _chart(book, design)
    _quantities_and_notes(book, parts)
    page.end_of_print()
    page.row = top
    _verdict(book, parts)
    return book.finish('"Design values to "&guide_title&"."', needs_addin="Results")
