"""A column's plain numbers are read all at once. Expected values are those of the same cells, read one by one."""

import random
from math import inf, nan

import pytest

from xlconfine.errors import XCError
from xlconfine.inputs import numbers
from xlconfine.inputs.fields import FIELDS
from xlconfine.inputs.labels import SPELLINGS, may_be_label
from xlconfine.inputs.reading import read_table
from xlconfine.inputs.settings import Settings
from xlconfine.inputs.table import Entry, Holds, Table, rows_with_a_value
from xlconfine.inputs.units import SYSTEMS, find_unit
from xlconfine.inputs.values import Formatted, is_blank, is_dash, is_usual, read_plain_numbers, read_value

AWKWARD = [
    *("1,500", "1.500", "-1.500", "1500.000", "2,5", "1e3", "1E-3", "nan", "inf", "-inf", "1_000", "١٢٠", "１２０"),
    *("TRUE", True, False, "-0", "-0.0", -0.0, 0.0, "0", "1", 1.0, 3, nan, inf, -inf, 1e308, "9" * 400),
    *(None, "", " ", "\u200b", "-", "–", " 120", "120 ", "120\n", "+120", "120.", ".5", "--5", "−120", "12 cm"),
    *("#N/A", "iterate", "8T20", Formatted(40.0, find_unit("cm"))),
]
NUMERIC = [field for field in FIELDS.values() if field.quantity is not None]
UNITS = [unit for text in ("cm", "in", "GPa", "psi", "tonf", "N", "kip-in", "%", "‰") if (unit := find_unit(text))]


def random_cells(draw, field, size, count):
    """Awkward cells among numbers in, on and round the field's bounds, as floats and as text."""
    low, high = max(field.bounds.low, -1e7) / size, min(field.bounds.high, 1e7) / size

    def cell():
        number = draw.choice([low, high, draw.uniform(low, high), draw.uniform(low, high), low / 3, 3 * high, 5 / size])
        forms = [float(number), float(round(number)), f"{number:.{draw.randrange(6)}f}", draw.choice(AWKWARD)]
        return draw.choice(forms)

    return [cell() for _ in range(count)]


@pytest.mark.parametrize("field", [field for field in NUMERIC if not field.is_list], ids=lambda field: field.name)
def test_each_plain_number_is_what_its_cell_gives_alone(field):
    draw, taken = random.Random(field.name), 0
    usual = [SYSTEMS[system][field.quantity] for system in SYSTEMS]
    for unit in [*usual, *(unit for unit in UNITS if unit.quantity is field.quantity)]:
        for mark in (None, ".", ",", "mixed"):
            cells = AWKWARD + random_cells(draw, field, unit.size, 30)
            for cell, value in zip(cells, read_plain_numbers(field, cells, unit, mark), strict=True):
                if value is not None:
                    taken += 1
                    assert repr(value) == repr(read_value(field, cell, unit, "SI", mark)), cell
                    assert is_usual(field, value), cell
    assert taken


def random_table(draw):
    count, entries = draw.randrange(1, 12), []
    for field in dict.fromkeys([FIELDS["N"], FIELDS["cover"], *draw.sample(NUMERIC, 5)]):
        usual = SYSTEMS["SI"][field.quantity]
        unit = draw.choice([None, usual, *(unit for unit in UNITS if unit.quantity is field.quantity)])
        cells = random_cells(draw, field, (unit or usual).size, count)
        entries.append(Entry(field.name, cells, (unit.label,) if unit else ()))
    stated = {}
    for name, choices in (("units", ("SI", "US")), ("compression", ("positive", "negative"))):
        if draw.random() < 0.3:
            entries.append(Entry(name, draw.choices([*choices, None], k=count)))
        else:
            stated[name] = draw.choice([*choices, None])
    return Table(Holds.COLUMNS, entries, range(count), Settings(mark=draw.choice([None, None, ".", ","]), **stated))


def outcome(seed):
    """As text, in which -0.0 is not 0.0."""
    try:
        reading = read_table(random_table(random.Random(seed)))
    except XCError as error:
        return str(error)
    return repr(reading.numbers.values), [(one.code, one.effect, one.text, one.row) for one in reading.diagnostics]


def test_a_table_is_read_alike_without_the_quick_way(monkeypatch):
    quick = list(map(outcome, range(400)))
    monkeypatch.setattr(numbers, "read_plain_numbers", lambda field, cells, *_: [None] * len(cells))
    for seed, expected in enumerate(quick):
        assert outcome(seed) == expected, seed


@pytest.mark.parametrize("seed", range(20))
def test_a_row_has_a_value_unless_all_its_cells_are_blank_or_dashes(seed):
    draw = random.Random(seed)
    rows = [[draw.choice([None, "-", " ", draw.choice(AWKWARD)]) for _ in range(3)] for _ in range(40)]
    expected = [at for at, row in enumerate(rows) if not all(is_blank(cell) or is_dash(cell) for cell in row)]
    assert rows_with_a_value([Entry("N", cells) for cells in zip(*rows, strict=True)]) == expected


def test_no_spelling_of_a_field_is_passed_over_as_a_number():
    assert all(map(may_be_label, SPELLINGS))
