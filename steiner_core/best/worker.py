"""The program that a worker process runs. `workers.py` starts it, and talks to it through pipes."""

import gc
import os
import pickle
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Any

from steiner_core.best import tuning
from steiner_core.best.search import Search
from steiner_core.best.team import Team
from steiner_core.model.run import OutOfTime, Run


class Link(Team):
    """A worker's side. It talks only to the first process."""

    def __init__(self) -> None:
        self.received: SimpleQueue[Any] = SimpleQueue()
        """The task, and then the notes."""

    def post(self, number: int, note: object) -> None:
        _send("note", note)

    def notes(self) -> Iterator[tuple[int, Any]]:
        with suppress(Empty):
            yield 0, self.received.get(timeout=tuning.NOTE_WAIT_SECONDS)


def main() -> None:
    # Ctrl-C reaches every process of the command. The first one decides what it means.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.disable()
    run = Run(on_tree=lambda tree, _: _send("tree", tree), on_bound=lambda b: _send("bound", b))
    link = Link()
    threading.Thread(target=_listen, args=[run, link], daemon=True).start()
    problem, start, seed, run.role, link.number = link.received.get()
    run.random.seed(seed)
    search = Search(pickle.loads(problem), run, start=start, link=link)
    del problem
    with suppress(OutOfTime):
        search.solve()
    os._exit(0)


def _send(kind: str, value: object) -> None:
    sys.stdout.buffer.write(pickle.dumps((kind, value)))
    sys.stdout.buffer.flush()


def _listen(run: Run, link: Link) -> None:
    """The pipe closes when the first process ends, however it ends, and then so does this one."""
    try:
        with open(sys.stdin.fileno(), "rb", tuning.PIPE_BYTES, closefd=False) as pipe:
            while True:
                kind, value = pickle.load(pipe)
                if kind in ("task", "note"):
                    link.received.put(value)
                elif kind == "tree":
                    run.inbox.append(value)
                else:
                    run.stop()
    finally:
        os._exit(1)


if __name__ == "__main__":
    main()
