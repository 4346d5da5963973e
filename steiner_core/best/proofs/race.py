"""The proof: shrink the network by bounds, then race four exact searches on what is left.

Running several searches side by side is an algorithm portfolio (Gomes and Selman, 2001).
Exponential at worst.
"""

import math
from collections.abc import Callable, Generator, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, partial

from steiner_core.best import tuning
from steiner_core.best.bounds.dual_ascent import Ascent, ascend
from steiner_core.best.bounds.relaxation import Start
from steiner_core.best.incumbent import Incumbent
from steiner_core.best.network import Network
from steiner_core.best.proofs.branching import branch
from steiner_core.best.proofs.subsets import SubsetSearch
from steiner_core.best.proofs.tabulation import tabulated
from steiner_core.best.proofs.tightening import (
    Node,
    Observer,
    by_ascent,
    by_relaxation,
)
from steiner_core.best.reductions import reducing_in_haste, simplify
from steiner_core.best.scheduler import Scheduler, Task
from steiner_core.best.steps import counted, relay, spaced
from steiner_core.best.trees import Tree, typical_arc
from steiner_core.model.messages import say, sentences
from steiner_core.model.run import Run
from steiner_core.model.trace import Edge


@dataclass(eq=False)
class _Racer:
    """A search that yields lower bounds on the trees that beat the incumbent."""

    search: Callable[[], Iterator[int]]
    shares: tuple[float, float]
    """While it is behind, and while it leads."""
    outdated: Callable[["_Racer"], bool] = lambda racer: False
    """Whether it would now do better to start again."""
    task: Task = field(default_factory=lambda: Task(iter(())))
    bound: int = 0
    known: Incumbent | None = None
    """The record as it was when the search started."""


@dataclass(frozen=True)
class _Bounded:
    network: Network
    dual: Ascent

    @cached_property
    def value(self) -> Fraction:
        return self.network.offset + Fraction(self.dual.value, self.dual.scale)


def prove(network: Network, incumbent: Incumbent, patience: int = 3) -> Iterator[None]:
    """Work until the incumbent is proved optimal, pausing often.

    `network` is the incumbent's, or a reduced copy of it.
    """
    incumbent.shrink(network)
    return _Proof(incumbent, patience).steps()


def solve_part(
    part: Network, cutoff: int, work: int, run: Run
) -> Generator[None, None, Tree | None]:
    """Look for a tree cheaper than `cutoff` in a small network, for about this much work."""
    incumbent, reduced = Incumbent(part, cutoff, run), part.copy()

    def steps() -> Iterator[None]:
        yield from reducing_in_haste(reduced, run)
        yield from prove(reduced, incumbent, patience=1)

    yield from spaced(counted(steps(), run, work), run)
    return incumbent.tree


def solve_among(
    network: Network, edges: list[Edge], cutoff: int, run: Run
) -> Generator[None, None, Tree | None]:
    """Look for a tree cheaper than `cutoff` among a few edges, which reduce to very little."""
    graph = network.subgraph(edges)
    run.spend(10 * len(edges) + graph.n)
    part = Network(graph.out, graph.into, network.terminals, network.root)
    return solve_part(part, cutoff, tuning.SUBPROBLEM_WORK_PER_ARC * part.size(), run)


def _describe(network: Network, by_subsets: bool) -> str:
    stalled = say("best.step.stalled", vertices=len(network.out), terminals=len(network.terminals))
    return sentences(stalled, say("best.step.subsets") if by_subsets else say("best.step.branch"))


