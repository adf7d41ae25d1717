"""Problems for the array solvers, from graphs with the nodes 0..n-1."""

import random

import networkx as nx
import numpy as np

from reliable_siting.core.network import Network, Problem, Scenario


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
