"""Each runs in a process of its own, since only one without threads may be copied."""

import subprocess
import sys
import textwrap

import psutil
import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="other systems start each worker anew")

OPENING = """
import os, sys, threading, time
from verifier.workers.standby import on_standby_workers, standby
loads = []
def load():
    loads.append(os.getpid())
def who():
    return os.getpid(), loads
"""


def run(script, tmp_path):
    file = tmp_path / "script.py"
    file.write_text(f'{OPENING}if __name__ == "__main__":{textwrap.indent(textwrap.dedent(script), "    ")}')
    # It returns only when no process is left that holds the output open.
    done = subprocess.run([sys.executable, file], capture_output=True, text=True, timeout=60)
    assert done.stderr == ""
    return done.stdout.split()


def is_running(process):
    try:
        psutil.Process(process).wait(0.5)
    except psutil.TimeoutExpired:
        return psutil.Process(process).status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        pass
    return False


def test_one_process_loads_for_all_and_none_is_left(tmp_path):
    script = """
    with standby(3, load, tuple):
        found = on_standby_workers([who] * 3)
    print(len({tuple(own) for _process, own in found}), len(found[0][1]), len(loads), *(own for own, _ in found))
    """
    kinds, times, in_parent, *workers = run(script, tmp_path)
    assert (kinds, times, in_parent, len(set(workers))) == ("1", "1", "0", 3)
    assert not any(is_running(int(worker)) for worker in workers)


def test_a_process_with_threads_is_not_copied(tmp_path):
    script = """
    threading.Thread(target=time.sleep, args=(60,), daemon=True).start()
    with standby(2, load, tuple):
        print(*((process != os.getpid(), own) == (True, []) for process, own in on_standby_workers([who] * 2)))
    """
    assert run(script, tmp_path) == ["True", "True"]


def test_where_loading_fails_this_process_does_the_work(tmp_path):
    script = """
    with standby(2, lambda: 1 / 0, tuple):
        print(on_standby_workers([os.getpid] * 3) == [os.getpid()] * 3)
    """
    assert run(script, tmp_path) == ["True"]


def test_workers_that_are_still_loading_are_stopped(tmp_path):
    script = """
    with standby(2, lambda: time.sleep(100), tuple):
        print("done")
    """
    assert run(script, tmp_path) == ["done"]


def test_workers_end_when_their_parent_is_killed(tmp_path):
    script = """
    import tempfile
    tempfile.tempdir = os.path.dirname(__file__)
    with standby(2, load, tuple):
        print(*on_standby_workers([os.getpid] * 2), flush=True)
        os.kill(os.getpid(), 9)
    """
    workers = run(script, tmp_path)
    assert len(workers) == 2 and not any(is_running(int(worker)) for worker in workers)


@pytest.mark.parametrize("end", ["pass", "os.kill(os.getpid(), 15)"])
@pytest.mark.parametrize(
    "work",
    [
        "with standby(2, load, tuple): print(*on_standby_workers([tempfile.mkdtemp] * 2), flush=True); {end}",
        "for made in run_jobs(tempfile.mkdtemp, ['a', 'b'], processes=2): print(made, flush=True); {end}",
    ],
)
def test_workers_leave_no_temporary_files(work, end, tmp_path, monkeypatch):
    (folder := tmp_path / "temporary").mkdir()
    monkeypatch.setenv("TMPDIR", str(folder))
    script = f"""
    import tempfile
    from verifier.workers import run_jobs
    {work.format(end=end)}
    """
    assert run(script, tmp_path)[0].startswith(str(folder)) and list(folder.iterdir()) == []
