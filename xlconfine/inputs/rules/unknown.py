"""Headings that are not understood. Words under one are a remark. Numbers are:

- a fault, where the heading is a field misspelt;
- a question, where it plainly names a load, or stands in a list or a table of loads;
- passed over, where it is known to be harmless;
- and otherwise an assumption, which stands with every PASS.

`_diagnose` decides between these. The rest of the file answers its questions, in the order in which it asks them.
"""

import re
from collections.abc import Iterator, Sequence
from math import isclose, pi
from typing import Any

from xlconfine.checks.assumptions import Assumption
from xlconfine.inputs.case_names import is_factored, is_sum
from xlconfine.inputs.diagnostics import Diagnostic, Effect, Topic, assumed, fault, question
from xlconfine.inputs.fields import CHECK_FIELDS, FIELDS, GROUPS
from xlconfine.inputs.grid import filled
from xlconfine.inputs.headings import Heading
from xlconfine.inputs.headings.ambiguous import LEAST_SIDE, TALLEST_SIDE
from xlconfine.inputs.headings.heading import typed_sizes
from xlconfine.inputs.labels import bare, harmless_headings, is_remark, key, latin_symbols, split_unit
from xlconfine.inputs.meanings import second_meaning
from xlconfine.inputs.rules.parsed import Parsed
from xlconfine.inputs.rules.suggestions import could_hold, near_miss, told_by_numbers, told_by_words
from xlconfine.inputs.senses import Sense, is_unfactored, senses, words_in
from xlconfine.inputs.table.notes import is_running_number
from xlconfine.inputs.units import Unit, find_unit, is_ton
from xlconfine.inputs.values import are_zeros, is_absent, leading_numbers, looks_numeric, quoted, unit_of
from xlconfine.quantity import AREA, FORCE, LENGTH, MOMENT, STIFFNESS, STRESS

# Each kind of load in words, with the field that would take it. The more particular kinds come first.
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
_OTHER_AXIS = {"Mx": "My", "Vy": "Vx"}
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
_GUIDES_FIELDS = frozenset(field.name for field in GROUPS["design guides"])
_GREATEST_STRAIN = 0.2  # that our result ecc can be
_GREATEST_POISSON_RATIO = 0.5


def headings_not_understood(parsed: Parsed) -> Iterator[Diagnostic]:
    for place, heading in parsed.unknown.items():
        if found := _diagnose(heading, parsed) if heading.text else _diagnose_unlabelled(heading, place, parsed):
            yield found._replace(place=place)


def _diagnose(heading: Heading, parsed: Parsed) -> Diagnostic | None:
    """What must be said of a heading that is no field; None if it can be passed over in silence."""
    text, values, has_numbers = heading.text, heading.entry.values, heading.entry.has_numbers
    if has_numbers and _CUBE_STRENGTH.search(text) and not parsed.is_of_loads:
        if "fco" in parsed.given or "fck" in parsed.given:
            return None
        return fault(Topic.MISSPELT_HEADING, f"{quoted(text)} is a cube strength: give the cylinder strength, as fco")

    load = load_named_by(text, heading.entry.numbers, heading.entry.units, heading.entry.words)
    is_harmless = load is None and _is_harmless(heading, parsed)
    meant = "" if parsed.is_of_loads else _field_misspelt(heading, parsed, load is not None, is_harmless)
    if meant and _changes_every_result(meant, parsed):
        words = f"is not a field: did you mean {meant}?"
        return _with_mapping(Topic.MISSPELT_HEADING, Effect.FAULT, heading, words, meant)

    if load is not None and _mention_a_number(values) and not are_zeros(values):
        return taken_as_remark(text) if _is_not_a_demand(heading, parsed) else _ask_if_load(heading, load, parsed)
    if not (has_numbers or is_harmless) and any(_FORCE_IN_TEXT.search(str(value)) for value in values):
        return _ask_if_load(heading, Sense.LOAD, parsed)

    may_be_input = has_numbers or meant or (senses(text) & _SIZES and _mention_a_number(values))
    if not may_be_input:
        return None
    if is_harmless and not meant:
        if not has_numbers or is_remark(text) or parsed.is_of_loads:
            return None
        return Diagnostic(Topic.HARMLESS_HEADING, Effect.WARNING, f"{quoted(text)} is not a field and is ignored")
    if parsed.is_of_loads:
        return _ask_if_load(heading, Sense.LOAD, parsed)
    return _diagnose_possible_input(heading, parsed, meant)


