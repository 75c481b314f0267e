"""Every speed bar, measured in one run: `python -m benchmarks`. The exit code is 1 if one is missed."""

import statistics
import subprocess
import sys
import tracemalloc
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import openseespy.opensees as ops
import xlconfine_udfs

from benchmarks import section, surface
from benchmarks.timing import medians, silenced
from xlconfine.building.cache import clear_caches
from xlconfine.building.choice import MODELS
from xlconfine.building.confined import solve
from xlconfine.functions.examples import RETROFIT, TIED, WRAPPED, block

SHORT = (34.0, 300.0, 150.0, 0.495, 230000.0, 0.015)


class Figure(NamedTuple):
    job: str
    value: float
    bar: float | None
    unit: str
    detail: str = ""


def ratio(job: str, ours: float, theirs: float, bar: float | None) -> Figure:
    return Figure(job, ours / theirs, bar, "x", f"{1e3 * ours:.2f} ms against {1e3 * theirs:.2f} ms")


def checked(name: str, *arguments: Any) -> Any:
    """A call that has failed would be quick, and prove nothing."""
    result = getattr(xlconfine_udfs, name)(*arguments)
    last = result[-1] if isinstance(result, list) else [result]
    if not any(isinstance(cell, float) for cell in last):
        raise RuntimeError(f"{name}: {last}")
    return result


def single_calls() -> Iterator[Figure]:
    cells = [[[value]] for value in SHORT]
    short, whole = medians(lambda: checked("XC_RECT_FCC", *cells), lambda: checked("XC_FCC", WRAPPED), repeats=500)
    yield Figure("one XC_RECT_FCC call", 1e3 * short, 0.4, "ms")
    yield Figure("one XC_FCC call, wrapped rectangle", 1e3 * whole, 0.4, "ms")
    circle = block(fco=30, D=600, tf=0.33, plies=3, Ef=230000, eps_l=0.009)
    yield Figure(
        "one XC_FCC call, wrapped circle", 1e3 * medians(lambda: checked("XC_FCC", circle), repeats=500)[0], 0.4, "ms"
    )


def random_inputs(rows: int) -> list[Any]:
    rng = np.random.default_rng(1)
    b = rng.uniform(300, 800, rows)
    others = [rng.uniform(*span, rows) for span in ((0.15, 1.5), (7e4, 3e5), (0.006, 0.02))]
    return [rng.uniform(15, 50, rows), b, b / rng.uniform(1, 2, rows), *others]


def bare_loop(fco: Any, b: Any, h: Any, tf: Any, Ef: Any, eps_l: Any) -> Any:
    """Eqs 21, 22, 28 and 30 to the same tolerance, with no checks."""
    K, k1 = Ef * tf, np.tan(np.radians(45 + np.minimum(36 + fco / 35, 45) / 2)) ** 2
    Ec = 4700 * np.sqrt(fco)
    while True:
        fl = (2 * Ec * K / (25 * Ec * b / 2 + 72 * K) + 2 * Ec * K / (25 * Ec * h / 2 + 72 * K)) * eps_l
        fcc = fco + k1 * fl
        Ec, old = fcc / (0.002 * (5 * fcc / fco - 4)), Ec
        if np.abs(Ec / old - 1).max() < 1e-11:
            return fcc


def long_ranges() -> Iterator[Figure]:
    arrays = random_inputs(100_000)
    cells = [array.reshape(-1, 1).tolist() for array in arrays]
    tenth = [column[:10_000] for column in cells]
    np.testing.assert_allclose(np.ravel(checked("XC_RECT_FCC", *cells)), bare_loop(*arrays), rtol=1e-9)
    ours, small, bare = medians(
        lambda: checked("XC_RECT_FCC", *cells),
        lambda: checked("XC_RECT_FCC", *tenth),
        lambda: bare_loop(*arrays),
        repeats=15,
    )
    yield ratio("100,000 rows of cells in XC_RECT_FCC, over a bare numpy loop on ready arrays", ours, bare, 3)
    yield ratio("its time for each row, over that of 10,000 rows", ours, 10 * small, 1.5)
    tracemalloc.start()
    checked("XC_RECT_FCC", *cells)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    yield Figure("its added memory", peak / 1e6, 200, "MB")


def schedules() -> Iterator[Figure]:
    """Wrapped and tied rectangles or circles, or rectangles in steel, under each closed-form model."""
    confining = ["tf", "Ef", "eps_l", "tie_dia", "tie_spacing", "tie_fy", "cover"]
    rectangles: list[list[Any]] = [["name", "fco", "b", "h", "corner_radius", *confining]]
    circles: list[list[Any]] = [["name", "fco", "D", *confining]]
    caged: list[list[Any]] = [["name", "fco", "b", "h", "corner_radius", "cage_t", "cage_fy"]]
    for index, (fco, b, h, *wrap) in enumerate(zip(*(array.tolist() for array in random_inputs(10_000)), strict=True)):
        rest = [*wrap, 10.0, b / 5, 430.0, 25.0]
        rectangles.append([f"C{index}", fco, b, h, 25.0, *rest])
        circles.append([f"C{index}", fco, b, *rest])
        caged.append([f"C{index}", fco, b, h, 25.0, 5.0, 262.0])
    times = {}
    for name, model in MODELS.items():
        if model.vectorised:
            cells = caged if "cage_t" in model.uses else rectangles if "b" in model.uses else circles
            times[name] = medians(lambda cells=cells, name=name: checked("XC_RESULT", cells, name), repeats=3)[0]
    slowest = max(times, key=times.__getitem__)
    detail = f"{slowest}; lignola-rect takes {times['lignola-rect']:.2f} s"
    yield Figure("10,000-row schedule through XC_RESULT, slowest closed-form model", times[slowest], 0.5, "s", detail)


