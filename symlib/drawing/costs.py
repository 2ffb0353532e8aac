"""What pictures cost. `base.costs` explains the unit."""

from __future__ import annotations


def cells(count: int) -> int:
    """Each box, letter or entry is a few elements of markup. The limit of 100,000 is already too many to show."""
    return 100 * count
