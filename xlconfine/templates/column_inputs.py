"""The inputs that describe a column, in the words and groups that the templates share."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from xlconfine.building.choice import MODELS
from xlconfine.checks.guide import Guide
from xlconfine.inputs.fields import FIELDS
from xlconfine.member.load_case import DEMAND_FIELDS
from xlconfine.models.glossary import Glossary
from xlconfine.models.result import Model
from xlconfine.models.symbols import INPUTS, glossary_of
from xlconfine.render.cells.equation import symbol_text
from xlconfine.render.cells.text import sentence, shortened, width_of, wrapped
from xlconfine.templates.kit.inputs import MEANING_ROOM, Group, Input
from xlconfine.templates.kit.page import GRID
from xlconfine.templates.kit.syntax import expression, first_of, literal

MEANINGS = {
    "name": "Column mark",
    "model": "Design guide",
    "units": "Units of the results",
    "b": "Width, along x",
    "h": "Depth, along y",
    "corner_radius": "Corner radius",
    "D": "Or the diameter of a circle",
    "wall": "Wall of a hollow rectangle",
    "Di": "Hole of a hollow circle",
    "fco": "Cylinder strength",
    "fy": "Yield stress",
    "bar_dia": "Bar size",
    "bars_b": "Bars on each face of width b",
    "bars_h": "Bars on each face of depth h",
    "bars": "Or bars round a circle",
    "As": "Or their area, for N alone",
    "cover": "Cover to the ties",
    "tie_dia": "Tie size",
    "tie_spacing": "Spacing",
    "tie_fy": "Yield stress",
    "tie_type": "Ties or a spiral",
    "tie_layout": "Layout",
    "tie_legs_y": "Legs along h",
    "tie_legs_x": "Legs along b",
    "tf": "Thickness of one ply",
    "plies": "Number of plies",
    "Ef": "Modulus",
    "eps_fu": "Rupture strain on the data sheet",
    "ffu": "Or its tensile strength",
    "eps_l": "Hoop strain, used as given",
    "fibre": "Fibre",
    "exposure": "Exposure",
    "strip_width": "Width of strips, if any",
    "strip_pitch": "Pitch of strips",
    "overlap": "Overlap, for the area of FRP",
    "length": "Clear length",
    "k_length": "Effective length factor",
    "end_moment_ratio": "Ratio of end moments",
    "N": "Axial load, compression positive",
    "M": "Moment in the plane of h",
    "My": "Moment in the plane of b",
    "Vy": "Shear along h",
    "Vx": "Shear along b",
    "N_dead": "Unfactored dead load",
    "N_live": "Unfactored live load",
    "sustained_ratio": "Sustained share of N",
    "live_sustained": "Is the live load long-lasting?",
    "small_eccentricity": "Neglect M/N up to 0.1 h?",
    "confidence_factor": "Confidence factor",
    "gamma_c": "Factor on concrete",
    "gamma_s": "Factor on steel",
    "gamma_f": "Factor on the wrap",
    "creep_coefficient": "Creep coefficient",
    "fcd": "Design strength of the concrete",
    "fyd": "Design yield stress",
    "shear_span": "Shear span",
    "seismic_member": "Primary or secondary member",
    "lap_length": "Lap at the end",
    "seismic_detailing": "Detailed for earthquakes?",
    "tie_hooks": "Have the ties 135° hooks?",
    "bar_surface": "Surface of the bars",
    "rotation_method": "Method for the rotation",
    "gamma_fd": "Factor on the wrap in shear",
    "inner_cover": "Cover at the hole",
    "inner_bar_dia": "Bar size",
    "inner_bars_b": "Bars on each face along b",
    "inner_bars_h": "Bars on each face along h",
    "inner_bars": "Or bars round a circular hole",
    "buckling_length": "Free length of a bar, to buckle",
    "nm_method": "Method for the N–M diagram",
    "eps_co": "Strain at the unconfined peak",
    "Ec": "Initial modulus",
    "nu": "Dilation ratio, or iterate",
    "nu_f": "Poisson's ratio of the wrap",
    "gamma": "Share of fcc left at the face",
}
HINTS = {
    "units": "For the results only: each input keeps the unit beside it",
    "fco": "ACI: the specified f′c. Other guides and the research models: the mean strength in place",
    "bar_dia": "Give a diameter, or a US size such as #8",
    "tie_dia": "Give a diameter, or a US size such as #4",
    "bars_b": "Count the corner bars on both faces",
    "bars_h": "Count the corner bars on both faces",
    "plies": "0 is the column as it stands",
}
IS_CIRCLE, IS_RECTANGLE = "NOT(ISBLANK(D))", "ISBLANK(D)"
_FOR_SHAPE = dict.fromkeys(
    ("b", "h", "corner_radius", "wall", "bars_b", "bars_h", "inner_bars_b", "inner_bars_h"), IS_RECTANGLE
)
_FOR_SHAPE |= dict.fromkeys(("bars", "Di", "inner_bars"), IS_CIRCLE)
_COMMON = Glossary(INPUTS)
SHAPE_REFUSALS = [
    (f"AND({IS_CIRCLE},COUNT(b,h,bars_b,bars_h)>0)", "D makes it a circle, so empty b, h and the bars on their faces"),
    (f"AND({IS_RECTANGLE},COUNT(bars)>0)", "a rectangle takes the bars on each face, so empty the bars round a circle"),
]


def chosen(names: Iterable[str]) -> str:
    """A formula for whether the input `model` is one of these."""
    return f"OR({','.join(f'model={literal(name)}' for name in names) or 'FALSE'})"


def marked_with(words: str) -> str:
    """A subtitle: the column's mark, then text or a formula."""
    return f'=IFERROR(IF(ISBLANK(name),"",name&", ")&{expression(words)},"")'


