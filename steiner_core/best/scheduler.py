"""The one scheduler: generators take turns, each for its share of the work.

This is stride scheduling (Waldspurger and Weihl, 1995). It reads the count of work and never the
clock, so the same seed gives the same turns. Choosing among t tasks takes O(t).
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from steiner_core.best import tuning
from steiner_core.model.run import Run

_ENDED = object()


@dataclass(eq=False)
class Task:
    steps: Iterator[object]
    """It counts its work in the scheduler's run, and yields often."""
    share: Callable[[], float] = lambda: 1
    """Asked after each of its turns."""
    ready: Callable[[], bool] = lambda: True
    """A task that is not ready is passed over, and saves up no turns."""
    activity: str = ""
    """What the run reports during its turns, unless the task says so itself."""
    virtual_time: float = 0.0
    """Its work so far, each piece divided by the share at the time."""


class Scheduler:
    def __init__(self, run: Run) -> None:
        self._run, self._now = run, 0.0
        self.tasks: list[Task] = []
        """Those that have not ended."""

    def add(self, task: Task, delay: float = 0) -> Task:
        """It waits until each of the others has done `delay` work for each unit of its share."""
        task.virtual_time = max(task.virtual_time, self._now + delay)
        if task not in self.tasks:
            self.tasks.append(task)
        return task

    def take_turn(self) -> bool:
        """Run the task that is furthest behind to its next pause. False if none is ready."""
        if not (ready := [task for task in self.tasks if task.ready()]):
            return False
        task, before = min(ready, key=lambda task: task.virtual_time), self._run.work
        self._now = max(self._now, task.virtual_time)
        self._run.activity = task.activity or self._run.activity
        if next(task.steps, _ENDED) is _ENDED:
            self.tasks.remove(task)
        else:
            work = self._run.work - before + tuning.WORK_PER_TURN
            task.virtual_time = self._now + work / task.share()
        self._run.spend(10)
        return True

    def turns(self) -> Iterator[None]:
        """Pauses after each turn, and ends when no task is ready."""
        while self.take_turn():
            yield
