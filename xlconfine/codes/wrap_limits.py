"""The conditions for crediting a wrap that more than one guide sets, and the steps that they share."""

from collections.abc import Mapping

from xlconfine.errors import InputError, need
from xlconfine.member.column import Column
from xlconfine.models import lam_teng, wrap
from xlconfine.models.working import Provision, Standing, Words, Working
from xlconfine.quantity import AREA, INCH, RATIO
from xlconfine.remarks import Code

STRAIN_LIMIT = "the guide's ultimate strain"
WRAPPED_FIELDS = (
    wrap.WRAP_FIELDS | lam_teng.SHAPE_FIELDS | {"wall", "D", "Di", "fco", "fibre", "exposure", "wrap_height"}
)
END_GAPS = 100.0  # mm: a wrap stops a little short of each floor
WHOLE_HEIGHT = Provision(
    "no clause", "a wrap counts only if it runs to within 100 mm of the clear length", Standing.OURS
)
SLACK = 1 + 1e-9  # a size that was converted from other units still meets a limit that it equals


def has_wrap(column: Column, working: Working, solid_only: Provision) -> bool:
    """Whether there is a wrap that a guide could credit. `solid_only` is the clause that rules out a hollow section."""
    wrap.need_frp(column)
    if not column.is_wrapped or column.wrap.plies == 0:
        working.note("there is no wrap, so these are the unstrengthened values")
        return False
    is_solid = not column.outline.is_hollow
    return credit_condition(
        working, "solid section", Words("limit: the section is solid"), is_solid, "the section is hollow", solid_only
    )


def covers_the_column(column: Column, working: Working) -> bool:
    """Whether the wrap runs the whole clear length, as far as the inputs tell. Past its end the section is bare."""
    lengths = column.span.lengths
    if "wrap_height" not in column.given:
        return True
    if not lengths:
        working.note("no clear length is given (length), so the wrap's height is taken as that of the whole column")
        return True
    longest = max(lengths, key=lengths.__getitem__)
    is_whole = column.entered["wrap_height"] * SLACK >= lengths[longest] - END_GAPS
    rule, reason = f"wrap_height >= {longest} - {END_GAPS:g}", "it stops short of the clear length"
    return credit_condition(working, "whole height", rule, is_whole, reason, WHOLE_HEIGHT, in_mm=True)


def credit_condition(
    working: Working,
    name: str,
    rule: str,
    is_met: bool,
    reason: str,
    source: Provision,
    where: str = "",
    in_mm: bool = False,
) -> bool:
    """Whether a condition for crediting the wrap is met. If not, a warning gives `reason`.

    `where` narrows that warning, as " in shear". With `in_mm`, the constants of `rule` hold only in mm.
    """
    working.warn(not is_met, f"no credit for the wrap{where}: {reason}", Code.NO_CREDIT)
    return working.check(name, rule, bool(is_met), source, dimensional=in_mm)


def credit_step(working: Working, is_credited: bool, source: Provision) -> bool:
    """Whether the wrap is credited, shown as a step of 1 or 0."""
    words = (
        Words("taken: as 1, since every limit is met")
        if is_credited
        else Words("taken: as 0, since a limit is not met")
    )
    return bool(working.step("credit", words, float(is_credited), RATIO, source))


def warn_too_light(working: Working, condition: bool, reason: str, when: str = "") -> None:
    working.warn(condition, f"no credit for so light a wrap{when}: {reason}", Code.TOO_LIGHT)


def size_text(column: Column, size: float) -> str:
    """A size in mm, written in the column's own units."""
    return f"{size / INCH:.3g} in" if column.units == "US" else f"{size:g} mm"


def proportion_limits(
    column: Column, working: Working, greatest_ratio: float, largest_side: float, source: Provision
) -> bool:
    """Whether a rectangle is within a guide's limits on its aspect ratio, and on its longer side in mm."""
    if column.outline.is_circular:
        return True
    short, long = sorted((column.outline.width, column.outline.depth))
    rule, reason = f"max(b, h)/min(b, h) <= {greatest_ratio:g}", f"the side ratio is over {greatest_ratio:g}"
    is_within_ratio = credit_condition(
        working, "side ratio", rule, long <= greatest_ratio * short * SLACK, reason, source
    )
    rule, reason = f"max(b, h) <= {largest_side:g}", f"a side is over {size_text(column, largest_side)}"
    is_within_size = credit_condition(working, "size", rule, long <= largest_side * SLACK, reason, source, in_mm=True)
    return is_within_ratio and is_within_size


def corner_limit(column: Column, working: Working, least_radius: float, source: Provision) -> bool:
    """Whether the corners are rounded to a guide's least radius, in mm. A circle always passes."""
    if column.outline.is_circular:
        return True
    is_rounded = need(column.outline.corner_radius, "corner_radius") * SLACK >= least_radius
    rule, reason = f"corner_radius >= {least_radius:g}", f"the corner radius is under {size_text(column, least_radius)}"
    return credit_condition(working, "corner radius", rule, is_rounded, reason, source, in_mm=True)


def environmental_factor(column: Column, table: Mapping[str, Mapping[str, float]]) -> tuple[float, str]:
    """The environmental reduction factor from a table by exposure and fibre, and those two in words."""
    fibre, exposure = need(column.wrap.fibre, "fibre").removeprefix("hm-"), need(column.wrap.exposure, "exposure")
    return table[exposure][fibre], f"{fibre}, {exposure}"


def gross_area_step(column: Column, working: Working) -> float:
    """Ag, the gross area of the section, in mm2."""
    return working.step("Ag", column.outline.area_equation, column.outline.area, AREA, "gross area")


def steel_area_step(column: Column, working: Working) -> float:
    """Ast, the area of all the longitudinal bars, in mm2."""
    if column.bars.area is None:
        raise InputError("As is empty: give the area of the bars (0 for none), or their count and bar_dia")
    return working.step("Ast", *column.bars.area_equation, AREA, "all the bars")
