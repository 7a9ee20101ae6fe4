"""What other capacities or depots would cost."""

from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any

from ringroute import _native
from ringroute._day import Day
from ringroute._report import Report, numeric


@dataclass(frozen=True, slots=True, kw_only=True)
class Choice:
    """A capacity and a depot, with the total and the number of trips of their plan."""

    capacity: int | Decimal
    depot: int | Decimal
    depot_name: str | None
    total: int | Decimal
    trip_count: int
    proved: bool = True
    """False if a shorter plan may exist."""
    lower_bound: int | Decimal | None = field(default=None, compare=False)
    day: Day | None = field(default=None, repr=False)
    shorter_search: bool = field(default=False, compare=False, repr=False)
    """Whether it had only a share of the effort, so that `plan` may do better."""
    proved_best: bool | None = field(default=None, compare=False, repr=False)
    """Whether what was asked for is proved: the finish, the vehicles, or else the total."""
    over_a_limit: bool = field(default=False, repr=False)
    """Whether a kept trip carries too much or takes too long."""

    def __setstate__(self, state: list[Any]) -> None:
        # A pickle may lack the last six fields.
        defaults = [True, state[3], None, False, None, False][len(state) - 5 :]
        for name, value in zip(self.__slots__, [*state, *defaults], strict=True):
            object.__setattr__(self, name, value)


class Sweep(Report):
    """A comparison, as `sweep` returns it. It prints as a table; a notebook draws it."""

    warnings: list[str]
    """The doubts: a choice is late, left out or not proved, or a due time may be another day's."""

    def __init__(self, swept: _native.Swept, /) -> None:
        super().__init__(swept)
        self._swept = swept
        self.warnings = swept.warnings()

    @cached_property
    def choices(self) -> list[Choice]:
        """In the order of the capacities given, or by rising position of the depot."""
        rows = self._swept.choices()
        return [
            Choice(
                capacity=capacity,
                depot=depot,
                depot_name=name,
                total=total,
                trip_count=trips,
                proved=bound == total,
                lower_bound=bound,
                day=None if day is None else Day(*day),
                shorter_search=is_short,
                proved_best=is_best,
                over_a_limit=is_over,
            )
            for capacity, depot, name, total, trips, bound, day, is_short, is_best, is_over in rows
        ]

    @property
    def best(self) -> Choice | None:
        """The first choice with the least total."""
        index, _ = self._swept.best()
        return None if index is None else self.choices[index]

    @property
    def best_for_the_day(self) -> Choice | None:
        """The first with the fewest vehicles for a shift, the earliest finish, or else `best`."""
        _, index = self._swept.best()
        return None if index is None else self.choices[index]

    def rows(self) -> list[dict[str, int | float | str | None]]:
        """One row a choice, for `pandas.DataFrame`. Numbers that are not whole are floats.

        If any choice is not proved, the rows also have `proved` and `proved_best`.
        """
        marks = not all(choice.proved and choice.proved_best for choice in self.choices)
        any_over = any(choice.over_a_limit for choice in self.choices)
        return [
            {
                "capacity": numeric(choice.capacity),
                "depot": numeric(choice.depot),
                "name": choice.depot_name,
                "total": numeric(choice.total),
                "trips": choice.trip_count,
            }
            | ({"proved": choice.proved, "proved_best": choice.proved_best} if marks else {})
            | ({"over_a_limit": choice.over_a_limit} if any_over else {})
            | (_day_in_a_row(choice.day) if choice.day else {})
            for choice in self.choices
        ]

    def __repr__(self) -> str:
        return f"<ringroute.Sweep of {len(self.choices)} choices>"


def _day_in_a_row(day: Day) -> dict[str, int | None]:
    row = {"vehicles": day.vehicles, "finish": day.finish}
    if day.latest_start is not None:
        row |= {"latest_start": day.latest_start, "late": day.worst_lateness}
    if day.days is not None:
        row |= {"days": day.days, "days_lower_bound": day.days_lower_bound}
    return row
