"""Design strengths of the materials in an existing structure, from their mean strengths (NTC 2018, 8.7.2)."""

from dataclasses import dataclass

from xlconfine.member.column import Column, Options
from xlconfine.member.field import SAFETY_FACTOR, Field
from xlconfine.models.working import Provision, Standing, Working
from xlconfine.quantity import RATIO, STRESS

FROM_THE_MEAN = Provision("NTC 2018, 8.7.2", "design strengths from mean ones", Standing.READ)
FULL_KNOWLEDGE = "no confidence factor is given (confidence_factor), so 1 is taken: full knowledge"
_MATERIALS = {"gamma_c": ("concrete", "γc"), "gamma_s": ("steel", "γs")}
FIELDS = (
    Field("confidence_factor", "confidence factor on the existing materials; not for ACI", RATIO, SAFETY_FACTOR, "1"),
    Field("gamma_c", "partial factor of the concrete; not for ACI", RATIO, SAFETY_FACTOR, "1.5"),
    Field("gamma_s", "partial factor of the steel; not for ACI", RATIO, SAFETY_FACTOR, "1.15"),
)


@dataclass(frozen=True, eq=False, kw_only=True)
class Factors(Options):
    """The confidence factor FC, and the partial factors of the concrete and of the steel."""

    confidence_factor: float = 1.0
    gamma_c: float = 1.5
    gamma_s: float = 1.15


def design_strength_step(column: Column, working: Working, symbol: str, mean_field: str, gamma_field: str) -> float:
    """The design strength fd = fm/(FC gamma) in MPa (NTC 2018, 8.7.2), as the step `symbol`.

    `mean_field` and `gamma_field` name the inputs that hold the mean strength and the partial factor.
    """
    factors = Factors.of(column)
    partial_factor = getattr(factors, gamma_field)
    material, gamma_symbol = _MATERIALS[gamma_field]
    working.note(FULL_KNOWLEDGE, "confidence_factor" not in column.given)
    working.note(f"the {material}'s mean strength is divided by FC and by {gamma_symbol} = {partial_factor:g}")
    strength = column.entered[mean_field] / (factors.confidence_factor * partial_factor)
    return working.step(symbol, f"{mean_field}/(confidence_factor*{gamma_field})", strength, STRESS, FROM_THE_MEAN)
