"""The fields of a seismic load case. Their values live in `LoadCase`."""

from xlconfine.member.field import Bounds, Field, words
from xlconfine.quantity import LENGTH, RATIO

_IN_RADIANS = "is it in per cent, mrad or degrees? Give radians"
_ROTATION = Bounds(-0.2, 0.2, _IN_RADIANS, _IN_RADIANS)
_SPAN = Bounds(50, 200_000, "is it in metres or feet, or a ratio to the depth?")

# fmt: off
SEISMIC_FIELDS = [
    Field("rotation", "chord rotation demanded in the plane of h, with Mx and Vy, in radians", RATIO, _ROTATION,
          "not checked"),
    Field("rotation_y", "chord rotation demanded in the plane of b, with My and Vx, in radians", RATIO, _ROTATION,
          "not checked"),
    Field("limit_state", "DL (damage limitation), SD (significant damage) or NC (near collapse); ULS is not seismic",
          choices=words("DL SLD damage-limitation", "SD SLV significant-damage life-safety", "NC SLC near-collapse",
                        "ULS SLU")),
    Field("shear_span", "M/V at the end of the column: the distance from there to the point of no moment", LENGTH,
          _SPAN, "M/V, or else length/2"),
    Field("shear_span_x", "the same for bending by Mx alone, in the plane of h", LENGTH, _SPAN, "shear_span"),
    Field("shear_span_y", "the same for bending by My alone, in the plane of b", LENGTH, _SPAN, "shear_span"),
]
# fmt: on
