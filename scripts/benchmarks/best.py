"""`best` against its targets: proofs, gaps, time and memory, beside SteinerPy and NetworkX.

Every run on a file is checked against the known optimum, and one that contradicts it ends the
benchmark. A street grid has none, so its gap is measured to the bound of the same run.
"""

import argparse
import logging
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from importlib import import_module
from pathlib import Path
from statistics import mean

from scripts.benchmarks import common
from steiner_core import Instance, InvalidSolutionError, read, solve
from steiner_core.generators import generate, orient
from steiner_core.problems.checker import check

PEER_LIMIT = 30.0


@dataclass(frozen=True)
class Case:
    """A file, and the published bounds on its optimum."""

    file: Path
    lower: float
    upper: float
    oriented: bool = False

    def instance(self) -> Instance:
        return orient(read(self.file)) if self.oriented else read(self.file)


@dataclass(frozen=True)
class Result:
    gap: float | None
    """Percent above the best known cost. None without a valid tree."""
    proved: bool
    seconds: float


@dataclass(frozen=True)
class Tally:
    """One solver on one set."""

    results: list[Result]
    megabytes: float

    @property
    def proved(self) -> int:
        return sum(result.proved for result in self.results)

    @property
    def optimal(self) -> int:
        return sum(result.gap is not None and result.gap <= 0 for result in self.results)

    @property
    def gap(self) -> float:
        return mean([r.gap for r in self.results if r.gap is not None] or [float("nan")])

    @property
    def seconds(self) -> float:
        return sum(result.seconds for result in self.results)


@dataclass(frozen=True)
class Set:
    title: str
    prefixes: tuple[str, ...]
    target: str = ""
    met: Callable[[Tally], bool] = lambda tally: True
    limit: float = 10.0
    of_peer: float | None = None
    """The most of SteinerPy's time that the target allows."""
    of_baseline: float | None = None
    """The most of an earlier version's time."""


@dataclass(frozen=True)
class Street:
    """A generated street grid, and the most that its gap in percent and its memory may be."""

    side: int
    limit: float
    gap: float
    megabytes: float | None = None


SETS = {
    "b": Set(
        "OR-Library B",
        ("orlib/steinb",),
        "18 proven, in no more than SteinerPy's time",
        lambda tally: tally.proved == 18,
        of_peer=1,
    ),
    "c": Set(
        "OR-Library C",
        ("orlib/steinc",),
        "20 optimal, 18 proven, in a third of SteinerPy's time",
        lambda tally: tally.optimal == 20 and tally.proved >= 18,
        of_peer=1 / 3,
    ),
    "d": Set("OR-Library D", ("orlib/steind",), "gap ≤ 0.1%", lambda tally: tally.gap <= 0.1),
    "e": Set("OR-Library E", ("orlib/steine",), "gap ≤ 0.25%", lambda tally: tally.gap <= 0.25),
    "directed": Set(
        "Oriented B and directed",
        ("directed/",),
        "all proven",
        lambda tally: tally.proved == len(tally.results),
    ),
    "track1": Set("PACE track 1", ("pace/track1",), "19 proven", lambda tally: tally.proved >= 19),
    "track2": Set("PACE track 2", ("pace/track2",), "18 proven", lambda tally: tally.proved >= 18),
    "track3": Set(
        "PACE track 3",
        ("pace/track3",),
        "6 proven, gap ≤ 0.1%, under 1 GB",
        lambda tally: tally.proved >= 6 and tally.gap <= 0.1 and tally.megabytes < 1000,
        limit=30.0,
    ),
    "almost": Set("Three more of track 3", (), "3 proven", lambda tally: tally.proved == 3),
    "tracks": Set(
        "PACE tracks 1 and 2",
        ("pace/track1", "pace/track2"),
        "in 0.6 of the baseline's time",
        of_baseline=0.6,
    ),
    "cde": Set(
        "OR-Library C, D and E",
        ("orlib/steinc", "orlib/steind", "orlib/steine"),
        "all proven, in 0.7 of the baseline's time",
        lambda tally: tally.proved == len(tally.results),
        of_baseline=0.7,
    ),
    "others": Set("SteinLib and PUC", ("steinlib/", "puc/")),
}
STREETS = {
    "street100": Street(100, limit=10, gap=0.5),
    "street316": Street(316, limit=30, gap=1.5, megabytes=500),
    "street1000": Street(1000, limit=60, gap=10, megabytes=1500),
}
STREET_HEADER = (
    *("Side", "Seed", "Limit (s)", "Cost", "Bound", "Gap", "Total (s)", "Peak (MB)"),
    *("Target", "Met"),
)
TIMER = """
import sys, time, steiner_core
for file in sys.argv[2:]:
    instance, started = steiner_core.read(file), time.perf_counter()
    steiner_core.solve(instance, "best", time_limit=float(sys.argv[1]))
    print(time.perf_counter() - started)
"""
"""For another version of the package, so it uses only public names."""
HEADER = (
    *("Files", "Solver", "Limit (s)", "Proven", "Best known", "Mean gap"),
    *("Total (s)", "Slowest (s)", "Peak (MB)", "Target", "Met"),
)


