"""A bound and a tree in turn, each from work that stays near the terminals.

Dual ascent gives the first bound, and the arcs that it pays for give a core to find a tree in.
The relaxation then raises the bound, and the arcs that it takes give further cores. No step needs
the graph to be reduced, or the gap to be small. With several processes, all share the sweeps of
the relaxation, the first works out its bounds, and the second searches its cores.

After the ascend-and-prune scheme of Polzin and Vahdati Daneshmand (2001). A round takes near O(m
log n) in use.
"""

from collections.abc import Generator, Iterator
from dataclasses import replace

from steiner_core.best import tuning
from steiner_core.best.bounds.dual_ascent import Arcs, Ascent, Cuts
from steiner_core.best.bounds.pace import Pace
from steiner_core.best.bounds.relaxation import Relaxation, Start
from steiner_core.best.heuristics.local_search.directed import rehang
from steiner_core.best.heuristics.local_search.key_paths import exchange_key_paths
from steiner_core.best.heuristics.multistart import shaken_tree
from steiner_core.best.incumbent import Incumbent
from steiner_core.best.large import sharing
from steiner_core.best.large.cores import paid_for, search_core
from steiner_core.best.network import Network
from steiner_core.best.steps import spaced
from steiner_core.best.trees import Tree
from steiner_core.model.run import Run


def close_in(network: Network, incumbent: Incumbent) -> Iterator[None]:
    """Narrow the gap for as long as that goes quickly."""
    if len(network.terminals) < 2:
        return
    if len(network.terminals) > tuning.FEW_TERMINALS:
        yield from (_follow if incumbent.team.number else _lead)(network, incumbent)
    else:
        core = yield from _ascent_core(network, network.root, incumbent)
        yield from _improve(network, core, incumbent)


def _lead(network: Network, incumbent: Incumbent) -> Iterator[None]:
    """The first process's rounds."""
    run, began = incumbent.run, incumbent.run.clock()
    ascent = yield from _ascend(network, network.root, incumbent)
    seconds = run.clock() - began
    core, bound = paid_for(ascent, run), ascent.bound
    relaxes = ascent.levels and run.role != "trees"
    start = _without_largest(Start.after(ascent, network)) if relaxes else None
    del ascent
    if not start:
        sharing.dismiss(incumbent.team)
        yield from _improve(network, core, incumbent)
        yield from (_shake if _lie_far_apart(network) else _ascend_again)(network, incumbent)
        return
    if run.role != "bounds":
        yield from _improve(network, core, incumbent)
        if _lie_far_apart(network):
            yield from _shake(network, incumbent)
    yield from _relax(start, core, bound, seconds, incumbent)
    sharing.dismiss(incumbent.team)


def _follow(network: Network, incumbent: Incumbent) -> Iterator[None]:
    """A worker's rounds. To repeat the first ascent would only make it late."""
    run, role = incumbent.run, incumbent.run.role
    # In this role it combines no trees, which would keep it from the sweeps for seconds.
    run.role = "bounds"
    if invitation := (yield from sharing.invited(network, incumbent.team, run)):
        if incumbent.team.number == 1:
            yield from search_core(network, invitation.core, incumbent)
            if _lie_far_apart(network):
                yield from _shake(network, incumbent)
        yield from _help(network, invitation, incumbent)
    run.role = role
    if not invitation:
        yield from (_shake if _lie_far_apart(network) else _ascend_again)(network, incumbent)


def _lie_far_apart(network: Network) -> bool:
    """Whether the terminals are so few that quite different routes between them compete."""
    return len(network.terminals) <= tuning.LARGE_FEW_TERMINALS


def _ascent_core(
    network: Network, root: int, incumbent: Incumbent
) -> Generator[None, None, set[int]]:
    return paid_for((yield from _ascend(network, root, incumbent)), incumbent.run)


def _ascend(network: Network, root: int, incumbent: Incumbent) -> Generator[None, None, Ascent]:
    """Dual ascent. If its cuts are too large for the relaxation, it returns none of them.

    It then saves memory by forgetting each finished cut, and time by leaving the last few.
    """
    run = incumbent.run
    arcs = Arcs(network, run.check)
    cuts = Cuts(arcs, root, arcs.cost, run)
    fits, due, value = True, run.work, 0
    for bound in cuts.climb():
        incumbent.raise_bound(bound)
        yield
        if run.work < due:
            continue
        if fits and not (fits := _fits(cuts)):
            sharing.dismiss(incumbent.team)
        if not fits:
            cuts.levels = {t: cuts.levels[t] for t in cuts.cuts}
            cuts.turns.clear()
            few = len(cuts.cuts) * tuning.LARGE_LAST_CUTS <= len(network.terminals)
            if few and (bound - value) * tuning.LARGE_ASCENT_PROGRESS < incumbent.cost - bound:
                break
        due, value = run.work + len(arcs.tail) // 2, bound
    incumbent.raise_bound(cuts.value)
    return cuts.ascent() if fits and _fits(cuts) else replace(cuts.ascent(), levels={}, turns=[])


def _fits(cuts: Cuts) -> bool:
    return len(cuts.reduced) + sum(map(len, cuts.levels.values())) <= tuning.LARGE_MOST_RELAXED


def _improve(network: Network, core: set[int], incumbent: Incumbent) -> Iterator[None]:
    yield from search_core(network, core, incumbent)
    yield from _take_shortcuts(network, incumbent)


def _take_shortcuts(network: Network, incumbent: Incumbent) -> Iterator[None]:
    """One pass of local search, for what lies outside the cores."""
    if incumbent.tree:
        move = rehang if network.directed else exchange_key_paths
        incumbent.offer(move(network, incumbent.tree, incumbent.run))
    yield