def curves() -> Iterator[Figure]:
    for layout, sizes in (("S1", (400.0,)), ("S4b", (400.0, 140.0))):
        ties = dict(cover=25, tie_layout=layout, tie_dia=8, tie_spacing=100, tie_fy=430, bar_dia=16, tie_L2=140)
        tied = block(fco=30, Ec=27000, b=458, gamma=0.3, eps_max=0.02, **ties)
        strains = [row[0] for row in checked("XC_CURVE", tied, "bgl", 100)[1:]]

        def peer(layout: str = layout, sizes: tuple[float, ...] = sizes, strains: list[float] = strains) -> list[float]:
            ops.wipe()
            steel = (8.0, 100.0, 430.0, 200000.0, 0.0, 1000.0, 16.0)
            ops.uniaxialMaterial(
                "ConfinedConcrete01", 1, layout, 30.0, 27000.0, "-epscu", 0.021, "-varub", *sizes, *steel
            )
            ops.testUniaxialMaterial(1)
            return [ops.setStrain(-strain) or -ops.getStress() for strain in strains]

        with silenced():
            np.testing.assert_allclose(max(peer()), checked("XC_FCC", tied), rtol=0.01)
            ours, theirs = medians(lambda tied=tied: checked("XC_CURVE", tied, "bgl", 100), peer, repeats=100)
        yield ratio(f"100-point bgl curve, layout {layout}, over OpenSeesPy", ours, theirs, 3)
    pier = block(fco=30, D=2000, Di=1400, tf=2, Ef=230000, eps_l=0.009)
    taken = medians(lambda: checked("XC_CURVE", pier, "lignola-hollow-iterative", 100), repeats=20)[0]
    yield Figure("100-point lignola-hollow-iterative curve", 1e3 * taken, 50, "ms")


def sections() -> Iterator[Figure]:
    timings = section.measure()
    for job, ours, theirs in timings:
        yield ratio(f"{job}, over OpenSeesPy", ours, theirs, 2)
    _, at_limit, greatest = timings
    yield ratio("the last, over OpenSeesPy's lighter job at a strain limit", greatest.ours, at_limit.peer, None)


def surfaces() -> Iterator[Figure]:
    for (job, ours, theirs), bar in zip(surface.measure(), (0.1, None), strict=True):
        yield ratio(f"{job}, over structuralcodes' surface", ours, theirs, bar)


def whole_checks() -> Iterator[Figure]:
    """One wrapped column under two moments, with its length and both shears."""
    loads = block(N=2400, M=90, My=60, Vx=40, Vy=60, length=3200, tie_spacing=200, tie_fy=420)
    cells = [row for row in RETROFIT if row[0] != "N"] + loads
    for guide in ("aci440-17", "cnr-dt200"):
        taken = medians(lambda guide=guide: checked("XC_RETROFIT", cells, guide), repeats=20)[0]
        yield Figure(f"one XC_RETROFIT with every check and the search for plies, {guide}", 1e3 * taken, 30, "ms")


def first_call() -> Iterator[Figure]:
    script = (
        "import time, xlwings; start = time.thread_time(); import xlconfine_udfs as u; "
        f"assert u.XC_RECT_FCC{SHORT} > 42; print(time.thread_time() - start)"
    )
    taken = [float(subprocess.check_output([sys.executable, "-c", script])) for _ in range(7)]
    yield Figure("first call in a new process, after import xlwings", statistics.median(taken), 0.3, "s")


def shared_solve() -> Iterator[Figure]:
    clear_caches()
    names = ("XC_FL", "XC_FCC", "XC_ECU", "XC_RESULT", "XC_CURVE", "XC_MRD", "XC_NM", "XC_MCHI")
    for name in names:
        checked(name, TIED)
    yield Figure(f"solves for {len(names)} functions on one block", solve.cache_info().misses, 1, "")


def main() -> int:
    missed = 0
    for group in (
        single_calls,
        long_ranges,
        schedules,
        curves,
        sections,
        surfaces,
        whole_checks,
        first_call,
        shared_solve,
    ):
        for job, value, bar, unit, detail in group():
            holds = bar is None or value <= bar
            missed += not holds
            limit = "no bar" if bar is None else f"bar {bar}"
            print(f"{'ok  ' if holds else 'MISS'} {job}: {value:.3g} {unit} ({limit}) {detail}", flush=True)
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
