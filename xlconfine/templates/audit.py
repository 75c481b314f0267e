"""A hand calculation beside the right values, with every error in it and its likely cause."""

import math
from typing import Any

from xlconfine.audit import judge
from xlconfine.building.choice import MODELS
from xlconfine.codes.aci440.guide import GUIDE as ACI
from xlconfine.inputs.fields import FIELDS
from xlconfine.render.xlsx import style
from xlconfine.templates.check_sheet import capitalised
from xlconfine.templates.column_inputs import IS_RECTANGLE, Form, marked_with
from xlconfine.templates.kit.called import Called
from xlconfine.templates.kit.inputs import BLOCK, Group
from xlconfine.templates.kit.page import Column
from xlconfine.templates.kit.printing import LINE, ROW
from xlconfine.templates.kit.syntax import Area, first_of, literal
from xlconfine.templates.kit.template import NEEDS_ADDIN, REFUSED, Template

CLAIMS, ERRORS_LISTED, STEPS = 28, 5, 400
EXAMPLE: dict[str, Any] = {
    "name": "C5", "model": ACI.name, "b": (400, "mm"), "h": (400, "mm"), "corner_radius": (30, "mm"),
    "fco": (25, "MPa"), "bar_dia": (20, "mm"), "bars_b": 3, "bars_h": 3, "fy": (420, "MPa"), "cover": (30, "mm"),
    "tie_dia": (8, "mm"), "plies": 2, "tf": (0.33, "mm"), "Ef": (230000, "MPa"), "eps_fu": 0.015, "fibre": "carbon",
    "exposure": "exterior", "N": (2600, "kN"),
}  # fmt: skip
IN_US: dict[str, Any] = {
    "b": (16, "in"), "h": (16, "in"), "corner_radius": (1.25, "in"), "fco": (3.5, "ksi"), "bar_dia": (0.75, "in"),
    "fy": (60, "ksi"), "cover": (1.5, "in"), "tie_dia": (0.375, "in"), "tf": (0.013, "in"), "Ef": (33000, "ksi"),
    "N": (580, "kip"),
}  # fmt: skip
REQUIRED: dict[str, bool | str] = {"model": True, "units": True, "fco": True, "b": IS_RECTANGLE, "h": IS_RECTANGLE}
REQUIRED |= {"D": False, "plies": "NOT(ISBLANK(tf))"}
_WORDS = {judge.FIRST_SLIP: "FIRST ERROR", judge.NEW_SLIP: "NEW ERROR", judge.OK: "agrees"}


def _groups(form: Form) -> list[Group]:
    model = form.input("model", meaning="Guide or model that it follows")
    return [
        Group("Column", [form.input("name"), model, form.input("units")]),
        form.group("Concrete section", "b h corner_radius D fco"),
        form.group("Bars", "bar_dia bars_b bars_h bars fy"),
        form.group("Ties", "cover tie_dia tie_spacing tie_fy tie_type"),
        form.group("Length, for slenderness", "length k_length end_moment_ratio"),
        form.group("Wrap", "plies tf Ef eps_fu eps_l fibre exposure"),
        form.group("Factored loads, and the factor on old materials", "N M My Vy Vx confidence_factor"),
        Group("Further inputs: field, value, unit", [], 10),
    ]


def _example(system: str) -> dict[str, Any]:
    return EXAMPLE | {"units": system} | (IN_US if system == "US" else {})


