"""Stops from a file, through the command's reader."""

import os
from dataclasses import dataclass, field
from datetime import timedelta
from decimal import Decimal
from typing import Any, Unpack

from ringroute import _native
from ringroute._keywords import FileOptions, TableOptions, as_text
from ringroute._plan import Plan
from ringroute._times import as_durations


@dataclass(frozen=True, slots=True, kw_only=True)
class Table:
    """The stops of a table, as lists for `plan` and `sweep`, and how they were read."""

    positions: list[int | Decimal] = field(repr=False)
    quantities: list[int | Decimal] = field(repr=False)
    pickups: list[int | Decimal] | None = field(repr=False)
    names: list[str | None] = field(repr=False)
    units: tuple[str, str]
    summary: str
    notes: list[str]
    """All that was noted, the warnings included."""
    warnings: list[str] = field(default_factory=list)
    """The doubts: for each, another reading would give another total."""
    due: list[timedelta | None] | None = field(default=None, repr=False)
    """With `due_column`: each stop's due time after midnight. None if no stop has one."""
    stop_times: list[timedelta | None] | None = field(default=None, repr=False)
    keep: list[str | None] | None = field(default=None, repr=False)
    """With `keep_column`: the trip on which each stop must stay. None if all are free."""

    def __str__(self) -> str:
        lines = (f"{'warning' if it in self.warnings else 'note'}: {it}" for it in self.notes)
        return "\n".join([self.summary, *lines])

    def __setstate__(self, state: list[Any]) -> None:
        # A pickle may lack the last four fields.
        defaults: list[Any] = [[], None, None, None]
        values = [*state, *defaults[len(state) - 7 :]]
        for name, value in zip(self.__slots__, values, strict=False):
            object.__setattr__(self, name, value)


def read_table(
    path: str | os.PathLike[str], *, strict: bool = False, **options: Unpack[TableOptions]
) -> Table:
    """The stops in a text table or a workbook. The keywords are the command's flags.

    Give a ring's `length`: it checks the positions, and helps to tell them from gaps. A column or
    a sheet is a name, or a number from 1; a column may also be a letter. `where` maps columns to
    a value or a list of values, or is one "COLUMN=VALUE". Rows are numbered as a spreadsheet shows
    them. `depot` only tells the reader which row may lack a quantity.

    A question raises ValueError, which names the keywords that answer it. With `strict`, so does
    a warning.
    """
    keywords = as_text(options, TableOptions) | as_text({"strict": bool(strict) or None})
    with open(path, "rb") as file:
        columns, (due, stop_times), told, units, keep = _native.read_table(file, keywords)
    summary, notes, warnings = told
    positions, quantities, pickups, names = columns
    return Table(
        positions=positions,
        quantities=quantities,
        pickups=pickups,
        names=names,
        units=units,
        summary=summary,
        notes=notes,
        warnings=warnings,
        due=as_durations(due),
        stop_times=as_durations(stop_times),
        keep=keep,
    )


def plan_file(path: str | os.PathLike[str], **settings: Unpack[FileOptions]) -> Plan:
    """The plan that `ringroute plan` gives for a file. Each keyword is one of its flags.

    A table needs `capacity`, and `length` or `line=True`; a task file needs nothing, and nor
    does a round saved from the page, whose settings the keywords override. The keywords
    of `read_table` and `plan` have the same meaning here. The plan's `warnings` tell of any doubt
    about the reading, and its reports say what was read.
    """
    keywords = as_text(settings)
    name = os.fsencode(os.path.basename(path)).decode(errors="replace")
    with open(path, "rb") as file:
        return Plan(_native.Question.load(file, name, keywords))
