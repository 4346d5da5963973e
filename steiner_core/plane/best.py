"""`best` for points: list full Steiner trees, and let the core join them.

After D. M. Warme, P. Winter and M. Zachariasen, Exact algorithms for plane Steiner tree problems: a
computational study (2000). A short list among near neighbours comes first, and gives a good tree.
Only the complete list gives a bound, and so a proof.
"""

import math
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace

from steiner_core.algorithms.entry import Answer
from steiner_core.best import algorithm as core
from steiner_core.best.anytime import Anytime, Steps
from steiner_core.best.scheduler import Scheduler, Task
from steiner_core.best.search import Search
from steiner_core.best.steps import spaced
from steiner_core.model.messages import say
from steiner_core.model.run import Run
from steiner_core.model.solution import Guarantee
from steiner_core.model.trace import Edge, Scene
from steiner_core.plane.full_trees import euclidean, rectilinear
from steiner_core.plane.full_trees.store import Store
from steiner_core.plane.joining import Union
from steiner_core.plane.sites import Sites
from steiner_core.plane.steiner_insertion import insertions, saving, shorten, show_start
from steiner_core.plane.tree import PlaneTree
from steiner_core.problems.plane import TOLERANCE
from steiner_core.problems.problem import Problem

PSEUDOCODE = (
    say("plane.line.start"),
    say("plane.line.insert"),
    say("plane.line.list"),
    say("plane.line.join"),
    say("plane.line.prove"),
)
_LISTERS = {"euclidean": euclidean, "rectilinear": rectilinear}
_MOST_FOR_ALL = {"euclidean": 150, "rectilinear": 1500}
"""With more sites the complete list, which takes quadratic time at the least, is not begun."""
_LISTING_SHARE = 3
"""Beside the core's share of 1, which gives only better trees until the list is complete."""
_FIRST_JOIN = 30_000_000
"""The work after which a list that is still growing is searched. Each later wait is doubled."""
_OFFER_WORK_PER_SITE = 400
"""Between two trees of the first insertions: about ten times what it takes to check one."""
_MOST_SHOWN = 3000


class _Search(Anytime):
    def __init__(self, problem: Problem, run: Run) -> None:
        super().__init__(run)
        self._problem = problem
        self._core: Search | None = None
        self._growing: PlaneTree | None = None
        self._listing, self._complete = True, False
        self._join_due: float = _FIRST_JOIN

    def _start(self) -> None:
        run, self._sites = self._run, Sites(self._problem.plane)
        self._store, self._tree = Store(self._sites), PlaneTree.spanning(self._sites)
        self._offer(self._tree)
        run.bound(max(self._sites.spanning_bound, self._sites.extent_bound))
        show_start(self._problem, run, self._tree)

    def _improve(self) -> Steps:
        run = self._run
        yield from self._insert()
        if self._is_proved():
            self._complete = True
            return
        scheduler = Scheduler(run)
        listing = say("plane.progress.listing")
        scheduler.add(Task(spaced(self._list(), run), lambda: _LISTING_SHARE, activity=listing))
        with closing(self._join()) as steps:
            scheduler.add(Task(steps, ready=lambda: bool(self._core) or run.work >= self._join_due))
            yield from scheduler.turns()

    def report(self) -> None:
        if self._growing:
            self._offer(self._growing)
        if self._core:
            self._core.report()

    def _finish(self) -> None:
        text = say("plane.step.end", complete=self._complete, **saving(self._problem, self._tree))
        self._step(5, text)

    def _is_proved(self) -> bool:
        problem, cost = self._problem, int(self._run.cost)
        bound = self._run.lower_bound or 0
        return problem.description.proves(problem, bound, cost, problem.value(cost))

    def _insert(self) -> Iterator[None]:
        run, sites = self._run, self._sites
        self._growing = tree = as_plane_tree(self._problem, sites, run.tree or [])
        due = wait = _OFFER_WORK_PER_SITE * len(sites.points)
        for _ in spaced(insertions(tree, run), run):
            if run.work > due:
                self._offer(tree)
                due = run.work + wait
            yield
        self._offer(tree)
        self._growing = None
        self._step(2, say("plane.step.inserted", **saving(self._problem, self._tree)))

    def _list(self) -> Iterator[None]:
        """Each list is searched as soon as it is whole."""
        run, metric = self._run, self._sites.metric
        yield from _LISTERS[metric].list_near(self._store, run)
        if len(self._sites.points) <= _MOST_FOR_ALL[metric]:
            self._join_due = 0
            yield from _LISTERS[metric].list_all(self._store, run)
            self._complete = True
        self._listing, self._join_due = False, 0

    def _join(self) -> Steps:
        """Search the list as it stands, until that is done or a longer list is due."""
        run, last = self._run, False
        while not last:
            last, trees = not self._listing, list(self._store.useful())
            self._join_due = math.inf if last else 2 * run.work + _FIRST_JOIN
            union = Union(self._tree, trees)
            if run.tracing:
                self._show_list(union, len(trees))
            self._core = union.search(run, self._found, run.bound if self._complete else None)
            with closing(self._core.within(run)) as steps:
                for _ in steps:
                    if run.work >= self._join_due:
                        break
                    yield
            self._core = None
            self._step(4, say("plane.step.joined", length=self._problem.show(int(run.cost))))
            yield

    def _found(self, tree: PlaneTree) -> None:
        # The core's tree may use a part of a full tree, which leaves points with two edges.
        self._offer(shorten(tree, Run()))

    def _offer(self, tree: PlaneTree) -> None:
        edges = tree.answer()
        if (cost := self._problem.cost(edges)) <= self._run.cost:
            self._tree = tree
            self._run.improve(edges, cost)

    def _step(self, line: int, text: str) -> None:
        self._run.step(line, text, tree=self._run.tree)

    def _show_list(self, union: Union, count: int) -> None:
        vertex, points = self._sites.vertex, union.points
        shown = union.edges if len(union.edges) <= _MOST_SHOWN else []
        lines = [(vertex(points[u]), vertex(points[v])) for u, v in shown if u != v]
        text = say("plane.step.listed", count=count, complete=self._complete)
        self._run.step(3, text, Scene({"rival": lines}))


def as_plane_tree(problem: Problem, sites: Sites, edges: list[Edge]) -> PlaneTree:
    points = problem.plane.points
    return PlaneTree.of(sites, ((points[u], points[v]) for u, v in edges))


def solve(problem: Problem, run: Run) -> Answer:
    return Answer(_Search(problem, run).solve())


def polish(problem: Problem, edges: list[Edge], run: Run) -> list[Edge]:
    """Improve any tree by Steiner insertion."""
    better = shorten(as_plane_tree(problem, Sites(problem.plane), edges), run).answer()
    run.improve(better, problem.cost(better))
    return min(edges, better, key=problem.cost)


def _guarantee(problem: Problem) -> Guarantee:
    share = f"{round(1 / TOLERANCE):,}"
    return Guarantee(None, say("plane.guarantee", metric=problem.plane.metric, share=share))


ALGORITHM = replace(
    core.ALGORITHM,
    problems=("euclidean", "rectilinear"),
    citation="After D. M. Warme, P. Winter and M. Zachariasen, Exact algorithms for plane Steiner "
    "tree problems: a computational study, in Advances in Steiner Trees (2000).",
    pseudocode=PSEUDOCODE,
    solve=solve,
    guarantee=_guarantee,
)