def by_model(values: Mapping[str, str]) -> str:
    """Text, or a formula that follows the input `model`."""
    groups: dict[str, list[str]] = {}
    for name, value in values.items():
        groups.setdefault(value, []).append(name)
    *others, usual = sorted(groups, key=lambda value: len(groups[value]))
    cases = [(chosen(groups[value]), literal(value)) for value in others]
    return f'=IFERROR({first_of(cases, literal(usual))},"")' if others else usual


def title_of(guides: Iterable[Guide]) -> str:
    """A formula for the title of the guide that is chosen, or for no text."""
    return f'IFERROR({first_of([(chosen([guide.name]), literal(guide.title)) for guide in guides])},"")'


def _symbol(field: str, model: Model | None) -> str:
    typeset, description = (_COMMON if model is None else glossary_of(model)).term(field)
    return symbol_text(typeset) if description and width_of(symbol_text(typeset)) < GRID[3] else ""


def _meaning(field: str) -> str:
    """A field of a guide that is newer than the list above gets the start of its help."""
    words = FIELDS[field].help.rpartition(": ")[2].replace(";", ",").replace(".", ",")
    return MEANINGS.get(field) or wrapped(shortened(sentence(words), MEANING_ROOM - 9), MEANING_ROOM - 9)[0]


class Form:
    """Makes the groups of one template. An example's value may come with its unit, as a pair."""

    def __init__(
        self, example: Mapping[str, Any], required: Mapping[str, bool | str], models: Sequence[str] = ()
    ) -> None:
        self.example, self.required, self.models = example, required, models
        self.fields: list[str] = []

    def input(self, field: str, idle: str = "", **changes: Any) -> Input:
        self.fields.append(field)
        value, unit = given if isinstance(given := self.example.get(field), tuple) else (given, "")
        symbols = {name: _symbol(field, MODELS[name]) for name in self.models}
        if not idle and field in _FOR_SHAPE and "D" in self.required:
            idle = f"AND(NOT({_FOR_SHAPE[field]}),ISBLANK({field}))"
        return Input(
            field,
            _meaning(field),
            value,
            unit,
            self.required.get(field, False),
            HINTS.get(field, ""),
            self.models if field == "model" else (),
            by_model(symbols) if symbols else _symbol(field, None),
            idle,
        )._replace(**changes)

    def group(self, title: str, fields: str) -> Group:
        return Group(title, [self.input(field) for field in fields.split()])

    def of_guides(self, guides: Sequence[Guide], first: Sequence[str], room: int) -> Group:
        """Those of `first` and of the guides' own fields that there is room for, greyed under the other guides."""
        own = (field.name for guide in guides for field in guide.fields)
        names = [name for name in dict.fromkeys((*first, *own)) if name not in self.fields]
        readers = {name: [guide.name for guide in guides if name in guide.reads] for name in names}
        inputs = [self.input(name, f"NOT({chosen(readers[name])})") for name in [n for n in names if readers[n]][:room]]
        return Group("For the guide (grey: another guide's)" if len(guides) > 1 else "For the guide", inputs)

    def further(self, usable: Iterable[str]) -> list[str]:
        """The fields that have no row of their own."""
        return [name for name in FIELDS if name in set(usable) and name not in self.fields]

    def further_for(self, guides: Sequence[Guide]) -> list[str]:
        """Loads belong in their table."""
        return self.further(
            frozenset({"storey", "overlap", "wrap_height", "ply_basis"}).union(*(guide.reads for guide in guides))
            - DEMAND_FIELDS
            - {"limit_state"}
        )
