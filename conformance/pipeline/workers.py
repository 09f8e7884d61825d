"""Runs each file's work in another process, so that a crash or a hang costs that one file alone.

The standard library's pools lose every pending task when one process dies, and cannot stop one that hangs.
"""

import gc
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection, wait
from pathlib import Path
from types import ModuleType
from typing import Any, Generic, Self, TypeVar

from conformance.errors import ConformanceError
from conformance.files import limits
from conformance.pipeline.faults import crash, own_fault

T = TypeVar("T")
Step = Callable[["str | Provisional"], None]
"""Tells the user what a long task is doing, or the parent what has been done."""
Progress = Callable[[str, int, int, str], None]
"""Called with the stage, the number of its tasks that are done, their total, and what is being done."""

_POLL_SECONDS = 0.2
_SECONDS_TO_TIDY_UP = 1.0
_MOST_WORKERS = 60  # Windows cannot wait on more

_cores_each: Any = None
"""In a worker: a number that its parent keeps up to date."""


@dataclass(frozen=True)
class Task(Generic[T]):
    file: str
    work: Callable[[Any, Step], T]
    """Called with the context of the `Workers`. It has to pickle."""


@dataclass(frozen=True)
class Provisional:
    """The task's value, should its process die or be stopped from now on."""

    value: object


def no_progress(stage: str, done: int, total: int, detail: str) -> None:
    pass


def collect_less_often() -> None:
    """Importing, reading and laying out make many objects that stay, and each collection visits them."""
    gc.set_threshold(50_000)


def _core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def my_cores() -> int:
    """For a task: its worker's core, and its share of those of the workers that have nothing to do."""
    return 1 if _cores_each is None else int(_cores_each.value)


def forks() -> bool:
    """Whether workers start as copies of this process, and so have all that it has imported."""
    # A copy of a process with threads, such as a notebook's, may inherit a lock that nobody releases.
    chosen = multiprocessing.get_start_method(allow_none=True)
    return sys.platform == "linux" and chosen in (None, "fork") and _thread_count() == 1


def _thread_count() -> int:
    """With those that a library such as pyarrow has started, of which Python knows nothing."""
    try:
        return len(list(Path("/proc/self/task").iterdir()))
    except OSError:
        return threading.active_count()


class Workers:
    """Processes start when there is work for them, and stay until the `with` block ends."""

    def __init__(
        self,
        context: object = None,
        jobs: int | None = None,
        progress: Progress = no_progress,
        tidy_after: Callable[[int], None] = lambda process: None,
    ) -> None:
        """`tidy_after` is given the id of each process that was stopped at work, once it has ended."""
        self._tidy_after = tidy_after
        self._context = context
        self._jobs = min(jobs or _core_count(), _MOST_WORKERS)
        self._progress = progress
        self._workers: list[_Worker] = []
        self._cores_each: Any = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for worker in self._workers:
            worker.ask_to_stop()
        while self._workers:
            self._workers.pop().stop(self._tidy_after)

    def run(self, stage: str, tasks: Sequence[Task[T]]) -> Iterator[tuple[int, T | ConformanceError]]:
        """Each task's index with its value or its error, in the order in which they finish."""
        if multiprocessing.current_process().daemon:  # inside the caller's own pool, which allows no children
            for index, task in enumerate(tasks):
                yield index, _attempt(task, self._context, lambda step: None)
            return
        waiting = deque(enumerate(tasks))
        for done in range(len(tasks)):
            while waiting and (worker := self._idle_worker()):
                worker.begin(*waiting.popleft())
            yield self._next_outcome(stage, done, len(tasks))

    def run_one(self, stage: str, task: Task[T]) -> T:
        [(_, outcome)] = self.run(stage, [task])
        if isinstance(outcome, ConformanceError):
            raise outcome
        return outcome

    def _idle_worker(self) -> "_Worker | None":
        idle = next((worker for worker in self._workers if worker.job is None), None)
        if idle is None and len(self._workers) < self._jobs:
            with suppress(OSError):  # without shared memory, each task has one core
                if self._cores_each is None:
                    self._cores_each = multiprocessing.RawValue("i", 1)
            idle = _Worker(self._context, [worker.connection for worker in self._workers], self._cores_each)
            self._workers.append(idle)
        return idle

    def _next_outcome(self, stage: str, done: int, total: int) -> tuple[int, Any]:
        busy = {worker: worker.job for worker in self._workers if worker.job}
        if self._cores_each is not None:
            self._cores_each.value = self._jobs // len(busy)
        while True:
            self._progress(stage, done, total, min(busy.values(), key=lambda job: job.started).detail)
            ready = wait([worker.connection for worker in busy], _POLL_SECONDS)
            for worker, job in busy.items():
                try:
                    finished, value = worker.receive(job) if worker.connection in ready else (False, None)
                    if not finished:
                        worker.enforce_limits(job)
                        continue
                except ConformanceError as error:
                    value = job.provisional.value if job.provisional else error
                    worker.ask_to_stop()
                    worker.stop(self._tidy_after)
                    self._workers.remove(worker)
                worker.job = None
                return job.index, value


