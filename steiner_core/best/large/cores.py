"""Better trees from a core: the few vertices that a bound and the best tree point to.

A core is hardly thicker than a tree, so reductions leave little of it, and a search in it costs a
fraction of one in the whole graph. This is the ascend-and-prune heuristic of Polzin and Vahdati
Daneshmand, Improved algorithms for the Steiner problem in networks (2001).

A core may miss the optimum, so no bound ever leaves this module.

Building a core takes O(m), and the work in it is capped in proportion to its arcs.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import compress, count
from operator import not_

from steiner_core.best import tuning
from steiner_core.best.bounds.dual_ascent import Dual
from steiner_core.best.heuristics.construction import project
from steiner_core.best.incumbent import Incumbent
from steiner_core.best.network import Network
from steiner_core.best.proofs.race import prove
from steiner_core.best.reductions import reducing_in_haste, simplify
from steiner_core.best.steps import counted
from steiner_core.graph.adjacency import Adjacency
from steiner_core.graph.work import batches
from steiner_core.model.run import Run


def paid_for(dual: Dual, run: Run) -> set[int]:
    """The vertices that some terminal reaches by arcs of reduced cost zero."""
    tail, head = dual.arcs.tail, dual.arcs.head
    heads: dict[int, list[int]] = defaultdict(list)
    for first, reduced in batches(dual.reduced, run.check):
        for a in compress(count(first), map(not_, reduced)):
            heads[tail[a]].append(head[a])
    order, seen = sorted(dual.arcs.terminals), set(dual.arcs.terminals)
    for u in order:
        for v in heads.get(u, ()):
            if v not in seen:
                seen.add(v)
                order.append(v)
    run.spend(len(tail) // 2 + 6 * len(order))
    return seen


def search_core(network: Network, vertices: set[int], incumbent: Incumbent) -> Iterator[None]:
    """Look for a better tree among these vertices and those of the incumbent's tree."""
    run, known = incumbent.run, incumbent.tree or []
    core = _induced(network, vertices.union([network.root], [v for _, v in known]), run)
    simplify(core, run)
    yield
    yield from reducing_in_haste(core := core.copy(run.check), run)
    core = core.copy(run.check)
    part = core.detached()
    inner = Incumbent(part, part.infinity(), run)
    inner.offer(project(core, known, run))
    offered = None
    for _ in _search(part, inner):
        if inner.tree is not offered:
            incumbent.offer((offered := inner.tree) or [], core)
        yield


def _search(part: Network, inner: Incumbent) -> Iterator[None]:
    most = tuning.CORE_WORK_PER_ARC * part.size()
    yield from counted(prove(part, inner, patience=1), inner.run, most)
    yield


def _induced(network: Network, vertices: set[int], run: Run) -> Network:
    """A copy with only the arcs among some vertices."""

    def among(rows: Adjacency) -> Adjacency:
        kept: Adjacency = [{}] * len(rows)
        for u in vertices:
            kept[u] = {v: cost for v, cost in rows[u].items() if v in vertices}
            run.spend(len(rows[u]) + 4)
        return kept

    out = among(network.out)
    into = among(network.into) if network.directed else out
    return Network(out, into, network.terminals, network.root).copy(run.check)
