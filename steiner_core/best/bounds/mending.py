"""Carrying a path over into a reduced network, which may have lost some of its arcs.

Each gap is bridged by Dijkstra's algorithm (1959). That takes O(m log n) at worst.
"""

import math
from collections.abc import Callable

from steiner_core.graph.adjacency import Adjacency
from steiner_core.graph.search import Search
from steiner_core.model.run import Run


def mended(into: Adjacency, route: list[int], ends: Callable[[int], bool], run: Run) -> list[int]:
    """A path back from the first vertex to one that `ends` it, and like `route` where it can be.

    Some such vertex must reach the first. If the route leads where none does, it is given up.
    """
    ahead = {v: i for i, v in enumerate(route)}
    v, following = route[0], {}
    while not ends(v):
        place = ahead[v] + 1
        if place < len(route) and route[place] in into[v]:
            following[v], v = route[place], route[place]
            continue
        search, u = Search(into, [v]), v
        while ahead.get(u, 0) < place and not ends(u):
            if not (found := search.advance(math.inf, range(len(into)))):
                return mended(into, route[:1], ends, run)
            (u,) = found
            run.spend(3 * len(into[u]) + 10)
        following.update(search.path_to(v := u))
    # Only the last way out of each vertex has been kept, which leaves out any loop.
    path = [route[0]]
    while path[-1] != v:
        path.append(following[path[-1]])
    run.spend(4 * len(route) + 10)
    return path
