"""Every number and verdict that a release gave for a sample of calls.

0.1: seeded columns under each model and guide. 0.2: each function's example, and a seeded sample of the calls that its
tests made. A line is a function, its arguments and that release's result, with null in place of words.
"""

import pytest
from pytest import approx

from tests.released.record import CORRECTIONS, cells, lines_of
from tests.support import run
from xlconfine import call

CALLS_OF_0_1, CALLS_OF_0_2 = lines_of("results_0.1.jsonl"), lines_of("results_0.2.jsonl.gz")


def by_place(table, headings):
    """Of the rows under a header, as '2: utilisation'."""
    return {
        f"{number}: {heading}": cell
        for number, row in enumerate(table, 1)
        for heading, cell in zip(headings, row, strict=False)
    }


def corrected(release, line, released):
    """The released values by place, with those that are listed as corrections put in."""
    expected = {place: value for place, value in released.items() if value is not None}
    for group in CORRECTIONS["results"].get(release, []):
        for _, place, was, now in (value for value in group["values"] if value[0] == line):
            assert expected[place] == approx(was, rel=1e-5)
            expected[place] = now
    return expected


def assert_same(now, expected, tolerance):
    """A word of the record may be the start of today's, as an error's code is."""
    words = {place: word for place, word in expected.items() if isinstance(word, str)}
    numbers = {place: number for place, number in expected.items() if place not in words}
    # Where the record has the rounding error of a zero, today's may be the zero itself.
    numbers |= {place: 0.0 for place, number in numbers.items() if abs(number) < 1e-12 and now.get(place) == 0}
    assert {place: str(now.get(place))[: len(word)] for place, word in words.items()} == words
    assert {place: now.get(place) for place in numbers} == approx(numbers, rel=tolerance, abs=1e-9 * tolerance)


@pytest.mark.parametrize("line", CALLS_OF_0_1)
def test_a_result_of_0_1_stands(line):
    function, fields, arguments, released = CALLS_OF_0_1[line]
    now = run(function, fields, *arguments)
    if isinstance(released, dict):
        now = {row[0]: row[3] for row in now[1:]}
    elif isinstance(released, list):
        assert len(now) == len(released) + 1
        now, released = by_place(now[1:], now[0]), by_place(released, now[0])
    else:
        now, released = {"result": now}, {"result": released}
    assert_same(now, corrected("0.1", line, released), 1e-4)


@pytest.mark.parametrize("line", CALLS_OF_0_2)
def test_a_result_of_0_2_stands(line):
    function, arguments, released = CALLS_OF_0_2[line]
    now = call(function, *cells(arguments))
    if isinstance(released, list):
        assert isinstance(now, list), now
        places = range(1, len(released[0]) + 1)
        now, released = by_place(now, places), by_place(released, places)
    else:
        now, released = {"result": now}, {"result": released}
    assert_same(now, corrected("0.2", line, released), 1e-6)


def test_every_correction_is_of_a_recorded_line():
    for release, calls in (("0.1", CALLS_OF_0_1), ("0.2", CALLS_OF_0_2)):
        groups = CORRECTIONS["results"].get(release, [])
        assert {value[0] for group in groups for value in group["values"]} <= set(calls)