def _changes_every_result(name: str, parsed: Parsed) -> bool:
    """Whether nothing can be computed without that field. A guide's field matters only to a column that is checked."""
    is_checked = not parsed.given.keys().isdisjoint(("model", "N", "exposure"))
    return name not in CHECK_FIELDS and (is_checked or name not in _GUIDES_FIELDS)


def _diagnose_possible_input(heading: Heading, parsed: Parsed, meant: str) -> Diagnostic | None:
    """A fault in a list, and an assumption in a schedule, for values that are neither a load nor harmless."""
    text, entry = heading.text, heading.entry
    guess = meant or second_meaning(text) or ""
    if not guess and (is_of_length(text) or _is_too_tall_for_section(heading, parsed)):
        guess = "length"
    is_for_the_check = guess in CHECK_FIELDS or senses(text) & _OF_THE_CHECK or _SYMBOL_OF_THE_CHECK.search(text)
    is_all_zero = are_zeros(entry.values)
    if parsed.table.is_list and entry.has_numbers and not (is_for_the_check or is_all_zero):
        # A list has no room for numbers that are not inputs, so any of them may be a field misspelt.
        return _with_mapping(Topic.UNKNOWN_HEADING, Effect.FAULT, heading, "is not a field", guess)
    if is_all_zero and not meant:
        return None
    return taken_as_remark(text, _mapping(heading, "" if guess in parsed.given else guess))


def taken_as_remark(text: str, mapping: str = "") -> Diagnostic:
    """The assumption that a heading is a remark. It has no alternative to try, so every PASS has it to confirm."""
    ways = f'Name its field, as --map "{mapping}", or mark it' if mapping else "Give it a field's name, or mark it"
    words = f"{quoted(text)} is not a field, and is taken as a remark", "if it is a load or a size"
    return assumed(Topic.UNKNOWN_HEADING, Assumption(*words, "map", f"{ways} as a remark with #"))


def _with_mapping(code: Topic, effect: Effect, heading: Heading, words: str, field: str) -> Diagnostic:
    return Diagnostic(code, effect, f"{quoted(heading.text)} {words}", mapping=_mapping(heading, field))


def _mapping(heading: Heading, field: str) -> str:
    """The `--map` that would make the heading that field, or one for the user to fill in."""
    return f"{' '.join(heading.entry.heading.split())}={field or 'FIELD'}"


# Does it name a load?


def load_named_by(
    text: str, numbers: Sequence[Any], units: Sequence[str] = (), words: Sequence[str] = ()
) -> Sense | None:
    """The kind of load that a heading plainly names: by its words, its symbol or its unit."""
    if _is_our_result(text, numbers):
        return None
    if is_remark(text) and bare(text) != "ecc":
        return _load_by_unit(text, (), units, words)
    return _load_by_name(text, numbers, words) or _load_by_unit(text, () if is_remark(text) else numbers, units, words)


def _load_by_name(text: str, numbers: Sequence[Any], description: Sequence[str]) -> Sense | None:
    own, name = senses(text), split_unit(text)[0]
    if symbol := _LOAD_SYMBOL.fullmatch(latin_symbols(name)):
        return _BY_LETTER[symbol[1]]
    # A description counts only where the heading's own words do not settle what it is.
    found = own if own & {Sense.UNRELATED, *_HARMLESS} else senses(" ".join([text, *description]))
    speaks_of_steel = found & {Sense.BARS, Sense.TIES, Sense.SIZE} and len(words_in(name)) > 1  # 'Shear links'
    if speaks_of_steel and Sense.LOAD not in found:
        return None
    load = next((sense for sense in _LOADS if sense in found), None)
    numbers_the_cases = Sense.CASE in own and not re.search(r"\d", text) and all(map(_is_whole, numbers))
    return None if load is Sense.LOAD and numbers_the_cases else load


