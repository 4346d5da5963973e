"""The linear program behind dual ascent, solved further by the method of multipliers.

The program takes a fraction of each arc, so that one unit can flow to each terminal from its
seniors. Dual ascent only ever raises cuts, and stops short of the optimum. Here each terminal in
turn takes back what its cuts have paid, routes its flow, and pays for new cuts. It may overpay an
arc for a while: the overpayment, added up over time, is the fraction taken of that arc.

All that only suggests how to share each arc's cost. The cuts are then grown once more, in integers
and with no overpayment allowed, and that alone is the bound.

The program is Wong's (1984), and the method that of Hestenes and of Powell (1969). A sweep grows
a few chains for each of the k terminals: O(k m log n) at worst, and near O(m log n log k) in use.
"""

from collections.abc import Generator, Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise

from steiner_core.best import tuning
from steiner_core.best.bounds.balancing import Balancer
from steiner_core.best.bounds.dual_ascent import Arcs, Ascent
from steiner_core.best.bounds.flows import Flow
from steiner_core.best.bounds.mending import mended
from steiner_core.best.bounds.nested_cuts import NestedCuts, Payments
from steiner_core.best.bounds.pace import Parameters
from steiner_core.best.network import Network
from steiner_core.best.trees import grow_tree
from steiner_core.graph.adjacency import Adjacency
from steiner_core.model.run import Run


@dataclass(frozen=True)
class Start:
    """Where to go on from, in a network or in any later copy of it."""

    network: Network
    cuts: dict[int, tuple[dict[int, int], int]]
    """For each terminal, juniors first: the levels of its chain, and its dual value."""
    routes: dict[int, list[tuple[list[int], int]]]
    """For each terminal, its paths as vertices from the terminal back, with their amounts."""
    scale: int

    @staticmethod
    def after(ascent: Ascent, network: Network) -> "Start":
        """A terminal is the more senior the longer its cuts went on rising."""
        dual_values = dict.fromkeys(ascent.levels, 0)
        for t, dual_value in ascent.turns:
            del dual_values[t]
            dual_values[t] = dual_value
        cuts = {
            t: (
                {v: level for v, level in ascent.levels[t].items() if level < dual_value},
                dual_value,
            )
            for t, dual_value in dual_values.items()
        }
        return Start(network, cuts, {}, ascent.scale)

    def size(self) -> int:
        routed = sum(len(path) for paths in self.routes.values() for path, _ in paths)
        return routed + sum(len(levels) for levels, _ in self.cuts.values())


