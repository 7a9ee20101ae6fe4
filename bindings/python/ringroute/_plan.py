"""A plan and its parts. Every number is exact: an int if it is whole and a Decimal if not."""

from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any

from ringroute import _native
from ringroute._day import Current, Day, Kept, Stretch
from ringroute._keywords import Keywords, as_text
from ringroute._report import Report
from ringroute._times import as_durations, as_texts

Row = dict[str, int | float | str | None]


@dataclass(frozen=True, slots=True)
class Drop:
    """What one run of a trip leaves at a stop, or picks up there."""

    position: int | Decimal
    quantity: int | Decimal
    name: str | None


@dataclass(frozen=True, slots=True)
class Visit:
    """A halt of a trip. `distance` is from the depot, and `load_after` what is then aboard."""

    position: int | Decimal
    name: str | None
    dropped: int | Decimal
    picked_up: int | Decimal
    distance: int | Decimal
    load_after: int | Decimal
    arrival: int | None
    """With a speed: when the trip's first run gets here, in seconds from the day's start."""
    due: int | None = field(default=None, repr=False)
    """The stop's due time, in seconds after the midnight before the day's start."""
    late: int | None = field(default=None, repr=False)
    """With a due time: by how many seconds the visit is late, or 0."""

    def __setstate__(self, state: list[Any]) -> None:
        # A pickle may lack the last two fields.
        Visit.__init__(self, *state)


@dataclass(frozen=True, slots=True)
class Trip:
    """A trip that is run `repeat` times. The distance, load, drops and pick-ups are of one run.

    The route is "clockwise", "counterclockwise" or "lap"; on a line, "forward" or "backward".
    A spur or a loading time may bring "both_ways" and "spur".
    Only the last trip of a plan with `no_return` does not return.
    """

    route: str
    repeat: int
    distance: int | Decimal
    load: int | Decimal
    drops: list[Drop]
    pickups: list[Drop] = field(default_factory=list)
    returns: bool = True
    visits: list[Visit] = field(default_factory=list, compare=False, repr=False)
    """The halts of one run, in the driver's order."""
    vehicle: int | None = field(default=None, repr=False)
    start: int | None = field(default=None, repr=False)
    """With a speed: when its loading starts, in seconds. Its repeats follow one another."""
    duration: int | None = field(default=None, repr=False)
    day: int | None = field(default=None, repr=False)
    """With `days=True`: its day, from 1. Its times count from the start of that day."""
    name: str | None = field(default=None, repr=False)
    """Its name, if it is a kept trip."""

    def __setstate__(self, state: list[Any]) -> None:
        # A pickle may have only the first five fields.
        Trip.__init__(self, *state)


class Plan(Report):
    """A plan, as `plan` returns it. It prints as a trip sheet; a notebook draws it."""

    total: int | Decimal
    trip_count: int
    length: int | Decimal | None
    capacity: int | Decimal
    depot: int | Decimal
    proved: bool
    """Whether it is certain that no plan is shorter. One from a search may lack that."""
    lower_bound: int | Decimal
    """No plan is shorter than this. It equals `total` just if the plan is proved."""
    total_with_splitting: int | Decimal
    day: Day | None
    """With `speed`, `vehicles` or `shift`."""
    current: Current | None
    """With `current` or `current_column`."""
    kept: Kept | None
    """With `keep` or `keep_column`."""
    notes: list[str]
    """All that was noted about a table that `plan_file` read, the warnings included."""
    warnings: list[str]
    """The doubts: another reading would give another total, or the plan is late or not proved."""

    def __init__(self, question: _native.Question, /) -> None:
        self._question, self._solved = question, _native.Solved(question)
        super().__init__(self._solved)
        _, self.notes, self.warnings = question.told()
        self.total, self.trip_count, self.capacity, self.depot = self._solved.summary()
        self.length = question.length()
        self.lower_bound, self.total_with_splitting, doubts = self._solved.proof()
        self.proved = self.lower_bound == self.total
        self.notes += doubts
        self.warnings += doubts
        day, current = self._solved.day(), self._solved.current()
        self.day = None if day is None else Day(*day)
        self.current = None if current is None else Current(*current)
        self.kept = None
        if kept := self._solved.kept():
            free_day = kept[4]
            self.kept = Kept(*kept[:4], None if free_day is None else Day(*free_day))

    @cached_property
    def stretches(self) -> list[Stretch]:
        """With `days=True`: what each day serves."""
        return [Stretch(*fields) for fields in self._solved.stretches()]

    @cached_property
    def trips(self) -> list[Trip]:
        """The trips, with identical ones folded into one."""
        return [
            Trip(
                *head,
                _drops(drops),
                _drops(pickups),
                returns,
                [Visit(*it) for it in visits],
                *times,
                name=name,
            )
            for head, drops, pickups, returns, visits, times, name in self._solved.trips()
        ]

    @cached_property
    def at_depot(self) -> list[Drop]:
        """The drops at the depot itself, which need no trip."""
        return _drops(self._solved.at_depot())

    @cached_property
    def pickups_at_depot(self) -> list[Drop]:
        """The pick-ups at the depot itself, which need no trip."""
        return _drops(self._solved.pickups_at_depot())

    def rows(self) -> list[Row]:
        """One row a drop or pick-up, for `pandas.DataFrame`, with the columns of the command's CSV.

        Numbers that are not whole are floats here, so that their columns are numeric.
        """
        return self._solved.rows()

    def __repr__(self) -> str:
        doubt = "" if self.proved else f" proved=False lower_bound={self.lower_bound}"
        return f"<ringroute.Plan total={self.total} trip_count={self.trip_count}{doubt}>"

    def __copy__(self) -> "Plan":
        # The native parts never change, so a copy shares them; its lists are made anew.
        twin = object.__new__(Plan)
        vars(twin).update({k: v for k, v in vars(self).items() if not isinstance(v, list)})
        twin.notes, twin.warnings = list(self.notes), list(self.warnings)
        return twin

    def __deepcopy__(self, memo: object) -> "Plan":
        return self.__copy__()

    def __reduce__(self) -> tuple[object, ...]:
        keywords, units = self._question.asked()
        if self.current:
            keywords |= as_text({"current_depot": self.current.depot})
        depot = "best" if "depot" in keywords else self.depot
        asked = (self._question.columns(), self.length, self.capacity, depot)
        told = {"notes": self.notes, "warnings": self.warnings}
        of_stops = (self._question.current(), self._question.times(), self._question.kept())
        return _restore, (*asked, (False, False), units, keywords, *of_stops), told


def _restore(
    columns: Any,
    length: object,
    capacity: object,
    depot: object,
    rules: tuple[bool, bool],
    units: tuple[str, str],
    keywords: Keywords | None = None,
    current: list[str | None] | None = None,
    seconds: tuple[list[int | None] | None, list[int | None] | None] = (None, None),
    keep: list[str | None] | None = None,
) -> Plan:
    """Stored pickles call this by name, so its name and its arguments must stay."""
    keywords = keywords or as_text({"one_way": rules[0], "no_return": rules[1]})
    times = as_texts(as_durations(seconds[0]), as_durations(seconds[1]))
    asked = (columns, length, capacity, depot, keywords, units)
    return Plan(_native.Question(*asked, current, times, keep))


def _drops(stops: list[tuple[int | Decimal, int | Decimal, str | None]]) -> list[Drop]:
    return [Drop(*stop) for stop in stops]
