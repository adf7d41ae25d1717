"""Problems for the array solvers, from graphs with the nodes 0..n-1."""

import random

import networkx as nx
import numpy as np

from reliable_siting.core.network import Network, Problem, Scenario
from reliable_siting.core.pendant_links import SiteTerms, attach

from . import brute


def problem_of(graph, radius=None, candidates=None, existing=(), weights=None):
    edges = list(graph.edges(data=True))
    tail, head = (np.array([edge[end] for edge in edges], dtype=int) for end in (0, 1))
    length = np.array([data["length"] for _, _, data in edges], dtype=float)
    backward = np.full(len(edges), np.inf) if graph.is_directed() else length
    return Problem(
        Network(len(graph), tail, head, length, backward),
        tuple(
            Scenario(np.array([data[name] for _, _, data in edges], dtype=float), weight)
            for name, weight in (weights or {"survival": 1.0}).items()
        ),
        np.array([graph.nodes[node].get("demand", 0) for node in range(len(graph))], dtype=float),
        np.array(list(graph if candidates is None else candidates), dtype=int),
        np.array(list(existing), dtype=int),
        radius,
    )


def some_sites(graph, seed):
    """Candidates, existing sites and k."""
    rng, nodes = random.Random(seed), list(graph)
    candidates = rng.sample(nodes, rng.randint(1, len(nodes))) if seed % 2 else nodes
    return candidates, rng.sample(nodes, rng.choice([0, 0, 1, 2])), rng.randint(0, 4)


def grid(side, seed, lengths=(0, 1, 7, 8, 9, 10, 30)):
    rng = random.Random(seed)
    graph = nx.convert_node_labels_to_integers(nx.grid_2d_graph(side, side))
    for _, _, data in graph.edges(data=True):
        data.update(length=rng.choice(lengths), survival=rng.choice([1, 0.5, round(rng.random(), 1)]))
    nx.set_node_attributes(graph, {node: rng.choice([0, 0, 1, 9]) for node in graph}, "demand")
    return graph


class Town:
    """A random graph with homes and sites beside its roads, as a problem and as the reference sees it."""

    def __init__(self, seed, radius, nodes=7, weights=None, directed=False, sites=6):
        rng, self.graph = random.Random(seed), brute.random_graph(seed, nodes, directed)
        places, ways = list(self.graph), [0] if radius is None else [0, 0, 1, 2]

        def site():
            return rng.choice(places), rng.choice([None, None, None, 0, 0.5, 1, rng.random()]), rng.choice(ways)

        self.homes = [(rng.choice(places), rng.choice([0, 1, 5, 12.5]), rng.choice(ways)) for _ in range(nodes)]
        self.candidates = [site() for _ in range(rng.randint(1, sites))]
        self.existing = [site() for _ in range(rng.choice([0, 0, 1, 2]))]
        self.k = rng.randint(1, 3)
        self.build(radius, rng.random() < 0.7, weights)

    def build(self, radius, with_roads, weights):
        self.reference = brute.Facilities(self.graph, self.homes, radius, with_roads, weights)

        def terms(sites):
            return SiteTerms(*(np.array([site[part] for site in sites], dtype=float) for part in (1, 2)))

        nodes = ([site[0] for site in sites] for sites in (self.candidates, self.existing))
        homes = tuple(np.array(column) for column in zip(*self.homes))
        plain = problem_of(self.graph, radius, *nodes, weights)
        self.attached = attach(plain, homes, terms(self.existing), terms(self.candidates), with_roads)
        self.problem = self.attached.problem

    def opened(self, sites):
        return self.existing + [self.candidates[site] for site in sites]
