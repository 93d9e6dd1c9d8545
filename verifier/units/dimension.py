"""A physical dimension."""

from collections.abc import Mapping


class Dimension(dict[str, float]):
    """Powers by base, such as {"[length]": 1, "[time]": -2}, without those that are zero. Never changed once made."""

    def __init__(self, powers: Mapping[str, float] | None = None) -> None:
        super().__init__((base, power) for base, power in (powers or {}).items() if power)

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(frozenset(self.items()))

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension({base: self.get(base, 0) + other.get(base, 0) for base in self | other})

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, exponent: float) -> "Dimension":
        return Dimension({base: power * exponent for base, power in self.items()})
