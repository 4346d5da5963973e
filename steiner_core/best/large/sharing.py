"""The sweeps of one relaxation, shared among several processes.

Each process has a copy of the payments and flows. The first one hands out the terminals of a sweep
in small batches, and takes turns itself in between. With each batch goes whatever has changed since
the last. So a turn misses only the few others that are under way, which are seldom its neighbours.

Turns only suggest. The first process works out every bound alone, so no helper can make one false.
It never waits either: a turn that has not come back at the end of a sweep, it takes itself.

This is an asynchronous iteration (Chazan and Miranker, Chaotic relaxation, 1969). With p processes
a sweep takes about 1/p of its time, and each also reads all the payments and O(m) more.
"""

import marshal
from collections import deque
from collections.abc import Generator, Iterable, Iterator
from dataclasses import dataclass, field
from itertools import compress, count

from steiner_core.best import tuning
from steiner_core.best.bounds.dual_ascent import Ascent
from steiner_core.best.bounds.relaxation import Relaxation, Start
from steiner_core.best.network import Network
from steiner_core.best.steps import relay
from steiner_core.best.team import Team
from steiner_core.model.run import Run

Packed = dict[int, bytes]
"""The payments or the flows of some terminals. `marshal` packs them in a third of pickle's time."""


@dataclass(frozen=True)
class Invitation:
    """The first note to a worker, with what it needs to make a copy. The last is None."""

    fingerprint: int
    core: set[int]
    """Of the first ascent, to be searched before it helps."""
    order: list[int]
    step: int
    scale: int
    peers: int


@dataclass(frozen=True)
class _Batch:
    flows: Packed
    """Of the terminals whose turn it is."""
    changed: Packed
    """The payments that the helper does not have."""
    step: int
    taken: dict[int, int] | None
    """The arcs of which something is taken, unless they are as before."""
    bounds: int
    """How many the first process has begun to work out."""


@dataclass
class _Known:
    """What the first process knows of one helper."""

    changed: set[int]
    taken: list[int] | None = None
    batches: int = 1
    """Those that it has not answered. At first this is the invitation."""
    owed: list[int] = field(default_factory=list)
    """The terminals of this sweep whose turns it is still to send, in order."""


class _Copy(Relaxation):
    """One process's copy."""

    def _packed_payments(self, terminals: Iterable[int]) -> Packed:
        return {t: marshal.dumps(self._payments[t], 2) for t in terminals}

    def _packed_flows(self, terminals: Iterable[int]) -> Packed:
        return {t: self._flows[t].packed() for t in terminals}

    def _unpack_payments(self, t: int, packed: bytes) -> None:
        prices = self._prices
        for a, paid in self._payments[t]:
            prices[a] += paid
        payments = self._payments[t] = marshal.loads(packed)
        for a, paid in payments:
            prices[a] -= paid
        self._run.spend(len(payments) + 30)

    def _unpack_flow(self, t: int, packed: bytes) -> None:
        (flow := self._flows[t]).unpack(packed)
        if flow.total != self.step:
            flow.resize(self.step)


