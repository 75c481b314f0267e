"""The steps of a calculation under their headings, with the bars' forces as a table."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from xlconfine.building.calculation import input_steps, symbols_in
from xlconfine.checks.assessment import Assessment
from xlconfine.checks.guide import Check
from xlconfine.checks.result import CheckResult
from xlconfine.models.working import Provision, Step
from xlconfine.render.pdf import blocks, notation
from xlconfine.render.pdf.blocks import Block, Text
from xlconfine.render.pdf.lines import Line
from xlconfine.views.formats import number_text, shown, unit_text


class WorkingPages:
    """Collects calculations that share steps, and prints each step again only where it has changed."""

    def __init__(self, system: str, guide: str = "") -> None:
        self.system, self.guide = system, guide
        self.blocks: list[Block] = []
        self.inputs: dict[str, Step] = {}
        self.provisions: dict[Provision, None] = {}
        self._printed: dict[str, tuple[object, ...]] = {}

    def add(self, steps: Sequence[Step], known: Mapping[str, Step], titles: Collection[str] = ()) -> None:
        """`titles` head them already, so are not said again at the start."""
        self.inputs |= {step.symbol: step for step in known.values() if step.is_input}
        parts: dict[str, list[Step]] = {}
        for step in _after_their_operands(steps):
            if not step.is_input:
                parts.setdefault(step.heading, []).append(step)
        start = len(self.blocks)
        for title, part in parts.items():
            new = {step.symbol for step in part if self._is_new(step, known)}
            if any(step.row for step in part) and new:  # a table of forces is read whole
                new = {step.symbol for step in part}
            if lines := [step for step in part if step.symbol in new]:
                self.provisions |= {step.source: None for step in lines if isinstance(step.source, Provision)}
                if title and not (title.lower() in titles and len(self.blocks) == start):
                    self.blocks.append(blocks.subheading(title))
                self.blocks += self._set(lines, known)

    def _is_new(self, step: Step, known: Mapping[str, Step]) -> bool:
        operands = [known[name].value for name in sorted(symbols_in([step])) if name in known]
        was, self._printed[step.symbol] = self._printed.get(step.symbol), (step.value, *operands)
        return was != self._printed[step.symbol]

    def _set(self, steps: Sequence[Step], known: Mapping[str, Step]) -> Iterator[Block]:
        in_rows = [at for at, step in enumerate(steps) if step.row]
        before, after = (steps[: in_rows[0]], steps[in_rows[0] :]) if in_rows else (steps, ())
        yield from self._lines(before, known)
        if in_rows:
            yield from self._table([steps[at] for at in in_rows], known)
        yield from self._lines([step for step in after if not step.row], known)

    def _lines(self, steps: Sequence[Step], known: Mapping[str, Step]) -> list[Block]:
        lines = [Line(step, known, self.system).block(self.guide) for step in steps]
        return [{"kind": "lines", "lines": lines}] if lines else []

    def _table(self, steps: Sequence[Step], known: Mapping[str, Step]) -> Iterator[Block]:
        """The steps of the fullest row are worked in full, and stand for those of the others."""
        rows: dict[str, dict[str, Step]] = {}
        for step in steps:
            rows.setdefault(step.row, {})[_kind(step)] = step
        for name, row in rows.items():  # a second table of the same bars shares their areas and places
            shared = {_kind(step): step for step in known.values() if step.row == name and step.symbol.count("_") == 1}
            rows[name] = {kind: step for kind, step in shared.items() if not step.is_formula} | row
        fullest = max(rows.values(), key=len)
        columns = {kind: step for row in (fullest, *rows.values()) for kind, step in row.items()}
        yield from self._lines([step for step in fullest.values() if step.is_formula], known)
        header: list[Text] = [""]
        for step in columns.values():
            unit = unit_text(step.quantity, self.system)
            header.append([blocks.math(notation.symbol(_without_row(step))), f"\n{unit}"])
        body = [
            [
                blocks.sentence(name, is_prose=True),
                *(self._number(row[kind]) if kind in row else "–" for kind in columns),
            ]
            for name, row in rows.items()
        ]
        yield blocks.table("l" + " r1" * len(columns), header, body)
        yield blocks.caption(list(self._key(columns.values(), known)))

    def _number(self, step: Step) -> str:
        return number_text(shown(float(step.value), step.quantity, self.system))

    def _key(self, steps: Iterable[Step], known: Mapping[str, Step]) -> Iterator[Text]:
        for step in steps:
            if how := Line(step, known, self.system).explanation():
                what = step.description.partition(",")[0]
                yield [blocks.math(notation.symbol(_without_row(step))), f" {what} (", how, "). "]


def _after_their_operands(steps: Sequence[Step]) -> list[Step]:
    """A value that is first read off a diagram, and then worked in full, belongs with its working."""
    place = {step.symbol: at for at, step in enumerate(steps)}
    placed = []
    for at, step in enumerate(steps):
        last = max((place.get(name, at) for name in symbols_in([step]) if name != step.symbol), default=at)
        is_early = last > at and steps[last].heading != step.heading
        placed.append((last + 0.5, replace(step, heading=steps[last].heading)) if is_early else (at, step))
    return [step for _, step in sorted(placed, key=lambda entry: entry[0])]


def _kind(step: Step) -> str:
    """What the steps in one column of a table share."""
    return step.symbol.partition("_")[0]


def _without_row(step: Step) -> str:
    """F_s,1 as F_s, and d_1 as d."""
    return re.sub(r"[_,]\d.*", "", step.typeset)


def working_of(assessment: Assessment, band: Callable[[Sequence[CheckResult], set[str]], Block]) -> WorkingPages:
    """Each check at the case that governs it, under the `band` of the results that are worked together."""
    context = assessment.context
    pages = WorkingPages(context.column.units, context.guide.title)
    by_case: dict[int, dict[Check, list[CheckResult]]] = {}
    for result in assessment.worst_of_each:
        by_case.setdefault(id(result.case), {}).setdefault(assessment.run_of(result).check, []).append(result)
    earlier: dict[str, Step] = {}  # a check may go on from the steps of one before it, but not from its tables
    for wanted in (results for checks in by_case.values() for results in checks.values()):
        steps = assessment.steps_of(wanted[0])
        own = {step.symbol: step for step in steps}
        inputs = input_steps(context.column, wanted[0].case, context.guide.model, own)
        known = {step.symbol: step for step in inputs} | earlier | own
        earlier |= {step.symbol: step for step in steps if not step.row}
        names = {result.check.lower() for result in wanted}
        elsewhere = {results.check.lower() for results in assessment.run_of(wanted[0]).results} - names
        pages.blocks.append(band(wanted, symbols_in(steps)))
        pages.add(_steps_for(names, elsewhere, steps), known, names if len(names) == 1 else ())
    return pages


def _steps_for(wanted: set[str], elsewhere: set[str], steps: Sequence[Step]) -> list[Step]:
    """Checks that are run together are recorded together, each under its name. This leaves out those `elsewhere`."""
    own = [at for at, step in enumerate(steps) if step.heading.lower() in wanted]
    if not (own and elsewhere):
        return list(steps)
    kept: list[Step] = []
    needed: set[str] = set()
    for step in reversed(steps[: own[-1] + 1]):
        if step.heading.lower() not in elsewhere:
            kept.append(step)
        elif step.symbol in needed:
            kept.append(replace(step, heading=steps[own[-1]].heading))
        else:
            continue
        needed |= symbols_in([step])
    return kept[::-1]
