"""Values that a design guide would take as they stand, though no real column has them."""

from xlconfine.errors import InputError
from xlconfine.member.column import Column

# Each is well past any product or building, and short of what a slip of the unit gives. In N and mm.
THICKEST_PLY = 6.0  # a cured ply of heavy fabric is about 2 mm
STRONGEST_CONCRETE = 135.0  # 19 ksi has been cast in columns
GREATEST_SLENDERNESS = 60  # length over the least side
LONGEST_COLUMN, STOCKY = 30e3, 25  # only a pier is longer, and it is far stockier than a column may be


def need_real_column(column: Column) -> None:
    """Whatever unit is stated, since a unit can be chosen wrongly as easily as left out."""
    wrap, outline, fix = column.wrap, column.outline, "check it and its unit"
    if wrap.tf is not None and wrap.tf > THICKEST_PLY and wrap.jacket_fy is None:
        raise InputError(
            f"tf is {wrap.tf:.3g} mm, which is more than one ply of FRP can be: {fix}. "
            "If it is the whole wrap's, give one ply's, and plies"
        )
    for name, strength in (("fco", column.concrete.fco), ("fck", column.concrete.fck)):
        if strength is not None and strength > STRONGEST_CONCRETE:
            raise InputError(f"{name} is {strength:.0f} MPa, which is beyond any concrete that a guide covers: {fix}")
    for name, length in column.span.lengths.items():
        slenderness = length / min(outline.sides)
        if slenderness > (STOCKY if length > LONGEST_COLUMN else GREATEST_SLENDERNESS):
            raise InputError(f"{name} is {length / 1000:.3g} m, or {slenderness:.0f} times the column's width: {fix}")
