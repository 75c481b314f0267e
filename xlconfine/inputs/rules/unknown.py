"""Headings that are not understood. Words under one are a remark. Numbers are:

- a fault, where the heading is a field misspelt;
- a question, where it plainly names a load, or stands in a list or a table of loads;
- passed over, where it is known to be harmless;
- and otherwise an assumption, which stands with every PASS.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from math import isclose, pi
from typing import Any

from xlconfine.checks.assumptions import Assumption
from xlconfine.inputs.case_names import is_factored, is_sum
from xlconfine.inputs.data import load
from xlconfine.inputs.diagnostics import Diagnostic, Effect, Topic, assumed, fault, question
from xlconfine.inputs.fields import CHECK_FIELDS, FIELDS, GROUPS
from xlconfine.inputs.grid import filled
from xlconfine.inputs.headings import Heading
from xlconfine.inputs.headings.ambiguous import LEAST_SIDE, TALLEST_SIDE
from xlconfine.inputs.headings.heading import typed_sizes
from xlconfine.inputs.labels import bare, is_remark, key, latin_symbols, split_unit
from xlconfine.inputs.meanings import second_meaning
from xlconfine.inputs.rules.parsed import Parsed
from xlconfine.inputs.rules.suggestions import could_hold, near_miss, told_by_numbers, told_by_words
from xlconfine.inputs.senses import Sense, is_unfactored, senses, words_in
from xlconfine.inputs.table.notes import is_running_number
from xlconfine.inputs.units import Unit, find_unit, is_ton
from xlconfine.inputs.values import are_zeros, is_absent, leading_numbers, looks_numeric, quoted, unit_of
from xlconfine.quantity import AREA, FORCE, LENGTH, MOMENT, STIFFNESS, STRESS

# What a heading may be, in words, and the field that would take it.
_LOADS = {
    Sense.ECCENTRICITY: ("an eccentricity (give the moment, M = N e)", ""),
    Sense.TORSION: ("a torsion", "torsion"),
    Sense.MOMENT: ("a moment", "Mx"),
    Sense.SHEAR: ("a shear", "Vy"),
    Sense.AXIAL: ("an axial load", "N"),
    Sense.TENSION: ("a load", ""),
    Sense.COMPRESSION: ("a load", "N"),
    Sense.LOAD: ("a load", "N"),
}
_BY_LETTER = {"M": Sense.MOMENT, "V": Sense.SHEAR, "N": Sense.AXIAL, "P": Sense.AXIAL, "e": Sense.ECCENTRICITY}
_SUBSCRIPT = "ed|sd|ek|max|min|top|bot|btm|tot|ult|uls|sls|ser|slu|sle|sup|inf|maj|major|minor|start|end|[xyzudk]|\\d+"
_LOAD_SYMBOL = re.compile(rf"([MVNPe])(?i:[\s_,]?(?:{_SUBSCRIPT})){{0,3}}")
_SIZES = frozenset({Sense.SIZE, Sense.SECTION, Sense.HEIGHT, Sense.LENGTH})
_HARMLESS = frozenset({Sense.RECORD, Sense.PLACE, Sense.MATERIAL, Sense.IDENTIFIER, Sense.CASE, Sense.STOREY})
# These hint at a load or the member's length, which change the verdict but not the confined strength.
_OF_THE_CHECK = frozenset({Sense.ACTION, Sense.FACTORED, Sense.SERVICE, Sense.CASE, Sense.LOAD, Sense.LENGTH})
_SYMBOL_OF_THE_CHECK = re.compile(r"(?<![^\W_])(k?L|[MNPVFTQ])[a-z\d]{0,2}(?![^\W_])")
_ONE_OF_A_SERIES = re.compile(r"\s(\d|[A-Z])$")  # as Level 2 or Stage B, each of which may head its own loads
_CUBE_STRENGTH = re.compile(r"^\W*(rck|rcm|f_?cu)(?![a-z])|cube", re.IGNORECASE)
# A number in text, as '300 approx.', '±45' or 'top = 120'; but not 1.2D+1.6L or ULS 2.
_NUMBER_IN_TEXT = re.compile(r"(^[\W_]*|[=:]\s*[-+±]?)\d[\d.,]*(?![\d.,]*([^\W\dxX]| g/m))|\d\s*k(N|ip)")
_FORCE_IN_TEXT = re.compile(r"\d\s*(kN|kip)(?!\w*/)")
_OF_GUIDES = frozenset(field.name for field in GROUPS["design guides"])


def headings_not_understood(parsed: Parsed) -> Iterator[Diagnostic]:
    for place, heading in parsed.unknown.items():
        if found := _judged(heading, parsed) if heading.text else _with_no_heading(heading, place, parsed):
            yield found._replace(place=place)


def _judged(heading: Heading, parsed: Parsed) -> Diagnostic | None:
    text, entry = heading.text, heading.entry
    if entry.numbers and _CUBE_STRENGTH.search(text) and not parsed.is_of_loads:
        if not parsed.given.keys().isdisjoint(("fco", "fck")):
            return None
        return fault(Topic.MISSPELT_HEADING, f"{quoted(text)} is a cube strength: give the cylinder strength, as fco")
    force = load_named_by(text, entry.numbers, entry.units, entry.words)
    is_harmless = force is None and _is_harmless(heading, parsed)
    meant = "" if parsed.is_of_loads else _misspelling_of(heading, parsed, force is not None, is_harmless)
    is_checked = not parsed.given.keys().isdisjoint(("model", "N", "exposure"))
    changes_every_result = meant not in CHECK_FIELDS and (is_checked or meant not in _OF_GUIDES)
    if meant and changes_every_result:
        return _asked(Topic.MISSPELT_HEADING, Effect.FAULT, heading, f"is not a field: did you mean {meant}?", meant)
    if force is not None and _has_number(entry.values) and not are_zeros(entry.values):
        return taken_as_remark(text) if _is_no_demand(heading, parsed) else _may_be_load(heading, force, parsed)
    if not entry.numbers and not is_harmless and any(_FORCE_IN_TEXT.search(str(value)) for value in entry.values):
        return _may_be_load(heading, Sense.LOAD, parsed)
    if not (entry.numbers or meant or (senses(text) & _SIZES and _has_number(entry.values))):
        return None
    if is_harmless and not meant:
        said = Diagnostic(Topic.HARMLESS_HEADING, Effect.WARNING, f"{quoted(text)} is not a field and is ignored")
        return said if entry.numbers and not (is_remark(text) or parsed.is_of_loads) else None
    if parsed.is_of_loads:
        return _may_be_load(heading, Sense.LOAD, parsed)
    guess = meant or second_meaning(text) or ("length" if is_of_length(text) or _is_tall(heading, parsed) else "")
    is_for_the_check = guess in CHECK_FIELDS or senses(text) & _OF_THE_CHECK or _SYMBOL_OF_THE_CHECK.search(text)
    if parsed.table.is_list and entry.numbers and not (is_for_the_check or are_zeros(entry.values)):
        # A list has no room for numbers that are not inputs, so any of them may be a field misspelt.
        return _asked(Topic.UNKNOWN_HEADING, Effect.FAULT, heading, "is not a field", guess)
    return None if are_zeros(entry.values) and not meant else taken_as_remark(text, _mapping(heading, guess, parsed))


def taken_as_remark(text: str, mapping: str = "") -> Diagnostic:
    ways = f'Name its field, as --map "{mapping}", or mark it' if mapping else "Give it a field's name, or mark it"
    words = f"{quoted(text)} is not a field, and is taken as a remark", "if it is a load or a size"
    return assumed(Topic.UNKNOWN_HEADING, Assumption(*words, "map", f"{ways} as a remark with #"))


def load_named_by(
    text: str, numbers: Sequence[Any], units: Sequence[str] = (), words: Sequence[str] = ()
) -> Sense | None:
    """The kind of load that a heading plainly names: by its words, its symbol or its unit."""
    own, (plain, stated) = senses(text), split_unit(text)
    if _is_own_result(text, numbers):
        return None
    if not is_remark(text) or bare(text) == "ecc":
        found = own if own & {Sense.UNRELATED, *_HARMLESS} else senses(" ".join([text, *words]))
        is_of_steel = (
            found & {Sense.BARS, Sense.TIES, Sense.SIZE} and Sense.LOAD not in found and len(words_in(plain)) > 1
        )
        named = next((sense for sense in _LOADS if sense in found and not is_of_steel), None)
        symbol = _LOAD_SYMBOL.fullmatch(latin_symbols(plain))
        if named not in (None, Sense.LOAD) or symbol:
            return _BY_LETTER[symbol[1]] if symbol else named
        numbers_a_case = Sense.CASE in own and not re.search(r"\d", text) and all(map(_is_count, numbers))
        if named and not numbers_a_case:
            return named
    masses = ("kg", "t", "tf", "k") if Sense.UNRELATED in own else ()  # as likely a mass, a thickness or thousands
    cells = () if is_remark(text) else numbers
    quantities = {unit.quantity for unit in _units(text, cells, [*units, *words], but=masses)}
    if MOMENT in quantities:
        return Sense.MOMENT
    return Sense.LOAD if quantities & {FORCE, STIFFNESS} or any(map(is_ton, [*stated, *units])) else None


def _is_no_demand(heading: Heading, parsed: Parsed) -> bool:
    """Beside its N, a schedule often has capacities, service loads, results of tests, or loads on a floor's area."""
    if parsed.is_of_loads or "N" not in parsed.given:
        return False
    found = senses(heading.text)
    is_pressure = STRESS in {unit.quantity for unit in _units(heading.text, (), heading.entry.units)}
    is_other_load = is_pressure or is_unfactored(heading.text) or found & {Sense.CAPACITY, Sense.RECORD}
    return bool(is_other_load) and Sense.FACTORED not in found


