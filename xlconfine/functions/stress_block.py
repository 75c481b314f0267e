"""XC_BLOCK: the equivalent rectangular stress block."""

from typing import Any

from xlconfine.errors import InputError
from xlconfine.functions.catalogue import Argument, Table, declare
from xlconfine.functions.examples import TIED
from xlconfine.functions.model_choice import MODEL, named_model
from xlconfine.functions.rows import row_table
from xlconfine.functions.solving import COLUMN, get_block, solve_row
from xlconfine.inputs.arguments import one_value
from xlconfine.member.column import Column
from xlconfine.member.field import STRAIN_RATIO, Field, words
from xlconfine.models import block_regression
from xlconfine.models.result import MEAN_VALUES
from xlconfine.models.ties import tie_steps
from xlconfine.models.working import Working
from xlconfine.quantity import STRAIN, STRESS
from xlconfine.remarks import Status, scope
from xlconfine.section.options import SectionOptions
from xlconfine.section.stress_block import integrate_block, strain_at_gamma
from xlconfine.views.rows import schedule_heading

_METHOD = Field("method", "", choices=words("integrate integrated integral", "regression", "regression-uls"))
_STRAIN = Field("strain", "", STRAIN, STRAIN_RATIO)


@declare(
    "XC_BLOCK",
    "Section",
    "Table of the stress block: alpha (its stress over fcc), beta (its depth over the compressed depth), "
    "their strain, fcc in MPa (US: ksi), ks = fcc/fco, and the regression's ks.",
    [
        COLUMN,
        MODEL,
        Argument(
            "method",
            "As text: integrate (the default), regression (Braga 2008, Eqs 17-26) or regression-uls (Eq 22).",
            True,
        ),
        Argument(
            "strain",
            "Strain at the compressed face, as a plain ratio. Default: eps_cm, or where the stress falls to gamma fcc.",
            True,
        ),
    ],
    (TIED,),
)
def block(column: Any, model: Any, method: Any, strain: Any) -> Table:
    inputs, named = get_block(column), named_model(model)
    how, chosen = one_value(_METHOD, method, "integrate"), one_value(_STRAIN, strain)

    def one_row(row: int, column: Column) -> list[Any]:
        solved = solve_row(inputs, row, column, named)
        options = SectionOptions.of(column)
        result, working = solved.confinement, Working()
        at = chosen or options.eps_cm
        if how != "integrate" and at is not None:
            raise InputError(
                "the regression is in terms of gamma: leave strain and eps_cm empty, or use the method integrate"
            )
        if at is None:
            at = strain_at_gamma(result, options.gamma)
            stays_above = at == result.ecu and result.fcu > (options.gamma + 1e-3) * result.fcc
            working.note("the stress never falls to gamma fcc, so the strain is the end of the curve", stays_above)
        printed_ks = None
        if how == "integrate":
            alpha, beta, _ = integrate_block(result, at)
        else:
            ties = tie_steps(column, working)
            fit = block_regression.regression_steps(column, working, ties)
            block_regression.warn_outside_fit(column, working, ties, fit)
            alpha, beta = float(fit.alpha if how == "regression" else fit.alpha_uls), float(fit.beta)
            printed_ks = fit.ks
        basis = scope(f"{solved.model.name}, {solved.model.basis}")
        status = Status([*inputs.remarks_of(row), basis, *solved.working.remarks, *working.remarks])
        ks = result.fcc / column.concrete.strength if solved.model.basis is MEAN_VALUES else ""
        return [
            alpha,
            beta,
            at,
            solved.shown(result.fcc, STRESS),
            ks,
            "" if printed_ks is None else printed_ks,
            status,
        ]

    header = [
        "alpha [-]",
        "beta [-]",
        "strain [-]",
        schedule_heading(inputs, "fcc", STRESS),
        "ks [-]",
        "ks by Eq 25 [-]",
        "status",
    ]
    return row_table(inputs, header, one_row)