def main(argv: list[str]) -> None:
    parser = common.parser("best", __doc__)
    choices = ", ".join([*SETS, *STREETS])
    parser.add_argument(
        "sets", nargs="*", metavar="SET", help=f"of {choices} (default: all with a target)"
    )
    parser.add_argument(
        "--baseline",
        type=_checkout,
        metavar="DIR",
        help="a checkout of an earlier version, to time on the sets cde and tracks",
    )
    parser.add_argument(
        "--seeds", type=int, default=1, metavar="N", help="street grids of each size (default: 1)"
    )
    parser.add_argument(
        "--peers",
        action="store_true",
        help=f"add NetworkX, and on B and C SteinerPy at {PEER_LIMIT:g} s a file",
    )
    parser.add_argument("--files", action="store_true", help="log each run to standard error")
    arguments = parser.parse_args(argv)
    if unknown := [name for name in arguments.sets if name not in SETS | STREETS]:
        parser.error(f"no set {unknown[0]}: choose from {choices}")
    names = arguments.sets or [*(name for name, files in SETS.items() if files.target), *STREETS]
    if sets := [name for name in names if name in SETS]:
        common.print_table("`best`", HEADER, (row for n in sets for row in _rows(n, arguments)))
    if streets := [STREETS[name] for name in names if name in STREETS]:
        seeds = range(1, arguments.seeds + 1)
        rows = (_street_row(street, seed) for street in streets for seed in seeds)
        common.print_table("`best` on street grids", STREET_HEADER, rows)


def _checkout(text: str) -> Path:
    if not Path(text, "steiner_core").is_dir():
        raise argparse.ArgumentTypeError(f"{text} has no folder steiner_core")
    return Path(text)


def _street_row(street: Street, seed: int) -> list[object]:
    (cost, bound, seconds), megabytes = common.with_peak_memory(_solve_street, street, seed)
    gap = 100 * (cost - bound) / cost
    met = gap <= street.gap and megabytes <= (street.megabytes or megabytes)
    target = f"gap ≤ {street.gap:g}%" + (
        f", in {street.megabytes:g} MB" if street.megabytes else ""
    )
    figures = [cost, bound, f"{gap:.2f}%", f"{seconds:.1f}", f"{megabytes:.0f}"]
    return [street.side, seed, f"{street.limit:g}", *figures, target, "yes" if met else "no"]


def _solve_street(street: Street, seed: int) -> tuple[float, float, float]:
    """Generating the grid counts towards the memory, but not the time."""
    instance = replace(generate("street", side=street.side, seed=seed), positions=None)
    started = time.perf_counter()
    solution = solve(instance, "best", time_limit=street.limit)
    return solution.cost, solution.lower_bound or 0, time.perf_counter() - started


def _baseline_seconds(checkout: Path, cases: list[Case], limit: float) -> float:
    command = [sys.executable, "-c", TIMER, str(limit), *(str(c.file.resolve()) for c in cases)]
    lines = subprocess.run(command, cwd=checkout, check=True, stdout=subprocess.PIPE, text=True)
    return sum(map(float, lines.stdout.split()))


