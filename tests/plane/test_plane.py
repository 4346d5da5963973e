"""Trees in the plane, against every topology and against Hanan's grid."""

import math
import random
from itertools import combinations, pairwise, permutations

import networkx as nx
import pytest

from steiner_core import Instance, solve
from steiner_core.model.run import Run
from steiner_core.model.trace import Trace
from steiner_core.plane import best
from steiner_core.plane.full_trees import equilateral, euclidean, rectilinear
from steiner_core.plane.full_trees.store import Store
from steiner_core.plane.joining import Union
from steiner_core.plane.metrics import manhattan
from steiner_core.plane.sites import Sites
from steiner_core.plane.tree import PlaneTree
from steiner_core.problems.problem import prepare
from steiner_core.solving import registry
from steiner_core.solving.job import Job, Watch
from tests.plane.oracles import SHAPES, euclidean_optimum, rectilinear_optimum, scatter
from tests.support.sweep import seeds

NAMES = ("spanning-tree", "steiner-insertion", "iterated-1-steiner", "best")
DISTANCE = {"euclidean": math.dist, "rectilinear": manhattan}
SQUARE = [(0, 0), (1, 0), (1, 1), (0, 1)]
each_metric = pytest.mark.parametrize("metric", DISTANCE)
each_name = pytest.mark.parametrize("name", NAMES)


def instance_of(points, metric):
    return Instance(tuple(range(1, len(points) + 1)), (), positions=tuple(points), metric=metric)


def measured(points, metric, solution):
    """The length of a solution that is checked to be a tree on the points."""
    at = dict(enumerate(points, 1)) | solution.points
    tree = nx.Graph([(u, v) for u, v, _ in solution.edges])
    tree.add_nodes_from(at)
    assert nx.is_tree(tree)
    return sum(DISTANCE[metric](at[u], at[v]) for u, v in tree.edges)


def by_the_list_alone(points, metric):
    """The bound from the complete list, with no heuristic's tree to hide a missing full tree."""
    problem, run = prepare(instance_of(points, metric)), Run()
    sites = Sites(problem.plane)
    if len(sites.points) == 1:
        return 0
    store = Store(sites)
    list((euclidean if metric == "euclidean" else rectilinear).list_all(store, run))
    union = Union(PlaneTree.spanning(sites), store.useful())
    union.search(run, lambda tree: None, run.bound).solve()
    return run.lower_bound * problem.unit


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("count", [3, 4, 5, 6])
def test_euclidean_against_every_topology(shape, count):
    for seed in seeds(3):
        points = scatter(shape, count, seed)
        optimum = euclidean_optimum(points)
        solution = solve(instance_of(points, "euclidean"), time_limit=600)
        assert solution.status == "optimal", seed
        assert measured(points, "euclidean", solution) == pytest.approx(solution.cost), seed
        # The oracle converges slowly where an angle is exactly 120°.
        for value in (solution.cost, by_the_list_alone(points, "euclidean")):
            assert optimum * (1 - 1e-5) - 1e-8 <= value <= optimum * (1 + 1e-8), seed


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("count", [3, 5, 7, 9])
def test_rectilinear_against_hanans_grid(shape, count):
    for seed in seeds(8):
        points = [(round(x, 6), round(y, 6)) for x, y in scatter(shape, count, seed)]
        optimum = rectilinear_optimum(points)
        solution = solve(instance_of(points, "rectilinear"), time_limit=600)
        assert (solution.status, solution.cost) == ("optimal", float(optimum)), seed
        assert by_the_list_alone(points, "rectilinear") == optimum, seed


@pytest.mark.parametrize("shape", SHAPES)
def test_the_sectors_keep_no_two_branches_apart_that_can_meet(shape, monkeypatch):
    made, joined, sixty = [], euclidean._Maker.joined, equilateral.SIXTY
    monkeypatch.setattr(
        euclidean._Maker, "joined", lambda *given: made.extend(new := joined(*given)) or new
    )
    for seed in seeds(3):
        made.clear()
        sites = Sites(prepare(instance_of(scatter(shape, 12, seed), "euclidean")).plane)
        list(euclidean.list_all(Store(sites), Run()))
        for left, right in permutations(made[:80], 2):
            if equilateral.meeting(left, right, sites.measure.noise):
                facing = equilateral.sectors(left, sixty)
                assert set(facing).intersection(equilateral.sectors(right, -sixty)), seed


def test_a_ladder_is_one_large_full_tree():
    """Chung and Graham's length for two rows of an odd number of columns."""
    ladder = [(x, y) for x in range(5) for y in (0, 1)]
    length = math.sqrt((5 * (1 + math.sqrt(3) / 2) - 1) ** 2 + 0.25)
    assert by_the_list_alone(ladder, "euclidean") == pytest.approx(length, rel=1e-7)


@each_metric
@pytest.mark.parametrize("shape", SHAPES)
def test_the_spanning_tree_is_networkxs(metric, shape):
    points = scatter(shape, 150, 0)
    graph = nx.Graph()
    graph.add_weighted_edges_from(
        (u, v, DISTANCE[metric](points[u], points[v])) for u, v in combinations(range(150), 2)
    )
    solution = solve(instance_of(points, metric), "spanning-tree")
    assert solution.cost == pytest.approx(nx.minimum_spanning_tree(graph).size("weight"))


