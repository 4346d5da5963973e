"""Prize-collecting trees: `best` and `goemans-williamson` beside the PyPI package pcst_fast."""

import random
import time
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from statistics import mean
from typing import NamedTuple

from scripts.benchmarks import common
from scripts.tooling import pcst_peer
from steiner_core import Instance, Solution, generate, read
from steiner_core.problems import describe
from steiner_core.solving.job import Job, Watch

PROTEIN_OPTIMUM = 100.260786
CLOCKS = {"wall": time.perf_counter, "cpu": time.process_time}
PARTS = ("files", "proteins", "scores", "grids")
GRIDS = ((50, 20, 1), (316, 1, 3))
"""The side, the number of seeds, and the time as a multiple of the limit."""


class _Result(NamedTuple):
    gap: float
    seconds: float

    def cells(self) -> list[str]:
        return [f"{self.gap:z.2f}%", f"{self.seconds:.3f}"]


def main(argv: list[str]) -> None:
    parser = common.parser("prizes", __doc__)
    parser.add_argument("--time-limit", type=float, default=10.0, help="for best (default: 10)")
    parser.add_argument("--clock", choices=CLOCKS, default="wall", help="cpu, on a busy machine")
    parser.add_argument("--only", choices=PARTS)
    given = parser.parse_args(argv)
    parts = [given.only] if given.only else PARTS
    if not pcst_peer.AVAILABLE and ("files" in parts or "proteins" in parts):
        parser.error("pcst_fast needs NumPy 1, and so Python 3.11 or 3.12")
    if "files" in parts:
        header = ("File", "`pcst_fast`", "s", "`goemans-williamson`", "s", "`best`", "s", "Proven")
        title = f"Gap above the optimum, and seconds; `best` has {given.time_limit:g} s"
        common.print_table(title, header, _files(given.data, given.time_limit, given.clock))
    if "proteins" in parts:
        rows, peak = common.with_peak_memory(_proteins, given.data, given.time_limit, given.clock)
        title = f"The protein network with its prizes, in {peak:.0f} MB"
        common.print_table(title, ("Method", "Gap", "Seconds"), rows)
    if "scores" in parts:
        scores = _scores(given.data, given.time_limit, given.clock)
        title = f"Vertex scores; `best` has {given.time_limit:g} s"
        common.print_table(title, ("File", "Edges", "Gap", "Seconds", "Proven"), scores)
    if "grids" in parts:
        columns = ("Side", "Limit (s)", "Proven", "Mean gap to the bound", "Mean seconds")
        title = "Street grids with no root, where 5% of the vertices have a prize of 50 to 600"
        common.print_table(title, columns, _grids(given.time_limit, given.clock))


def _files(data: Path, limit: float, clock: str) -> Iterator[Sequence[object]]:
    results, proven = [], 0
    for row in common.rows(data, "prizes/optima.tsv"):
        instance, optimum = read(data / "prizes" / row["file"]), float(row["optimum"])
        best, result = _ours(instance, optimum, "best", clock, limit)
        moats = _ours(instance, optimum, "goemans-williamson", clock)[1]
        results.append((_peer(instance, optimum), moats, result))
        proven += best.status == "optimal"
        cells = [cell for result in results[-1] for cell in result.cells()]
        yield [Path(row["file"]).stem, *cells, "yes" if best.status == "optimal" else "no"]
    columns = zip(*results, strict=True)
    totals = [_Result(mean(r.gap for r in c), sum(r.seconds for r in c)) for c in columns]
    cells = [cell for total in totals for cell in total.cells()]
    yield ["Mean gap, total time", *cells, f"{proven} of {len(results)}"]


def _proteins(data: Path, limit: float, clock: str) -> list[Sequence[object]]:
    folder = data / "proteins"
    instance = read(folder / "interactome.tsv.gz", prizes=folder / "prizes.tsv", skip_missing=True)
    trees: list[Solution] = []
    watch = Watch(on_improve=trees.append, clock=CLOCKS[clock])
    final = Job(instance, "best", {"time_limit": 6 * limit}, watch).execute()
    early = [tree for tree in trees if tree.seconds <= limit][-1]
    ending = "proven" if final.status == "optimal" else "not proven"
    results = {
        "`pcst_fast`": _peer(instance, PROTEIN_OPTIMUM),
        "`goemans-williamson`": _ours(instance, PROTEIN_OPTIMUM, "goemans-williamson", clock)[1],
        f"`best`, its last tree within {limit:g} s: {early.cost}": _result(early),
        f"`best`, {ending}: {final.cost}": _result(final),
    }
    return [[method, *result.cells()] for method, result in results.items()]


def _scores(data: Path, limit: float, clock: str) -> Iterator[Sequence[object]]:
    for row in common.rows(data, "scores/optima.tsv"):
        instance = read(data / "scores" / row["file"])
        optimum = sum(instance.prizes or ()) - float(row["score"])
        best, result = _ours(instance, optimum, "best", clock, limit)
        proven = "yes" if best.status == "optimal" else "no"
        yield [Path(row["file"]).stem, f"{len(instance.edges):,}", *result.cells(), proven]


def _grids(limit: float, clock: str) -> Iterator[Sequence[object]]:
    for side, count, factor in GRIDS:
        options, watch = {"time_limit": factor * limit}, Watch(clock=CLOCKS[clock])
        grids = (_prize_grid(side, seed) for seed in range(1, count + 1))
        found = [Job(grid, "best", options, watch).execute() for grid in grids]
        proven = sum(best.status == "optimal" for best in found)
        gap = mean(common.gap(best.cost, best.lower_bound or 1) for best in found)
        result = _Result(gap, mean(best.seconds for best in found))
        yield [side, f"{factor * limit:g}", f"{proven} of {count}", *result.cells()]


def _prize_grid(side: int, seed: int) -> Instance:
    streets, chance = generate("street", side=side, seed=seed), random.Random(seed)
    prizes = tuple(chance.randint(50, 600) if chance.random() < 0.05 else 0 for _ in streets.labels)
    return replace(streets, terminals=(), root=None, prizes=prizes)


def _result(solution: Solution) -> _Result:
    return _Result(common.gap(solution.cost, PROTEIN_OPTIMUM), solution.seconds)


def _ours(
    instance: Instance, optimum: float, name: str, clock: str, limit: float | None = None
) -> tuple[Solution, _Result]:
    """The time includes preparing the instance and checking the answer."""
    started = CLOCKS[clock]()
    solution = Job(instance, name, {"time_limit": limit}, Watch(clock=CLOCKS[clock])).execute()
    return solution, _Result(common.gap(solution.cost, optimum), CLOCKS[clock]() - started)


def _peer(instance: Instance, optimum: float) -> _Result:
    """With strong pruning. Its time is that of the call, with the arrays already made."""
    edges, costs = [edge[:2] for edge in instance.edges], [edge[2] for edge in instance.edges]
    root = -1 if instance.root is None else instance.root
    (reply,) = pcst_peer.call([(edges, instance.prizes, costs, root, 1, "strong", 0)])
    objective = describe(instance).objective(instance, reply.edges)
    return _Result(common.gap(objective, optimum), reply.seconds)
