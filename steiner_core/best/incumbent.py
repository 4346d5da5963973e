"""The record of a search: its best solution and its highest bound."""

from __future__ import annotations

from collections.abc import Collection
from copy import copy

from steiner_core.best.narration import SearchNarrator
from steiner_core.best.network import Network
from steiner_core.best.team import Team
from steiner_core.model.run import Run
from steiner_core.model.trace import Edge


class Incumbent:
    """What is known about a network that has no history. It only ever improves.

    Until there is a tree, `cost` is the cutoff that a tree must be cheaper than to be of interest.
    Each field is replaced and never changed in place, so copies can share them.
    """

    def __init__(
        self, network: Network, cutoff: int, run: Run, narrator: SearchNarrator | None = None
    ) -> None:
        self.network, self.run, self._narrator = network, run, narrator
        self.tree: list[Edge] | None = None
        """For pairs, a forest or a set of arcs."""
        self.cost = cutoff
        self.bound = 0
        self.kernel = network
        """A reduced copy that holds an optimum, if any tree is cheaper than `cost`."""
        self.kernel_size = network.size()
        self.team = Team()
        """The other processes that work on this same network."""

    @property
    def proved(self) -> bool:
        return self.bound >= self.cost

    @property
    def narrator(self) -> SearchNarrator | None:
        """Whom to tell for the playback, if anybody is listening."""
        return self._narrator if self.run.tracing else None

    def offer(self, edges: Collection[Edge], within: Network | None = None) -> None:
        """Take a solution if it is cheaper. It lies in the network, or `within` a copy of it."""
        network = self.network
        if (within.offset + within.cost(edges) if within else network.cost(edges)) < self.cost:
            tree = network.trim(within.expand(edges) if within else edges)
            self.tree, self.cost = tree, network.cost(tree)
            self.run.spend((20 if within else 8) * len(tree))

    def raise_bound(self, bound: int) -> None:
        """Record that any solution cheaper than the incumbent costs at least `bound`."""
        self.bound = max(self.bound, min(bound, self.cost))

    def shrink(self, kernel: Network) -> None:
        """Record that this copy holds an optimum, if any solution is cheaper than the incumbent."""
        if (size := kernel.size()) < self.kernel_size:
            self.kernel, self.kernel_size = kernel.copy(), size

    def copy(self) -> Incumbent:
        return copy(self)

    def learn(self, other: Incumbent) -> None:
        """Take whatever is better in another record of the same network."""
        if other.cost < self.cost:
            self.tree, self.cost = other.tree, other.cost
        if other.kernel_size < self.kernel_size:
            self.kernel, self.kernel_size = other.kernel, other.kernel_size
        self.raise_bound(other.bound)
