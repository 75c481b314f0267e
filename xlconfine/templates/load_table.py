"""A table of load cases on a template's page, which takes inserted rows and notices those that run past its end."""

from collections.abc import Iterator, Sequence
from typing import Any

from xlconfine.codes.table import GUIDES
from xlconfine.inputs.fields import FIELDS
from xlconfine.render.xlsx import style
from xlconfine.templates.column_inputs import chosen
from xlconfine.templates.kit import units
from xlconfine.templates.kit.input_checks import drop_down, validation
from xlconfine.templates.kit.page import Part
from xlconfine.templates.kit.printing import ROW
from xlconfine.templates.kit.syntax import Area
from xlconfine.templates.kit.template import Template

LOADS, MOST_CASES = "load_cases", 60
UNIT_HINT = "Choose each unit beside its value."
COPY_HINT = "For another column, copy this sheet by its tab."
_TITLES = {"M": "Mx"}


class LoadTable:
    """The caller fills the columns to the right of the loads, from `results` on. The first of them takes no number."""

    def __init__(
        self,
        book: Template,
        fields: Sequence[str],
        example: Sequence[Sequence[Any]],
        rows: int,
        headings: Sequence[Part],
        may_be_empty: bool = False,
    ) -> None:
        """Each row of `example` is a name and then its loads, in SI."""
        self.book, self.fields, self.results = book, fields, len(fields) + 1
        page, specs = book.page, [FIELDS[field] for field in fields]
        top, right = page.row, style.HEADER | {"align": "right"}
        titles = [(_TITLES.get(field, field).replace("_", " "), 1, right) for field in fields]
        page.line(("Case", 1, style.HEADER), *titles, *headings)
        unit_cells = [
            (units.usual(spec.quantity, book.system), 1, style.UNIT | {"align": "right"})
            if spec.quantity and units.offered(spec)
            else (None, 1, style.HEADER)
            for spec in specs
        ]
        page.line((None, 1, style.HEADER), *unit_cells, (None, page.across - self.results, style.HEADER))
        self.first = page.row
        for row in range(rows):
            given = [*(example[row] if row < len(example) else ()), *[None] * self.results]
            loads = (
                units.example(spec, cell, book.system)[0] if units.offered(spec) else cell
                for spec, cell in zip(specs, given[1:], strict=False)
            )
            page.line((given[0], 1, style.INPUT_TEXT), *((cell, 1, style.INPUT) for cell in loads), height=ROW)
        self.cases = Area(page.sheet.name, self.first, 0, page.row, len(fields))
        self.last = page.row - 1
        book.guard_end(self.cases, "For more, insert rows above this one.", "the load cases")
        book.define(LOADS, self.cases._replace(top=top))
        book.watch(book.names[LOADS])
        book.define("load_name", self.cases._replace(right=0, bottom=self.last))
        for column, spec in enumerate(specs, 1):
            cells, unit = book.names["load_name"]._replace(left=column, right=column), book.names[LOADS].part(1, column)
            book.define(f"load_{spec.name}", cells)
            page.sheet.validations.append((cells, validation(spec)))
            if others := [name for name, guide in GUIDES.items() if spec.name not in guide.reads]:
                page.sheet.highlights.append(
                    (cells, f"=AND({chosen(others)},ISBLANK({cells.cell(0, 0)}))", style.GREYED)
                )
            if units.offered(spec):
                page.sheet.validations.append((unit, drop_down(units.offered(spec))))
                book.refuse((f"ISBLANK({unit})", f"the loads' {spec.name} has no unit: choose one under its heading"))
        self._count()
        if not may_be_empty:
            book.refuse(("case_count=0", "there are no loads: give at least one load case"))

    @property
    def hints(self) -> list[str]:
        start = self.book.names[LOADS].part(0, 0)
        return [f'="The load cases start in row "&ROW({start})&"."', UNIT_HINT, COPY_HINT]

    def _filled(self, where: str = "") -> str:
        """A formula for the rows that hold anything, from that of the units, and whose number meets `where`."""
        rows = self.cases._replace(top=self.first - 1)  # so that a row inserted above the first case counts
        columns = [str(rows._replace(left=at, right=at)) for at in range(self.results)]
        return f'SUMPRODUCT(({"&".join(columns)}<>"")*{f"(ROW({columns[0]}){where})" if where else 1})'

    def _count(self) -> None:
        self.book.state("case_count", f"=IFERROR({self._filled()}-1,-1)")
        self.book.refuse(
            ("case_count<0", "a load holds an error: correct it"),
            (
                f"case_count>{MOST_CASES}",
                f"this sheet takes {MOST_CASES} load cases: use the workbook schedule for more",
            ),
        )

    def need_all_read(self) -> None:
        """The caller's state `all_cases_read` says that the add-in has as many cases as there are rows."""
        unread = "not every row of the loads was read as one case: give each a name and N, with no # before the name"
        beside = self.cases._replace(top=self.first - 1, left=self.results, right=self.results)
        self.book.withhold(
            (f"COUNT({beside})>0", "loads were pasted to the right of their table, where none is read: undo that"),
            ("AND(addin_loaded,NOT(all_cases_read))", unread),
        )

    def positions(self) -> Iterator[tuple[int, str]]:
        """Each row, with a formula for which case it holds, if any.

        That goes by the row in which it stands, so it holds in a copy of the row, and after loads are cut and pasted.
        """
        for row in range(self.first, self.last + 1):
            own = f"ROW({self.cases.cell(row - self.first, self.book.page.across)})"
            is_case = f"AND(OR(use_stored,all_cases_read),{self._filled(f'={own}')}>0)"
            yield row, f'IF({is_case},{self._filled(f"<={own}")}-1,"")'  # less the row of units
