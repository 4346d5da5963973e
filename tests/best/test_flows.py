"""The flows of the relaxation. A fault in them cannot make a bound false, only weak."""

import random
from collections import Counter
from itertools import pairwise

import networkx as nx
import pytest

from steiner_core.best.bounds.dual_ascent import Arcs, ascend
from steiner_core.best.bounds.mending import mended
from steiner_core.best.bounds.pace import Pace, Parameters
from steiner_core.best.bounds.relaxation import Relaxation, Start
from steiner_core.best.steps import finish
from steiner_core.model.run import Run
from tests.best.cases import awkward, both_directions, groups, small, solved
from tests.support.sweep import seeds


def begun(network, best, seed, peers=0):
    run = Run(seed=seed)
    ascent = ascend(Arcs(network), network.root, run)
    pace = Pace(network, network.trim(network.edges()), gap := best - ascent.bound + 1)
    start = Start.after(ascent, network)
    return Relaxation(network, start, pace.step(gap), pace.scale, run, peers)


def assert_is_a_flow(relaxation, t, seed):
    flow, arcs, surplus = relaxation._flows[t], relaxation._arcs, Counter()
    for a, amount in flow.amounts.items():
        assert amount >= 0, seed
        assert flow.place[arcs.tail[a]] > flow.place[arcs.head[a]], seed
        surplus[arcs.head[a]] += amount
        surplus[arcs.tail[a]] -= amount
    assert sorted(flow.amounts) == sorted(a for ways in flow.ways.values() for a in ways), seed
    assert +surplus == {t: relaxation.step}, seed
    assert set(-surplus) <= set(flow.sources), seed
    assert all(relaxation._cuts.is_senior(u, t) for u in flow.sources), seed


@both_directions
@pytest.mark.parametrize("peers", [0, 2])
def test_each_terminal_gets_a_whole_step_from_its_seniors(directed, peers):
    for seed in seeds(90):
        network, best = solved((awkward, groups, small)[seed % 3], seed // 3, directed)
        relaxation, rng = begun(network, best, seed, peers), random.Random(seed)
        for level in range(5):
            relaxation.parameters = Parameters.at(level)
            relaxation.set_step(relaxation.step * rng.randint(50, 200) // 100 + 64)
            assert finish(relaxation.improve()).bound <= best, seed
            for t in network.terminals - {network.root}:
                assert_is_a_flow(relaxation, t, seed)


def test_careful_flows_prove_nearly_all_that_dual_ascent_does_not():
    missed = proved = 0
    for seed in range(180):
        network, best = solved(groups, seed, False)
        if ascend(Arcs(network), network.root, Run(seed=seed)).bound < best:
            relaxation = begun(network, best, seed)
            relaxation.parameters = Parameters.at(4)
            missed += 1
            proved += any(finish(relaxation.improve()).bound == best for _ in range(10))
    assert missed >= 12
    assert proved >= 0.9 * missed


@both_directions
def test_a_mended_route_is_a_path_to_the_first_end(directed):
    for seed in seeds(600):
        rng = random.Random(seed)
        graph = nx.gnm_random_graph(12, rng.randint(12, 30), seed, directed)
        into = [{u: rng.randint(0, 3) for u in graph[v]} for v in graph]
        ends = set(rng.sample(range(1, 12), 2))
        if ends.isdisjoint(nx.descendants(graph, 0)):
            continue
        route = [0, *rng.choices(range(12), k=rng.randint(0, 8))]
        path = mended(into, route, ends.__contains__, Run())
        assert nx.is_simple_path(graph, path), seed
        assert (path[0], ends.intersection(path)) == (0, {path[-1]}), seed
        assert all(u in into[v] for v, u in pairwise(path)), seed
        assert mended(into, path, ends.__contains__, Run()) == path, seed
