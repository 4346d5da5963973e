"""The plan for trees, undirected and directed."""

from collections.abc import Callable, Generator, Iterator

from steiner_core.best import reductions, tuning
from steiner_core.best.bounds.dual_ascent import Arcs, ascend
from steiner_core.best.bounds.playback import replay
from steiner_core.best.heuristics import multistart
from steiner_core.best.heuristics.construction import first_tree, project
from steiner_core.best.heuristics.covering import cover, is_cover
from steiner_core.best.heuristics.joining import is_compact, join
from steiner_core.best.heuristics.local_search import local_search
from steiner_core.best.heuristics.multistart import has_even_costs
from steiner_core.best.heuristics.windows import sweep_windows
from steiner_core.best.incumbent import Incumbent
from steiner_core.best.large.rounds import close_in
from steiner_core.best.narration import SearchNarrator
from steiner_core.best.network import Network
from steiner_core.best.proofs.race import prove
from steiner_core.best.proofs.tightening import guided_tree
from steiner_core.best.strategy import Plan, Stage, Strategy
from steiner_core.model.messages import say
from steiner_core.model.run import Run
from steiner_core.problems.problem import Problem

Reducing = Generator[None, None, Network]


def _network(problem: Problem) -> Network:
    return Network(problem.graph.out, problem.graph.into, problem.terminals, problem.root)


def _is_small(network: Network) -> bool:
    return network.size() <= tuning.SMALL_ARCS


def _is_large(network: Network) -> bool:
    return network.size() > tuning.LARGE_ARCS


def _has_few_terminals(network: Network) -> bool:
    return len(network.terminals) <= tuning.FEW_TERMINALS


def _shrinks_quickly(network: Network) -> bool:
    """Whether the quick tests are likely to repay the two copies of the graph that they need."""
    degrees = list(map(len, network.out))
    exposed = len(network.terminals) + degrees.count(1) + degrees.count(2)
    dense = sum(degrees) > tuning.DENSE_ARCS_PER_VERTEX * len(degrees)
    return dense or exposed > tuning.LARGE_EXPOSED * len(degrees)


def _reduce_quickly(network: Network, run: Run, narrator: SearchNarrator | None) -> Reducing:
    if not _shrinks_quickly(network):
        return network
    network = network.copy(run.check)
    yield from _shown(reductions.reducing_quickly(network, run), network, narrator)
    return network.copy(run.check)


def _reduce(network: Network, run: Run, narrator: SearchNarrator | None) -> Reducing:
    network = network.copy(run.check)
    worthwhile = tuning.WORTHWHILE_IN_HASTE if _is_large(network) else tuning.WORTHWHILE
    if _has_few_terminals(network) and not _is_small(network):
        # Dual ascent removes far more than the slow tests here. They come if it stalls.
        tests = reductions.reducing_quickly(network, run)
    else:
        tests = reductions.reducing(network, run, worthwhile)
    yield from _shown(tests, network, narrator)
    return network.copy(run.check)


def _shown(
    tests: Iterator[reductions.Test], network: Network, narrator: SearchNarrator | None
) -> Iterator[None]:
    size = -1
    for test in tests:
        if narrator and narrator.run.tracing and size != (size := network.size()):
            alive, bought = network.expand(network.edges()), network.expand([])
            narrator.reduced(reductions.REASONS[test], alive, bought)
        yield


def _watched_ascent(network: Network, incumbent: Incumbent) -> Iterator[None]:
    """One dual ascent for the playback, and a tree along the arcs that it pays for."""
    dual = ascend(Arcs(network), network.root, incumbent.run)
    assert dual is not None
    incumbent.raise_bound(dual.bound)
    if incumbent.narrator:
        replay(dual, incumbent.narrator)
    yield
    guided_tree(network, dual, incumbent)


def _proof_share(incumbent: Incumbent) -> float:
    """The proof gets most of the work while it has a chance: with few terminals or a small gap."""
    gap, edges = incumbent.cost - incumbent.bound, len(incumbent.tree or ())
    size, network = incumbent.kernel_size, incumbent.network
    if size > tuning.LARGE_ARCS and size > tuning.DENSE_ARCS_PER_VERTEX * len(network.out):
        return tuning.PROOF_SHARE
    if _has_few_terminals(network) or gap * edges <= tuning.NARROW_GAP_EDGES * incumbent.cost:
        return tuning.PROOF_SHARE_IN_REACH
    if not _is_close(incumbent) or size > tuning.LARGE_ARCS:
        return tuning.PROOF_SHARE
    return tuning.PROOF_SHARE_IN_REACH if size <= tuning.REACH_ARCS else tuning.PROOF_SHARE_CLOSE


def _is_close(incumbent: Incumbent) -> bool:
    return (incumbent.cost - incumbent.bound) * tuning.NARROW_GAP_PARTS <= incumbent.cost


def _even_costs_share(incumbent: Incumbent) -> float:
    """Where costs are even and the gap stays wide, there will be no proof, only better trees."""
    if _is_close(incumbent) or incumbent.kernel_size > tuning.LARGE_ARCS:
        return 1
    return tuning.EVEN_COSTS_SHARE


def _heuristic(
    activity: str,
    steps: Callable[[Network, Incumbent], Iterator[None]],
    suits: Callable[[Network], bool] = lambda network: True,
    share: Callable[[Incumbent], float] = lambda incumbent: 1,
) -> Strategy[Network]:
    return Strategy(activity, steps, share, suits, "trees", delay=tuning.HEURISTICS_DELAY)


PLAN = Plan(
    network=_network,
    construct=first_tree,
    project=project,
    local_search=local_search,
    merge=multistart.merge,
    stages=(
        # A small graph gets its bound first, while the cuts can still be drawn on it.
        Stage((Strategy(say("best.activity.free-arcs"), _watched_ascent),), suits=_is_small),
        # A large one gets a better tree and bound first, as its reductions will take long.
        Stage(
            (Strategy(say("best.activity.large"), close_in),),
            _reduce_quickly,
            suits=_is_large,
        ),
        Stage(
            (
                Strategy(say("best.activity.bounds"), prove, _proof_share, finds="bounds"),
                _heuristic(say("best.activity.local-reduced"), local_search),
                _heuristic(
                    say("best.activity.windows"), sweep_windows, lambda n: not _has_few_terminals(n)
                ),
                _heuristic(say("best.activity.restarts"), multistart.perturbed),
                _heuristic(
                    say("best.activity.annealing"),
                    multistart.annealed,
                    lambda n: not has_even_costs(n),
                ),
                _heuristic(
                    say("best.activity.annealing"),
                    multistart.annealed,
                    has_even_costs,
                    _even_costs_share,
                ),
                _heuristic(
                    say("best.activity.covering"),
                    cover,
                    lambda n: has_even_costs(n) and is_cover(n),
                    _even_costs_share,
                ),
                _heuristic(
                    say("best.activity.covering"),
                    join,
                    lambda n: is_compact(n) and has_even_costs(n),
                    _even_costs_share,
                ),
                Strategy(
                    say("best.activity.flac"),
                    multistart.flowing,
                    suits=lambda n: n.directed,
                    finds="trees",
                ),
            ),
            _reduce,
        ),
    ),
)
