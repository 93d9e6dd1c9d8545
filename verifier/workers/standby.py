"""Workers that load a slow library while this process is still busy with something else."""

import operator
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from verifier.workers.pool import Worker

Answer = TypeVar("Answer")
_unread: dict["Worker", int] = {}  # the workers that stand by, each with the number of answers that it owes


@contextmanager
def standby(count: int, load: Callable[[], object], prepare: Callable[[], object]) -> Iterator[None]:
    """Each worker runs `prepare`. Where processes can be copied, one first runs `load` for all."""
    from verifier.workers.forking import can_fork, forked_workers
    from verifier.workers.pool import Worker

    try:
        job = partial(_prepared, _cores(), prepare)
        with _on_other_cores():
            for worker in forked_workers(count, load) if can_fork() else (Worker() for _index in range(count)):
                _unread[worker] = 1
                worker.give(operator.call, job)
        yield
    finally:
        while _unread:
            _unread.popitem()[0].stop()


@contextmanager
def _on_other_cores() -> Iterator[None]:
    """Processes started meanwhile keep off this one's core, which some kernels would at first let them share."""
    cores = _cores()
    own = set(sorted(cores)[:1])
    _run_on(cores - own)
    try:
        yield
    finally:
        _run_on(own)
        _run_on(cores)


def _cores() -> set[int]:
    return os.sched_getaffinity(0) if hasattr(os, "sched_getaffinity") else set()


def _run_on(cores: set[int]) -> None:
    if cores:
        with suppress(OSError):
            os.sched_setaffinity(0, cores)


def _prepared(cores: set[int], prepare: Callable[[], object]) -> None:
    _run_on(cores)
    prepare()


def on_standby_workers(jobs: Sequence[Callable[[], Answer]], meanwhile: Callable[[], object] = tuple) -> list[Answer]:
    """For jobs of about equal length. Where there is no worker, or one dies, this process does the work."""
    if not (workers := list(_unread)):
        return [job() for job in jobs]
    answers = []
    for start in range(0, len(jobs), len(workers)):
        given = list(zip(workers, jobs[start:], strict=False))
        for worker, job in given:
            worker.give(operator.call, job)
            _unread[worker] += 1
        meanwhile()
        answers += [_answer(worker, job) for worker, job in given]
    return answers


def _answer(worker: "Worker", job: Callable[[], Answer]) -> Answer:
    answer: Answer
    try:
        while _unread[worker]:
            answer, error = worker.pipe.recv()
            _unread[worker] -= 1
    except (EOFError, OSError):
        return job()
    if error:
        raise error
    return answer
