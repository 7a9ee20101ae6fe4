"""The package's functions."""

import warnings
from collections.abc import Collection, Mapping, Set
from decimal import Decimal
from typing import Any, SupportsFloat, SupportsIndex, Unpack

from ringroute import _native
from ringroute._keywords import Rules, as_text
from ringroute._plan import Plan
from ringroute._sweep import Sweep
from ringroute._times import as_texts, is_missing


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
    pickups: Collection[Any] | None = None,
    due: Collection[Any] | None = None,
    stop_times: Collection[Any] | None = None,
    keep: Collection[Any] | None = None,
    **rules: Unpack[Rules],
) -> int | Decimal:
    """The total of `plan`, exact: an int if it is whole and a Decimal if not.

    A total with `whole_orders` that is not proved least, or of a plan that is late or has a
    kept trip over a limit, comes with a `UserWarning`.

    >>> solve([-0.1, 0.2], capacity=1, line=True)
    Decimal('0.6')
    """
    keywords = as_text(rules, Rules)
    has_rules = any(value not in (None, False) for value in rules.values())
    plain = (
        all(it is None for it in (quantities, pickups, due, stop_times, keep))
        and not line
        and not has_rules
    )
    if plain and isinstance(depot, int) and depot == 0:
        total = _native.total_in_place(positions, capacity, length)
        if total is not None:
            return total
    columns = (positions, quantities, pickups, None)
    asked = (columns, _length(length, line), capacity, depot, keywords, ("", ""))
    question = _native.Question(*asked, None, as_texts(due, stop_times), _trip_names(keep))
    solved = _native.Solved(question)
    for doubt in solved.proof()[2]:
        warnings.warn(doubt, stacklevel=2)
    return solved.summary()[0]


def plan(
    positions: Collection[Any],
    capacity: SupportsFloat,
    length: SupportsFloat | None = None,
    quantities: Collection[Any] | None = None,
    depot: SupportsFloat | str = 0,
    names: Collection[Any] | None = None,
    *,
    line: bool = False,
    pickups: Collection[Any] | None = None,
    units: tuple[str, str] | str = ("", ""),
    title: str | None = None,
    current: Collection[Any] | None = None,
    due: Collection[Any] | None = None,
    stop_times: Collection[Any] | None = None,
    keep: Collection[Any] | None = None,
    **rules: Unpack[Rules],
) -> Plan:
    """The shortest trips for a carrier who holds `capacity` and reloads at the depot.

    The stops lie in any order on a ring of the given `length` or, with `line=True`, on an open
    line. Each wants 1 unless `quantities` says otherwise, and may be served by several trips.
    `pickups` go back to the depot; with them and no `quantities`, nothing is dropped.
    `depot` is a position, one of the `names`, or "best". `one_way` allows only rising positions,
    and `no_return` stops at the last drop. `units`, such as ("km", "crates"), label the sheet,
    and `title` names it.

    With `whole_orders`, each stop is served in one visit, after any full loads. A search of about
    a second, times `effort`, finds the plan: see its `proved` and `lower_bound`. With `strict`, a
    plan that is not proved raises ValueError.

    `speed`, `load_time`, `stop_time`, `unit_time` and `start` time the trips. `shift` asks for the
    fewest vehicles, and `vehicles` for the earliest finish: see the plan's `day`. `spur` puts the
    depot off the route. `current` names the trip that each stop is on today, to compare with.
    Those trips start at `current_depot`: by default the `depot`, or 0 if that is "best".

    With `days=True`, `vehicles` and `shift`, the work goes on for as many days as it takes: see
    the plan's `stretches`. `keep` names the trip on which each stop must stay, or has None for a
    stop that is free: see the plan's `kept`.

    `due` has the latest arrival at each stop: "07:30", a `time`, a `timedelta` after midnight, or
    None. It takes a `speed` and a `start`, which may be "latest". A late plan has a warning.
    So has one whose due times may be another day's, unless `accept=["day-of-due-times"]`.
    `stop_times` has each stop's own time for a visit. `unload_time` follows each trip that brings
    something back, and no trip takes longer than `longest_trip`.

    Numbers are exact to 9 decimal places; a bad one raises ValueError or TypeError, and so does a
    mix of rules that has no exact method. M stops take O(M log M), or M times that for "best"
    with `pickups`, `one_way` or `no_return`.

    >>> plan([2, 9], capacity=10, length=12, quantities=[25, 4], depot="best").depot
    2
    """
    columns = (positions, quantities, pickups, _names(names))
    keywords = as_text(rules, Rules) | as_text({"title": title})
    length = _length(length, line)
    asked = (columns, length, capacity, depot, keywords, _units(units))
    return Plan(
        _native.Question(*asked, _names(current), as_texts(due, stop_times), _trip_names(keep))
    )