class Relaxation:
    """Flows and cuts in a network whose root reaches every terminal.

    Amounts of money and of flow are in one unit, of which `scale` make a unit of cost.
    """

    def __init__(
        self, network: Network, start: Start, step: int, scale: int, run: Run, peers: int = 0
    ) -> None:
        """With `peers`, the sweeps grow only rough chains."""
        self._network, self._run, self.scale = network, run, scale
        self._arcs = arcs = Arcs(network, run.check)
        self.step = step
        """The overpayment that takes a whole arc. It is also the size of each flow."""
        self.parameters = Parameters.at(1)
        places = network.places(start.network)
        heirs = {places[t]: t for t in start.cuts if places[t] in network.terminals}
        heirs.pop(network.root, None)
        rank = {t: i for i, t in enumerate(start.cuts)}
        juniors = sorted(network.terminals - {network.root})
        self._order = sorted(juniors, key=lambda t: rank[heirs[t]] if t in heirs else -1)
        self._infinity = (sum(arcs.cost) + 1) * scale + 4 * self.step * len(arcs.cost) << 8
        self._all_cuts = NestedCuts(arcs, [*self._order, network.root], self._infinity, run)
        self._cuts = self._all_cuts.rough(peers) if peers else self._all_cuts
        self._balancer = Balancer(arcs, run)
        self._payments: dict[int, Payments] = {t: [] for t in juniors}
        self._flows: dict[int, Flow] = {}
        for t, old in heirs.items():
            self._payments[t] = self._inherited_payments(start, old, places)
            self._route(
                t,
                [
                    ([places[v] for v in route if places[v] >= 0], amount)
                    for route, amount in start.routes.get(old, ())
                ],
            )
        self._prices = [cost * scale for cost in arcs.cost]
        """For each arc: its cost, less all payments, less what is taken of it."""
        for payments in self._payments.values():
            for a, paid in payments:
                self._prices[a] -= paid
        self._route_the_rest()
        self._taken = self._widest_flows()
        self._prices = [price - x for price, x in zip(self._prices, self._taken, strict=True)]
        run.spend(4 * len(arcs.tail))

    def _inherited_payments(self, start: Start, t: int, places: list[int]) -> Payments:
        """What the cuts of `t` pay here, but for those that split a vertex made of several."""
        levels, dual_value = start.cuts[t]
        first: dict[int, int] = {}
        last: dict[int, int] = {}
        for v, level in levels.items():
            if (place := places[v]) >= 0:
                first.setdefault(place, level)
                last[place] = level
        entering, tail, level_of = self._arcs.entering, self._arcs.tail, first.get
        self._run.spend(8 * len(levels))
        return [
            (a, paid * self.scale // start.scale)
            for v, level in last.items()
            for a in entering[v]
            if (paid := level_of(tail[a], dual_value) - level) > 0
        ]

    def _route(self, t: int, routes: Iterable[tuple[list[int], int]]) -> None:
        """Give `t` a flow along these routes, each as far back as its first senior."""
        arcs, into, paths = self._arcs, self._network.into, []
        for route, amount in routes:
            path = mended(into, route, lambda v: self._cuts.is_senior(v, t), self._run)
            used = [arcs.tail.index(u, arcs.entering[v].start) for v, u in pairwise(path)]
            paths.append((used, amount))
        if paths:
            self._flows[t] = Flow(t, paths, arcs, self._run)
            self._flows[t].resize(self.step)

    def _route_the_rest(self) -> None:
        """Each terminal without a flow takes its path in a tree of well-paid arcs."""
        network, arcs = self._network, self._arcs
        if missing := [t for t in self._order if t not in self._flows]:
            out: Adjacency = [{} for _ in arcs.entering]
            for u, v, cost, price in zip(
                arcs.tail, arcs.head, arcs.cost, self._prices, strict=True
            ):
                out[u][v] = cost * self.scale + 64 * max(price, 0)
            tree = grow_tree(out, network.root, missing, self._run)
            assert tree is not None
            parent = {v: u for u, v in tree}
            for t in missing:
                self._route(t, [(list(_ancestors(t, parent)), 1)])

    def _widest_flows(self) -> list[int]:
        widest = [0] * len(self._arcs.tail)
        for flow in self._flows.values():
            for a, amount in flow.amounts.items():
                if amount > widest[a]:
                    widest[a] = amount
        return widest

    def improve(self) -> Generator[None, None, Ascent]:
        """A few sweeps, and the bound that they lead to."""
        yield from self.sweeps(tuning.RELAXATION_SWEEPS)
        return (yield from self.dual())

    def sweeps(self, count: int) -> Iterator[None]:
        """They may be broken off at any pause."""
        for _ in range(count):
            yield from self._sweep()

    def _sweep(self) -> Iterator[None]:
        """Give each terminal a turn, then take of each arc as much as it is overpaid."""
        yield from self._turns()
        prices, before = self._prices, self._taken
        self._taken = [-price if price < 0 else 0 for price in prices]
        self._prices = [p - x + old for p, x, old in zip(prices, self._taken, before, strict=True)]
        self._run.spend(len(prices) // 2)

    def _turns(self) -> Iterator[None]:
        for t in self._order:
            self._take_turn(t)
            yield

    def _take_turn(self, t: int) -> None:
        """Route the flow of `t` as cheaply as the others let it, and pay for a chain that high."""
        prices, flow = self._prices, self._flows[t]
        tolerance = self.step // self.parameters.precision
        for a, paid in self._payments[t]:
            prices[a] += paid
        flow.lay(prices)
        for _ in range(self.parameters.searches):
            dearest = self._balancer.balance(flow, prices, tolerance, self.parameters.passes)
            chain = self._cuts.grow(t, prices, dearest)
            found = self._cuts.paths(chain, prices, self._flows)
            if flow.follow(found, prices, tolerance // 2) < tolerance:
                break
        flow.lift(prices)
        self._payments[t] = self._cuts.payments(chain)
        for a, paid in self._payments[t]:
            prices[a] -= paid

    def set_step(self, step: int) -> None:
        """A longer step moves the cuts faster, and a shorter one overpays less."""
        taken = [x * step // self.step for x in self._taken]
        rows = zip(self._prices, self._taken, taken, strict=True)
        self._prices = [price + old - x for price, old, x in rows]
        self._taken, self.step = taken, step
        for flow in self._flows.values():
            flow.resize(step)
        self._run.spend(len(taken))

    def dual(self) -> Generator[None, None, Ascent]:
        """The bound that the payments lead to, if each terminal in turn stops overpaying."""
        reduced = [price + x for price, x in zip(self._prices, self._taken, strict=True)]
        cuts, levels, dual_values = self._all_cuts, {}, []
        # The payments are those of this moment, whatever turns are taken during the pauses.
        for t, payments in [(t, self._payments[t]) for t in self._order]:
            for a, paid in payments:
                reduced[a] += paid
            chain = cuts.grow(t, reduced, self._infinity)
            for a, paid in cuts.payments(chain):
                reduced[a] -= paid
            levels[t] = cuts.levels(chain)
            dual_values.append((t, chain.dual_value))
            self._run.spend(len(chain.crossing) + len(chain.inside))
            yield
        assert min(reduced, default=0) >= 0
        value = sum(dual_value for _, dual_value in dual_values)
        return Ascent(
            self._arcs, self._network.root, value, reduced, self.scale, levels, dual_values
        )

    def discounted(self) -> Adjacency:
        """The network's arcs, each the cheaper the more of it is taken."""
        arcs, step = self._arcs, self.step
        out: Adjacency = [{} for _ in arcs.entering]
        for u, v, cost, x in zip(arcs.tail, arcs.head, arcs.cost, self._taken, strict=True):
            out[u][v] = cost * (64 if not x else 1 if x > step else 64 - 63 * x // step)
        self._run.spend(len(arcs.tail))
        return out

    def support(self, percent: int) -> set[int]:
        """The vertices that have more than this much of some arc into them."""
        least = self.step * percent // 100
        return {v for v, x in zip(self._arcs.head, self._taken, strict=True) if x > least}

    def inflow(self, v: int) -> float:
        """How much of a vertex the fractional tree holds."""
        return sum([self._taken[a] for a in self._arcs.entering[v]]) / self.step

    def start(self, dual: Ascent) -> Start:
        """The flows as they are, with the cuts of a recent `dual`."""
        tail = self._arcs.tail
        routes = {
            t: [([t, *[tail[a] for a in route]], amount) for route, amount in flow.routes()]
            for t, flow in self._flows.items()
        }
        cuts = {t: (dual.levels[t], dual_value) for t, dual_value in dual.turns}
        return Start(self._network, cuts, routes, self.scale)


def _ancestors(v: int, parent: dict[int, int]) -> Iterator[int]:
    yield v
    while v in parent:
        yield (v := parent[v])
