"""Each check is worked at the case that governs it, and no step is printed twice."""

import random

import pytest

from tests.report.samples import COLUMN
from tests.support import random_retrofit
from xlconfine.building.choice import choose_guide
from xlconfine.checks.assessment import assess
from xlconfine.checks.cases import Cases
from xlconfine.checks.context import DesignContext
from xlconfine.codes.table import GUIDES
from xlconfine.functions.examples import block
from xlconfine.inputs.block import read_block
from xlconfine.member.load_case import LoadCase
from xlconfine.render.pdf.working import working_blocks
from xlconfine.section.together import alone
from xlconfine.views.working import working_of_every_check


def case(name, N, Mx=0.0, My=0.0, Vy=0.0, Vx=0.0):
    return LoadCase(name=name, N=N * 1e3, Mx=Mx * 1e6, My=My * 1e6, Vy=Vy * 1e3, Vx=Vx * 1e3)


def worked(fields, cases):
    """The assessment, and under each band its results and its lines."""
    ((_, column),) = read_block(block(**fields)).columns()
    assessment = alone(assess(DesignContext(column, choose_guide(column, None)), Cases(cases)))
    bands = []
    for working in working_of_every_check(assessment):
        lines = [line for found in working_blocks(working, "SI") for line in found.get("lines", ())]
        bands.append((working.results, [(line["what"], line["value"]) for line in lines]))
    return assessment, bands


def test_each_shear_is_worked_under_its_own_case_and_the_wrap_once():
    _, bands = worked(COLUMN, [case("A", 2000, Vy=120, Vx=10), case("B", 900, Vy=20, Vx=95)])
    demands = {
        (results[0].case.name, results[0].check): [value for what, value in lines if what == "Factored shear"]
        for results, lines in bands[1:]
    }
    assert demands == {("A", "shear along h"): ["120\xa0kN"], ("B", "shear along b"): ["95\xa0kN"]}
    whats = [what for _, lines in bands for what, _ in lines]
    assert whats.count("Thickness of the whole wrap") == whats.count("Effective strain of the wrap in shear") == 1


@pytest.mark.slow
@pytest.mark.parametrize("guide", [name for name, guide in GUIDES.items() if guide.section])
def test_the_working_reaches_the_ratio_of_every_check(guide):
    rng = random.Random(6)
    for _ in range(6):
        fields = random_retrofit(rng) | dict(model=guide, tie_spacing=150, tie_fy=400, length=rng.uniform(2000, 4500))
        cases = [case(str(n), rng.uniform(200, 2500), *(rng.uniform(-90, 90) for _ in range(4))) for n in range(4)]
        assessment, bands = worked(fields, cases)
        assert {id(result) for results, _ in bands for result in results} == set(map(id, assessment.worst_of_each))
        for results, lines in bands:
            ratios = [float(value) for what, value in lines if what.startswith("Utilisation")]
            for result in (result for result in results if result.utilisation):
                assert any(ratio == pytest.approx(result.utilisation, rel=5e-3) for ratio in ratios), (fields, result)


def test_a_table_of_forces_shows_nothing_of_an_earlier_plane():
    """A bar in tension displaces no concrete, so under Whitney's block it has no stress of that kind."""
    fields = COLUMN | dict(plies=0, length=4000)
    assessment, _ = worked(fields, [case("A", 1200, 0, 70), case("B", 100, 170)])
    drawn = (found for working in working_of_every_check(assessment) for found in working_blocks(working, "SI"))
    tables = [found for found in drawn if found["kind"] == "table"]
    assert len(tables) == 2
    for table in tables:
        titles = [title and title[0]["code"] for title in table["header"]]
        strain, displaced = titles.index("ε_(s)"), titles.index("f_(d)") if "f_(d)" in titles else None
        assert displaced is None or all(row[displaced] == "–" for row in table["rows"] if row[strain].startswith("−"))
