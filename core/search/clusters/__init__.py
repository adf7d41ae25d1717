"""Maximum cover among more sites than can be searched from one by one.

One search from a whole cluster of sites gives a column of profits that is at least as good as each member's. So the
problem on clusters is a relaxation, and its Lagrangian bound is a true bound. Only the clusters that hold that bound
up are split, and plans come from single sites inside them.
"""
