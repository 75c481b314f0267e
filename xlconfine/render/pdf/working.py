"""The working as the report's blocks: lines under their headings, and tables."""

from collections.abc import Iterator, Mapping
from itertools import groupby

from xlconfine.models.working import Step
from xlconfine.render.pdf import blocks, notation
from xlconfine.render.pdf.blocks import Block, Text
from xlconfine.render.pdf.lines import Line, explanation
from xlconfine.views.formats import result_text, unit_text
from xlconfine.views.working import ShownWorking, StepTable, column_symbol, meaning_of


def working_blocks(working: ShownWorking, system: str, guide: str = "") -> Iterator[Block]:
    """A clause of the `guide` goes without its title."""
    is_headed_by_its_band = len(working.results) == len(working.parts) == 1
    for part in working.parts:
        if part.heading and not is_headed_by_its_band:
            yield blocks.subheading(part.heading)
        for _, alike in groupby(part.entries, type):
            lines = []
            for entry in alike:
                if isinstance(entry, StepTable):
                    yield _table(entry, system)
                    yield blocks.caption(list(_key(entry, working.known)))
                else:
                    lines.append(Line(entry, working.known, system).block(guide))
            if lines:
                yield {"kind": "lines", "lines": lines}


def _table(table: StepTable, system: str) -> Block:
    header: list[Text] = [[_symbol(step), f"\n{unit_text(step.quantity, system)}"] for step in table.columns]
    body = [
        [blocks.sentence(name, is_prose=True), *("–" if step is None else result_text(step, system) for step in row)]
        for name, row in table.rows.items()
    ]
    return blocks.table("l" + " r1" * len(header), ["", *header], body)


def _key(table: StepTable, known: Mapping[str, Step]) -> Iterator[Text]:
    for step in table.columns:
        if how := explanation(step, known):
            yield [_symbol(step), f" {meaning_of(step).lower()} (", how, "). "]


def _symbol(step: Step) -> Block:
    return blocks.math(notation.symbol(column_symbol(step)))
