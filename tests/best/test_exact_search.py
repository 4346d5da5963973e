"""Each exact method by itself, with the heuristics that could hide its faults switched off."""

import random

import pytest

from steiner_core.best import tuning
from steiner_core.best.bounds.dual_ascent import Arcs, ascend
from steiner_core.best.bounds.pace import Pace
from steiner_core.best.bounds.relaxation import Relaxation, Start
from steiner_core.best.proofs import branching, tightening
from steiner_core.best.proofs.race import prove
from steiner_core.best.proofs.subsets import SubsetSearch
from steiner_core.best.steps import finish
from steiner_core.best.trees import grow_tree
from steiner_core.model.run import Run
from tests.best.cases import (
    awkward,
    both_directions,
    checked_cost,
    groups,
    incumbent_for,
    optimal_tree,
    small,
    solved,
)
from tests.support.sweep import seeds

all_shapes = pytest.mark.parametrize(("make", "count"), [(small, 400), (awkward, 60), (groups, 40)])
SHAPES = (awkward, groups, *[small] * 6)


@pytest.fixture
def no_heuristics(monkeypatch):
    """A tree is then found only in a network with no Steiner vertex left."""
    guided = tightening._tree_along

    def only_at_leaves(out, root, network, incumbent):
        return (
            [] if tightening._steiner_vertices(network) else guided(out, root, network, incumbent)
        )

    monkeypatch.setattr(tightening, "_tree_along", only_at_leaves)


def cases(make, count, directed):
    """The cutoff is as tight as it can be, or loose."""
    for seed in seeds(count):
        network, best = solved(make, seed, directed)
        cutoff = best + 1 + best // 8 * (seed % 2)
        yield seed, network, best, incumbent_for(network, cutoff, seed)


@both_directions
@all_shapes
@pytest.mark.parametrize("bounding", ["ascent", "relaxation"])
def test_subset_search_finds_the_optimum(make, count, directed, bounding):
    for seed, network, best, incumbent in cases(make, count, directed):
        root = network.any_root(incumbent.run.random)
        dual = ascend(Arcs(network), root, incumbent.run)
        if bounding == "relaxation":
            dual = relaxed(network, incumbent.run, 1)[1]
        assert max(SubsetSearch(network, dual, incumbent).bounds()) == best, seed
        assert checked_cost(network, incumbent.tree) == best, seed


@both_directions
@all_shapes
@pytest.mark.parametrize("bounding", ["ascent", "relaxation"])
@pytest.mark.usefixtures("no_heuristics")
def test_branching_finds_the_optimum(make, count, directed, bounding, monkeypatch):
    branched, halves = [], branching._halves
    monkeypatch.setattr(branching, "_halves", lambda node: branched.append(1) or halves(node))
    for seed, network, best, incumbent in cases(make, count, directed):
        monkeypatch.setattr(tuning, "BRANCHING_MOST_WAITING", (0, 300, 10**6)[seed // 2 % 3])
        copy = network.copy()
        dual = ascend(Arcs(copy), copy.root, incumbent.run)
        start = Start.after(dual, copy) if bounding == "relaxation" else None
        if steiner := tightening._steiner_vertices(copy):
            top = tightening.Node(copy, 0, incumbent.run.random.choice(steiner), dual, start)
            bounds = list(branching.branch(top, incumbent))
            assert bounds == sorted(bounds), seed
            assert bounds[-1] == best == checked_cost(network, incumbent.tree), seed
    assert len(branched) >= len(seeds(count)) // (1 if make is awkward else 2)


@both_directions
@all_shapes
@pytest.mark.usefixtures("no_heuristics")
def test_the_race_finds_the_optimum(make, count, directed):
    for seed, network, best, incumbent in cases(make, count, directed):
        for _ in prove(network, incumbent, patience=seed % 3):
            assert incumbent.bound <= best, seed
        assert incumbent.bound == best == checked_cost(network, incumbent.tree), seed


def relaxed(network, run, rounds):
    """The relaxation after dual ascent, and its last bound."""
    start = Start.after(ascend(Arcs(network), network.root, run), network)
    pace = Pace(network, network.trim(network.edges()), gap := network.infinity() // 100 + 1)
    relaxation = Relaxation(network, start, pace.step(gap), pace.scale, run)
    return relaxation, [finish(relaxation.improve()) for _ in range(rounds)][-1]


def assert_valid(dual, network, best, seed):
    """An optimal tree costs at least the value plus its reduced costs."""
    reduced = dict(zip(zip(dual.arcs.tail, dual.arcs.head), dual.reduced))  # noqa: B905
    tree = network.trim(optimal_tree(network)[1])
    assert all(type(cost) is int and cost >= 0 for cost in dual.reduced), seed
    assert dual.value + sum(reduced[arc] for arc in tree) <= best * dual.scale, seed


@both_directions
def test_any_start_gives_a_valid_dual(directed):
    for seed in seeds(400):
        network, best = solved(SHAPES[seed % 8], seed // 2, directed)
        rng, vertices, cuts = random.Random(seed), range(len(network.out)), {}
        for t in sorted(network.terminals - {network.root}, key=lambda _: rng.random()):
            levels = {v: rng.randint(0, best) for v in rng.sample(vertices, 4)}
            cuts[t] = (levels, rng.randint(0, 3 * best))
        routes = {t: [([t, *rng.sample(vertices, 3)], 1)] for t in cuts}
        step = 64 + 100 * best // rng.choice((1, 30, 10**6))
        relaxation = Relaxation(network, Start(network, cuts, routes, 1), step, 100, Run(seed=seed))
        assert_valid(finish(relaxation.improve()), network, best, seed)


def test_the_relaxation_closes_most_of_the_gap_that_dual_ascent_leaves():
    gaps = [0, 0]
    for seed in range(90):
        network, best = solved(awkward, seed, False)
        run = Run(seed=seed)
        if (first := ascend(Arcs(network), network.root, run).bound) < best:
            gaps[0] += (best - first) / best
            gaps[1] += (best - relaxed(network, run, 8)[1].bound) / best
    assert 0 <= gaps[1] < gaps[0] / 2


def test_a_cut_ends_when_it_surrounds_a_leaf():
    """That saves work on terminals behind huge edges, and costs no validity."""
    work = [0, 0]
    for seed in seeds(40):
        network, best = solved(groups, seed, False)
        for i, arcs in enumerate((Arcs(network), Arcs(network))):
            if i:
                arcs.leaves_after.clear()
            dual = ascend(arcs, network.root, run := Run(seed=seed))
            assert_valid(dual, network, best, seed)
            assert grow_tree(dual.saturated(), network.root, network.terminals, Run()), seed
            work[i] += run.work
    assert work[0] < work[1]
