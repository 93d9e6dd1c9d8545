import csv
import math
from itertools import pairwise

import pytest

from verifier.mechanics.fits import GRADES, Fit, parse_fit, size_steps


def in_micrometres(limits):
    return tuple(round(limit * 1e6, 6) for limit in limits)


def test_clearance_shafts_and_grades_match_the_reference_table(shared):
    lines = (shared / "reference" / "iso286.csv").read_text().splitlines()
    rows = list(csv.DictReader(line for line in lines if not line.startswith("#")))
    assert len(rows) == 23
    for row in rows:
        for size in (max(float(row["over_mm"]), 1) + 0.001, float(row["upto_mm"])):
            for grade in GRADES:
                tolerance = int(row[f"IT{grade}"])
                for letter in "abcdefg":
                    fit, upper = Fit(grade, letter, grade), int(row[letter])
                    assert in_micrometres(fit.shaft(size * 1e-3)) == (upper - tolerance, upper)
                    assert in_micrometres(fit.hole(size * 1e-3)) == (0, tolerance)


@pytest.mark.parametrize(
    ("text", "size", "shaft"),
    [
        ("H7/s6", 50, (43, 59)),
        ("H7/k6", 40, (2, 18)),
        ("H8/k8", 40, (0, 39)),
        ("H7/m6", 100, (13, 35)),
        ("H7/n6", 25, (15, 28)),
        ("H7/p6", 200, (50, 79)),
        ("H7/r6", 70, (43, 62)),
        ("H7/t6", 25, (41, 54)),
        ("H7/u6", 24, (41, 54)),
        ("H7/u6", 500, (540, 580)),
        ("H7/js6", 60, (-9.5, 9.5)),
        ("H7/h6", 60, (-19, 0)),
        ("H7/j6", 50, (-5, 11)),
        ("H8/x8", 100, (178, 232)),
        ("H8/x8", 14, (40, 67)),
        ("H8/za8", 50, (180, 219)),
    ],
)
def test_published_limits(text, size, shaft):
    assert in_micrometres(parse_fit(text).shaft(size * 1e-3)) == shaft


@pytest.mark.parametrize(("over", "up_to"), [step for step in pairwise(size_steps()) if step[0] >= 0.05])
def test_interference_shafts_follow_the_formulas_they_were_rounded_from(over, up_to):
    d = 1000 * math.sqrt(over * up_to)
    it6, it7 = (Fit(grade, "h", grade).hole(up_to)[1] * 1e6 for grade in (6, 7))
    lower = {letter: Fit(7, letter, 6).shaft(up_to)[0] * 1e6 for letter in "kmnprstuvxyz"}
    for letter, slope in {"s": 0.4, "t": 0.63, "u": 1}.items():
        assert lower[letter] == pytest.approx(it7 + slope * d, rel=0.02)
    for letter, slope in {"v": 1.25, "x": 1.6, "y": 2, "z": 2.5}.items():  # rounded to 50 µm at the top
        assert lower[letter] == pytest.approx(it7 + slope * d, rel=0.025)
    assert lower["k"] == pytest.approx(0.6 * d ** (1 / 3), abs=0.7)
    assert lower["m"] == pytest.approx(it7 - it6)
    assert lower["n"] == pytest.approx(5 * d**0.34, rel=0.07)
    assert 0 <= round(lower["p"] - it7) <= 5
    assert lower["r"] == pytest.approx(math.sqrt(lower["p"] * lower["s"]), rel=0.02)


@pytest.mark.parametrize(
    ("text", "size", "hole"),
    [
        ("G7/h6", 100, (12, 47)),
        ("F8/h7", 50, (25, 64)),
        ("h7/F8", 50, (25, 64)),
        ("Js7/h6", 60, (-15, 15)),
        ("J7/h6", 80, (-12, 18)),
        ("K7/h6", 40, (-18, 7)),
        ("M6/h5", 300, (-41, -9)),
        ("N7/h6", 25, (-28, -7)),
        ("N9/h9", 10, (-36, 0)),
        ("P7/h6", 100, (-59, -24)),
        ("P9/h9", 10, (-51, -15)),
        ("R7/h6", 70, (-62, -32)),
    ],
)
def test_published_limits_of_holes(text, size, hole):
    assert in_micrometres(parse_fit(text).hole(size * 1e-3)) == hole


def test_a_shaft_basis_fit_is_the_twin_of_its_hole_basis_fit():
    for letter in (*"abcdefgkmnprstuvxyz", "za", "zb", "zc"):
        for size in size_steps()[6:]:
            twin = Fit(7, "h", 6, letter.upper()).clearance(size)
            assert in_micrometres(twin) == in_micrometres(Fit(7, letter, 6).clearance(size)), (letter, size)


@pytest.mark.parametrize("text", ["100 H7/f7", "Ø100H7/f7", "100 mm H7/f7", "⌀ 100,0 H7 f7"])
def test_the_size_may_stand_before_the_fit(text):
    assert (str(parse_fit(text)), parse_fit(text).size) == ("H7/f7", 0.1)


def test_ranges():
    assert in_micrometres(parse_fit("H7/d8").clearance(0.12)) == (120, 209)
    assert in_micrometres(parse_fit("H7/s6").interference(0.05)) == (18, 59)
    assert in_micrometres(parse_fit("H7/k6").interference(0.04)) == (-23, 18)


def test_a_rounding_error_does_not_change_the_size_step():
    fit = parse_fit("H7/d8")
    assert fit.clearance(math.nextafter(0.12, 1)) == fit.clearance(0.11) != fit.clearance(0.120001)


@pytest.mark.parametrize("text", ["H7/d8", " H7 / d8 ", "H7-d8", "H7d8", "H7 d8", "h7/d8", "H7/D8", "d8/H7", "H 7/d 8"])
def test_spellings(text):
    assert str(parse_fit(text)) == "H7/d8"


@pytest.mark.parametrize(
    ("text", "size", "cause"),
    [
        ("W8/h6", 50, "hole W"),
        ("H7/q6", 50, "shaft q"),
        ("H9/j9", 50, "shaft j9"),
        ("K9/h9", 50, "only up to 3 mm"),
        ("S6/H7", 50, "which is the hole"),
        ("V7/h6", 14, "above 14 mm"),
        ("H12/d9", 50, "IT12"),
        ("H7/g4", 50, "IT4"),
        ("H7", 50, "such as H7/d8"),
        ("1.200 H7/d8", 120, "such as H7/d8"),
        ("H7/d8", 500.001, "up to 500 mm"),
        ("H7/d8", math.nan, "up to 500 mm"),
        ("H7/t6", 24, "above 24 mm"),
        ("H11/a11", 1, "above 1 mm"),
    ],
)
def test_refusals_name_the_cause(text, size, cause):
    with pytest.raises(ValueError, match=cause):
        parse_fit(text).clearance(size * 1e-3)
