"""A guide is one folder and one line: shown on a copy of the package."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import xlconfine

GUIDE = """
from dataclasses import replace

from xlconfine.checks.guide import Check
from xlconfine.checks.result import CheckResults
from xlconfine.codes.cnr_dt200.guide import GUIDE as CNR
from xlconfine.models.working import Provision, Standing
from xlconfine.quantity import FORCE

RULE = Provision("House rules, 1", "N up to 1000 kN", Standing.OURS)


def run(context, cases, working):
    return [CheckResults.of("house limit", RULE, alike.numbers, alike.axial, 1e6, FORCE) for alike in cases.groups]


checks = (*CNR.checks, Check(run, frozenset({"N"}), "reduce N", wrap_helps=False))
GUIDE = replace(CNR, title="House rules", model=replace(CNR.model, name="house"), spellings=(), checks=checks)
"""
SCRIPT = """
from xlconfine import call
from xlconfine.functions.examples import RETROFIT

print(*next(row[6:8] for row in call("XC_VERIFY", RETROFIT, None, "house") if row[0] == "house limit"))
"""


@pytest.mark.slow
def test_a_new_guide_gives_verdicts_and_the_templates_still_build(tmp_path):
    package = shutil.copytree(Path(xlconfine.__file__).parent, tmp_path / "xlconfine")
    (package / "codes/house").mkdir()
    (package / "codes/house/guide.py").write_text(GUIDE)
    table = package / "codes/table.py"
    table.write_text(table.read_text().replace('    "aci440",\n', '    "aci440",\n    "house",\n'))
    assert subprocess.check_output([sys.executable, "-c", SCRIPT], cwd=tmp_path, text=True) == "2.6 FAIL\n"
    subprocess.run([sys.executable, "-m", "xlconfine", "templates", "built"], cwd=tmp_path, check=True)
    assert len(list(tmp_path.glob("built/*.xlsx"))) >= 8
