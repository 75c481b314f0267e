"""Axial load alone, in compression and in tension."""

from collections.abc import Iterator

import numpy as np

from xlconfine.checks.cases import AlikeCases, Cases, holds
from xlconfine.checks.context import DesignContext
from xlconfine.checks.design_loads import design_loads
from xlconfine.checks.guide import Check
from xlconfine.checks.result import CheckResults
from xlconfine.errors import LimitError
from xlconfine.member.load_case import Axis
from xlconfine.member.parts import BAR_AREA_FIELDS
from xlconfine.models.working import Working
from xlconfine.quantity import FORCE

AXIAL, TENSION, CAP = "axial load", "axial tension", "axial cap"
SECTION_FIELDS = BAR_AREA_FIELDS | {"fy", "Es", "cover", "tie_dia", "N", "M", "My"}


def _check(context: DesignContext, cases: Cases, working: Working) -> list[CheckResults]:
    """N over NRd. In compression that is the cap on the interaction diagram too, so it holds beside a moment."""
    column, rules, is_bent = context.column, context.guide.rules, np.zeros(len(cases), bool)
    for load in design_loads(cases, context.unwrapped):
        is_bent[load.cases] = True
    resistance = rules.axial(context, working, bool(is_bent.all()))
    is_concentric = cases.count_where(lambda alike: alike.Mx is None and alike.My is None) > 0
    working.note("no moment is given, so the load is taken as concentric", is_concentric)

    def of_group(alike: AlikeCases) -> Iterator[CheckResults]:
        N, bends = alike.axial, holds(is_bent[alike.numbers])
        if holds(N >= 0):
            has_moment = holds((alike.moment(Axis.X) != 0) | (alike.moment(Axis.Y) != 0))
            name, equation = CAP if has_moment or context.is_off_centre else AXIAL, "N/NRd"
            results = CheckResults.of(name, rules.axial_clause, alike.numbers, N, resistance, FORCE)
        else:
            working.warn(True, "N is negative, which is tension: compression is positive")
            if bends:  # the interaction diagram covers it
                return
            if not column.bars.area:
                raise LimitError("N is a tension, and there are no bars to carry it: compression is positive")
            in_tension, equation = rules.tension(column, working), "-N/NtRd"
            results = CheckResults.of(TENSION, rules.bending_clause, alike.numbers, -N, in_tension, FORCE)
        yield results.with_steps(working, "utilisation_A" if bends else "utilisation", equation)

    return cases.each_group(of_group)


AXIAL_LOAD = Check(_check, SECTION_FIELDS, "enlarge the section, or reduce N")
