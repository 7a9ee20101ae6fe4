"""The package's functions."""

from collections.abc import Collection
from decimal import Decimal
from typing import Any, SupportsFloat, SupportsIndex

from ringroute import _native
from ringroute._plan import Plan


def delivery(
    N: SupportsIndex, K: SupportsIndex, L: SupportsIndex, positions: Collection[Any]
) -> int:
    """The least time to serve N teams on a ring of L sectors, carrying at most K boxes.

    The N positions must be sorted and within 0 to L - 1, with K >= 1 and 1 <= L < 2**32.
    It takes one pass. A contiguous array of 32-bit integers is not copied.

    >>> delivery(3, 2, 8, [1, 2, 5])
    10
    """
    return _native.delivery(N, K, L, positions)


def solve(
    positions: Collection[Any],
    capacity: SupportsFloat,
    length: SupportsFloat | None = None,
    quantities: Collection[Any] | None = None,
    depot: SupportsFloat | str = 0,
    *,
    line: bool = False,
) -> int | Decimal:
    """The total of `plan`, exact: an int if it is whole and a Decimal if not.

    >>> solve([-0.1, 0.2], capacity=1, line=True)
    Decimal('0.6')
    """
    if quantities is None and not line and isinstance(depot, int) and depot == 0:
        total = _native.total_in_place(positions, capacity, length)
        if total is not None:
            return total
    return plan(positions, capacity, length, quantities, depot, line=line).total


def plan(
    positions: Collection[Any],
    capacity: SupportsFloat,
    length: SupportsFloat | None = None,
    quantities: Collection[Any] | None = None,
    depot: SupportsFloat | str = 0,
    names: Collection[Any] | None = None,
    *,
    line: bool = False,
) -> Plan:
    """The shortest trips for a carrier who holds `capacity` and reloads at the depot.

    The stops lie in any order on a ring of the given `length` or, with `line=True`, on an open
    line. Each wants 1 unless `quantities` says otherwise, and may be served by several trips.
    `depot` is a position, one of the `names`, or "best". Numbers are exact to 9 decimal places;
    a bad one raises ValueError or TypeError. M stops take O(M log M), or M times that for "best".

    >>> plan([2, 9], capacity=10, length=12, quantities=[25, 4], depot="best").depot
    2
    """
    if (length is None) != bool(line):
        raise ValueError("give either length=... for a ring or line=True for an open line")
    if isinstance(names, str | bytes):
        raise TypeError("names is one string; expected a list with a name for each stop")
    texts = None if names is None else [_name(name) for name in names]
    return Plan(_native.Solved(positions, capacity, length, quantities, depot, texts))


def _name(value: object) -> str | None:
    """The text of a name; None for the ways in which NumPy and pandas mark a missing one."""
    missing = not isinstance(value, str) and str(value) in ("None", "nan", "<NA>", "NaT", "--")
    return None if missing else str(value)
