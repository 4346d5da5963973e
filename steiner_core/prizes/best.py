"""`best` for prizes and vertex costs: choose a root, and let the core solve what that leaves.

With no root given, the core's search is for the trees through the worthiest vertex of a first
tree. The search for all other trees takes turns with it.
"""

from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace

from steiner_core.algorithms.entry import Answer
from steiner_core.best import algorithm as core
from steiner_core.best.anytime import Anytime, Steps
from steiner_core.best.scheduler import Scheduler, Task
from steiner_core.best.search import Search
from steiner_core.model.messages import say
from steiner_core.model.run import Run
from steiner_core.model.trace import Edge
from steiner_core.prizes import growth, unrooted
from steiner_core.prizes.dominance import Undominated, common_cost, undominated
from steiner_core.prizes.heuristics import regrown
from steiner_core.prizes.implications import drawn_to, groups
from steiner_core.prizes.narration import PSEUDOCODE, PrizeNarrator
from steiner_core.prizes.pruning import best_subtree
from steiner_core.prizes.rooted import Rooted
from steiner_core.prizes.roots import OtherRoots
from steiner_core.prizes.weighted import Weighted
from steiner_core.problems.problem import Problem

_OTHER_ROOTS_SHARES = (0.25, 1)
"""Beside the core's share of 1: while its bound is the lower one, and while theirs is."""


class _Search(Anytime):
    def __init__(self, problem: Problem, run: Run) -> None:
        super().__init__(run)
        self._weighted = Weighted.of(problem)
        self._narrator = PrizeNarrator(problem, run)
        self._core: Search | None = None
        self._core_bound = 0
        """On the trees through the root."""
        self._undominated: Undominated | None = None
        self._others: OtherRoots | None = None
        self._inner = run.nested(self._found, self._bounded)

    def _start(self) -> None:
        weighted, run = self._weighted, self._run
        moats = growth.grown(growth.moats_for_tree(weighted), 0)
        for tree in (run.tree or [], growth.forest_of(moats)):
            if tree or len(weighted.required) < 2:
                tree = best_subtree(weighted, tree)
                run.improve(tree, weighted.cost(tree))
        if any(weighted.net_costs):
            moats = growth.grown(growth.moats_for_bound(weighted), 0)
        self._moats = moats
        run.bound(growth.lower_bound(weighted, moats))
        self._narrator.started(moats)

    def _improve(self) -> Steps:
        weighted, run = self._weighted, self._run
        run.activity = say("prizes.activity.regrowing")
        self._offer(regrown(weighted, run.tree or [], run.spend))
        yield
        run.activity = say("best.activity.reducing")
        if not weighted.required:
            inside = weighted.vertices(run.tree or [])
            weighted = unrooted.by_moats(weighted, self._moats, int(run.cost), inside)
            self._narrator.narrowed(weighted)
        if (edge_cost := common_cost(weighted)) is not None:
            self._undominated = yield from undominated(weighted, edge_cost, run)
            self._narrator.dominated(weighted := self._undominated.weighted)
        if not weighted.required:
            weighted = self._choose_root(weighted)
            yield
        scheduler, steps = Scheduler(run), self._search_core(weighted)
        scheduler.add(Task(steps))
        if others := self._others:
            shares = _OTHER_ROOTS_SHARES
            task = Task(
                self._search_others(others),
                lambda: shares[others.bound < self._core_bound],
                activity=say("prizes.activity.other-roots"),
            )
            scheduler.add(task)
        with closing(steps):
            yield from scheduler.turns()

    def report(self) -> None:
        if self._core:
            self._core.report()

    def _finish(self) -> None:
        self._narrator.finished()

    def _choose_root(self, weighted: Weighted) -> Weighted:
        """Part the trees into those that can be extended to one root at no loss, and the others."""
        run = self._run
        inside, group = weighted.vertices(run.tree or []), groups(weighted, run.spend)
        root = max(sorted(inside), key=lambda v: (v in group and group[v].worth, weighted.worth[v]))
        rest = weighted.without(drawn_to(weighted, root, run.spend, group.get(root)))
        self._others = OtherRoots(rest, run.lower_bound or 0, run, self._offer, self._changed)
        return replace(weighted, required=[root])

    def _search_core(self, weighted: Weighted) -> Steps:
        run, inner = self._run, self._inner
        self._rooted = rooted = Rooted(weighted, run.spend)
        self._narrator.rooted(weighted.required[0], rooted)
        run.inbox.clear()
        yield
        if len(rooted.problem.terminals) > 1:
            self._core = Search(rooted.problem, inner, start=self._inward(run.tree or []))
            with closing(self._core.within(run)) as steps:
                for _ in steps:
                    # A tree from elsewhere may have met the core's bound.
                    if self._core_bound >= run.cost:
                        break
                    yield
                    while run.inbox:
                        inner.inbox.append(self._inward(run.inbox.pop()))
        else:
            self._offer(rooted.outward([]))
            self._bounded(0)
        if self._others and not run.proved:
            self._narrator.core_done()

    def _inward(self, tree: list[Edge]) -> list[Edge]:
        if self._undominated:
            tree = self._undominated.inward(tree, self._rooted.root)
        return self._rooted.inward(tree)

    def _search_others(self, others: OtherRoots) -> Iterator[None]:
        yield from others.steps(self._run)
        self._changed(None)

    def _offer(self, tree: list[Edge]) -> None:
        run = self._run
        if (cost := self._weighted.cost(tree)) < (before := run.cost):
            run.improve(tree, cost)
            self._narrator.improved(int(before))

    def _found(self, edges: list[Edge], cost: int) -> None:
        self._offer(self._rooted.outward(edges))

    def _bounded(self, bound: int) -> None:
        self._core_bound = bound + self._rooted.offset
        self._changed(None)

    def _changed(self, root: int | None) -> None:
        run, others = self._run, self._others
        run.bound(min(self._core_bound, int(run.cost), others.bound if others else int(run.cost)))
        if others:
            self._narrator.other_roots(others.weighted, root)


def solve(problem: Problem, run: Run) -> Answer:
    return Answer(_Search(problem, run).solve())


def polish(problem: Problem, edges: list[Edge], run: Run) -> list[Edge]:
    """Improve any tree by regrowing it, and then by the core's local search."""
    weighted, run.activity = Weighted.of(problem), say("best.activity.polishing")
    trees = [edges]

    def offer(tree: list[Edge]) -> None:
        trees.append(tree)
        run.improve(tree, weighted.cost(tree))

    offer(regrown(weighted, edges, run.spend))
    root = max(sorted(weighted.vertices(trees[-1])), key=weighted.worth.__getitem__)
    rooted = Rooted(replace(weighted, required=weighted.required or [root]), run.spend)
    if len(rooted.problem.terminals) > 1:
        inner = run.nested(on_tree=lambda found, _: offer(rooted.outward(found)))
        core.polish(rooted.problem, rooted.inward(trees[-1]), inner)
    return min(trees, key=weighted.cost)


ALGORITHM = replace(
    core.ALGORITHM,
    problems=("prizes", "vertex-costs"),
    citation="After M. Leitner, I. Ljubić, M. Luipersbeck and M. Sinnl, A dual ascent-based "
    "branch-and-bound framework for the prize-collecting Steiner tree and related problems (2018).",
    pseudocode=PSEUDOCODE,
    solve=solve,
)
