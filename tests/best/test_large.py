"""The stage for large graphs, forced on for small ones whose optima are known."""

import pytest

from steiner_core.best import tuning
from steiner_core.best.heuristics.construction import first_tree
from steiner_core.best.large.cores import search_core
from steiner_core.best.large.rounds import close_in
from steiner_core.best.network import Network
from steiner_core.best.trees import grow_tree
from steiner_core.generators import generate
from steiner_core.model.run import Run
from steiner_core.problems.problem import prepare
from tests.best.cases import (
    NO_TREE,
    as_instance,
    awkward,
    both_directions,
    checked_cost,
    groups,
    incumbent_for,
    small,
    solved,
)
from tests.support.proving import assert_proves, solved_by_highs
from tests.support.shapes import cover, hypercube
from tests.support.sweep import seeds

AS_IF_LARGE = {
    "SMALL_ARCS": 0,
    "LARGE_ARCS": 0,
    "LARGE_FEW_TERMINALS": 0,
    "FEW_TERMINALS": 0,
    "SHALLOW_VERTICES": 0,
    "ASCENT_WORK_PER_PAUSE": 0,
}
SETTINGS = {
    "relaxed": {"LARGE_PEERS_PERCENT": 50},
    "all peers, unreduced": {"LARGE_PEERS_PERCENT": 100, "LARGE_EXPOSED": 9},
    "shaken": {"LARGE_FEW_TERMINALS": 99, "NARROW_GAP_EDGES": 0},
    "few terminals": {"FEW_TERMINALS": 32},
    "too large to relax": {"LARGE_MOST_RELAXED": 0},
    "ascent cut short": {"LARGE_MOST_RELAXED": 0, "LARGE_LAST_CUTS": 1, "LARGE_ASCENT_PROGRESS": 0},
}


@pytest.fixture(params=SETTINGS)
def _each_setting(request, monkeypatch):
    for name, value in (AS_IF_LARGE | SETTINGS[request.param]).items():
        monkeypatch.setattr(tuning, name, value)


def with_a_tree(network, seed):
    incumbent = incumbent_for(network, NO_TREE, seed)
    incumbent.offer(grow_tree(network.out, network.root, network.terminals, Run()))
    return incumbent


@both_directions
@pytest.mark.parametrize("make", [small, awkward, groups])
@pytest.mark.usefixtures("_each_setting")
def test_every_bound_is_true_and_every_tree_valid(make, directed, monkeypatch):
    """No tree is ever taken here, as a bound is capped by the best one and could hide behind it."""
    for seed in seeds(12):
        network, best = solved(make, seed, directed)
        incumbent, trees = with_a_tree(network, seed), []
        incumbent.cost = 2 * incumbent.cost + 1
        monkeypatch.setattr(
            incumbent,
            "offer",
            lambda edges, within=None, trees=trees: trees.append(
                within.expand(edges) if within else edges
            ),
        )
        for _ in close_in(network, incumbent):
            assert incumbent.bound <= best, seed
        assert trees, seed
        assert all(checked_cost(network, tree) >= best for tree in trees), seed


@both_directions
def test_a_core_of_all_vertices_gives_better_trees_and_no_bound(directed):
    gains = 0
    for seed in seeds(20):
        network, best = solved(awkward, seed, directed)
        incumbent = with_a_tree(network, seed)
        first, rows = incumbent.cost, [dict(row) for row in network.out]
        list(search_core(network, set(range(len(rows))), incumbent))
        assert best <= checked_cost(network, incumbent.tree) == incumbent.cost, seed
        assert (incumbent.bound, network.out) == (0, rows), seed
        gains += incumbent.cost < first
    assert gains


@pytest.mark.parametrize("make", [small, awkward, groups])
def test_the_tree_from_regions_is_valid_and_its_bound_true(make, monkeypatch):
    for name, value in AS_IF_LARGE.items():
        monkeypatch.setattr(tuning, name, value)
    for seed in seeds(30):
        network, best = solved(make, seed, False)
        problem = prepare(as_instance(network))
        whole = Network(problem.graph.out, problem.graph.into, problem.terminals, problem.root)
        first_tree(problem, whole, run := Run())
        unit = problem.unit
        assert run.lower_bound * unit <= best <= checked_cost(network, run.tree), seed


@pytest.mark.parametrize("kind", ["tree", "directed-tree"])
@pytest.mark.usefixtures("_each_setting")
def test_the_whole_search_agrees_with_the_integer_program(kind):
    for seed in seeds(2):
        for shape in (cover, hypercube):
            assert_proves(*solved_by_highs(shape, seed, kind))


def test_the_relaxation_narrows_the_gap_that_ascent_leaves_on_streets(monkeypatch):
    monkeypatch.setattr(tuning, "LARGE_FEW_TERMINALS", 0)
    problem = prepare(generate("street", side=40, terminals=60))
    network = Network(problem.graph.out, problem.graph.into, problem.terminals, problem.root)

    def gap(most_relaxed):
        monkeypatch.setattr(tuning, "LARGE_MOST_RELAXED", most_relaxed)
        list(close_in(network, incumbent := with_a_tree(network, 0)))
        return (incumbent.cost - incumbent.bound) / incumbent.cost

    assert 2 * gap(10**9) < gap(0) < 0.03
