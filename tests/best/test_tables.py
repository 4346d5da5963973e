"""Dynamic programming over a tree decomposition, alone and against brute force."""

from itertools import combinations
from random import Random

import networkx as nx
import pytest

from steiner_core.best.network import Network
from steiner_core.best.proofs.decomposition import eliminate
from steiner_core.best.proofs.elimination import shrink_by_tables
from steiner_core.best.proofs.race import prove
from steiner_core.best.proofs.tabulation import tabulated
from steiner_core.best.steps import finish
from steiner_core.graph.adjacency import Graph
from steiner_core.model.run import Run
from tests.best.cases import (
    NO_TREE,
    awkward,
    checked_cost,
    groups,
    incumbent_for,
    small,
    solved,
    thin,
)
from tests.support.sweep import seeds


def optimum(network):
    """The cheapest spanning tree over every choice of Steiner vertices, with the offset."""
    edges = sorted((network.out[u][v], u, v) for u, v in network.edges())
    steiner = [v for v, row in enumerate(network.out) if row and v not in network.terminals]
    best = NO_TREE
    for count in range(len(steiner) + 1):
        for chosen in combinations(steiner, count):
            part, cost = {v: {v} for v in (*network.terminals, *chosen)}, 0
            for length, u, v in edges:
                if u in part and v in part and part[u] is not part[v]:
                    cost += length
                    part.update(dict.fromkeys(both := part[u] | part[v], both))
            if len(part[network.root]) == len(part):
                best = min(best, cost)
    return network.offset + best


def shrunk(network, widest, effort, seed):
    copy, run = network.copy(), Run(seed=seed)
    finish(shrink_by_tables(copy, eliminate(copy, widest, run), effort, run))
    return copy


def test_a_border_separates_what_was_eliminated_through_it():
    for seed in seeds(60):
        network = awkward(seed, False)
        borders = eliminate(network, 2 + seed % 12, Run(seed=seed))
        graph, gone = nx.Graph(network.edges()), set()
        assert not network.terminals <= borders.keys()
        for v, border in borders.items():
            gone.add(v)
            behind = nx.node_connected_component(graph.subgraph(gone), v)
            assert set(border) == nx.node_boundary(graph, behind), seed
            assert len(border) <= 2 + seed % 12


@pytest.mark.parametrize(("make", "count"), [(small, 600), (groups, 15)])
def test_whole_tables_leave_the_optimum_alone(make, count):
    for seed in seeds(count):
        network, best = solved(make, seed, False)
        copy = shrunk(network, 20, 10**9, seed)
        assert (copy.offset, len(copy.terminals)) == (best, 1), seed
        assert checked_cost(network, copy.expand([])) == best, seed


def test_tables_that_stop_early_keep_an_optimum():
    partly = 0
    for seed in seeds(150):
        network = thin(seed, False)
        best = optimum(network)
        copy = shrunk(network, 2 + seed % 5, 2 ** (2 + seed % 7), seed)
        partly += 0 < copy.size() < network.size()
        assert optimum(copy) == best, seed
        rest = shrunk(copy, 20, 10**9, seed)
        assert checked_cost(network, rest.expand([])) == rest.offset == best, seed
    assert partly > len(seeds(150)) // 3


def test_tables_and_reductions_in_turn_solve_a_thin_network():
    solved_whole = 0
    for seed in seeds(60):
        network = thin(seed, False)
        copy = finish(tabulated(network, 100, Run(seed=seed)))
        assert optimum(copy) == optimum(network), seed
        solved_whole += len(copy.terminals) == 1
    assert solved_whole > len(seeds(60)) // 2


def test_tables_prove_a_chain_of_dense_parts_that_each_leave_a_gap():
    """Branching would multiply the cases of all twelve parts."""
    rng, edges, terminals, best = Random(0), [], [], 100 * 11
    for hub in range(0, 12 * 16, 16):
        ends = range(hub + 1, hub + 6)
        sets = enumerate(combinations(ends, 3), hub + 6)
        part = [(v, u, rng.randint(100, 104)) for v, some in sets for u in (hub, *some)]
        out = Graph(hub + 16, part, False).out
        best += optimum(Network(out, out, ends, hub))
        edges += part + [(hub - 16, hub, 100)] * (hub > 0)
        terminals += ends
    out = Graph(12 * 16, edges, False).out
    network = Network(out, out, terminals, 1)
    incumbent = incumbent_for(network, network.infinity())
    for _ in prove(network, incumbent):
        assert incumbent.run.work < 30_000_000
    assert incumbent.bound == checked_cost(network, incumbent.tree) == best
