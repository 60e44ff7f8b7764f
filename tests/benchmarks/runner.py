"""Timing one solver on one case, in a process of its own: it can be cut off, and its peak memory is its own."""

import multiprocessing
import sys
from pathlib import Path
from time import perf_counter
from typing import NamedTuple

REPEAT_FOR = 0.2
MOST_REPEATS = 5


class Timing(NamedTuple):
    seconds: float
    value: float | None = None
    """None when the solver was cut off, or failed."""
    proven: bool = False
    bound: float | None = None
    megabytes: float = 0


def timed(solver, question, g, h, limit=10, cut_off=None):
    """The best of a few runs if they are short, else one. Imports and conversions are not timed."""
    context = multiprocessing.get_context("spawn")
    here, there = context.Pipe()
    process = context.Process(target=_work, args=(there, solver, question, g, h, limit))
    process.start()
    there.close()
    cut_off = cut_off or limit
    try:
        here.recv()
        return here.recv() if here.poll(cut_off) else Timing(cut_off)
    except EOFError:
        return Timing(cut_off)
    finally:
        process.kill()
        process.join()


def _work(pipe, solver, *case):
    call, times = solver(*case), []
    pipe.send("ready")
    while True:
        start = perf_counter()
        answer = call()
        times.append(perf_counter() - start)
        if sum(times) > REPEAT_FOR or len(times) == MOST_REPEATS:
            break
        call = solver(*case)
    pipe.send(Timing(min(times), *answer, _peak_megabytes()))


def _peak_megabytes():
    status = Path("/proc/self/status")
    if status.exists():  # on Linux, getrusage would report the parent's peak
        return int(status.read_text().split("VmHWM:")[1].split()[0]) / 1024
    if sys.platform == "win32":
        return 0
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20
