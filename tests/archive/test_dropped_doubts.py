"""A doubt that an earlier release raised in vain does not make its report a forgery, and excuses nothing else."""

import json
import shutil
from pathlib import Path

import pytest
from archiving import findings, resealed

import verifier
from verifier.archive.opening import open_archive
from verifier.archive.recheck import recheck

SAMPLE = Path(__file__).parent / "release-1.1.0/aluminium.pdf"


def test_the_report_rechecks_and_todays_verdict_is_said(cli):
    status, found = findings(cli, SAMPLE)
    assert (status, found["archived_verdict"], found["current_verdict"]) == (0, "inconclusive", "pass")
    assert found["judged_otherwise"] == ["strut.doubt:brittle"]
    assert findings(cli, SAMPLE, "--strict")[0] == 1


def test_it_still_needs_a_reason_to_be_approved(tmp_path, cli):
    assert "--reason" in cli("sign", shutil.copy(SAMPLE, tmp_path), "--role", "approved", "--key", "absent.p12")[2]


@pytest.mark.parametrize(
    ("edit", "release"),
    [
        (lambda text: text.replace('"inconclusive"', '"pass"', 1), "1.1.0"),
        (lambda text: text.replace("doubt:brittle", "fatigue_safety"), "1.1.0"),
        (lambda text: text, verifier.__version__),
    ],
)
def test_nothing_else_is_excused(edit, release, tmp_path):
    path = Path(shutil.copy(SAMPLE, tmp_path))
    files = {"results.json": lambda data: edit(json.dumps(json.loads(data))).encode()}
    resealed(path, manifest=lambda own: own.update(verifier=release), files=files)
    assert "archived as a check, but is none" in "\n".join(recheck(open_archive(str(path)), redraw=None)[0].mismatches)
