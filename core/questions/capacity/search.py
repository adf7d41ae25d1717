"""The cheapest plan of capacities with a radius, or with several disasters."""

from __future__ import annotations

import math

import numpy as np

from ...plan import ROUNDING, Limits
from ...search.purchase import Branch, Purchase, Relaxed
from ...search.volume import Bound, Trial, lower
from ...support.arrays import Array, indices
from ...support.monitor import Monitor
from .model import NEGLIGIBLE, Depots
from .supply import Supply, band_edges
from .transport import Transport

_ENTRIES, _MOST_BANDS = 500_000, 48  # bands are as many as give about so many entries
_ROOT_ROUNDS, _ROOT_STEPS, _BRANCH_STEPS, _FIRST_STEP = 10, 40, 25, 0.3
_STALL = 0.05  # a round that closes less than this share of the gap stalls, and two of them end the root
_LIKELY, _MOST_RIVALS = 0.02, 6  # a site's rivals are its neighbours that the relaxation opens most
_CALL_WORK = 5_000  # numpy's overhead for a step, in entries
_PAIR_WORK = 200  # a pair in a flow takes as long as so many entries in the relaxation
_MANY_TRIES, _MOST_TIED = 30, 40


class CapacitySearch(Purchase):
    """The supply's sites are the existing facilities and then the candidates, which are the items."""

    def __init__(self, supply: Supply, depots: Depots, k: int, limits: Limits, monitor: Monitor) -> None:
        self._total = float(supply.demand.sum())
        super().__init__(len(depots.cost), limits, monitor, 0.01 * depots.penalty * self._total)
        self._supply, self._depots, self._k, self._existing = supply, depots, k, len(depots.existing_capacity)
        self._work = 0

    def solve(self) -> tuple[list[int], float]:
        """The plan, and a lower bound on the cost."""
        self.offer([])
        depots, everyone = self._depots, np.arange(len(self._depots.cost))
        if not (self._k and depots.penalty and any(matrix.nnz for matrix in self._supply.reach)):
            return [], -self.score
        transport = self._transport(everyone, self._edges(everyone))
        costs = np.append(np.zeros(self._existing), depots.cost / depots.penalty)
        for per_cost in (False, True)[: 1 + (np.ptp(depots.cost) > 0)]:
            sites = transport.greedy(self._existing, costs, self._k, per_cost, self.monitor.tick)
            self.offer([site - self._existing for site in sites])
        whole = Branch(0.0, 0, [], everyone)
        self.run(min(self._score_of(self._trial(transport, whole, share * transport.top).value) for share in (0, 1)))
        return self.plan, -self.bound

    def opened(self, plan: list[int]) -> list[int]:
        """As the supply numbers them."""
        return [*range(self._existing), *(site + self._existing for site in plan)]

    def served(self, plan: list[int]) -> float:
        return self._supply.value(self.opened(plan))

    def judge(self, plan: list[int]) -> float:
        if len(plan) > self._k:
            return -math.inf
        return self._score_of(self.served(plan)) - float(self._depots.cost[indices(plan)].sum())

    def _score_of(self, served: float) -> float:
        return self._depots.penalty * (served - self._total)

    def _edges(self, items: Array) -> Array:
        sites = np.append(np.arange(self._existing), items + self._existing).tolist()
        values = np.concatenate(
            [self._supply.pairs(index, sites).reliability for index in range(len(self._supply.reach))]
        )
        values = values if len(values) else np.ones(1)  # the sites that are left may reach nobody
        return band_edges(values, int(np.clip(2 * _ENTRIES // max(len(values), 1), 1, _MOST_BANDS)))

    def _transport(self, items: Array, edges: Array) -> Transport:
        return Transport(self._supply, np.append(np.arange(self._existing), items + self._existing), edges)

    def _trial(self, transport: Transport, branch: Branch, prices: Array) -> Trial:
        """In units of demand. The gains are those of the free sites, net of their cost."""
        fixed, costs = self._existing + len(branch.opened), self._depots.cost / self._depots.penalty
        self.monitor.tick()
        gains, taken = transport.priced(prices)
        net = gains[fixed:] - costs[branch.free]
        chosen = np.argsort(-net, kind="stable")[: self._k - len(branch.opened)]
        chosen = chosen[net[chosen] > 0]
        value = prices.sum() + gains[:fixed].sum() - costs[indices(branch.opened)].sum() + net[chosen].sum()
        return Trial(float(value), net, chosen, 1.0, 1 - taken(np.append(np.arange(fixed), chosen + fixed)))

    def relax(self, branch: Branch) -> Relaxed:
        room, penalty = self._k - len(branch.opened), self._depots.penalty
        if room <= 0:
            self.offer(branch.opened)
            nothing = np.zeros(len(branch.free))
            return Relaxed.by_margins(self.judge(branch.opened), nothing - np.inf, nothing)
        items = np.append(indices(branch.opened), branch.free)
        edges = self._edges(items) if branch.is_root else branch.state[0]
        transport = self._transport(items, edges)
        found = Bound(self._starting_prices(transport, edges, branch), math.inf, np.zeros(0), np.zeros(0), _FIRST_STEP)
        stalls, steps = 0, _ROOT_STEPS if branch.is_root else _BRANCH_STEPS
        for _ in range(_ROOT_ROUNDS if branch.is_root else 1):
            before, target = found.value, self.cutoff / penalty + self._total
            found = lower(
                lambda prices: self._trial(transport, branch, prices),
                transport.top,
                found.prices,
                target,
                found.step,
                steps,
                self.tick,
                found.direction,
            )
            self._work += steps * (transport.entries + _CALL_WORK)
            bound = penalty * (found.value - self._total)
            self.tighten(bound)
            stalls += before - found.value < _STALL * (before - target)
            if branch.is_root and bound > self.cutoff:
                self._round(branch, found.openness)
            if bound <= self.cutoff or stalls > 1:
                break
        # An open site competes with the best that is left out, and a closed one with the worst that is in.
        ranked = np.append(-np.sort(-found.gains), np.zeros(room + 1)).clip(min=0.0)
        margin = np.maximum(found.gains - ranked[room], 0.0) + np.minimum(found.gains - ranked[room - 1], 0.0)
        state = edges, transport.slots.astype(np.int32), (found.prices / transport.top).astype(np.float16)
        return Relaxed.by_margins(bound, penalty * margin, found.openness, state)

    def _starting_prices(self, transport: Transport, edges: Array, branch: Branch) -> Array:
        if branch.state is None:
            return 0.3 * transport.top
        earlier, slots, own = branch.state
        shares = np.zeros(transport.slot_count // (len(edges) - 1) * (len(earlier) - 1), dtype=np.float16)
        shares[slots] = own
        band = np.searchsorted(earlier, (edges[:-1] + edges[1:]) / 2).clip(1, len(earlier) - 1) - 1
        return shares.reshape(-1, len(earlier) - 1)[:, band].ravel()[transport.slots] * transport.top

    def suggest(self, branch: Branch, relaxed: Relaxed) -> None:
        self._round(branch, relaxed.openness)

    def _round(self, branch: Branch, openness: Array) -> None:
        """With exchanges, as long as they are the smaller part of the work."""
        order = np.argsort(-openness, kind="stable")
        count = min(round(float(openness.sum())), self._k - len(branch.opened))
        pool, plan = branch.free[order[openness[order] > _LIKELY]], list(branch.opened)
        rounded, share = plan + pool[:count].tolist(), self._supply.work * _PAIR_WORK / self._work
        affordable = self._supply.affordable(self.opened(rounded))
        if share < 1 or affordable > _MANY_TRIES:
            self.offer(rounded)
        if share > 1 or affordable < _MANY_TRIES:
            return
        plan += branch.free[order[openness[order] > 0.5]][:count].tolist()
        score, slot = self.judge(plan), -1
        while slot < len(plan):
            rest = plan[:slot] + plan[slot + 1 :] if slot >= 0 else plan
            rivals = pool[~np.isin(pool, plan)]
            if slot >= 0:
                is_near = np.isin(rivals + self._existing, self._supply.neighbours(plan[slot] + self._existing))
                rivals = np.append(rivals[is_near][:_MOST_RIVALS], rivals[~is_near][:1])
            rivals = rivals[: 3 * _MOST_RIVALS] if len(rest) < self._k else rivals[:0]
            trials = [rest, *([*rest, site] for site in rivals.tolist())]
            scores = [self._timed(trial) for trial in trials]
            if max(scores) > score + NEGLIGIBLE * self._depots.penalty * self._total:
                plan, score = trials[int(np.argmax(scores))], max(scores)
            else:
                slot += 1
            self.offer(plan)

    def _timed(self, plan: list[int]) -> float:
        self.tick()
        return self.judge(plan)

    def ranked(self, plan: list[int]) -> list[int]:
        """Each saving most after those before it, without any that saves nothing. A large plan gets a rough order."""
        if self._supply.affordable(self.opened(plan)) < 4 * len(plan):
            costs = np.append(np.zeros(self._existing), self._depots.cost[plan] / self._depots.penalty)
            rough = self._transport(indices(plan), self._edges(indices(plan)))
            order = rough.greedy(self._existing, costs, len(plan), False, self.monitor.tick)
            return list(dict.fromkeys([*(plan[site - self._existing] for site in order), *plan]))
        least, ranked = ROUNDING * 1e-3 * self._depots.penalty * self._total, list[int]()
        for site in list(plan):
            others = [own for own in plan if own != site]
            plan = others if self.judge(others) >= self.judge(plan) - least else plan
        savings = dict.fromkeys(plan, math.inf)
        while savings:
            site, so_far = max(savings, key=savings.__getitem__), self.judge(ranked)
            savings[site] = self.judge([*ranked, site]) - so_far
            if savings[site] >= max(savings.values()):
                ranked.append(site)
                del savings[site]
        return ranked


class SupplyExchanges:
    """Exchanges of a site for a neighbour of the same capacity and cost, for breaking ties."""

    def __init__(self, search: CapacitySearch, supply: Supply, depots: Depots, sites: list[int]) -> None:
        self.sites, self._search, self._supply, self._depots = list(sites), search, supply, depots
        self._tries = min(supply.affordable(search.opened(sites)) // (2 * len(sites)), _MOST_TIED)
        # Only sites that would serve about as much alone are tried.
        alone = Transport(supply, np.arange(len(supply.capacity)), np.array([0.0, 1.0]))
        self._values = alone.priced(0 * alone.top)[0]

    def changes(self, slot: int) -> Array:
        depots, site, first = self._depots, self.sites[slot], len(self._depots.existing_capacity)
        near = self._supply.neighbours(site + first)
        near = near[(near >= first) & np.isclose(self._values[near], self._values[site + first], rtol=1e-9)] - first
        near = near[(depots.cost[near] == depots.cost[site]) & (depots.capacity[near] == depots.capacity[site])]
        changes, others = np.full(len(depots.cost), -np.inf), self.sites[:slot] + self.sites[slot + 1 :]
        near = np.setdiff1d(near, self.sites)[:: len(near) // (self._tries + 1) + 1][: self._tries]
        for other in near.tolist():
            changes[other] = self._search.judge([*others, other]) - self._search.judge(self.sites)
        return changes

    def swap(self, slot: int, site: int) -> None:
        self.sites[slot] = site
