"""The zeros of a short rational polynomial with constant term 1, which decide where its powers converge."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from math import inf, prod
from typing import Any, NamedTuple

__all__ = ["radius", "zeros"]

Polynomial = list[Fraction]
"""Coefficients from the highest power down."""


class Zero(NamedTuple):
    """An approximate zero, with its exact multiplicity."""

    place: complex
    multiplicity: int

    def obstructs(self, exponent: Any) -> bool:
        """Whether the power's series must diverge beyond this zero."""
        order = Fraction(self.multiplicity * exponent)
        return order < 0 or order.denominator > 1


def value_at(coefficients: Sequence[Any], x: Any) -> Any:
    """The value of a_0 + a_1 x + ..., by Horner's rule."""
    value = 0
    for c in reversed(coefficients):
        value = value * x + c
    return value


def zeros(coefficients: Sequence[Any]) -> list[Zero]:
    """The zeros of a_0 + a_1 x + ..., nearest first. Repeated factors are separated exactly."""
    f = _trimmed([Fraction(c) for c in reversed(coefficients)])
    layers = []  # layer i has each zero of multiplicity above i, once
    while len(f) > 1:
        repeated, rest = f, [c * (len(f) - i) for i, c in enumerate(f[:-1], 1)]
        while rest:
            repeated, rest = rest, _divide(repeated, rest)[1]
        layers.append(_divide(f, repeated)[0])
        f = repeated
    found = [
        Zero(place, times)
        for times, (layer, deeper) in enumerate(zip(layers, [*layers[1:], [Fraction(1)]]), 1)
        for place in _simple_zeros(_divide(layer, deeper)[0])
    ]
    return sorted(
        found, key=lambda zero: (round(abs(zero.place), 9), round(zero.place.real, 9), -zero.place.imag)
    )


def radius(found: Sequence[Zero], exponent: Any) -> float:
    """The radius of convergence of a power of the polynomial with these zeros."""
    return min((abs(zero.place) for zero in found if zero.obstructs(exponent)), default=inf)


def _trimmed(f: Polynomial) -> Polynomial:
    return next((f[i:] for i, c in enumerate(f) if c), [])


def _divide(f: Polynomial, g: Polynomial) -> tuple[Polynomial, Polynomial]:
    """The quotient and the remainder."""
    quotient = []
    while len(f) >= len(g):
        quotient.append(f[0] / g[0])
        f = [c - quotient[-1] * d for c, d in zip(f[1:], g[1:])] + f[len(g) :]
    return quotient, _trimmed(f)


def _simple_zeros(f: Polynomial) -> list[complex]:
    """Newton's step for all the zeros at once, with the other guesses standing in for the other zeros."""
    monic = [float(c / f[0]) for c in reversed(f)]
    size = max((abs(c) ** (1 / i) for i, c in enumerate(monic[-2::-1], 1)), default=1)
    guesses = [size * (0.4 + 0.9j) ** i for i in range(1, len(f))]
    for _ in range(300):
        moved = 0.0
        for i, z in enumerate(guesses):
            guesses[i] -= value_at(monic, z) / prod(z - w for w in guesses if w != z)
            moved = max(moved, abs(guesses[i] / z - 1))
        if moved < 1e-13:
            break
    return guesses
