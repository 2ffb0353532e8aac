"""The limit on work: a call answers in seconds, or refuses within one. What things cost is in `costs` modules.

A job whose cost can be foreseen calls `require`. One whose cost shows only as it runs counts it on a `meter`.
A job of several stages puts all but the last in `early_stage`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from .arguments import natural

Spend = Callable[[int], None]
"""What a job calls with each lot of steps that it takes."""

_limit: ContextVar[int | None] = ContextVar("work_limit", default=10**7)
_trial: ContextVar[Spend | None] = ContextVar("trial", default=None)

_ON_TRIAL = 30
"""A job on trial gets the limit divided by this, which is a third of a second or so."""


class WorkLimitError(ValueError):
    """A call would take more steps than `work_limit` allows."""


@contextmanager
def work_limit(steps: int | None) -> Iterator[None]:
    """Allow each call in the block this many estimated steps, or any number for None.

    The limit outside any block is ten million.

    >>> from symlib import character_table
    >>> with work_limit(None):
    ...     len(character_table(6).rows)
    11
    """
    token = _limit.set(None if steps is None else natural(steps, "The limit"))
    try:
        yield
    finally:
        _limit.reset(token)


def _passes_limit(steps: int) -> bool:
    limit = _limit.get()
    return limit is not None and steps > limit


def require(steps: int, what: str) -> None:
    """Refuse the job `what` if its estimated steps pass the limit."""
    if _passes_limit(steps):
        raise WorkLimitError(
            f"{what} may take more than the limit of {_limit.get():,} steps. Try a smaller case, "
            "or lift the limit by running it inside `with symlib.work_limit(None):`."
        )


def _counter(what: str) -> Spend:
    spent = 0

    def spend(steps: int) -> None:
        nonlocal spent
        spent += steps
        require(spent, what)

    return spend


def meter(what: str, estimate: int | None = None) -> Spend:
    """A running count of a job's steps, which refuses when they pass the limit.

    An estimate can be far too high. So a job whose estimate passes the limit is put on trial, and not refused
    at once: it gets a short time in which to prove easy. Within an early stage, jobs share that time.
    """
    trial = _trial.get()
    spend = trial or _counter(what)
    if estimate is not None and (trial or _passes_limit(estimate)):
        return lambda steps: spend(_ON_TRIAL * steps)
    return spend


@contextmanager
def early_stage(whole_job: int, what: str, spent: int = 0) -> Iterator[None]:
    """Put the block on trial if the estimate for the whole job passes the limit, so that no refusal is late.

    During a trial, the steps that are `spent` are counted before the block starts.
    """
    on_trial = _passes_limit(whole_job) and not _trial.get()
    token = _trial.set(_counter(what) if on_trial else _trial.get())
    try:
        if spend := trial_meter():
            spend(spent)
        yield
    finally:
        _trial.reset(token)


def trial_meter() -> Spend | None:
    """For an inner loop whose cost was foreseen: a meter during a trial, and otherwise None."""
    return meter("", estimate=0) if _trial.get() else None