def _load_by_unit(text: str, numbers: Sequence[Any], units: Sequence[str], description: Sequence[str]) -> Sense | None:
    # Beside unrelated words, these are as likely a mass, a thickness or thousands.
    doubtful = ("kg", "t", "tf", "k") if Sense.UNRELATED in senses(text) else ()
    quantities = {unit.quantity for unit in _stated_units(text, numbers, [*units, *description], but=doubtful)}
    if MOMENT in quantities:
        return Sense.MOMENT
    is_in_tons = any(map(is_ton, [*split_unit(text)[1], *units]))
    return Sense.LOAD if quantities & {FORCE, STIFFNESS} or is_in_tons else None


def _stated_units(text: str, numbers: Sequence[Any], beside: Sequence[str], but: Sequence[str] = ()) -> set[Unit]:
    """The units in a heading, in the cells `beside` it and in its numbers, but for some spellings."""
    spellings = [*split_unit(text)[1], *beside, *(unit for words in beside for unit in split_unit(words)[1])]
    units = [find_unit(spelling) for spelling in spellings if spelling.strip() not in but]
    units += [unit_of(cell) for cell in numbers if type(cell) is not float]
    return set(filter(None, units))


def _unit_of_heading(heading: Heading) -> Unit | None:
    return next(iter(_stated_units(heading.text, (), heading.entry.units)), None)


def _is_whole(number: Any) -> bool:
    return re.fullmatch(r"\d+(\.0)?", str(number).strip()) is not None


def _mention_a_number(values: Sequence[Any]) -> bool:
    """Whether any value is a number or an error, or has a number among words. The factors of 1.2D+1.6L do not count."""
    return any(
        not isinstance(value, str)
        or looks_numeric(value)
        or value.startswith("#")
        or (_NUMBER_IN_TEXT.search(value) and not (is_factored(value) and is_sum(value)))
        for value in values
    )


def _is_not_a_demand(heading: Heading, parsed: Parsed) -> bool:
    """Whether a load beside a schedule's N is a resistance, a service load, a test result or a load on a floor."""
    if parsed.is_of_loads or "N" not in parsed.given:
        return False
    found = senses(heading.text)
    is_pressure = any(unit.quantity is STRESS for unit in _stated_units(heading.text, (), heading.entry.units))
    is_other_load = is_pressure or is_unfactored(heading.text) or bool(found & {Sense.CAPACITY, Sense.RECORD})
    return is_other_load and Sense.FACTORED not in found


def _ask_if_load(heading: Heading, load: Sense, parsed: Parsed) -> Diagnostic:
    """A question, which offers a field only where the numbers could be put under it as they stand."""
    (what, field), described = _LOADS[load], " ".join([heading.text, *heading.entry.words])
    if Sense.RATIO in senses(described) or "%" in described:
        what, field = f"{what} (give the load, not a ratio)", ""
    elif Sense.TENSION in senses(described):
        what, field = f"{what} (tension is a negative N)", ""
    elif is_unfactored(described):
        what, field = f"{what} (N and M are factored loads)", ""
    while ("M" if field == "Mx" else field) in parsed.given:
        field = _OTHER_AXIS.get(field, "")
    return _with_mapping(Topic.UNKNOWN_LOAD, Effect.QUESTION, heading, f"may be {what}", field)


# Is it harmless?


def _is_harmless(heading: Heading, parsed: Parsed) -> bool:
    """Whether no verdict can depend on the numbers under a heading that names no load."""
    text, entry, is_list = heading.text, heading.entry, parsed.table.is_list
    if _is_accounted_for(heading, parsed):
        return True
    may_head_anything = bare(text) in harmless_headings("of_lists") and not is_list  # as Value
    if may_head_anything or _ONE_OF_A_SERIES.search(split_unit(text)[0]):
        return False
    found = senses(text)
    if parsed.is_of_loads:  # where any number may be a load
        return is_remark(text) or (Sense.MATERIAL in found and _has_only_harmless_words(text))
    names_size = bool(found & _SIZES)
    numbers_the_rows = not (is_list or names_size) and is_running_number(filled(entry.cells))
    if Sense.UNRELATED in found or numbers_the_rows:
        return True
    quantities = {unit.quantity for unit in _stated_units(text, entry.numbers, entry.units)}
    if quantities & {LENGTH, AREA} and Sense.PLACE not in found:
        return False
    is_bookkeeping = is_remark(text) and not _words_in_brackets(text)
    is_stress = quantities == {STRESS} and not names_size
    return is_bookkeeping or is_stress or _has_only_harmless_words(text)


