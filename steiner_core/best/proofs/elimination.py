"""Dynamic programming over a tree decomposition of an undirected network.

Each eliminated vertex gets a table of the forests behind its border that the optimum may hold.
Where the tables grow too large, those so far still shrink the network: an edge in none of a table's
forests goes, and an edge in all of them is bought. If they never do, that leaves a single vertex.

The tables are those of Chimani, Mutzel and Zey (2012), and their use as a reduction follows Polzin
and Vahdati Daneshmand (2006). Borders of w vertices take n·2^O(w log w) time at worst.
"""

from collections.abc import Generator
from functools import reduce
from operator import and_, or_

from steiner_core.best.network import Network
from steiner_core.best.proofs.decomposition import Borders
from steiner_core.best.proofs.forests import MOST_BITS, Bag, Table, of_edge
from steiner_core.best.reductions.distance import SpecialDistances
from steiner_core.graph.adjacency import Adjacency
from steiner_core.graph.disjoint_sets import DisjointSets
from steiner_core.model.run import Run

TIE_BREAKS = 64


def shrink_by_tables(
    network: Network, borders: Borders, effort: int, run: Run
) -> Generator[None, None, None]:
    """Shrink the network and keep an optimum. No join tries more than `effort` pairs of forests."""
    untied = _untied(network, run)
    special = SpecialDistances(untied, run)
    if not special.connected:
        return
    for v in [v for v, base in enumerate(special.regions.base) if base < 0]:
        network.delete_vertex(v)
    borders = {v: border for v, border in borders.items() if special.regions.base[v] >= 0}
    apart, bit = _special_distances(untied, borders, special, run), _bits(borders)
    turn = {v: i for i, v in enumerate(borders)}
    waiting: dict[int, list[Table]] = {v: [] for v in borders}
    blocked: set[int] = set()
    final: list[Table] = []
    for v, border in borders.items():
        tables, table = waiting.pop(v), None
        bits = {bit[u]: u for u in (v, *border)}
        if v not in blocked and not max(bits) >> MOST_BITS:
            edges = [(u, cost) for u, cost in untied.out[v].items() if u in border]
            own = [of_edge((v, u), bit[v] | bit[u], cost) for u, cost in edges]
            bag = Bag(bits, network.terminals, apart, run)
            table = _eliminated(bag, tables + own, bit[v], effort)
        parent = min(border, key=lambda u: turn.get(u, len(turn)))
        if table is None:
            final += tables
            blocked.add(parent)
        else:
            waiting.get(parent, final).append(table)
        yield
    _apply(network, final)


def _untied(network: Network, run: Run) -> Network:
    """A copy with a trifle added to each edge, so that ties are rare and no edge is free.

    All the trifles together are worth less than one unit of cost, so an optimum of the copy is one
    of the network.
    """
    unit = TIE_BREAKS * len(network.out)
    out: Adjacency = [{} for _ in network.out]
    for u, edges in enumerate(run.paced(network.out, 2)):
        for v, cost in edges.items():
            if u < v:
                out[u][v] = out[v][u] = cost * unit + 1 + int(TIE_BREAKS * run.random.random())
    return Network(out, out, network.terminals, network.root)


def _eliminated(bag: Bag, tables: list[Table], bit: int, effort: int) -> Table | None:
    """One table for all of these, with a vertex off its border, unless that is too much work."""
    table, *others = sorted(tables, key=lambda table: -len(table.forests))
    for other in others:
        if len(table.forests) * len(other.forests) > effort:
            return None
        table = bag.join(table, other)
    return bag.prune(bag.forget(table, bit))


def _bits(borders: Borders) -> dict[int, int]:
    """The lowest bit for each vertex that no other has in any border that holds it."""
    clashes: dict[int, set[int]] = {}
    for border in borders.values():
        core = [u for u in border if u not in borders]
        for u in core:
            clashes.setdefault(u, set()).update(core)
    bit: dict[int, int] = {}
    for v, others in [*clashes.items(), *reversed(borders.items())]:
        used = reduce(or_, [bit.get(u, 0) for u in others])
        bit[v] = ~used & used + 1
    return bit


def _special_distances(
    network: Network, borders: Borders, special: SpecialDistances, run: Run
) -> Adjacency:
    """Upper bounds on the special distances within each border, and to its vertex.

    Walks are joined end to end through each vertex as it is eliminated, and then in reverse order.
    """
    apart, terminals = [dict(edges) for edges in network.out], network.terminals
    for v, border in borders.items():
        row = apart[v]
        for u in border:
            apart[u][v] = row[u] = min(row[u], special.between(u, v))
        for i, a in enumerate(border):
            for b in border[:i]:
                walk = max(row[a], row[b]) if v in terminals else row[a] + row[b]
                if walk < apart[a].get(b, walk + 1):
                    apart[a][b] = apart[b][a] = walk
        run.spend(len(border) * (len(border) + 6))
    for v, border in reversed(borders.items()):
        row = apart[v]
        for w in border:
            first, onward = row[w], apart[w]
            for u in border:
                if u != w:
                    walk = max(first, onward[u]) if w in terminals else first + onward[u]
                    if walk < row[u]:
                        apart[u][v] = row[u] = walk
        run.spend(len(border) * (len(border) + 1))
    return apart


def _apply(network: Network, tables: list[Table]) -> None:
    bought = []
    for table in tables:
        chosen = [edges for _, _, edges in table.forests.values()]
        in_some, in_all = reduce(or_, chosen), reduce(and_, chosen)
        for i, edge in enumerate(table.edges):
            if not in_some >> i & 1:
                network.delete_edge(*edge)
            elif in_all >> i & 1:
                bought.append(edge)
    merged = DisjointSets(len(network.out))
    for edge in bought:
        u, v = map(merged.find, edge)
        kept = network.contract(u, v)
        network.terminals.add(kept)
        merged.union(u + v - kept, kept)
