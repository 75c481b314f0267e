"""The working that XC_SHEET prints: whole, in order, one equation to a line, and never cut in silence."""

import math
import re

import pytest

from tests.report.samples import calculations_of
from tests.report.test_equations import SIZES
from tests.templates.reading import enter, enter_loads, filled, hide_spare_rows, library, printed, row_of, table
from tests.templates.samples import sample
from xlconfine.building.choice import MODELS
from xlconfine.codes.table import GUIDES
from xlconfine.functions import sheet
from xlconfine.models.working import Kind
from xlconfine.render.cells import text, working
from xlconfine.render.cells.working import CUT, END, HEADING, Line
from xlconfine.templates import retrofit_check, seismic
from xlconfine.views.expression import BUILT_IN
from xlconfine.views.working import governing_working, whole_working

LOADS = table(("case", "N", "Mx", "My", "Vy", "Vx"), *retrofit_check.LOADS)
SEEDS = range(25)
LONGEST = {"aci440-17": 86, "cnr-dt200": 78, "en1998-3": 154}  # of the seeds that `samples` tries
LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
CALCULATOR = {
    **{name: getattr(math, name) for name in ("sqrt", "exp", "pi", "floor", "ceil")},
    **{name: lambda angle, name=name: getattr(math, name)(math.radians(angle)) for name in ("sin", "cos", "tan")},
    "choice": lambda test, yes, no: yes if test else no,
}


def lines_of(column, loads, rows=1000, page=""):
    return [Line(*row) for row in library("XC_SHEET", column, "working", loads, "", float(rows), page)[1:]]


def samples_of(guide):
    """Without the few whose bars do not fit."""
    found = (sample(guide, seed) for seed in (*SEEDS, LONGEST.get(guide, 0)))
    return [(column, loads) for column, loads in found if isinstance(library("XC_VERIFY", column, loads), list)]


def steps_printed(lines):
    """Each step's equation as one text, with its last line."""
    equation = ""
    for line in lines:
        equation = "" if line.kind else f"{equation} {line.equation.strip()}".strip()
        if line.value:
            yield equation, line
            equation = ""


def keyed_in(numbers):
    """As a checker would. A number with a unit is turned into N and mm."""
    numbers = numbers.replace("\N{NARROW NO-BREAK SPACE}", "").replace("\xa0×\xa0", "×").replace("°", "")
    units = "|".join(map(re.escape, sorted(SIZES, key=len, reverse=True)))
    numbers = re.sub(rf"([\d.]+(?:×10[⁰-⁹¹²³⁻]+)?)\xa0({units})", lambda one: f"({one[1]}×{SIZES[one[2]]})", numbers)
    numbers = re.sub("[⁰-⁹¹²³⁻]+", lambda power: f"**({power[0].translate(LOWERED)})", numbers)
    signs = {"×": "*", "−": "-", "^": "**", "√": "sqrt", "π": "pi", "≤": "<=", "≥": ">="}
    return eval(numbers.translate(str.maketrans(signs)).replace("if(", "choice("), CALCULATOR)


@pytest.mark.parametrize("guide", GUIDES)
def test_the_numbers_of_each_line_give_its_value_and_the_last_is_the_verdicts(guide):
    keyed = 0
    for column, loads in samples_of(guide):
        lines, summary = lines_of(column, loads), row_of(library("XC_SHEET", column, "summary", loads))
        assert lines[0].equation.lower() == summary["check"].lower() and lines[-1] == END
        *steps, (_, utilisation), (_, limit) = steps_printed(lines)
        assert keyed_in(utilisation.value) == pytest.approx(summary["utilisation"], rel=2e-3)
        assert limit.value == ("met" if summary["verdict"] == "PASS" else "NOT MET")
        for equation, line in steps:
            parts = equation.removesuffix(" (in MPa and mm)").split(" = ")
            assert len(parts) <= (4 if equation.endswith("mm)") else 3), "one equation to a line"
            if len(parts) >= 3:
                value = parts[3] if len(parts) == 4 else f"{line.value}\xa0{line.unit}".strip("\xa0°")
                has_units = re.search("\xa0[a-zA-Z]", parts[2])
                value = keyed_in(value if has_units else re.sub("\xa0[a-zA-Z].*", "", value))
                is_short = re.search(r"×10|^−0\.00", line.value)  # with three figures
                assert keyed_in(parts[2]) == pytest.approx(value, rel=6e-3 if is_short else 2e-3, abs=1e-9), equation
                keyed += 1
    assert keyed > 400


