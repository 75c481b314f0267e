"""xlconfine against columns that were tested under cyclic load.

    python benchmarks/tested_columns.py TESTS.csv

The file is a schedule in SI with a shear_span, and with these columns besides: `measured_M`, `# moment is certain`,
`measured_drift80` (the drift at a 20 % loss of strength), `measured_drift80_reached` (0 where that is only a lower
bound) and `# failure` (Flexure, Flexure-Shear or Shear). No such file ships with xlconfine.
"""

import argparse
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd

from xlconfine import call
from xlconfine.codes.en1998_3.rotation import STRONG_CONCRETE
from xlconfine.inputs.fields import FIELDS

DRIFT, MODES = "measured_drift80", ["flexure", "flexure-shear", "shear"]
# Laboratory columns have known materials and hooked ties. A rotation this small only calls for the check.
AS_A_PRIMARY_MEMBER = dict(confidence_factor=1.0, seismic_detailing="yes", limit_state="NC", rotation=1e-3)


def block_of(test: dict[str, Any], **more: Any) -> list[list[Any]]:
    return [[name, value] for name, value in (test | more).items() if name in FIELDS and pd.notna(value)]


def first_row(table: Any) -> dict[str, Any]:
    """By heading, without its unit; empty where the column was refused."""
    if isinstance(table, str):
        return {}
    return {title.split(" [")[0]: cell for title, cell in zip(table[0], table[1], strict=True)}


def as_a_primary_member(test: dict[str, Any]) -> dict[str, Any]:
    """A verdict questions a close spacing that has no unit, which would leave those tests out."""
    return AS_A_PRIMARY_MEMBER | {"tie_spacing": f"{test['tie_spacing']:.4f} mm"}


def design_rotation(test: dict[str, Any], method: str) -> float | None:
    """None where the guide refuses the column, or fails it under its axial load alone."""
    table = call("XC_VERIFY", block_of(test, rotation_method=method, **as_a_primary_member(test)), None, "en1998-3")
    rows = [] if isinstance(table, str) else [dict(zip(table[0], row, strict=True)) for row in table[1:]]
    return next((row["resistance"] for row in rows if row["check"].endswith("at NC")), None)


def passes_at_failure(test: dict[str, Any], method: str) -> bool:
    """Whether the guide, with its check of shear, passes the column at the drift where it had failed."""
    fields = as_a_primary_member(test) | dict(rotation_method=method, rotation=test[DRIFT])
    utilisation = call("XC_UTILISATION", block_of(test, **fields), "en1998-3")
    return isinstance(utilisation, float) and utilisation < 1


def predictions(test: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """One for each method that is meant for the column's shape; the first is its default."""
    shape = "circle" if pd.notna(test["D"]) else "rectangle"
    peak = first_row(call("XC_DUCTILITY", block_of(test))).get("peak M")
    for order, method in enumerate(["empirical"] * (shape == "rectangle") + ["curvature"]):
        found = first_row(call("XC_ROTATION", block_of(test), method))
        yield {
            "method": method,
            "shape": shape,
            "is_strong": test["fco"] > STRONG_CONCRETE,
            "is_default": order == 0,
            "peak": peak,
            "theta_u": found.get("theta_u"),
            "predicted mode": found.get("failure mode"),
            "design": design_rotation(test, method),
            "passes": passes_at_failure(test, method),
            "tested mode": test["# failure"].lower(),
            "moment": test["measured_M"] if test["# moment is certain"] == 1 else None,
            "drift": test[DRIFT] if test[f"{DRIFT}_reached"] == 1 else None,
        }


def statistics(ratios: pd.Series) -> str:
    ratios = ratios.dropna()
    if len(ratios) < 2:
        return f"{len(ratios)} | | "
    return f"{len(ratios)} | {ratios.mean():.3f} | {ratios.std() / ratios.mean():.1%}"


def share(flags: pd.Series) -> str:
    return f"{flags.sum()} of {len(flags)} ({flags.mean():.1%})"


def groups(results: pd.DataFrame) -> Iterator[tuple[str, pd.DataFrame]]:
    """Each method and shape, and the default for every shape; then, where both kinds were tested, by the concrete."""
    named = [
        (f"{method}, {shape}s", group) for (method, shape), group in results.groupby(["method", "shape"], sort=False)
    ]
    for name, group in [*named, ("the default, both shapes", results[results.is_default])]:
        yield name, group
        if group.is_strong.nunique() > 1:
            yield f"… fco up to {STRONG_CONCRETE:g} MPa", group[~group.is_strong]
            yield f"… fco over {STRONG_CONCRETE:g} MPa", group[group.is_strong]


def table(title: str, headings: list[str], rows: list[str]) -> str:
    lines = [" | ".join(headings), *rows]
    header, *body = (f"| {line} |".replace("%", " %") for line in lines)
    return "\n".join([title, "", header, "|---" * len(headings) + "|", *body, ""])


def peak_moments(results: pd.DataFrame) -> str:
    tests = results[results.is_default]
    rows = []
    for name, group in [*tests.groupby("shape", sort=False), ("all", tests)]:
        flexural = group[group["tested mode"] == "flexure"]
        rows.append(f"{name} | {share(group.peak.isna())} | {statistics(flexural.peak / flexural.moment)}")
    return table(
        "Peak moment over the measured, in flexural failures", ["Shape", "Refused", "Tests", "Mean", "CV"], rows
    )


def rotations(results: pd.DataFrame) -> str:
    rows = []
    for name, group in groups(results):
        flexural = group[group["tested mode"] == "flexure"]
        both = (statistics(tests.theta_u / tests.drift) for tests in (flexural, group))
        rows.append(" | ".join([name, share(group.theta_u.isna()), *both]))
    headings = ["Method", "Refused", "Flexural tests", "Mean", "CV", "All tests", "Mean", "CV"]
    return table("theta_u over the drift at a 20 % loss", headings, rows)


def design_rotations(results: pd.DataFrame) -> str:
    rows = []
    for name, group in groups(results):
        tests = group.dropna(subset=["design", "drift"])
        flexural = tests[tests["tested mode"] == "flexure"]
        shares = [flexural.design > flexural.drift, 0.75 * flexural.design > flexural.drift, tests.design > tests.drift]
        rows.append(" | ".join([name, *map(share, [*shares, tests.passes])]))
    headings = [
        "Method",
        "Flexural tests, at NC",
        "Flexural tests, at SD",
        "All tests, at NC",
        "… and shear passes too",
    ]
    return table("Tests whose drift the design rotation of a primary member exceeds", headings, rows)


def failure_modes(results: pd.DataFrame) -> str:
    rows = []
    for (method, shape), group in results.groupby(["method", "shape"], sort=False):
        name = f"{method}, {shape}s"
        counts = pd.crosstab(group["tested mode"], group["predicted mode"]).reindex(MODES).T.reindex(MODES).fillna(0)
        rows.append(" | ".join([name, *(" / ".join(f"{count:.0f}" for count in counts[mode]) for mode in MODES)]))
    title = f"Failure modes. Each cell counts those predicted as {' / '.join(MODES)}"
    return table(title, ["Method", *(f"Tested: {mode}" for mode in MODES)], rows)


def report(tests: pd.DataFrame) -> str:
    results = pd.DataFrame([row for test in tests.to_dict("records") for row in predictions(test)])
    results = results.astype(dict.fromkeys(("peak", "theta_u", "design", "moment", "drift"), float))
    return "\n".join(part(results) for part in (peak_moments, rotations, design_rotations, failure_modes))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("tests", type=Path, help="the CSV file of tests")
    print(report(pd.read_csv(parser.parse_args().tests)))
