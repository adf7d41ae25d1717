"""A maximum flow from facilities to demand that stays maximal while the demand gains routes.

Demand is pooled into classes by the set of facilities that reach it, as a bit mask. scipy's flow takes only 32-bit
integers, and would start afresh for each of thousands of severities.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import reduce
from operator import or_


class Flow:
    """`full` is a minimum cut: facilities without room, whose demand no other reaches. Only that demand goes short.

    Amounts up to `noise` are rounding errors.
    """

    def __init__(self, capacity: Sequence[float], noise: float) -> None:
        self.room, self.served, self.full, self._noise = list(capacity), 0.0, 0, noise
        self.sent: dict[int, dict[int, float]] = defaultdict(dict)
        self.unmet: dict[int, float] = {}
        self._suppliers: dict[int, set[int]] = defaultdict(set)
        self._onward: list[int | None] = [0] * len(capacity)

    def serve(self, wishes: dict[tuple[int, int], float]) -> None:
        """All demand at once, by its class and the facility that it prefers. That one takes what it has room for."""
        for (mask, site), amount in wishes.items():
            taken = min(amount, self.room[site])
            _change(self.unmet, mask, amount, self._noise)
            self._send(site, mask, taken)
            self._close(site, mask, taken)
        for mask in list(self.unmet):
            # The others in reach share what is left in proportion to their room.
            roomy = [site for site in members(mask) if self.room[site] > self._noise]
            share = min(self.unmet[mask] / (sum(self.room[site] for site in roomy) or 1.0), 1.0)
            for site, taken in [(site, share * self.room[site]) for site in roomy]:
                self._send(site, mask, taken)
                self._close(site, mask, taken)
            self._feed(mask)

    def extend(self, mask: int, site: int, amount: float) -> None:
        """That much of a class's demand is now reached by `site` too. The class 0 is demand that none has reached."""
        wider, is_blocked = mask | 1 << site, not mask & ~self.full
        is_freed = is_blocked and not self.full >> site & 1
        left = min(self.unmet.get(mask, 0.0), amount) if mask else amount
        if left:
            _change(self.unmet, wider, left, self._noise)
            _change(self.unmet, mask, -left, self._noise)
        left, freed = amount - left, []
        for supplier in sorted(self._suppliers.get(mask, ())) if left > 0 else ():
            moved = min(self.sent[supplier][mask], left)
            left -= moved
            self._send(supplier, mask, -moved)
            if is_freed:
                self._close(supplier, wider, -moved)
                freed.append(supplier)
            else:
                self._send(supplier, wider, moved)
        if is_freed:
            self._feed(wider)
        for supplier in freed:
            self._fill(supplier)

    def _send(self, site: int, mask: int, amount: float) -> None:
        self._onward[site] = None
        if _change(self.sent[site], mask, amount, self._noise):
            self._suppliers[mask].add(site)
        else:
            self._suppliers[mask].discard(site)
            if not self._suppliers[mask]:
                del self._suppliers[mask]

    def _hands_on_to(self, site: int) -> int:
        """The facilities that reach some of the demand that it serves."""
        onward = self._onward[site]
        if onward is None:
            onward = self._onward[site] = _union(self.sent[site])
        return onward

    def _close(self, site: int, mask: int, amount: float) -> None:
        """Account for a path that runs from room at `site` to what the class lacks."""
        self.room[site] -= amount
        self.served += amount
        _change(self.unmet, mask, -amount, self._noise)

    def _feed(self, mask: int) -> None:
        """From its own facilities, or from others by handing demand on."""
        while mask in self.unmet:
            came = dict.fromkeys(members(mask & ~self.full), -1)
            queue, seen = list(came), self.full | mask
            for site in queue:
                if self.room[site] > self._noise:
                    break
                further = members(self._hands_on_to(site) & ~seen)
                came.update(dict.fromkeys(further, site))
                queue += further
                seen |= self._hands_on_to(site)
            else:
                self.full = seen
                return
            path = [site]
            while came[path[-1]] >= 0:
                path.append(came[path[-1]])
            self._push(path, mask)

    def _fill(self, start: int) -> None:
        """Use a full facility's new room for demand that goes short, or else take it out of the cut."""
        while self.room[start] > self._noise and self.full >> start & 1:
            wanted, layers, seen = _union(self.unmet), [1 << start], 1 << start
            others = [] if wanted & seen else members(self.full & ~seen)
            while not layers[-1] & wanted:
                layers.append(sum(1 << site for site in others if self._hands_on_to(site) & layers[-1]))
                if not layers[-1]:
                    self.full &= ~seen
                    return
                seen |= layers[-1]
                others = [site for site in others if not seen >> site & 1]
            path = [(layers.pop() & wanted).bit_length() - 1]
            short = next(mask for mask in self.unmet if mask >> path[0] & 1)
            for layer in reversed(layers):
                path.append((layer & self._hands_on_to(path[-1])).bit_length() - 1)
            self._push(path[::-1], short)

    def _push(self, path: list[int], short: int) -> None:
        """Each facility takes demand off the next. The first has room, and the last reaches the `short` class."""
        masks = [
            max((mask for mask in self.sent[giver] if mask >> taker & 1), key=self.sent[giver].__getitem__)
            for taker, giver in zip(path, path[1:])
        ]
        held = (self.sent[site][mask] for site, mask in zip(path[1:], masks))
        amount = min(self.room[path[0]], self.unmet[short], *held)
        for site, mask in zip(path, [*masks, short]):
            self._send(site, mask, amount)
        for site, mask in zip(path[1:], masks):
            self._send(site, mask, -amount)
        self._close(path[0], short, amount)


def members(mask: int) -> list[int]:
    sites = []
    while mask:
        sites.append(mask.bit_length() - 1)
        mask ^= 1 << sites[-1]
    return sites


def _union(masks: Iterable[int]) -> int:
    return reduce(or_, masks, 0)


def _change(amounts: dict[int, float], key: int, change: float, noise: float) -> bool:
    """Whether any is left."""
    amount = amounts.pop(key, 0.0) + change
    if amount > noise:
        amounts[key] = amount
    return amount > noise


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
        flow, union = Flow(capacity, noise), _union(left_to.values())
        share = min(sum(capacity[site] for site in members(union)) / sum(wanted.values()), 1.0)
        scaled: dict[tuple[int, int], float] = defaultdict(float)
        for (mask, site), amount in wanted.items():
            own = left_to[mask]
            scaled[own, site if own >> site & 1 else own.bit_length() - 1] += share * amount
        flow.serve(scaled)
        if not flow.unmet or flow.full == union:
            shares.update(dict.fromkeys(left_to, share))
            for site in members(union):
                loads[site] = sum(flow.sent[site].values())
            continue
        # The facilities of the cut go wholly to the demand that has no others.
        short = {mask: own for mask, own in left_to.items() if not own & ~flow.full}
        others = {mask: own & ~flow.full for mask, own in left_to.items() if mask not in short}
        parts += [(part, {key: amount for key, amount in wanted.items() if key[0] in part}) for part in (short, others)]
    return shares, loads