def is_of_length(text: str) -> bool:
    """Along the member."""
    found = senses(text)
    return Sense.LENGTH in found or (Sense.HEIGHT in found and bool(found & {Sense.STOREY, Sense.MEMBER, Sense.EXTENT}))


def _units(text: str, numbers: Sequence[Any], beside: Sequence[str], but: Sequence[str] = ()) -> set[Unit]:
    stated = [*split_unit(text)[1], *beside, *(unit for words in beside for unit in split_unit(words)[1])]
    units = [find_unit(part) for part in stated if part.strip() not in but]
    return {unit for unit in (*units, *(unit_of(cell) for cell in numbers if type(cell) is not float)) if unit}


def _is_count(number: Any) -> bool:
    return re.fullmatch(r"\d+(\.0)?", str(number).strip()) is not None


def _has_number(values: Sequence[Any]) -> bool:
    """The factors in the name of a combination do not count."""
    return any(
        not isinstance(value, str)
        or looks_numeric(value)
        or value.startswith("#")
        or (_NUMBER_IN_TEXT.search(value) and not (is_factored(value) and is_sum(value)))
        for value in values
    )


def _is_own_result(text: str, numbers: Sequence[Any]) -> bool:
    """Our ecc is a strain. Anyone else's is an eccentricity."""
    if bare(text) == "ecc":
        return max(leading_numbers(numbers), default=1) < 0.2 and split_unit(text)[1] in ([], ["-"])
    return bare(text) in _listed("results")


