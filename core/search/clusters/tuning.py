"""What steers the search over clusters. Tuned on generated and real cities; no bound depends on any of it."""

LANDMARKS, LANDMARKS_ON_CHAINS = 6, 12  # to tell places apart. With few, real roads need twice as many searches
STRONG = 0.7  # the quantile of the summed survival of its roads from which a site counts as well connected
FIRST_CLUSTERS, FIRST_PER_FACILITY = 32, 4  # with fewer, the first bound says nothing
LEAST_SPLITS, GROWTH = 10, 0.04  # a round splits this many clusters, or k, or this share of all searched so far
ROUNDING_OF_GAP, ROUNDING_OF_GOAL = 0.1, 0.3  # rounded survival may add this of the gap that is left, or accepted
LAST_STRETCH = 0.08  # below this gap only the second counts, or most clusters would be searched again and again
EARLY_HASTE = 3  # above that gap nearly every split is needed, so rounds are so many times larger
WORTH_CHECKING = 0.08  # of the gap: a plan that seems to gain less is not evaluated exactly
OPEN = 0.02  # a cluster that the relaxation opens this much is split first
DIVING_SHARE, DIVING_CLASSES = 0.3, 3  # of the splits go to clusters of up to 4, 16 and 64 sites that promise a plan
MARGIN = 0.1  # of a facility's share of the gap: how much less than its parent a part may gain, and still lead
IDLE, MOST_DEPTH = 0.05, 4  # where searches take off less than this of what the tree does, so many splits go first

FINE_CLIENTS, COARSE_CLIENTS = 10_000, 2_500  # from so many on, a coarse plan is made for about so many
COARSE_PAIRS, COARSE_PAIRS_PER_MB = 3_000_000, 2_000  # or for fewer, so that its matrix is quick and small
JUNCTION_SHARE = 0.1  # of the sites must lie at junctions, for those to stand for all
COARSE_SHARE, COARSE_GAP = 0.3, 1.5  # of the time, and in percent. Its plan is far better than its bound shows
COARSE_SECONDS = 1.0  # in which swaps take it well past the greedy's
