"""Where each exploding call is refused: python -m benchmarks.limits [WORD ...] tries those that hold a word.

n grows by a fifth until the call refuses, and is then made huge. Each try has a process and 1 GiB to itself.
"""

from __future__ import annotations

import multiprocessing
import resource
import signal
import sys
import time
from pathlib import Path

import symlib

PATIENCE = 20  # seconds of CPU time
HUGE = 10**5


def calls() -> list[str]:
    """The expressions in n. tests/library/test_limits.py reads them too."""
    lines = Path(__file__).with_name("exploding.txt").read_text("utf-8").splitlines()
    return [line for line in lines if line and not line.startswith("#")]


def _square(order: int) -> list[list[int]]:
    return [[1 + (i * j + i) % 7 for j in range(order)] for i in range(order)]


def evaluate(call: str, n: int) -> object:
    names = {name: getattr(symlib, name) for name in symlib.__all__}
    stairs = list(range(min(n, 300), 0, -1))
    return eval(call, names | {"n": n, "stairs": stairs, "square": _square})


def _give_up(*_: object) -> None:
    raise TimeoutError


def attempt(call: str, n: int) -> tuple[str, float]:
    """How a call ends, and its CPU time. It needs a process of its own."""
    resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
    signal.signal(signal.SIGPROF, _give_up)
    signal.setitimer(signal.ITIMER_PROF, PATIENCE)
    start, outcome = time.process_time(), "done"
    try:
        evaluate(call, n)
    except symlib.WorkLimitError:
        outcome = "refused"
    except Exception as error:
        outcome = type(error).__name__
    return outcome, time.process_time() - start


def main(words: list[str]) -> None:
    print("| Call | Done at n | Seconds | Refused at n | Seconds to refuse |\n|---|---|---|---|---|")
    faults = 0
    evaluate("n", 0)  # load every package before any clock starts
    with multiprocessing.get_context("fork").Pool(1, maxtasksperchild=1) as pool:
        for call in calls():
            if words and not any(word in call for word in words):
                continue
            n, done = 2, "– | –"
            while (tried := pool.apply(attempt, (call, n)))[0] == "done" and n < HUGE:
                done = f"{n:,} | {tried[1]:.1f}"
                n = min(HUGE, n + 1 + n // 5)
            huge = pool.apply(attempt, (call, HUGE))
            outcomes, wait = {tried[0], huge[0]} - {"refused"}, max(tried[1], huge[1])
            faults += bool(outcomes) or wait > 1
            print(f"| `{call}` | {done} | {n:,} | {', '.join([f'{wait:.2f}', *outcomes])} |", flush=True)
    if faults:
        sys.exit(f"{faults} calls were not refused within a second.")


if __name__ == "__main__":
    main(sys.argv[1:])