def _is_accounted_for(heading: Heading, parsed: Parsed) -> bool:
    """Whether it is one of our own results, a coordinate on plan, or the area or perimeter of the section."""
    return (
        _is_our_result(heading.text, heading.entry.numbers)
        or _is_coordinate(heading.text, parsed)
        or _agrees_with_outline(heading, parsed)
    )


def _is_our_result(text: str, numbers: Sequence[Any]) -> bool:
    if bare(text) == "ecc":  # ours is a strain, and anyone else's an eccentricity
        return max(leading_numbers(numbers), default=1) < _GREATEST_STRAIN and split_unit(text)[1] in ([], ["-"])
    return bare(text) in harmless_headings("results")


def _is_coordinate(text: str, parsed: Parsed) -> bool:
    return bare(text) in ("x", "y", "z") and {"x", "y"} <= {bare(other.text) for other in parsed.unknown.values()}


def _agrees_with_outline(heading: Heading, parsed: Parsed) -> bool:
    """Whether it is a gross area or a perimeter, and in every row that of the solid section."""
    name, numbers = bare(heading.text), parsed.numbers
    if name not in ("ag", "agross", "perimeter"):
        return False
    is_area, unit = name != "perimeter", _unit_of_heading(heading)
    read_like = FIELDS["As" if is_area else "b"]
    for row, cell in enumerate(heading.entry.cells):
        width, depth, diameter = (numbers.at(side, row) or 0.0 for side in ("b", "h", "D"))
        area = pi * diameter**2 / 4 if diameter else width * (depth or width)
        perimeter = pi * diameter if diameter else 2 * (width + (depth or width))
        typed = next(iter(typed_sizes(read_like, [cell], unit, numbers.systems[row])), -1.0)
        if not is_absent(cell) and not isclose(typed, area if is_area else perimeter, rel_tol=0.03):  # for the corners
            return False
    return True


def _has_only_harmless_words(text: str) -> bool:
    words = " ".join([split_unit(text)[0], *_words_in_brackets(text)])
    words = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", words)  # GridLine
    of_each_word = [senses(word) for word in words_in(words) if key(word) not in harmless_headings("fillers")]
    found = frozenset().union(*of_each_word)
    if Sense.CASE in found and re.search(r"\d", text):  # as 'Comb 2', over its loads
        return False
    # 'Section no' and 'Load case no' are numbers of things, not their sizes.
    allowed = {Sense.SECTION, Sense.LOAD, Sense.MEMBER} if Sense.IDENTIFIER in found else {Sense.CONCRETE, Sense.BARS}
    if (found - allowed) & {*_SIZES, *_LOADS}:
        return False
    return bool(found & _HARMLESS) and all(one & (_HARMLESS | allowed) for one in of_each_word)


def _words_in_brackets(text: str) -> list[str]:
    """The bracketed words that are no unit, such as the H of 'Storey (H)'."""
    return [part for part in split_unit(text)[1] if find_unit(part) is None and part.isalpha()]


# Is it a field misspelt?


def _field_misspelt(heading: Heading, parsed: Parsed, names_load: bool, is_harmless: bool) -> str:
    """The field that the heading is a slip away from, or that its values give away; or nothing."""
    text = heading.text
    by_values = _field_by_values(heading, parsed, is_harmless)
    if is_remark(text):  # 'Unit' over SI or US, and 'by' as the side along y
        return by_values if (key(text), by_values) in (("unit", "units"), ("by", "h")) else ""
    by_spelling = _field_by_spelling(heading, parsed)
    meant = (by_spelling or by_values) if heading.entry.has_numbers else (by_values or by_spelling)
    if meant == "h" and _is_too_tall_for_section(heading, parsed):
        return ""
    if not names_load:
        return meant
    # The symbol of a load may be a field mistyped, as Np is, unless it has a unit or a load's words.
    if split_unit(text)[1] or not senses(text).isdisjoint(_LOADS):
        return ""
    return meant if meant == by_values == "plies" or meant == by_spelling != "nu" else ""


def _field_by_values(heading: Heading, parsed: Parsed, is_harmless: bool) -> str:
    entry = heading.entry
    if not entry.has_numbers:
        return told_by_words(entry.values, parsed.given)
    # Words that only number a row, a case or a storey are too weak to outweigh the values.
    says_what_it_is = senses(heading.text) - {Sense.IDENTIFIER, Sense.CASE, Sense.STOREY}
    if is_harmless and (says_what_it_is or _is_accounted_for(heading, parsed)):
        return ""
    return told_by_numbers(entry.values, parsed.given)


