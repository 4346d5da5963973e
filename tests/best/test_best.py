"""The whole solver: its optima against brute force, and how it behaves on the way to them."""

import functools
import gc
import itertools
import random

import pytest

from steiner_core import Instance, read, solve
from steiner_core.best import narration, tuning
from steiner_core.model.trace import Trace
from steiner_core.solving.job import Job, Watch
from tests.best.cases import as_instance, awkward, both_directions, solved
from tests.support.data import DATA, expected, needs_data
from tests.support.oracle import exact_cost, optimum, random_instance
from tests.support.sweep import seeds

SETTINGS = {
    "as shipped": {},
    "subsets first": {"SMALL_ARCS": 0, "FEW_SUBSETS_SHARES": (10**6, 10**6)},
    "subsets out of memory": {"SUBSETS_MOST_LABELS": 0},
    "ascent, depth first": {
        "SUBSETS_MOST_TERMINALS": 0,
        "RELAXATION_MOST_CUT_VERTICES": 0,
        "BRANCHING_MOST_WAITING": 0,
    },
    "relaxation first": {"SUBSETS_MOST_TERMINALS": 0, "RELAXATION_SHARES": (10**6, 10**6)},
    "tables first": {"TABLES_MOST_DEGREE": 99, "TABLES_MOST_WIDE": 1, "TABLES_EFFORT": 30},
    "tables often": {"SUBSETS_MOST_TERMINALS": 0, "TABLES_WORK_PER_ARC": 0, "TABLES_EFFORT": 5},
    "as if large": {"SMALL_ARCS": 0, "LARGE_ARCS": 0, "PROOF_SHARE_IN_REACH": 0.2},
}


@pytest.fixture(params=SETTINGS)
def _each_setting(request, monkeypatch):
    for name, value in SETTINGS[request.param].items():
        monkeypatch.setattr(tuning, name, value)


def assert_proves(instance, best, seed):
    bounds = []
    watch = Watch(on_bound=lambda bound, _: bounds.append(bound))
    solution = Job(instance, "best", {"seed": seed, "time_limit": 600}, watch).execute()
    assert (solution.status, solution.ended) == ("optimal", "proved"), seed
    assert exact_cost(solution.edges) == best, seed
    assert solution.lower_bound == solution.cost == max(bounds, default=0), seed


@pytest.mark.parametrize("kind", ["tree", "directed-tree"])
def test_optimum_of_small_instances(kind, monkeypatch):
    for seed in seeds(1000):
        monkeypatch.setattr(tuning, "SMALL_ARCS", 1000 * (seed % 2))
        instance = random_instance(seed, kind, most=8)
        assert_proves(instance, optimum(instance), seed)


@both_directions
@pytest.mark.usefixtures("_each_setting")
def test_optimum_where_bounds_leave_a_gap(directed):
    for seed in seeds(60):
        network, best = solved(awkward, seed, directed)
        assert_proves(as_instance(network), best, seed)


@functools.cache
def mid_size(seed):
    """Edges cost more at terminals, which defeats the reductions. Dreyfus–Wagner is the oracle."""
    rng, directed = random.Random(seed), seed % 3 == 0
    n = rng.randint(30, 70)
    ends = [(rng.randrange(v), v) for v in range(1, n)]
    ends += [(rng.randrange(n), rng.randrange(n)) for _ in range(n * (8 if directed else 4))]
    terminals = (0, *rng.sample(range(1, n), 7))
    base, spread, unit = rng.choice(((1, 1, 1), (100, 10, 1), (10, 3, 10), (10**6, 10**5, 10**7)))
    costs = [
        base * (1 + (u in terminals) + (v in terminals)) + rng.randrange(spread) for u, v in ends
    ]
    edges = tuple((u, v, cost / unit) for (u, v), cost in zip(ends, costs, strict=True))
    instance = Instance(tuple(range(n)), edges, terminals, directed, 0 if directed else None)
    return instance, exact_cost(solve(instance, "dreyfus-wagner").edges)


@pytest.mark.usefixtures("_each_setting")
def test_optimum_of_mid_size_instances():
    for seed in seeds(30):
        assert_proves(*mid_size(seed), seed)


def test_a_difference_that_floats_would_lose_decides_the_optimum():
    edges = ((0, 3, 1e16), (1, 3, 1e16), (2, 3, 0.2), (0, 2, 1e16), (1, 4, 1e16), (2, 4, 0.1))
    solution = solve(Instance(tuple(range(5)), edges, (0, 1, 2)))
    assert solution.status == "optimal"
    assert sorted(cost for *_, cost in solution.edges) == [0.1, 1e16, 1e16]


