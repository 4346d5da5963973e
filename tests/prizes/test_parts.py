"""Each reduction, bound and transformation alone, against brute force."""

import random
from collections import Counter
from dataclasses import replace
from fractions import Fraction

import networkx as nx
import pytest

from steiner_core import Instance, solve
from steiner_core.best.steps import finish
from steiner_core.graph.adjacency import Graph
from steiner_core.graph.trees import prim, spanning_forest
from steiner_core.graph.work import uncounted
from steiner_core.model.run import Run
from steiner_core.prizes import growth, unrooted
from steiner_core.prizes.contraction import contract
from steiner_core.prizes.dominance import common_cost, undominated
from steiner_core.prizes.implications import drawn_to, groups, paths_that_pay
from steiner_core.prizes.pruning import best_subtree
from steiner_core.prizes.rooted import Rooted
from steiner_core.prizes.roots import OtherRoots
from steiner_core.prizes.spiders import Spiders
from tests.prizes.cases import optimum, scored, small, trees
from tests.support.sweep import seeds


def single_vertex(weighted):
    return weighted.total - max(weighted.worth)


def cutoffs(weighted):
    """From the tightest that the optimum beats to the loosest that a search can have."""
    best, single = optimum(weighted), single_vertex(weighted)
    return sorted({best + 1, (best + single + 1) // 2, single}) if best < single else []


@pytest.mark.parametrize("required", [0, 1, 3])
def test_strong_pruning_finds_the_best_subtree(required):
    for seed in seeds(150):
        weighted = small(seed, required)
        graph = Graph(len(weighted.out), [], directed=False)
        graph.out = weighted.out
        forest = spanning_forest(graph, [(u, v) for u, v, _ in graph.edges()])
        only = Graph(graph.n, [(u, v, graph.out[u][v]) for u, v in forest], directed=False)
        expected = optimum(replace(weighted, out=only.out))
        assert weighted.cost(best_subtree(weighted, forest)) == expected, seed


@pytest.mark.parametrize("until", [0, 1, 3])
def test_the_moats_bound_the_trees_through_each_vertex(until):
    for seed in seeds(150):
        weighted = small(seed)
        bounds = growth.grown(growth.moats_for_bound(weighted), until).bounds()
        for vertices, cost in trees(weighted).items():
            assert weighted.floor + max(bounds[v] for v in vertices) <= cost, seed


def test_a_tree_with_one_of_a_group_is_no_better_than_the_best_with_all():
    found = 0
    for seed in seeds(400):
        weighted = small(seed)
        every = trees(weighted).items()
        for group in set(groups(weighted, uncounted).values()):
            some = min(cost for used, cost in every if not used.isdisjoint(group.members))
            assert some == min(cost for used, cost in every if used.issuperset(group.members)), seed
            found += len(group.members) > 2
    assert found


@pytest.mark.parametrize("make", [small, scored])
def test_contraction_keeps_the_optimum(make):
    contracted = 0
    for seed in seeds(400):
        weighted, same = make(seed, seed % 4), make(seed, seed % 4)
        smaller = contract(weighted, uncounted)
        assert optimum(smaller.weighted) == optimum(weighted), seed
        assert weighted == same
        contracted += len(weighted.out) - len(set(smaller.leader))
    assert contracted


@pytest.mark.parametrize("required", [0, 1, 3])
def test_dominance_keeps_the_optimum_and_carries_any_tree_over(required):
    replaced = 0
    for seed in seeds(200):
        weighted = scored(seed, required)
        left = finish(undominated(weighted, common_cost(weighted) or 0, Run()))
        assert optimum(left.weighted) == optimum(weighted), seed
        for vertices, cost in trees(weighted).items():
            for root in weighted.required[:1] or vertices & left.free:
                tree = left.inward(prim(weighted.out, root, vertices), root)
                rooted = replace(left.weighted, required=[root])
                assert rooted.vertices(tree) >= {root, *weighted.required}, seed
                assert rooted.cost(tree) <= cost, seed
        replaced += len(left.substitutes)
    assert replaced


def test_some_best_tree_holds_every_vertex_whose_path_pays():
    found = 0
    for seed in seeds(400):
        weighted = small(seed, 1 + seed % 2)
        implied, _ = paths_that_pay(weighted, uncounted)
        forced = replace(weighted, required=[*weighted.required, *implied])
        assert optimum(forced) == optimum(weighted), seed
        found += len(implied)
    assert found


@pytest.mark.parametrize("grouped", [False, True])
def test_a_tree_drawn_to_the_root_is_no_better_than_the_best_through_it(grouped):
    found = 0
    for seed in seeds(400):
        weighted = small(seed)
        group = groups(weighted, uncounted).get(0) if grouped else None
        drawn, every = drawn_to(weighted, 0, uncounted, group), trees(weighted)
        touching = min(cost for vertices, cost in every.items() if vertices & drawn)
        assert touching == min(cost for vertices, cost in every.items() if 0 in vertices), seed
        found += len(drawn) - 1
    assert found


def test_deleting_by_moats_keeps_the_optimum():
    deleted = 0
    for seed in seeds(400):
        weighted = small(seed)
        moats = growth.grown(growth.moats_for_bound(weighted), 0)
        for cutoff in cutoffs(weighted):
            smaller = unrooted.by_moats(weighted, moats, cutoff)
            assert optimum(smaller) == optimum(weighted), seed
            deleted += weighted.size() - smaller.size()
    assert deleted


def test_deleting_by_ascent_keeps_a_best_tree_and_one_of_its_roots():
    deleted = 0
    for seed in seeds(400):
        weighted = small(seed)
        for cutoff in cutoffs(weighted):
            narrowed = finish(unrooted.by_ascent(weighted, cutoff, Run(seed=seed)))
            left = trees(narrowed.weighted).items()
            best = min(cost for vertices, cost in left if not vertices.isdisjoint(narrowed.roots))
            assert narrowed.bound <= best == optimum(weighted), seed
            deleted += weighted.size() - narrowed.weighted.size()
    assert deleted


@pytest.mark.parametrize("directed", [False, True])
def test_twins_keep_the_optimum_and_trees_turn_back(directed):
    twins = 0
    for seed in seeds(300):
        weighted = small(seed, 1 + seed % 2, net_costs=None if directed else False)
        rooted, best = Rooted(weighted, uncounted, directed), optimum(weighted)
        graph, terminals = rooted.problem.graph, tuple(rooted.problem.terminals)
        plain = Instance(tuple(range(graph.n)), tuple(graph.edges()), terminals, directed, 0)
        exact = solve(plain, "dreyfus-wagner")
        assert exact.cost + rooted.offset == best, seed
        for solution in (exact, solve(plain, "naive")):
            tree = rooted.outward(edge[:2] for edge in solution.edges)
            assert weighted.vertices(tree).issuperset(weighted.required), seed
            assert weighted.cost(tree) <= solution.cost + rooted.offset, seed
            assert nx.is_tree(nx.Graph(tree) if tree else nx.path_graph(1)), seed
            assert graph.cost(rooted.inward(tree)) + rooted.offset >= best, seed
        twins += len(rooted.twinned)
    assert twins


def ruling_out_nothing(weighted, cutoff, run):
    yield 0
    return unrooted.Narrowed(weighted, 0, weighted.leaves())


@pytest.mark.parametrize("ascent", [unrooted.by_ascent, ruling_out_nothing])
def test_the_other_roots_alone_reach_the_optimum(ascent, monkeypatch):
    """In `best` the first root mostly has the optimum, and dual ascent rules out the rest."""
    monkeypatch.setattr(unrooted, "by_ascent", ascent)
    for seed in seeds(500):
        weighted, record = small(seed), Run()
        record.improve([], single_vertex(weighted))
        best = optimum(weighted)

        def offer(tree, weighted=weighted, record=record):
            record.improve(tree, weighted.cost(tree))

        others = OtherRoots(weighted, 0, record, offer, lambda root: None)
        for _ in others.steps(Run(seed=seed)):
            assert min(others.bound, record.cost) <= best, seed
        assert record.cost == best <= others.bound, seed


def least_cost_per_tree(weighted, owner):
    """Over every centre and number of legs, with true distances in which trees are free."""
    graph = nx.DiGraph()
    net_cost = [0 if v in owner else t for v, t in enumerate(weighted.net_costs)]
    for u, edges in enumerate(weighted.out):
        graph.add_weighted_edges_from((u, v, cost + net_cost[u]) for v, cost in edges.items())
    legs = [
        nx.multi_source_dijkstra_path_length(graph, {v for v in owner if owner[v] == tree})
        for tree in set(owner.values())
    ]
    return min(
        Fraction(net_cost[centre] + sum(sorted(leg[centre] for leg in legs)[:count]), count)
        for centre in legs[0]
        for count in range(2, len(legs) + 1)
    )


def test_each_spider_is_the_cheapest_for_each_tree():
    sizes = Counter()
    for seed in seeds(60):
        rng = random.Random(seed)
        shape = nx.connected_watts_strogatz_graph(30, 4, 0.4, seed=seed)
        edges = [(u, v, rng.randint(0, 2 + seed % 9)) for u, v in shape.edges]
        weighted = replace(
            small(0),
            out=Graph(30, edges, directed=False).out,
            worth=[-rng.randint(0, 20) for _ in shape],
            required=rng.sample(range(30), 9),
        )
        spiders = Spiders(weighted, uncounted)
        while len(spiders.trees) > 1:
            owner = {v: tree for tree, members in spiders.trees.items() for v in members}
            spider = spiders.cheapest()
            ratio = Fraction(spider.cost, len(spider.trees))
            assert ratio == least_cost_per_tree(weighted, owner), seed
            sizes[len(spider.trees)] += 1
            spiders.buy(spider)
        assert nx.is_tree(nx.Graph(spiders.edges)), seed
    assert sizes[3]
