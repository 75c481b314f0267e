"""The manual's worked example and figures are the product's; and the script that measures the figures."""

import pandas as pd
from pytest import approx

from benchmarks.tested_columns import report
from tests.seismic.columns import GUIDE, ROUND, SQUARE, rotation
from tests.support import named
from tests.test_manual import as_printed, as_typed, tables_of
from xlconfine import call
from xlconfine.codes.en1998_3.rotation import AGAINST_TESTS


def test_the_worked_example():
    _, block, estimates, loads, checks, *_ = tables_of("seismic.md")
    column = dict(row[1:] for row in as_typed(block[1:]))
    for plies, *printed in estimates[1:]:
        got = rotation(column | dict(N=600, plies=int(plies)))
        assert all(as_printed(got[title], cell) for title, cell in zip(estimates[0][1:], printed, strict=True)), got
    table = call("XC_VERIFY", [list(entry) for entry in column.items()], as_typed(loads), GUIDE)
    for at, printed in enumerate(checks[1:], 1):
        got = named(table, at)
        assert all(as_printed(got[title], cell) for title, cell in zip(checks[0], printed, strict=True)), got
    design = named(call("XC_DESIGN", [list(entry) for entry in column.items()], as_typed(loads), GUIDE))
    assert (design["plies needed"], round(design["utilisation before"], 2)) == (2, 1.5)


def test_the_scatter_in_a_status_is_that_of_the_validation_page():
    rows = next(
        table for table in tables_of("validation.md") if table[0][:3] == ["Method", "Refused", "Flexural tests"]
    )
    names = [row[0] for row in rows]
    for (method, shape, is_strong), scatter in AGAINST_TESTS.items():
        row = rows[names.index(f"{method}, {shape.split()[1]}s") + 1 + is_strong]
        assert scatter == approx((float(row[3]), float(row[4].removesuffix(" %")) / 100), abs=0.0051)


def test_the_script_on_made_up_tests():
    """Drifts of 1 and 1/3 of the prediction give a mean of 2 and a CV of 70.7 %. A lower bound is no drift."""
    tests = []
    for column in (SQUARE, ROUND):
        known = {"# failure": "Flexure", "# moment is certain": 1, "measured_M": 200.0}
        for share, reached in ((1, 1), (1 / 3, 1), (0.01, 0)):
            drift = dict(measured_drift80=share * rotation(column)["theta_u"], measured_drift80_reached=reached)
            tests.append(column | known | drift)
    text = report(pd.DataFrame([*tests, tests[0] | dict(N=9000)]))
    assert "| empirical, rectangles | 1 of 4 (25.0 %) | 2 | 2.000 | 70.7 % |" in text
    assert "| curvature, circles | 1 of 2 (50.0 %) | 1 of 2 (50.0 %) |" in text
    assert "| curvature, circles | 3 / 0 / 0 | 0 / 0 / 0 | 0 / 0 / 0 |" in text
