"""The headings of forces: which of our fields each is in the table's axes, and the unit of those that state none."""

from xlconfine.inputs.axes import AXES, Symbol, likely_axes, read_symbol
from xlconfine.inputs.diagnostics import Diagnostic, Topic, question
from xlconfine.inputs.fields import FIELDS
from xlconfine.inputs.headings.ambiguous import changing_words
from xlconfine.inputs.headings.heading import Heading
from xlconfine.inputs.labels import Label, bracketed, key, split_unit
from xlconfine.inputs.senses import FORCE_OF
from xlconfine.inputs.settings import LoadUnits
from xlconfine.inputs.units import PLAIN, TONNE, find_unit, is_load_unit, is_ton
from xlconfine.inputs.values import are_zeros, quoted
from xlconfine.quantity import FORCE, MOMENT

_AXES_UNKNOWN = "its axes are not known"


def assign_axes(headings: list[Heading], axes: str | None) -> tuple[list[Heading], bool, list[Diagnostic]]:
    """The headings with each force as one of our fields; whether the axes were guessed; and any question on them."""
    forces = {place: symbol for place, one in enumerate(headings) if (symbol := _symbol_of(one, axes))}
    if not forces:
        return headings, False, []
    symbols = {symbol.name for symbol in forces.values()}
    not_ours = [place for place in forces if headings[place].meaning not in FORCE_OF]
    chosen = axes or likely_axes(symbols)
    # Where Mx would be torsion and there is no Mz, it is more likely our own Mx.
    is_mx_in_doubt = chosen and AXES[chosen].get("Mx") == "torsion" and "Mx" in symbols and "Mz" not in symbols
    if chosen is None or is_mx_in_doubt:
        # A column of zeros under another's symbol needs no axes, unless they would change what My is.
        matters = chosen or "My" in symbols or not all(are_zeros(headings[place].entry.values) for place in not_ours)
        asked = [_axes_question([headings[place] for place in forces], chosen)] if matters else []
        kept = [one._replace(left_out=_AXES_UNKNOWN) if at in not_ours else one for at, one in enumerate(headings)]
        return kept, False, asked
    bound = [_in_axes(one, forces[place], chosen) if place in forces else one for place, one in enumerate(headings)]
    # Alone, My,Ed is as likely a Eurocode's moment in the plane of the depth; so is My beside axes that are misspelt.
    is_misspelt = any(key(one.text) == "axes" and one.is_unknown for one in headings)
    may_be_foreign = any(forces[at].name == "My" and (at in not_ours or is_misspelt) for at in forces)
    is_my_in_doubt = may_be_foreign and "Mx" not in symbols
    return bound, axes is None and (chosen != "xy" or is_my_in_doubt), []


def axes_question(headings: list[Heading]) -> Diagnostic:
    options = ", ".join(name for name in AXES if name != "xy")
    text = f"the axes of {', '.join(quoted(heading.entry.heading) for heading in headings)} are not known"
    fix = f"Set axes to one of {options}; or use Mx and Vy for the plane of h, and My and Vx for that of b"
    return question(Topic.AXES, text, fix)


def _axes_question(forces: list[Heading], axes: str | None) -> Diagnostic:
    if axes is None:
        return axes_question(forces)
    return question(
        Topic.AXES, f"in the axes of {axes} Mx is torsion, but there is no Mz", "Give Mz too, or leave axes empty"
    )


def _symbol_of(heading: Heading, axes: str | None) -> Symbol | None:
    """The symbol of the force that a heading is, or None. With no axes stated, a bare T or Fx stays unknown."""
    if heading.meaning in FORCE_OF:
        symbols = (part for part in bracketed(heading.text) if not find_unit(part))  # the T of 'N (T)' is a tonne
        return read_symbol(heading.text) or next(filter(None, map(read_symbol, symbols)), None)
    if heading.meaning == "fy":
        may_be_shear = heading.unit is None and heading.text.startswith(("Fy", "FY"))
        return Symbol("Fy", None) if may_be_shear and "Fy" in AXES.get(axes or "", ()) else None
    if heading.meaning or heading.left_out or not (axes or heading.entry.has_numbers):
        return None
    units = [text for text in heading.entry.units if find_unit(text) not in (None, PLAIN)]
    words, own = split_unit(heading.text)
    symbol = read_symbol(" ".join([heading.text, *(f"[{text}]" for text in units)]))
    symbol = symbol or (read_symbol(words) if own and is_ton(own[-1]) else None)
    if symbol is None:
        return None
    name = {"M": "M", "T": "torsion"}.get(symbol.name[0], "N" if symbol.name == "Fx" else "Vy")
    is_plain = axes is not None or symbol.name[0] in "MV" or (symbol.name == "T" and symbol.unit is not None)
    return symbol if is_plain and not changing_words(heading, name) else None


def _in_axes(heading: Heading, symbol: Symbol, axes: str) -> Heading:
    """The heading as the field that its symbol is in those axes."""
    name = AXES[axes].get(symbol.name)
    if name is None:  # a symbol of ours may stand beside another program's
        return heading
    if heading.meaning in FORCE_OF:
        return heading._replace(meaning=name, symbol=symbol.name)
    ton = next(filter(is_ton, split_unit(heading.text)[1]), "")
    return heading.read_as(Label(FIELDS[name], symbol.unit, ton))._replace(symbol=symbol.name)


def with_load_units(headings: list[Heading], stated: LoadUnits | None) -> list[Heading]:
    """The headings, with `stated` for loads that have no unit. A ton is a tonne where another unit is metric."""
    if stated is None and not any(heading.stray_unit for heading in headings):
        return headings
    units = [*(stated or ()), *(heading.unit for heading in headings if is_load_unit(heading.unit))]
    is_metric = any(unit and unit.label.startswith(TONNE.label) for unit in units)

    def with_unit(heading: Heading) -> Heading:
        quantity = heading.field.quantity if heading.field else None
        if quantity is FORCE and is_metric and is_ton(heading.stray_unit):
            return heading._replace(unit=TONNE, stray_unit="")
        if quantity in (FORCE, MOMENT) and stated and heading.unit in (None, PLAIN) and not heading.stray_unit:
            return heading._replace(unit=stated.of(quantity), is_unit_doubtful=False, is_unit_from_settings=True)
        return heading

    return list(map(with_unit, headings))
