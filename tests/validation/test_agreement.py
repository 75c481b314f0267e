"""Bounds come from the papers' printed figures and from separate implementations: see docs/validation.md."""

import pytest
from typer.testing import CliRunner

from xlconfine.building.cache import clear_caches
from xlconfine.cli import app
from xlconfine.models import bgl
from xlconfine.validation import summary
from xlconfine.validation.hollow_circles import compare_circles
from xlconfine.validation.rectangles import compare_specimens, scatter
from xlconfine.validation.tie_curves import compare_tie_curves


def test_the_published_tests():
    specimens = compare_specimens()
    assert (len(specimens), sum(test.is_square for test in specimens)) == (177, 133)
    same = [test for test in specimens if test.is_reproducible]
    assert len(same) == 93
    assert [test.fcc for test in same] == pytest.approx([test.fcc_paper for test in same], abs=0.05)


def test_scatter_uses_the_sample_deviation():
    assert scatter([1.0, 2.0, 3.0]) == (3, 2.0, 0.5)


def test_the_circles():
    results = compare_circles()
    assert len(results) == 8 * 6
    assert max(abs(result.difference) for result in results) < 0.005


def test_the_eighteen_opensees_curves_within_one_per_cent():
    curves = compare_tie_curves()
    assert len(curves) == 18
    for curve in curves:
        assert len(curve.strains) > 20, curve.case
        assert curve.ours == pytest.approx(curve.opensees, rel=0.01), curve.case


def test_validate_passes():
    done = CliRunner().invoke(app, ["validate"], catch_exceptions=False)
    assert done.exit_code == 0, done.stdout
    assert "FAIL" not in done.stdout
    assert all(
        words in done.stdout
        for words in (
            "133 tested squares",
            "8 wrapped circles",
            "18 OpenSees curves",
            "reference section",
            "6 tested hollow piers",
        )
    )


def test_validate_fails_when_a_model_goes_wrong(monkeypatch):
    right = bgl.poisson_ratio
    monkeypatch.setattr(bgl, "poisson_ratio", lambda *arguments: 0.8 * right(*arguments))
    clear_caches()
    try:
        done = CliRunner().invoke(app, ["validate"], catch_exceptions=False)
    finally:
        clear_caches()
    assert done.exit_code == 1
    assert any("stress, largest difference" in line and line.endswith("FAIL") for line in done.stdout.splitlines())


@pytest.mark.parametrize(("value", "holds"), [(0.9, False), (1.5, True), (2.1, False), (float("nan"), False)])
def test_a_figure_holds_only_inside_its_bounds(value, holds):
    assert summary.Figure("", "", value, "", 1, 2).holds is holds
