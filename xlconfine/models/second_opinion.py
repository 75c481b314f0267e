"""A default model's strength, beside that of the model which is fitted to tests of the same shape."""

import numpy as np

from xlconfine.member.column import Column
from xlconfine.models import lam_teng, teng_2009, wrap
from xlconfine.models.working import Working
from xlconfine.quantity import KSI, Real, where

MOST_EXCESS = 0.15


def warn_if_high(column: Column[Real], working: Working, K: Real, eps_l: Real, fcc: Real) -> None:
    """K and eps_l are those that the default model took. A hollow circle is held to the figure of a solid one."""
    outline, fco, remark = column.outline, column.concrete.strength, ""
    if column.wrap.eps_l is None:
        eps_l = eps_l * lam_teng.STRAIN_EFFICIENCY[column.wrap.fibre or "carbon"]
        remark = " for carbon" if column.wrap.fibre is None else ""
    if outline.is_circular:
        ratios = teng_2009.jacket_ratios(K, eps_l, outline.width, fco, column.concrete.eps_co)
        name, fitted = teng_2009.MODEL.name, np.maximum(teng_2009.end_stress(fco, *ratios), fco)
        remark += " if solid" if outline.Di is not None and bool(np.any(outline.Di)) else ""
    elif outline.corner_radius is not None:
        D, ka, _ = lam_teng.shape_steps(column, Working(), "")
        fl = wrap.hoop_pressure(K, eps_l, D)
        name, fitted = lam_teng.MODEL.name, lam_teng.strength(fco, fl, where(lam_teng.is_enough(fco, fl), ka, 0.0))
    else:
        return
    figure, size = ("{:.1f} ksi", KSI) if column.units == "US" else ("{:.0f} MPa", 1.0)
    text = f"fcc is {{:.0%}} above test-fitted {name} ({figure}{remark})"
    working.warn_with(fcc > (1 + MOST_EXCESS) * fitted, text, fcc / fitted - 1, fitted / size)
