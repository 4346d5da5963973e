"""Bounds and reductions in turn: a bound deletes arcs, and what is left has a higher bound.

Both ways of doing it are generators that yield the bound so far. They return the part that is
left, or None if it holds no tree cheaper than the incumbent.

The alternation follows Polzin and Vahdati Daneshmand, Improved algorithms for the Steiner problem
in networks (2001). A round takes one bound, and O(m log n) for the reductions.
"""

from collections import Counter
from collections.abc import Callable, Generator, Iterator
from dataclasses import dataclass
from fractions import Fraction

from steiner_core.best import tuning
from steiner_core.best.bounds.dual_ascent import Arcs, Ascent, Dual, climb
from steiner_core.best.bounds.pace import Pace, Schedule
from steiner_core.best.bounds.relaxation import Relaxation, Start
from steiner_core.best.heuristics.local_search import descend
from steiner_core.best.incumbent import Incumbent
from steiner_core.best.network import Network
from steiner_core.best.reductions import reducing_in_haste, simplify
from steiner_core.best.reductions.reduced_costs import delete_dear_arcs
from steiner_core.best.steps import counted, relay, spaced
from steiner_core.best.trees import Tree, grow_tree
from steiner_core.graph.adjacency import Adjacency


@dataclass(frozen=True)
class Node:
    """A part of the search that may still hold a better tree."""

    network: Network
    bound: int
    fork: int
    """The Steiner vertex to branch on, or −1 if none is left."""
    dual: Ascent
    start: Start | None = None
    """Where the relaxation goes on from, if it was that which stalled."""


Steps = Generator[int, None, Node | None]


class Observer:
    """Hears what happens at the top of the search. This one, for the other nodes, ignores it."""

    def shrunk(self, network: Network) -> None:
        """This holds a cheapest tree, if any is cheaper than the incumbent."""

    def thinned(self, network: Network) -> Generator[None, None, Network]:
        """The network, or a copy that dearer reductions have made smaller."""
        yield from ()
        return network

    def relaxed(self, network: Network, dual: Ascent) -> None:
        """The relaxation has found this bound. Neither will be changed."""

    def suggested(self, network: Network, vertices: set[int]) -> Iterator[None]:
        """These hold a tree, and likely a very good one."""
        yield from ()


NOBODY = Observer()


def by_ascent(
    network: Network, incumbent: Incumbent, patience: int, observer: Observer = NOBODY
) -> Steps:
    """Dual ascent from random roots, until it has deleted little `patience` times in a row."""
    run = incumbent.run
    bound = failures = 0
    while len(network.terminals) > 1:
        steps = climb(Arcs(network), network.any_root(run.random), run)
        dual = yield from relay(steps, network.offset.__add__)
        if dual is None or (bound := max(bound, network.offset + dual.bound)) >= incumbent.cost:
            return None
        yield bound
        tree = guided_tree(network, dual, incumbent)
        if bound >= incumbent.cost:
            return None
        smaller = _without_dear_arcs(network, dual, incumbent)
        size = network.size()
        enough = size * (1 - tuning.ASCENT_WORTHWHILE[size >= tuning.ASCENT_COSTLY_ARCS])
        if smaller.size() < enough:
            yield from map(_always(bound), reducing_in_haste(smaller, run))
        else:
            simplify(smaller, run)
            smaller = yield from relay(observer.thinned(smaller.copy()), _always(bound))
        if (failures := 0 if smaller.size() < enough else failures + 1) >= patience:
            return Node(network, bound, _busiest(network, tree), dual)
        observer.shrunk(network := smaller.copy())
        yield bound
    incumbent.offer([], network)
    return None


