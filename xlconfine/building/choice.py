"""Every model by name, and which of them a column takes."""

import difflib
from functools import lru_cache

from xlconfine.checks.guide import Guide
from xlconfine.codes.table import GUIDES
from xlconfine.errors import InputError
from xlconfine.inputs.labels import key
from xlconfine.inputs.values import quoted
from xlconfine.member.column import Column
from xlconfine.member.load_case import NO_LOAD, LoadCase
from xlconfine.models import table
from xlconfine.models.result import Model
from xlconfine.quantity import Real

_EVERY = (*table.MODELS, *(guide.model for guide in GUIDES.values()))
MODELS = {model.name: model for model in sorted(_EVERY, key=lambda model: model in table.LISTED_LAST)}
GUIDE_NAMES = " or ".join([", ".join(list(GUIDES)[:-1]), list(GUIDES)[-1]])
_SPELLINGS = {key(name): name for name in MODELS} | {
    key(spelling): name for name, guide in GUIDES.items() for spelling in guide.spellings
}


@lru_cache(maxsize=256)
def find_model(name: str, label: str = "model") -> Model:
    found = _SPELLINGS.get(key(name))
    if found is None:
        nearest = difflib.get_close_matches(name.lower(), MODELS, 1, 0.5)
        hint = f"did you mean {nearest[0]}? " if nearest else ""
        raise InputError(f'{label} {quoted(name)} is not known: {hint}XC_HELP("models") lists them')
    return MODELS[found]


def guide_of(model: Model) -> Guide | None:
    return GUIDES.get(model.name)


def choose_model(column: Column[Real], named: Model | None, load: LoadCase = NO_LOAD) -> Model:
    """The function's model, or else the block's, or else the usual one for this kind of column."""
    model = named or (table.usual_model(column) if column.model is None else find_model(column.model))
    return guide.concrete(load) if (guide := guide_of(model)) else model


def choose_guide(column: Column, named: Model | None) -> Guide:
    model = named or (find_model(column.model) if column.model else None)
    if model is None:
        raise InputError(f"code is empty: name the design guide, {GUIDE_NAMES}")
    if (guide := guide_of(model)) is None:
        raise InputError(f"{model.name} is not a design guide: for code give {GUIDE_NAMES}")
    return guide
