"""How fast the relaxation goes: the length of its step, and the care that it takes over each flow.

The method of multipliers converges with rough inner solutions if their errors shrink (Rockafellar,
Augmented Lagrangians and applications of the proximal point algorithm, 1976). A `Pace` takes
O(n log n) to make.
"""

from fractions import Fraction
from math import isqrt
from typing import NamedTuple

from steiner_core.best import tuning
from steiner_core.best.network import Network
from steiner_core.best.trees import Tree, typical_arc


class Parameters(NamedTuple):
    """How far the relaxation steps, and how exactly it routes each flow."""

    percent: int
    """Of the usual step."""
    precision: int
    """A flow may pay one part in this many of a step too much."""
    searches: int
    """The most for one terminal in one sweep."""
    passes: int
    """Of balancing, before each search."""

    @staticmethod
    def at(row: int) -> "Parameters":
        rows = tuning.RELAXATION_SCHEDULE
        return Parameters(*rows[min(row, len(rows) - 1)])


class Pace:
    """How finely the relaxation counts on one network, and how far it steps."""

    def __init__(self, network: Network, tree: Tree, gap: int, first_gap: int = 0) -> None:
        """`first_gap` is the one that it began with, if that was on an earlier network."""
        self._terminals, self._first_gap = len(network.terminals), first_gap or gap
        self.scale = tuning.RELAXATION_RESOLUTION * self._terminals // gap + 1
        self._arc = typical_arc(network, tree, self.scale)

    def step(self, gap: int, percent: int = 100) -> int:
        """The geometric mean of an arc and of one terminal's part of the gap.

        That is about how far the cuts have yet to move. The last of the gap closes faster with a
        step that shrinks more slowly than that, so the first gap counts too.
        """
        gap = isqrt(gap * max(gap, min(self._first_gap, tuning.RELAXATION_FIRST_GAPS * gap)))
        step = isqrt(self._arc * self.scale * gap // self._terminals)
        step = step * tuning.RELAXATION_STEP_PERCENT * percent // 100**2
        return max(step, tuning.RELAXATION_SHORTEST_STEP)


class Schedule:
    """Follows the bounds of one run of the relaxation, through ever smaller networks."""

    def __init__(self, bound: int, cost: int, fresh: bool) -> None:
        """A `fresh` one starts from dual ascent, with no flows."""
        self.first_gap, self._mark = cost - bound, Fraction(bound)
        self._row, self.brisk = 0 if fresh else 1, True
        self.stalls = 0
        """The bounds in a row that have made little progress."""

    @property
    def parameters(self) -> Parameters:
        return Parameters.at(self._row + self.stalls)

    @property
    def most_kept(self) -> float:
        """The share of its arcs below which a smaller network repays the move."""
        return 1 - tuning.RELAXATION_WORTHWHILE[self.brisk]

    def advance(self, value: Fraction, cost: int) -> None:
        """Take note of a further bound, before it is rounded."""
        gain, gap = value - self._mark, cost - self._mark
        self.brisk = gain * tuning.RELAXATION_BRISK > gap
        if gain * tuning.RELAXATION_PROGRESS > gap:
            self.stalls, self._mark = 0, value
        else:
            self.stalls += 1
        self._row = min(self._row + 1, tuning.RELAXATION_STEADY_ROW)
