"""When to shrink a network by tables of forests, and how hard to try.

Tables pay on a thin network: one that falls apart at a few vertices, as wiring and unions of a few
trees do. On any other they only cost time, so the cheap signs of that are read first.

After Polzin and Vahdati Daneshmand (2006). Reading the signs takes O(n w³) for borders of w
vertices.
"""

from collections.abc import Generator

from steiner_core.best import tuning
from steiner_core.best.network import Network
from steiner_core.best.proofs.decomposition import Borders, eliminate
from steiner_core.best.proofs.elimination import shrink_by_tables
from steiner_core.best.reductions import reducing_in_haste
from steiner_core.best.steps import spaced
from steiner_core.model.run import Run


def tabulated(network: Network, effort: int, run: Run) -> Generator[None, None, Network]:
    """A copy with the same optimum, shrunk by tables for as long as they remove much."""
    while len(network.terminals) > 1 and (borders := _thin_decomposition(network, effort, run)):
        size, smaller = network.size(), network.copy()
        yield from spaced(shrink_by_tables(smaller, borders, effort, run), run)
        yield from reducing_in_haste(smaller, run)
        network = smaller.copy()
        if network.size() > (1 - tuning.TABLES_WORTHWHILE) * size:
            break
    return network


def _thin_decomposition(network: Network, effort: int, run: Run) -> Borders | None:
    n = len(network.out)
    thick = network.size() > tuning.TABLES_MOST_DEGREE * n + tuning.TABLES_SMALL_ARCS
    if network.directed or (thick and effort <= tuning.TABLES_EFFORT):
        return None
    # A border with one more vertex has over twice the forests.
    borders = eliminate(network, effort.bit_length() + 1, run)
    narrow = sum(len(border) <= tuning.TABLES_NARROW_BORDER for border in borders.values())
    return borders if n - 1 - narrow <= tuning.TABLES_MOST_WIDE * n else None
