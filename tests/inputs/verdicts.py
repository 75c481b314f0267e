"""A 400 x 400 column to ACI, and its verdict by each way in."""

import csv
import json

from typer.testing import CliRunner

from xlconfine import call
from xlconfine.cli import app
from xlconfine.errors import XCError, is_error_text
from xlconfine.inputs.block import read_block
from xlconfine.inputs.grid import trimmed
from xlconfine.inputs.loads.loading import own_loading
from xlconfine.inputs.settings import settings_from

COLUMN = dict(
    name="C1", model="aci440-17", b=400.0, h=400.0, corner_radius=30.0, fco=25.0, cover=30.0, tie_dia=8.0,
    bar_dia=20.0, bars_b=3.0, bars_h=3.0, fy=420.0, fibre="carbon", exposure="interior", tf=0.33, plies=3.0,
    Ef=230000.0, eps_fu=0.015,
)  # fmt: skip


def schedule(*rows, without=()):
    """Each row is the column with these changes, by label."""
    rows = [{label: value for label, value in (COLUMN | row).items() if label not in without} for row in rows]
    labels = list(dict.fromkeys(label for row in rows for label in row))
    return [labels, *([row.get(label) for label in labels] for row in rows)]


def block(changes, without=()):
    return [list(pair) for pair in zip(*schedule(changes, without=without), strict=True)]


def both_forms(changes, without=()):
    return [block(changes, without), schedule(changes, without=without)]


def first(result):
    return result[0][0] if isinstance(result, list) else result


def utilisation(grid):
    """Of the first row."""
    return first(call("XC_UTILISATION", grid))


def stopped(grid, *words):
    """No verdict and no utilisation, with these words in the reason."""
    reason = utilisation(grid)
    assert is_error_text(reason), f"not stopped: {reason}"
    for word in words:
        assert word in reason
    assert "PASS" not in str(call("XC_RETROFIT", grid))
    return True


def _loadings(grid, settings):
    block = read_block(trimmed(grid), settings_from(**settings))
    if block.errors:
        raise next(iter(block.errors.values()))
    return [own_loading(block, [row], column) for row, column in block.columns()]


def questions(grid, **settings):
    """The codes of all that stops the verdict of any row."""
    try:
        for loading in _loadings(grid, settings):
            loading.need_certain()
    except XCError as error:
        return set(error.codes)
    return set()


def to_confirm(grid):
    """The fields that would settle the critical assumptions of the first row, which passes."""
    header, row, *_ = call("XC_RETROFIT", grid)
    fields = [line[-1] for line in call("XC_ASSUMPTIONS", grid)[1:]]
    assert row[header.index("verdict")] == "PASS", row
    assert row[-1].startswith("to confirm: ") == bool(fields)
    return fields


def doubted(grid, *words):
    """No verdict, or a PASS to confirm, with these words in the reason."""
    if is_error_text(utilisation(grid)):
        return stopped(grid, *words)
    assert to_confirm(grid), "a PASS with nothing to confirm"
    for word in words:
        assert word in str(call("XC_ASSUMPTIONS", grid))
    return True


def saved(grid, path):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows(grid)
    return path


def check(path, *options):
    """The exit code, the rows, and the messages of `xlconfine check`."""
    done = CliRunner().invoke(app, ["check", str(path), "--format", "json", *options], catch_exceptions=False)
    return done.exit_code, json.loads(done.stdout) if done.stdout.strip() else [], done.stderr
