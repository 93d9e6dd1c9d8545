"""A document as a tree of typed text. Nothing is converted: `1.10`, `0042` and `No` stay as they are."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Any, Self, TypeAlias

from verifier.reading.problems import Place
from verifier.units.numbers import Decimal


class Scalar(str):
    __slots__ = ("decimal", "is_null", "place")
    place: Place
    decimal: Decimal
    is_null: bool

    def __new__(cls, text: str, place: Place, decimal: Decimal = "undeclared", is_null: bool = False) -> Self:
        scalar = str.__new__(cls, text)
        scalar.place, scalar.decimal, scalar.is_null = place, decimal, is_null
        return scalar

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.place, self.decimal, self.is_null)


class Mapping(dict[str, "Node"]):
    """Its keys are Scalars, so each knows its line."""

    __slots__ = ("place",)

    def __init__(self, items: "dict[str, Node] | Iterable[tuple[str, Node]]", place: Place) -> None:
        super().__init__(items)
        self.place = place


class Sequence(list["Node"]):
    __slots__ = ("place",)

    def __init__(self, items: "Iterable[Node]", place: Place) -> None:
        super().__init__(items)
        self.place = place


Node: TypeAlias = Scalar | Mapping | Sequence


@lru_cache(maxsize=4096)
def canonical(key: str) -> str:
    """`Yield Strength` and `yield-strength` as `yield_strength`."""
    return re.sub(r"[\s\-‐‑–]+", "_", key.strip().lower())
