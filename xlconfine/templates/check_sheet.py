"""The parts that the sheets of a design check share: verdict, load cases, and table of checks."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from xlconfine.checks.guide import Guide
from xlconfine.remarks import TO_CONFIRM
from xlconfine.render.cells.column import CLAUSE_LETTERS
from xlconfine.render.cells.text import sentence
from xlconfine.render.cells.working import MARKS
from xlconfine.render.xlsx import style
from xlconfine.templates.column_inputs import by_model, marked_with, title_of
from xlconfine.templates.drawing import draw_section
from xlconfine.templates.kit.called import Called
from xlconfine.templates.kit.inputs import BLOCK
from xlconfine.templates.kit.page import HALF, Column, Outcome
from xlconfine.templates.kit.printing import ROW
from xlconfine.templates.kit.syntax import Area, expression, first_of, literal, only_if
from xlconfine.templates.kit.template import NEEDS_ADDIN, REFUSED, Template
from xlconfine.templates.kit.utilisation import UTILISATION, fails, utilisation_words
from xlconfine.templates.load_table import LOADS, MOST_CASES, LoadTable

PANEL_ROWS, WARNING_LINES, MOST_CHECKS = 20, 8, 40
SUBTITLE = marked_with("=guide_title")
MARKS_MEAN = (
    "† Not verified against the guide's text: check it in your copy. ‡ Our own reading, where the guide is silent."
)
_INKS = (("PASS", {"font_color": style.GREEN}), ("FAIL", style.BAD), ("not", {"font_color": style.GREY}))


def capitalised(formula: str) -> str:
    return f"UPPER(LEFT({formula},1))&MID({formula},2,255)"


class CheckSheet:
    """Leaves room for the verdict, which `verdict` fills once the inputs and the loads are laid out."""

    def __init__(self, book: Template, guides: Sequence[Guide]) -> None:
        self.book, self.page = book, book.page
        book.state("guide_title", f"={title_of(guides)}")
        self.basis = expression(by_model({guide.name: f"{sentence(guide.model.basis)}." for guide in guides}))
        self.page.banner()
        self._panel = self.page.row
        self.page.gap(ROW + 1, PANEL_ROWS)

    def part(self, name: str, rows: int = 0, fitted: bool = False, may_fail: bool = False) -> Called:
        room = ['""', str(rows)] if fitted else []
        return self.book.call("XC_SHEET", BLOCK, f'"{name}"', LOADS, *room, rows=rows, may_fail=may_fail)

    def loads(self, fields: Sequence[str], example: Sequence[Sequence[Any]], rows: int, title: str) -> None:
        page, span = self.page, self.page.across - len(fields) - 2
        page.heading(title)
        headings = [(" Governing check", span, style.HEADER), ("Ratio", 1, style.HEADER | {"align": "right"})]
        table = LoadTable(self.book, fields, example, rows, headings)
        self.summary, cases = self.part("summary"), self.part("cases", MOST_CASES)
        self.verified = self.part("checks", MOST_CHECKS)
        for row, at in table.positions():
            page.put(
                row,
                table.results,
                (f"={literal(' ')}&{capitalised(cases.at('check', at))}", span, style.LABEL),
                (f"={cases.at('utilisation', at)}", 1, style.RESULT | {"num_format": UTILISATION}),
            )
        ratios = Area(page.sheet.name, table.first, page.across - 1, table.last, page.across - 1)
        self.book.define("load_utilisation", ratios)
        self.mark_excess(ratios)
        self.book.state("all_cases_read", f"=IFERROR({self.summary.shown('cases')}=case_count,FALSE)")
        table.need_all_read()
        self.book.hints(*table.hints)

    def mark_excess(self, ratios: Area) -> None:
        """It goes first: in Calc, only the first rule that holds has any effect."""
        corner = ratios.cell(0, 0)
        self.page.sheet.highlights.insert(0, (ratios, f"=IF(ISNUMBER({corner}),{fails(corner)},FALSE)", style.BAD))

    def verdict(self, without_addin: Sequence[Outcome] = ()) -> None:
        book, page, resume = self.book, self.page, self.page.row
        page.row = self._panel

        def said(heading: str) -> str:
            return f'IF(has_error,"",{self.summary.shown(heading)})'

        governs = f'{capitalised("governing_check")}&" governs, at "&{utilisation_words("utilisation")}&"."'
        reason = f'IF(to_confirm>0,"To confirm: see the assumption below. ","")&{governs}'
        outcomes = [(f'{self.summary.live("verdict")}="{word}"', word, reason) for word in ("PASS", "FAIL")]
        book.verdict(
            [*without_addin, NEEDS_ADDIN, REFUSED, *outcomes, ("", *REFUSED[1:])],
            spans=(1, HALF - 1),
            to_confirm=self.summary.live(TO_CONFIRM),
        )
        book.state("governing_check", f"={said('check')}")
        label, ratio = style.LABEL | {"font_color": style.NOTE["font_color"]}, {"num_format": UTILISATION}
        figure = style.LABEL | {"bold": True}
        lines = (
            ("governing_case", "Governing load case", "case", figure),
            ("governing_clause", "Clause", "clause", style.LABEL),
            ("governing_demand", "Demand / resistance", "demand", figure),
            ("utilisation_before", "Utilisation before wrapping", "utilisation before", figure | ratio),
            ("utilisation", f'="Utilisation with "&{_plies()}', "utilisation", figure | ratio),
            ("plies_needed", "Fewest plies that pass", "plies needed", figure),
            ("frp_area", "FRP for those plies", "FRP area", style.LABEL),
        )
        for row, (name, meaning, heading, look) in enumerate(lines, self._panel + 3):
            book.define(
                name,
                page.put(
                    row,
                    0,
                    (meaning, 2, label),
                    (f"={marked(said(heading)) if heading == 'clause' else said(heading)}", HALF - 2, look),
                )[1],
            )
        row, words = self._panel + 3 + len(lines), style.NOTE | {"valign": "top"}
        omitted = only_if(f'{said("not checked")}<>""', f'"Not checked: "&{said("not checked")}&"."')
        book.define("not_checked", page.put(row, 0, (omitted, HALF, words), depth=2)[0])
        warnings, area = (
            self.part("warnings", WARNING_LINES, fitted=True),
            Area(page.sheet.name, row + 2, 0, row + 1 + WARNING_LINES, 0),
        )
        for at, formula in enumerate(warnings.column(0), area.top):
            none = f'IF({said("check")}="","","No warnings.")' if at == area.top else '""'
            page.put(at, 0, (f'=IF({formula[1:]}="",{none},{formula[1:]})', HALF, {"font_color": label["font_color"]}))
        book.define("warnings", area)
        page.highlight(area, ("•", style.CAUTION), (" ", style.CAUTION))
        draw_section(book, self._panel, PANEL_ROWS)
        page.row = resume

    def of_each_check(self, formula: str, rows: int) -> list[str]:
        """In `formula`, {demand} and the like stand for the cells of the table of checks."""
        cells = ({key: self.verified.shown(key, row) for key in self.verified.headings} for row in range(rows))
        return [f'=IF(has_error,"",{formula.format(**shown)})' for shown in cells]

    def checks(self, rows: int) -> None:
        of_each = partial(self.of_each_check, rows=rows)
        why_not = f'IF(LEN({{status}})>{CLAUSE_LETTERS},"see the notes",{{status}})'
        columns = [
            Column("name", "Check", of_each(f'SUBSTITUTE({capitalised("{check}")}," in some cases","")'), span=2),
            Column(
                "clause",
                "Clause",
                of_each(f'IF({{clause}}="",{why_not},{marked("{clause}")})'),
                span=4,
            ),
            Column("case", "Case", of_each("{case}"), span=2),
            Column("demand", "Demand", of_each("{demand}"), style.DEMAND),
            Column(
                "resistance",
                "Resistance",
                of_each('IF(AND({resistance}="",{demand}<>""),"no limit",{resistance})'),
                style.DEMAND,
            ),
            Column("unit", "", of_each('IF({unit}="-",""," "&{unit})'), look={"indent": 0}),
            Column("utilisation", "Utilisation", of_each("{utilisation}"), UTILISATION, look={"bold": True}),
            Column("verdict", "", of_each('IF({verdict}="not checked","–",{verdict})'), look={"bold": True}),
        ]
        self.table_of_checks(columns, rows)

    def table_of_checks(self, columns: Sequence[Column], rows: int) -> None:
        book, page = self.book, self.page
        page.heading("Checks, each at its governing load case")
        table = page.table("check", columns, rows, ruled=False)
        page.highlight(book.names["check_verdict"], *_INKS)
        page.rule_filled_rows(table)
        words = "More checks than fit here: see the report. "
        more = f'IF({self.verified.shown("clause", rows)}="","","{words}")'
        page.note(f'={more}&"{MARKS_MEAN} – Not checked."')


def marked(clause: str, letters: int = CLAUSE_LETTERS) -> str:
    """With a mark for its standing. One of more than `letters` loses the guide's name, so that the mark is not cut."""
    for standing, mark in MARKS.items():
        clause = f'SUBSTITUTE({clause}," ({standing})"," {mark}")'
    return f'IF(LEN({clause})>{letters},SUBSTITUTE({clause},guide_title&", ",""),{clause})'


def _plies() -> str:
    return first_of([("NOT(ISNUMBER(plies))", '"the wrap"'), ("plies=1", '"1 ply"')], 'plies&" plies"')
