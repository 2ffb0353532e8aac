"""Every operation on every pair of bases: python -m benchmarks.pairs [--all] [WORD ...].

Each call must answer within ten seconds or refuse within one, in 1 GiB. Its weight n climbs until it is refused,
and then leaps. Each operation and pair gets one kind of index, in rotation, or with --all every kind.
"""

from __future__ import annotations

import multiprocessing
import sys
from collections.abc import Iterator
from itertools import product

from symlib.ring import BASES

from .limits import attempt, evaluate

CLIMB = (12, 18, 24, 30, 36, 42, 48, 60, 90, 150)
LEAPS = (600, 6000, 60_000)
FEW = ("[{}]", "[{} // 3] * 3")
MANY = ("[1] * ({})", "[2] * ({0} // 3) + [1] * ({0} // 3)")
KINDS = [*((kind, kind) for kind in FEW + MANY), (FEW[1], MANY[1]), (MANY[0], FEW[0])]
"""The indices of the two operands, each as a function of its weight."""

BINARY = [
    ("{f} + {g}", "n", "n"),
    ("{f} == {g}", "n", "n"),
    ("{f} * {g}", "n // 2", "n // 2"),
    ("{f}.inner({g})", "n", "n"),
    ("{f}.skew({g})", "n", "n // 2"),
    ("{f}.kronecker({g})", "n", "n"),
    ("{f}.plethysm({g})", "n // 3", "3"),
    ("{f}.plethysm({g})", "3", "n // 3"),
]
UNARY = [
    ("{f} ** 4", "n // 2"),
    ("{f} ** n", "3"),
    ("{f}.omega()", "n"),
    ("hash({f})", "n"),
    ("{f}.evaluate([3, 5, 7])", "n"),
    ("{f}.evaluate([0.1 * k for k in range(-9, 10)])", "n"),
    ("{f}.evaluate(range(n))", "n"),
    ("{f}.expand(3)", "n"),
    ("hammond(n // 3, {f})", "n"),
]


def calls(every_kind: bool) -> Iterator[str]:
    """The expressions in n."""
    for number, (form, left, right) in enumerate(BINARY):
        for (i, a), (j, b) in product(enumerate(BASES), repeat=2):
            for first, second in KINDS if every_kind else [KINDS[(number + i + 2 * j) % len(KINDS)]]:
                yield form.format(f=f"{a}[{first.format(left)}]", g=f"{b}[{second.format(right)}]")
    for (form, weight), a, kind in product(UNARY, BASES, FEW + MANY):
        yield form.format(f=f"{a}[{kind.format(weight)}]")


def main(arguments: list[str]) -> None:
    words = [word for word in arguments if word != "--all"]
    chosen = [call for call in calls("--all" in arguments) if all(word in call for word in words)]
    slowest, tries, faults = {"done": 0.0, "refused": 0.0}, 0, 0
    evaluate("n", 0)  # load every package before any clock starts
    with multiprocessing.get_context("fork").Pool(1, maxtasksperchild=1) as pool:
        for call in chosen:
            refused = False
            for n in CLIMB + LEAPS:
                if refused and n in CLIMB:
                    continue
                outcome, seconds = pool.apply(attempt, (call, n))
                refused |= outcome != "done"
                tries += 1
                slowest[outcome] = max(slowest.get(outcome, 0), seconds)
                too_large = outcome == "ValueError" and "0.1" in call  # for a float
                if seconds > (10 if outcome == "done" or too_large else 1 if outcome == "refused" else -1):
                    faults += 1
                    print(f"{call} at n = {n}: {outcome} in {seconds:.1f} s", flush=True)
    print(f"{tries:,} tries of {len(chosen):,} calls.", end=" ")
    print(f"Slowest answer: {slowest['done']:.1f} s. Slowest refusal: {slowest['refused']:.2f} s.")
    if faults:
        sys.exit(f"{faults} tries were too slow, or failed.")


if __name__ == "__main__":
    main(sys.argv[1:])
