"""Further processes for a search. Each runs the same search, with another seed and a role.

They send each other solutions and bounds of the whole problem, by way of the first process. So
whatever a worker has sent outlives it, and none needs to know how another has reduced the graph.
A strategy may also exchange notes with its counterparts, as `large/sharing` does.

These are plain subprocesses. `multiprocessing` would run the caller's script again in each of them.
"""

import os
import pickle
import subprocess
import sys
import threading
import time
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from queue import SimpleQueue
from typing import IO, Any

from steiner_core.best import tuning
from steiner_core.best.team import Team
from steiner_core.model.run import Role, Run
from steiner_core.model.trace import Edge
from steiner_core.problems.problem import Problem

Message = tuple[str, Any]
"""A "tree", a "bound" or a strategy's "note". A worker gets a "task" first, and a "stop" last."""


class Workers(Team):
    """The first process's side. It looks for bounds for as long as a worker looks for trees."""

    def __init__(self, problem: Problem, run: Run, first_seconds: float) -> None:
        self._problem, self._run, self._first_seconds = problem, run, first_seconds
        self._role, self._start_at = run.role, run.work + tuning.WORK_BEFORE_WORKERS
        self._started = False
        self._workers: list[_Worker] = []
        self._received: SimpleQueue[tuple[_Worker, Message]] = SimpleQueue()
        self._notes: deque[tuple[int, Any]] = deque()
        self._costs_sent: set[float] = set()

    def exchange(self) -> None:
        run = self._run
        if not self._started:
            if run.work < self._start_at and self._problem.graph.n < tuning.SMALL_ARCS:
                return
            self._start()
        self._receive()
        if run.tree is not None and run.cost not in self._costs_sent:
            self._send(run.tree, run.cost)
        helped = any(worker.role == "trees" and worker.alive for worker in self._workers)
        run.role = "bounds" if helped else self._role

    def workers(self) -> list[int]:
        return [worker.number for worker in self._workers if worker.alive]

    def post(self, number: int, note: object) -> None:
        self._workers[number - 1].send(("note", note))

    def notes(self) -> Iterator[tuple[int, Any]]:
        self._receive()
        while self._notes:
            yield self._notes.popleft()

    def __exit__(self, *error: object) -> None:
        run, (least, most) = self._run, tuning.LAST_WORD_SECONDS
        try:
            if not run.proved:
                for worker in self._workers:
                    worker.send(("stop", None))
                until = time.monotonic() + min(least + self._first_seconds, most)
                for worker in self._workers:
                    worker.wait(until - time.monotonic())
        finally:
            for worker in self._workers:
                worker.end()
            self._workers, run.role = [], self._role
            self._receive()

    def _start(self) -> None:
        run, self._started = self._run, True
        # Sending the graph and finding a first tree in it would take a worker all the time left.
        if run.remaining < 3 * self._first_seconds:
            return
        # Labels may be anything, and a worker needs none.
        problem = pickle.dumps(replace(self._problem, labels=range(self._problem.graph.n)))
        for _ in range(1, run.workers):
            number = len(self._workers) + 1
            role: Role = "trees" if number % tuning.WORKERS_PER_PROOF else "bounds"
            # If the system allows no more processes, the search goes on with those that it has.
            with suppress(OSError):
                self._workers.append(worker := _Worker(number, role, self._received))
                seed = run.random.getrandbits(64)
                worker.send(("task", (problem, run.tree, seed, role, number)))
        self._costs_sent.add(run.cost)

    def _receive(self) -> None:
        run = self._run
        while not self._received.empty():
            sender, (kind, value) = self._received.get()
            if kind == "bound":
                run.bound(value)
            elif kind == "note":
                self._notes.append((sender.number, value))
            elif (cost := self._problem.graph.cost(value)) not in self._costs_sent:
                run.improve(value, cost)
                run.inbox.append(value)
                self._send(value, cost, sender)

    def _send(self, tree: list[Edge], cost: float, finder: "_Worker | None" = None) -> None:
        self._costs_sent.add(cost)
        for worker in self._workers:
            if worker is not finder:
                worker.send(("tree", tree))


class _Worker:
    """A process, with a thread for each of its pipes, so that the search never waits for it."""

    def __init__(
        self, number: int, role: Role, received: "SimpleQueue[tuple[_Worker, Message]]"
    ) -> None:
        self.number, self.role, self._received = number, role, received
        home = str(Path(__file__).parents[2])
        path = os.pathsep.join(filter(None, (home, os.environ.get("PYTHONPATH"))))
        start = partial(
            subprocess.Popen,
            [sys.executable, "-P", "-m", "steiner_core.best.worker"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={**os.environ, "PYTHONPATH": path},
            bufsize=tuning.PIPE_BYTES,
        )
        try:
            self._process = process = start(pipesize=tuning.PIPE_BYTES)
        except PermissionError:
            self._process = process = start()
        self._outbox: SimpleQueue[Message | None] = SimpleQueue()
        self._writer = threading.Thread(target=self._write, args=[process.stdin], daemon=True)
        self._reader = threading.Thread(target=self._read, args=[process.stdout], daemon=True)
        self._writer.start()
        self._reader.start()

    @property
    def alive(self) -> bool:
        return self._reader.is_alive()

    def send(self, message: Message) -> None:
        if self.alive:
            self._outbox.put(message)

    def wait(self, seconds: float) -> None:
        self._reader.join(max(seconds, 0))

    def end(self) -> None:
        self._process.kill()
        self._process.wait()
        self._outbox.put(None)
        self._writer.join()
        self._reader.join()

    def _write(self, pipe: IO[bytes]) -> None:
        with suppress(OSError), pipe:
            for message in iter(self._outbox.get, None):
                pipe.write(pickle.dumps(message))
                pipe.flush()

    def _read(self, pipe: IO[bytes]) -> None:
        # A worker that dies may leave half a message, or none.
        with suppress(EOFError, OSError, pickle.UnpicklingError), pipe:
            while True:
                self._received.put((self, pickle.load(pipe)))