def _flawed_calculation(system: str) -> list[tuple[str, str, float, str]]:
    """ACI's axial resistance to four figures, with CE left out and the φ of a spiral column."""
    given = _example(system)
    b, rc, fco, fy, t, Ef, db = (given[name][0] for name in ("b", "corner_radius", "fco", "fy", "tf", "Ef", "bar_dia"))
    length, stress, force = (given[name][1] for name in ("b", "fco", "N"))
    Ast, D, strain = 8 * math.pi * db**2 / 4, math.hypot(b, b), 0.55 * EXAMPLE["eps_fu"]
    ka = (1 - 2 * (b - 2 * rc) ** 2 / (3 * b * b) - Ast / b**2) / (1 - Ast / b**2)
    fl = 2 * Ef * EXAMPLE["plies"] * t * strain / D
    fcc = fco + 0.95 * 3.3 * ka * fl
    lines = [
        (f"8 bars of {db}", "Ast", Ast, f"{length}²"),
        ("the diagonal", "D", D, length),
        ("Ae/Ac, for a square", "ka", ka, "-"),
        ("0.55 × 0.015", "eps_fe", strain, "-"),
        ("2 Ef n tf εfe/D", "fl", fl, stress),
        ("f′c + 0.95 × 3.3 κa fl", "fcc", fcc, stress),
        (
            "0.8 φ [0.85 f′cc (Ag − Ast) + fy Ast]",
            "NRd",
            0.8 * 0.75 * (0.85 * fcc * (b * b - Ast) + fy * Ast) / (1 if system == "US" else 1e3),
            force,
        ),
    ]
    return [(how, symbol, float(f"{value:.4g}"), unit) for how, symbol, value, unit in lines]


def _claims(book: Template) -> None:
    page, lines = book.page, _flawed_calculation(book.system)
    page.heading("The hand calculation: on screen, the symbols are listed below the findings")
    symbols, values, units, remarks = (
        [*(line[at] for line in lines), *[None] * (CLAIMS - len(lines))] for at in (1, 2, 3, 0)
    )
    columns = [
        Column("symbol", "Symbol", symbols, look=style.INPUT_TEXT),
        Column("value", "Value", values, "General", look=style.INPUT),
        Column("unit", "Unit", units, look=style.INPUT_TEXT),
        Column("remark", "How it was found (optional)", remarks, span=10, look=style.INPUT_TEXT),
    ]
    table = page.table("claim", columns, CLAIMS)._replace(right=2, bottom=page.row)
    book.define("claimed", table)
    book.watch(table)
    book.guard_end(table, "For more values, copy this sheet by its tab.", "the values")
    book.state("claim_count", f"=COUNTA({table._replace(left=1, right=1)})")
    book.refuse(
        (
            f"COUNTA({table._replace(top=table.top - 1)})>COUNTA({table})+3",  # with its three headings
            "a value stands above the first row of the table, where none is read: undo that, and type it below",
        ),
        ("claim_count=0", "the hand calculation is empty: give its symbols and values"),
        (f"claim_count>{CLAIMS}", f"this sheet audits {CLAIMS} values: copy it by its tab for the others"),
    )


def _findings(book: Template, audit: Called) -> None:
    page = book.page
    page.heading("Findings, in the order of the calculation")

    def verdict(row: int) -> str:
        said = audit.shown("verdict", row)
        return "=" + first_of([(f"{said}={literal(word)}", literal(ours)) for word, ours in _WORDS.items()], said)

    columns = [
        Column("symbol", "Symbol", audit.column("symbol"), look={"italic": True}),
        Column("yours", "Yours", audit.column("yours"), "General"),
        Column("ours", "Right", audit.column("ours"), style.ANY_SIZE),
        Column("unit", "Unit", [f'=SUBSTITUTE({cell[1:]},"2","²")' for cell in audit.column("unit")]),
        Column("difference", "Off by, %", audit.column("difference"), "0.0"),
        Column("verdict", "Finding", verdict, span=2, look={"bold": True}),
        Column("cause", "Likely cause", audit.column("cause"), span=6),
    ]
    table = page.table("finding", columns, CLAIMS, height=2 * LINE + 2, ruled=False)
    looks = ("FIRST", style.BAD), ("NEW", style.BAD), ("carried", style.CAUTION), ("not", style.CAUTION)
    page.highlight(book.names["finding_verdict"], *looks, ("agrees", {"font_color": style.GREEN}))
    page.rule_filled_rows(table)


