"""Tables of the cheapest forests in a part of a graph, one for each way to meet its border.

A forest joins each terminal inside the part to the border. Its pattern lists the blocks of border
vertices that it joins to each other, as bit masks. A block of one Steiner vertex says that the
rest of the tree must reach that vertex. A terminal that is alone is left out, as it always must.

A pattern's key is the sum of its blocks' codes, so a pattern nearby is one addition away.

After Chimani, Mutzel and Zey (2012). A border of w vertices has 2^O(w log w) patterns.
"""

from dataclasses import dataclass
from functools import lru_cache

from steiner_core.graph.adjacency import Adjacency
from steiner_core.model.run import Run
from steiner_core.model.trace import Edge

Pattern = tuple[int, ...]
Forest = tuple[int, Pattern, int]
"""Its cost, its pattern, and its edges as a bit mask."""

LABEL_BITS, MOST_BITS = 5, 31
"""A label numbers the bits that vertices can have, from 1."""
LARGEST_SPLIT = 4
"""A larger block is not split in every way, but only by taking off one or two vertices."""


@dataclass
class Table:
    border: int
    edges: list[Edge]
    forests: dict[int, Forest]


@lru_cache(1 << 12)
def members(block: int) -> list[int]:
    return [1 << i for i in range(block.bit_length()) if block >> i & 1]


@lru_cache(1 << 16)
def code(block: int) -> int:
    """Labels each member with the first of them."""
    first = (block & -block).bit_length()
    return sum([first << LABEL_BITS * (bit.bit_length() - 1) for bit in members(block)])


def of_edge(edge: Edge, ends: int, cost: int) -> Table:
    return Table(ends, [edge], {0: (0, (), 0), code(ends): (cost, (ends,), 1)})


class Bag:
    """The operations on tables whose borders lie among the same few vertices."""

    def __init__(
        self, vertices: dict[int, int], terminals: set[int], apart: Adjacency, run: Run
    ) -> None:
        """`vertices` are by their bits. `apart` is at least their special distance."""
        self._vertices, self._apart, self._run = vertices, apart, run
        self._terminals = sum([bit for bit, v in vertices.items() if v in terminals])
        self._links: dict[tuple[int, int], int] = {}

    def join(self, left: Table, right: Table) -> Table:
        """Every forest of one table with every forest of the other, unless they close a cycle."""
        shared = left.border & right.border
        best: dict[int, tuple[int, Pattern, _Piece, _Piece]] = {}
        groups = _by_contact(right, shared).items()
        for contact, pieces in _by_contact(left, shared).items():
            work = 0
            for other_contact, others in groups:
                work += 5
                if (merged := _merge(contact, other_contact)) is None:
                    continue
                merged_key = sum(map(code, merged))
                for other in others:
                    base_key, base_cost = merged_key + other[0], other[1]
                    for piece in pieces:
                        key, cost = base_key + piece[0], base_cost + piece[1]
                        if key not in best or cost < best[key][0]:
                            best[key] = cost, merged, piece, other
                work += len(others) * len(pieces) + 3
            self._run.spend(work)
        shift = len(left.edges)
        forests = {
            key: (cost, merged + piece[2] + other[2], piece[3] | other[3] << shift)
            for key, (cost, merged, piece, other) in best.items()
        }
        self._run.spend(4 * (len(left.forests) + len(right.forests)) + 2 * len(forests) + 20)
        return Table(left.border | right.border, left.edges + right.edges, forests)

    def forget(self, table: Table, bit: int) -> Table:
        """Take a vertex off the border. A tree that holds it must then go on to another."""
        forests: dict[int, Forest] = {}
        for key, (cost, pattern, edges) in table.forests.items():
            for i, block in enumerate(pattern):
                if block & bit:
                    rest = block ^ bit
                    kept = () if self._implied(rest) else (rest,)
                    pattern = pattern[:i] + kept + pattern[i + 1 :]
                    key += sum(map(code, kept)) - code(block)
                    alive = rest != 0
                    break
            else:
                alive = not bit & self._terminals
            if alive and (key not in forests or cost < forests[key][0]):
                forests[key] = cost, pattern, edges
        self._run.spend(5 * len(table.forests) + 10)
        return Table(table.border & ~bit, table.edges, forests)

    def prune(self, table: Table) -> Table:
        """Drop each forest that costs more than one with a block split, and the link to mend it.

        Whatever completes the dearer forest leaves the other in two parts, and a path of at most
        the special distance between them joins those. So the dearer is in no optimal tree.
        """
        forests, kept, work = table.forests, {}, 10
        links = self._links
        for key, forest in forests.items():
            cost = forest[0]
            for block in forest[1]:
                ways = _splits(block)
                work += 2 + len(ways) * 2 // 3
                for change, halves in ways:
                    if (
                        key + change in forests
                        and (saved := cost - forests[key + change][0]) >= 0
                        and saved > (links.get(halves) or self._link(halves))
                    ):
                        break
                else:
                    continue
                break
            else:
                kept[key] = forest
        self._run.spend(work)
        return Table(table.border, table.edges, kept)

    def _implied(self, block: int) -> bool:
        return block & self._terminals == block and not block & block - 1

    def _link(self, halves: tuple[int, int]) -> int:
        """The cost of joining two blocks. A vertex that need not be reached at all is a gain."""
        vertex, apart, (one, other) = self._vertices, self._apart, halves
        lengths = [apart[vertex[a]][vertex[b]] for a in members(one) for b in members(other)]
        link = self._links[halves] = min(lengths, default=-1)
        self._run.spend(len(lengths) + 4)
        return link


_Piece = tuple[int, int, Pattern, int]
"""The key, cost, blocks and edges of a forest, without the blocks that touch the other table."""


def _by_contact(table: Table, shared: int) -> dict[Pattern, list[_Piece]]:
    groups: dict[Pattern, list[_Piece]] = {}
    for key, (cost, pattern, edges) in table.forests.items():
        contact, rest = [], []
        for block in pattern:
            if block & shared:
                contact.append(block)
                key -= code(block)
            else:
                rest.append(block)
        contact.sort()
        groups.setdefault(tuple(contact), []).append((key, cost, tuple(rest), edges))
    return groups


def _merge(pattern: Pattern, other: Pattern) -> Pattern | None:
    """The blocks of two forests together, or None if they close a cycle."""
    for block in other:
        whole, rest = block, []
        for old in pattern:
            if common := old & block:
                if common & common - 1:
                    return None
                whole |= old
            else:
                rest.append(old)
        pattern = (*rest, whole)
    return pattern


@lru_cache(1 << 13)
def _splits(block: int) -> list[tuple[int, tuple[int, int]]]:
    """The ways to split a block in two: what each adds to the key, and the two halves."""

    def codes(half: int) -> tuple[int, ...]:
        """A vertex that is left alone may be needed, or not."""
        return (code(half),) if half & half - 1 else (0, code(half))

    if not block & block - 1:
        return [(-code(block), (block, 0))]
    return [
        (one + other - code(block), (half, block ^ half))
        for half in _halves(block)
        for one in codes(half)
        for other in codes(block ^ half)
    ]


def _halves(block: int) -> list[int]:
    """One side of each split that is tried, the smallest first."""
    bits = members(block)
    if len(bits) > LARGEST_SPLIT:
        return bits + [a | b for a in bits for b in bits if a < b]
    parts = [0]
    for bit in bits[1:]:
        parts += [part | bit for part in parts]
    return sorted(parts[1:], key=lambda part: min(part.bit_count(), (block ^ part).bit_count()))
