"""Sweeps that several processes share. Here they are generators, which take turns at random."""

import marshal
import pickle
import random
from collections import deque

import pytest

from steiner_core.best import tuning
from steiner_core.best.incumbent import Incumbent
from steiner_core.best.large import sharing
from steiner_core.best.large.rounds import close_in
from steiner_core.best.network import Network
from steiner_core.best.team import Team
from steiner_core.generators import generate
from steiner_core.problems.problem import prepare
from tests.best.cases import awkward, both_directions, groups, small, solved
from tests.best.test_large import with_a_tree
from tests.support.sweep import seeds


class Member(Team):
    def __init__(self, number, boxes):
        self.number, self.boxes, self.turns = number, boxes, 0

    def workers(self):
        return [] if self.number else list(range(1, len(self.boxes)))

    def post(self, number, note):
        self.turns += len(note[0]) if self.number else 0
        self.boxes[number].append((self.number, pickle.loads(pickle.dumps(note))))

    def notes(self):
        if box := self.boxes[self.number]:
            yield box.popleft()


class Garbled(Member):
    """Its payments are nonsense."""

    def post(self, number, note):
        rng = random.Random(self.turns)
        payments = {
            t: marshal.dumps([(a, paid * rng.randrange(9)) for a, paid in marshal.loads(packed)])
            for t, packed in note[0].items()
        }
        super().post(number, (payments, note[1]))


@pytest.fixture(autouse=True)
def _as_if_large(monkeypatch):
    monkeypatch.setattr(tuning, "FEW_TERMINALS", 0)
    monkeypatch.setattr(tuning, "LARGE_FEW_TERMINALS", 0)
    monkeypatch.setattr(tuning, "WORK_PER_PAUSE", 0)


def together(networks, seed, kind=Member, silent_after=None):
    """Each process's incumbent at the end. No worker may be left waiting, unless it fell silent."""
    rng, boxes = random.Random(seed), [deque() for _ in networks]
    incumbents = [with_a_tree(network, seed + i) for i, network in enumerate(networks)]
    for i, incumbent in enumerate(incumbents):
        incumbent.team = (kind if i else Member)(i, boxes)
    running = {each: close_in(each.network, each) for each in incumbents}
    for _ in range(10**6):
        if not running:
            return incumbents
        each = rng.choice(list(running))
        if (each.team.number and each.team.turns == silent_after) or next(running[each], True):
            del running[each]
    raise AssertionError("A process waits for ever.")


def streets(seed=0):
    problem = prepare(generate("street", side=40, terminals=60, seed=seed))
    return Network(problem.graph.out, problem.graph.into, problem.terminals, problem.root)


@both_directions
@pytest.mark.parametrize("kind", [Member, Garbled])
@pytest.mark.parametrize("make", [small, awkward, groups])
def test_every_bound_is_true_whatever_the_helpers_send(make, kind, directed, monkeypatch):
    """The first tree is made to look dear and stays, as it would cap a false bound."""
    offer, turns = Incumbent.offer, 0

    def only_the_first(self, edges, within=None):
        if self.tree is None:
            offer(self, edges, within)
            self.cost = 2 * self.cost + 1

    monkeypatch.setattr(Incumbent, "offer", only_the_first)
    monkeypatch.setattr("steiner_core.best.large.rounds.search_core", lambda *_: ())
    for seed in seeds(12):
        network, best = solved(make, seed, directed)
        monkeypatch.setattr(tuning, "BATCHES_PER_SWEEP", 1 + seed % 2)
        incumbents = together([network] * (2 + seed % 3), seed, kind)
        assert max(each.bound for each in incumbents) <= best, seed
        turns += sum(each.team.turns for each in incumbents)
    assert turns


@pytest.mark.parametrize(("count", "silent_after"), [(2, None), (4, None), (2, 0), (2, 30)])
def test_the_bound_is_as_good_as_one_process_finds(count, silent_after, monkeypatch):
    monkeypatch.setattr(tuning, "LARGE_SWEEPS", (4, 4))
    monkeypatch.setattr(tuning, "SHARED_SWEEPS", (4, 4))
    (alone,) = together([network := streets()], 0)
    first, *workers = together([network] * count, 0, silent_after=silent_after)
    assert first.bound > 0.997 * alone.bound
    if silent_after is None:
        assert all(worker.team.turns > 30 for worker in workers)


@pytest.mark.parametrize("narrow", [0, 10**9])
def test_no_worker_is_left_waiting_with_few_terminals(narrow, monkeypatch):
    monkeypatch.setattr(tuning, "LARGE_FEW_TERMINALS", 99)
    monkeypatch.setattr(tuning, "NARROW_GAP_EDGES", narrow)
    first, _, last = together([streets()] * 3, 0)
    assert first.bound > 0.95 * first.cost
    assert bool(last.team.turns) is not bool(narrow)


def test_a_worker_on_another_network_takes_no_turns():
    first, worker = together([streets(0), streets(1)], 0)
    assert first.bound > 0.98 * first.cost
    assert not worker.team.turns


def test_no_worker_waits_for_a_relaxation_that_is_too_large(monkeypatch):
    monkeypatch.setattr(tuning, "LARGE_MOST_RELAXED", 0)
    monkeypatch.setattr(sharing, "Helper", None)
    assert all(each.bound > 0.95 * each.cost for each in together([streets()] * 2, 0))
