"""Reading the values of a hand calculation: each a symbol, a number and how it was rounded."""

import difflib
import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Any, NamedTuple

from xlconfine.audit.replay import HAND_FIGURES, half_unit
from xlconfine.building.step_units import STEP_UNITS
from xlconfine.errors import InputError, LimitError, XCError
from xlconfine.inputs.grid import as_grid, trimmed
from xlconfine.inputs.labels import key, read_label
from xlconfine.inputs.units import PLAIN, find_unit
from xlconfine.inputs.values import as_text, is_blank, is_error_cell, looks_numeric, need_fit, quoted, read_number
from xlconfine.member.field import Field
from xlconfine.models.working import Step

MOST_CLAIMS = 200
# Other people's symbols, as `key` leaves them, each with ours to try in turn.
_ALIASES = {
    "f'cc": "fcc", "fccd": "fcc", "f'ccd": "fcc", "fccsq": "fcc", "fccrect": "fcc", "f'cu": "fcu",
    "epscc": "ecc", "epscu": "ecu", "epsccu": "ecu", "eps't": "eps_t", "epscc0": "ep",
    "q": "fl", "f'l": "fl", "fleff": "fl", "flsq": "fl", "flrect": "fl",
    "l": "Lx", "r": "Re", "ro": "Re", "esec": "Ec", "ke": "k_eps", "kepsilon": "k_eps", "eft": "K", "eftf": "K",
    "epsl": "eps_fe eps_fd_rid", "epsfe": "eps_l eps_fd_rid", "epshrup": "eps_l", "epsfu": "eps_f",
    "phipn": "NRd", "nrccd": "NRd", "phimn": "MRd", "ac": "Ag", "as": "Ast", "c": "c_beta",
    "phivn": "VRd_h VRd_b", "vrd": "VRd_h VRd_b", "vc": "Vc_h Vc_b", "vs": "Vs_h Vs_b", "vf": "Vf_h Vf_b",
    "pc": "Pc_x Pc_y", "cm": "Cm_x Cm_y", "delta": "delta_x delta_y", "mc": "Mc_x Mc_y", "ei": "EI_x EI_y",
    "klur": "slenderness_x", "mn": "Mnx", "d": "d_h d_b d_far",
}  # fmt: skip


class Claim(NamedTuple):
    label: str
    symbol: str
    value: float  # in N and mm
    rounding: float


class Unread(NamedTuple):
    label: str
    cell: Any
    reason: str


def _entries(cells: Any) -> list[tuple[Any, Any, Any]]:
    """(label, value, unit) from symbols down the first column, or across the first row."""
    rows = [list(row) for row in trimmed(as_grid(cells)) if not all(map(is_blank, row))]
    if len(rows) > MOST_CLAIMS:
        raise LimitError(f"claimed has {len(rows):,} rows, and the limit is {MOST_CLAIMS}: select the values alone")
    if len(rows) in (2, 3) and not any(map(looks_numeric, rows[0])) and looks_numeric(rows[1][0]):
        rows = [list(column) for column in zip(*rows, strict=False)]
    entries = [(*row, None, None)[:3] for row in rows]
    return [entry for entry in entries if not is_blank(entry[1]) and key(as_text(entry[0])) not in ("symbol", "step")]


def _symbol_and_unit(label: str, ours: Mapping[str, Step]) -> tuple[str | None, str]:
    bracket = re.fullmatch(r"(.*?)\s*[\[(]([^\[\]()]*)[\])]\s*", label)
    splits = [(label, "")] if bracket is None else [(bracket[1], bracket[2])]
    if spaced := re.fullmatch(r"(.*?),?\s*(\s\S+|[%‰])", label):
        splits.insert(0 if label[-1] in "%‰" else 1, (spaced[1], spaced[2]))
    for name, unit in splits:
        if unit and find_unit(unit) is None:
            continue
        field = read_label(name)
        spellings = [name.strip(), *(symbol for symbol in ours if key(symbol) == key(name))]
        spellings += [*_ALIASES.get(key(name), "").split(), field.field.name if field else ""]
        if symbol := next((spelling for spelling in spellings if spelling in ours), None):
            return symbol, unit
    return None, ""


def _figures(cell: Any, written: float) -> int:
    """Significant figures as written. One alone, as in 2 or 0.01, is more often exact than so rough."""
    typed = re.match(r"[\s+-]*(\d*[.,]\d+)(?![\d.,])", cell) if isinstance(cell, str) else None
    digits = Decimal(typed[1].replace(",", ".")) if typed else Decimal(f"{written:.12g}").normalize()
    count = len(digits.as_tuple().digits)
    return HAND_FIGURES if count == 1 or (not typed and count == 2 and abs(written) >= 100) else count


def read_claims(cells: Any, ours: Mapping[str, Step], system: str) -> tuple[dict[str, Claim], list[Unread]]:
    claims: dict[str, Claim] = {}
    unread = []
    for title, cell, beside in _entries(cells):
        label = as_text(title).strip()
        symbol, unit_text = _symbol_and_unit(label, ours)
        if symbol is None or is_error_cell(title):
            nearest = difflib.get_close_matches(label, ours, 1, 0.5)
            hint = f"did you mean {nearest[0]}? " if nearest else ""
            unread.append(Unread(label, cell, f"{quoted(label)} is not in this calculation: {hint}XC_STEPS lists them"))
            continue
        if symbol in claims:
            raise InputError(
                f"claimed gives {symbol} twice, as {quoted(claims[symbol].label)} and {quoted(label)}: keep one"
            )
        quantity = ours[symbol].quantity
        assert quantity is not None
        field, unit = Field(label, "", quantity), find_unit(unit_text or as_text(beside))
        unit = STEP_UNITS[system][quantity] if unit in (None, PLAIN) else unit
        assert unit is not None
        try:
            need_fit(field, unit)
            value = read_number(field, cell, unit, system)
        except XCError as error:
            unread.append(Unread(label, cell, str(error)))
        else:
            written = value / unit.size
            claims[symbol] = Claim(label, symbol, value, half_unit(written, _figures(cell, written)) * unit.size)
    if not claims and not unread:
        raise InputError("claimed is empty: select your symbols, such as fl and fcc, with your values beside them")
    return claims, unread
