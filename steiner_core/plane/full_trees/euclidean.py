"""Euclidean full trees: branches are joined in order of size, and each is closed at a site.

See `equilateral` for the method. Random points have O(n) branches that pass the tests, but the
worst case is exponential. A test rules something out only if it fails by more than rounding could
explain, so rounding can lengthen the list and never shorten it.
"""

import math
from cmath import phase, rect
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import combinations, compress

from steiner_core.model.run import Run
from steiner_core.plane.full_trees.equilateral import (
    SIXTY,
    TURN,
    Angles,
    Branch,
    arms,
    edges_of,
    meeting,
    sectors,
    shorter_than,
)
from steiner_core.plane.full_trees.store import FullTree, Store
from steiner_core.plane.metrics import ROOT_3, fermat_point

_PARTNERS = 6
"""In the short list, a branch takes in only the nearest so many neighbours of its sites."""
_MOST_NEAR = 5
"""The sites in a tree of the short list."""
_MOST_STEPS = 12
_LEAST_STEP = 0.002
"""Trimming the angles stops after so many steps from one end, or at so small a step (radians)."""
_THIRTY = rect(1, SIXTY / 2)
_FLAGS = bytes.maketrans(b"01", b"\0\1")


def list_near(store: Store, run: Run) -> Iterator[None]:
    """A short list: small trees among neighbours, smallest first. Yields now and then."""
    maker, near = _Maker(store, run, complete=False), store.sites.neighbours
    partners = [set(some[:_PARTNERS]) for some in near]
    for _, u, v in store.sites.spanning_tree:
        partners[u].add(v)
        partners[v].add(u)
    level = maker.leaves
    for size in range(2, _MOST_NEAR):
        grown: list[Branch] = []
        for branch in level:
            for site in {v for u in branch.sites for v in partners[u]}.difference(branch.sites):
                if size > 2 or site > branch.sites[0] or branch.sites[0] not in partners[site]:
                    run.spend(25)
                    leaf = maker.leaves[site]
                    grown += maker.joined(branch, leaf) + maker.joined(leaf, branch)
            yield
        for branch in grown:
            maker.close(branch, {v for u in branch.sites for v in partners[u]})
            yield
        level = grown


