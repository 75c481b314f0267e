"""9.2 and 12.1.3: the limits on a wrapped column under unfactored loads, which no number of plies can help."""

from collections.abc import Iterable, Iterator

import numpy as np

from xlconfine.checks.cases import AlikeCases, Cases, holds
from xlconfine.checks.context import DesignContext
from xlconfine.checks.guide import Check
from xlconfine.checks.result import CheckResults, Omission, Outcome
from xlconfine.codes.aci440 import provisions as clause
from xlconfine.codes.aci440.axial import axial_steps
from xlconfine.codes.aci440.options import AciOptions
from xlconfine.errors import need
from xlconfine.models import concrete
from xlconfine.models.working import Provision, Working
from xlconfine.quantity import FORCE, RATIO, STRESS, Quantity, Real

CONCRETE_IN_SERVICE = 0.65  # of f'c
BARS_IN_SERVICE = 0.60  # of fy


def load_without_the_wrap(dead: Real, live: Real, is_sustained: bool) -> Real:
    """The compression in N that the column must still carry if it loses its wrap (Eq 9.2)."""
    return 1.1 * dead + (1.0 if is_sustained else 0.75) * live


def _check(context: DesignContext, cases: Cases, working: Working) -> Iterable[Outcome]:
    column = context.column
    if not context.plies:
        return [Omission("service loads", "the guide's limits are for a wrapped column")]
    if not cases.count_where(lambda alike: alike.N_dead is not None):
        return [Omission("service loads", "give N_dead and N_live to check the service and strengthening limits")]
    working.heading("Under unfactored loads")
    unwrapped, is_sustained = axial_steps(column, Working(), False).unwrapped, AciOptions.of(column).live_sustained
    modular_ratio, bars = column.bars.Es / concrete.modulus_step(column, Working()), column.bars.area or 0.0
    # Cases that repeat the same dead and live loads are one check, which is shown under the first of them.
    is_first = np.zeros(len(cases), bool)
    is_first[list({(case.N_dead, case.N_live): at for at, case in reversed(list(enumerate(cases)))}.values())] = True

    def of_group(alike: AlikeCases) -> Iterator[CheckResults]:
        if alike.N_dead is None or not holds(is_first[alike.numbers]):
            return

        def limit(
            name: str, source: Provision, demand: Real, most: float, unit: Quantity, step: tuple[str, str]
        ) -> CheckResults:
            results = CheckResults.of(name, source, alike.numbers, demand, most, unit)
            results.utilisation = working.step(*step, results.utilisation, RATIO, source)
            working.check(name, f"{step[0]} <= 1", results.passes, source)
            return results

        dead, live = alike.N_dead, need(alike.N_live, "N_live")
        stress = (dead + live) / (column.outline.area + (modular_ratio - 1) * bars)
        equation = "(N_dead + N_live)/(Ag + (Es/Ec - 1)*Ast)"
        stress = working.step("fc_service", equation, stress, STRESS, "uncracked, under axial load alone")
        source = clause.SUSTAINED_LIVE_LOAD if is_sustained else clause.STRENGTHENING_LIMIT
        step = "utilisation_bare", f"(1.1*N_dead + {1.0 if is_sustained else 0.75}*N_live)/NRd0"
        yield limit(
            "the strengthening limit", source, load_without_the_wrap(dead, live, is_sustained), unwrapped, FORCE, step
        )
        most, step = CONCRETE_IN_SERVICE * column.concrete.strength, ("utilisation_fc", "fc_service/(0.65*fco)")
        yield limit("concrete in service", clause.SERVICE, stress, most, STRESS, step)
        if bars:
            most, step = BARS_IN_SERVICE * need(column.bars.fy, "fy"), ("utilisation_fs", "Es/Ec*fc_service/(0.6*fy)")
            yield limit("bars in service", clause.SERVICE, modular_ratio * stress, most, STRESS, step)

    return cases.each_group(of_group)


SERVICE = Check(
    _check,
    frozenset({"N_dead", "N_live", "live_sustained"}),
    "enlarge the section, or unload it",
    wrap_helps=False,
)
