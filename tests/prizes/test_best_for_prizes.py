"""`best` for prizes as a whole. tests/test_integer_program.py holds it against HiGHS too."""

import random
from dataclasses import replace
from itertools import count

import pytest

from steiner_core import InputError, Instance, generate, orient, published, read, solve
from steiner_core.experiments import Sweep, compare, run
from steiner_core.generators import textbook
from steiner_core.model.trace import Trace
from steiner_core.solving.job import Job, Watch
from tests.support import integer_program, oracle
from tests.support.data import DATA, needs_data
from tests.support.proving import assert_proves, solved_by_highs
from tests.support.shapes import SHAPES, grid, hypercube
from tests.support.sweep import seeds

METHODS = ("best", "goemans-williamson")


def prized(edges, prizes, **more):
    instance = Instance.from_edges(edges, vertices=prizes, **more)
    return replace(instance, prizes=tuple(prizes.get(v, 0) for v in instance.labels))


@pytest.mark.parametrize("kind", oracle.WEIGHTED)
def test_it_proves_the_optimum_of_brute_force(kind):
    for seed in seeds(200):
        instance = oracle.random_instance(seed, kind)
        best = oracle.optimum(instance)
        solution = solve(instance, seed=seed)
        assert (solution.status, oracle.exact_objective(instance, solution)) == ("optimal", best)


@pytest.mark.parametrize("name", METHODS)
@pytest.mark.parametrize(
    ("edges", "prizes", "more", "vertices", "cost"),
    [
        pytest.param([("a", "b", 1)], {"a": 0, "b": 0}, {}, "a", 0, id="zero prizes"),
        pytest.param([("a", "b", 9)], {"a": 2, "b": 3}, {}, "b", 2, id="a single vertex"),
        pytest.param([], {"a": 2, "b": 3}, {}, "b", 2, id="no edge"),
        pytest.param([("a", "b", 9)], {"b": 3}, {"root": "a"}, "a", 3, id="the root alone"),
        pytest.param(
            [("a", "b", 1), ("c", "d", 1), ("d", "e", 1)],
            {"a": 5, "b": 2, "c": 3, "d": 3, "e": 3},
            {},
            "cde",
            9,
            id="the largest prize is in the wrong part",
        ),
        pytest.param(
            [("a", "b", 1), ("c", "d", 1)],
            {"b": 2, "c": 30, "d": 30},
            {"root": "a"},
            "ab",
            61,
            id="prizes that the root cannot reach",
        ),
    ],
)
def test_corner_cases(name, edges, prizes, more, vertices, cost):
    solution = solve(prized(edges, prizes, **more), name)
    assert (sorted(solution.vertices), solution.cost) == (list(vertices), cost)
    assert name != "best" or solution.status == "optimal"


@pytest.mark.parametrize("shape", SHAPES, ids=lambda shape: shape.__name__)
def test_with_scores_on_the_vertices_it_agrees_with_the_integer_program(shape):
    for seed in seeds(6):
        rng = random.Random(seed)
        n, ends, good = shape(rng)
        cost, high = rng.choice((0, 0, 2)), rng.choice((2, 5, 50))
        worth = [cost + rng.randint(v % 8 > 0, high) * (1 if v in good else -1) for v in range(n)]
        instance = Instance(
            tuple(range(n)),
            tuple((u, v, cost) for u, v in ends),
            tuple(rng.sample(range(n), rng.choice((0, 0, 1, 3)))),
            prizes=tuple(max(w, 0) for w in worth),
            vertex_costs=tuple(max(-w, 0) for w in worth),
        )
        assert_proves(instance, integer_program.optimum(instance), seed=seed)


def side_by_side(one, other):
    n = len(one.labels)
    edges = (*one.edges, *((u + n, v + n, cost) for u, v, cost in other.edges))
    return Instance(tuple(range(n + len(other.labels))), edges, prizes=one.prizes + other.prizes)


def test_rival_parts():
    """Two graphs of about the same worth, so that the first root is often in the wrong one."""
    for seed in seeds(12):
        parts = [
            generate("prizes", vertices=70, largest_prize=30, seed=2 * seed + i) for i in (0, 1)
        ]
        both = side_by_side(*parts)
        worth = max(sum(part.prizes) - solve(part).cost for part in parts)
        assert_proves(both, sum(both.prizes) - worth, seed=seed)


@pytest.mark.parametrize("shape", [hypercube, grid])
def test_a_run_that_is_cut_off_again_and_again_goes_on_to_the_optimum(shape):
    for seed in seeds(4):
        instance, best = solved_by_highs(shape, seed, "prizes")
        watch = Watch(trace=Trace(False), clock=count().__next__)
        job = Job(instance, "best", {"time_limit": 0}, watch, resumable=True)
        for limit in count(3):
            solution = job.execute()
            assert solution.lower_bound <= float(best) <= solution.cost
            if not job.can_resume:
                break
            job.extend(limit)
        assert oracle.exact_objective(instance, solution) == best


def test_polish_and_bound():
    gained = 0
    for seed in range(6):
        instance = generate("prizes", seed=seed, largest_vertex_cost=seed % 2 * 8)
        plain, best = solve(instance, "goemans-williamson"), solve(instance)
        polished = solve(instance, "goemans-williamson", polish=True)
        bounded = solve(instance, "goemans-williamson", bound=True)
        assert best.cost <= polished.cost <= plain.cost
        assert (bounded.edges, bounded.lower_bound) == (plain.edges, best.cost)
        gained += plain.cost - polished.cost
    assert gained
    spiders = solve(textbook.masts(), "klein-ravi", polish=True, bound=True)
    assert (spiders.cost, spiders.status) == (30, "optimal")


def test_it_starts_from_a_given_tree():
    instance = generate("prizes", vertices=150)
    best = solve(instance)
    assert solve(instance, time_limit=0).cost > best.cost
    assert solve(instance, time_limit=0, start=best).cost == best.cost


def test_a_sweep_compares_the_methods():
    rows = list(run(compare(METHODS, Sweep("prizes", "largest_prize", [20, 60]), trials=2)))
    assert len(rows) == 8
    assert all(row.reference_is == "proven" and 0 <= row.gap <= 100 for row in rows)


def test_orient_does_not_drop_prizes():
    with pytest.raises(InputError, match="prizes"):
        orient(textbook.farms())


@needs_data
def test_a_published_optimum_is_not_claimed_for_the_same_graph_with_vertex_costs():
    instance = read(DATA / "orlib" / "steinb1.txt")
    assert published.lookup(instance)
    assert not published.lookup(replace(instance, vertex_costs=(1,) * len(instance.labels)))