def by_relaxation(
    network: Network,
    start: Start,
    bound: int,
    incumbent: Incumbent,
    patience: int,
    observer: Observer = NOBODY,
) -> Steps:
    """The linear relaxation, until `patience` bounds in a row have made little progress."""
    run, rounding = incumbent.run, _Rounding(incumbent, observer)
    schedule = Schedule(bound, incumbent.cost, fresh=not start.routes)
    while len(network.terminals) > 1:
        tree = grow_tree(network.out, network.root, network.terminals, run)
        if tree is None or bound >= incumbent.cost:
            return None
        pace = Pace(network, tree, incumbent.cost - bound, schedule.first_gap)
        step = pace.step(incumbent.cost - bound, schedule.parameters.percent)
        relaxation = Relaxation(network, start, step, pace.scale, run)
        smaller, schedule.stalls = network, 0
        while smaller.size() >= schedule.most_kept * network.size():
            relaxation.parameters, before = schedule.parameters, run.work
            relaxation.set_step(pace.step(incumbent.cost - bound, schedule.parameters.percent))
            dual: Ascent = yield from relay(spaced(relaxation.improve(), run), _always(bound))
            if (bound := max(bound, network.offset + dual.bound)) >= incumbent.cost:
                return None
            observer.relaxed(network, dual)
            work = run.work - before
            yield bound
            yield from map(_always(bound), rounding.steps(relaxation, network, work))
            if bound >= incumbent.cost:
                return None
            schedule.advance(network.offset + Fraction(dual.value, dual.scale), incumbent.cost)
            if schedule.stalls >= patience:
                fork = _most_doubtful(network, relaxation)
                return Node(network, bound, fork, dual, relaxation.start(dual))
            smaller = _without_dear_arcs(network, dual, incumbent)
            if not schedule.brisk:
                smaller = yield from relay(observer.thinned(smaller), _always(bound))
        yield from map(_always(bound), reducing_in_haste(smaller, run))
        start = relaxation.start(dual)
        observer.shrunk(network := smaller.copy())
        network = yield from relay(observer.thinned(network), _always(bound))
    incumbent.offer([], network)
    return None


def _always(bound: int) -> Callable[[object], int]:
    return lambda _: bound


def _without_dear_arcs(network: Network, dual: Dual, incumbent: Incumbent) -> Network:
    smaller = network.copy()
    delete_dear_arcs(smaller, dual, incumbent.cost - network.offset, incumbent.run)
    return smaller


class _Rounding:
    """Looks for trees near the fractional one, the less often the longer it finds none."""

    def __init__(self, incumbent: Incumbent, observer: Observer) -> None:
        self._incumbent, self._observer = incumbent, observer
        self._credit = self._misses = 0

    def steps(self, relaxation: Relaxation, network: Network, work: int) -> Iterator[None]:
        """`work` is what the relaxation has done since the last time."""
        incumbent, run, cost = self._incumbent, self._incumbent.run, self._incumbent.cost
        self._credit += work
        if self._credit <= 0:
            return
        spent = yield from counted(self._search(relaxation, network), run)
        self._misses = 0 if incumbent.cost < cost else self._misses + 1
        self._credit -= (tuning.RELAXATION_WORK_PER_ROUNDING + self._misses) * spent

    def _search(self, relaxation: Relaxation, network: Network) -> Iterator[None]:
        tree = _tree_along(relaxation.discounted(), network.root, network, self._incumbent)
        percent = self._incumbent.run.random.choice(tuning.RELAXATION_SUPPORT_PERCENTS)
        yield from self._observer.suggested(network, relaxation.support(percent).union(*tree))


def guided_tree(network: Network, dual: Dual, incumbent: Incumbent) -> Tree:
    """A tree along the arcs that the dual has paid for, improved by local search."""
    return _tree_along(dual.saturated(), dual.root, network, incumbent)


def _tree_along(out: Adjacency, root: int, network: Network, incumbent: Incumbent) -> Tree:
    tree = grow_tree(out, root, network.terminals, incumbent.run)
    assert tree is not None
    cost = network.cost(tree := network.trim(tree))
    gains = [cost, cost]
    for better in descend(network, tree, incumbent.run):
        gains.append(cost - network.cost(better))
        tree, cost = better, cost - gains[-1]
        # Each round of moves gains less than the last, so this one will not catch up.
        if network.offset + cost - incumbent.cost > sum(gains[-2:]):
            break
    incumbent.offer(tree, network)
    return tree


def _steiner_vertices(network: Network) -> list[int]:
    return [v for v, heads in enumerate(network.out) if heads and v not in network.terminals]


def _busiest(network: Network, tree: Tree) -> int:
    degree = Counter(v for arc in tree for v in arc)
    steiner = _steiner_vertices(network)
    return max(steiner, key=lambda v: (degree[v], len(network.out[v])), default=-1)


def _most_doubtful(network: Network, relaxation: Relaxation) -> int:
    def doubt(v: int) -> float:
        held = relaxation.inflow(v)
        return (held * (1 - held) + 0.001) * len(network.out[v])

    return max(_steiner_vertices(network), key=doubt, default=-1)
