"""Reductions for a graph whose edges all cost the same, so that only a tree's vertices matter.

This is the maximum-weight connected subgraph problem. A vertex is *free* if it is required or
repays an edge, and some best tree holds every free vertex that it touches.

The tests are from Rehfeldt and Koch, Combining NP-hard reduction techniques and strong heuristics
in an exact algorithm for the maximum-weight connected subgraph problem (2019). A round takes
O(m n) at worst, and near O(m) in use, as few vertices are next to all the neighbours of another.
"""

from collections.abc import Generator, Iterable, Iterator
from dataclasses import dataclass, replace

from steiner_core.best import tuning
from steiner_core.best.steps import spaced
from steiner_core.graph.trees import prim
from steiner_core.graph.work import Spend
from steiner_core.model.run import Run
from steiner_core.model.trace import Edge
from steiner_core.prizes.pruning import best_subtree
from steiner_core.prizes.weighted import Weighted


@dataclass(frozen=True)
class Undominated:
    weighted: Weighted
    """A subgraph with the same optimum."""
    free: set[int]
    substitutes: list[tuple[int, int]]
    """In order: a deleted vertex, and the one that does its job."""

    def inward(self, tree: Iterable[Edge], root: int) -> list[Edge]:
        """A tree of the subgraph that is as good as this one, if both hold the free `root`."""
        used = self.free.union([root], *tree)
        for v, substitute in self.substitutes:
            if v in used:
                used.add(substitute)
        weighted = replace(self.weighted, required=self.weighted.required or [root])
        return best_subtree(weighted, prim(weighted.out, root, used))


def common_cost(weighted: Weighted) -> int | None:
    """What every edge costs, if they are all alike."""
    costs = (cost for edges in weighted.out for cost in edges.values())
    first = next(costs, None)
    return first if all(cost == first for cost in costs) else None


def undominated(weighted: Weighted, edge_cost: int, run: Run) -> Generator[None, None, Undominated]:
    """Delete the edges and the vertices that have substitutes, for as long as that pays."""
    free = {v for v, worth in enumerate(weighted.worth) if worth >= edge_cost}
    free.update(weighted.required)
    graph = _Merged(weighted, free, run.spend)
    yield from spaced(graph.delete_edges(), run)
    before, size = -1, graph.size()
    while before < 0 or size < (1 - tuning.WORTHWHILE_IN_HASTE) * before:
        yield from spaced(graph.delete_vertices(), run)
        before, size = size, graph.size()
    leader, near = graph.leader, graph.near
    out = [
        {v: edge_cost for v in edges if leader[v] in left or leader[v] == own}
        for edges, own in zip(run.paced(weighted.out), leader, strict=True)
        for left in [near[own]]
    ]
    return Undominated(replace(weighted, out=out), free, graph.substitutes)


class _Merged:
    """The graph in which each connected set of free vertices is one vertex, its leader."""

    def __init__(self, weighted: Weighted, free: set[int], spend: Spend) -> None:
        self._worth, self._free, self._spend = weighted.worth, free, spend
        self.substitutes: list[tuple[int, int]] = []
        self.leader = list(range(len(weighted.out)))
        self.near = near = list(map(set, weighted.out))
        spend(weighted.size() // 2 + len(near))
        for v in sorted(free):
            while joining := near[v] & free:
                for u in joining:
                    spend(len(near[u]) + 10)
                    for w in near[u] - {v}:
                        near[w].add(v)
                        near[v].add(w)
                    self._delete(u)
                    self.leader[u] = v

    def size(self) -> int:
        return sum(map(len, self.near))

    def delete_edges(self) -> Iterator[None]:
        """An edge is needless if its ends have a free neighbour in common."""
        near = self.near
        for v in sorted(self._free):
            for u in near[v]:
                self._spend(len(near[u]) // 8 + 3)
                near[u] -= near[u] & near[v]
            yield

    def delete_vertices(self) -> Iterator[None]:
        """A vertex is needless if it is a dead end, or has a substitute. The dearest go first."""
        near, worth, free = self.near, self._worth, self._free
        for v in sorted(range(len(near)), key=worth.__getitem__):
            if v in free or not near[v]:
                continue
            if len(near[v]) == 1:
                self._delete(v)
            elif able := self._able_to_replace(v):
                self.substitutes.append((v, min(able)))
                self._delete(v)
            yield

    def _able_to_replace(self, v: int) -> set[int]:
        """The vertices of no more cost that, with their free neighbours, touch all those of `v`."""
        near, worth, free = self.near, self._worth, self._free
        first, *others = sorted(near[v], key=lambda u: (u not in free, len(near[u])))
        touching = near[first].union([first], *[near[w] for w in near[first] & free])
        able = {u for u in touching if u != v and (worth[u] >= worth[v] or u in free)}
        work = len(touching) + 2 * len(others) + 20
        for u in others:
            if not able:
                break
            work += len(able) // 4 + 8
            able = (able & near[u]).union(able & {u}, *[able & near[w] for w in near[u] & free])
        self._spend(work)
        return able

    def _delete(self, v: int) -> None:
        for u in self.near[v]:
            self.near[u].remove(v)
        self.near[v] = set()
