"""Shifting a flow among its paths, so that none is dearer than another.

At each fork, flow goes from the dearest way on to the cheapest, as far as where the two meet again.
This is Algorithm B of Dial, A path-based user-equilibrium traffic assignment algorithm that
obviates path storage and enumeration (2006). A pass takes O(b f) for b arcs and f forks.
"""

from steiner_core.best.bounds.dual_ascent import Arcs
from steiner_core.best.bounds.flows import Flow
from steiner_core.model.run import Run


class Balancer:
    """Works on one laid flow at a time."""

    def __init__(self, arcs: Arcs, run: Run) -> None:
        self._head, self._run, n = arcs.head, run, len(arcs.entering)
        self._low, self._cheap = [0] * n, [0] * n
        """The price of the cheapest way on from each vertex, and its first arc."""
        self._high, self._dear = [0] * n, [0] * n
        """The same for the dearest way that has flow. Its price is −1 if there is none."""

    def balance(self, flow: Flow, prices: list[int], tolerance: int, passes: int) -> int:
        """Returns the price of the dearest path before the last pass."""
        head, low, high = self._head, self._low, self._high
        cheap, dear, place = self._cheap, self._dear, flow.place
        for _ in range(passes):
            forks = self._label(flow, prices, tolerance // 2)
            best = min(flow.sources, key=low.__getitem__)
            dearest = max([high[u] for u in flow.sources])
            if dearest - low[best] <= tolerance:
                break
            pairs = [([dear[u]], head[dear[u]], [cheap[u]], head[cheap[u]]) for u in forks]
            most, work = low[best] + tolerance // 2, 0
            pairs += [([], u, [], best) for u in flow.sources if high[u] > most and u != best]
            for leaving, u, joining, v in pairs:
                while u != v:
                    if place[u] > place[v]:
                        leaving.append(a := dear[u])
                        u = head[a]
                    else:
                        joining.append(a := cheap[v])
                        v = head[a]
                _shift(leaving, joining, flow.amounts, prices)
                work += len(leaving) + len(joining) + 12
            self._run.spend(work)
        return dearest

    def _label(self, flow: Flow, prices: list[int], tolerance: int) -> list[int]:
        """Returns the forks at which the dearest way and the cheapest part."""
        head, amounts, uneven = self._head, flow.amounts, []
        low, high, cheap, dear = self._low, self._high, self._cheap, self._dear
        low[flow.terminal] = high[flow.terminal] = 0
        for u, arcs in flow.ways.items():
            if len(arcs) == 1:
                a = cheap[u] = dear[u] = arcs[0]
                v, price = head[a], prices[a]
                if price < 0:
                    price = 0
                low[u] = low[v] + price
                high[u] = high[v] + price if amounts[a] else -1
                continue
            least = most = -1
            for a in arcs:
                v, price = head[a], prices[a]
                if price < 0:
                    price = 0
                if low[v] + price < least or least < 0:
                    least, cheap[u] = low[v] + price, a
                if amounts[a] and high[v] + price > most:
                    most, dear[u] = high[v] + price, a
            low[u], high[u] = least, most
            if most - least > tolerance and dear[u] != cheap[u]:
                uneven.append(u)
        self._run.spend(len(amounts) * 3 // 2 + 10)
        return uneven


def _shift(
    leaving: list[int], joining: list[int], amounts: dict[int, int], prices: list[int]
) -> None:
    """Move flow from one path to the other until they cost the same, or the first is empty.

    The difference in price falls linearly between kinks, where an arc becomes free or stops being.
    """
    if not (most := min(map(amounts.__getitem__, leaving))):
        return
    difference = slope = moved = 0
    kinks = []
    for a in leaving:
        if (price := prices[a]) > 0:
            difference += price
            slope += 1
            if price < most:
                kinks.append((price, -1))
    for a in joining:
        if (price := prices[a]) >= 0:
            difference -= price
            slope += 1
        elif -price < most:
            kinks.append((-price, 1))
    if difference <= 0:
        return
    for kink, change in sorted(kinks):
        if difference <= slope * (kink - moved):
            break
        difference -= slope * (kink - moved)
        moved, slope = kink, slope + change
    moved = min(most, moved + difference // slope) if slope else most
    for a in leaving:
        prices[a] -= moved
        amounts[a] -= moved
    for a in joining:
        prices[a] += moved
        amounts[a] += moved