@cache
def _listed(kind: str) -> frozenset[str]:
    return frozenset(map(key, load("harmless")[kind]))


def _is_harmless(heading: Heading, parsed: Parsed) -> bool:
    text, entry = heading.text, heading.entry
    own, quantities = senses(text), {unit.quantity for unit in _units(text, entry.numbers, entry.units)}
    if _is_own_result(text, entry.numbers) or _is_coordinate(text, parsed) or _agrees_with_outline(heading, parsed):
        return True
    if _ONE_OF_A_SERIES.search(split_unit(text)[0]) or (bare(text) in _listed("of_lists") and not parsed.table.is_list):
        return False
    if parsed.is_of_loads:  # where any number may be a load
        return is_remark(text) or (Sense.MATERIAL in own and _has_only_harmless_words(text))
    counts_rows = not (parsed.table.is_list or own & _SIZES) and is_running_number(filled(entry.cells))
    if Sense.UNRELATED in own or counts_rows:
        return True
    if quantities & {LENGTH, AREA} and Sense.PLACE not in own:
        return False
    is_bookkeeping = is_remark(text) and not _words_in_brackets(text)
    return is_bookkeeping or _has_only_harmless_words(text) or (quantities == {STRESS} and not own & _SIZES)


def _has_only_harmless_words(text: str) -> bool:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", " ".join([split_unit(text)[0], *_words_in_brackets(text)]))
    of_each_word = [senses(word) for word in words_in(spaced) if key(word) not in _listed("fillers")]
    found = frozenset().union(*of_each_word)
    if Sense.CASE in found and re.search(r"\d", text):  # as 'Comb 2', over its loads
        return False
    # 'Section no' and 'Load case no' are numbers of things, not their sizes.
    allowed = {Sense.SECTION, Sense.LOAD, Sense.MEMBER} if Sense.IDENTIFIER in found else {Sense.CONCRETE, Sense.BARS}
    if (found - allowed) & {*_SIZES, *_LOADS}:
        return False
    return bool(found & _HARMLESS) and all(one & (_HARMLESS | allowed) for one in of_each_word)


