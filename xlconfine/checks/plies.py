"""The search for the fewest plies that pass every check.

More plies never do worse in a check that a wrap helps. So the search bisects, under only the cases that fail unwrapped.
"""

from typing import NamedTuple

from xlconfine.checks.assessment import Assessment, CheckRun, run_check
from xlconfine.checks.cases import Cases
from xlconfine.checks.context import DesignContext
from xlconfine.checks.guide import Check
from xlconfine.checks.result import in_decimals, is_met
from xlconfine.errors import LimitError
from xlconfine.remarks import Code, Remark, warning

MOST_PLIES = 100
USUAL_PLIES = (1, 2, 3, 4, 6, 8, 12)
SAMPLING_ERROR = 0.1  # more than a sample of the lighter wraps overstates a utilisation by; a test holds it to that
LITTLE_GAIN = 0.03  # of the utilisation, for the last two plies
MANY_PLIES = 4


class NoWrapIsEnough(LimitError):
    def __init__(self, at_best: Assessment) -> None:
        """`at_best` is of one check. The message is short, so that a status has room for the remedy."""
        result, (run,) = at_best.governing, at_best.runs
        remarks = [*run.remarks, *result.remarks] if run.check.wrap_helps else result.remarks
        remedy = next((remark.text for remark in remarks if remark.code is Code.NO_CREDIT), run.check.remedy)
        least = f"{result.utilisation:.3g}" if result.utilisation > 1.005 else in_decimals(result.utilisation)
        super().__init__(f"no number of plies passes: {result.check} stays at {least}; {remedy}")
        self.check = result.check


class PliesNeeded(NamedTuple):
    plies: int
    remarks: list[Remark]


class _Trial(NamedTuple):
    """One check under some cases, to be tried with any number of plies."""

    context: DesignContext
    check: Check
    cases: Cases

    async def with_plies(self, plies: int, is_sampled: bool = False) -> Assessment:
        context = self.context.with_plies(plies, is_sampled)
        return Assessment(context, self.cases, [await run_check(self.check, context, self.cases)])

    async def passes_with(self, plies: int) -> bool:
        return (await self.with_plies(plies)).passes


async def plies_needed(context: DesignContext, before: Assessment) -> PliesNeeded:
    """The fewest plies that pass, given the assessment with none.

    Raises `NoWrapIsEnough`, or an error about the wrap's fields.
    """
    if before.passes:
        return PliesNeeded(0, [])
    for check in (check for check in context.guide.checks if not check.wrap_helps):
        wrapped = await _Trial(context, check, before.cases).with_plies(context.plies or 1)
        if not wrapped.passes:
            raise NoWrapIsEnough(wrapped)
    failing = (_under_failing_cases(context, before, run) for run in before.runs if run.check.wrap_helps)
    trials, needed = [trial for trial in failing if trial.cases], 1
    for trial in trials:
        as_given = trial._replace(cases=before.cases)  # which the verdict has worked already
        if 0 < context.plies < max(USUAL_PLIES) and not await as_given.passes_with(context.plies):
            needed = max(needed, context.plies + 1)
        needed = await _fewest(trial, needed)
    return PliesNeeded(needed, await _on_little_gain(trials, needed))


def _under_failing_cases(context: DesignContext, before: Assessment, run: CheckRun) -> _Trial:
    failing = Assessment(before.context, before.cases, [run]).failing_cases
    if len(failing) == len(before.cases):  # they have been solved with no wrap, and with the plies given
        return _Trial(context, run.check, before.cases)
    return _Trial(context, run.check, Cases((before.cases[at] for at in failing.tolist()), needs_each=False))


async def _fewest(trial: _Trial, least: int) -> int:
    """The fewest plies, from `least` on, that pass one check: bracketed by rising counts, and then bisected."""
    too_few = least - 1
    for enough in (least, *(plies for plies in USUAL_PLIES if plies > least)):
        if await trial.passes_with(enough):
            break
        too_few = enough
        if too_few == MANY_PLIES:
            await _stop_if_far_short(trial)
    else:
        await _stop_if_no_gain(trial, await _stop_if_far_short(trial))
        while not await trial.passes_with(enough := min(2 * too_few, MOST_PLIES)):
            if enough == MOST_PLIES:
                raise NoWrapIsEnough(await trial.with_plies(enough))
            too_few = enough
    while enough - too_few > 1:
        middle = (too_few + enough) // 2
        too_few, enough = (too_few, middle) if await trial.passes_with(middle) else (middle, enough)
    return enough


async def _stop_if_far_short(trial: _Trial) -> Assessment:
    """A quick look at the heaviest wrap, which spares a hundred diagrams where even that is far short."""
    at_best = await trial.with_plies(MOST_PLIES, is_sampled=True)
    if at_best.utilisation >= 1 + SAMPLING_ERROR:
        raise NoWrapIsEnough(at_best)
    return at_best


async def _stop_if_no_gain(trial: _Trial, at_best: Assessment) -> None:
    """Likewise where a case fails just as badly with the heaviest wrap as with none."""
    each = trial._replace(cases=Cases(trial.cases[at] for at in at_best.failing_cases.tolist()))
    if each.cases:
        before, after = await each.with_plies(0), await each.with_plies(MOST_PLIES, is_sampled=True)
        if (~is_met(after.case_utilisations) & (after.case_utilisations >= before.case_utilisations)).any():
            raise NoWrapIsEnough(at_best)


async def _on_little_gain(trials: list[_Trial], needed: int) -> list[Remark]:
    """A warning, where the last two plies that a column needs gain next to nothing."""
    if needed < MANY_PLIES:
        return []
    with_fewer = max([(await trial.with_plies(needed - 2)).utilisation for trial in trials])
    if with_fewer > 1 + LITTLE_GAIN:
        return []
    words = f"{needed - 2} give {in_decimals(with_fewer)}, and it takes {needed} to pass"
    return [warning(f"more plies do little here: {words}; a larger section may serve better")]
