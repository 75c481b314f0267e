"""The published tests against the model, and the self-test."""

from xlconfine.render.xlsx import style
from xlconfine.render.xlsx.style import RATIO, STRESS
from xlconfine.templates.kit.called import Called
from xlconfine.templates.kit.charts import Axis, Chart, Series, draw
from xlconfine.templates.kit.inputs import Group, Input
from xlconfine.templates.kit.page import Column, Page
from xlconfine.templates.kit.template import Template
from xlconfine.templates.pier_tests import piers_page
from xlconfine.templates.self_test import IS_DUE, fill_self_test, self_test_page, store_as_not_run
from xlconfine.validation.sources import data_rows

CREDIT = "Tests compiled by Lignola, Prota and Manfredi, Polymers 6 (2014), CC BY 3.0"
ARGUMENTS = ("test_fco", "test_b", "test_h", "test_tf", "test_Ef", "test_eps_l")
PAPER_TOLERANCE = 0.05  # MPa
EPS_CO = Input("eps_co", "Strain at the unconfined peak", 0.002, required=True, symbol="εco")


def _specimens() -> list[dict[str, str]]:
    """Squares first, so that each shape is one range."""
    return sorted(data_rows("lignola2014_specimens.csv"), key=lambda row: row["b_mm"] != row["h_mm"])


def _data(book: Template, specimens: list[dict[str, str]]) -> Called:
    """Gives the predictions, which are called for on the page that has the input."""
    page = Page(
        book, "Tests", "Wrapped squares and rectangles", (140, 42, 42, 38, 38, 44, 50, 46, 44, 44, 44, 44, 50, 72)
    )

    def numbers(key: str, scale: float = 1.0) -> list[float]:
        return [float(f"{float(row[key]) * scale:.12g}") for row in specimens]

    count = len(specimens)
    columns = [
        Column("source", "Source", [row["source"] for row in specimens]),
        Column("fibre", "Fibre", [row["fibre"] for row in specimens], look={"indent": 0}),
        Column("fco", "fco [MPa]", numbers("fco_MPa"), "0.0"),
        Column("b", "b [mm]", numbers("b_mm"), "0"),
        Column("h", "h [mm]", numbers("h_mm"), "0"),
        Column("tf", "Wrap [mm]", numbers("tf_mm"), RATIO),
        Column("Ef", "Ef [MPa]", numbers("Ef_GPa", 1000), "0"),
        Column("eps_l", "εl", numbers("eps_l_percent", 0.01), "0.0000"),
        Column("measured", "Test [MPa]", numbers("fcc_test_MPa"), STRESS),
        Column("paper", "Paper [MPa]", numbers("fcc_paper_MPa"), STRESS),
        Column("predicted", "Ours [MPa]", [None] * count, STRESS, look={"bold": True}),
        Column("ratio", "Ours/ test", '=IFERROR([predicted]/[measured],"")', RATIO),
        Column("same", "Same εco", ["yes" if row["matches_at_eps_co_0002"] == "1" else None for row in specimens]),
        Column("repaired", "Repaired", ["yes" if row["repaired"] else None for row in specimens]),
    ]
    page.sheet.repeated = (0, page.row)
    page.table("test", columns, count)
    page.note(
        f"{CREDIT}. Same εco: the paper's own value is met with εco = 0.002. Repaired: cells that were garbled in "
        "our copy of the paper, restored by a language model from the neighbouring rows and the paper's results."
    )
    page.end_of_print()
    book.watch(book.names["test_fco"]._replace(right=book.names["test_eps_l"].right))
    predicted, area = book.call("XC_RECT_FCC", *ARGUMENTS, "eps_co", header=False), book.names["test_predicted"]
    for (place,), formula in zip(area.places(), predicted.column(0, count), strict=True):
        page.sheet.cells[place].formula = formula
    return predicted


