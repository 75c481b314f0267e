"""The fields for the quantities of FRP."""

from xlconfine.member.field import Bounds, Field
from xlconfine.quantity import LENGTH

# fmt: off
QUANTITY_FIELDS = [
    Field("wrap_height", "height that is wrapped, for the FRP area. Under length, part of the column is checked bare",
          LENGTH, Bounds(100, 200_000, "is it in metres or feet?"), "length"),
    Field("overlap", "length by which each ply laps over itself, for the FRP area", LENGTH,
          Bounds(0, 5000, "", "it is the lap of one ply"), "none is counted"),
]
# fmt: on
