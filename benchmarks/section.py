"""XC_MCHI and XC_NM from the block, beside OpenSeesPy on the same section. Run: python -m benchmarks.section

Each time includes setting the section up. Ours also includes reading the block and solving `mander`, with every
cache empty; OpenSees is handed the model's constants.
"""

import os
import time
from collections.abc import Callable
from statistics import median
from typing import Any, NamedTuple

import numpy as np
import openseespy.opensees as ops

from xlconfine import call
from xlconfine.building.cache import clear_caches
from xlconfine.functions.examples import block

SIDE, CORE, BAR_HEIGHT, BAR_AREA, FCO, EC, FY, LOAD = 500, 420, 195, np.pi * 100, 30, 27386, 500, 1500e3
COLUMN = block(
    model="mander", fco=FCO, Ec=EC, b=SIDE, cover=35, tie_layout="S4b", tie_dia=10, tie_spacing=100, tie_fy=430,
    bar_dia=20, bars_b=4, bars_h=4, fy=FY, N=LOAD / 1e3, deduct_bars="no", eps_spall=0.004,
)  # fmt: skip


class Timing(NamedTuple):
    job: str
    ours: float  # seconds
    peer: float


def _peer_section(fcc: float, ecc: float, ecu: float) -> None:
    """184 strips of concrete and 12 bars, on a zero-length element."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.uniaxialMaterial("Concrete04", 1, -fcc, -ecc, -1.01 * ecu, EC)
    ops.uniaxialMaterial("Concrete04", 2, -FCO, -0.002, -0.004, EC)
    ops.uniaxialMaterial("ElasticPP", 3, 200000.0, FY / 200000)
    outer, inner = SIDE / 2, CORE / 2
    ops.section("Fiber", 1)
    ops.patch("rect", 1, 84, 1, -inner, -inner, inner, inner)
    ops.patch("rect", 2, 84, 1, -inner, inner, inner, inner + SIDE - CORE)  # both sides as one
    ops.patch("rect", 2, 8, 1, inner, -outer, outer, outer)
    ops.patch("rect", 2, 8, 1, -outer, -outer, -inner, outer)
    for share, count in ((1, 4), (1 / 3, 2), (-1 / 3, 2), (-1, 4)):
        ops.layer("straight", 3, count, BAR_AREA, share * BAR_HEIGHT, -BAR_HEIGHT, share * BAR_HEIGHT, BAR_HEIGHT)
    ops.node(1, 0.0, 0.0)
    ops.node(2, 0.0, 0.0)
    ops.fix(1, 1, 1, 1)
    ops.fix(2, 0, 1, 0)
    ops.element("zeroLengthSection", 1, 1, 2, 1)
    ops.system("BandGeneral")
    ops.numberer("Plain")


def peer_moment_curvature(
    concrete: tuple[float, float, float], curvature: float, steps: int = 100, load: float = LOAD
) -> list[float]:
    """The moments of as many steps as converge."""
    _peer_section(*concrete)
    ops.constraints("Plain")
    ops.test("NormUnbalance", 10.0, 12)  # 1e-6 of the squash load, as we promise
    ops.algorithm("Newton")
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(2, -load, 0.0, 0.0)
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    ops.analyze(1)
    ops.timeSeries("Linear", 2)
    ops.pattern("Plain", 2, 2)
    ops.load(2, 0.0, 0.0, 1.0)
    ops.integrator("DisplacementControl", 2, 3, curvature / steps)
    moments = []
    for _ in range(steps):
        if ops.analyze(1):
            break
        moments.append(ops.getLoadFactor(2) / 1e6)
    return moments


def peer_interaction(concrete: tuple[float, float, float], strain: float, points: int = 50) -> list[list[float]]:
    """The forces of imposed planes with the core's edge at `strain`: its quickest way, with no equilibrium to find."""
    _peer_section(*concrete)
    ops.constraints("Penalty", 1e30, 1e30)
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    ops.timeSeries("Constant", 1)
    forces = []
    for depth in np.geomspace(20, 2000, points).tolist():
        ops.reset()  # its materials remember, and each plane must meet them new
        ops.pattern("Plain", 1, 1)
        ops.sp(2, 1, -strain * (1 - CORE / 2 / depth))
        ops.sp(2, 3, strain / depth)
        ops.analyze(1)
        N, M = ops.eleResponse(1, "section", "force")[:2]
        forces.append([-N / 1e3, M / 1e6])
        ops.remove("loadPattern", 1)
    return forces


def peer_peaks(concrete: tuple[float, float, float], loads: list[float]) -> list[float]:
    """The greatest moment at each load, by bending the section in 25 steps as far as its cover lasts.

    It fails to converge at about half the loads, and is not asked to try again, which flatters its time.
    """
    peaks = []
    for load in loads:
        compressed = np.interp(load, (-1.9e6, 0.0, 1e7), (20.0, 80.0, 1.2 * SIDE))
        peaks.append(max(peer_moment_curvature(concrete, 0.005 / compressed, 25, load), default=0.0))
    return peaks


def _ours(name: str, column: list[list[Any]]) -> Any:
    clear_caches()
    return call(name, column)


def side_by_side(job: str, ours: Callable[[], Any], peer: Callable[[], Any], runs: int) -> Timing:
    """Medians of processor time, in runs taken in turn, so that both meet the same load on the machine."""
    times: tuple[list[float], list[float]] = ([], [])
    for _ in range(runs):
        for action, record in zip((ours, peer), times, strict=True):
            start = time.thread_time()
            action()
            record.append(time.thread_time() - start)
    return Timing(job, *map(median, times))


def _need_same(ours: float, peer: float) -> None:
    if abs(ours / peer - 1) > 0.01:
        raise RuntimeError(f"the two programs did not solve the same section: {ours} against {peer}")


def measure(runs: int = 41) -> list[Timing]:
    ops.logFile(os.devnull, "-noEcho")  # it reports each step that fails
    _, _, _, fcc, ecc, _, ecu, _ = call("XC_RESULT", COLUMN)[1]
    concrete, at_limit = (fcc, ecc, ecu), [*COLUMN, ["eps_cm", ecu]]
    curve, diagram = _ours("XC_MCHI", COLUMN)[1:], _ours("XC_NM", at_limit)[1:]
    last = 0.98 * curve[-1][0]
    moments = peer_moment_curvature(concrete, last)
    _need_same(len(curve), len(moments))
    _need_same(max(row[1] for row in curve), max(moments))
    _need_same(max(row[1] for row in diagram), max(M for _, M in peer_interaction(concrete, ecu)))
    peaks = _ours("XC_NM", COLUMN)[2:25]  # one side of the diagram, without its ends
    loads = [1e3 * row[0] for row in peaks]
    _need_same(peaks[loads.index(0)][1], peer_peaks(concrete, loads)[loads.index(0)])
    jobs = {
        "XC_MCHI, 100 points": (lambda: _ours("XC_MCHI", COLUMN), lambda: peer_moment_curvature(concrete, last)),
        "XC_NM, 50 points at a strain limit": (
            lambda: _ours("XC_NM", at_limit),
            lambda: peer_interaction(concrete, ecu),
        ),
        "XC_NM, 50 points of greatest moment": (lambda: _ours("XC_NM", COLUMN), lambda: peer_peaks(concrete, loads)),
    }
    return [side_by_side(job, *actions, runs) for job, actions in jobs.items()]


if __name__ == "__main__":
    for job, ours, peer in measure():
        print(f"{job}: {ours * 1e3:.2f} ms, OpenSeesPy {peer * 1e3:.2f} ms, ratio {ours / peer:.2f}")
