"""The catalogue of XC_ functions. Importing a module here declares its functions, in this order."""

# isort: off
from xlconfine.functions import material, pressure_field, short_forms, stress_block, steps  # noqa: F401
from xlconfine.functions import section, rotation, outline, design, building, sheet, audit  # noqa: F401
from xlconfine.functions import reading, equations, help  # noqa: F401

# isort: on
from xlconfine.functions.catalogue import CATALOGUE, Argument, Function, call

__all__ = ["CATALOGUE", "Argument", "Function", "call"]
