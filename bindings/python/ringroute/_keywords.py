"""The keywords that stand for the command's flags: their types, and their values as text."""

from collections.abc import Iterable, Mapping
from datetime import time, timedelta
from typing import Literal, SupportsFloat, TypedDict

from ringroute import _native
from ringroute._times import on_the_clock

Keywords = dict[str, list[str]]
_IS_SWITCH = _native.keywords()


class Rules(TypedDict, total=False):
    """What may be asked of any stops."""

    one_way: bool
    no_return: bool
    whole_orders: bool
    effort: int | None
    spur: SupportsFloat | str | None
    speed: SupportsFloat | str | None
    load_time: timedelta | str | None
    stop_time: timedelta | str | None
    unit_time: timedelta | str | None
    unload_time: timedelta | str | None
    longest_trip: timedelta | str | None
    start: time | timedelta | str | None
    shift: timedelta | str | None
    vehicles: int | None
    days: bool
    strict: bool
    accept: Iterable[str] | None
    current_depot: SupportsFloat | str | None


class TableOptions(TypedDict, total=False):
    """How a table is read."""

    length: SupportsFloat | None
    position_column: str | int | None
    quantity_column: str | int | None
    name_column: str | int | None
    pickup_column: str | int | None
    due_column: str | int | None
    stop_time_column: str | int | None
    keep_column: str | int | None
    gaps: Literal["previous", "next", "none"] | None
    where: Mapping[str, object] | Iterable[str] | None
    accept: Iterable[str] | None
    sheet: str | int | None
    decimal: Literal["point", "comma"] | None
    encoding: str | None
    header: int | str | None
    skip_rows: Iterable[int | str] | int | None
    keep_rows: Iterable[int | str] | int | None
    depot: SupportsFloat | str | None


class FileOptions(Rules, TableOptions, total=False):
    """Every flag of `ringroute plan`."""

    line: bool
    capacity: SupportsFloat | None
    title: str | None
    units: tuple[str, str] | str | None
    show_column: Iterable[str | int] | int | None
    current_column: str | int | None
    sort: bool


def as_text(keywords: Mapping[str, object], allowed: type = FileOptions) -> Keywords:
    """The values of each keyword that is given. None is as good as not given."""
    for name in keywords.keys() - allowed.__annotations__.keys():
        raise TypeError(f'there is no keyword "{name}"')
    given = {name: _values(name, value) for name, value in keywords.items()}
    return {name: values for name, values in given.items() if values}


def _values(name: str, value: object) -> list[str]:
    if value is None or (value is False and not _IS_SWITCH[name]):
        return []
    if name == "days" and isinstance(value, int) and value > 1:
        raise ValueError(f"days is {value}; expected True, as the number of days is the answer")
    if _IS_SWITCH[name]:
        return [value if isinstance(value, str) else str(bool(value))]
    if name == "start" and (text := on_the_clock(value)):
        return [text]
    if isinstance(value, timedelta):
        return [f"{value.total_seconds():f}s"]
    if name in ("length", "capacity") or (
        name in ("depot", "current_depot", "speed", "spur") and not isinstance(value, str)
    ):
        return [_native.exact(value, name)]
    if isinstance(value, Mapping):
        return [text for column, given in value.items() for text in _filters(column, given)]
    if isinstance(value, str) or not isinstance(value, Iterable):
        return [str(value)]
    texts = [str(item) for item in value]
    return [",".join(texts)] if name == "units" else texts


def _filters(column: object, given: object) -> list[str]:
    values = given if isinstance(given, list | tuple | set | frozenset) else [given]
    if not values:
        raise ValueError(f"where[{column!r}] is empty; expected at least one value")
    return [f"{column}={value}" for value in values]
