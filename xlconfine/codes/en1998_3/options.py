"""The inputs that only this guide reads."""

from dataclasses import dataclass

from xlconfine.codes import existing_materials
from xlconfine.member.field import SAFETY_FACTOR, YES_NO, Bounds, Field, words
from xlconfine.quantity import LENGTH, RATIO

EMPIRICAL, CURVATURE = "empirical", "curvature"
PRIMARY, SECONDARY = "primary", "secondary"
RIBBED, PLAIN_HOOKED, PLAIN_STRAIGHT = "ribbed", "plain-hooked", "plain-straight"

# fmt: off
METHOD = Field("rotation_method", "how the chord rotation is found: by EN 1998-3's equation, or from the curvature",
               default="empirical for a solid rectangle, else curvature", choices=words(EMPIRICAL, CURVATURE))
FIELDS = (
    *existing_materials.FIELDS,
    METHOD,
    Field("seismic_member", "EN 1998-3: whether the column is relied on to resist the earthquake", default=PRIMARY,
          choices=words(PRIMARY, SECONDARY)),
    Field("seismic_detailing", "whether the column was detailed for earthquakes, as a new one would be",
          default="no in a check; XC_ROTATION makes no reduction", choices=YES_NO),
    Field("tie_hooks", "whether the ties close with 135° hooks, so that they confine",
          default="yes for a spiral, else as seismic_detailing", choices=YES_NO | {"135": True, "90": False}),
    Field("lap_length", "length of a lap of the bars that starts at the end of the column, without its hooks", LENGTH,
          Bounds(50, 10_000, "is it in metres, or in bar diameters? Leave it empty for no lap"), "no lap"),
    Field("bar_surface", "ribbed bars, or plain ones whose laps end in hooks or are straight", default=RIBBED,
          choices=words(f"{RIBBED} deformed", PLAIN_HOOKED, PLAIN_STRAIGHT)),
    Field("gamma_fd", "EN 1998-3: partial factor of the wrap in shear", RATIO, SAFETY_FACTOR, "1.5"),
)
# fmt: on


@dataclass(frozen=True, eq=False, kw_only=True)
class SeismicOptions(existing_materials.Factors):
    rotation_method: str | None = None
    seismic_member: str = PRIMARY
    seismic_detailing: bool = False
    tie_hooks: bool | None = None
    lap_length: float | None = None
    bar_surface: str = RIBBED
    gamma_fd: float = 1.5

    @property
    def is_primary(self) -> bool:
        return self.seismic_member == PRIMARY

    @property
    def is_detailed(self) -> bool:
        """Whether the column counts as detailed for earthquakes. No seismic code allows plain bars."""
        return self.seismic_detailing and self.bar_surface == RIBBED
