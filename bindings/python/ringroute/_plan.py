"""A plan and its parts. Every number is exact: an int if it is whole and a Decimal if not."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from ringroute import _native


@dataclass(frozen=True, slots=True)
class Drop:
    """What one run of a trip leaves at a stop."""

    position: int | Decimal
    quantity: int | Decimal
    name: str | None


@dataclass(frozen=True, slots=True)
class Trip:
    """A trip that is run `repeat` times. The distance, load and drops are those of one run.

    The route is "clockwise", "counterclockwise" or "lap"; on a line, "forward" or "backward".
    """

    route: str
    repeat: int
    distance: int | Decimal
    load: int | Decimal
    drops: list[Drop]


class Plan:
    """An optimal plan, as `plan` returns it. It prints as a trip sheet; a notebook draws it."""

    total: int | Decimal
    trip_count: int
    length: int | Decimal | None
    capacity: int | Decimal
    depot: int | Decimal

    def __init__(self, _solved: _native.Solved, /) -> None:
        self._solved = _solved
        self.total, self.trip_count, self.length, self.capacity, self.depot = _solved.summary()

    @cached_property
    def trips(self) -> list[Trip]:
        """The trips, with identical ones folded into one."""
        return [
            Trip(route, repeat, distance, load, [Drop(*drop) for drop in drops])
            for route, repeat, distance, load, drops in self._solved.trips()
        ]

    @cached_property
    def at_depot(self) -> list[Drop]:
        """The drops at the depot itself, which need no trip."""
        return [Drop(*drop) for drop in self._solved.at_depot()]

    def rows(self) -> list[dict[str, int | float | str | None]]:
        """One row a drop, for `pandas.DataFrame`, with the columns of the command's CSV.

        Numbers that are not whole are floats here, so that their columns are numeric.
        """
        numbered = [(0, Trip("depot", 1, 0, 0, self.at_depot))]
        for trip in self.trips:
            number, before = numbered[-1]
            numbered.append((number + before.repeat, trip))
        return [
            {
                "trip": number,
                "route": trip.route,
                "repeat": trip.repeat,
                "distance": _numeric(trip.distance),
                "load": _numeric(trip.load),
                "position": _numeric(drop.position),
                "quantity": _numeric(drop.quantity),
                "name": drop.name,
            }
            for number, trip in numbered
            for drop in trip.drops
        ]

    def to_svg(self) -> str:
        """The plan as an SVG picture."""
        return self._solved.svg()

    def _repr_svg_(self) -> str:
        return self.to_svg()

    def __str__(self) -> str:
        return self._solved.text().rstrip("\n")

    def __repr__(self) -> str:
        return f"<ringroute.Plan total={self.total} trip_count={self.trip_count}>"


def _numeric(number: int | Decimal) -> int | float:
    return number if isinstance(number, int) else float(number)
