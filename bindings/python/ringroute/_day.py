"""A plan's day, and today's trips. Times are seconds from the day's start."""

from dataclasses import dataclass
from decimal import Decimal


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


@dataclass(frozen=True, slots=True)
class Current:
    """The trips that are driven today, each by its shortest way."""

    total: int | Decimal
    trip_count: int
    work: int | None
    over_capacity: list[str]