@each_metric
@pytest.mark.parametrize("name", NAMES[1:3])
@pytest.mark.parametrize("count", [12, 80])
def test_a_heuristic_is_a_tree_and_never_longer_than_the_spanning_tree(metric, name, count):
    for shape in SHAPES:
        points = scatter(shape, count, 1)
        instance = instance_of(points, metric)
        solution, spanning = solve(instance, name), solve(instance, "spanning-tree").cost
        assert measured(points, metric, solution) == pytest.approx(solution.cost), shape
        assert solution.cost <= spanning * (0.99 if shape == "uniform" else 1 + 1e-12), shape


def test_iterated_1_steiner_takes_the_best_point_of_the_grid():
    for seed in seeds(10):
        points = scatter("uniform", 7, seed)
        instance, trace = instance_of(points, "rectilinear"), Trace(False)
        job = Job(instance, "iterated-1-steiner", {}, Watch(trace=trace))
        job.execute()
        first = next(step for step in trace.steps if step.line == 3)
        taken = job.problem.plane.position(first.scene.focus[0])

        def spanned(extra, points=points):
            return solve(instance_of([*points, extra], "rectilinear"), "spanning-tree").cost

        assert spanned(taken) == min(spanned((x, y)) for x, _ in points for _, y in points), seed


@each_metric
@each_name
@pytest.mark.parametrize(
    ("points", "lengths"),
    [
        ([(3, 4)], (0, 0)),
        ([(3, 4)] * 3, (0, 0)),
        ([(0, 0), (3, 4)], (5, 7)),
        ([(0, 0), (6, 8), (3, 4), (3, 4), (-3, -4)], (15, 21)),
    ],
)
def test_few_repeated_and_collinear_points(metric, name, points, lengths):
    solution = solve(instance_of(points, metric), name)
    assert solution.cost == pytest.approx(lengths[metric == "rectilinear"])
    assert measured(points, metric, solution) == pytest.approx(solution.cost)


@pytest.mark.parametrize(("size", "offset"), [(1, 0), (1e-60, 0), (1e60, -1e60), (1, 6e6)])
def test_the_square_at_any_scale(size, offset):
    points = [(offset + x * size, offset + y * size) for x, y in SQUARE]
    solution = solve(instance_of(points, "euclidean"))
    assert (solution.status, len(solution.points)) == ("optimal", 2)
    assert solution.cost / size == pytest.approx(1 + math.sqrt(3), rel=1e-9)
    assert solve(instance_of(points, "rectilinear")).cost / size == pytest.approx(3)


@each_metric
def test_a_list_that_was_cut_short_proves_nothing(metric, monkeypatch):
    monkeypatch.setitem(best._MOST_FOR_ALL, metric, 0)
    instance = instance_of(scatter("uniform", 8, 0), metric)
    solution, spanning = solve(instance, time_limit=600), solve(instance, "spanning-tree")
    assert solution.status == "feasible"
    box = sum(max(axis) - min(axis) for axis in zip(*instance.positions, strict=True))
    plain = max(spanning.cost / spanning.guarantee.ratio, box if metric == "rectilinear" else 0)
    assert solution.lower_bound == pytest.approx(plain, 1e-3)


@each_metric
def test_polish_and_bound(metric):
    instance = instance_of(scatter("uniform", 9, 2), metric)
    plain, optimum = solve(instance, "spanning-tree"), solve(instance).cost
    assert solve(instance, "spanning-tree", polish=True).cost < plain.cost
    bounded = solve(instance, "spanning-tree", bound=True, time_limit=600)
    assert (bounded.cost, bounded.lower_bound) == (plain.cost, pytest.approx(optimum))


@each_metric
@each_name
def test_replaying_the_trace_ends_in_the_answer(metric, name):
    chance = random.Random(4)
    points = [(chance.randrange(90), chance.randrange(90)) for _ in range(9)]
    trace, tree = Trace(False), set()
    job = Job(instance_of([*points, points[0]], metric), name, {}, Watch(trace=trace))
    solution = job.execute()
    for step in trace.steps:
        assert 1 <= step.line <= len(registry.fitted(name, metric).pseudocode)
        tree = tree - set(step.dropped) | set(step.added)
    assert job.problem.value(job.problem.cost(list(tree))) == pytest.approx(solution.cost)
    assert len(tree) == len(solution.edges)


@pytest.mark.parametrize("side", [7, 40])
def test_long_rectilinear_trees_against_hanans_grid_as_a_graph(side):
    for seed in seeds(12):
        chance = random.Random(seed)
        points = [(chance.randrange(3 * side), chance.randrange(side)) for _ in range(13)]
        xs, ys = (sorted(set(axis)) for axis in zip(*points, strict=True))
        grid = [((a, y), (b, y), b - a) for y in ys for a, b in pairwise(xs)]
        grid += [((x, a), (x, b), b - a) for x in xs for a, b in pairwise(ys)]
        solution = solve(Instance.from_edges(grid, points), time_limit=600)
        assert solution.status == "optimal"
        assert by_the_list_alone(points, "rectilinear") == solution.cost, seed


@pytest.mark.parametrize("metric", ["euclidean", "rectilinear"])
@pytest.mark.parametrize("slope", [0, 0.7, -3])
def test_points_on_a_line_are_proved_at_once(metric, slope, monkeypatch):
    monkeypatch.setitem(best._MOST_FOR_ALL, metric, 0)
    points = [(x * x / 8, slope * x * x / 8) for x in range(151)]
    solution = solve(instance_of([(x, round(y, 6)) for x, y in points], metric), time_limit=600)
    length = math.hypot(*points[-1]) if metric == "euclidean" else sum(map(abs, points[-1]))
    assert (solution.status, solution.cost) == ("optimal", pytest.approx(length))
