"""The decorator of the small values that every run makes by the hundred."""

from dataclasses import dataclass, field
from typing import TypeVar, dataclass_transform

RecordT = TypeVar("RecordT")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(cls: type[RecordT]) -> type[RecordT]:
    """A hashable dataclass that mypy holds frozen. One frozen at run time takes several times as long to make."""
    return dataclass(slots=True, unsafe_hash=True)(cls)