@pytest.mark.parametrize("guide", GUIDES)
def test_every_line_fits_its_cells_and_the_whole_fits_the_templates(guide):
    most = seismic.WORKING_ROWS if GUIDES[guide] in seismic.SEISMIC_GUIDES else retrofit_check.WORKING_ROWS
    rooms = (working.DESCRIPTION_ROOM, working.EQUATION_ROOM, working.VALUE_ROOM, 46, working.CLAUSE_ROOM)
    for column, loads in samples_of(guide):
        lines = lines_of(column, loads)
        assert lines == lines_of(column, loads, most)
        assert not [line for line in lines if any(text.width_of(line[at]) > room for at, room in enumerate(rooms))]


def assert_in_order(shown, iterated=()):
    said = {name for name, step in shown.known.items() if step.kind in (Kind.GIVEN, Kind.DEFAULT)} | BUILT_IN
    for step in shown.steps:
        assert step.row or step.symbol not in said, step
        said.add(step.symbol)
        assert {*said, *iterated}.issuperset(step.operands) and step.value == shown.known[step.symbol].value, step


@pytest.mark.parametrize("guide", GUIDES)
def test_the_governing_check_has_each_step_once_after_those_that_it_uses(guide, monkeypatch):
    found = []
    monkeypatch.setattr(sheet, "governing_working", lambda one: found.append(governing_working(one)) or found[-1])
    for column, loads in samples_of(guide):
        lines_of(column, loads)
        assert_in_order(found[-1])
        assert {step.check for step in found[-1].steps if step.kind is Kind.UTILISATION} == {found[-1].results[0].check}


@pytest.mark.parametrize("guide", GUIDES)
def test_the_working_of_every_check_reaches_its_utilisation_under_its_own_case(guide, monkeypatch):
    found = []
    monkeypatch.setattr(sheet, "defaults_in", lambda workings: found.extend(workings) or [])
    for column, loads in samples_of(guide):
        sizes = (cell * (0.5, 1.3)[at % 2] if type(cell) is float else cell for at, cell in enumerate(loads[2][1:]))
        library("XC_SHEET", column, "notes", [*loads, ["ULS2", *sizes]])
    assert len(found) > 50
    for shown in found:
        ends = [step for step in shown.steps if step.kind is Kind.UTILISATION]
        assert {step.check for step in ends} <= {result.check for result in shown.results}
        for result in shown.results:
            worked = max((step.value for step in ends if step.check == result.check), default=0.0)
            assert worked == pytest.approx(result.utilisation, rel=1e-6), result


@pytest.mark.parametrize("name", MODELS)
def test_a_whole_calculation_keeps_every_step_and_puts_it_after_those_that_it_uses(name):
    for calculation in calculations_of(name):
        shown = whole_working(calculation)
        assert_in_order(shown, iterated=["fcc", "ecc"])  # from which Ec and nu may be found again
        worked = {step.symbol for step in calculation.history if step.kind is not Kind.GIVEN}
        assert {step.symbol for step in shown.steps} == worked


