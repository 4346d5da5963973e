"""The shortest-path heuristic of Takahashi and Matsuyama (1980) for prizes, in about O(m log n)."""

from steiner_core.graph.growing import paths_to_nearest
from steiner_core.graph.trees import prim
from steiner_core.graph.work import Spend
from steiner_core.model.trace import Edge
from steiner_core.prizes.pruning import best_subtree
from steiner_core.prizes.weighted import Weighted


def regrown(weighted: Weighted, tree: list[Edge], spend: Spend) -> list[Edge]:
    """Grow a tree to every prize by shortest paths, and keep the part that pays.

    A way through a prize counts as cheaper. The result is never worse than the tree.
    """
    inside, rebates = weighted.vertices(tree), weighted.rebates
    out = [{v: c - rebates[v] for v, c in edges.items()} for edges in weighted.with_net_costs]
    root = min(inside)
    out[root] |= dict.fromkeys(inside, 0)
    targets = [v for v in weighted.leaves() if v not in inside]
    limit = sum(weighted.prizes[v] for v in targets)
    paths = paths_to_nearest(out, root, targets, limit, spend)
    grown = inside.union(v for path in paths for _, v in path)
    spans = (prim(weighted.out, root, vertices, spend) for vertices in (inside, grown))
    return min((best_subtree(weighted, span) for span in spans), key=weighted.cost)