def _rows(name: str, arguments: argparse.Namespace) -> Iterator[list[object]]:
    files, cases = SETS[name], _cases(name, arguments.data)

    def tally(solver: "Solver", limit: float) -> Tally:
        return Tally(*common.with_peak_memory(_run, solver, cases, limit, arguments.files))

    ours = tally(_best, files.limit)
    peer = tally(_steinerpy, PEER_LIMIT) if arguments.peers and files.of_peer else None
    rival = peer.seconds if peer else None
    if files.of_baseline and arguments.baseline:
        rival = _baseline_seconds(arguments.baseline, cases, files.limit)
    verdict = _verdict(files, ours, rival)
    yield [files.title, "`best`", f"{files.limit:g}", *_figures(ours), *verdict]
    if peer:
        invalid = sum(result.gap is None for result in peer.results)
        title = f"SteinerPy ({invalid} without a valid tree)" if invalid else "SteinerPy"
        yield ["", title, f"{PEER_LIMIT:g}", *_figures(peer), "", ""]
    if arguments.peers and name != "directed":
        yield ["", "NetworkX", "", *_figures(tally(_networkx, 0)), "", ""]


def _cases(name: str, data: Path) -> list[Case]:
    rows = [row for row in common.rows(data) if row["file"].startswith(SETS[name].prefixes)]
    rows.sort(key=lambda row: (len(row["file"]), row["file"]))
    cases = [Case(data / row["file"], float(row["lower"]), float(row["upper"])) for row in rows]
    if name == "almost":
        for row in common.rows(folder := data / "pace" / "almost", "optima.tsv"):
            cases.append(Case(folder / row["file"], float(row["optimum"]), float(row["optimum"])))
    if name == "directed":
        for row in common.rows(data, "oriented-steinb.tsv"):
            optimum = float(row["optimum"])
            cases.append(Case(data / "orlib" / f"{row['instance']}.txt", optimum, optimum, True))
    return cases


def _figures(tally: Tally) -> list[str]:
    count, slowest = len(tally.results), max(result.seconds for result in tally.results)
    return [
        f"{tally.proved} of {count}",
        f"{tally.optimal} of {count}",
        f"{tally.gap:.3f}%",
        f"{tally.seconds:.2f}",
        f"{slowest:.2f}",
        f"{tally.megabytes:.0f}",
    ]


def _verdict(files: Set, ours: Tally, rival: float | None) -> list[str]:
    """`rival` is the seconds of SteinerPy or the baseline, if the set has one and it was run."""
    if not files.target:
        return ["", ""]
    verdict, most = "yes" if files.met(ours) else "no", files.of_peer or files.of_baseline
    if most and rival:
        share = ours.seconds / rival
        verdict = f"{verdict if share <= most else 'no'} ({share:.3f} of its time)"
    elif most:
        verdict += f" (time needs `{'--peers' if files.of_peer else '--baseline'}`)"
    return [files.target, verdict]


Solver = Callable[[Case, float], Result]


def _run(solver: Solver, cases: list[Case], limit: float, log: bool) -> list[Result]:
    results = []
    for case in cases:
        results.append(solver(case, limit))
        if log:
            print(solver.__name__[1:], case.file.name, results[-1], file=sys.stderr)
    return results


def _best(case: Case, limit: float) -> Result:
    instance, started = case.instance(), time.perf_counter()
    solution = solve(instance, "best", time_limit=limit)
    seconds, cost, bound = time.perf_counter() - started, solution.cost, solution.lower_bound
    if bound is None or bound > case.upper or cost < case.lower:
        sys.exit(f"{case.file}: bound {bound} and cost {cost} contradict the known optimum.")
    return Result(common.gap(cost, case.upper), solution.status == "optimal", seconds)


def _networkx(case: Case, _: float) -> Result:
    cost, seconds = common.networkx_mehlhorn(case.instance())
    return Result(common.gap(cost, case.upper), False, seconds)


def _steinerpy(case: Case, limit: float) -> Result:
    """Its tree goes through our checker. Importing it and building its graph are not timed."""
    import networkx as nx

    steinerpy, instance = import_module("steinerpy"), case.instance()
    logging.disable()
    graph: nx.Graph[int] = nx.Graph()
    graph.add_weighted_edges_from(sorted(instance.edges, key=lambda edge: -edge[2]))
    started = time.perf_counter()
    try:
        problem = steinerpy.SteinerProblem(graph, [list(instance.terminals)])
        solution = problem.get_solution(time_limit=limit, threads=1)
        seconds = time.perf_counter() - started
        cost = sum(instance.edges[i][2] for i in check(instance, solution.edges))
    except (InvalidSolutionError, RuntimeError):
        return Result(None, False, time.perf_counter() - started)
    return Result(common.gap(cost, case.upper), solution.gap < 1e-9 and cost <= case.upper, seconds)
