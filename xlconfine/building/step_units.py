"""The units in which steps are shown: those of the inputs, and two that no input has."""

from xlconfine.inputs.units import SYSTEMS, Unit
from xlconfine.quantity import INCH, INERTIA, KIP, RIGIDITY

STEP_UNITS = {
    "SI": SYSTEMS["SI"] | {INERTIA: Unit("mm4", INERTIA, 1.0), RIGIDITY: Unit("kNm2", RIGIDITY, 1e9)},
    "US": SYSTEMS["US"] | {INERTIA: Unit("in4", INERTIA, INCH**4), RIGIDITY: Unit("kip-in2", RIGIDITY, KIP * INCH**2)},
}