def cube(dimension=7, directed=False):
    """Far too hard to prove within a test."""
    n, rng = 1 << dimension, random.Random(0)
    ends = [(v, v ^ 1 << i) for v in range(n) for i in range(dimension) if directed or v >> i & 1]
    edges = tuple((u, v, rng.randint(100, 110)) for u, v in ends)
    terminals = tuple(v for v in range(n) if v.bit_count() % 2 == 0)
    return Instance(tuple(range(n)), edges, terminals, directed, 0 if directed else None)


def ticking(interrupt_at=None):
    """A clock that gains a second each time it is read, and can press Ctrl-C."""
    ticks = itertools.count()

    def clock():
        if (now := next(ticks)) == interrupt_at:
            raise KeyboardInterrupt
        return now

    return clock


@both_directions
@pytest.mark.parametrize("limit", [0, 1, 15, 60, 400])
def test_the_time_limit_ends_the_run_with_the_best_tree(limit, directed):
    trees, bounds = [], []
    watch = Watch(trees.append, lambda bound, _: bounds.append(bound), clock=ticking())
    solution = Job(cube(directed=directed), "best", {"time_limit": limit}, watch).execute()
    assert (solution.status, solution.ended) == ("feasible", "time-limit")
    assert 0.8 * limit <= solution.seconds <= limit + 12
    costs = [tree.cost for tree in trees]
    assert costs == sorted(set(costs), reverse=True)
    assert bounds == sorted(set(bounds))
    assert 0 < bounds[-1] == solution.lower_bound < solution.cost == costs[-1]
    assert gc.isenabled()


@pytest.mark.parametrize("moment", range(8, 200, 17))
def test_ctrl_c_keeps_the_best_tree(moment):
    trees = []
    watch = Watch(trees.append, clock=ticking(interrupt_at=moment))
    solution = Job(cube(), "best", {"time_limit": 1000}, watch).execute()
    assert (solution.status, solution.ended) == ("feasible", "stopped")
    assert solution.cost <= trees[-1].cost
    assert gc.isenabled()


def test_the_speed_of_the_machine_does_not_change_a_proved_tree():
    instance, _ = mid_size(1)
    slow = Job(instance, "best", {"time_limit": 10**6}, Watch(clock=ticking())).execute()
    assert slow.edges == solve(instance).edges


@both_directions
def test_a_long_path_needs_no_recursion(directed):
    n = 20_000
    edges = tuple((v, v + 1, 2) for v in range(n - 1))
    instance = Instance(tuple(range(n)), edges, (0, 77, n - 1), directed, 0 if directed else None)
    solution = solve(instance, time_limit=600)
    assert (solution.status, solution.cost) == ("optimal", 2 * (n - 1))


@pytest.mark.parametrize(("algorithm", "directed"), [("mehlhorn", False), ("naive", True)])
def test_polish_and_bound_on_another_algorithm(algorithm, directed):
    improved = 0
    for seed in range(30):
        network, best = solved(awkward, seed, directed)
        plain = solve(instance := as_instance(network), algorithm)
        bounded, polished = (solve(instance, algorithm, **{k: True}) for k in ("bound", "polish"))
        assert (bounded.edges, bounded.lower_bound) == (plain.edges, best)
        assert (bounded.status == "optimal") == (plain.cost == best)
        assert best <= polished.cost <= plain.cost
        improved += polished.cost < plain.cost
    assert improved > 3


@both_directions
def test_the_trace_shows_every_phase_and_ends_in_the_answer(directed, monkeypatch):
    monkeypatch.setattr(tuning, "TABLES_NARROW_BORDER", 0)  # Or tables leave nothing to search.
    lines = set()
    for instance in [
        *(mid_size(seed)[0] for seed in range(12)),
        cube(4, directed),
    ]:
        if instance.directed == directed:
            trace, tree = Trace(directed), set()
            solution = Job(instance, "best", {}, Watch(trace=trace)).execute()
            for step in trace.steps:
                tree = tree - set(step.dropped) | set(step.added)
                lines.add(step.line)
            key = tuple if directed else frozenset
            assert set(map(key, tree)) == {key(edge[:2]) for edge in solution.edges}
            assert "optimal" in trace.steps[-1].text
    assert lines >= set(range(1, len(narration.PSEUDOCODE) + 1)) - {narration.LOOP}


FILES = [row for row in expected() if row["kind"] in ("tree", "directed") and row["upper"]]


@needs_data
@pytest.mark.parametrize("row", FILES, ids=[row["file"] for row in FILES])
def test_known_optimum_lies_between_bound_and_cost(row):
    watch = Watch(clock=ticking())
    solution = Job(read(DATA / row["file"]), "best", {"time_limit": 150}, watch).execute()
    assert solution.lower_bound <= float(row["upper"])
    assert solution.cost >= float(row["lower"])
