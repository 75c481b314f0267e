"""2.2.1: the strengths of the existing materials, for ductile and for brittle mechanisms. In MPa."""

from xlconfine.codes.en1998_3 import provisions as clause
from xlconfine.codes.en1998_3.options import SeismicOptions
from xlconfine.codes.existing_materials import FULL_KNOWLEDGE
from xlconfine.errors import need
from xlconfine.member.column import Column
from xlconfine.models.working import GIVEN, INPUT, Working
from xlconfine.quantity import STRESS

# By a strength's symbol, the fields of its mean and of its partial factor.
_FIELDS = {"fc": ("fco", "gamma_c"), "fs": ("fy", "gamma_s"), "fyw": ("tie_fy", "gamma_s")}


def modulus(fcm: float) -> float:
    """Ecm = 22000 (fcm/10)^0.3 (EN 1992-1-1, Table 3.1)."""
    return 22000 * (fcm / 10) ** 0.3


def tensile_strength(fcm: float) -> float:
    """fctm = 0.3 fck^(2/3) (EN 1992-1-1, Table 3.1), with fck = fcm - 8, but at least fcm/2 and at most 50."""
    return 0.3 * min(max(fcm - 8, fcm / 2), 50.0) ** (2 / 3)


def ductile_step(column: Column, working: Working, symbol: str) -> float:
    """The strength for a ductile mechanism: the mean over the confidence factor (2.2.1).

    `symbol` is fc for the concrete, fs for the bars or fyw for the ties.
    """
    mean, _ = _FIELDS[symbol]
    value = column.concrete.strength if mean == "fco" else need(column.entered.get(mean), mean)
    working.warn("confidence_factor" not in column.given, FULL_KNOWLEDGE)
    value /= SeismicOptions.of(column).confidence_factor
    return working.step(symbol, f"{mean}/confidence_factor", value, STRESS, clause.DUCTILE)


def brittle_step(column: Column, working: Working, symbol: str) -> float:
    """The strength for a brittle mechanism: that for a ductile one, over its partial factor (2.2.1)."""
    _, gamma = _FIELDS[symbol]
    value = ductile_step(column, working, symbol) / getattr(SeismicOptions.of(column), gamma)
    return working.step(f"{symbol}_d", f"{symbol}/{gamma}", value, STRESS, clause.BRITTLE)


def shear_strength_step(column: Column, working: Working, symbol: str) -> tuple[float, str]:
    """The strength that counts in shear, and its symbol. Only a primary member takes the partial factor (2.2.1)."""
    if SeismicOptions.of(column).is_primary:
        return brittle_step(column, working, symbol), f"{symbol}_d"
    return ductile_step(column, working, symbol), symbol


def modulus_step(column: Column, working: Working) -> float:
    """Ec: as given, or from the mean strength."""
    if column.concrete.Ec is not None:
        return working.step("Ec", GIVEN, column.concrete.Ec, STRESS, INPUT)
    return working.step(
        "Ec", "22000*(fco/10)^0.3", modulus(column.concrete.strength), STRESS, clause.CONCRETE, dimensional=True
    )


def tensile_strength_step(column: Column, working: Working) -> float:
    """The concrete's tensile strength, measured or from its mean strength, over the confidence factor."""
    factor = SeismicOptions.of(column).confidence_factor
    if "fct" in column.given:
        return working.step("fctm", "fct/confidence_factor", column.entered["fct"] / factor, STRESS, clause.DUCTILE)
    equation = "0.3*min(max(fco - 8, fco/2), 50)^(2/3)/confidence_factor"
    value = tensile_strength(column.concrete.strength) / factor
    return working.step("fctm", equation, value, STRESS, clause.CONCRETE, dimensional=True)


def in_ductile_strengths(column: Column, working: Working) -> Column:
    """The column with the strengths of a ductile mechanism, for a section analysis."""
    fc, fs = (ductile_step(column, working, symbol) for symbol in ("fc", "fs"))
    return column.with_fields(fco=fc, fy=fs, fu=None, hardening=None)
