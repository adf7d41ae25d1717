"""Random towns in three floods, and what a plan does for each purpose, straight from the definitions.

Everything lies on a grid of 100 m cells. Each road joins the centres of two cells, and takes a minute. Homes stand 70 m
north of a street and sites 60 m south of it, each in a cell of its own.
"""

import itertools
import math
from functools import cache

import networkx as nx
import numpy as np

from .gis import points, raster, roads

PERIODS, HORIZON, NEVER = (10, 100, 500), 30, math.inf
COLUMNS, STREETS, LANES = 9, (1, 5, 9), (0, 4, 8)
HOME_WALK, SITE_WALK = 70 * 0.06 / 4, 60 * 0.06 / 4  # minutes at 4 km/h


def _xy(cell, north=0):
    return 100 * cell[0] + 50, 100 * cell[1] + 50 + north


class Town:
    """A site is its place on the roads, the cell that it stands in, and its walk."""

    def __init__(self, seed, folder):
        self.rng = rng = np.random.default_rng(seed)
        self.mapped_columns, self.minutes = COLUMNS - 2 * (seed % 2), (4.5, 7.5, 7.5, 900)[seed % 4]
        ground = rng.uniform(-0.5, 2.4, (COLUMNS, STREETS[-1] + 2))
        ground[:, np.add(STREETS, 1)] = rng.uniform(-0.5, 0.7, (COLUMNS, len(STREETS)))
        self.depth = {years: (0.1 + 0.4 * rank - ground).clip(0).round(2) + 0.005 for rank, years in enumerate(PERIODS)}

        links = [((x, y), (x + 1, y)) for y in STREETS for x in range(COLUMNS - 1)]
        lanes = [((x, y), (x, y + 1)) for x in LANES for y in range(STREETS[0], STREETS[-1])]
        self.bridges = {link for link in lanes if link[0][1] % 4 == 2 and rng.random() < 0.4}
        self.links = [link[:: rng.choice([1, -1])] if link not in self.bridges else link for link in links + lanes]
        self.one_way = {link for link in self.links if seed % 8 < 6 and rng.random() < 0.15}

        self.homes = {(x, y): int(rng.integers(1, 99)) for x in (1, 3, 5, 7) for y in STREETS}
        sites = [((x, y), (x, y - 1), SITE_WALK) for x in (2, 6) for y in STREETS]
        self.existing, self.listed = sites[: seed % 3 // 2], sites[1:]
        self.junctions = [(cell, cell, 0) for cell in sorted({end for link in self.links for end in link})]
        self.inputs = dict(
            INPUT=roads(
                [list(map(_xy, link)) for link in self.links],
                highway=["residential"] * len(self.links),
                oneway=["yes" if link in self.one_way else "no" for link in self.links],
                bridge=["yes" if link in self.bridges else "no" for link in self.links],
            ),
            DEMAND=points([_xy(home, 70) for home in self.homes], people=list(self.homes.values())),
            DEMAND_FIELD="people",
            HAZARDS=[
                raster(folder / f"rp{years}.tif", depth[: self.mapped_columns].T[::-1], cell=100)
                for years, depth in self.depth.items()
            ],
            SPEEDS="residential=6",
            MINUTES=self.minutes,
        )

    @staticmethod
    def position(site):
        return _xy(site[0], -60 * bool(site[2]))

    def is_mapped(self, cell):
        return cell[0] < self.mapped_columns

    def floods_at(self, cell, depth=0.3):
        wet = (years for years in PERIODS if self.is_mapped(cell) and self.depth[years][cell] >= depth)
        return next(wet, NEVER)

    def home_floods_at(self, home):
        return self.floods_at((home[0], home[1] + 1))

    def is_dry(self, site):
        return self.floods_at(site[1], 0.1) == NEVER

    def is_shelter(self, site):
        return self.is_dry(site) and self.is_mapped(site[1])

    def in_the_water(self, years):
        return [home for home in self.homes if self.home_floods_at(home) <= years]

    @cache  # noqa: B019
    def _minutes(self, flood):
        """From each cell to each, on the roads that this flood leaves open. 0 is none."""
        graph = nx.DiGraph()
        graph.add_nodes_from(site[0] for site in self.junctions)
        for link in self.links:
            if link in self.bridges or min(map(self.floods_at, link)) > flood:
                graph.add_edges_from([link] if link in self.one_way else [link, link[::-1]])
        return dict(nx.all_pairs_shortest_path_length(graph))

    def _fits(self, flood, start, end, site):
        return self._minutes(flood)[start].get(end, math.inf) + HOME_WALK + site[2] <= self.minutes

    @cache  # noqa: B019
    def reached(self, site, purpose, flood):
        """The homes that one site can serve in this flood."""
        if purpose == 0:
            dry = [home for home in self.homes if self.home_floods_at(home) > flood]
            works = self.floods_at(site[1], 0.1) > flood
            return {home for home in dry if works and self._fits(flood, site[0], home, site)}
        before = dict(zip(PERIODS, (0, *PERIODS))) if purpose == 2 else dict.fromkeys(PERIODS, 0)
        homes = self.in_the_water(flood) if self.is_shelter(site) else []
        return {home for home in homes if self._fits(before[self.home_floods_at(home)], home, site[0], site)}

    def served_in(self, flood, sites, purpose, capacity=None):
        """With a capacity, the least cut: some sites are full, and the others serve all that they reach."""
        splits = itertools.product((True, False), repeat=len(sites)) if capacity else [[False] * len(sites)]
        cuts = []
        for is_full in splits:
            roomy = [self.reached(site, purpose, flood) for site, full in zip(sites, is_full) if not full]
            cuts.append(sum(is_full) * (capacity or 0) + sum(self.homes[home] for home in set().union(*roomy)))
        return min(cuts)

    def served(self, sites, purpose, design=None, capacity=None):
        if purpose or design:
            return self.served_in(design or PERIODS[-1], sites, purpose, capacity)
        # The chance that each flood is the worst of the horizon.
        chances = np.diff([0, *((1 - 1 / years) ** HORIZON for years in PERIODS), 1])
        return sum(own * self.served_in(flood, sites, 0, capacity) for own, flood in zip(chances, (0, *PERIODS)))