def _agreement(page: Page, specimens: list[dict[str, str]], predicted: Called) -> None:
    squares, count = sum(row["b_mm"] == row["h_mm"] for row in specimens), len(specimens)
    page.heading("Predicted over measured strength")
    shapes = {"Squares": (0, squares), "Rectangles": (squares, count), "All": (0, count)}

    ratios = page.backstage("predicted over measured", count)
    for row in range(count):
        page.put(
            ratios.top + row,
            ratios.left,
            (f'=IFERROR({predicted.shown(0, row)}/INDEX(test_measured,{row + 1}),"")', 1, {}),
        )
    page.book.define("ratios", ratios)

    def ranges(name: str) -> list[str]:
        area = page.book.names[name]
        return [str(area._replace(top=area.top + start, bottom=area.top + end - 1)) for start, end in shapes.values()]

    ours = ranges("ratios")
    papers = [
        f"{paper}/{measured}" for paper, measured in zip(ranges("test_paper"), ranges("test_measured"), strict=True)
    ]
    sizes = [end - start for start, end in shapes.values()]
    columns = [
        Column("shape", "Shape", list(shapes), span=3),
        Column("count", "Tests with a result", [f"=COUNT({cells})" for cells in ours], style.WHOLE, 2),
        Column("mean", "Mean", [f'=IFERROR(AVERAGE({cells}),"")' for cells in ours], RATIO, look={"bold": True}),
        Column("cv", "CV", [f'=IFERROR(STDEV({cells})/[mean],"")' for cells in ours], "0.0%", look={"bold": True}),
        Column(
            "paper_mean",
            "Mean, by the paper",
            [f'=IFERROR(SUMPRODUCT({cells})/{size},"")' for cells, size in zip(papers, sizes, strict=True)],
            RATIO,
            3,
        ),
        Column(
            "paper_cv",
            "CV, by the paper",
            [
                f'=IFERROR(SQRT(SUMPRODUCT(({cells}-[paper_mean])^2)/{size - 1})/[paper_mean],"")'
                for cells, size in zip(papers, sizes, strict=True)
            ],
            "0.0%",
            3,
        ),
    ]
    page.table("agreement", columns, len(shapes))
    page.note(f"CV is the standard deviation over the mean. A ratio under 1 is on the safe side. {CREDIT}.")
    marks = [(f"INDEX(test_measured,{row})", predicted.shown(0, row - 1)) for row in range(1, count + 1)]
    top = 20 * (1 + int(max(float(row["fcc_test_MPa"]) for row in specimens)) // 20)
    series = [
        Series("Squares", marks[:squares], style.BLUE, "", "square", 4),
        Series("Rectangles", marks[squares:], style.ORANGE, "", "diamond", 6),
        Series("Predicted = measured", [("0", "0"), (str(top), str(top))], style.NAVY),
        Series("±20 %", [(str(top), str(0.8 * top)), ("0", "0"), (str(top / 1.2), str(top))], style.GREY, "dash"),
    ]
    x, y = (Axis(f"{name} fcc [MPa]", high=top, step=20) for name in ("Measured", "Predicted"))
    draw(page, Chart("Model lignola-rect against the published tests", x, y, series, square=True), rows=34)
    page.end_of_print()


def build(system: str = "SI") -> Template:
    """The tests were published in SI, and stay so in either system."""
    book, specimens = Template("Validation of xlconfine", "Agreement", "Wrapped squares and rectangles"), _specimens()
    self_test = self_test_page(book)
    book.page.banner()
    book.inputs([Group("For all the tests: the paper does not print each one's", [EPS_CO])])
    _agreement(book.page, specimens, _data(book, specimens))
    piers_page(book)
    got = book.call("XC_RECT_FCC", *ARGUMENTS, when=IS_DUE, header=False, may_fail=True, page=self_test).area
    wrong = f'SUM(IF(test_same="yes",IF(ISNUMBER({got}),1*(ABS({got}-test_paper)>{PAPER_TOLERANCE}),1),0))'
    same = sum(row["matches_at_eps_co_0002"] == "1" for row in specimens)
    what = f"The strengths that Lignola et al. (2014) print, within {PAPER_TOLERANCE} MPa"
    fill_self_test(book, self_test, ("The paper's own values", what, same, wrong))
    book.finish('"Mean values, against published tests."', needs_addin="The predictions")
    store_as_not_run(book)
    return book
