"""The working of a design check, cut to the rows that a sheet has for it.

Every part is there at least as its values. As far as the rows allow, the check that governs and those near it get
their equations in short; then it gets a line for each, and the rest get theirs in short; then each gets its numbers.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby, product

from xlconfine.render.cells.parts import Part
from xlconfine.render.cells.working import HEADING, Block, Detail, Line, Setter

NEAR = 0.8  # of the greatest utilisation, or of 1 if that is less


def _wishes(parts: Sequence[Part]) -> Iterator[tuple[int, Detail]]:
    """A part and its next detail, the most wanted first."""
    order = sorted(range(len(parts)), key=lambda at: parts[at].rank)
    governing, *others = (list(alike) for _, alike in groupby(order, key=lambda at: parts[at].rank[0]))
    near = [alike for alike in others if parts[alike[0]].rank[0] <= NEAR * max(parts[governing[0]].rank[0], -1)]
    turns = [*product((governing, *near), [Detail.IN_SHORT]), (governing, Detail.EQUATIONS)]
    turns += [*product(others[len(near) :], [Detail.IN_SHORT]), (governing, Detail.NUMBERS)]
    turns += product(others, (Detail.EQUATIONS, Detail.NUMBERS))
    return ((at, detail) for alike, detail in turns for at in alike)


def _on_pages(parts: Sequence[Sequence[Block]], first_page: int) -> list[Line]:
    """No step is parted by the end of the first page, and the second starts with a heading."""
    lines: list[Line] = []
    for (heading,), *blocks in parts:
        for at, block in enumerate(blocks):
            block = block if at else [heading, *block]
            if 0 < len(lines) <= first_page < len(lines) + len(block):
                lines += [Line()] * (first_page - len(lines))
                lines += [Line(heading.description, "continued", kind=HEADING)] * bool(at)
            lines += block
    return lines


def fitted(parts: Sequence[Part], setter: Setter, rows: int, first_page: int) -> list[Line]:
    chosen = [setter.blocks(part, Detail.VALUES) for part in parts]
    for at, detail in _wishes(parts):
        trial = [*chosen[:at], setter.blocks(parts[at], detail), *chosen[at + 1 :]]
        if len(_on_pages(trial, first_page)) <= rows:
            chosen = trial
    lines = _on_pages(chosen, first_page)
    if len(lines) > rows:
        return [*lines[: rows - 1], Line(equation="… and more: see the report.")]
    return [*lines, Line("End of the working.")][:rows]