def _field_by_spelling(heading: Heading, parsed: Parsed) -> str:
    entry = heading.entry
    if senses(heading.text) & {Sense.UNRELATED, Sense.RECORD}:
        return ""
    name = near_miss(heading.text, parsed.given)
    if name == "nu" and max(leading_numbers(entry.numbers), default=0.0) > _GREATEST_POISSON_RATIO:
        return ""
    return name if name and could_hold(name, entry.numbers or entry.values) else ""


def is_of_length(text: str) -> bool:
    """Whether words speak of a length along the member."""
    found = senses(text)
    return Sense.LENGTH in found or (Sense.HEIGHT in found and bool(found & {Sense.STOREY, Sense.MEMBER, Sense.EXTENT}))


def _is_too_tall_for_section(heading: Heading, parsed: Parsed) -> bool:
    """Whether it may be a height, and every number under it is too great for the depth of a section."""
    text, unit = heading.text, _unit_of_heading(heading)

    def in_mm(number: float) -> float:
        if unit:
            return number * unit.size
        return number * 1000 if number < LEAST_SIDE else number  # so small a number is in metres

    heights = list(map(in_mm, leading_numbers(heading.entry.numbers)))
    widest = max(filter(None, parsed.numbers.values.get("b", ())), default=0.0)
    may_be_height = senses(text) & {Sense.HEIGHT, Sense.LENGTH} or near_miss(text, ()) == "h" or len(bare(text)) < 3
    return bool(may_be_height and heights) and min(heights) >= max(TALLEST_SIDE, 3 * widest)


# Cells with no heading at all


def _diagnose_unlabelled(heading: Heading, place: int, parsed: Parsed) -> Diagnostic | None:
    """Numbers that touch the table may be a load under a merged heading. Those set apart are someone's working."""
    if asked := _ask_about_words_among_numbers(heading):
        return asked
    each, numbers = parsed.headings.each, _numbers_beside_inputs(heading, parsed)
    labelled = [at for at, other in enumerate(each) if other.entry.heading]
    if not numbers or (place < labelled[0] and is_running_number(numbers)):
        return None
    nearest = max((at for at in labelled if at < place), default=labelled[0])
    side = "right" if nearest < place else "left"
    text = f"the numbers to the {side} of {quoted(each[nearest].entry.heading)} have no label"
    fix = "Label them, with # if they are a remark"
    if parsed.is_of_loads:
        return question(Topic.UNKNOWN_LOAD, text, fix)
    touches_table = labelled[0] - 1 <= place <= labelled[-1] + 1
    if touches_table:
        assumption = Assumption(f"{text} and are ignored", "if they are a load or a size", "map", fix)
        return assumed(Topic.UNKNOWN_HEADING, assumption)
    return Diagnostic(Topic.HARMLESS_HEADING, Effect.WARNING, f"{text} and are ignored") if side == "right" else None


def _ask_about_words_among_numbers(heading: Heading) -> Diagnostic | None:
    """A question, where a column with no heading has numbers, and a word or a unit that names a load."""
    entry = heading.entry
    if not entry.has_numbers:
        return None
    for word in (*entry.units, *entry.words, *entry.values):
        if not isinstance(word, str) or looks_numeric(word):
            continue
        load = load_named_by(f"[{word}]" if find_unit(word) else word, ())
        if load and Sense.CAPACITY not in senses(word):
            text = f"{quoted(word)}, beside the table, may head {_LOADS[load][0]}"
            return question(Topic.UNKNOWN_LOAD, text, "Make it a column of the table, or start it with #")
    return None


def _numbers_beside_inputs(heading: Heading, parsed: Parsed) -> list[Any]:
    """Its numbers in the rows that give some field. A row with too many cells has had its own diagnostic."""
    fields = list(parsed.numbers.values.values())
    misfits = {one.row for one in parsed.table.diagnostics if one.code is Topic.MISFIT_ROW}
    return [
        cell
        for row, cell in enumerate(heading.entry.cells)
        if looks_numeric(cell) and row not in misfits and any(values[row] is not None for values in fields)
    ]