@dataclass
class _Job:
    index: int
    file: str
    detail: str
    started: float
    memory_before: float
    provisional: Provisional | None = None


class _Worker:
    def __init__(self, context: object, siblings: list[Connection], cores_each: object) -> None:
        self.job: _Job | None = None
        forking = forks()
        start: Any = multiprocessing.get_context("fork" if forking else "spawn")
        try:
            self.connection, theirs = start.Pipe()
            inherited = [*siblings, self.connection] if forking else []
            arguments = theirs, inherited, context, cores_each
            self._process = start.Process(target=_serve, args=arguments, daemon=True)
            with _main_script_hidden():
                self._process.start()
        except OSError as error:
            raise ConformanceError(f"cannot start a worker process: {error.strerror or error}") from None
        theirs.close()

    def begin(self, index: int, task: Task[Any]) -> None:
        self.job = _Job(index, task.file, Path(task.file).name, time.monotonic(), self._memory_mb())
        with suppress(OSError):  # it has died, which the next `receive` reports
            self.connection.send(task)

    def receive(self, job: _Job) -> tuple[bool, Any]:
        try:
            finished, value = self.connection.recv()
        except (EOFError, OSError):
            self._process.join(_SECONDS_TO_TIDY_UP)
            raise crash(job.file, self._process.exitcode) from None
        if isinstance(value, Provisional):
            job.provisional = value
        elif not finished:
            job.detail = f"{Path(job.file).name}: {value}"
        return finished, value

    def enforce_limits(self, job: _Job) -> None:
        limits.SECONDS.enforce(job.file, time.monotonic() - job.started)
        limits.MEMORY_MB.enforce(job.file, self._memory_mb() - job.memory_before)

    def _memory_mb(self) -> float:
        """Resident memory, on systems that show it in /proc; elsewhere 0."""
        try:
            pages = int(Path(f"/proc/{self._process.pid}/statm").read_text().split()[1])
        except (OSError, ValueError, IndexError):
            return 0.0
        return pages * os.sysconf("SC_PAGE_SIZE") / 1e6

    def ask_to_stop(self) -> None:
        if self.job is not None:
            self._process.terminate()
        self.connection.close()

    def stop(self, tidy_after: Callable[[int], None]) -> None:
        self._process.join(_SECONDS_TO_TIDY_UP)
        self._process.kill()  # inside a library's C code it hears nothing gentler
        self._process.join()
        if self.job is not None:
            tidy_after(self._process.pid)


@contextmanager
def _main_script_hidden() -> Iterator[None]:
    """A spawned process would run the caller's script again. Ours need nothing from it."""
    main, method = sys.modules["__main__"], multiprocessing.get_start_method(allow_none=True)
    sys.modules["__main__"] = ModuleType("__main__")
    try:
        yield
    finally:
        sys.modules["__main__"] = main
        multiprocessing.set_start_method(method, force=True)  # spawning settles it as a side effect


def _serve(connection: Connection, inherited: list[Connection], context: object, cores_each: object) -> None:
    global _cores_each
    _cores_each = cores_each
    for each in inherited:  # or no worker would notice that the parent has gone
        each.close()
    for number in (signal.SIGINT, signal.SIGTERM):
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, _leave)
    with suppress(OSError):  # standard output is the result's, whatever a library prints
        os.dup2(2, 1)
    sys.stdout = sys.stderr
    gc.freeze()
    collect_less_often()
    with suppress(EOFError, OSError):
        while True:
            _do(connection.recv(), context, connection)
    os._exit(0)  # nothing is left to save, and unloading the libraries takes time


def _do(task: Task[Any], context: object, connection: Connection) -> None:
    with _own_deadline():
        outcome = _attempt(task, context, lambda step: connection.send((False, step)))
    try:
        connection.send((True, outcome))
    except Exception as error:
        connection.send((True, own_fault(error)))


def _attempt(task: Task[T], context: object, step: Step) -> T | ConformanceError:
    try:
        return task.work(context, step)
    except ConformanceError as error:
        return error
    except Exception as error:
        return own_fault(error)


@contextmanager
def _own_deadline() -> Iterator[None]:
    """The parent enforces the time limit. This ends a hung worker whose parent was killed."""
    if not hasattr(signal, "alarm"):
        yield
        return
    signal.signal(signal.SIGALRM, signal.SIG_DFL)
    signal.alarm(min(2 * limits.SECONDS.value + 10, 2**31 - 1))
    yield
    signal.alarm(0)


def _leave(*_: object) -> None:
    """Unwinds, once, so that a report that is half written removes itself."""
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: None)  # with SIG_IGN, Python complains of one that is pending
    sys.exit(1)
