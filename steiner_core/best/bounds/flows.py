"""One terminal's flow from its seniors, on a *bush*: a set of arcs without a cycle.

An arc's price is its entry in `prices`, or nothing if that is negative, and each unit of flow on
the arc adds 1 to the entry. Bushes are from Dial (2006). Changing one of b arcs takes O(b).
"""

import marshal
from collections import Counter
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from steiner_core.best import tuning
from steiner_core.best.bounds.dual_ascent import Arcs
from steiner_core.model.run import Run

Route = tuple[list[int], int]
"""The arcs of a path from the terminal back to a source, and the amount on it."""


class Paths(NamedTuple):
    """What a search backwards from a terminal has found."""

    distance: list[int]
    onward: list[int]
    """The first arc of each vertex's path."""
    infinity: int
    """The distance of a vertex that has no path."""
    source: int
    """The nearest senior, or −1 if none is nearer than the flow's own."""
    price: int
    """Of the path from there."""


class Flow:
    """While it is laid, its amounts are part of the prices."""

    __slots__ = ("_arcs", "_run", "amounts", "place", "sources", "terminal", "total", "ways")

    def __init__(self, terminal: int, routes: list[Route], arcs: Arcs, run: Run) -> None:
        """A route is left out if it closes a cycle with some that have more flow."""
        self.terminal, self._arcs, self._run = terminal, arcs, run
        self.amounts: dict[int, int] = {}
        self.total = 0
        """What arrives, once it has been given a size."""
        self.ways: dict[int, list[int]] = {}
        """The arcs out of each vertex. They lead to the terminal, or to earlier vertices."""
        self.sources: list[int] = []
        self.place: dict[int, int] = {}
        """Where each vertex stands in `ways`."""
        if not self._take(routes):
            kept: list[Route] = []
            for route in sorted(routes, key=lambda route: -route[1]):
                kept += [route] * self._take([*kept, route])
            self._take(kept)

    def _take(self, routes: list[Route]) -> bool:
        tail, head = self._arcs.tail, self._arcs.head
        amounts = self.amounts = {}
        for route, amount in routes:
            for a in route:
                amounts[a] = amounts.get(a, 0) + amount
        entering: dict[int, list[int]] = {}
        leaving: dict[int, list[int]] = {}
        for a in amounts:
            entering.setdefault(head[a], []).append(a)
            leaving.setdefault(tail[a], []).append(a)
        order, waiting = [self.terminal], {u: len(ways) for u, ways in leaving.items()}
        for v in order:
            for a in entering.get(v, ()):
                waiting[u := tail[a]] -= 1
                if not waiting[u]:
                    order.append(u)
        self.ways = {u: leaving[u] for u in order[1:]}
        self.place = dict(zip(order, count()))
        self.sources = [u for u in self.ways if u not in entering]
        self._run.spend(6 * len(amounts) + 20)
        return len(self.ways) == len(leaving)

    def routes(self) -> Iterator[Route]:
        """Most of the flow as a sum of paths. The widest come first, and the thin are left out."""
        head, left, ways = self._arcs.head, dict(self.amounts), self.ways
        firsts, least = [a for u in self.sources for a in ways[u]], 0
        while True:
            route = [a := max(firsts, key=left.__getitem__)]
            while head[a] != self.terminal:
                route.append(a := max(ways[head[a]], key=left.__getitem__))
            if (amount := min([left[a] for a in route])) <= least:
                return
            for a in route:
                left[a] -= amount
            self._run.spend(4 * len(route))
            yield route[::-1], amount
            least = self.total // tuning.FLOW_THINNEST_ROUTE

    def packed(self) -> bytes:
        """For another process whose arcs have the same numbers."""
        return marshal.dumps((self.amounts, self.total, self.ways, self.sources, self.place), 2)

    def unpack(self, packed: bytes) -> None:
        self.amounts, self.total, self.ways, self.sources, self.place = marshal.loads(packed)

    def resize(self, total: int) -> None:
        """Scale the amounts so that `total` arrives. The flow must not be laid."""
        head, amounts, ways = self._arcs.head, self.amounts, self.ways
        arriving: Counter[int] = Counter()

        def share_out(amount: int, arcs: list[int]) -> None:
            before = sum([amounts[a] for a in arcs])
            for a in arcs:
                if old := amounts[a]:
                    amounts[a] = part = amount * old // before
                    arriving[head[a]] += part
                    amount, before = amount - part, before - old

        self.total = total
        share_out(total, [a for u in self.sources for a in ways[u]])
        for u in reversed(ways):
            if u not in self.sources:
                share_out(arriving[u], ways[u])
        self._run.spend(5 * len(amounts))

    def lay(self, prices: list[int]) -> None:
        for a, amount in self.amounts.items():
            prices[a] += amount

    def lift(self, prices: list[int]) -> None:
        for a, amount in self.amounts.items():
            prices[a] -= amount

    def follow(self, paths: Paths, prices: list[int], tolerance: int) -> int:
        """Take on the paths that save more than `tolerance`, as yet with no flow.

        Returns how much more than the cheapest path a unit of the flow pays.
        """
        self._drop_empty_arcs()
        tail, head, (distance, onward, infinity, source, least) = (
            self._arcs.tail,
            self._arcs.head,
            paths,
        )
        paid, starts = 0, [source] if source >= 0 else []
        for a, amount in self.amounts.items():
            if (price := prices[a]) > 0:
                paid += price * amount
            else:
                price = 0
            if (
                onward[u := tail[a]] != a
                and infinity > distance[u] < distance[head[a]] + price - tolerance
            ):
                starts.append(u)
        self._run.spend(len(self.amounts) + 10)
        if (excess := paid // self.total - least) > tolerance:
            self._extend(onward, starts, source)
        return excess

    def _drop_empty_arcs(self) -> None:
        tail, ways, amounts = self._arcs.tail, self.ways, self.amounts
        if 0 in amounts.values():
            for a in [a for a, amount in amounts.items() if not amount]:
                del amounts[a]
                ways[u := tail[a]].remove(a)
                if not ways[u]:
                    del ways[u]
            self.sources = [u for u in self.sources if u in ways]

    def _extend(self, onward: list[int], starts: list[int], source: int) -> None:
        """Paths are added whole. Where one runs against the flow, its rest draws that away."""
        head, ways, amounts, t = self._arcs.head, self.ways, self.amounts, self.terminal
        if source >= 0 and source not in ways:
            self.sources.append(source)
        size, seen = len(amounts), {t}
        for u in starts:
            while u not in seen:
                seen.add(u)
                if (a := onward[u]) not in amounts:
                    amounts[a] = 0
                    ways.setdefault(u, []).append(a)
                u = head[a]
        if len(amounts) > size:
            self._sort()
        self._run.spend(len(seen) + 5)

    def _sort(self) -> None:
        """Put the vertices in order, depth first. A cycle loses a new arc out of a fork."""
        head, amounts, old = self._arcs.head, self.amounts, self.ways
        ways: dict[int, list[int]] = {self.terminal: []}
        for source in self.sources:
            stack: dict[int, int] = {}
            u = source
            while True:
                for a in old[u]:
                    if head[a] not in ways:
                        stack[u] = a
                        if (u := head[a]) in stack:
                            u, a = stack.popitem()
                            while amounts[a] or len(old[u]) == 1:
                                u, a = stack.popitem()
                            old[u].remove(a)
                        break
                else:
                    ways[u] = old[u]
                    if not stack:
                        break
                    u, _ = stack.popitem()
        self.place = dict(zip(ways, count()))
        del ways[self.terminal]
        self.ways, self.amounts = ways, {a: amounts[a] for arcs in ways.values() for a in arcs}
        self._run.spend(4 * len(amounts))
