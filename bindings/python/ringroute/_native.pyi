from decimal import Decimal
from typing import Self, final

__all__ = ["Solved", "delivery", "total_in_place"]

_Exact = int | Decimal
_Drop = tuple[_Exact, _Exact, str | None]

def delivery(count: object, capacity: object, length: object, positions: object) -> int: ...
def total_in_place(positions: object, capacity: object, length: object) -> int | None: ...

@final
class Solved:
    def __new__(
        cls,
        positions: object,
        capacity: object,
        length: object,
        quantities: object,
        depot: object,
        names: list[str | None] | None,
    ) -> Self: ...
    def summary(self) -> tuple[_Exact, int, _Exact | None, _Exact, _Exact]: ...
    def at_depot(self) -> list[_Drop]: ...
    def trips(self) -> list[tuple[str, int, _Exact, _Exact, list[_Drop]]]: ...
    def text(self) -> str: ...
    def svg(self) -> str: ...
