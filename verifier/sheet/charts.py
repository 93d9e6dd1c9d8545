"""Charts as plain data in SI. The report chooses units, language and style."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, TypeAlias

from verifier.sheet.text import Text, _
from verifier.units.kinds import NUMBER, Kind

if TYPE_CHECKING:  # a spec of calculations needs no NumPy
    import numpy as np
    from numpy.typing import NDArray

Numbers: TypeAlias = "Sequence[float] | NDArray[np.float64]"
Tone = Literal["pass", "fail", "inconclusive", "neutral"]
THIS_DESIGN = _("This design")


@dataclass(frozen=True)
class Axis:
    label: Text  # without the unit, which the report adds
    kind: Kind = NUMBER
    limits: tuple[float, float] | None = None  # high before low turns the axis round
    log: bool = False


@dataclass(frozen=True)
class Line:
    """`data` lines take the next colour and dash; `faint` ones are context, best named by a `Tag`."""

    x: Numbers
    y: Numbers
    label: Text | None = None
    style: Literal["data", "faint", "limit"] = "data"


@dataclass(frozen=True)
class Marker:
    """This design, or with `hollow` a point to compare it with."""

    x: float
    y: float
    label: Text | None = None
    hollow: bool = False


@dataclass(frozen=True)
class Rule:
    """A straight line across the panel where `axis` has the value `at`."""

    axis: Literal["x", "y"]
    at: float
    label: Text | None = None
    style: Literal["faint", "limit"] = "limit"


@dataclass(frozen=True)
class Band:
    axis: Literal["x", "y"]
    low: float
    high: float
    label: Text | None = None
    tone: Tone = "neutral"


@dataclass(frozen=True)
class Region:
    """A filled polygon."""

    x: Numbers
    y: Numbers
    label: Text | None = None
    tone: Tone = "neutral"


@dataclass(frozen=True)
class Tag:
    """Words beside a point."""

    x: float
    y: float
    label: Text
    side: Literal["left", "right", "above", "below", "centre"] = "right"


@dataclass(frozen=True)
class Contours:
    """A field given at the corners of triangles, with its colour scale."""

    x: Numbers
    y: Numbers
    triangles: "NDArray[np.int_]"  # one row of three indices each
    values: Numbers
    scale: Axis


Mark: TypeAlias = Line | Marker | Rule | Band | Region | Tag | Contours


@dataclass(frozen=True)
class Panel:
    x: Axis
    y: Axis
    marks: Sequence[Mark]
    to_scale: bool = False  # one unit is equally long on both axes
    height: float = 1.0  # relative to the usual panel


@dataclass(frozen=True)
class Chart:
    """Panels one above the other, sharing their x axis."""

    panels: Sequence[Panel]
