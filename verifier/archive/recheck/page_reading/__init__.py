"""Reading pages that cannot be drawn again exactly: those of other software, or of an office's templates."""

import re
from dataclasses import dataclass, field, replace

from verifier.archive.opening import Archive
from verifier.archive.pdf.serializer import MALFORMED, OUR_FAILURES, Foreign, opened
from verifier.archive.recheck.page_reading.numerals import Units, Values
from verifier.archive.recheck.page_reading.required_content import misstatements
from verifier.archive.recheck.page_reading.structure import unknown_entries
from verifier.archive.recheck.page_reading.text_comparison import (
    compare_figures,
    only_in,
    other_verdicts,
    unknown_results,
)
from verifier.archive.recheck.page_reading.text_lines import Line, read_pages
from verifier.engine.result import Result


@dataclass
class Reading:
    is_read: bool = False
    faults: list[str] = field(default_factory=list)  # where the pages do not match
    unexamined: list[str] = field(default_factory=list)  # what could not be looked at, which is no fault of theirs
    figures: int = 0  # that were compared with today's pages
    other_lines: list[Line] = field(default_factory=list)  # that this release would not print
    missing_lines: list[Line] = field(default_factory=list)  # that only this release prints


def read_report(archive: Archive, result: Result, today: Archive | None = None) -> Reading:
    """The pages against the archived results, and against `today`, this release's report of the same inputs."""
    reading, archived, units = Reading(), archive.results(), Units(result)
    own_fonts = any(
        word in data for data in archive.of_role("template").values() for word in (b"font-family", b"font:")
    )
    printed, our_failure = _printed(today) if today else ([], None)
    try:
        with opened(archive.unsigned) as pdf:
            unknown = unknown_entries(pdf)
            pages = read_pages(pdf, archive.manifest.boxes, own_fonts)
    except (Foreign, *MALFORMED, *OUR_FAILURES) as error:
        # What goes wrong in the same way with our own fresh pages is not held against these.
        if isinstance(error, OUR_FAILURES) or repr(error) == our_failure:
            reading.unexamined.append(f"The pages could not be examined at all, as reading them fails here: {error}")
        elif isinstance(error, Foreign):
            reading.faults.append(f"The pages hold something that no report has: {error}")
        else:
            reading.faults.append("The pages are not built as those of a report, and cannot be read")
        return reading
    reading.is_read, reading.faults = True, list(misstatements(pages, archived, units))
    if unknown:
        reading.unexamined.append(
            f"These entries of the file are unknown, and could not be examined: {', '.join(unknown)}"
        )
    if own_fonts:
        reading.unexamined.append("The templates set fonts, whose letters were taken for what the PDF says they are")
    if today and printed:
        recomputed, values = today.results(), Values(archived, units)
        reading.figures, faults = compare_figures(pages.lines, printed, values, Values(recomputed, units))
        reading.faults += faults or unknown_results(pages.lines, printed, values)
        if archived.verdicts() == recomputed.verdicts():
            reading.faults += other_verdicts(pages.lines, printed)
        then, now = _without_release(pages.lines), _without_release(printed)
        reading.other_lines, reading.missing_lines = only_in(then, now), only_in(now, then)
    return reading


def _printed(today: Archive) -> tuple[list[Line], str | None]:
    """Today's lines, or what kept them from being read."""
    try:
        with opened(today.unsigned) as pdf:
            return read_pages(pdf, today.manifest.boxes).lines, None
    except Exception as error:
        return [], repr(error)


def _without_release(lines: list[Line]) -> list[Line]:
    return [replace(line, text=re.sub(r"(?<=design-verifier) [0-9][\w.]*", "", line.text)) for line in lines]
