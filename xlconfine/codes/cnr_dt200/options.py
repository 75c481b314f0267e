"""The inputs that only this guide reads."""

from dataclasses import dataclass

from xlconfine.codes import existing_materials
from xlconfine.member.field import CONCRETE_STRENGTH, SAFETY_FACTOR, STEEL_STRENGTH, Bounds, Field
from xlconfine.quantity import RATIO, STRESS

FIELDS = (
    Field("fcd", "CNR: design strength of the concrete", STRESS, CONCRETE_STRENGTH, "fco/(confidence_factor gamma_c)"),
    Field("fyd", "CNR: design yield stress of the bars", STRESS, STEEL_STRENGTH, "fy/(confidence_factor gamma_s)"),
    *existing_materials.FIELDS,
    Field("gamma_f", "CNR: partial factor of the wrap", RATIO, SAFETY_FACTOR, "1.1"),
    Field(
        "creep_coefficient", "CNR: creep coefficient, for the stiffness of a slender column", RATIO, Bounds(0, 6), "2"
    ),
)


@dataclass(frozen=True, eq=False, kw_only=True)
class CnrOptions(existing_materials.Factors):
    fcd: float | None = None
    fyd: float | None = None
    gamma_f: float = 1.1
    creep_coefficient: float = 2.0