def list_all(store: Store, run: Run) -> Iterator[None]:
    """Every full tree that is needed, once this has run to its end."""
    maker, n = _Maker(store, run, complete=True), len(store.sites.points)
    # A full tree is closed at its highest site only, so no branch needs the highest of all.
    levels, largest, size = [_Level([]), _Level(maker.leaves[:-1])], 1, 2
    # Two edges at 120°, each no longer than a bottleneck between their sites, span at most this.
    spans = [
        [ROOT_3 * (store.bottleneck(u, v) + maker.noise) if u != v else 0 for v in range(n)]
        for u in range(n)
    ]
    while size <= min(2 * largest, n - 1):
        grown: list[Branch] = []
        for small in range(1, size // 2 + 1):
            for i, a in enumerate(levels[size - small].branches):
                count = i if 2 * small == size else len(levels[small].branches)
                for left, right in levels[small].pairs(a, count, spans[a.sites[0]], run):
                    grown += maker.joined(left, right)
                yield
        for branch in grown:
            maker.close(branch, range(max(branch.sites) + 1, n))
            yield
        levels.append(_Level(grown))
        largest, size = size if grown else largest, size + 1


class _Level:
    """The branches with one number of sites. A set of them is an integer, with a bit for each."""

    def __init__(self, branches: list[Branch]) -> None:
        self.branches = branches
        self._holding: dict[int, int] = defaultdict(int)
        self._turned: dict[float, dict[int, int]] = {t: defaultdict(int) for t in (SIXTY, -SIXTY)}
        for i, branch in enumerate(branches):
            for site in branch.sites:
                self._holding[site] |= 1 << i
            for turn, touching in self._turned.items():
                for sector in sectors(branch, turn):
                    touching[sector] |= 1 << i

    def pairs(
        self, a: Branch, count: int, span: list[float], run: Run
    ) -> Iterator[tuple[Branch, Branch]]:
        """`a` and each of the first `count` branches that might meet it, the left one first."""
        apart = (1 << count) - 1
        for site in a.sites:
            apart &= ~self._holding[site]
        middle, radius = a.middle, a.radius
        for turn in (SIXTY, -SIXTY):
            facing = 0
            for sector in sectors(a, turn):
                facing |= self._turned[-turn][sector]
            facing &= apart
            near = [
                b
                for b in compress(self.branches, bin(facing)[:1:-1].encode().translate(_FLAGS))
                if abs(middle - b.middle) <= radius + b.radius + span[b.sites[0]]
            ]
            run.spend(count // 16 + facing.bit_count() + 8 * len(near) + 20)
            yield from ((a, b) if turn > 0 else (b, a) for b in near)


class _Maker:
    def __init__(self, store: Store, run: Run, complete: bool) -> None:
        self._store, self._run, self._complete = store, run, complete
        self.noise = store.sites.measure.noise
        self._replacement = store.greedy_replacement if complete else store.replacement
        self._at = [complex(x, y) for x, y in store.sites.points]
        self.leaves = [
            Branch(z, (v,), 1 << v if complete else 0, middle=z) for v, z in enumerate(self._at)
        ]

    def joined(self, left: Branch, right: Branch) -> list[Branch]:
        """The two branches as one, if that passes the tests."""
        if not (angles := meeting(left, right, self.noise)):
            return []
        self._run.spend(40)
        limit = self._store.between(left.sites, right.sites) + self.noise
        if not (angles := shorter_than(limit, arms(left, right), angles)):
            return []
        side = right.point - left.point
        reach, sites, mask = side * 2j / ROOT_3, left.sites + right.sites, left.mask | right.mask
        new = Branch(left.point + side / TURN, sites, mask, reach, angles, (left, right))
        if not (angles := _trimmed(angles, self._tests(new, left, right))):
            return []
        new.angles = low, high = angles
        new.middle = new.top(rect(1, (low + high) / 2))
        new.radius = abs(reach) * (high - low) / 2
        return [new]

    def _tests(self, new: Branch, left: Branch, right: Branch) -> Callable[[float], float]:
        """Returns a function that gives, for an angle, how far around it every angle is ruled out.

        That is by how much a test fails, over the most that the failure can change per radian.
        """
        at, noise, store = self._at, self.noise, self._store
        around = self._around(new.sites)
        group = frozenset(new.sites)
        replacement, spanning = self._replacement(group), store.spanning(group)
        without = cache(lambda v: self._replacement(group - {v}))
        speed = abs(new.reach) + noise
        sides = [
            (part, turn, abs(arm) + max(speed, abs(part.reach)))
            for part, turn, arm in zip(
                (left, right), (1 / TURN, TURN), arms(left, right), strict=True
            )
        ]

        def ruled_out(angle: float) -> float:
            self._run.spend(60)
            u = rect(1, angle)
            length = (new.reach / u).real
            top, step = new.point + u * length, 0.0
            for part, turn, rate in sides:
                step = max(step, (_into_lune(part.top(u * turn), top, around) - noise) / rate)
            if step > _LEAST_STEP:
                return step
            # The branch must not be longer than other edges that join its sites and its top.
            (way, v), (_, w), *more = sorted([(abs(at[v] - top), v) for v in new.sites])
            other = replacement + way
            for a, b in combinations((v, w, more[0][1]), 2) if more else ():
                rest = min(spanning - store.bottleneck(a, b), without(a), without(b))
                other = min(other, rest + _star(top, at[a], at[b]))
            step = max(step, (length - other - noise) / (2 * speed))
            if self._complete and step <= _LEAST_STEP:
                step = max(step, self._without_future(new, top, u, speed))
            return step

        return ruled_out

    def _without_future(self, new: Branch, top: complex, u: complex, speed: float) -> float:
        """The rest of the tree has a site within 60° of the way ahead."""
        one, other, step = 1 / (u * _THIRTY), _THIRTY / u, math.inf
        for v, z in enumerate(self._at):
            if not new.mask >> v & 1:
                way = z - top
                outside = -min((way * one).real, (way * other).real) - self.noise
                if outside <= 0:
                    return 0.0
                step = min(step, outside / (abs(way) + speed))
        return step

    def _around(self, sites: Sequence[int]) -> list[complex]:
        """The sites that are tried against empty regions. Leaving one out only weakens a test."""
        near, count = self._store.sites.neighbours, None if self._complete else _PARTNERS
        return [self._at[v] for v in {v for u in sites for v in near[u][:count]}]

    def close(self, branch: Branch, roots: Iterable[int]) -> None:
        """Offer the full tree from the branch to each root that lies in its way."""
        low, high = branch.angles
        reach = self._store.longest + self.noise + branch.radius
        for root in roots:
            self._run.spend(2)
            end = self._at[root]
            if abs(end - branch.middle) <= reach and root not in branch.sites:
                line = end - branch.point
                if line and (phase(line) - low) % math.tau <= high - low:
                    self._offer(branch, root, line)

    def _offer(self, branch: Branch, root: int, line: complex) -> None:
        store, noise, length = self._store, self.noise, abs(line)
        u, sites = line / length, (*branch.sites, root)
        group = frozenset(sites)
        self._run.spend(40)
        if length < (branch.reach / u).real - noise or length > self._replacement(group) + noise:
            return
        if group in store.trees and store.trees[group].length <= length:
            return
        edges, around = list(edges_of(branch, u, self._at[root])), self._around(sites)
        for lower, upper, below in edges:
            if (
                abs(upper - lower)
                > store.between(group.difference(below.sites), below.sites) + noise
            ):
                return
            if _into_lune(lower, upper, around) > noise:
                return
        segments = [((a.real, a.imag), (b.real, b.imag)) for a, b, _ in edges]
        store.keep(group, FullTree(length, segments))


def _trimmed(angles: Angles, ruled_out: Callable[[float], float]) -> Angles | None:
    """Step inwards from each end, for as long as the angles there are ruled out."""
    ends = list(angles)
    for end, sign in ((0, 1), (1, -1)):
        for _ in range(_MOST_STEPS):
            ends[end] += sign * (step := ruled_out(ends[end]))
            if ends[0] > ends[1]:
                return None
            if step <= _LEAST_STEP:
                break
    return ends[0], ends[1]


def _into_lune(a: complex, b: complex, sites: list[complex]) -> float:
    """By how much a site is nearer to both ends of an edge than they are to each other."""
    length = abs(a - b)
    inside = [max(d, abs(z - a)) for z in sites if (d := abs(z - b)) < length]
    return length - min(inside, default=length)


def _star(a: complex, b: complex, c: complex) -> float:
    """The length of the shortest tree on three points."""
    centre = complex(*fermat_point((a.real, a.imag), (b.real, b.imag), (c.real, c.imag)))
    return abs(a - centre) + abs(b - centre) + abs(c - centre)
