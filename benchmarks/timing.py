"""Timing that is fair on a busy machine, and quiet with a chatty peer."""

import os
import statistics
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from xlconfine.building.cache import clear_caches


def medians(*jobs: Callable[[], object], repeats: int) -> list[float]:
    """Median processor seconds of each job with empty caches. The jobs take turns, so that noise hits them alike."""
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(repeats + 1):
        for job, taken in zip(jobs, times, strict=True):
            clear_caches()
            start = time.thread_time()
            job()
            taken.append(time.thread_time() - start)
    return [statistics.median(taken[1:]) for taken in times]


@contextmanager
def silenced() -> Iterator[None]:
    """OpenSees prints from C++ whenever it builds a material."""
    sys.stdout.flush()
    saved = os.dup(1), os.dup(2)
    with open(os.devnull, "w") as sink:
        for stream in (1, 2):
            os.dup2(sink.fileno(), stream)
        try:
            yield
        finally:
            for stream, copy in zip((1, 2), saved, strict=True):
                os.dup2(copy, stream)
                os.close(copy)
