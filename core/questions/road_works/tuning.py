"""What steers the search for road works. Tuned on generated cities and on Beira; no bound depends on any of it."""

FIRST_STEPS = 25  # of the first plan, whatever the time
MOST_TRIMMED = 5000  # where the budget buys everything, so many items are quickly cut down to those that gain
ROOT_TRIES, MOST_SHAKEN = 12, 400  # tries at a better plan, and the most items of a plan that gets any
GRACE_WORK = 2 * 10**7  # some seconds, in which a full proof is tried
ONE_BY_ONE, RANKING_STEPS = 150, 30  # so many features are strictly ordered as projects; and a chart's steps

MOST_LEVELS = 8  # severities at which corridors are sought
BY_RATIO, BY_SIZE, SINGLES = 10, 2, 20  # corridors to try from each level, and single items
OWN_SHARE = 0.05  # of what a corridor gains must lie at its end
NEARLY_AS_GOOD, MOST_AT_ONCE = 0.7, 400  # corridors are bought together while their ratio is this share of the best
STEPS, MOST_HASTE = 10, 16  # a budget that would last for more steps is spent up to so many times faster
MOST_CARRIED, ITEMS_AT_A_TIME = 100, 100_000  # items valued beside a tree that lacks them, and between two ticks

FEW_TERMINALS, PIECES = 400, 60  # more are cut only into pieces of about the first plan's gain over this
MOST_SEVERITIES = 100  # at which a prize may be cut
RATE_FACTOR, MOST_RATES = 0.75, 8  # tolls are tried at falling rates, from the plan's own gain per cost
QUICK_REACH = 800  # all prizes pay for about so many items at a rate that is quick to try
NODES_PER_STEP, FEW_NODES = 60, 150  # a search goes to scipy after all nodes over the first, and at least the second

MOST_TERMINALS, MOST_ARCS, MOST_CELLS = 3000, 600_000, 3 * 10**7  # for cuts; cells are terminals times links
ROOT_PATIENCE, BRANCH_PATIENCE, STALL = 4, 1, 0.03  # so many rounds of cuts must close this share of the gap
VIOLATION, IDLE_ROUNDS = 1e-4, 4  # a cut that has been slack so often rests, until it is violated by so much
REFINING_ROUNDS, REFINING_BRANCHES = 6, 8  # terminals are cut once in so many
SHARES, NEGLIGIBLE = (0.7, 0.3, 0.05), 0.004  # by the plans of items so open, unless it takes so little off the gap

DETOUR_PRICES = (0.01, 0.1, 0.4, 1.5, 6.0)  # within a radius, routes are sought with all of it worth so many budgets
BYPASS_ROUNDS, FEW_BYPASSED = 30, 0.005  # rounds that remove nodes end once they take less than this share
MOST_FIRST_TERMINALS = 20_000  # prizes are cut no finer than into so many
