"""What every template has behind its page: the state of the inputs, and the calls to the add-in.

Each table function is called once, backstage. The hidden sheet Stored keeps the example's inputs and results as
constants. Without the add-in the page shows those results, but only while the inputs are the example's.
"""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from xlconfine.render.xlsx import style
from xlconfine.templates.kit import staleness
from xlconfine.templates.kit.book import Book, Cell, Sheet
from xlconfine.templates.kit.calculation import Calculation
from xlconfine.templates.kit.called import Called
from xlconfine.templates.kit.inputs import BLOCK, Group, InputPanel
from xlconfine.templates.kit.page import GRID, VERDICTS, Outcome, Page
from xlconfine.templates.kit.printing import ROW
from xlconfine.templates.kit.syntax import Area, expression, first_of, literal, only_if
from xlconfine.templates.kit.worksheet_functions import ERROR, as_grid

Rule = tuple[str, str]  # a condition, and what to say where it holds
STORED, UNCHECKED, OLD = "Stored", "not checked", "OLD"
NOT_LINKED = (
    "The XC_ formulas are not linked to the add-in. Excel: Add-ins > xlconfine > Relink this workbook. "
    "Calc: run the macro XlconfineRelink. If it is not there, install xlconfine."
)
NO_PYTHON = (
    "Python did not start. Excel: Add-ins > xlconfine > Restart Python. "
    "If that fails, run Doctor.cmd or 'xlconfine doctor'. "
)
RECALCULATE = "recalculate with Ctrl+Alt+F9 in Excel, or Ctrl+Shift+F9 in Calc"
CORRECT_FIRST: Outcome = ("NOT(inputs_ok)", "NO RESULT", '"Correct the input that is named above."')
NEEDS_ADDIN: Outcome = ("NOT(addin_loaded)", "NOT CHECKED", '"A verdict needs the add-in."')
REFUSED: Outcome = ("has_error", "NO RESULT", '"See the message above."')
_WHEN_OLD = {"verdict": OLD, "verdict_reason": "An input may have changed: press F9."}
_VOLATILE = "LEFT(NOW(),0)"  # no text, and worked out again at every calculation
_FIRST_HINT = 6  # its row
_VALUE_ERROR = 3  # of ERROR.TYPE
_PASTED = "these cells were pasted from another sheet, and still read it: copy the whole sheet by its tab instead"
_BROKEN = "a cell that this sheet needs was deleted or holds an error: undo that, or start from a new workbook"


