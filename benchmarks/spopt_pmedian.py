"""Solve one p-median instance with spopt; print the seconds and the objective. Runs in spopt's own Python."""

import sys
import time

import numpy as np
import pulp
from spopt.locate import PMedian

if __name__ == "__main__":
    distance = np.load(sys.argv[1])
    started = time.perf_counter()
    model = PMedian.from_cost_matrix(distance, np.ones(len(distance)), p_facilities=int(sys.argv[2]))
    model.solve(pulp.HiGHS(msg=False), results=False)
    print(time.perf_counter() - started, pulp.value(model.problem.objective))
