"""`make bench-records`: `max_k_facility` against published records for maximal covering and large p-medians."""

from __future__ import annotations

import argparse
import csv
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.spatial import distance

from ..core import max_k_facility
from ..core.plan import DEFAULT_TIME_LIMIT
from .common import DATA, print_row

_EARTH_RADIUS = 6_378_100


class Record(NamedTuple):
    """A plan's value is `offset` + `sign` times the figure in which the `best` known is given."""

    name: str
    profits: Any
    k: int
    best: int
    offset: float = 0
    sign: int = 1


def _rows(folder: Path, only: str) -> Iterator[tuple[str, dict[str, str]]]:
    for row in csv.DictReader((folder / "optima.csv").read_text().splitlines()):
        name = f"{row['instance']}, k = {row['p']}"
        if any(part in f"{folder.name} {name};" for part in only.split("|")):
            yield name, row


def covers(folder: Path, only: str = "") -> Iterator[Record]:
    for name, row in _rows(folder, only):
        count = int(row["n"])
        lines = (folder / f"{row['instance']}.txt").read_text().splitlines()
        numbers = np.array(" ".join(line for line in lines if not line[:1].isalpha()).split(), dtype=float)
        (latitude, longitude), demand = np.radians(numbers[: 2 * count].reshape(-1, 2)).T, numbers[2 * count :]
        ring = np.cos(latitude)
        points = np.column_stack((ring * np.cos(longitude), ring * np.sin(longitude), np.sin(latitude)))
        is_near = 2 * _EARTH_RADIUS * np.arcsin(distance.cdist(points, points) / 2) <= float(row["radius"])
        yield Record(name, sparse.csc_matrix(is_near * demand[:, None]), int(row["p"]), int(row["optimum"]))


def medians(folder: Path, only: str = "") -> Iterator[Record]:
    for name, row in _rows(folder, only):
        text = (folder / f"{row['instance']}.tsp").read_text().partition("NODE_COORD_SECTION")[2]
        xy = np.array(text.replace("EOF", "").split(), dtype=float).reshape(-1, 3)[:, 1:]
        lengths = np.floor(distance.cdist(xy, xy))
        yield Record(name, lengths.max() - lengths, int(row["p"]), int(row["optimum"]), len(xy) * lengths.max(), -1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("only", nargs="?", default="mclp|rl1304", help="rows that contain one of these, such as tsplib")
    parser.add_argument("--time-limit", type=float, default=DEFAULT_TIME_LIMIT)
    arguments = parser.parse_args()
    print_row("Instance", "Record", "Found", "Short of the record", "Proven gap", "CPU seconds", header=True)
    for read, folder in ((covers, "mclp"), (medians, "tsplib")):
        for record in read(DATA / folder, arguments.only):
            started = time.process_time()
            plan = max_k_facility(record.profits, record.k, time_limit=arguments.time_limit)
            found, seconds = (plan.value - record.offset) * record.sign, time.process_time() - started
            gap = "exact" if plan.optimal else f"{100 * (plan.upper_bound - plan.value) / found:.2g} %"
            short = 100 * record.sign * (record.best - found) / record.best
            print_row(record.name, f"{record.best:,}", f"{found:,.0f}", f"{short:.3f} %", gap, f"{seconds:.1f}")


if __name__ == "__main__":
    main()
