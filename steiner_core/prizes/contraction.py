"""Neighbouring prizes that can be treated as one.

If each of two prizes repays the edge between them, some best tree holds both or neither. If that
edge is also the cheapest at one of its ends, the tree may as well use it. A required vertex repays
any edge. This is the nearest-vertex test of Duin and Volgenant (1989) for prizes, and takes
O(m log n) where degrees are bounded.
"""

import math
from dataclasses import dataclass, replace

from steiner_core.graph.disjoint_sets import DisjointSets
from steiner_core.graph.work import Spend
from steiner_core.prizes.weighted import Weighted


@dataclass(frozen=True)
class Contracted:
    weighted: Weighted
    """It has the same optimum. A vertex that went into another has no edge and no worth."""
    leader: list[int]
    """For each vertex, the one that stands for it."""


def contract(weighted: Weighted, spend: Spend) -> Contracted:
    """Contract such edges, the cheapest first."""
    out, worth, prizes = weighted.out[:], weighted.worth[:], list[float](weighted.prizes)
    for v in weighted.required:
        prizes[v] = math.inf
    between = [
        (cost, u, v)
        for u, prize in enumerate(prizes)
        if prize
        for v, cost in out[u].items()
        if u < v and prizes[v]
    ]
    parts = DisjointSets(len(out))
    for cost, *ends in sorted(between):
        u, v = map(parts.find, ends)
        if u == v or cost > prizes[u] or cost > prizes[v] or cost != out[u][v]:
            continue
        if len(out[u]) > len(out[v]):
            u, v = v, u
        spend(len(out[u]) + 10)
        if all(min(out[end].values()) < cost for end in (u, v)):
            continue
        for w in out[u]:
            if out[w] is weighted.out[w]:
                out[w] = out[w].copy()
        for w, length in out[u].items():
            del out[w][u]
            if w != v and length < out[v].get(w, length + 1):
                out[v][w] = out[w][v] = length
        worth[v] += worth[u] - cost
        prizes[v] = math.inf if math.inf in (prizes[u], prizes[v]) else worth[v]
        out[u], worth[u] = {}, 0
        parts.union(u, v)
    spend(len(out) + 3 * len(between))
    leader = list(map(parts.find, range(len(out))))
    required = list(dict.fromkeys(leader[v] for v in weighted.required))
    return Contracted(replace(weighted, out=out, worth=worth, required=required), leader)