def _ascend_again(network: Network, incumbent: Incumbent) -> Iterator[None]:
    """Each ascent breaks its ties differently, and so gives another core."""
    run = incumbent.run
    while gap := incumbent.cost - incumbent.bound:
        core = yield from _ascent_core(network, network.any_root(run.random), incumbent)
        yield from _improve(network, core, incumbent)
        if not _narrowed(gap, incumbent.cost - incumbent.bound):
            return


def _shake(network: Network, incumbent: Incumbent) -> Iterator[None]:
    """Cores from trees on shaken costs, for as long as they close enough of the gap."""
    failures = 0
    while failures < tuning.SHAKEN_PATIENCE and not _proof_is_near(incumbent):
        cost, gap = incumbent.cost, incumbent.cost - incumbent.bound
        yield from _improve(network, (yield from _shaken_core(network, incumbent)), incumbent)
        failures = 0 if (cost - incumbent.cost) * tuning.SHAKEN_PROGRESS > gap else failures + 1


def _shaken_core(network: Network, incumbent: Incumbent) -> Generator[None, None, set[int]]:
    core = set[int]()
    for _ in range(tuning.SHAKEN_TREES):
        core.update(v for _, v in shaken_tree(network, incumbent))
        yield
    return core


def _search_support(
    network: Network, relaxation: Relaxation, incumbent: Incumbent, turn: int
) -> Iterator[None]:
    """Search the core that the relaxation takes. Every other turn also has the local search."""
    core = relaxation.support(min(tuning.RELAXATION_SUPPORT_PERCENTS))
    if _lie_far_apart(network):
        core |= yield from _shaken_core(network, incumbent)
    yield from (_improve if turn % 2 else search_core)(network, core, incumbent)


def _proof_is_near(incumbent: Incumbent) -> bool:
    """With few terminals, a gap worth a few edges lets the bound delete most arcs."""
    gap, edges = incumbent.cost - incumbent.bound, len(incumbent.tree or ())
    narrow = gap * edges <= tuning.NARROW_GAP_EDGES * incumbent.cost
    return incumbent.proved or (narrow and _lie_far_apart(incumbent.network))


def _relax(
    start: Start, core: set[int], bound: int, seconds: float, incumbent: Incumbent
) -> Iterator[None]:
    """`core`, `bound` and `seconds` are those of the ascent that led to `start`.

    The incumbent's bound may be higher, and would hide the progress.
    """
    network, run, gap = start.network, incumbent.run, incumbent.cost - bound
    if _proof_is_near(incumbent) or not incumbent.tree:
        return
    pace = Pace(network, incumbent.tree, gap)
    start = replace(start, routes=_routes(incumbent.tree, [*start.cuts, network.root]))
    peers = len(network.terminals) * tuning.LARGE_PEERS_PERCENT // 100
    team = incumbent.team
    relaxation = sharing.Leader(start, core, _step(pace, gap), pace.scale, run, peers, team)
    del start
    for turn, sweeps in enumerate(tuning.SHARED_SWEEPS if team.workers() else tuning.LARGE_SWEEPS):
        for _ in spaced(relaxation.sweeps(sweeps), run):
            if not _has_time(seconds, run):
                break
            yield
        began = run.clock()
        bound = max(bound, (yield from spaced(relaxation.dual(), run)).bound)
        seconds = run.clock() - began
        incumbent.raise_bound(bound)
        yield
        if run.role != "bounds":
            yield from _search_support(network, relaxation, incumbent, turn)
        before, gap = gap, incumbent.cost - bound
        if _proof_is_near(incumbent) or not (_narrowed(before, gap) and _has_time(seconds, run)):
            return
        relaxation.set_step(_step(pace, gap))


def _has_time(seconds: float, run: Run) -> bool:
    """Sweeps are lost without a bound, which takes about these `seconds`. So they end in time."""
    return run.remaining > tuning.LARGE_LAST_BOUND_MARGIN * seconds


def _help(network: Network, invitation: sharing.Invitation, incumbent: Incumbent) -> Iterator[None]:
    """Take turns in the first process's sweeps. One worker also searches the cores."""
    order, team = invitation.order, incumbent.team
    routes = _routes(incumbent.tree or [], [*order, network.root])
    start = Start(network, {t: ({}, 0) for t in order}, routes, 1)
    helper, seen = sharing.Helper(start, invitation, incumbent.run), 0
    for bounds in helper.help(team):
        yield
        if bounds > seen and team.number == 1:
            if seen:
                yield from _search_support(network, helper, incumbent, seen)
            else:
                yield from _take_shortcuts(network, incumbent)
            seen = bounds


def _without_largest(start: Start) -> Start:
    """The first sweep would only take back the cuts of the most senior terminals."""
    kept = len(start.cuts) * (100 - tuning.LARGE_UNPAID_PERCENT) // 100
    cuts = {t: cut if i < kept else ({}, 0) for i, (t, cut) in enumerate(start.cuts.items())}
    return replace(start, cuts=cuts)


def _step(pace: Pace, gap: int) -> int:
    return pace.step(gap) * tuning.LARGE_STEP_PERCENT // 100


def _narrowed(before: int, gap: int) -> bool:
    return (before - gap) * tuning.LARGE_PROGRESS > before


def _routes(tree: Tree, order: list[int]) -> dict[int, list[tuple[list[int], int]]]:
    """Each terminal's way up the tree, towards the first that comes later in `order`."""
    parent, rank = {v: u for u, v in tree}, {t: i for i, t in enumerate(order)}
    routes = {}
    for t in order[:-1]:
        route = [t]
        while rank.get(route[-1], -1) <= rank[t] and len(route) < tuning.LARGE_LONGEST_ROUTE:
            route.append(parent[route[-1]])
        routes[t] = [(route, 1)]
    return routes
