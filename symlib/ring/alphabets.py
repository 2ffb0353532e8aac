"""What a basis needs to know of the values at which it is evaluated."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Protocol

from ..base.arguments import Parts
from ..base.scalars import bit_size
from ..shapes.partitions import removals, symmetries


class Alphabet(Protocol):
    """Values for the variables, seen through the simplest symmetric functions."""

    count: int
    """The number of values. Functions that need more are 0."""
    bits: int
    """The length of the longest, for estimates of work."""

    def power_sum(self, k: int) -> Any:
        """The value of p_k."""

    def elementary(self, top: int) -> Sequence[Any]:
        """The values of e_0, ..., e_top."""

    def complete(self, top: int) -> Sequence[Any]:
        """The values of h_0, ..., h_top."""

    def monomial(self, index: Parts) -> Any:
        """The value of m[index]."""


class Variables:
    """Finitely many values: integers, complex numbers or SymPy expressions."""

    def __init__(self, values: Sequence[Any]) -> None:
        self.values, self.count = values, len(values)
        self.bits = max(map(bit_size, values), default=0)

    def power_sum(self, k: int) -> Any:
        """The sum of the kth powers."""
        return sum(x**k for x in self.values)

    def elementary(self, top: int) -> list[Any]:
        """Multiply by 1 + xt for each value x."""
        series = [1] + [0] * min(top, self.count)
        for x in self.values:
            series = [1, *(a + x * b for a, b in zip(series[1:], series))]
        return series + [0] * (top - self.count)

    def complete(self, top: int) -> list[Any]:
        """Divide by 1 - xt for each value x."""
        series = [1] + [0] * top
        for x in self.values:
            for k in range(1, top + 1):
                series[k] += x * series[k - 1]
        return series

    def monomial(self, index: Parts) -> Any:
        """Each variable in turn takes one of the exponents that are left, or none."""
        partial: dict[Parts, Any] = {tuple(index): 1}
        for x in self.values:
            powers = {k: x**k for k in set(index)}
            for left, value in list(partial.items()):
                for k, _, rest in removals(left):
                    partial[rest] = partial.get(rest, 0) + value * powers[k]
        return partial.get((), 0)


class Probe:
    """The value x taken t times, and y taken u times, so that p_k is t x^k + u y^k.

    Every value is a polynomial in t and u, so they may be negative. Each basis has a quick formula here.
    """

    count, bits = 10**9, 0

    def __init__(self, x: int, t: int, y: int, u: int) -> None:
        self.x, self.t, self.y, self.u = x, t, y, u

    def omega(self) -> Probe:
        """The alphabet at which f has the value that ω(f) has at this one."""
        return Probe(-self.x, -self.t, -self.y, -self.u)

    def power_sum(self, k: int) -> int:
        """The definition."""
        return int(self.t * self.x**k + self.u * self.y**k)

    def elementary(self, top: int) -> list[int]:
        """The h's of the other alphabet."""
        return self.omega().complete(top)

    def complete(self, top: int) -> list[int]:
        """The series H = (1 - xz)^-t (1 - yz)^-u has (1 - xz)(1 - yz) H' = (tx + uy - xy(t + u)z) H."""
        x, t, y, u = self.x, self.t, self.y, self.u
        series = [0, 1]
        for k in range(top):
            series.append(
                ((t * x + u * y + k * (x + y)) * series[-1] - x * y * (t + u + k - 1) * series[-2]) // (k + 1)
            )
        return series[1:]

    def monomial(self, index: Parts) -> int:
        """Each part goes to one of the copies of x or of y that are still free. ways[j] has j parts on x."""
        ways = [1]
        for placed, k in enumerate(index):
            on_x, on_y = self.x**k, self.y**k
            later = [0] * (len(ways) + 1)
            for j, value in enumerate(ways):
                later[j + 1] += value * (self.t - j) * on_x
                later[j] += value * (self.u - placed + j) * on_y
            ways = later
        return sum(ways) // symmetries(index)
