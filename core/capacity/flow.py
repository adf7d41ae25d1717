"""A maximum flow from facilities to demand that stays maximal while the demand gains routes.

Demand is pooled into classes by the set of facilities that reach it, as a bit mask. scipy's flow takes only 32-bit
integers, and would start afresh for each of thousands of severities.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence


class Flow:
    """`full` is a minimum cut: facilities without room, whose demand no other reaches. Only that demand goes short.

    Amounts up to `noise` are rounding errors.
    """

    def __init__(self, capacity: Sequence[float], noise: float) -> None:
        self.room, self.served, self.full, self._noise = list(capacity), 0.0, 0, noise
        self.sent: list[dict[int, float]] = [{} for _ in capacity]
        self.unmet: dict[int, float] = {}
        self._classes: list[set[int]] = [set() for _ in capacity]
        self._members: dict[int, tuple[int, ...]] = {0: ()}

    def members(self, mask: int) -> tuple[int, ...]:
        if mask not in self._members:
            sites, rest = [], mask
            while rest:
                sites.append(rest.bit_length() - 1)
                rest ^= 1 << sites[-1]
            self._members[mask] = tuple(sites)
        return self._members[mask]

    def serve(self, wishes: dict[tuple[int, int], float]) -> None:
        """All demand at once, by its class and the facility that it prefers. That one takes what it has room for."""
        for (mask, site), amount in wishes.items():
            taken = min(amount, self.room[site])
            self._book(mask, amount)
            self._send(site, mask, taken)
            self._close(site, mask, taken)
        for mask in list(self.unmet):
            self._feed(mask)

    def extend(self, mask: int, site: int, amount: float) -> None:
        """That much of a class's demand is now reached by `site` too. The class 0 is demand that none has reached."""
        wider, is_blocked = mask | 1 << site, not mask & ~self.full
        is_freed = is_blocked and not self.full >> site & 1
        left = min(self.unmet.get(mask, 0.0), amount) if mask else amount
        self._book(wider, left)
        if left and mask:
            self._book(mask, -left)
        left, freed = amount - left, []
        for supplier in self.members(mask):
            moved = min(self.sent[supplier].get(mask, 0.0), left)
            if moved > 0:
                left -= moved
                self._send(supplier, mask, -moved)
                if is_freed:
                    self._close(supplier, wider, -moved)
                    freed.append(supplier)
                else:
                    self._send(supplier, wider, moved)
        if mask not in self.unmet and not any(mask in self.sent[own] for own in self.members(mask)):
            for own in self.members(mask):
                self._classes[own].discard(mask)
        if is_freed:
            self._feed(wider)
        for supplier in freed:
            self._fill(supplier)

    def _book(self, mask: int, amount: float) -> None:
        """Change what a class lacks."""
        for site in self.members(mask):
            self._classes[site].add(mask)
        _change(self.unmet, mask, amount, self._noise)

    def _send(self, site: int, mask: int, amount: float) -> None:
        _change(self.sent[site], mask, amount, self._noise)

    def _close(self, site: int, mask: int, amount: float) -> None:
        """Account for a path that runs from room at `site` to what the class lacks."""
        self.room[site] -= amount
        self.served += amount
        _change(self.unmet, mask, -amount, self._noise)

    def _feed(self, mask: int) -> None:
        """From its own facilities, or from others by handing demand on."""
        while mask in self.unmet:
            came = {site: (-1, mask) for site in self.members(mask) if not self.full >> site & 1}
            queue, seen = list(came), self.full | mask
            for site in queue:
                if self.room[site] > self._noise:
                    break
                for served in self.sent[site]:
                    for other in self.members(served & ~seen):
                        came[other] = site, served
                        queue.append(other)
                    seen |= served
            else:
                self.full = seen
                return
            path = [site]
            while came[path[-1]][0] >= 0:
                path.append(came[path[-1]][0])
            self._push([(own, came[own][1]) for own in path])

    def _fill(self, start: int) -> None:
        """Use a full facility's new room for demand that goes short, or else take it out of the cut."""
        while self.room[start] > self._noise and self.full >> start & 1:
            came, queue, seen, short = {start: (-1, 0)}, [start], 1 << start, 0
            for site in queue:
                short = next((mask for mask in self._classes[site] if mask in self.unmet), 0)
                if short:
                    break
                for mask in self._classes[site]:
                    for other in self.members(mask & self.full & ~seen):
                        if mask in self.sent[other]:
                            came[other], seen = (site, mask), seen | 1 << other
                            queue.append(other)
            else:
                self.full &= ~seen
                return
            path = [(site, short)]
            while came[path[-1][0]][0] >= 0:
                path.append(came[path[-1][0]])
            self._push(path[::-1])

    def _push(self, path: list[tuple[int, int]]) -> None:
        """Each facility takes demand of its class off the next. The first has room, and the last class goes short."""
        handed = [(giver, mask) for (_, mask), (giver, _) in zip(path, path[1:])]
        amount = min(self.room[path[0][0]], self.unmet[path[-1][1]], *(self.sent[site][mask] for site, mask in handed))
        for site, mask in path:
            self._send(site, mask, amount)
        for site, mask in handed:
            self._send(site, mask, -amount)
        self._close(path[0][0], path[-1][1], amount)


def _change(amounts: dict[int, float], key: int, change: float, noise: float) -> None:
    amount = amounts.pop(key, 0.0) + change
    if amount > noise:
        amounts[key] = amount


def shared_evenly(
    capacity: Sequence[float], wishes: dict[tuple[int, int], float], noise: float
) -> tuple[dict[int, float], list[float]]:
    """The maximum flow that serves the worst-served class best, then the next (Fujishige 1980).

    Returns each class's share served and each facility's load. `wishes` are as for `Flow.serve`.
    """
    shares, loads = dict[int, float](), [0.0] * len(capacity)
    parts = [({mask: mask for mask, _ in wishes}, wishes)] if wishes else []
    while parts:
        left_to, wanted = parts.pop()
        flow, union = Flow(capacity, noise), 0
        for mask in left_to.values():
            union |= mask
        share = min(sum(capacity[site] for site in flow.members(union)) / sum(wanted.values()), 1.0)
        scaled: dict[tuple[int, int], float] = defaultdict(float)
        for (mask, site), amount in wanted.items():
            own = left_to[mask]
            scaled[own, site if own >> site & 1 else own.bit_length() - 1] += share * amount
        flow.serve(scaled)
        if not flow.unmet or flow.full == union:
            shares.update(dict.fromkeys(left_to, share))
            for site in flow.members(union):
                loads[site] = sum(flow.sent[site].values())
            continue
        # The facilities of the cut go wholly to the demand that has no others.
        short = {mask: own for mask, own in left_to.items() if not own & ~flow.full}
        others = {mask: own & ~flow.full for mask, own in left_to.items() if mask not in short}
        parts += [(part, {key: amount for key, amount in wanted.items() if key[0] in part}) for part in (short, others)]
    return shares, loads
