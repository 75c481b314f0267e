"""The guide, put together from its clauses."""

from xlconfine.checks.guide import Guide
from xlconfine.codes.en1998_3 import confinement, materials, options, provisions
from xlconfine.codes.en1998_3.checks import CHECKS
from xlconfine.codes.en1998_3.known_errors import known_errors
from xlconfine.codes.en1998_3.symbols import TERMS
from xlconfine.models.result import Model
from xlconfine.models.wrap import WRAP_FIELDS

_OUTLINE = {"b", "h", "wall", "D", "Di", "corner_radius"}
_TIES = {"tie_layout", "tie_type", "tie_dia", "tie_spacing", "tie_fy", "tie_legs_x", "tie_legs_y", "cover"}
_HELD_BARS = {"bar_dia", "bars_b", "bars_h", "tie_hooks", "seismic_detailing"}

GUIDE = Guide(
    title=provisions.GUIDE,
    model=Model(
        "en1998-3",
        "Design guide EN 1998-3:2005, Annex A: chord rotation and cyclic shear of existing columns, bare or wrapped",
        confinement.confine,
        WRAP_FIELDS | _OUTLINE | _TIES | _HELD_BARS | {"fco", "confidence_factor"},
        basis=f"design values to {provisions.GUIDE}",
        terms=TERMS,
        known_errors=known_errors,
    ),
    spellings=("en1998", "en 1998-3:2005", "ec8", "ec8-3", "eurocode 8", "eurocode 8-3"),
    checks=CHECKS,
    options=options.SeismicOptions,
    fields=options.FIELDS,
    provisions=provisions.ALL,
    for_ductility=lambda column, working: (
        materials.in_ductile_strengths(column, working),
        confinement.confine(column, working),
    ),
)
