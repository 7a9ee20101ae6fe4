"""Stops from a file, through the command's reader."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal, SupportsFloat

from ringroute import _native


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

    def __str__(self) -> str:
        return "\n".join([self.summary, *(f"note: {note}" for note in self.notes)])


def read_table(
    path: str | os.PathLike[str],
    *,
    length: SupportsFloat | None = None,
    position_column: str | int | None = None,
    quantity_column: str | int | None = None,
    name_column: str | int | None = None,
    pickup_column: str | int | None = None,
    gaps: Literal["previous", "next", "none"] | None = None,
    where: Mapping[str, object] | str | None = None,
    sheet: str | int | None = None,
    decimal: Literal["point", "comma"] | None = None,
    encoding: str | None = None,
) -> Table:
    """The stops in a text table or a workbook. The keywords are the command's flags.

    Give a ring's `length`: it checks the positions, and helps to tell them from gaps. A column or
    a sheet is a name, or a number from 1; a column may also be a letter. `where` maps columns to
    a value or a list of values, or is one "COLUMN=VALUE". A doubt raises ValueError, which names
    the keyword that settles it.
    """
    named = {
        "position_column": position_column,
        "quantity_column": quantity_column,
        "name_column": name_column,
        "pickup_column": pickup_column,
        "gaps": gaps,
        "sheet": sheet,
        "decimal": decimal,
        "encoding": encoding,
    }
    keywords: dict[str, object] = {k: None if v is None else str(v) for k, v in named.items()}
    keywords["filters"] = _filters(where or {})
    with open(path, "rb") as file:
        columns, summary, notes, units = _native.read_table(file, length, keywords)
    positions, quantities, pickups, names = columns
    return Table(
        positions=positions,
        quantities=quantities,
        pickups=pickups,
        names=names,
        units=units,
        summary=summary,
        notes=notes,
    )


def _filters(where: Mapping[str, object] | str) -> list[tuple[str, str]]:
    if isinstance(where, str):
        column, equals, value = where.partition("=")
        if not equals:
            raise ValueError(f"where is {where!r}; expected COLUMN=VALUE, such as Route=North")
        return [(column.strip(), value.strip())]
    filters = []
    for column, given in where.items():
        values = given if isinstance(given, list | tuple | set | frozenset) else [given]
        if not values:
            raise ValueError(f"where[{column!r}] is empty; expected at least one value")
        filters += [(str(column), str(value).strip()) for value in values]
    return filters
