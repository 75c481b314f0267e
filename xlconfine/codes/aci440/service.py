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
from xlconfine.models.working import Working
from xlconfine.quantity import FORCE, STRESS, Mask, Real

CONCRETE_IN_SERVICE = 0.65  # of f'c
BARS_IN_SERVICE = 0.60  # of fy


def load_without_the_wrap(dead: Real, live: Real, is_sustained: bool) -> Real:
    """The compression in N that the column must still carry if it loses its wrap (Eq 9.2)."""
    return 1.1 * dead + (1.0 if is_sustained else 0.75) * live


def _first_with_its_loads(cases: Cases) -> Mask:
    """Whether each case is the first with its dead and live loads. Cases that repeat them are one check."""
    first_cases: dict[tuple[float | None, float | None], int] = {}
    for number, case in enumerate(cases):
        first_cases.setdefault((case.N_dead, case.N_live), number)
    is_first = np.zeros(len(cases), bool)
    is_first[list(first_cases.values())] = True
    return is_first


def _check(context: DesignContext, cases: Cases, working: Working) -> Iterable[Outcome]:
    """The strengthening limit in N (Eq 9.2), and the service stresses in MPa (12.1.3), with compression positive."""
    column = context.column
    if not context.plies:
        return [Omission("service loads", "the guide's limits are for a wrapped column")]
    if not cases.count_where(lambda alike: alike.N_dead is not None):
        return [Omission("service loads", "give N_dead and N_live to check the service and strengthening limits")]
    working.heading("Under unfactored loads")
    unwrapped = axial_steps(column, Working(), with_bending=False).unwrapped
    is_sustained = AciOptions.of(column).live_sustained
    modular_ratio, Ast = column.bars.Es / concrete.modulus_step(column, Working()), column.bars.area or 0.0
    transformed_area = column.outline.area + (modular_ratio - 1) * Ast
    is_first = _first_with_its_loads(cases)

    def of_group(alike: AlikeCases) -> Iterator[CheckResults]:
        if alike.N_dead is None or not holds(is_first[alike.numbers]):
            return
        dead, live, numbers = alike.N_dead, need(alike.N_live, "N_live"), alike.numbers
        stress = (dead + live) / transformed_area
        equation = "(N_dead + N_live)/(Ag + (Es/Ec - 1)*Ast)"
        stress = working.step("fc_service", equation, stress, STRESS, "uncracked, under axial load alone")

        source = clause.SUSTAINED_LIVE_LOAD if is_sustained else clause.STRENGTHENING_LIMIT
        load = load_without_the_wrap(dead, live, is_sustained)
        results = CheckResults.of("the strengthening limit", source, numbers, load, unwrapped, FORCE)
        equation = f"(1.1*N_dead + {1.0 if is_sustained else 0.75}*N_live)/NRd0"
        yield results.with_steps(working, "utilisation_bare", equation, cites_clause=True)

        allowed = CONCRETE_IN_SERVICE * column.concrete.strength
        results = CheckResults.of("concrete in service", clause.SERVICE, numbers, stress, allowed, STRESS)
        yield results.with_steps(working, "utilisation_fc", "fc_service/(0.65*fco)", cites_clause=True)

        if Ast:
            bar_stress, allowed = modular_ratio * stress, BARS_IN_SERVICE * need(column.bars.fy, "fy")
            results = CheckResults.of("bars in service", clause.SERVICE, numbers, bar_stress, allowed, STRESS)
            yield results.with_steps(working, "utilisation_fs", "Es/Ec*fc_service/(0.6*fy)", cites_clause=True)

    return cases.each_group(of_group)


SERVICE = Check(
    _check,
    frozenset({"N_dead", "N_live", "live_sustained"}),
    "enlarge the section, or unload it",
    wrap_helps=False,
)