@pytest.mark.parametrize(
    ("changes", "fields", "size"),
    [
        ({}, ("rotation", "rotation_y"), 0.02),
        ({"rotation_method": "curvature"}, ("rotation", "rotation_y"), 0.05),
        ({"lap_length": 500}, ("rotation", "rotation_y"), 0.02),
        ({}, ("Vy", "Vx"), 600),
        ({"model": "aci440-17"}, ("Vy", "Vx"), 600),
        ({"model": "cnr-dt200"}, ("Vy", "Vx"), 600),
    ],
)
def test_the_second_direction_of_a_square_is_as_whole_as_the_first(changes, fields, size):
    """The two are recorded together, and the limits and materials that they share come with the first."""
    column = seismic.EXAMPLE | {"exposure": "interior"} | changes
    state = {} if "model" in changes else {"limit_state": "SD"}
    along_h, along_b = (
        lines_of(column, table(("N", *fields, *state), (300, *sizes, *state.values())))
        for sizes in ((size, size / 2), (size / 2, size))
    )
    assert "along h" in along_h[0].equation and "along b" in along_b[0].equation
    assert sorted(line.value for line in along_h if line.value) == sorted(line.value for line in along_b if line.value)
    assert not [line for line in along_b if "along h" in line.description]


@pytest.mark.parametrize("rows", [3, 4, 12, 20, 60, 110, 150])
def test_too_few_rows_say_so_and_keep_the_result(rows):
    whole, lines = lines_of(retrofit_check.EXAMPLE, LOADS), lines_of(retrofit_check.EXAMPLE, LOADS, rows)
    assert len(lines) <= rows < len(whole) and CUT in lines[:3] and CUT not in whole
    kept = lines[lines.index(CUT) + 1 :]
    assert kept == whole[-len(kept) :] and (rows < 12 or kept[0].kind == HEADING)


@pytest.mark.parametrize("first_page", range(40, 66, 2))
def test_no_step_or_heading_is_parted_by_the_end_of_a_page(first_page):
    lines = lines_of(retrofit_check.EXAMPLE, LOADS, 200, float(first_page))
    last = next(line for line in reversed(lines[:first_page]) if any(line))
    assert last.value and last.kind != HEADING and lines[first_page].kind == HEADING


def test_each_table_of_bars_is_whole_and_its_forces_add_up():
    """The load meets the line from C to B, and at its angle each of the ten bars has a depth of its own."""
    lines = lines_of(retrofit_check.EXAMPLE, table(("N", "Mx", "My"), (2930, 190, 40)))
    bars = [line for line in lines if line.description.startswith("Bars ")]
    assert len(bars) == 20 and {(len(line.equation.split()), line.unit) for line in bars} == {(6, "kN")}
    concrete, total = (
        [keyed_in(line.value) for line in lines if line.description == words]
        for words in ("Force in the concrete", "Nominal axial force")
    )
    for at in (0, 1):
        forces = (keyed_in(line.value) for line in bars[10 * at :][:10])
        assert concrete[at] + sum(forces) == pytest.approx(total[at], rel=1e-3)


def test_the_print_has_the_whole_working_or_says_that_it_has_not(built, calc, tmp_path):
    def pages():
        return printed(book, tmp_path / "print.pdf")[0]

    def is_blank(page):
        return len([line for line in page.splitlines() if line.strip()]) <= 4  # the title block and the footer

    with calc.open(built["retrofit-check"]) as book:
        assert END.description in "".join(pages()) and "INCOMPLETE" not in "".join(pages())
        hide_spare_rows(book)
        assert END.description in pages()[-1] and not any(map(is_blank, pages()))
        before = len(filled(book, "step_number"))
        enter_loads(book, [("ULS", 2930, 190, 40)])
        enter(book, {"N_dead": None, "N_live": None, "length": 3300})
        cut = pages()
        assert len(filled(book, "step_number")) > before and "INCOMPLETE" in cut[2] and "INCOMPLETE" in cut[-1]
        hide_spare_rows(book)
        whole = pages()
        assert END.description in whole[-1] and "INCOMPLETE" not in "".join(whole) and not any(map(is_blank, whole))
