"""Branching for trees: a Steiner vertex becomes a terminal, or goes.

After Pajor, Uchoa and Werneck (2018). For s Steiner vertices there are O(2^s) nodes at worst.
"""

from collections.abc import Generator, Iterator
from dataclasses import replace

from steiner_core.best.incumbent import Incumbent
from steiner_core.best.network import Network
from steiner_core.best.proofs.branch_and_bound import branch_and_bound
from steiner_core.best.proofs.tightening import Node, by_ascent, by_relaxation
from steiner_core.best.reductions import reducing_in_haste


def branch(top: Node, incumbent: Incumbent) -> Iterator[int]:
    """Rising bounds on the trees that beat the incumbent, until there is none."""
    return branch_and_bound(top, lambda node: _children(node, incumbent), incumbent, _weight)


def _children(node: Node, incumbent: Incumbent) -> Generator[object, None, list[Node]]:
    """Tighten each half as its parent was."""
    children = []
    for half in _halves(node):
        yield from reducing_in_haste(half, incumbent.run)
        if node.start is None:
            steps = by_ascent(half.copy(), incumbent, 1)
        else:
            steps = by_relaxation(half.copy(), node.start, node.bound, incumbent, 1)
        if child := (yield from steps):
            children.append(replace(child, bound=max(node.bound, child.bound)))
        yield None
    return children


def _halves(node: Node) -> Iterator[Network]:
    # With no Steiner vertex left, local search has already found the minimum spanning tree.
    if node.fork >= 0:
        dropped, taken = node.network.copy(), node.network.copy()
        dropped.delete_vertex(node.fork)
        taken.terminals.add(node.fork)
        yield from (dropped, taken)


def _weight(node: Node) -> int:
    held = node.start.size() if node.start else 0
    return node.network.size() + 4 * len(node.network.out) + held // 2
