"""What explodes is refused, what is easy works however large, and caches stay sound."""

import contextlib
import pkgutil
import subprocess
import sys
from importlib import import_module
from itertools import repeat
from math import comb

import pytest

import symlib
from benchmarks import pairs
from benchmarks.limits import HUGE, calls, evaluate
from support import text_of
from symlib import (
    SkewShape,
    WorkLimitError,
    character,
    count_partitions,
    count_standard_tableaux,
    e,
    h,
    kostka,
    lr_coefficient,
    m,
    p,
    partitions,
    s,
    standard_tableaux,
    work_limit,
)
from symlib.base.limits import early_stage
from symlib.counts.strip_counts import count_rows
from symlib.explorers import widget
from symlib.explorers.budget import Overrun, time_budget
from symlib.explorers.controls import Slider
from symlib.explorers.explorer import Explorer
from symlib.shapes.strips import all_rim_hooks


@pytest.mark.parametrize("call", calls())
def test_an_exploding_call_works_when_small_and_says_how_to_lift_the_limit(call):
    assert evaluate(call, 3) is not None
    with pytest.raises(WorkLimitError, match=r"work_limit\(None\)"):
        evaluate(call, HUGE)


def test_the_limit_can_be_lowered_and_lifted():
    with work_limit(50):
        with pytest.raises(WorkLimitError):
            s[3, 2, 1] * s[3, 2, 1]
        with work_limit(None):
            assert (s[3, 2, 1] * s[3, 2, 1]).coefficient([5, 4, 2, 1]) == 4


@pytest.mark.parametrize("call", list(pairs.calls(every_kind=False))[::7])
def test_the_sweep_of_pairs_holds_real_calls(call):
    assert evaluate(call, 6) is not None


def test_an_early_stage_gets_only_a_trial_when_the_whole_job_may_be_refused():
    with work_limit(300_000):
        with early_stage(300_000, "The job"):
            assert len(s(p[[2] * 13]).terms) > 1000
        with pytest.raises(WorkLimitError, match="The job"), early_stage(300_001, "The job"):
            s(p[[2] * 13])
        with early_stage(300_001, "The job"):
            assert s(p[2]).terms == {(2,): 1, (1, 1): -1}


def test_an_endless_argument_is_refused():
    with pytest.raises(ValueError, match="more than 10,000,000 items"):
        s[repeat(1)]


def test_easy_cases_work_however_heavy():
    assert (s[5000] * s[3000]).terms == {(8000 - k, k)[: 1 + (k > 0)]: 1 for k in range(3001)}
    assert (s[[1] * 300] * s[[1] * 200]).coefficient([2] * 200 + [1] * 100) == 1
    # A two-row character is a difference of two counts of fixed subsets.
    assert character([600, 400], [2] * 500) == comb(500, 200)
    assert character([600, 400], [1] * 1000) == comb(1000, 400) - comb(1000, 399)
    assert count_partitions(10**12, max_length=1) == 1
    assert next(partitions(5000)) == (5000,)
    assert next(standard_tableaux([3000, 1])).is_standard()
    assert count_standard_tableaux(SkewShape([2000, 1000], [1000])) == comb(2000, 1000)
    assert kostka([40] * 20, [40] * 20) == 1
    assert lr_coefficient(range(100, 0, -2), range(50, 0, -1), range(50, 0, -1)) == 1
    assert len((s[20, 20, 20] ** 2).terms) == comb(23, 3)
    assert m(e[3000]) == m[[1] * 3000]
    assert m(e[500, 1]).terms == {(2, *[1] * 499): 1, (1,) * 501: 501}
    assert (m[10**6] ** 3).coefficient([10**6] * 3) == 6
    assert ((1 + p[1]) ** 200).coefficient([1] * 100) == comb(200, 100)


@pytest.mark.parametrize("largest", [2**30, 2**31, 2**63, 2**200])
def test_packed_rows_of_every_width(largest):
    expected = [character([4, 3, 1], cycles) for cycles in partitions(8)][::-1]
    assert list(count_rows([(4, 3, 1)], all_rim_hooks, 8, largest)[0]) == expected


def caches():
    modules = [import_module(found.name) for found in pkgutil.walk_packages(symlib.__path__, "symlib.")]
    return {item for module in modules for item in vars(module).values() if hasattr(type(item), "cache_info")}


def test_every_cache_is_bounded():
    assert len(caches()) > 5
    assert [cache for cache in caches() if cache.cache_info().maxsize is None] == []


def test_an_interrupted_call_leaves_the_caches_sound():
    def work():
        return p(m[3, 2, 2, 1, 1, 1]), m(h[5, 4, 3]), e(s[4, 3, 2, 1]), s(p[4, 3, 2, 1])

    expected, stopped = work(), 0
    for cache in caches():
        cache.cache_clear()
    for events in range(50, 3000, 150):

        def interrupt(frame, event, argument, left=iter(range(events))):  # noqa: B008
            if next(left, None) is None:
                raise KeyboardInterrupt

        sys.setprofile(interrupt)
        try:
            work()
        except KeyboardInterrupt:
            stopped += 1
        finally:
            sys.setprofile(None)
    assert stopped > 10
    assert work() == expected


def test_a_widget_past_its_time_budget_is_stopped(monkeypatch):
    def endless(n):
        while n:
            with contextlib.suppress(Exception):
                pass
        return "at rest"

    running = Explorer(endless, "Endless", {"n": Slider("n", 0, 0, 1)}, {"n": "0"}).widget()
    monkeypatch.setattr(widget, "BUDGET", 0.05)
    running.update(n=1)
    assert "was stopped" in running.children[0].reply["errors"][""]["message"]
    assert text_of(running.output.value) == "at rest"
    with pytest.raises(Overrun), time_budget(0.01):
        endless(1)


def test_importing_loads_only_the_standard_library():
    code = """if True:
        import sys
        before = set(sys.modules)
        import symlib.explorers
        from symlib import *
        print(*{name.partition(".")[0] for name in set(sys.modules) - before} - sys.stdlib_module_names)"""
    assert subprocess.check_output([sys.executable, "-c", code], text=True).split() == ["symlib"]
