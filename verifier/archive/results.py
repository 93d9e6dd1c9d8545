"""The results as a report archives them: the fields that every release must reproduce."""

from collections.abc import Collection

from pydantic import BaseModel, ConfigDict

from verifier.engine.outcomes import worst
from verifier.engine.result import Result
from verifier.sheet.blocks import Verdict

Place = tuple[str, str, str]  # component, case and corner


class _Record(BaseModel):
    model_config = ConfigDict(allow_inf_nan=False)


class Figure(_Record):
    value: float | None
    unit: str | None
    error: float | None = None
    unbounded: bool = False
    doubt: str | None = None


class Check(Figure):
    name: str
    min: float | None
    max: float | None
    utilisation: float | None
    verdict: Verdict
    claimed: float | None = None


class Waiver(_Record):
    name: str


class Entry(_Record):
    component: str
    case: str
    corner: str
    values: dict[str, Figure]
    checks: list[Check]
    waivers: list[Waiver]

    @property
    def place(self) -> Place:
        return self.component, self.case, self.corner


class Results(_Record):
    verdict: Verdict
    fingerprint: str
    results: list[Entry]

    @classmethod
    def of(cls, result: Result) -> "Results":
        return cls.model_validate(result.to_dict())

    def checks(self) -> dict[tuple[str, str], list[Check]]:
        """By component and name."""
        found: dict[tuple[str, str], list[Check]] = {}
        for entry in self.results:
            for check in entry.checks:
                found.setdefault((entry.component, check.name), []).append(check)
        return found

    def verdicts(self) -> dict[tuple[Place, str], Verdict]:
        return {(entry.place, check.name): check.verdict for entry in self.results for check in entry.checks}

    def without_inconclusive(self, names: Collection[tuple[str, str]]) -> "Results":
        """As if those checks, by component and name, had not been made. A verdict that hides them stays as it is."""
        if not names or self.verdict == "pass":
            return self
        kept = self.model_copy(deep=True)
        for entry in kept.results:
            entry.checks = [
                own for own in entry.checks if own.verdict != "inconclusive" or (entry.component, own.name) not in names
            ]
        if self.verdict == "inconclusive":
            kept.verdict = worst(kept.verdicts().values())
        return kept