class Template(Book):
    def __init__(
        self, title: str, name: str, subtitle: str = "", system: str = "SI", widths: Sequence[int] = GRID
    ) -> None:
        """`system` is that of the example's units."""
        super().__init__(title)
        self.system = system
        self.page = Page(self, name, subtitle, widths)
        self._stored, self._stored_row = self.add(Sheet(STORED, [], hidden=True)), 0
        self._called: list[Called] = []
        self._reasons: list[str] = []
        self._watched: list[Area] = []
        self._typed: list[tuple[str, Area]] = []
        self._hint_row = _FIRST_HINT
        self._changes: list[str] = []
        self._rules: list[tuple[str, str]] = []
        self._errors: list[tuple[str, str]] = []
        # Volatile, or a file saved with the add-in would go on saying so where there is none.
        self.state("addin_version", f'=IFERROR(XC_VERSION()&{_VOLATILE},"")')
        self.state("addin_loaded", '=addin_version<>""')
        self.state("is_live", "=AND(addin_loaded,inputs_ok)")
        self.state("inputs_ok", '=input_problem=""')
        self.state("input_problem", "")

    def state(self, name: str, formula: Any, is_array: bool = False) -> None:
        """A named value that no page shows as it is."""
        if name not in self.addressed:
            self.define(name, self.page.backstage(name))
            self.addressed.add(name)
        self.page.sheet.put(self.names[name].top, self.names[name].left, formula or '=""')
        if is_array:
            self.cell(name).array = self.names[name]

    def typed_in(self, cells: Area) -> None:
        """Under manual calculation, an edit of these cells takes the verdict away."""
        self._typed.append((str(cells), cells))

    def watch(self, inputs: Area) -> None:
        """Stored results are shown only while these cells are as the template was written."""
        self._watched.append(inputs)

    def watch_all(self, name: str, filled: Area) -> None:
        """As `watch`, for a great range of which the example fills a corner."""
        self.watch(filled)
        cells = self.names[name]
        self._typed.append((name, cells))
        within = (cell for place, cell in self.sheets[cells.sheet].cells.items() if place >= cells[1:3])
        count = sum(cell.value is not None or bool(cell.formula) for cell in within)
        self._changes.append(f"(COUNTA({cells})<>{count})")

    def refuse(self, *rules: Rule) -> None:
        """While one of these holds, nothing is calculated. Its words may be a formula."""
        self._rules += [(test, expression(words)) for test, words in rules]
        home = f"SHEET({next(iter(self.names))})<>SHEET()"
        self.state(
            "input_problem", f"=IFERROR({first_of([(home, literal(_PASTED)), *self._rules])},{literal(_BROKEN)})"
        )

    def withhold(self, *rules: Rule) -> None:
        """Errors that show only in the results."""
        self._errors += [(test, expression(words)) for test, words in rules]

    def inputs(self, groups: Sequence[Group], further: Sequence[str] = ()) -> None:
        panel = InputPanel(self.page, groups, further, self.system)
        self.watch(panel.block)
        self.typed_in(panel.area)
        self.state("us_units", '=IFERROR(units="US",FALSE)' if "units" in self.names else "=FALSE")
        cells = [panel.problems.cell(row, 0) for row in range(panel.problems.bottom - panel.problems.top + 1)]
        said = self.page.backstage("the first problem so far", len(cells))
        for row, cell in enumerate(cells):
            earlier = said.cell(row - 1, 0) if row else '""'
            self.page.sheet.put(said.top + row, said.left, f'=IF({earlier}="",{cell},{earlier})')
        self.state("field_problem", f"={said.cell(len(cells) - 1, 0)}")
        self.refuse(
            (
                f"ROWS({panel.area})<>{panel.area.bottom - panel.area.top + 1}",
                "a row was inserted or deleted among the inputs, where the sheet cannot read it: undo that",
            ),
            ('field_problem<>""', "=field_problem"),
        )

    def block_with(self, name: str, changes: Mapping[str, str]) -> str:
        """A second block for the add-in, in which formulas take the place of some fields. "" leaves one out."""
        block = self.names[BLOCK]
        added = {field: formula for field, formula in changes.items() if formula}
        rows = block.bottom - block.top + 1
        copy = self.page.backstage(name, rows + len(added), 3)
        for row in range(rows):
            is_changed = f"OR({','.join(f'{block.cell(row, 0)}={literal(field)}' for field in changes)})"
            for column in range(3):
                self.page.sheet.put(*copy.part(row, column)[1:3], f'=IF({is_changed},"",{block.cell(row, column)})')
        for row, (field, formula) in enumerate(added.items(), copy.top + rows):
            self.page.put(row, copy.left, (field, 1, {}), (f"={formula}", 1, {}))
        self.define(name, copy)
        return name

    def guard_end(self, table: Area, words: str, what: str) -> None:
        """Ends a table of typed rows with a line of `words`, and refuses any that are pasted over or past it.

        `table` takes in that line, so that a row which is inserted just above it is within the table.
        """
        page, look = self.page, style.NOTE | {"align": "right"}
        (end,) = page.put(page.row, table.right + 1, (words, page.across - table.right - 1, look))
        page.gap(ROW)
        beyond = table._replace(top=table.bottom, bottom=page.row)
        page.gap(2)
        self.typed_in(beyond._replace(top=table.top - 1))  # with the row above, which may hold units
        fix = "undo that, make room in the table, and paste again"
        self.refuse(
            (f"OR(COUNTA({beyond})>0,{end}<>{literal(words)})", f"{what} run past the end of their table: {fix}")
        )

    def call(
        self,
        function: str,
        *arguments: str,
        rows: int = 0,
        when: str = "inputs_ok",
        header: bool = True,
        may_fail: bool = False,
        page: Page | None = None,
    ) -> Called:
        """Call a function, with room for `rows` under the header, or else for the example's."""
        page, formula = page or self.page, f"{function}({','.join(arguments)})"
        why = f"XC_WHY({','.join([literal(function), *arguments])})"
        example = as_grid(Calculation(self).formula(formula, page.sheet.name))
        if example == [[ERROR]]:
            raise ValueError(Calculation(self).formula(why, page.sheet.name))
        height, width = rows + header if rows else len(example), len(example[0])
        area, stored = page.backstage(function, height, width), self._store_room(height, width)
        if rows:  # a table shorter than its cells is padded with errors, which IFERROR must see to hide
            formula = f"IF(ROW({stored})*COLUMN({stored}),{formula},0)"
        page.sheet.put_array(area, only_if(when, f'IFERROR({formula},"")'), {})
        if not may_fail:
            reason, corners = page.backstage("why it failed"), f"{area.cell(0, 0)}&{area.cell(0, width - 1)}"
            no_answer = literal(f"{function} gave no answer: {RECALCULATE}")
            # One reason is enough, and each costs a calculation.
            is_first = f'{self._reasons[-1]}=""' if self._reasons else "TRUE"
            own = f'IF(AND({when},{corners}=""),IFERROR(IF({why}="OK",{no_answer},{why}),{no_answer}),"")'
            page.sheet.put(reason.top, reason.left, f"=IF({is_first},{own},{(self._reasons or ['0'])[-1]})")
            self._reasons.append(str(reason))
        self._called.append(Called(area, stored, [re.sub(r" \[.*\]$", "", str(cell)) for cell in example[0] if header]))
        return self._called[-1]

    def _store_room(self, height: int, width: int) -> Area:
        top, self._stored_row = self._stored_row, self._stored_row + height + 1
        return Area(STORED, top, 0, top + height - 1, width - 1)

    def verdict(
        self,
        cases: Sequence[Outcome],
        *looks: tuple[str, Any],
        spans: tuple[int, int] = (0, 0),
        depth: int = 3,
        to_confirm: str = "",
    ) -> None:
        """`to_confirm` is a formula for how many critical assumptions, or columns with one, a PASS rests on."""
        word = self.page.verdict([CORRECT_FIRST, *cases], spans=spans, depth=depth)
        if to_confirm:
            self.state("to_confirm", f"=IF(AND(is_live,ISNUMBER({to_confirm})),{to_confirm},0)")
            self.page.sheet.highlights.append((word, f'=AND({word.cell(0, 0)}="PASS",to_confirm>0)', style.CAUTION))
        self.page.highlight(word, *looks, *VERDICTS)

    def finish(self, basis: str, still_works: str = "", needs_addin: str = "") -> "Template":
        """`basis` is a formula for what kind of values these are. The rest says what happens without the add-in."""
        self.state("addin_error", f"={self._reasons[-1]}" if self._reasons else "")
        in_words = 'SUBSTITUTE(SUBSTITUTE(addin_error," (#VALUE!)","")," (#NUM!)","")'
        errors = [("NOT(inputs_ok)", '""'), ('AND(addin_loaded,addin_error<>"")', in_words), *self._errors]
        self.state("result_problem", f"=IFERROR({first_of(errors)},{literal(_BROKEN)})")
        self.state("has_error", '=result_problem<>""')
        inputs = [
            ("NOT(inputs_ok)", '"Input error: "&input_problem&"."'),
            ("has_error", '"Error: "&result_problem&"."'),
        ]
        self.state("input_message", f"={first_of(inputs)}")
        is_linked = f"IFERROR(ERROR.TYPE(XC_VERSION()&{_VOLATILE})={_VALUE_ERROR},FALSE)"
        absent = f'IF({is_linked},{literal(NO_PYTHON)}&IFERROR(XC_WHY("XC_VERSION"),""),{literal(NOT_LINKED)})'
        absent += f"&{literal(' ' + still_works)}" if still_works else ""
        if needs_addin:
            stored, lost = (f" {needs_addin}: {how}." for how in ("stored values, for the example's inputs", "empty"))
            absent += f"&IF(use_stored,{literal(stored)},{literal(lost)})"
        present = '"Calculated with the xlconfine add-in, version "&addin_version&"."'
        self.state("addin_message", f"=IF(addin_loaded,{present},{absent})")
        cases = [('input_message<>""', "input_message"), ("addin_loaded", f'{basis}&" "&addin_message')]
        self.state("message", "=" + first_of(cases, "addin_message"))
        self._store()
        if "verdict" in self.names:
            self._guard_verdict()
        self.add(self.sheets.pop(STORED))
        return self

    def hints(self, *lines: str) -> None:
        """Beside the first screen, where they do not print."""
        page = self.page
        if self._hint_row == _FIRST_HINT:
            lines = ("Type in the yellow cells. Select one to see what it takes.", *lines)
        for line in lines:
            page.sheet.put(self._hint_row, page.across + 1, line, {"font_color": style.GREY, "italic": True})
            self._hint_row += 1

    def _guard_verdict(self) -> None:
        """Under manual calculation, Calc still works out array formulas, and Excel conditional formats.

        So each can see that what was typed is no longer what was calculated, and put OLD in the verdict's place.
        """
        digest = staleness.digest(self._typed, self.state)
        self.state("typed_digest", f"={digest}&{_VOLATILE}", is_array=True)
        self.state("inputs_digest", f"=typed_digest&{_VOLATILE}")
        looks_old = f'=IF({staleness.IS_CALC},verdict="{OLD}",{digest}<>inputs_digest)'
        for name, words in _WHEN_OLD.items():
            cell, area = self.cell(name), self.names[name]
            self.state(f"{name}_found", cell.formula)
            cell.formula = f"=IF(typed_digest<>inputs_digest,{literal(words)},{name}_found)&{_VOLATILE}"
            cell.array = area
            self.page.sheet.highlights.insert(0, (area, looks_old, style.CAUTION | {"num_format": f';;;"{words}"'}))

    def _store(self) -> None:
        calculation, changes = Calculation(self), self._changes
        for area, stored, _ in self._called:
            self._copy(calculation, area, stored)
        for area in self._watched:
            copy = self._store_room(area.bottom - area.top + 1, area.right - area.left + 1)
            self._copy(calculation, area, copy)
            changes.append(f'SUMPRODUCT(1*({area}&""<>{copy}&""))')
        same = f"IFERROR({'+'.join(changes) or 0}=0,FALSE)"
        self.state("use_stored", f"=IF(OR(addin_loaded,NOT(inputs_ok)),FALSE,{same})")

    def _copy(self, calculation: Calculation, area: Area, copy: Area) -> None:
        for originals, copies in zip(area.places(), copy.places(), strict=True):
            for original, place in zip(originals, copies, strict=True):
                value = calculation.cell(area.sheet, *original)
                value = UNCHECKED if value == "PASS" else value
                self._stored.cells[place] = Cell(formula='=""') if value == "" else Cell(value)
