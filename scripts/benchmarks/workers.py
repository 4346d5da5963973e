"""What further workers gain on street grids: their gap to the bound, over that of one worker."""

from dataclasses import replace

from scripts.benchmarks import common
from steiner_core import Instance, solve
from steiner_core.generators import generate


def main(argv: list[str]) -> None:
    parser = common.parser("workers", __doc__)
    parser.add_argument(
        "--seeds", type=int, default=3, metavar="N", help="grids of each size (default: 3)"
    )
    parser.add_argument(
        "--sides", type=int, nargs="+", default=[316], metavar="N", help="(default: 316)"
    )
    parser.add_argument(
        "--limits", type=float, nargs="+", default=[10], metavar="SECONDS", help="(default: 10)"
    )
    parser.add_argument(
        "--workers", type=int, default=2, metavar="N", help="to compare with one (default: 2)"
    )
    given = parser.parse_args(argv)
    header = ("Side", "Seed", "Limit (s)", "1 worker", f"{given.workers} workers", "Ratio")
    rows = (
        _row(side, seed, seconds, given.workers)
        for side in given.sides
        for seconds in given.limits
        for seed in range(1, given.seeds + 1)
    )
    common.print_table("The gap to the bound, by workers", header, rows)


def _row(side: int, seed: int, seconds: float, workers: int) -> list[object]:
    instance = replace(generate("street", side=side, seed=seed), positions=None)
    one, several = (_gap(instance, count, seconds) for count in (1, workers))
    gaps = [f"{gap:.2%}" if gap else "proven" for gap in (one, several)]
    return [side, seed, f"{seconds:g}", *gaps, f"{several / one:.2f}" if one else ""]


def _gap(instance: Instance, workers: int, seconds: float) -> float:
    solution = solve(instance, time_limit=seconds, workers=workers)
    return 1 - (solution.lower_bound or 0) / solution.cost