def _words_in_brackets(text: str) -> list[str]:
    """As the H of 'Storey (H)', which is no unit."""
    return [part for part in split_unit(text)[1] if find_unit(part) is None and part.isalpha()]


def _is_coordinate(text: str, parsed: Parsed) -> bool:
    return bare(text) in ("x", "y", "z") and {"x", "y"} <= {bare(other.text) for other in parsed.unknown.values()}


def _agrees_with_outline(heading: Heading, parsed: Parsed) -> bool:
    """A gross area or a perimeter that is that of the solid section in every row adds nothing to it."""
    name, numbers = bare(heading.text), parsed.numbers
    if name not in ("ag", "agross", "perimeter"):
        return False
    like, is_area = FIELDS["b" if name == "perimeter" else "As"], name != "perimeter"
    unit = next(iter(_units(heading.text, (), heading.entry.units)), None)
    for row, cell in enumerate(heading.entry.cells):
        width, depth, diameter = (numbers.at(side, row) or 0.0 for side in ("b", "h", "D"))
        area = pi * diameter**2 / 4 if diameter else width * (depth or width)
        perimeter = pi * diameter if diameter else 2 * (width + (depth or width))
        typed = next(iter(typed_sizes(like, [cell], unit, numbers.systems[row])), -1.0)
        if not is_absent(cell) and not isclose(typed, area if is_area else perimeter, rel_tol=0.03):  # for the corners
            return False
    return True


def _misspelling_of(heading: Heading, parsed: Parsed, names_load: bool, is_harmless: bool) -> str:
    """The field that the heading is a slip away from, or that its values give away; or nothing."""
    text, entry, given = heading.text, heading.entry, parsed.given
    found = senses(text)
    if entry.numbers:
        is_known = is_harmless and (
            found - {Sense.IDENTIFIER, Sense.CASE, Sense.STOREY}
            or _is_coordinate(text, parsed)
            or _is_own_result(text, entry.numbers)
            or _agrees_with_outline(heading, parsed)
        )
        told = "" if is_known else told_by_numbers(entry.values, given)
    else:
        told = told_by_words(entry.values, given)
    if is_remark(text):
        return told if (key(text), told) in (("unit", "units"), ("by", "h")) else ""
    near = "" if found & {Sense.UNRELATED, Sense.RECORD} else near_miss(text, given)
    near = near if near and could_hold(near, entry.numbers or entry.values) else ""
    if near == "nu" and max(leading_numbers(entry.numbers), default=0.0) > 0.5:  # no Poisson's ratio
        near = ""
    meant = near if near and (entry.numbers or not told) else told
    if meant == "h" and _is_tall(heading, parsed):
        return ""
    # The symbol of a load may be a field mistyped, as Np is, unless it has a load's unit or words.
    is_slip = not (split_unit(text)[1] or found & set(_LOADS)) and (meant == told == "plies" or meant == near != "nu")
    return meant if is_slip or not names_load else ""


