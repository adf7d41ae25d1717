"""What steers the search for k sites. Tuned on p-medians, covers and generated cities; no bound depends on any of it.

Work is counted in entries of the matrix.
"""

from typing import NamedTuple


class Effort(NamedTuple):
    """A round of `steps` stalls if it closes less than the share `stall` of the gap; `patience` stalls end it."""

    first_step: float
    steps: int
    stall: float
    patience: int


AT_ROOT, IN_BRANCH = Effort(0.3, 50, 0.03, 4), Effort(0.2, 24, 0.3, 1)  # a branch starts from its parent's prices
LONGEST_STEP = 40.0  # seconds, for `max_k_facility`, where no dialog waits for a chance to cancel
CALL_WORK = 20_000  # numpy's overhead for a step
LOOK_WORK, LEAST_LOOKS = 1500, 1000  # the greedy's look at one site; after a pass's worth, it makes a pass
GRACE_WORK, FEW_CLIENTS = 10**9, 1000  # a problem of so few clients gets this much work for a full proof
QUEUE_BYTES = 2**27  # beyond this, the search goes depth first
COMPARISON_WORK = 2 * 10**8  # sites times entries, up to which all sites are compared with each other
FLOOR_RANK, MANY_ENTRIES = 4, 200_000  # in so large a matrix, few clients end up below their fourth best site
UNLIKE, MOST_OPEN = 0.6, 0.72  # a group's sites earn less than this apart from its first, and are so open in sum
SURE, ROUNDED_FROM = 0.55, 0.02  # a rounded plan holds the sites so open, and takes the rest from those so open
SWAP_SHARE, LINEAR_SHARE = 0.2, 0.25  # of the work below the root, so that most of it goes into bounds
CLOSE = 1e-5  # of the bound: subgradients only creep across a smaller gap, so the simplex method takes over

SORTED_ENTRIES = 2_000_000  # the largest matrix that is sorted to set up a linear programme
LINEAR_ENTRIES, LINEAR_ITERATIONS = 15_000, 4_000  # these keep a call, which cannot be cancelled, under a second
SPARE_ENTRIES = 3  # of a client below its price, which the best price seldom passes
QUICK_ENTRIES, QUICK_SECONDS, MOST_ENTRIES = 9_000, 3, 16_000  # HiGHS needs seconds for the first, tens for the last

WIDE_ENTRIES, WIDE_SITES = 1_000_000, 100  # with more, and more sites for each of k, a working set comes first
WORKING_SHARE, FEW_ENTRIES = 0.04, 300_000  # it holds this share of the entries, or at least so many
SITE_WORK = 30  # a site with fewer entries still takes as long as so many
SITES_PER_FACILITY = 12  # and enough sites for each facility to have rivals
MERGED_CLIENTS, MERGED_PER_SITE = 3000, 30  # from so many clients on, most have the same sites as some other
PASSES, STEPS, STALL = 8, 25, 0.03  # passes over working sets end once they close less than this share of the gap
LEAST_STEP, MOST_STEP, STEP_REVIVAL = 0.002, 0.3, 2  # a step that has shrunk grows again for a changed matrix
OPENNESS_WEIGHT, IN_USE = 0.3, 0.01  # of the latest pass; and the openness from which a site counts as used

PLAIN_WORK = 3 * 10**8  # most problems are proven with less, and need no primal heuristics
HOPELESS_GAP, SHARE, HOPELESS_SHARE = 0.002, 0.25, 0.9  # with more left no proof will come, so plans get most work
PART_SIZES, PART_WORK, PARTS_AT_A_TIME = (8, 12, 16, 20), 25 * 10**6, 8  # so many facilities are quickly proven
LIKELY, OTHERS = 0.003, 4  # a part has the sites that are so open, and so many times its size of the others
COOLING_WORK, MOVE_WORK, COOLING_SHARE = 6 * 10**8, 3_000, 0.7  # a cooling, one move, and their share of heuristics
HOT, COLD = 0.035, 0.004  # temperatures, as shares of a facility's mean value
NEIGHBOURS, JUMP_EVERY = 40, 5  # a facility moves among so many sites, and one anywhere after so many sweeps
MOST_CELLS = 2**26  # of memory, for the neighbours that are kept
