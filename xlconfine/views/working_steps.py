"""Which of the recorded steps show a check, in an order in which each follows those that it uses."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from operator import attrgetter

from xlconfine.models.working import Kind, Step

_INPUTS = (Kind.GIVEN, Kind.DEFAULT)  # a page lists these with the inputs


def by_symbol(steps: Iterable[Step]) -> dict[str, Step]:
    """Each as it was last worked."""
    return {step.symbol: step for step in steps}


def standing(history: Sequence[Step]) -> list[Step]:
    """Without the steps that were later worked anew, such as a ratio first read off a diagram, or that used one."""
    last, superseded, kept = by_symbol(history), set[str](), []
    for step in history:
        final = last[step.symbol]
        is_same = (step.equation, step.value) == (final.equation, final.value) and superseded.isdisjoint(step.operands)
        if is_same or step is final:
            kept.append(step)
            superseded.discard(step.symbol)
        else:
            superseded.add(step.symbol)
    return kept


def steps_for(wanted: Collection[str], others: Collection[str], steps: Sequence[Step]) -> list[Step]:
    """Checks that are run together, as in two directions, are recorded together. This leaves out the `others`.

    It goes by what serves them alone, and not by what the wanted formulas name: a limit, or the curve that a
    stress is integrated over, is named by no formula.
    """
    own = [at for at, step in enumerate(steps) if step.check in wanted]
    if own:
        steps = steps[: own[-1] + 1]

    def used_by(checks: Collection[str]) -> set[str]:
        return _with_all_they_use((step.symbol for step in steps if step.check in checks), by_symbol(steps))

    theirs = used_by(others) - used_by(wanted)
    kept: list[Step] = []
    for _, under_a_heading in groupby(steps, attrgetter("heading")):
        part = list(under_a_heading)
        if any(step.check in wanted for step in part) or theirs.isdisjoint(step.symbol for step in part):
            kept += (step for step in part if step.symbol not in theirs)
    return kept


def _with_all_they_use(symbols: Iterable[str], known: Mapping[str, Step]) -> set[str]:
    """These symbols, their operands, those operands' own, and so on."""
    found, waiting = set[str](), list(symbols)
    while waiting:
        if (symbol := waiting.pop()) in known and symbol not in found:
            found.add(symbol)
            waiting += known[symbol].operands
    return found


def in_order(steps: Sequence[Step], known: Mapping[str, Step]) -> list[Step]:
    """Each once, after its operands. One that is not yet shown comes from `known`, under the same heading.

    The steps of an iteration use each other, and stay in the order in which they were worked.
    """
    seen: set[str] = set()

    def with_operands(step: Step) -> Iterator[Step]:
        seen.add(step.symbol)
        for name in step.operands:
            if name in known and name not in seen and step.symbol not in _with_all_they_use([name], known):
                yield from with_operands(replace(known[name], heading=step.heading, row=""))
        yield step

    in_tables: set[tuple[str, str]] = set()  # two tables of the same bars each give their areas and places
    ordered: list[Step] = []
    for step in steps:
        if step.symbol not in seen or (step.row and (step.heading, step.symbol) not in in_tables):
            ordered += with_operands(step)
        if step.row:
            in_tables.add((step.heading, step.symbol))
    return [step for step in ordered if step.kind not in _INPUTS]


def under_headings(steps: Iterable[Step]) -> list[list[Step]]:
    """A step joins the last part that has its heading, unless that would put it before one of its operands."""
    parts: list[list[Step]] = []
    part_of_heading: dict[str, int] = {}
    part_of_symbol: dict[str, int] = {}
    for step in steps:
        at = part_of_heading.get(step.heading)
        if at is None or any(part_of_symbol.get(name, 0) > at for name in step.operands):
            at = part_of_heading[step.heading] = len(parts)
            parts.append([])
        parts[at].append(step)
        part_of_symbol.setdefault(step.symbol, at)
    return parts
