"""A terminal's nested cuts, grown by Dijkstra's algorithm until they meet a senior terminal.

Put the terminals in any order of seniority, with the root above all. Every cut has one most senior
terminal in it. So no cut is missed if each terminal grows only those that hold none of its
seniors, and most terminals then stay close to home. One chain takes O(m log n) at worst.

The cuts are Wong's (1984). The order of seniority is our own.
"""

from copy import copy
from dataclasses import dataclass
from heapq import heappop, heappush

from steiner_core.best.bounds.dual_ascent import Arcs
from steiner_core.best.bounds.flows import Flow, Paths
from steiner_core.model.run import Run

Payments = list[tuple[int, int]]
"""Arcs, each with the total dual value of one terminal's cuts that it enters."""


@dataclass(slots=True)
class Chain:
    dual_value: int
    """Of all the cuts together."""
    senior: int
    """The terminal that ended it, or −1 if its limit did."""
    inside: list[int]
    crossing: list[int]
    """The arcs that enter some of the cuts."""


class NestedCuts:
    """Grows one chain at a time. `levels` and `payments` describe the latest."""

    def __init__(self, arcs: Arcs, order: list[int], infinity: int, run: Run) -> None:
        """`order` lists the terminals from the most junior to the root."""
        self._arcs, self._infinity, self._run = arcs, infinity, run
        n, tail = len(arcs.entering), arcs.tail
        self._entering = [[(a, tail[a]) for a in row] for row in run.paced(arcs.entering)]
        self.rank = [-1] * n
        for rank, t in enumerate(order):
            self.rank[t] = rank
        self._alarm = self.rank[:]
        """A chain may end at a vertex only if this is above the rank of its terminal."""
        for v, leaves in arcs.leaves_after.items():
            self._alarm[v] = max([self.rank[u] for u in (v, *leaves)])
        self._root, self._top = order[-1], len(order)
        self._distance, self._onward = [infinity] * n, [-1] * n
        self._labelled: list[int] = []
        self._work_per_vertex = 5 + len(tail) // n

    def rough(self, peers: int) -> "NestedCuts":
        """Shorter chains. That leaves out the largest cuts, which take most time and add little.

        The `peers` most senior terminals end their chains at one another, and a chain ends at the
        cheapest way into a senior leaf.
        """
        rough, arcs = copy(self), self._arcs
        rough.rank = rough._alarm = rank = self.rank[:]
        rough._top = max(rank) - 1 - peers
        for leaf in {leaf for leaves in arcs.leaves_after.values() for leaf in leaves}:
            if arcs.entering[leaf]:
                u = arcs.tail[min(arcs.entering[leaf], key=arcs.cost.__getitem__)]
                if u not in arcs.terminals:
                    rank[u] = max(rank[u], rank[leaf])
        rough._distance, rough._onward = self._distance[:], self._onward[:]
        return rough

    def is_senior(self, v: int, t: int) -> bool:
        return self.rank[t] != self.rank[v] > min(self.rank[t], self._top)

    def grow(self, t: int, prices: list[int], limit: int) -> Chain:
        """Search backwards from `t`, to a dual value of at most `limit`. No price counts below 0.

        Most vertices are reached by free arcs, and these are flooded without the heap.
        """
        distance, onward, tail = self._distance, self._onward, self._arcs.tail
        entering, alarm, own, infinity = self._entering, self._alarm, self.rank[t], self._infinity
        rank = min(own, self._top)
        for v in self._labelled:
            distance[v] = infinity
        distance[t], heap = 0, [(0, t)]
        chain = Chain(limit, -1, [], [])
        inside, crossing = chain.inside, chain.crossing
        while heap and chain.senior < 0:
            level, v = heappop(heap)
            if level > distance[v]:
                continue
            flood = [v]
            shore: list[int] = []
            for v in flood:
                if (
                    own != alarm[v] > rank
                    and v != t
                    and (senior := self._senior_at(v, rank, level)) >= 0
                ):
                    chain.dual_value, chain.senior = level, senior
                    shore.clear()
                    break
                for a, u in entering[v]:
                    if distance[u] > level:
                        if prices[a] > 0:
                            shore.append(a)
                        else:
                            distance[u], onward[u] = level, a
                            flood.append(u)
            inside += flood
            for a in shore:
                if (known := distance[u := tail[a]]) > level:
                    crossing.append(a)
                    if (length := level + prices[a]) < known and length < limit:
                        distance[u], onward[u] = length, a
                        heappush(heap, (length, u))
        self._labelled = inside + [u for _, u in heap]
        self._run.spend(self._work_per_vertex * len(inside) + 30)
        return chain

    def _senior_at(self, v: int, rank: int, level: int) -> int:
        """`v` if it is senior, or a senior leaf that it is the last way into, or −1."""
        if self.rank[v] > rank:
            return v
        distance, entering = self._distance, self._entering
        for leaf in self._arcs.leaves_after[v]:
            if self.rank[leaf] > rank and leaf != self._root:
                for _, u in entering[leaf]:
                    if distance[u] > level:
                        break
                else:
                    return leaf
        return -1

    def paths(self, chain: Chain, prices: list[int], flows: dict[int, Flow]) -> Paths:
        """The cheap paths that the chain has found. Around a leaf, they begin as its own do."""
        distance, source = self._distance, chain.senior
        if source >= 0 and distance[source] > chain.dual_value:
            source = self._around(flows[source], self.rank[chain.inside[0]], prices)
        price = distance[source] if source >= 0 else chain.dual_value
        return Paths(distance, self._onward, self._infinity, source, price)

    def _around(self, leaf: Flow, rank: int, prices: list[int]) -> int:
        """Search on along the flow of a leaf that has ended the chain, for the nearest senior."""
        distance, onward, head, ranks = self._distance, self._onward, self._arcs.head, self.rank
        for u, ways in leaf.ways.items():
            for a in ways:
                if ranks[v := head[a]] <= rank:
                    price = prices[a]
                    if (length := distance[v] + (price if price > 0 else 0)) < distance[u]:
                        distance[u], onward[u] = length, a
        self._labelled += leaf.ways
        self._run.spend(2 * len(leaf.amounts))
        return min([u for u in leaf.ways if ranks[u] > rank], key=distance.__getitem__)

    def levels(self, chain: Chain) -> dict[int, int]:
        """For each vertex in some cut, the dual value of those that it is outside of."""
        distance, dual_value = self._distance, chain.dual_value
        return {v: level for v in chain.inside if (level := distance[v]) < dual_value}

    def payments(self, chain: Chain) -> Payments:
        """None is above the price that the arc had."""
        distance, tail, head, top = (
            self._distance,
            self._arcs.tail,
            self._arcs.head,
            chain.dual_value,
        )
        return [
            (a, paid)
            for a in chain.crossing
            if (paid := (d if (d := distance[tail[a]]) < top else top) - distance[head[a]]) > 0
        ]