def _errors(book: Template, top: int) -> None:
    """Each error's row among the findings is found by a running count."""
    page, counts = book.page, book.page.backstage("errors so far", CLAIMS + 1, 2)
    page.put(counts.top, counts.left, (0, 1, {}), ('=""', 1, {}))
    for row in range(1, CLAIMS + 1):
        is_error = f'RIGHT(INDEX(finding_verdict,{row}),5)="ERROR"'
        names = f'={counts.cell(row - 1, 1)}&IF({is_error},", "&INDEX(finding_symbol,{row}),"")'
        page.put(counts.top + row, counts.left, (f"={counts.cell(row - 1, 0)}+({is_error})", 1, {}), (names, 1, {}))
    book.state("error_count", f"={counts.cell(CLAIMS, 0)}")
    book.state("error_symbols", f"=MID({counts.cell(CLAIMS, 1)},3,999)")
    for number in range(1, ERRORS_LISTED + 1):
        at = f"MATCH({number},{counts._replace(right=counts.left)},0)-1"
        symbol, cause = (f"INDEX(finding_{name},{at})" for name in ("symbol", "cause"))
        otherwise = 'IF(verdict="ALL AGREE","None.","")' if number == 1 else '""'
        cells = (
            (f'=IFERROR("{number}.  "&{symbol},{otherwise})', 1, {"bold": True}),
            (f'=IFERROR({capitalised(cause)},"")', 12, {"text_wrap": True}),
        )
        page.put(top + number - 1, 0, *cells)
    listed = Area(page.sheet.name, top, 0, top + ERRORS_LISTED - 1, page.across - 1)
    book.define("errors", listed._replace(right=1))
    page.rule_filled_rows(listed)


def _verdict(book: Template) -> None:
    agreed = f"COUNTIF(finding_verdict,{literal(_WORDS[judge.OK])})"
    more = f'IF(error_count>{ERRORS_LISTED}," The findings give the cause of each.","")'
    found = f'error_count&IF(error_count=1," error, in "," errors, in ")&error_symbols&"."&{more}'
    book.verdict(
        [
            REFUSED,
            ("error_count>0", "ERROR FOUND", found),
            NEEDS_ADDIN,
            (f"{agreed}<claim_count", "NOT ALL CHECKED", '"Some values could not be checked: see the findings."'),
            ("", "ALL AGREE", '"Every value is right, within its rounding. That is no verdict on the column itself."'),
        ],
        ("ERROR", style.BAD),
        ("ALL", style.GOOD),
    )


def _symbols(book: Template) -> None:
    page, steps = book.page, book.call("XC_STEPS", BLOCK, '""', '""', '"full"', rows=STEPS, may_fail=True)
    page.gap(20)
    page.heading("Not printed: the right calculation, with the symbols that the audit knows")

    def numbered(heading: str) -> list[str]:
        return [f'=IF(ISNUMBER({steps.shown("value", row)}),{steps.shown(heading, row)},"")' for row in range(STEPS)]

    columns = [
        Column("symbol", "Symbol", numbered("symbol"), look={"italic": True}),
        Column("value", "Value", numbered("value"), style.ANY_SIZE),
        Column("unit", "Unit", numbered("unit")),
        Column("description", "Meaning", numbered("description"), span=5),
        Column("equation", "Equation", numbered("equation"), span=5),
    ]
    page.rule_filled_rows(page.table("step", columns, STEPS, ruled=False))


def build(system: str = "SI") -> Template:
    book = Template("Audit of a hand calculation", "Audit", marked_with("=model"), system)
    page, form = book.page, Form(_example(system), REQUIRED, list(MODELS))
    page.banner()
    top = page.row
    page.gap(ROW + 1, 3)
    page.heading("Errors, and their likely causes")
    page.gap(2 * LINE + 2, ERRORS_LISTED)
    book.inputs(_groups(form), form.further(FIELDS))
    page.new_page()
    _claims(book)
    page.new_page()
    _findings(book, book.call("XC_AUDIT", BLOCK, "claimed", rows=CLAIMS))
    page.end_of_print()
    _errors(book, top + 4)
    _symbols(book)
    starts = (f"ROW({book.names[name].part(0, 0)})" for name in ("claim_symbol", "step_symbol"))
    book.hints('="Your values start in row "&{}&", and the list of symbols in row "&{}&"."'.format(*starts))
    page.row = top
    _verdict(book)
    return book.finish(
        '"Each value is compared with the right one, allowing for its rounding."', needs_addin="Findings"
    )
