"""The cheapest plan of capacities with a radius or several disasters, bounded by the relaxation in `transport`."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...plan import Limits
from ...search.branch_and_bound import Branch, BranchAndBound, Relaxed
from ...search.subgradient import Bound, Trial, minimise
from ...support.arrays import Array, indices
from ...support.monitor import Monitor
from ...tolerances import NOISE, ROUNDING
from . import tuning
from .by_flows import FlowService
from .transport import Transport


class TransportSearch(BranchAndBound):
    def __init__(self, service: FlowService, limits: Limits, monitor: Monitor, base: float) -> None:
        super().__init__(len(service.depots.cost), limits, monitor, base=base)
        self._service, self._most, self.work = service, service.total - service.lost, 1

    def solve(self, least: float, hint: list[int]) -> tuple[list[int], float]:
        """The plan, and a lower bound on its cost that is no worse than `least`."""
        service, everyone = self._service, self._branch.free
        self.offer([])
        if not (service.k and self.score and any(matrix.nnz for matrix in service.supply.reach)):
            return [], -self.score
        self.offer(hint)
        transport = service.transport(everyone)
        for per_cost in (False, True)[: 1 + (np.ptp(service.depots.cost) > 0)]:
            self.offer(service.greedy(transport, everyone, per_cost))
        if self.score:
            served = self._trial(transport, self._branch, self._penalty, 0 * transport.top).value
            least = max(least, self._penalty * self._unserved(served))
        self.run(-max(least, 0.0))
        return self.plan, -self.bound

    def judge(self, plan: list[int]) -> float:
        return -self._service.cost(plan)

    @property
    def _penalty(self) -> float:
        return min(self._service.depots.penalty, 10 * tuning.MOST_PENALTY * -self.score / self._most)

    def _unserved(self, served: float) -> float:
        """A difference of large sums, whose noise would bound a plan that serves all."""
        return (self._most - served) * (abs(self._most - served) > NOISE * self._service.total)

    def _trial(self, transport: Transport, branch: Branch, penalty: float, prices: Array) -> Trial:
        """In units of demand. The gains are those of the free sites, net of their cost."""
        fixed, costs = self._service.first + len(branch.opened), self._service.depots.cost / penalty
        self.monitor.tick()
        gains, taken = transport.priced(prices)
        net = gains[fixed:] - costs[branch.free]
        chosen = np.argsort(-net, kind="stable")[: self._service.k - len(branch.opened)]
        chosen = chosen[net[chosen] > 0]
        value = prices.sum() + gains[:fixed].sum() - costs[indices(branch.opened)].sum() + net[chosen].sum()
        return Trial(float(value), net, chosen, 1.0, 1 - taken(np.append(np.arange(fixed), chosen + fixed)))

    def relax(self, branch: Branch) -> Relaxed:
        service, room, penalty = self._service, self._service.k - len(branch.opened), self._penalty
        if room <= 0:
            nothing = np.zeros(len(branch.free))
            return Relaxed.by_margins(self.judge(branch.opened), nothing - np.inf, nothing)
        items = np.append(indices(branch.opened), branch.free)
        transport = service.transport(items, None if branch.is_root else branch.state[0])
        at, prices = partial(self._trial, transport, branch, penalty), self._starting_prices(transport, branch)
        found = Bound(prices, step=tuning.FIRST_STEP)
        stalls, steps = 0, tuning.ROOT_STEPS if branch.is_root else tuning.BRANCH_STEPS
        for _ in range(tuning.ROOT_ROUNDS if branch.is_root else 1):
            before, target = found.value, self.cutoff / penalty + self._most
            found = minimise(at, transport.top, found, target, steps, self.tick)
            self.work += steps * (transport.entries + tuning.CALL_WORK)
            bound = -penalty * self._unserved(found.value)
            self.tighten(bound)
            stalls += before - found.value < tuning.STALL * (before - target)
            if branch.is_root and bound > self.cutoff:
                self._round(branch, found.openness)
            if self._current <= self.cutoff or stalls > 1:
                break
        state = transport.edges, transport.slots.astype(np.int32), (found.prices / transport.top).astype(np.float16)
        relaxed = Relaxed.by_count(bound, penalty * found.gains, room, found.openness, state)
        # Under a huge penalty prices hardly settle, and the opening costs alone often say more.
        spent = service.opening(branch.opened)
        if_open = np.minimum(relaxed.if_open, -spent - service.depots.cost[branch.free])
        return relaxed._replace(bound=min(bound, -spent), if_open=if_open)

    def _starting_prices(self, transport: Transport, branch: Branch) -> Array:
        if branch.state is None:
            return 0.3 * transport.top
        (earlier, slots, own), edges = branch.state, transport.edges
        shares = np.zeros(transport.slot_count // (len(edges) - 1) * (len(earlier) - 1), dtype=np.float16)
        shares[slots] = own
        band = np.searchsorted(earlier, (edges[:-1] + edges[1:]) / 2).clip(1, len(earlier) - 1) - 1
        return shares.reshape(-1, len(earlier) - 1)[:, band].ravel()[transport.slots] * transport.top

    def suggest(self, branch: Branch, relaxed: Relaxed) -> None:
        self._round(branch, relaxed.openness)

    def _round(self, branch: Branch, openness: Array) -> None:
        """With exchanges, as long as they are the smaller part of the work."""
        service, order, few = self._service, np.argsort(-openness, kind="stable"), tuning.MOST_RIVALS
        count = min(round(float(openness.sum())), service.k - len(branch.opened))
        pool, plan = branch.free[order[openness[order] > tuning.LIKELY]], list(branch.opened)
        rounded, share = plan + pool[:count].tolist(), service.supply.work * tuning.PAIR_WORK / self.work
        tries = service.tries(rounded)
        if share < 1 or tries > tuning.MANY_TRIES:
            self.offer(rounded)
        if share > 1 or tries < tuning.MANY_TRIES:
            return
        plan += branch.free[order[openness[order] > 0.5]][:count].tolist()
        score, slot = self.judge(plan), -1
        while slot < len(plan):
            self.tick()
            rest = plan[:slot] + plan[slot + 1 :] if slot >= 0 else plan
            rivals = pool[~np.isin(pool, plan)]
            if slot >= 0:
                is_near = np.isin(rivals + service.first, service.supply.neighbours(plan[slot] + service.first))
                rivals = np.append(rivals[is_near][:few], rivals[~is_near][:1])
            rivals = rivals[: 3 * few] if len(rest) < service.k else rivals[:0]
            best = max([rest, *([*rest, site] for site in rivals.tolist())], key=self.judge)
            if self.judge(best) > score + ROUNDING * abs(score):
                plan, score = best, self.judge(best)
            else:
                slot += 1
            self.offer(plan)
