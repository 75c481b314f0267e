"""The argument that names a model or a guide."""

from typing import Any

from xlconfine.building.choice import GUIDE_NAMES, MODELS, find_model
from xlconfine.functions.catalogue import Argument
from xlconfine.inputs.arguments import one_cell
from xlconfine.inputs.values import as_text
from xlconfine.models.result import Model

__all__ = ["CODE", "MODEL", "MODELS", "named_model"]

MODEL = Argument(
    "model",
    'A model name from XC_HELP("models"), as text. Default: the column\'s model, or the usual one for it.',
    True,
)
CODE = Argument("code", f"The design guide, as text: {GUIDE_NAMES}. Default: the column's model.", True)


def named_model(argument: Any, label: str = "model") -> Model | None:
    cell = one_cell(label, argument)
    return None if cell is None else find_model(as_text(cell), label)
