"""The working of the governing check as the rows of a sheet: one equation to a line, with its result and clause."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import zip_longest
from typing import NamedTuple

from xlconfine.models.working import Kind, Provision, Standing, Step
from xlconfine.quantity import FORCE
from xlconfine.render.cells import text
from xlconfine.render.cells.equation import equation_rows, symbol_text, words_text
from xlconfine.views.formats import FIGURES, number_text, power_text, result_text, shown, unit_text, value_text
from xlconfine.views.records import Table
from xlconfine.views.working import Part, ShownWorking, StepTable, column_symbol, meaning_of, source_of

# In pixels. Saved workbooks have columns of these widths.
DESCRIPTION_ROOM, EQUATION_ROOM, VALUE_ROOM, CLAUSE_ROOM = 205, 303, 59, 113
MARKS = {Standing.NOT_VERIFIED: "†", Standing.OURS: "‡"}
HEADING = "heading"
_BOLD = 0.92  # of the letters that fit otherwise
_COLUMNS_WITH_EQUATIONS = 6  # of a table; any more go beside the name of the row


class Line(NamedTuple):
    description: str = ""
    equation: str = ""
    value: str = ""
    unit: str = ""
    clause: str = ""
    kind: str = ""


Block = list[Line]  # lines that no page may part
END = Line("End of the working.", "The report has that of every other check.")
CUT = Line("Too few rows for the whole working.", "Its first steps are left out here: see the report.", "NOT ALL")


def working_table(working: ShownWorking, system: str, guide: str, rows: int, first_page: int) -> Table:
    """At most `rows` under the header. A clause of the `guide` goes without its title.

    Where they are too few, parts are left out from the start, since the end has the result. A line says so.
    """
    (result,) = working.results
    title = [Line("The check that governs", text.sentence(result.check), kind=HEADING)]
    if result.case.name:
        words = text.wrapped(result.case.name, _BOLD * EQUATION_ROOM)
        title += [Line(*cells, kind=HEADING) for cells in zip_longest(["Its load case"], words, fillvalue="")]
    setter = _Setter(working.known, system, guide)
    parts = [setter.blocks(part) for part in working.parts]
    parts[-1][-1].append(END)
    for start in range(len(parts)):
        lines = _on_pages([*title, CUT] if start else title, parts[start:], first_page)
        if len(lines) <= rows:
            break
    else:
        lines = [title[0], CUT, END]
    return [list(Line._fields), *map(list, lines)]


def defaults_taken(defaults: Iterable[Step], system: str) -> str:
    """No line ends within one of them."""
    taken = (
        f"{symbol_text(step.typeset)} = {value_text(float(step.value), step.quantity, system)}"
        for step in defaults
        if step.value
    )
    return ", ".join(one.replace(" ", "\N{NO-BREAK SPACE}") for one in taken)


def _on_pages(top: Block, parts: Sequence[Sequence[Block]], first_page: int) -> list[Line]:
    """No step is parted by the end of the first page, and the second starts with a heading."""
    lines = list(top)
    for heading, *blocks in parts:
        for at, block in enumerate(blocks):
            block = block if at else heading + block
            if len(lines) <= first_page < len(lines) + len(block):
                lines += [Line()] * (first_page - len(lines))
                if at:
                    lines.append(heading[0]._replace(equation=f"{heading[0].equation} (continued)".strip()))
            lines += block
    return lines


class _Setter:
    """Sets the parts of one calculation as lines."""

    def __init__(self, known: Mapping[str, Step], system: str, guide: str) -> None:
        self.known, self.system, self.guide = known, system, guide

    def blocks(self, part: Part) -> list[Block]:
        """The first is the heading."""
        room = _BOLD * DESCRIPTION_ROOM
        start = text.wrapped(text.shortened(part.heading, room), room)[0]
        blocks = [[Line(start, part.heading.removeprefix(start).lstrip(", "), kind=HEADING)]]
        for entry in part.entries:
            blocks += self._table(entry) if isinstance(entry, StepTable) else [self._step(entry)]
        return blocks

    def _step(self, step: Step) -> Block:
        if step.kind is Kind.STATEMENT:
            return self._lines(meaning_of(step), text.wrapped(str(step.value), EQUATION_ROOM), step.source)
        equation = equation_rows(step, self.known, self.system, EQUATION_ROOM)
        unit = unit_text(step.quantity, self.system)
        return self._lines(meaning_of(step), equation, source_of(step), self._value(step), unit)

    def _value(self, step: Step) -> str:
        """A very small or large number loses a figure, or its cell would shrink the type."""
        whole = result_text(step, self.system).replace(" × ", "×")
        if text.width_of(whole) <= VALUE_ROOM or step.kind is not Kind.VALUE:
            return whole
        value = shown(float(step.value), step.quantity, self.system)
        forms = (form(value, FIGURES - 1).replace(" × ", "×") for form in (number_text, power_text))
        return min(forms, key=text.width_of)

    def _lines(
        self, meaning: str, equation: list[str], source: str | Provision, value: str = " ", unit: str = ""
    ) -> Block:
        """The equation and its clause end on the last. A sheet rules under a value, so that is never empty."""
        description, clause = text.wrapped(meaning, DESCRIPTION_ROOM), self._clause(source)
        count = max(len(description), len(equation), len(clause))
        equation, clause = ([""] * (count - len(cells)) + cells for cells in (equation, clause))
        rows = zip_longest(description, equation, clause, fillvalue="")
        *lines, last = (Line(*cells[:2], clause=cells[2]) for cells in rows)
        return [*lines, last._replace(value=value, unit=unit)]

    def _clause(self, source: str | Provision) -> list[str]:
        words = source if isinstance(source, str) else source.clause + MARKS.get(source.standing, "")
        words = words.removeprefix(f"{self.guide}, ")
        if text.width_of(words) > CLAUSE_ROOM:
            words = words.replace("Appendix", "App.")
        return text.wrapped(words, CLAUSE_ROOM)

    def _table(self, table: StepTable) -> Iterator[Block]:
        """Each row has its force as its value. Under them stands how each column without a formula was found."""
        columns = table.columns
        force = next((at for at, step in enumerate(columns) if step.quantity is FORCE), len(columns) - 1)
        others = [at for at in range(len(columns)) if at != force]
        beside, within = others[:-_COLUMNS_WITH_EQUATIONS], others[-_COLUMNS_WITH_EQUATIONS:]
        symbols = [symbol_text(column_symbol(step)) for step in columns]
        units = [unit_text(step.quantity, self.system) for step in columns]
        cells = [
            ["–" if step is None else result_text(step, self.system) for step in row] for row in table.rows.values()
        ]
        titles, in_units, *numbers = text.in_columns(
            [[row[at] for at in within] for row in (symbols, units, *cells)], EQUATION_ROOM
        )
        rows = []
        for name, row, line in zip(table.rows, cells, numbers, strict=True):
            words = ", ".join([name.capitalize(), *(f"{symbols[at]} = {row[at]} {units[at]}" for at in beside)])
            rows.append(Line(words, line, row[force], units[force]))
        yield [Line(equation=titles), Line(equation=in_units, value=symbols[force]), rows[0]]
        yield from ([row] for row in rows[1:])
        for step, symbol in zip(columns, symbols, strict=True):
            if not step.is_formula:
                how = text.wrapped(f"{symbol}, {words_text(step, self.known)}", EQUATION_ROOM)
                yield self._lines(meaning_of(step), how, step.source)
