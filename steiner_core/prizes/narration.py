"""The parts of an objective in words, and `best` as steps of a trace."""

from collections.abc import Sequence

from steiner_core.best import tuning
from steiner_core.model.messages import say, sentences
from steiner_core.model.run import Run
from steiner_core.model.trace import Edge, Scene
from steiner_core.prizes.moats import PrizeMoats
from steiner_core.prizes.rooted import Rooted
from steiner_core.prizes.weighted import Weighted
from steiner_core.problems.problem import Problem


def objective(problem: Problem, tree: Sequence[Edge]) -> str:
    """What a tree pays, part by part."""
    show, inside = problem.show, Weighted.of(problem).vertices(tree)
    edges = problem.graph.cost(tree)
    vertices = sum(problem.vertex_costs[v] for v in inside)
    left = sum(problem.prizes) - sum(problem.prizes[v] for v in inside)
    parts = "both" if any(problem.vertex_costs) else "prizes"
    return say(
        "prizes.step.objective",
        parts=parts if any(problem.prizes) else "vertices",
        edges=show(edges),
        vertices=show(vertices),
        left=show(left),
        total=show(edges + vertices + left),
    )


PSEUDOCODE = (
    say("prizes.line.start"),
    say("prizes.line.rule-out"),
    say("prizes.line.root"),
    say("prizes.line.require"),
    say("prizes.line.core"),
    say("prizes.line.others"),
    say("prizes.line.return"),
)
START, RULE_OUT, ROOT, REQUIRE, CORE, OTHERS, RETURN = range(1, 8)


class PrizeNarrator:
    """The steps of `best`."""

    def __init__(self, problem: Problem, run: Run) -> None:
        self._problem, self._run = problem, run
        self._line, self._root = START, -1
        self._shown = problem.graph.out
        """The graph that was last shown to be left."""

    def started(self, moats: PrizeMoats) -> None:
        if (run := self._run).tracing:
            text = sentences(say("prizes.step.start"), objective(self._problem, run.tree or []))
            scene = Scene(moats=moats.widths() if self._draws_graph else {})
            run.step(START, sentences(text, self._standing()), scene, tree=run.tree)

    def improved(self, before: int) -> None:
        if (run := self._run).tracing:
            text: str = say("prizes.step.improved", before=self._problem.show(before))
            text = sentences(text, objective(self._problem, run.tree or []))
            run.step(self._line, text, tree=run.tree)

    def narrowed(self, weighted: Weighted) -> None:
        if self._run.tracing and (removed := self._removed(weighted)):
            text = say("prizes.step.narrowed", count=len(removed))
            self._run.step(RULE_OUT, text, self._scene(removed))

    def dominated(self, weighted: Weighted) -> None:
        if self._run.tracing and (removed := self._removed(weighted)):
            text = say("prizes.step.dominated", count=len(removed))
            self._run.step(RULE_OUT, text, self._scene(removed))

    def rooted(self, root: int, rooted: Rooted) -> None:
        problem, run = self._problem, self._run
        self._line, self._root = CORE, root
        if not run.tracing:
            return
        text = say("prizes.step.root", root=problem.name(root), given=bool(problem.terminals))
        run.step(ROOT, text, Scene(focus=[root], root=root))
        if rooted.implied:
            paths = rooted.implied_edges
            scene = Scene({"candidate": paths[: tuning.MOST_LINES_SHOWN]}, rooted.implied)
            run.step(REQUIRE, say("prizes.step.implied", count=len(rooted.implied)), scene)
        text = say("prizes.step.core", count=len(rooted.twinned))
        run.step(CORE, text, Scene(focus=rooted.twinned))

    def core_done(self) -> None:
        self._line = OTHERS
        self._run.step(CORE, say("prizes.step.root-done", root=self._problem.name(self._root)))

    def other_roots(self, weighted: Weighted, root: int | None) -> None:
        if not self._run.tracing or weighted.out is self._shown:
            return
        removed = self._removed(weighted)
        text: str = say("prizes.step.left", count=weighted.size() // 2)
        if root is not None:
            text = sentences(say("prizes.step.root-done", root=self._problem.name(root)), text)
        if removed:
            self._run.step(OTHERS, text, self._scene(removed))

    def finished(self) -> None:
        if (run := self._run).tracing:
            text = sentences(objective(self._problem, run.tree or []), self._standing())
            run.step(RETURN, text, tree=run.tree)

    @property
    def _draws_graph(self) -> bool:
        return self._problem.graph.n <= tuning.MOST_LINES_SHOWN

    def _standing(self) -> str:
        bound = self._problem.show(self._run.lower_bound or 0)
        return say("prizes.step.standing", proved=self._run.proved, bound=bound)

    def _removed(self, weighted: Weighted) -> list[Edge]:
        rows, self._shown = enumerate(zip(self._shown, weighted.out, strict=True)), weighted.out
        return [
            (u, v)
            for u, (old, new) in rows
            if old is not new
            for v in old
            if u < v and v not in new
        ]

    def _scene(self, removed: list[Edge]) -> Scene:
        return Scene({"removed": removed[: tuning.MOST_LINES_SHOWN]})
