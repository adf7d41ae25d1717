"""`max_k_facility` on the p-median instances of Beasley's OR-Library, against PySAL spopt with HiGHS."""

from __future__ import annotations

import argparse
import csv
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.sparse import csgraph

from ..core import max_k_facility
from .common import BUILD, DATA, ROOT, print_row


class Instance(NamedTuple):
    name: str
    distance: np.ndarray
    k: int
    least_distance: int

    @property
    def profits(self) -> np.ndarray:
        return self.distance.max() - self.distance

    @property
    def optimum(self) -> float:
        return len(self.distance) * self.distance.max() - self.least_distance


def instances(folder: Path) -> Iterator[Instance]:
    for row in csv.DictReader((folder / "optima.csv").read_text().splitlines()):
        nodes, _, k, *edges = map(int, (folder / f"{row['instance']}.txt").read_text().split())
        cost = np.zeros((nodes, nodes))
        for i, j, length in np.reshape(edges, (-1, 3)):
            cost[i - 1, j - 1] = cost[j - 1, i - 1] = length
        yield Instance(row["instance"], csgraph.shortest_path(cost), k, int(row["optimum"]))


def install_spopt() -> Path:
    """A Python with spopt, apart from the plugin's own, since it needs a newer numpy."""
    python = BUILD / "spopt" / "bin" / "python"
    if not python.exists():
        subprocess.run([sys.executable, "-m", "venv", python.parents[1]], check=True)
    subprocess.run([python, "-m", "pip", "install", "--quiet", "spopt", "pulp<4", "highspy"], check=True)
    return python


def time_spopt(python: Path, instance: Instance, limit: float) -> float | None:
    """Seconds to build and solve the model, or None if it does not finish."""
    np.save(BUILD / "distance.npy", instance.distance)
    command = [str(part) for part in (python, ROOT / "benchmarks/spopt_pmedian.py", BUILD / "distance.npy", instance.k)]
    try:
        printed = subprocess.run(command, capture_output=True, text=True, check=True, timeout=limit).stdout
    except subprocess.TimeoutExpired:
        return None
    seconds, objective = map(float, printed.split()[-2:])
    return seconds if round(objective) == instance.least_distance else None


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--spopt-limit", type=float, default=75, help="seconds per instance; 0 leaves spopt out")
    limit = parser.parse_args().spopt_limit
    BUILD.mkdir(parents=True, exist_ok=True)
    python = install_spopt() if limit else None
    print_row("Instance", "Nodes", "k", "Optimum found", "Proven", "Seconds", "spopt, seconds", header=True)
    ours = theirs = 0.0
    for instance in instances(DATA / "pmed"):
        started = time.perf_counter()
        plan = max_k_facility(instance.profits, instance.k)
        seconds = time.perf_counter() - started
        peer = time_spopt(python, instance, limit) if python else None
        if peer:
            ours, theirs = ours + seconds, theirs + peer
        verdicts = ("yes" if met else "no" for met in (plan.value == instance.optimum, plan.optimal))
        size = len(instance.distance)
        print_row(instance.name, size, instance.k, *verdicts, f"{seconds:.2f}", f"{peer:.1f}" if peer else "-")
    if theirs:
        print(f"\nWhere spopt finished: {theirs:.0f} s against {ours:.1f} s, {theirs / ours:.0f} times as long.")


if __name__ == "__main__":
    main()
