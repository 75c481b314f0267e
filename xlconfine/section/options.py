"""The fields that only a section analysis reads. None means not given."""

from dataclasses import dataclass

from xlconfine.models.options import ModelOptions

NTC = "ntc"


@dataclass(frozen=True, eq=False, kw_only=True)
class SectionOptions(ModelOptions):
    """Each is described in docs/fields.md. Lengths are in mm and stresses in MPa."""

    nm_method: str | None = None
    eps_cm: float | None = None
    deduct_bars: bool = True
    hardening: bool | None = None
    eps_sh: float | None = None
    eps_su: float = 0.075
    buckling_length: float | None = None
    spalling: str = "yes"
    eps_spall: float | None = None
    inner_cover: float | None = None
    tension_stiffening: bool = False
    fct: float | None = None
    crushing_displacement: float | None = None
    ductility_definition: str = "first-yield"