def _is_tall(heading: Heading, parsed: Parsed) -> bool:
    """Whether a height is too great for a section: in mm, in a stated unit, or so small that it is in metres."""
    unit = next(iter(_units(heading.text, (), heading.entry.units)), None)
    sizes = [
        size * (unit.size if unit else 1000 if size < LEAST_SIDE else 1)
        for size in leading_numbers(heading.entry.numbers)
    ]
    widest = max(filter(None, parsed.numbers.values.get("b", ())), default=0.0)
    is_height = (
        senses(heading.text) & {Sense.HEIGHT, Sense.LENGTH}
        or near_miss(heading.text, ()) == "h"
        or len(bare(heading.text)) < 3
    )
    return bool(is_height and sizes) and min(sizes) >= max(TALLEST_SIDE, 3 * widest)


def _may_be_load(heading: Heading, force: Sense, parsed: Parsed) -> Diagnostic:
    (what, field), described = _LOADS[force], " ".join([heading.text, *heading.entry.words])
    if Sense.RATIO in senses(described) or "%" in described:
        what, field = f"{what} (give the load, not a ratio)", ""
    elif Sense.TENSION in senses(described):
        what, field = f"{what} (tension is a negative N)", ""
    elif is_unfactored(described):
        what, field = f"{what} (N and M are factored loads)", ""
    others = {"Mx": "My", "Vy": "Vx"}
    while field and {"Mx": "M"}.get(field, field) in parsed.given:
        field = others.get(field, "")
    return _asked(Topic.UNKNOWN_LOAD, Effect.QUESTION, heading, f"may be {what}", field)


def _asked(code: Topic, effect: Effect, heading: Heading, words: str, field: str) -> Diagnostic:
    return Diagnostic(code, effect, f"{quoted(heading.text)} {words}", mapping=_mapping(heading, field))


def _mapping(heading: Heading, field: str, parsed: Parsed | None = None) -> str:
    is_free = field and (parsed is None or field not in parsed.given)
    return f"{' '.join(heading.entry.heading.split())}={field if is_free else 'FIELD'}"


def _with_no_heading(heading: Heading, place: int, parsed: Parsed) -> Diagnostic | None:
    """Numbers that touch the table may be a load under a merged heading. Those set apart are someone's working."""
    entry, each = heading.entry, parsed.headings.each
    labels = [
        word
        for word in (*entry.units, *entry.words, *entry.values)
        if isinstance(word, str) and not looks_numeric(word)
    ]
    for word in labels if entry.numbers else ():
        force = load_named_by(f"[{word}]" if find_unit(word) else word, ())
        if force and Sense.CAPACITY not in senses(word):
            text = f"{quoted(word)}, beside the table, may head {_LOADS[force][0]}"
            return question(Topic.UNKNOWN_LOAD, text, "Make it a column of the table, or start it with #")
    fields = list(parsed.numbers.values.values())
    misfits = {one.row for one in parsed.table.diagnostics if one.code is Topic.MISFIT_ROW}
    numbers = [
        cell
        for row, cell in enumerate(entry.cells)
        if looks_numeric(cell) and row not in misfits and any(one[row] is not None for one in fields)
    ]
    titled = [at for at, other in enumerate(each) if other.entry.heading]
    if not numbers or (place < titled[0] and is_running_number(numbers)):
        return None
    nearest = max((at for at in titled if at < place), default=titled[0])
    side = "right" if nearest < place else "left"
    text = f"the numbers to the {side} of {quoted(each[nearest].entry.heading)} have no label"
    fix = "Label them, with # if they are a remark"
    if parsed.is_of_loads:
        return question(Topic.UNKNOWN_LOAD, text, fix)
    if titled[0] - 1 <= place <= titled[-1] + 1:
        assumption = Assumption(f"{text} and are ignored", "if they are a load or a size", "map", fix)
        return assumed(Topic.UNKNOWN_HEADING, assumption)
    return Diagnostic(Topic.HARMLESS_HEADING, Effect.WARNING, f"{text} and are ignored") if nearest < place else None
