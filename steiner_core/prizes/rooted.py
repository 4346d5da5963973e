"""A problem with a root as a plain Steiner tree problem for the core, and its trees turned back.

Each prize gets a twin, which is a terminal. The tree reaches the twin from the prize's vertex, or
else straight from a required vertex, and then pays the prize.
"""

from collections.abc import Iterable
from dataclasses import replace
from itertools import chain

from steiner_core.graph.adjacency import Graph
from steiner_core.graph.paths import shortest_paths
from steiner_core.graph.trees import prim
from steiner_core.graph.work import Spend
from steiner_core.model.instance import Kind
from steiner_core.model.trace import Edge
from steiner_core.prizes.contraction import contract
from steiner_core.prizes.implications import paths_that_pay
from steiner_core.prizes.pruning import best_subtree
from steiner_core.prizes.weighted import Weighted
from steiner_core.problems.problem import Problem

Arc = tuple[int, int, int]


def directed_arcs(
    weighted: Weighted, vertices: list[int], root: int
) -> tuple[list[Arc], list[int]]:
    """Arcs among these vertices, numbered in their order, and the vertices that have twins.

    The twins are numbered next. An arc pays its head's net cost, and gets its head's rebate.
    """
    out, prizes, rebate = weighted.out, weighted.prizes, weighted.rebates
    index = {v: i for i, v in enumerate(vertices)}
    arcs = [
        (index[u], i, cost + extra)
        for i, v in enumerate(vertices)
        for extra in [weighted.net_costs[v] - rebate[v]]
        for u, cost in out[v].items()
    ]
    twinned = [v for v in vertices if prizes[v] > rebate[v]]
    for twin, v in enumerate(twinned, len(vertices)):
        arcs += [(index[v], twin, 0), (root, twin, prizes[v] - rebate[v])]
    return arcs, twinned


class Rooted:
    """The optimum of `problem`, plus `offset`, is that of a problem with required vertices."""

    def __init__(self, weighted: Weighted, spend: Spend, directed: bool | None = None) -> None:
        self._given, self._spend = weighted, spend
        self.root = weighted.required[0]
        self.implied, self.implied_edges = paths_that_pay(weighted, spend)
        contracted = contract(
            replace(weighted, required=[*weighted.required, *self.implied]), spend
        )
        self._weighted = weighted = contracted.weighted
        self._leader = contracted.leader
        self._paths = shortest_paths(weighted.out, weighted.required, weighted.infinity, spend)
        reached = (v for v, u in enumerate(self._paths.parent) if u >= 0)
        self._vertices = [*weighted.required, *reached]
        self._index = index = {v: i for i, v in enumerate(self._vertices)}
        prizes, rebate = weighted.prizes, weighted.rebates
        self.offset = weighted.floor + sum(p for v, p in enumerate(prizes) if v not in index)
        if directed is None:
            # The core has more tests for undirected graphs, but there every prize needs a twin.
            spared = sum(0 < prizes[v] == rebate[v] for v in index)
            directed = 2 * spared > len(index)
        if directed := directed or any(weighted.net_costs[v] for v in index):
            arcs, self.twinned = directed_arcs(weighted, self._vertices, 0)
            self.offset += sum(rebate[v] for v in index)
        else:
            arcs = self._undirected_edges()
        n = len(index) + len(self.twinned)
        terminals = [*(index[v] for v in weighted.required), *range(len(index), n)]
        kind: Kind = "directed-tree" if directed else "tree"
        self.problem = Problem(kind, Graph(n, arcs, directed), terminals, [], range(n))
        spend(3 * len(arcs) + len(prizes))

    def _undirected_edges(self) -> list[Arc]:
        """Both edges of a twin cost so much more that a way through it is never a short cut.

        The prize is paid from the nearest required vertex, which keeps the graph local.
        """
        index, out, prizes = self._index, self._weighted.out, self._weighted.prizes
        edges = [(i, index[v], c) for u, i in index.items() for v, c in out[u].items() if u < v]
        self.twinned = [v for v in index if prizes[v]]
        for twin, v in enumerate(self.twinned, len(index)):
            extra = max(self._paths.distance[v] - prizes[v], 0)
            nearest = index[self._paths.base[v]]
            edges += [(index[v], twin, extra), (nearest, twin, extra + prizes[v])]
            self.offset -= extra
        return edges

    def inward(self, tree: Iterable[Edge]) -> list[Edge]:
        """A solution of `problem`, from the part of a tree that is joined to the root."""
        weighted, index = self._weighted, self._index
        used = {self._leader[v] for edge in chain(tree, self.implied_edges) for v in edge}
        arcs = prim(weighted.out, self._vertices[0], used | {self._vertices[0]}, self._spend)
        edges, used = [(index[u], index[v]) for u, v in arcs], {v for _, v in arcs}
        for twin, v in enumerate(self.twinned, len(index)):
            _, payer = self.problem.graph.into[twin]
            edges.append((index[v] if v in used else payer, twin))
        return edges

    def outward(self, edges: Iterable[Edge]) -> list[Edge]:
        """A tree whose objective is at most `offset` more than this solution of `problem` costs."""
        vertices, n = self._vertices, len(self._vertices)
        used, met = {vertices[0]}, set()
        for u, v in map(sorted, edges):
            used.add(vertices[u])
            if v < n:
                used.add(vertices[v])
            elif v in met:
                used.update(u for u, _ in self._paths.path_to(self.twinned[v - n]))
            met.add(v)
        used = {v for v, leader in enumerate(self._leader) if leader in used}
        return best_subtree(self._given, prim(self._given.out, vertices[0], used))
