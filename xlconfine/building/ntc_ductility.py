"""The materials for NTC's definition of curvature ductility: mean strengths over the confidence factor (8.7.2)."""

from xlconfine.building.choice import guide_of
from xlconfine.codes.en1998_3.confinement import plain_curve
from xlconfine.codes.existing_materials import Factors
from xlconfine.member.column import Column
from xlconfine.models.result import Model

_MEAN_STRENGTHS = ("fco", "fy", "fu", "tie_fy")
_OTHER_STRENGTHS = ("fck", "fcd", "fyd")


def with_ductile_strengths(column: Column, model: Model) -> Column:
    """Bending is a ductile mechanism, so a guide's partial factors are left out."""
    _ = column.concrete.strength
    factor, guide = Factors.of(column).confidence_factor, guide_of(model)
    strengths = {name: column.entered[name] / factor for name in _MEAN_STRENGTHS if name in column.given}
    factors = {name: 1.0 if guide and name in guide.reads else None for name in Factors.__dataclass_fields__}
    return column.with_fields(**strengths, **factors, **dict.fromkeys(_OTHER_STRENGTHS))


def peak_strain(column: Column) -> float:
    """eps_c2: a face that reaches it has yielded, whatever the bars do."""
    return plain_curve(column.concrete.strength, column.concrete.strength).eps_c2
