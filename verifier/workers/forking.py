"""Workers that load their libraries once for all: one process does, and then splits."""

import os
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection, Pipe

from verifier.workers.pool import Worker, new_folder, serve


def can_fork() -> bool:
    """A copy would wait forever for the locks of other threads, and the libraries of macOS bear no copy at all."""
    with suppress(OSError):
        return sys.platform == "linux" and len(os.listdir("/proc/self/task")) == 1
    return False


class _Forked(Worker):
    """All of them are one process group, and so stop together."""

    def __init__(self, pipe: Connection, group: int, folder: str) -> None:
        self.pipe, self._group, self._folder, self.knows_function = pipe, group, folder, False

    def _kill(self) -> None:
        with suppress(ChildProcessError, ProcessLookupError):
            os.waitid(os.P_PID, self._group, os.WEXITED | os.WNOHANG | os.WNOWAIT)  # raises once they are stopped
            os.killpg(self._group, signal.SIGKILL)
            os.waitpid(self._group, 0)


def forked_workers(count: int, load: Callable[[], object]) -> list[Worker]:
    """`load` must start no thread."""
    near, far = zip(*(Pipe() for _index in range(count)), strict=True)
    folder = new_folder()
    if not (group := os.fork()):
        try:
            signal.signal(signal.SIGINT, signal.SIG_IGN)
            os.setpgid(0, 0)
            for pipe in near:
                pipe.close()
            load()
            own = next((pipe for pipe in far[1:] if not os.fork()), far[0])
            for pipe in set(far) - {own}:
                pipe.close()
            serve(own, folder)
        finally:
            os._exit(0)  # whatever went wrong shows when the parent does the work itself
    with suppress(OSError):
        os.setpgid(group, group)  # either process may come first
    for pipe in far:
        pipe.close()
    return [_Forked(pipe, group, folder) for pipe in near]
