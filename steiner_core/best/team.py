"""What a search sees of the other processes that work on its problem."""

from collections.abc import Iterator
from typing import Any, Self


class Team:
    """This one has no others. `workers.Workers` and `worker.Link` have."""

    number = 0
    """Of this process. The first is 0, and its workers count from 1."""

    def __enter__(self) -> Self:
        return self

    def exchange(self) -> None:
        """Give the run what the others have found, and send them what it has."""

    def workers(self) -> list[int]:
        """The numbers of the living processes that this one has started."""
        return []

    def post(self, number: int, note: object) -> None:
        """Send a note, which must not be changed afterwards. One to a dead process is lost."""

    def notes(self) -> Iterator[tuple[int, Any]]:
        """Those that have come, each with its sender. A worker waits a moment if there is none."""
        return iter(())

    def __exit__(self, *error: object) -> None:
        """End the others."""
