"""Each stop's due time and stop time, as the text that the native module reads."""

from collections.abc import Callable, Collection, Mapping, Set
from datetime import time, timedelta
from typing import Any

Texts = list[str | None] | None


def as_texts(
    due: Collection[Any] | None, stop_times: Collection[Any] | None
) -> tuple[Texts, Texts]:
    return _texts("due", due, on_the_clock), _texts("stop_times", stop_times, _stop_time)


def as_durations(seconds: list[int | None] | None) -> list[timedelta | None] | None:
    if seconds is None:
        return None
    return [None if it is None else timedelta(seconds=it) for it in seconds]


def is_missing(value: object) -> bool:
    """Whether it is one of the ways in which NumPy, pandas and Arrow mark a missing value."""
    return not isinstance(value, str) and str(value) in ("None", "nan", "<NA>", "NaT", "--")


def _texts(
    name: str, values: Collection[Any] | None, text_of: Callable[[object], str | None]
) -> Texts:
    if values is None:
        return None
    if isinstance(values, Set | Mapping | str | bytes) or not isinstance(values, Collection):
        found = type(values).__name__
        raise TypeError(f"{name} is of type {found}; expected a list with a time for each stop")
    texts: list[str | None] = []
    for index, given in enumerate(values):
        value = _as_python(given)
        if is_missing(value) or isinstance(value, str):
            texts.append(None if is_missing(value) else str(value).strip() or None)
        elif text := text_of(value):
            texts.append(text)
        else:
            expected = '"07:30", a time' if name == "due" else '"5min"'
            raise TypeError(
                f"{name}[{index}] is {value!r}; expected {expected}, a timedelta or None"
            )
    return texts


def _as_python(value: Any) -> object:
    """Arrow and NumPy have types of their own for times."""
    if type(value).__name__ == "timedelta64":
        value = value.astype("timedelta64[us]").item()
    return value.as_py() if hasattr(value, "as_py") else value


def on_the_clock(value: object) -> str | None:
    """A time, or a timedelta from midnight, as `7:30:00`. None for any other type."""
    if isinstance(value, timedelta):
        if value < timedelta(0):
            raise ValueError(f"{value!r} is negative; expected the time since midnight")
        minutes, seconds = divmod(int(value.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return value.strftime("%H:%M:%S") if isinstance(value, time) else None


def _stop_time(value: object) -> str | None:
    return f"{value.total_seconds():f}s" if isinstance(value, timedelta) else None
