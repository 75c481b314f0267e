"""A column's results do not depend on its company, nor on what the cache holds."""

import pickle
import random
import subprocess
import sys
from math import pi

import pytest
from pytest import approx
from typer.testing import CliRunner

from tests.building.tables import CODE, design, schedule
from tests.checks.columns import ACI, CNR, random_column, random_load, random_span
from xlconfine import call
from xlconfine.building import pipeline
from xlconfine.building.cache import BoundedCache, clear_caches
from xlconfine.cli import app

EN = "en1998-3"
FUNCTIONS = ("XC_DESIGN", "XC_TOTALS", "XC_ASSUMPTIONS")
IN_A_NEW_PROCESS = f"""
import os, pickle, sys
from xlconfine import call
for name in {FUNCTIONS}:
    call(name, None)  # imports all that is needed, and computes nothing
for ranges in pickle.load(sys.stdin.buffer):
    if not os.fork():
        pickle.dump([call(name, *ranges) for name in {FUNCTIONS}], sys.stdout.buffer)
        sys.stdout.flush()
        os._exit(0)
    os.wait()
"""


def table(rows):
    labels = list(dict.fromkeys(label for row in rows for label in row))
    return [labels, *([float(v) if type(v := row.get(label)) is int else v for label in labels] for row in rows)]


def random_building(rng, count, guides=(ACI, CNR, EN)):
    """Columns of every shape, some of them alike, and a few loads with no unit for each."""
    columns, loads = [], []
    for number in range(count):
        guide = rng.choice(guides)
        column = random_column(rng, ("rectangle",), ("count",)) if guide == EN else random_column(rng)
        column |= dict(model=guide) | (random_span(rng, column) if guide != EN and rng.random() < 0.5 else {})
        if columns and rng.random() < 0.25:
            column = rng.choice(columns)
        columns.append(column | dict(name=f"C{number}"))
        for case in range(rng.randint(1, 4)):
            bare = {name: value for name, value in column.items() if name != "model"}
            load = dict(M=0.0, My=0.0) | random_load(rng, bare, ACI, shear=column["model"] != EN)
            loads.append(dict(name=f"C{number}", case=f"U{case}") | {name: 0.6 * value for name, value in load.items()})
    return columns, loads


def edit(rng, columns, loads):
    """One of the things that a user does between two recalculations."""
    column, load = rng.choice(columns), rng.choice(loads)
    match rng.randrange(12):
        case 0:
            column["plies"] = rng.randint(0, 6)
        case 1:
            column["fco"] += rng.choice([-3, 3])
        case 2 if "b" in column and "bars_b" in column:
            column["b"], column["h"] = column["h"], column["b"]
        case 3:
            column[rng.choice(["overlap", "wrap_height"])] = rng.choice([None, 200, 2500])
        case 4:
            column["ply_basis"] = None if column.get("ply_basis") else "fibre"
        case 5 if column["model"] != EN:
            column["model"] = ACI if column["model"] == CNR else CNR
        case 6:
            load["case"] = rng.choice(["Dead", "Live", "ULS max", "ULS min", "U9"])
        case 7:  # all loads become so light that they may be in tonnes, or heavy again
            factor = 0.05 if max(abs(one["N"]) for one in loads) > 500 else 20.0
            for one in loads:
                one.update({name: factor * value for name, value in one.items() if isinstance(value, float)})
        case 8:
            load["name"] = column["name"]
        case 9:
            column["fy"] = rng.choice([True, 420, "n/a", 500])
        case 10:
            columns.reverse()
        case _:
            load[rng.choice(["N", "M"])] *= rng.choice([-1, 0.5, 1.5, 30])


@pytest.mark.parametrize("seed", range(3))
def test_after_any_edits_the_cached_answer_is_that_of_a_new_process(seed, tmp_path):
    rng, states, answers = random.Random(seed), [], []
    columns, loads = random_building(rng, 5)
    for _ in range(20):
        edit(rng, columns, loads)
        states.append((table(columns), table(loads)))
        answers.append([call(name, *states[-1]) for name in FUNCTIONS])
    with (tmp_path / "answers").open("w+b") as fresh:
        subprocess.run([sys.executable, "-c", IN_A_NEW_PROCESS], input=pickle.dumps(states), stdout=fresh, check=True)
        fresh.seek(0)
        for state, answer in zip(states, answers, strict=True):
            assert answer == pickle.load(fresh), state
    verdicts = {cell for (rows, *_) in answers for row in rows for cell in row}
    assert {"PASS", "FAIL"} <= verdicts


