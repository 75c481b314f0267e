"""The guide, put together from its clauses."""

from xlconfine.checks.axial import AXIAL_LOAD
from xlconfine.checks.bending import WITH_BENDING
from xlconfine.checks.guide import Guide, SectionRules
from xlconfine.checks.slenderness import SLENDERNESS
from xlconfine.codes import wrap_limits
from xlconfine.codes.cnr_dt200 import confinement, options, provisions, resistance, slenderness
from xlconfine.codes.cnr_dt200.shear import SHEAR
from xlconfine.codes.cnr_dt200.symbols import TERMS
from xlconfine.member.parts import BAR_AREA_FIELDS
from xlconfine.models.result import Model

GUIDE = Guide(
    title=provisions.GUIDE,
    model=Model(
        "cnr-dt200",
        "Design guide CNR-DT 200 R1/2013, 4.5, for solid circles and rectangles in wraps or strips",
        lambda column, working: confinement.concrete_steps(column, working).confinement,
        (wrap_limits.WRAPPED_FIELDS - BAR_AREA_FIELDS) | {"fcd", "confidence_factor", "gamma_c", "gamma_f"},
        basis=f"design values to {provisions.GUIDE}",
        terms=TERMS,
    ),
    spellings=("cnr", "cnr-dt 200 r1", "cnr-dt 200 r1/2013", "dt200"),
    checks=(AXIAL_LOAD.reading("fyd", "gamma_s"), SLENDERNESS.reading("Ec", "creep_coefficient"), WITH_BENDING, SHEAR),
    options=options.CnrOptions,
    fields=options.FIELDS,
    provisions=provisions.ALL,
    for_ductility=confinement.for_ductility,
    section=SectionRules(
        axial=lambda context, working, _: resistance.axial_steps(context.column, working).resistance,
        tension=resistance.tension_steps,
        surfaces=resistance.surfaces,
        slenderness=slenderness.magnifier_of,
        axial_clause=provisions.AXIAL,
        bending_clause=provisions.UNWRAPPED,
        wrapped_clause=provisions.WRAPPED,
        biaxial_clause=provisions.BIAXIAL,
        slenderness_clause=provisions.SLENDERNESS,
        eccentricity_clause=provisions.LEAST_MOMENT,
        wrap_warnings=resistance.wrap_warnings,
    ),
)
