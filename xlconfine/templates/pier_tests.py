"""The validation workbook's page of hollow piers under eccentric load."""

from xlconfine.render.xlsx import style
from xlconfine.templates.kit.charts import Axis, Chart, Series, draw, points
from xlconfine.templates.kit.page import Column, Page
from xlconfine.templates.kit.syntax import literal
from xlconfine.templates.kit.template import Template
from xlconfine.validation.piers import BARE, PIER, WRAP
from xlconfine.validation.sources import data_rows

TOP = 2500  # kN, on both axes
BLOCKS = {"bare": PIER | BARE, "wrapped": PIER | WRAP}


def _list_inputs(page: Page) -> None:
    page.heading("One set of inputs for all six piers, in MPa and mm")
    rows, columns = max(map(len, BLOCKS.values())), list[Column]()
    for name, inputs in BLOCKS.items():
        gap = [None] * (rows - len(inputs))
        columns += [
            Column(
                name, f"{name.capitalize()} piers", [*inputs, *gap], span=2 + (name == "wrapped"), look={"italic": True}
            ),
            Column(
                f"{name}_value",
                "Value",
                [*(round(one, 3) if isinstance(one, float) else one for one in inputs.values()), *gap],
                "General",
                3,
            ),
        ]
    page.table("pier_inputs", columns, rows)


def _blocks_backstage(book: Template, page: Page) -> None:
    for name, inputs in BLOCKS.items():
        block = page.backstage(f"{name} pier", len(inputs), 2)
        for row, (field, value) in enumerate(inputs.items(), block.top):
            page.put(row, block.left, (field, 1, {}), (value, 1, {}))
        book.define(f"{name}_pier", block)


def piers_page(book: Template) -> None:
    page = Page(book, "Piers", "Hollow square piers")
    _blocks_backstage(book, page)
    piers = data_rows("hollow_square_piers.csv")
    loads, ductilities = [], []
    for pier in piers:
        block, e = "wrapped_pier" if pier["wrapped"] == "1" else "bare_pier", literal(float(pier["e_mm"]))
        loads += book.call("XC_ECCENTRIC", block, e, '""', "10", page=page).column("peak load", 1)
        ductilities += book.call("XC_DUCTILITY", block, '""', e, page=page).column("ductility", 1)

    def published(key: str) -> list[float]:
        return [float(pier[key]) for pier in piers]

    page.banner()
    page.heading("Peak load and curvature ductility")
    page.note("Tests by Lignola, Prota, Manfredi and Cosenza: U bare, S wrapped.")
    columns = [
        Column("name", "Pier", [pier["specimen"] for pier in piers]),
        Column("e", "e [mm]", published("e_mm"), "0"),
        Column("test", "Test [kN]", published("P_test_kN"), "0"),
        Column("paper", "Paper [kN]", published("P_paper_kN"), "0"),
        Column("ours", "Ours [kN]", loads, "0", look={"bold": True}),
        Column("paper_error", "Error, paper", "=[paper]/[test]-1", "0.0%"),
        Column("error", "Error, ours", '=IFERROR([ours]/[test]-1,"")', "0.0%", look={"bold": True}),
        Column("test_ductility", "Ductility, test", published("ductility_test"), "0.00", 2),
        Column("paper_ductility", "Ductility, paper", published("ductility_paper"), "0.00", 2),
        Column("ductility", "Ductility, ours", ductilities, "0.00", 2, look={"bold": True}),
    ]
    page.table("pier", columns, len(piers))
    for name in ("error", "paper_error"):
        book.state(f"mean_{name}", f'=IFERROR(100*SUMPRODUCT(ABS(pier_{name}))/{len(piers)},"")')
    page.gap(4)
    page.note(
        '=IF(ISNUMBER(mean_error),"The mean size of the error in peak load is "&FIXED(mean_error,1,TRUE)&" %, "'
        '&IF(mean_error>mean_paper_error,"which is worse than","against")&" the paper\'s own "'
        '&FIXED(mean_paper_error,1,TRUE)&" %.","")'
    )
    series = [
        Series("xlconfine", points("pier_test", "pier_ours", len(piers)), style.BLUE, "", "square", 6),
        Series("The paper", points("pier_test", "pier_paper", len(piers)), style.ORANGE, "", "diamond", 10),
        Series("Predicted = measured", [("0", "0"), (str(TOP), str(TOP))], style.NAVY),
    ]
    x, y = (Axis(f"{name} peak load [kN]", high=TOP, step=500) for name in ("Measured", "Predicted"))
    draw(page, Chart("Peak load of the piers", x, y, series, square=True), rows=20)
    _list_inputs(page)
    page.end_of_print()
