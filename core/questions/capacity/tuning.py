"""What steers the searches with capacities. Tuned on generated cities and on Jakarta; no bound depends on any of it."""

CALL_SECONDS = 1.2  # HiGHS cannot be cancelled, so it gets a moment at a time
FEW_SITES = 60  # on the tree, so few are quick to prove outright
LISTED_ENTRIES = 40_000  # rows of the programme list their sites up to this size, and then use running totals
MOST_PENALTY = 1e4  # times the best cost. A relaxation lowers a larger penalty, beside which costs would be noise

ENTRIES, MOST_BANDS = 500_000, 48  # a relaxation has as many bands of severity as give about so many entries
ROOT_ROUNDS, ROOT_STEPS, BRANCH_STEPS, FIRST_STEP = 10, 40, 25, 0.3  # a branch starts from its parent's prices
STALL = 0.05  # a round that closes less than this share of the gap stalls, and two of them end the root
LIKELY, MOST_RIVALS = 0.02, 6  # a site's rivals are its neighbours that the relaxation opens most
CALL_WORK, PAIR_WORK = 5_000, 200  # numpy's overhead for a step, and a pair in a flow, in entries of the relaxation
SPARE_WORK, MANY_TRIES = 400_000, 30  # pairs that flows get through in seconds; with fewer tries, no exchanges
MANY_PAIRS = 2000  # from here on it pays to pool clients that are alike
MOST_REMEMBERED = 200_000  # values of groups of sites

FEW_PAIRS = 2_000_000  # with more pairs of site and demand, a shortlist of about so many is searched first
SHORTLISTED, SHORTLISTED_PER_SITE = 300, 12  # and of no more sites than give each facility some rivals
COVER_SHARE, COVER_GAP, MOST_COVERING = 0.25, 1.0, 500  # the time and gap for the plan without capacities, and its k
SHORTLIST_SHARE = 0.3  # of the time, where all pairs fit in memory and can be searched next
PAIRS_PER_SECOND = 100_000  # of the time limit; a search of more would hardly have begun
SERVED_SHARES, OTHERS_PER_SITE = (0.0, 0.3, 0.6), 2  # further covers for the shortlist, once so much is served
BYTES_PER_PAIR = 160  # the reliabilities both ways, and a relaxation with its sorted copy

FEW_PLANS = 2000  # so few are all compared to break a tie
TIE_WORK, TRIES_PER_SITE, MOST_TIED = 2_000_000, 3, 40  # pairs for ties; exchanges for more reach, and for the centre
LEAST_BANDS, SHARING_WORK = 8, 500_000  # of severity, for sharing out the load; and bands times pairs
MOST_ROUNDS = 64  # in which demand that finds its facility full looks for the next