class Leader(_Copy):
    """The first process's copy. With no helper, it does just what a `Relaxation` does."""

    def __init__(
        self, start: Start, core: set[int], step: int, scale: int, run: Run, peers: int, team: Team
    ) -> None:
        self._team, self._helpers = team, {n: _Known(set(start.cuts)) for n in team.workers()}
        if self._helpers:
            invitation = Invitation(
                _fingerprint(start.network), core, [*start.cuts], step, scale, peers
            )
            for number in self._helpers:
                team.post(number, invitation)
        super().__init__(start.network, start, step, scale, run, peers)
        self._waiting = deque(self._order)
        """The terminals of this sweep that nobody has been given."""
        self._bounds = 0

    def _turns(self) -> Iterator[None]:
        while (t := self._next()) is not None:
            self._take_turn(t)
            for helper in self._helpers.values():
                helper.changed.add(t)
            yield
        self._waiting.extend(self._order)

    def _next(self) -> int | None:
        self._serve()
        if self._waiting:
            return self._waiting.popleft()
        return next((helper.owed.pop() for helper in self._helpers.values() if helper.owed), None)

    def dual(self) -> Generator[None, None, Ascent]:
        """Meanwhile the helpers begin the next sweep."""
        self._bounds += 1
        return relay(super().dual(), lambda _: self._serve())

    def _serve(self) -> None:
        """Take in the turns that have come, and keep every helper busy."""
        for number, (payments, flows) in self._team.notes():
            sender = self._helpers[number]
            sender.batches -= 1
            for t in (fresh := flows.keys() & sender.owed):
                self._unpack_payments(t, payments[t])
                self._unpack_flow(t, flows[t])
            sender.owed = [t for t in sender.owed if t not in fresh]
            sender.changed.update(flows.keys() - fresh)
            for helper in self._helpers.values():
                if helper is not sender:
                    helper.changed.update(fresh)
        for number, helper in self._helpers.items():
            most = 1 if helper.taken is None else tuning.BATCHES_AHEAD
            if self._waiting and helper.batches < most:
                self._team.post(number, self._batch(helper))

    def _batch(self, helper: _Known) -> _Batch:
        size = len(self._order) // (tuning.BATCHES_PER_SWEEP * (len(self._helpers) + 1)) + 1
        terminals = [self._waiting.popleft() for _ in range(min(size, len(self._waiting)))]
        taken = None if helper.taken is self._taken else _sparse(self._taken)
        flows, changed = self._packed_flows(terminals), self._packed_payments(helper.changed)
        helper.changed, helper.taken = set(), self._taken
        helper.batches += 1
        helper.owed += terminals
        return _Batch(flows, changed, self.step, taken, self._bounds)


class Helper(_Copy):
    """A worker's copy."""

    def __init__(self, start: Start, invitation: Invitation, run: Run) -> None:
        super().__init__(
            start.network, start, invitation.step, invitation.scale, run, invitation.peers
        )

    def help(self, team: Team) -> Iterator[int]:
        """Take turns until dismissed. At each pause, it gives the number of bounds begun."""
        team.post(0, ({}, {}))
        bounds, taken = 0, _sparse(self._taken)
        while True:
            for _, batch in team.notes():
                if batch is None:
                    return
                if batch.taken is not None:
                    self._take(dict.fromkeys(taken, 0) | (taken := batch.taken))
                self.step, bounds = batch.step, batch.bounds
                for t, packed in batch.changed.items():
                    self._unpack_payments(t, packed)
                for t, packed in batch.flows.items():
                    self._unpack_flow(t, packed)
                    self._take_turn(t)
                team.post(0, (self._packed_payments(batch.flows), self._packed_flows(batch.flows)))
            self._run.check()
            yield bounds

    def _take(self, amounts: dict[int, int]) -> None:
        for a, x in amounts.items():
            self._prices[a] += self._taken[a] - x
            self._taken[a] = x
        self._run.spend(len(amounts))


def invited(network: Network, team: Team, run: Run) -> Generator[None, None, Invitation | None]:
    """Wait to hear whether the first process wants help on this very network."""
    while not (note := next(team.notes(), None)):
        run.check()
        yield
    invitation: Invitation | None = note[1]
    return invitation if invitation and invitation.fingerprint == _fingerprint(network) else None


def dismiss(team: Team) -> None:
    """Tell the workers that no help is wanted, or no more."""
    for number in team.workers():
        team.post(number, None)


def _fingerprint(network: Network) -> int:
    """Processes that agree in this give the same numbers to their arcs."""
    return hash((network.root, *map(hash, map(tuple, network.into)), *sorted(network.terminals)))


def _sparse(amounts: list[int]) -> dict[int, int]:
    return {a: amounts[a] for a in compress(count(), amounts)}
