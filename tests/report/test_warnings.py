"""What one output warns of, they all do."""

from typer.testing import CliRunner

from xlconfine import call
from xlconfine.cli import app
from xlconfine.functions.examples import block

# So oblong that a wrap does little for it, and loaded to just past its resistance with a few plies.
OBLONG = {
    "model": "aci440-17", "b": 300, "h": 500, "corner_radius": 30, "fco": 20, "bar_dia": 20, "bars_b": 2, "bars_h": 4,
    "fy": 400, "cover": 30, "tie_dia": 8, "tf": 0.33, "plies": 2, "Ef": 230000, "eps_fu": 0.015, "fibre": "carbon",
    "exposure": "interior", "length": 2700, "end_moment_ratio": 0, "N [kN]": 2010, "M [kNm]": 35, "My [kNm]": 12,
}  # fmt: skip
WARNING = "ore plies do little here"


def test_that_more_plies_do_little_is_said_in_the_cell_the_terminal_and_the_report(report, written):
    assert WARNING in call("XC_RETROFIT", block(**OBLONG))[1][-1]
    file = written("column.csv", OBLONG)
    assert WARNING in " ".join(CliRunner().invoke(app, ["check", str(file)]).output.split())
    assert report(file).has(WARNING)
    assert report(file, "--brief").has(WARNING)
