"""The guide, put together from its clauses."""

from dataclasses import replace
from functools import partial

from xlconfine.checks.axial import AXIAL_LOAD
from xlconfine.checks.bending import WITH_BENDING
from xlconfine.checks.guide import Guide, SectionRules
from xlconfine.checks.slenderness import SLENDERNESS
from xlconfine.codes import wrap_limits
from xlconfine.codes.aci440 import axial, bending, options, provisions, slenderness
from xlconfine.codes.aci440.confinement import confine
from xlconfine.codes.aci440.known_errors import known_errors
from xlconfine.codes.aci440.service import SERVICE
from xlconfine.codes.aci440.shear import SHEAR
from xlconfine.codes.aci440.symbols import TERMS
from xlconfine.models.result import Model

MODEL = Model(
    "aci440-17",
    "Design guide ACI 440.2R-17, chapters 11 and 12, for wrapped solid circles and rectangles",
    confine,
    wrap_limits.WRAPPED_FIELDS | {"eps_co", "Ec", "M", "My"},
    basis=f"design values to {provisions.GUIDE}",
    terms=TERMS,
    known_errors=known_errors,
)

GUIDE = Guide(
    title=provisions.GUIDE,
    model=MODEL,
    in_bending=replace(MODEL, solve=partial(confine, bending=True)),
    spellings=("aci", "aci440", "aci 440.2r", "aci 440.2r-17", "440.2r-17"),
    checks=(
        AXIAL_LOAD.reading("tie_type", "tie_spacing", "tie_fy"),
        SLENDERNESS.reading("sustained_ratio"),
        WITH_BENDING.reading("small_eccentricity"),
        SHEAR,
        SERVICE,
    ),
    options=options.AciOptions,
    fields=options.FIELDS,
    provisions=provisions.ALL,
    for_ductility=lambda column, working: (column, confine(column, working, bending=True)),
    section=SectionRules(
        axial=bending.axial_resistance,
        tension=axial.tension_steps,
        surfaces=bending.surfaces,
        slenderness=slenderness.magnifier_of,
        axial_clause=provisions.AXIAL,
        bending_clause=provisions.UNWRAPPED,
        wrapped_clause=provisions.WRAPPED,
        biaxial_clause=provisions.BIAXIAL,
        slenderness_clause=provisions.MAGNIFIER,
        eccentricity_clause=provisions.LEAST_MOMENT,
    ),
)
