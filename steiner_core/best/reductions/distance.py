"""Tests that find a replacement for an edge or a fork of an undirected network.

Split a walk at its terminals, and measure its longest piece. The least such measure over the
walks between two vertices is their special distance. If a tree falls into two parts, one with
each vertex, then some piece of the walk joins the parts again, at no more than that cost.

The tests are from Duin and Volgenant, Reduction tests for the Steiner problem in graphs (1989),
with the fast estimates of Polzin and Vahdati Daneshmand, Improved algorithms for the Steiner
problem in networks (2001). Each takes O(m log n) where degrees are bounded.
"""

from collections.abc import Iterator
from heapq import heappop, heappush

from steiner_core.best import tuning
from steiner_core.best.network import Network
from steiner_core.best.reductions.degree import bypass
from steiner_core.graph.adjacency import Adjacency
from steiner_core.graph.bottleneck import BottleneckTable
from steiner_core.graph.paths import shortest_paths
from steiner_core.graph.voronoi import metric_forest
from steiner_core.model.run import Run


class SpecialDistances:
    """Upper bounds on special distances, by way of nearest terminals and their spanning tree."""

    def __init__(self, network: Network, run: Run) -> None:
        self.infinity = network.infinity()
        self.regions = shortest_paths(network.out, network.terminals, self.infinity, run.spend)
        spanning = metric_forest(network.out, self.regions, len(network.terminals), run.spend)
        self.links = spanning.bridges
        """The terminals' spanning tree: each length, and the edge where the path changes region."""
        self.connected = 0 < len(self.links) == len(network.terminals) - 1
        self._table = BottleneckTable(spanning.links())

    def between(self, u: int, v: int) -> int:
        """Only for a network whose terminals are `connected`, and vertices that reach them."""
        distance, base, table = self.regions.distance, self.regions.base, self._table
        reach = distance[u] if distance[u] > distance[v] else distance[v]
        a, b = table.place[base[u]], table.place[base[v]]
        if a == b:
            return reach
        link = table.costs[table.rank_between(a, b) if a < b else table.rank_between(b, a)]
        return link if link > reach else reach


def delete_long_edges(network: Network, run: Run) -> None:
    """Delete each edge that costs at least the special distance between its ends.

    The edges that the walks are made of stay, which makes a tie safe.
    """
    special = SpecialDistances(network, run)
    if not special.connected:
        return
    out, distance, parent = network.out, special.regions.distance, special.regions.parent
    longest = special.links[-1][0]
    spanning = {(u, v) if u < v else (v, u) for _, u, v in special.links}
    for u, edges in enumerate(out):
        if not edges:
            continue
        if special.regions.base[u] < 0:
            network.delete_vertex(u)
            continue
        run.spend(2 * len(edges) + 4)
        d = distance[u]
        for v, cost in [(v, c) for v, c in edges.items() if u < v and d <= c >= distance[v]]:
            if (
                parent[u] != v
                and parent[v] != u
                and (cost >= longest or cost >= special.between(u, v))
                and (u, v) not in spanning
            ):
                del edges[v], out[v][u]


def delete_detours(network: Network, run: Run) -> None:
    """Delete each edge that has a short path beside it of no more cost. No edge may be free."""
    out = network.out
    for u in _while_it_pays(network):
        if len(edges := out[u]) > 1:
            # Costs are doubled and a first edge pays 1 more, so any other path wins a tie.
            best = {v: 2 * cost + 1 for v, cost in edges.items()}
            heap = sorted([(2 * cost, v) for v, cost in edges.items()])
            radius, best[u] = heap[-1][0] + 1, 0
            budget = room = tuning.NEARBY_ARCS + 4 * len(edges)
            while heap and room > 0:
                d, v = heappop(heap)
                if d <= best[v] and d < radius - 1:
                    room -= len(out[v])
                    for w, cost in out[v].items():
                        if (length := d + 2 * cost) < radius and length < best.get(w, radius):
                            best[w] = length
                            heappush(heap, (length, w))
            for v in [v for v in edges if not best[v] & 1]:
                del edges[v], out[v][u]
            run.spend(budget - room + 25)


def bypass_forks(network: Network, run: Run) -> None:
    """Replace a Steiner vertex by edges between its three neighbours, if no tree forks there.

    None needs to if the neighbours can be spanned, in special distances, for no more than the three
    edges cost. A new edge that has a replacement is left out. Larger forks go too seldom to repay
    their test.
    """
    special = SpecialDistances(network, run)
    if not special.connected:
        return
    out = network.out
    for v in _while_it_pays(network):
        if len(edges := out[v]) != 3 or v in network.terminals or special.regions.base[v] < 0:
            continue
        apart, needed, ends = [], [], sorted(edges)
        for i, a in enumerate(ends[:-1]):
            around = _nearby(out, a, v, edges[a] + max([edges[b] for b in ends[i + 1 :]]), run)
            for b in ends[i + 1 :]:
                through, walk = edges[a] + edges[b], special.between(a, b)
                beside = around.get(b, through + 1)
                apart.append(min(through, walk, beside))
                if walk >= through < beside:
                    needed.append((a, b))
        if sum(apart) - max(apart) <= sum(edges.values()):
            bypass(network, v, needed)


def _while_it_pays(network: Network) -> Iterator[int]:
    """A sample of the vertices, and then the others if the test has removed enough from those."""
    n = len(network.out)
    if (stride := n // tuning.SAMPLE_VERTICES) < 3:
        yield from range(n)
        return
    size = network.size()
    yield from range(0, n, stride)
    if (size - network.size()) * stride >= tuning.SAMPLE_WORTHWHILE * size:
        yield from (v for v in range(n) if v % stride)


def _nearby(out: Adjacency, start: int, avoid: int, radius: int, run: Run) -> dict[int, int]:
    """The lengths of some paths from `start`, none above `radius`."""
    best, heap, room = {start: 0, avoid: 0}, [(0, start)], tuning.NEARBY_ARCS
    while heap and room > 0:
        d, u = heappop(heap)
        if d == best[u] and len(out[u]) < 4 * tuning.NEARBY_ARCS:
            room -= len(out[u])
            for v, cost in out[u].items():
                if (length := d + cost) <= radius and (v not in best or length < best[v]):
                    best[v] = length
                    heappush(heap, (length, v))
    run.spend(2 * (tuning.NEARBY_ARCS - room) + 30)
    return best