@pytest.mark.parametrize("seed", range(4))
def test_each_column_of_a_building_has_the_results_that_it_has_alone(seed):
    columns, loads = random_building(random.Random(seed), 12)
    loads = [load | {"N": f"{abs(load['N'])} kN"} for load in loads]  # so that no unit or sign is in doubt
    clear_caches()
    header, *together = call("XC_DESIGN", table(columns), table(loads))
    assert sum(row[header.index("verdict")] != "ERROR" for row in together) >= 8
    for column, row in zip(columns, together, strict=True):
        clear_caches()
        _, alone = call("XC_DESIGN", table([column]), table([load for load in loads if load["name"] == column["name"]]))
        for heading in ("check", "case", "utilisation before", "utilisation", "plies needed", "verdict"):
            at = header.index(heading)
            assert alone[at] == row[at] or str(alone[at])[:7] == str(row[at])[:7] == "#VALUE!", (heading, column)


@pytest.fixture
def designed(monkeypatch):
    """The depth of each column that is worked out, and not read from the cache."""
    clear_caches()
    depths, design = [], pipeline.design

    def counted(context, *arguments):
        depths.append(context.column.outline.depth)
        return design(context, *arguments)

    monkeypatch.setattr(pipeline, "design", counted)
    return depths


def test_an_edit_costs_one_column(designed):
    columns = [dict(name=f"C{depth}", h=depth) for depth in (500, 550, 600)]
    loads = "name,N [kN],M [kNm]\nC500,1500,50\nC550,1600,60\nC600,1700,70"
    design(schedule(*columns), loads)
    columns[1]["plies"] = 3
    design(schedule(*columns), loads)
    design(schedule(*columns), loads.replace("1700", "1800"))
    columns[0]["overlap"] = 200  # no check reads it
    design(schedule(*columns), loads)
    assert designed == [500, 550, 600, 550, 600]


def test_check_works_out_a_column_once_for_both_of_its_tables(designed, tmp_path):
    rows = schedule({"name": "C1", "N [kN]": 1500}, {"name": "C2", "N [kN]": 1500, "h": 500})
    (tmp_path / "columns.csv").write_text("\n".join(",".join(map(str, row)) for row in rows))
    done = CliRunner().invoke(app, ["check", str(tmp_path / "columns.csv"), "--model", CODE])
    assert (done.exit_code, designed) == (0, [600, 500])


def test_a_cache_drops_what_was_used_longest_ago_and_keeps_the_newest_whatever_its_size():
    cache = BoundedCache(10)
    for key in "abc":
        cache.put(key, key.upper(), 4)
        cache.get("a")
    assert ([cache.get(key) for key in "abc"], cache.size) == (["A", None, "C"], 8)
    cache.put("d", "D", 2)
    assert (cache.get("a"), cache.size) == ("A", 10)
    cache.put("e", "E", 50)
    assert ([cache.get(key) for key in "acde"], cache.size) == ([None, None, None, "E"], 50)


def test_the_utilisation_before_is_that_of_the_worst_case_before():
    """By hand, to ACI 318. The wrap helps the compression, so the tension governs only once it is wrapped."""
    bars = 8 * pi * 20**2 / 4
    squash_load, in_tension = 0.8 * 0.65 * (0.85 * 25 * (400**2 - bars) + 420 * bars) / 1e3, 0.9 * 420 * bars / 1e3
    loads = f"name,case,N [kN]\nC1,U1,{1.1 * squash_load}\nC1,U2,{-0.97 * in_tension}\nC1,U3,100"
    (found,) = design(schedule(dict(name="C1", b=400, h=400, bars_h=3, plies=4)), loads)
    assert (found["case"], found["utilisation"], found["utilisation_before"]) == ("U2", approx(0.97), approx(1.1))


def test_the_terminal_never_shows_a_failure_at_1_000(tmp_path):
    squash_load = 0.8 * 0.65 * (0.85 * 25 * (300 * 600 - 1000 * pi) + 420 * 1000 * pi) / 1e3
    rows = schedule({"name": "C1", "N [kN]": 1.0002 * squash_load, "plies": 0})
    (tmp_path / "columns.csv").write_text("\n".join(",".join(map(str, row)) for row in rows))
    done = CliRunner().invoke(app, ["check", str(tmp_path / "columns.csv"), "--model", CODE])
    assert "FAIL" in done.stdout and "1.0002" in done.stdout and "1.0002" in done.stderr
    assert "1.000" not in (done.stdout + done.stderr).replace("1.0002", "")
