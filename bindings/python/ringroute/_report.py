"""What plans and sweeps share: the command's formats."""

from decimal import Decimal

from ringroute import _native


class Report:
    """A result that prints as text, and that a notebook draws."""

    def __init__(self, source: _native.Solved | _native.Swept) -> None:
        self._source = source

    def to_json(self) -> str:
        """As the command's JSON, with exact numbers."""
        return self._write("json")

    def to_csv(self) -> str:
        """As the command's CSV."""
        return self._write("csv")

    def to_svg(self) -> str:
        """As an SVG picture."""
        return self._write("svg")

    def to_html(self) -> str:
        """As one page to print, with no script."""
        return self._write("html")

    def _write(self, format: str) -> str:
        return self._source.write(format).decode()

    def _repr_svg_(self) -> str:
        return self.to_svg()

    def __str__(self) -> str:
        return self._write("text").rstrip("\n")


def numeric(number: int | Decimal) -> int | float:
    """A number for a table's row: a float if it is not whole, so that its column is numeric."""
    return number if isinstance(number, int) else float(number)
