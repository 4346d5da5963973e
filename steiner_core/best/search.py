"""The one loop of `best`, and the entry to it for every problem.

A further problem is an `Anytime` search of its own. It turns itself into a `Problem` for a tree,
which may be directed, and takes the steps of

    inner = run.nested(on_tree=…, on_bound=…)
    Search(problem, inner, start=start).within(run)

The two callbacks turn each better tree and higher bound back, and pass them to `run`.

The order of the parts follows Pajor, Uchoa and Werneck, A robust and scalable algorithm for the
Steiner problem in graphs (2018). A proof takes exponential time at worst.
"""

from collections.abc import Iterable
from typing import Any

from steiner_core.best.anytime import Anytime, Steps
from steiner_core.best.incumbent import Incumbent
from steiner_core.best.narration import SearchNarrator
from steiner_core.best.plans import plan_for
from steiner_core.best.portfolio import Portfolio
from steiner_core.best.reporter import Reporter
from steiner_core.best.strategy import Plan, Stage
from steiner_core.best.team import Team
from steiner_core.model.messages import say
from steiner_core.model.run import Run
from steiner_core.model.trace import Edge
from steiner_core.problems.problem import Problem


class Search(Anytime):
    """A search for the optimum of a problem that has a solution, and two terminals or more."""

    def __init__(
        self,
        problem: Problem,
        run: Run,
        plan: Plan[Any] | None = None,
        start: Iterable[Edge] | None = None,
        link: Team | None = None,
    ) -> None:
        """`start`, or else the run's best, is any solution to begin with.

        A worker has a `link` to the first process, and needs no first solution but its `start`.
        """
        super().__init__(run)
        self._problem, self._plan, self._link = problem, plan or plan_for(problem), link
        self._given = run.tree if start is None else start
        self._whole = self._network = self._plan.network(problem)
        self._narrator = SearchNarrator(problem, run)
        self._reporter = Reporter(self._whole, run, self._narrator)
        self._incumbent: Incumbent | None = None

    def _start(self) -> None:
        run, whole = self._run, self._whole
        if self._given is not None:
            tree = whole.trim(self._given)
            run.improve(tree, cost := whole.cost(tree))
            self._narrator.given(tree, cost)
        if not self._link:
            self._plan.construct(self._problem, whole, run)

    def _improve(self) -> Steps:
        with self._team() as team:
            for stage in self._plan.stages:
                team.exchange()
                if stage.suits(self._network):
                    yield from self._pass_through(stage, team)
                    self.report()
                    yield

    def report(self) -> None:
        self._reporter.report()

    def _finish(self) -> None:
        self._narrator.finished()

    def _pass_through(self, stage: Stage[Any], team: Team) -> Steps:
        """Reduce the network, carry the best solution over, and let the strategies take turns."""
        run = self._run
        if stage.reduce:
            run.activity = say("best.activity.reducing")
            run.check()
            narrator = self._narrator if run.tracing else None
            self._network = yield from stage.reduce(self._network, run, narrator)
            self._incumbent = None
        if not (strategies := [s for s in stage.strategies if s.suits(self._network)]):
            return
        run.activity = strategies[0].activity
        if not (incumbent := self._incumbent):
            core = self._network.detached()
            incumbent = self._incumbent = Incumbent(core, core.infinity(), run, self._narrator)
            incumbent.team = team
            self._reporter.follow(incumbent, self._network)
            incumbent.offer(self._plan.project(self._network, run.tree or [], run))
        portfolio = Portfolio(incumbent.network, incumbent, strategies)
        while True:
            self._reporter.report_if_due()
            yield
            team.exchange()
            if run.inbox:
                yield from self._take_up_inbox(incumbent)
            elif not portfolio.take_turn():
                return

    def _take_up_inbox(self, incumbent: Incumbent) -> Steps:
        """Carry solutions from elsewhere into the reduced network, and combine them with ours."""
        run, trees = self._run, []
        run.activity = say("best.activity.merging")
        while run.inbox:
            edges = run.inbox.pop()
            if run.role == "bounds" and self._network is self._whole:
                incumbent.offer(edges)
            elif (
                run.role != "bounds"
                or self._whole.cost(edges) < self._network.offset + incumbent.cost
            ):
                trees.append(self._plan.project(self._network, edges, run))
                incumbent.offer(trees[-1])
        if run.role != "bounds":
            yield from self._plan.merge(incumbent, trees)

    def _team(self) -> Team:
        if self._run.workers == 1:
            return self._link or Team()
        # Imported here, as the page has no processes.
        from steiner_core.best.workers import Workers

        return Workers(self._problem, self._run, self._first_seconds or 0)


def polish(problem: Problem, edges: list[Edge], run: Run) -> list[Edge]:
    """Improve any solution by local search, and offer each better one to the run."""
    plan, run.activity = plan_for(problem), say("best.activity.polishing")
    whole = plan.network(problem)
    incumbent = Incumbent(whole, whole.infinity(), run)
    try:
        incumbent.offer(edges)
        for _ in plan.local_search(whole, incumbent):
            run.improve(incumbent.tree or (), incumbent.cost)
    finally:
        if incumbent.tree is not None:
            run.improve(incumbent.tree, incumbent.cost)
    return incumbent.tree or []