class _Proof(Observer):
    def __init__(self, incumbent: Incumbent, patience: int) -> None:
        self._incumbent, self._patience = incumbent, patience
        self._thinned_size, self._thinned_at = math.inf, incumbent.run.work
        self._reduced = False
        """With few terminals, the slow reductions wait until dual ascent first stalls."""
        self._node: Node
        """Where dual ascent last stalled."""
        self._node_cost = 0
        self._relaxed: _Bounded | None = None
        self._stalled = False
        """Until the relaxation stalls, it is that which calls for tables."""
        self._subsets_value = Fraction(0)
        """The bound that the search by subsets started from."""

    def steps(self) -> Iterator[None]:
        incumbent = self._incumbent
        cheap = incumbent.kernel_size < tuning.ASCENT_COSTLY_ARCS
        yield from relay(self._ascend(self._patience if cheap else 1), incumbent.raise_bound)
        if not incumbent.proved:
            yield from self._race(self._racers())

    def _ascend(self, patience: int) -> Generator[int, None, None]:
        incumbent = self._incumbent
        node = yield from by_ascent(incumbent.kernel.copy(), incumbent, patience, self)
        if node:
            self._node, self._node_cost = node, incumbent.cost
        yield node.bound if node else incumbent.cost

    def _racers(self) -> list[_Racer]:
        network = self._node.network
        few = len(network.terminals) <= tuning.FEW_TERMINALS
        subsets_shares = tuning.FEW_SUBSETS_SHARES if few else tuning.MANY_SUBSETS_SHARES
        head_start = few * tuning.SUBSETS_HEAD_START * network.size() / subsets_shares[1]
        racers = [
            _Racer(self._relax, tuning.RELAXATION_SHARES),
            _Racer(self._search_subsets, subsets_shares, self._is_passed),
            _Racer(self._tabulate, tuning.TABLES_SHARES, self._has_shrunk),
            _Racer(self._branch, tuning.ASCENT_SHARES, self._has_narrowed),
        ]
        racers[0].task.virtual_time = head_start
        racers[2].task.ready = lambda: self._stalled
        if narrator := self._incumbent.narrator:
            by_subsets = len(network.terminals) <= tuning.SUBSETS_MOST_TERMINALS
            narrator.searching(_describe(network, by_subsets))
        return racers

    def _race(self, racers: list[_Racer]) -> Iterator[None]:
        incumbent, scheduler = self._incumbent, Scheduler(self._incumbent.run)

        def steps(racer: _Racer) -> Iterator[None]:
            for bound in racer.search():
                racer.bound = max(racer.bound, bound)
                incumbent.raise_bound(bound)
                yield

        def share(racer: _Racer) -> float:
            running = (other for other in racers if other.task in scheduler.tasks)
            return racer.shares[racer is max(running, key=lambda other: other.bound)]

        while not incumbent.proved:
            for racer in racers:
                if racer.known is None or racer.outdated(racer):
                    racer.bound, racer.known = self._node.bound, incumbent.copy()
                    racer.task.steps, racer.task.share = steps(racer), partial(share, racer)
                    wait = tuning.RACE_START_WORK_PER_ARC * incumbent.kernel_size / racer.shares[0]
                    scheduler.add(racer.task, wait)
            scheduler.take_turn()
            yield

    def _has_shrunk(self, racer: _Racer) -> bool:
        assert racer.known is not None
        return 2 * self._incumbent.kernel_size < racer.known.kernel_size

    def _has_narrowed(self, racer: _Racer) -> bool:
        """Whether the network is much smaller now, or a better tree has closed much of the gap."""
        assert racer.known is not None
        gain, gap = racer.known.cost - self._incumbent.cost, racer.known.cost - racer.known.bound
        return 4 * gain >= gap or self._has_shrunk(racer)

    def _is_passed(self, racer: _Racer) -> bool:
        """Whether the relaxation has caught up with the search by subsets, with far better cuts."""
        if not self._relaxed:
            return self._has_narrowed(racer)
        value, used = self._relaxed.value, self._subsets_value
        ahead = value > used and value + 1 > racer.bound
        return ahead and 5 * (value - used) >= self._incumbent.cost - 1 - used

    def _fresh_node(self) -> Iterator[int]:
        """Ascend again if a better tree or a smaller network may let that go further."""
        incumbent = self._incumbent
        if (
            incumbent.cost < self._node_cost
            or 2 * incumbent.kernel_size < self._node.network.size()
        ):
            yield from self._ascend(1)

    def _relax(self) -> Iterator[int]:
        node, incumbent = self._node, self._incumbent
        if sum(map(len, node.dual.levels.values())) <= tuning.RELAXATION_MOST_CUT_VERTICES:
            network, start = node.network.copy(), Start.after(node.dual, node.network)
            network.root = network.places(node.network)[node.dual.root]
            steps = by_relaxation(network, start, node.bound, incumbent, self._patience + 1, self)
            top, self._stalled = (yield from steps), True
            if top:
                yield from branch(top, incumbent)
            yield incumbent.cost
        self._stalled = True

    def _branch(self) -> Iterator[int]:
        yield from self._fresh_node()
        yield from branch(self._node, self._incumbent)

    def _search_subsets(self) -> Iterator[int]:
        incumbent, start = self._incumbent, self._relaxed
        self._subsets_value = start.value if start else Fraction(self._node.bound)
        if len((start or self._node).network.terminals) > tuning.SUBSETS_MOST_TERMINALS:
            return
        if start is None:
            yield from self._fresh_node()
            network, dual, run = self._node.network, self._node.dual, incumbent.run
            for _ in range(0 if network.directed else tuning.SUBSETS_ROOTS):
                other = ascend(dual.arcs, network.any_root(run.random), run)
                dual = other if other and other.value > dual.value else dual
                yield network.offset + dual.bound
            start = _Bounded(network, dual)
        yield from SubsetSearch(start.network, start.dual, incumbent).bounds()

    def _tabulate(self) -> Iterator[int]:
        """Ever larger tables, until they solve the network or would not fit in memory."""
        incumbent, effort = self._incumbent, tuning.TABLES_EFFORT
        while (effort := 4 * effort) <= tuning.TABLES_MOST_EFFORT:
            steps = tabulated(network := incumbent.kernel, effort, incumbent.run)
            if (smaller := (yield from relay(steps, lambda _: 0))) is network:
                return
            self.shrunk(smaller)
            if len(smaller.terminals) == 1:
                incumbent.offer([], smaller)
                yield incumbent.cost

    def shrunk(self, network: Network) -> None:
        self._incumbent.shrink(network)

    def thinned(self, network: Network) -> Generator[None, None, Network]:
        """By tables, where they are the cheaper way or the others have had their chance."""
        incumbent, run = self._incumbent, self._incumbent.run
        if not self._reduced and len(network.terminals) <= tuning.FEW_TERMINALS:
            yield from reducing_in_haste(network := network.copy(), run)
            network = network.copy()
        self._reduced, size = True, network.size()
        edge = typical_arc(incumbent.network, incumbent.tree or [])
        wide = incumbent.cost - incumbent.bound >= tuning.TABLES_WIDE_GAP_EDGES * edge
        dense = size <= tuning.TABLES_CHEAP_ARCS_PER_TERMINAL * len(network.terminals)
        cheap = dense or size <= tuning.TABLES_CHEAP_ARCS
        promising = (wide or cheap) and 4 * size < 3 * self._thinned_size
        if promising or run.work - self._thinned_at > tuning.TABLES_WORK_PER_ARC * size:
            simplify(network := network.copy(), run)
            effort = tuning.TABLES_EFFORT * (1 if promising else 4)
            network = yield from tabulated(network.copy(), effort, run)
            self._thinned_size, self._thinned_at = network.size(), run.work
            self.shrunk(network)
        return network

    def relaxed(self, network: Network, dual: Ascent) -> None:
        self._relaxed = _Bounded(network, dual)

    def suggested(self, network: Network, vertices: set[int]) -> Iterator[None]:
        """Solve the graph on these vertices and the incumbent's, unless this is such a part."""
        incumbent = self._incumbent
        if self._patience > 1:
            known = {v for _, v in incumbent.tree or ()}
            vertices = vertices | {v for v, name in enumerate(network.names) if name in known}
            edges = [(u, v) for u in sorted(vertices) for v in network.out[u] if v in vertices]
            cutoff = incumbent.cost - network.offset
            if tree := (yield from solve_among(network, edges, cutoff, incumbent.run)):
                incumbent.offer(tree, network)
