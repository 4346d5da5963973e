"""Small weighted problems, and their optima by trying every set of vertices."""

import math
import random
from itertools import combinations

from steiner_core.graph.adjacency import Graph
from steiner_core.prizes.weighted import Weighted


def small(seed, required=0, net_costs=None):
    """Up to nine vertices, often in several parts, with ties, zeros and prizes of any size."""
    rng = random.Random(seed)
    n, low, high = rng.randint(2, 9), rng.choice((0, 1, 3)), rng.choice((3, 4, 20))
    ends = [(rng.randrange(v), v) for v in range(1, n) if v < required or rng.random() < 0.9]
    ends += [(rng.randrange(n), rng.randrange(n)) for _ in range(rng.randint(0, n))]
    out = Graph(n, [(u, v, rng.randint(low, high)) for u, v in ends], directed=False).out
    most, share = rng.choice((1, 2, 3)) * high, rng.choice((0, 0.4, 0.6, 0.8, 1, 1))
    prizes = [rng.randint(0, most) * (rng.random() < share) for _ in out]
    net_costs = rng.random() < 0.3 if net_costs is None else net_costs
    worth = [prize - rng.randint(0, high) * net_costs for prize in prizes]
    return Weighted(out, worth, list(range(min(required, n))), sum(prizes))


def scored(seed, required=0):
    """The same, but denser, and all edges cost the same. Many vertices tie, or just repay one."""
    rng = random.Random(seed)
    n, cost, high = rng.randint(3, 9), rng.choice((0, 0, 1, 3)), rng.choice((1, 3, 20))
    ends = [(rng.randrange(v), v) for v in range(1, n) if v < required or rng.random() < 0.9]
    ends += [(rng.randrange(n), rng.randrange(n)) for _ in range(rng.randint(0, 2 * n))]
    out = Graph(n, [(u, v, cost) for u, v in ends], directed=False).out
    share = rng.choice((0.2, 0.4))
    worth = [cost + rng.randint(0, high) * (2 if rng.random() < share else -1) for _ in out]
    return Weighted(out, worth, list(range(required)), sum(max(w, 0) for w in worth))


def trees(weighted):
    """For each connected set that holds the required vertices, the objective of its best tree."""
    n, found = len(weighted.out), {}
    for chosen in (set(s) for k in range(1, n + 1) for s in combinations(range(n), k)):
        if chosen.issuperset(weighted.required):
            edges = _spanning_cost(weighted.out, chosen)
            if edges < math.inf:
                worth = sum(weighted.worth[v] for v in chosen)
                found[frozenset(chosen)] = weighted.total + edges - worth
    return found


def optimum(weighted):
    return min(trees(weighted).values())


def _spanning_cost(out, vertices):
    distance, total = dict.fromkeys(vertices, math.inf) | {min(vertices): 0}, 0
    while distance:
        total += distance.pop(u := min(distance, key=distance.get))
        distance = {v: min(d, out[u].get(v, d)) for v, d in distance.items()}
    return total
