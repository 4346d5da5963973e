"""Equilateral points, the partial trees of Melzak's construction, and the tests that prune them.

After P. Winter and M. Zachariasen, Euclidean Steiner minimum trees: an improved exact algorithm,
Networks 30 (1997). Two branches that meet in a Steiner point are replaced by the third corner of
an equilateral triangle on them. The tree then runs from that corner in a straight line, and is as
long as that line. The line's angle θ fixes every Steiner point of the branches, and each of their
edges is then a sinusoid of θ. A test cuts away the angles at which no optimal tree can hold them.

Points are complex numbers. A complex w stands for the sinusoid Re(w · conj(u)), where u = e^(iθ).
"""

import math
from cmath import phase, rect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import remainder
from typing import NamedTuple

from steiner_core.plane.metrics import ROOT_3

SIXTY = math.pi / 3
_THIRTY = SIXTY / 2
TURN = rect(1, SIXTY)
_LEFT, _RIGHT = complex(1, 1 / ROOT_3), complex(-1, 1 / ROOT_3)
_SECTORS = 60

Angles = tuple[float, float]


@dataclass(slots=True)
class Branch:
    """A site, or two branches that meet. Its `point` is the site or their equilateral point."""

    point: complex
    sites: tuple[int, ...]
    mask: int
    reach: complex = 0j
    """The sinusoid from `point` to the Steiner point, which is the branch's whole length."""
    angles: Angles = (-math.inf, math.inf)
    parts: "tuple[Branch, Branch] | None" = None
    middle: complex = 0j
    radius: float = 0.0
    """The Steiner point lies within this of `middle`."""

    def top(self, u: complex) -> complex:
        """Where the branch ends, if the tree leaves it in the direction u."""
        return self.point + u * (self.reach / u).real


class Edge(NamedTuple):
    lower: complex
    upper: complex
    below: Branch


def edges_of(branch: Branch, u: complex, end: complex) -> Iterator[Edge]:
    """Melzak's construction: every edge of the branch, when it runs in direction u to `end`."""
    stack = [(branch, u, end)]
    while stack:
        branch, u, end = stack.pop()
        yield Edge(top := branch.top(u), end, branch)
        if branch.parts:
            stack += ((branch.parts[0], u / TURN, top), (branch.parts[1], u * TURN, top))


def sectors(branch: Branch, turn: float) -> Sequence[int]:
    """The sectors of the circle that the branch's angles touch, or nearly, when turned so far.

    Two branches can meet only if the left one, turned by 60°, shares a sector with the right one,
    turned by −60°.
    """
    if not branch.parts:
        return range(_SECTORS)
    low, high = ((angle + turn) * _SECTORS / math.tau for angle in branch.angles)
    return [i % _SECTORS for i in range(math.floor(low - 1e-6), math.floor(high + 1e-6) + 1)]


def arms(left: Branch, right: Branch) -> tuple[complex, complex]:
    """The sinusoids of the two edges from the branches to where they meet."""
    side = right.point - left.point
    return side * _LEFT - left.reach * TURN, side * _RIGHT - right.reach / TURN


def meeting(left: Branch, right: Branch, noise: float) -> Angles | None:
    """The angles at which two branches can meet at 120°, by edges of no negative length."""
    middle = phase(right.point - left.point) + math.pi / 2
    low, high = -_THIRTY, _THIRTY
    if left.parts:
        a, b = left.angles
        start = remainder(a + SIXTY - middle, math.tau)
        if start > high or (end := start + b - a) < low:
            return None
        low, high = max(low, start), min(high, end)
    if right.parts:
        a, b = right.angles
        start = remainder(a - SIXTY - middle, math.tau)
        if start > high or (end := start + b - a) < low:
            return None
        low, high = max(low, start), min(high, end)
    low, high = low + middle, high + middle
    for arm in arms(left, right):
        if (size := abs(arm)) > noise:
            peak, half = _near(phase(arm), middle), math.acos(-noise / size)
            low, high = max(low, peak - half), min(high, peak + half)
    return (low, high) if low <= high else None


def shorter_than(limit: float, sinusoids: Sequence[complex], angles: Angles) -> Angles | None:
    """Cut from the ends of the angles those at which one of the lengths passes the limit."""
    low, high = angles
    for length in sinusoids:
        if (size := abs(length)) > limit:
            peak, half = _near(phase(length), low), math.acos(limit / size)
            if peak - half < low < peak + half:
                low = peak + half
            if peak - half < high < peak + half:
                high = peak - half
    return (low, high) if low <= high else None


def _near(angle: float, other: float) -> float:
    """The same direction, within half a turn of the other."""
    return angle + math.tau * round((other - angle) / math.tau)
