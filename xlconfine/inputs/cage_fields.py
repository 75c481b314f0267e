"""The fields of a steel cage. They are apart from the wrap's, so that one block can compare the two."""

from xlconfine.member.field import STEEL_STRENGTH, Bounds, Field
from xlconfine.quantity import LENGTH, RATIO, STRESS

_IN_INCHES = "is it in metres, cm or inches?"
_PLATE = Bounds(0.8, 50, _IN_INCHES)
_ALONG = Bounds(10, 3000, _IN_INCHES)

# fmt: off
CAGE_FIELDS = [
    Field("cage_t", "thickness of the battens of a steel cage, or of its continuous plate", LENGTH, _PLATE),
    Field("cage_fy", "yield stress of the cage, used as given: the Circolare takes the design value", STRESS,
          STEEL_STRENGTH),
    Field("batten_width", "size of one batten along the column", LENGTH, _ALONG, "a continuous plate"),
    Field("batten_pitch", "distance between the centres of battens", LENGTH, _ALONG, "a continuous plate"),
    Field("cage_angle_leg", "leg of the corner angles", LENGTH, Bounds(15, 300, _IN_INCHES), "no angles"),
    Field("cage_angle_t", "thickness of the corner angles", LENGTH, _PLATE, "no angles"),
    Field("cage_cot_theta", "cotangent of the slope of the shear cracks, for the cage's share of the shear", RATIO,
          Bounds(1, 2.5, "it is 1 at 45 degrees", "is it an angle?"), "1"),
]
# fmt: on
