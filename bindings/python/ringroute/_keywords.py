"""Keywords as the text of the command's settings."""

from collections.abc import Iterable, Mapping

from ringroute import _native

Keywords = dict[str, list[str]]


def as_text(**keywords: object) -> Keywords:
    """The values of each keyword that is given. None and False are as good as not given."""
    given = {name: it for name, it in keywords.items() if it is not None and it is not False}
    return {name: _values(name, value) for name, value in given.items()}


def _values(name: str, value: object) -> list[str]:
    if name in ("length", "capacity") or (name == "depot" and not isinstance(value, str)):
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
