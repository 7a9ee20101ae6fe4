"""A plan's days, its kept trips and today's. Times are seconds from the day's start."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any


@dataclass(frozen=True, slots=True)
class Day:
    """The vehicles and when the last is back, each with a bound that holds for any plan.

    Without a speed there are no times, and the trips are shared by distance.
    """

    vehicles: int
    finish: int | None
    vehicles_lower_bound: int
    finish_lower_bound: int | None
    work: int | None
    """The time of all vehicles together."""
    longest_distance: int | Decimal | None
    longest_distance_lower_bound: int | Decimal | None
    start: int | None = field(default=None, compare=False, repr=False)
    """When the day starts, in seconds after midnight."""
    latest_start: int | None = field(default=None, repr=False)
    """With due times: the latest start at which this plan is on time, in seconds after midnight."""
    latest_start_upper_bound: int | None = field(default=None, repr=False)
    """No plan is on time from a later start, with the vehicles allowed or else with as many."""
    worst_lateness: int = field(default=0, repr=False)
    days: int | None = field(default=None, repr=False)
    """With `days=True`: how many it takes. `vehicles` and `finish` are then the most of any day."""
    days_lower_bound: int | None = field(default=None, repr=False)
    loading_places: int = field(default=0, compare=False, repr=False)
    """With fewer places to load, the loading alone would take longer than the day."""

    def __setstate__(self, state: list[Any]) -> None:
        # A pickle may have only the first seven fields.
        Day.__init__(self, *state)


@dataclass(frozen=True, slots=True)
class Current:
    """The trips that are driven today, each by its shortest way."""

    total: int | Decimal
    trip_count: int
    work: int | None
    over_capacity: list[str]
    depot: int | Decimal | None = field(default=None, compare=False)
    """Where they start."""

    def __setstate__(self, state: list[Any]) -> None:
        # A pickle may lack the depot.
        Current.__init__(self, *state)


@dataclass(frozen=True, slots=True)
class Stretch:
    """One of several days. Its stops lie from the first of its `ends` toward rising positions."""

    day: int
    ends: tuple[int | Decimal, int | Decimal]
    vehicles: int
    trip_count: int
    distance: int | Decimal
    finish: int


@dataclass(frozen=True, slots=True)
class Kept:
    """The trips that were kept, and the plan that there would be with every stop free."""

    trip_count: int
    over_capacity: list[str]
    over_time: list[str]
    """Those that take longer than the shift, or than a trip may."""
    free_total: int | Decimal | None
    """None if no free plan was found that fits the time allowed."""
    free_day: Day | None
