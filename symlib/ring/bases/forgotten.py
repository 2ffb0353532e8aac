"""The forgotten symmetric functions, ω(m). This file is the model for adding a basis."""

from __future__ import annotations

from ...shapes.strips import Terms
from ..alphabets import Probe
from ..functions import Basis, define
from ..rules import route
from .monomial import m
from .multiplicative import SIGN, e, p
from .schur import CONJUGATE, s


class Forgotten(Basis):
    """The images of the monomial functions under ω. They are dual to the elementary functions."""

    __slots__ = ()
    name = title = "forgotten"
    typed = letter = latex = "f"

    # What every basis needs: a parent, and a route each way. These are the routes of m, with ω applied.
    _parent = "p"
    _routes_to = {"p": [*route(m, p), SIGN], "s": [*route(m, s), CONJUGATE], "h": route(m, e)}
    _routes_from = {"p": [SIGN, *route(p, m)], "s": [CONJUGATE, *route(s, m)], "h": route(e, m)}

    # The rest only saves time. Since ω keeps products and inner products, the rules of m carry over.
    _dual = "e"
    _skews = {"e": m._skews["h"]}

    def _product(self, left: Terms, right: Terms) -> Terms:
        return m._product(left, right)

    def _power_steps(self, terms: Terms, bits: int, exponent: int) -> int:
        return m._power_steps(terms, bits, exponent)

    def _fingerprints(self, terms: Terms, probe: Probe) -> Terms:
        return m._fingerprints(terms, probe.omega())


forgotten = define(Forgotten)
