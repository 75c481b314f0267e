"""The typeset equations are the steps' own, and what is printed can be keyed into a calculator."""

import math
import re
import unicodedata

import pytest

from tests.report.samples import calculations_of
from xlconfine.building.choice import MODELS
from xlconfine.render.pdf.expression import Setter, joined
from xlconfine.render.pdf.lines import Line
from xlconfine.render.pdf.notation import number, symbol
from xlconfine.render.pdf.press import Part, Press
from xlconfine.render.pdf.working import working_blocks
from xlconfine.views.expression import parse
from xlconfine.views.formats import number_text, utilisation_text
from xlconfine.views.working import Part as WorkingPart
from xlconfine.views.working import ShownWorking

# In N and mm, typed here so as not to lean on the table that the report uses.
KIP, INCH = 4448.2216, 25.4
SIZES = {
    "kN": 1e3, "kNm": 1e6, "kNm²": 1e9, "kip": KIP, "kip-ft": 12 * KIP * INCH, "kip-in²": KIP * INCH**2,
    "kip/in": KIP / INCH, "ksi": KIP / INCH**2, "in": INCH, "in²": INCH**2, "in⁴": INCH**4, "in⁻¹": 1 / INCH,
    **dict.fromkeys(["MPa", "mm", "mm²", "mm⁴", "mm⁻¹", "N/mm"], 1.0),
}  # fmt: skip
CALCULATOR = {
    "frac": lambda above, below: above / below,
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    **{name: getattr(math, name) for name in ("sqrt", "exp", "pi")},
}


def as_typeset(value):
    digits, _, unit = value.rstrip("°").partition("\N{NO-BREAK SPACE}")
    digits = unicodedata.normalize("NFKC", digits.replace(" × 10", "e")).replace(" ", "").replace("−", "-")
    return f'{digits} thin "{unit}"' if unit else digits


def keyed_in(code, with_units):
    """Reads the typeset numbers as a person would, from left to right, with only the brackets that are printed."""
    code = re.sub(r"(?<=\d) thin (?=\d)", "", code).replace(" degree", "").replace('quad ""', "")
    code = re.sub(r' thin "([^"]+)"', lambda unit: f"*{SIZES[unit[1]]}" * with_units, code)
    code = re.sub(r'op\("(\w+)"\)', r"\1", code).replace("display(", "(")
    code = re.sub(r'cases\((.*) & quad "if" (.*), (.*) & quad "otherwise"\)', r"(\1 if \2 else \3)", code)
    for printed, typed in {"times": "*", "\\/": "/", "^": "**", "thin": ""}.items():
        code = code.replace(printed, typed)
    return eval(code, CALCULATOR)


@pytest.mark.slow
@pytest.mark.parametrize("system", ["SI", "US"])
@pytest.mark.parametrize("name", MODELS)
def test_the_printed_numbers_give_the_printed_value(name, system):
    keyed = 0
    for calculation in calculations_of(name, system):
        for step in calculation.steps.values():
            if not step.is_formula or step.quantity is None:
                continue
            worked = Line(step, calculation.steps, system)
            line = worked.block()
            printed = " ".join(row["code"] for row in line["math"])
            parts = re.split(r"(?<![<>])= ", printed)  # the symbol, the formula, the numbers and the value
            assert keyed_in(as_typeset(line["value"]), True) == pytest.approx(step.value, rel=6e-4, abs=1e-9), line
            if len(parts) >= 4 and "dots.c" not in printed and "_" not in parts[2]:
                has_units, value = ' thin "' in parts[2], parts[3].strip() or as_typeset(line["value"])
                keyed_value = keyed_in(parts[2], has_units)
                assert keyed_value == pytest.approx(keyed_in(value, has_units), rel=2e-3, abs=1e-6), line
                values = {name: value for name, (value, _) in worked.numbers.printed().items()}
                assert worked.numbers.is_given_by(values), line  # or they run to twelve figures
                keyed += 1
    assert keyed >= 3


@pytest.mark.slow
@pytest.mark.parametrize("name", MODELS)
def test_typst_takes_every_step(name, tmp_path):
    blocks, seen = [], set()
    for calculation in calculations_of(name):
        steps = [step for step in calculation.steps.values() if (step.symbol, step.equation) not in seen]
        seen.update((step.symbol, step.equation) for step in steps)
        part = WorkingPart("", [step for step in steps if not step.row and not step.is_input])
        blocks += working_blocks(ShownWorking((), [part], calculation.steps), "SI")
    press = Press(tmp_path, "a4")
    assert press.print(Part(name, "", blocks)).sheets >= 1
    assert not press.foreign  # or the page would depend on the computer's fonts


@pytest.mark.parametrize(
    ("equation", "printed"),
    [
        ("a - (b - c)", "a - (b - c)"),
        ("a*(b + c)", "a thin (b + c)"),
        ("-2*a + b", "-2 thin a + b"),
        ("(a*b)^2", "(a thin b)^(2)"),
        ("a/(1 - b/(2*c))", r"frac(a, 1 - b\/(2 thin c))"),
        ("a^(2/3)*2", r"a^(2\/3) times 2"),
    ],
)
def test_brackets_stand_where_they_are_needed(equation, printed):
    setter = Setter({name: symbol(name) for name in "abc"}, are_numbers=False)
    assert joined(setter.terms(parse(equation))).code == printed


def test_a_ratio_for_a_symbol_and_a_negative_number_are_bracketed():
    assert Setter({"r": symbol("h/b")}, False).set(parse("r^2")).code == "(h slash b)^(2)"
    assert Setter({"x": number(-3.0)}, True).set(parse("1 - x^2")).code == "1 - (-3)^(2)"


def test_numbers_have_four_figures_and_a_failing_ratio_never_reads_as_one():
    printed = [number_text(value) for value in (4.0, 0.0078376, 2513.27, 9999.6, -0.5, 2.1333e9, 0.0)]
    assert printed == ["4", "0.007838", "2513", "10\u202f000", "−0.5", "2.133 × 10⁹", "0"]
    assert [utilisation_text(ratio) for ratio in (0.99996, 1.0, 1.00004)] == ["1.000", "1.000", "1.00004"]
