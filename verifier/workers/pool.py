"""Worker processes with a pipe each.

The standard pools hang or break as a whole when one worker dies, cannot tell which job it had, and leave their
workers behind when the parent is killed.
"""

import multiprocessing
import shutil
import signal
import sys
import tempfile
import threading
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection, wait
from typing import Any, NamedTuple

_ATTEMPTS = 3
_MOST_ON_WINDOWS = 60  # it waits on at most 63 handles, and Python takes some
_Answer = tuple[Any, Exception | None]
_AHEAD = 16  # answers a worker may finish while an earlier job is still running


class _Task(NamedTuple):
    number: int
    job: Any
    attempt: int = 1


def new_folder() -> str:
    """For a worker's temporary files: it is killed when it is done, and so cannot remove them itself."""
    with suppress(OSError):  # a check needs none
        return tempfile.mkdtemp(prefix="verifier-")
    return ""


def serve(pipe: Connection, folder: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides when to stop
    tempfile.tempdir = folder or None
    with suppress(EOFError, OSError):  # the parent is gone
        function = pipe.recv()
        while True:
            job = pipe.recv()
            try:
                answer: _Answer = function(job), None
            except Exception as error:
                error.add_note(traceback.format_exc())
                answer = None, error
            pipe.send(answer)
    shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def _ignore_sigint() -> Iterator[None]:
    """A process started meanwhile ignores Ctrl-C even while it imports, and so prints no traceback."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)


class Worker:
    def __init__(self) -> None:
        # Not forked: Pango and the maths libraries keep threads, whose locks a copy would wait for forever.
        context = multiprocessing.get_context("spawn")
        self.pipe, far_end = context.Pipe()
        with _ignore_sigint():
            self._folder = new_folder()
            self.process = context.Process(target=serve, args=(far_end, self._folder), daemon=True)
            self.process.start()
        far_end.close()
        self.knows_function = False

    def give(self, function: Callable[[Any], Any], job: object) -> None:
        with suppress(OSError):  # its death shows when the answer is read
            if not self.knows_function:
                self.pipe.send(function)
                self.knows_function = True
            self.pipe.send(job)

    def stop(self) -> None:
        self._kill()
        self.pipe.close()
        shutil.rmtree(self._folder, ignore_errors=True)

    def _kill(self) -> None:
        self.process.kill()
        self.process.join()


def in_pool(
    function: Callable[[Any], Any], jobs: Iterator[Any], processes: int, lost: Callable[[Any], Any]
) -> Iterator[Any]:
    if sys.platform == "win32":
        processes = min(processes, _MOST_ON_WINDOWS)
    tasks = (_Task(number, job) for number, job in enumerate(jobs))
    workers: dict[Any, Worker] = {}  # by their pipes
    running: dict[Any, _Task] = {}
    finished: dict[int, _Answer] = {}
    due = 0

    def start(task: _Task) -> None:
        worker = next((idle for pipe, idle in workers.items() if pipe not in running), None) or Worker()
        workers[worker.pipe], running[worker.pipe] = worker, task
        worker.give(function, task.job)

    def collect(pipe: Any) -> None:
        task = running.pop(pipe)
        try:
            finished[task.number] = pipe.recv()
        except (EOFError, OSError):
            workers.pop(pipe).stop()
            if task.attempt < _ATTEMPTS:
                start(task._replace(attempt=task.attempt + 1))
            else:
                finished[task.number] = lost(task.job), None

    try:
        while True:
            while len(running) < processes and len(finished) < _AHEAD * processes and (task := next(tasks, None)):
                start(task)
            if due in finished:
                answer, error = finished.pop(due)
                if error:
                    raise error
                due += 1
                yield answer
            elif running:
                for pipe in wait(list(running)):
                    collect(pipe)
            else:
                return
    finally:
        for worker in workers.values():
            worker.stop()
