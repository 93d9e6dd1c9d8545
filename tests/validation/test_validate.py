import json
import shutil

import pytest

from verifier import verify
from verifier.units.symbols import SYMBOLS
from verifier.validation.suite import CASES, run_cases, verdict_of


def test_every_reference_figure_is_met_and_reported(cli, tmp_path):
    status, out, err = cli("validate", "-o", tmp_path, "--format", "html,json", "--json")
    assert (status, err) == (0, "")
    data, page = json.loads(out), (tmp_path / "validation.html").read_text(encoding="utf-8")
    assert data == json.loads((tmp_path / "validation.json").read_text())
    assert len(data["figures"]) == sum(file.read_text(encoding="utf-8").count("{value:") for file in CASES.iterdir())
    for figure in data["figures"]:
        assert figure["computed"] == pytest.approx(figure["published"], rel=figure["tolerance"])
        assert figure["source"] in page
    assert all(misprint in page for misprint in ("2.518", "36.6", "970", "364", "2124"))


@pytest.mark.parametrize("file", sorted(CASES.iterdir()), ids=lambda file: file.name)
def test_each_case_is_an_ordinary_spec_that_passes(file):
    assert verify(file).verdict == "pass"


def test_a_missed_figure_fails_and_a_lost_case_does_not_pass(tmp_path):
    rods = shutil.copy(CASES / "3-huguenin.yaml", tmp_path / "3-huguenin.yaml")
    assert verdict_of(run_cases(tmp_path)) == "inconclusive"
    rods.write_text(rods.read_text(encoding="utf-8").replace("value: 0.76", "value: 0.78"), encoding="utf-8")
    assert verdict_of(run_cases(tmp_path)) == "fail"


@pytest.mark.parametrize("wrong", ["1e4 * newton", "1e3 * kilopond * meter"])
def test_a_unit_of_another_size_or_dimension_fails_the_validation(wrong, monkeypatch, cli, tmp_path):
    monkeypatch.setitem(SYMBOLS, "Mp", (wrong, ""))
    monkeypatch.setattr("verifier.validation.suite.run_cases", list)
    status, out, _err = cli("validate", "-o", tmp_path, "--format", "html,json")
    assert (status, json.loads((tmp_path / "validation.json").read_text())["differing_units"]) == (1, ["Mp"])
    assert "in pint: Mp" in out and "in pint: Mp" in (tmp_path / "validation.html").read_text(encoding="utf-8")
