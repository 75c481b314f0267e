"""Results by a sheet's own formulas, with the add-in's beside them."""

from collections.abc import Sequence
from typing import NamedTuple

from xlconfine.inputs.units import SYSTEMS
from xlconfine.quantity import STRESS
from xlconfine.render.cells.text import sentence
from xlconfine.render.xlsx import style
from xlconfine.templates.kit.printing import ROW
from xlconfine.templates.kit.syntax import first_of, literal, only_if
from xlconfine.templates.kit.template import Rule, Template

AGREEMENT = 1e-6


class Compared(NamedTuple):
    name: str
    meaning: str
    formula: str
    number_format: str
    unit: str
    addin: str
    symbol: str = ""


def compare(book: Template, results: Sequence[Compared], when: str = "inputs_ok") -> None:
    page, differences = book.page, []
    page.quantity_header("Sheet", ("", 2, "left"), ("Add-in", 2, "right"), ("Check", 3, "left"))
    for result in results:
        name, look, theirs = result.name, {"num_format": result.number_format}, f"{result.name}_addin"
        check = [
            (f"NOT({when})", '""'),
            ("NOT(addin_loaded)", '"no add-in"'),
            (f"COUNT({name},{theirs})=0", '""'),
            (f"COUNT({name},{theirs})=1", '"DIFFERS"'),
            (f"ABS({name}-{theirs})<={literal(AGREEMENT)}*ABS({name})", '"agrees"'),
        ]
        in_ksi = f'"= "&FIXED({name}/{literal(SYSTEMS["US"][STRESS].size)},3,TRUE)&" ksi"'
        cells = page.quantity(
            name,
            result.meaning,
            only_if(when, result.formula),
            style.RESULT | look,
            result.unit,
            (only_if(when, in_ksi) if result.unit == "MPa" else None, 2, style.LABEL | {"font_color": style.GREY}),
            (only_if(when, f'IFERROR({result.addin},"")'), 2, style.NUMBER | look),
            ("=" + first_of(check, '"DIFFERS"'), 3, style.WORDS),
            symbol=result.symbol,
        )
        book.define(theirs, cells[3])
        page.highlight(cells[4], ("agrees", {"font_color": style.GREEN}), ("DIFFERS", style.BAD))
        differences.append(f'{cells[4]}="DIFFERS"')
    words = "this sheet's own formulas and the add-in differ. Has a formula been typed over? Start from a new workbook"
    book.withhold((f"OR({','.join(differences)})", words))


def list_warnings(book: Template, rules: Sequence[Rule], lines: int) -> None:
    """Each that holds, on a line of its own. The words may be a formula."""
    texts = [
        f'IF({test},CHAR(10)&"• "&{words[1:] if words.startswith("=") else literal(f"{sentence(words)}.")},"")'
        for test, words in rules
    ]
    book.state("input_warnings", only_if("inputs_ok", f'IFERROR(MID({"&".join(texts)},2,9999),"")'))
    page = book.page
    page.heading("Warnings")
    (area,) = page.put(
        page.row,
        0,
        (
            only_if("inputs_ok", 'IF(input_warnings="","None.",input_warnings)'),
            page.across,
            style.NOTE | {"valign": "top"},
        ),
        depth=lines,
    )
    page.gap(ROW, lines)
    page.highlight(area, ("•", {"font_color": style.CAUTION["font_color"]}))
