"""Building trees in a network. A tree is a list of arcs (parent, child), parents first.

The spanning trees are those of Prim (1957) and Edmonds (1967), in O(m log n) if undirected. Growing
by shortest paths is from Takahashi and Matsuyama (1980).
"""

from collections.abc import Collection
from itertools import chain

from steiner_core.best.network import Network, pruned
from steiner_core.graph.adjacency import Adjacency
from steiner_core.graph.arborescence import arborescence
from steiner_core.graph.growing import paths_to_nearest
from steiner_core.graph.trees import prim
from steiner_core.model.run import Run
from steiner_core.model.trace import Edge

Tree = list[Edge]


def spanning_tree(network: Network, vertices: Collection[int], run: Run) -> Tree:
    """The minimum spanning tree of some vertices that the root reaches among them, pruned."""
    if network.directed:
        tree = arborescence(network.into, network.root, set(vertices), run.spend)
    else:
        tree = prim(network.out, network.root, vertices, run.spend)
    return pruned(tree, network.terminals)


def grow_tree(out: Adjacency, root: int, terminals: Collection[int], run: Run) -> Tree | None:
    """The shortest-path heuristic: join the nearest terminal, again and again.

    None if a terminal is out of reach. O(k m log n) for k terminals, and near O(m log n) in use.
    """
    infinity = sum(map(sum, map(dict.values, out))) + 1
    tree = list(chain.from_iterable(paths_to_nearest(out, root, terminals, infinity, run.spend)))
    return tree if {root, *(v for _, v in tree)}.issuperset(terminals) else None


def typical_arc(network: Network, tree: Tree, scale: int = 1) -> int:
    """The mean cost, times `scale`. A few huge arcs count for little, and free ones not at all."""
    costs = sorted([cost for u, v in tree if (cost := network.out[u][v])]) or [0]
    most = 4 * costs[len(costs) // 2]
    return scale * sum([min(cost, most) for cost in costs]) // len(costs)