def sweep(
    positions: Collection[Any],
    capacity: SupportsFloat | None = None,
    length: SupportsFloat | None = None,
    quantities: Collection[Any] | None = None,
    depot: SupportsFloat | str | None = None,
    names: Collection[Any] | None = None,
    *,
    capacities: Collection[Any] | None = None,
    depots: bool = False,
    fleets: Collection[int] | None = None,
    line: bool = False,
    pickups: Collection[Any] | None = None,
    units: tuple[str, str] | str = ("", ""),
    title: str | None = None,
    due: Collection[Any] | None = None,
    stop_times: Collection[Any] | None = None,
    keep: Collection[Any] | None = None,
    **rules: Unpack[Rules],
) -> Sweep:
    """The total of `plan` for each of `capacities` or, with `depots=True`, from each stop.

    With `fleets`, it is the day for each of these numbers of vehicles: the earliest finish or,
    with `due`, the latest start. With `days=True` and a `shift`, it is their days.

    >>> [choice.total for choice in sweep([1, 2, 5], length=8, capacities=range(1, 4)).choices]
    [12, 10, 8]
    """
    varied = (capacities is not None) + bool(depots) + (fleets is not None)
    if varied != 1 or (capacity is None) != (capacities is not None):
        raise ValueError(
            "give either capacities=..., or depots=True with capacity=..., or fleets=... with it"
        )
    if depots and depot is not None:
        raise ValueError("depots=True tries every stop; leave out depot")
    question = _native.Question(
        (positions, quantities, pickups, _names(names)),
        _length(length, line),
        0 if capacity is None else capacity,
        0 if depot is None else depot,
        as_text(rules, Rules) | as_text({"title": title}),
        _units(units),
        None,
        as_texts(due, stop_times),
        _trip_names(keep),
    )
    return Sweep(_native.Swept(question, capacities, None if fleets is None else list(fleets)))


def _length(length: SupportsFloat | None, line: bool) -> SupportsFloat | None:
    if (length is None) != bool(line):
        raise ValueError("give either length=... for a ring or line=True for an open line")
    return length


def _units(units: object) -> tuple[str, str]:
    match units:
        case str():
            distance, _, quantity = units.partition(",")
            return distance, quantity
        case (str(distance), str(quantity)):
            return distance, quantity
    raise TypeError(f'units is {units!r}; expected two words, such as ("km", "crates")')


def _names(names: Collection[Any] | None, what: str = "names") -> list[str | None] | None:
    # A view of a dict's keys has an order, and is a set only in name.
    unordered = isinstance(names, Set | Mapping) and not isinstance(names, type({}.keys()))
    if unordered or isinstance(names, str | bytes) or getattr(names, "ndim", 1) != 1:
        found = type(names).__name__
        raise TypeError(f"{what} is of type {found}; expected a list with a name for each stop")
    return None if names is None else [_name(name) for name in names]


def _trip_names(keep: Collection[Any] | None) -> list[str | None] | None:
    """A column of trip numbers that has gaps holds floats in pandas, and 3.0 means trip 3."""
    names = _names(keep, "keep")
    if keep is None or names is None:
        return None
    pairs = zip(keep, names, strict=True)
    return [
        name.removesuffix(".0") if name and not isinstance(it, str) else name for it, name in pairs
    ]


def _name(value: object) -> str | None:
    """The text of a name; None for the ways in which NumPy, pandas and Arrow mark a missing one."""
    if hasattr(value, "as_py"):
        value = value.as_py()
    if isinstance(value, bytes):
        try:
            return value.decode()
        except UnicodeDecodeError:
            raise ValueError(f"the name {value!r} is not UTF-8; decode it first") from None
    return None if is_missing(value) else str(value)
