"""Worker processes: what they add, and that nothing is lost or left behind when one side dies."""

import json
import os
import signal
import subprocess
import sys
import time
from dataclasses import replace
from pathlib import Path

import pytest

from steiner_core import InputError, solve, write
from steiner_core.best import tuning, workers
from steiner_core.best.plans.trees import PLAN
from steiner_core.best.search import Search
from steiner_core.best.strategy import Stage, Strategy
from steiner_core.generators import generate
from steiner_core.model.run import OutOfTime, Run
from steiner_core.problems.checker import check
from steiner_core.problems.problem import prepare
from tests.best.test_best import cube
from tests.support.proving import assert_proves, solved_by_highs
from tests.support.shapes import cover

PATIENCE = 120


@pytest.fixture
def processes(monkeypatch):
    """Every worker that the test starts, which it does at once."""
    started, popen = [], subprocess.Popen
    monkeypatch.setattr(tuning, "WORK_BEFORE_WORKERS", 0)

    def recorded(*arguments, **options):
        started.append(popen(*arguments, **options))
        return started[-1]

    monkeypatch.setattr(workers.subprocess, "Popen", recorded)
    yield started
    assert all(process.poll() is not None for process in started)


def only(*strategies):
    """A plan for the first process. Its workers follow the usual one."""
    return replace(PLAN, stages=(Stage(strategies),))


def idle(network, incumbent):
    while True:
        time.sleep(0.01)
        incumbent.run.check()
        yield


@pytest.mark.parametrize("kind", ["tree", "directed-tree", "pairs", "directed-pairs"])
def test_the_optimum_with_workers(kind, processes):
    assert_proves(*solved_by_highs(cover, 0, kind), workers=3)
    assert len(processes) == 2


@pytest.mark.parametrize("directed", [False, True])
def test_workers_alone_find_and_prove_the_optimum(directed, processes, monkeypatch):
    monkeypatch.setattr(tuning, "WORKERS_PER_PROOF", 2)
    instance, best = solved_by_highs(cover, 1, "directed-tree" if directed else "tree")
    problem, run = prepare(instance), Run(time_limit=PATIENCE)
    run.workers = 3
    check(instance, Search(problem, run, only(Strategy("Waiting", idle))).solve())
    assert run.lower_bound * problem.unit == run.cost * problem.unit == best


def test_a_dead_worker_loses_nothing_and_its_work_is_taken_over(processes):
    costs, taken_over = [], []

    def on_tree(tree, cost):
        costs.append(cost)
        if len(costs) == 2:
            processes[0].kill()

    def heuristic(network, incumbent):
        taken_over.append(incumbent.cost)
        run.stop()
        yield

    run = Run(time_limit=PATIENCE, on_tree=on_tree)
    run.workers = 2
    plan = only(Strategy("", idle, finds="bounds"), Strategy("", heuristic, finds="trees"))
    with pytest.raises(OutOfTime):
        Search(prepare(instance := cube()), run, plan).solve()
    check(instance, run.tree)
    assert run.cost == costs[-1] < costs[0]
    assert taken_over[0] <= costs[1]


def test_a_worker_shares_the_sweeps_of_a_large_graph_until_it_dies(processes, monkeypatch):
    notes, turns, bounds = workers.Workers.notes, [], []

    def watched(team):
        if not turns:
            # The first process never waits, and on a busy machine might end the sweeps alone.
            time.sleep(0.002)
        for number, note in notes(team):
            turns.extend(note[0])
            if turns:
                processes[0].kill()
            yield number, note

    def on_bound(bound):
        if turns:
            bounds.append(bound)
            run.stop()

    monkeypatch.setattr(workers.Workers, "notes", watched)
    run = Run(time_limit=PATIENCE, on_bound=on_bound)
    run.workers = 2
    with pytest.raises(OutOfTime):
        Search(prepare(generate("street", side=125, terminals=900)), run).solve()
    assert 0.98 * run.cost < bounds[0] <= run.cost


def test_a_system_that_allows_no_process_still_solves(monkeypatch):
    monkeypatch.setattr(tuning, "WORK_BEFORE_WORKERS", 0)
    monkeypatch.setattr(sys, "executable", "/no/such/python")
    assert_proves(*solved_by_highs(cover, 0, "tree"), workers=2)


@pytest.mark.parametrize("count", [0, 1.5, 1000])
def test_a_bad_number_of_workers(count):
    with pytest.raises(InputError, match="workers must be"):
        solve(cube(3), workers=count)


def wait_for(condition):
    until = time.monotonic() + PATIENCE
    while not (found := condition()):
        assert time.monotonic() < until
        time.sleep(0.02)
    return found


def status(pid):
    """The state and the parent of a process, or nothing if it is gone."""
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[:2]
    except OSError:
        return []


@pytest.mark.skipif(not Path("/proc/self/stat").exists(), reason="needs /proc to see the workers")
@pytest.mark.parametrize("name", ["SIGTERM", "SIGINT", "SIGKILL"])
def test_no_worker_outlives_the_command(name, tmp_path):
    write(cube(), graph := tmp_path / "cube.stp")
    flags = ["--workers", "2", "--time-limit", "600", "--json"]
    with subprocess.Popen(
        [sys.executable, "-m", "steiner_core", "solve", str(graph), *flags],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as command:
        try:
            parent = [str(command.pid)]
            pids = wait_for(lambda: [p for p in os.listdir("/proc") if status(p)[1:] == parent])
            wait_for(lambda: len(os.listdir(f"/proc/{pids[0]}/task")) > 1)
            (os.killpg if name == "SIGINT" else os.kill)(command.pid, getattr(signal, name))
            out, errors = command.communicate(timeout=PATIENCE)
        finally:
            command.kill()
    wait_for(lambda: status(pids[0])[:1] in ([], ["Z"]))
    if name != "SIGKILL":
        assert (command.returncode, errors, json.loads(out)["ended"]) == (0, b"", "stopped")
