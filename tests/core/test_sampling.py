import random

import numpy as np
import pytest

from reliable_siting.core.evaluation import sampling
from reliable_siting.core.instance import Instance
from support import brute
from support.problems import problem_of


@pytest.mark.parametrize("seed", range(24))
def test_samples_agree_with_all_outcomes(seed, monkeypatch):
    monkeypatch.setattr(sampling, "_ARCS_PER_CALL", [1, 1000][seed // 12])
    graph, rng = brute.random_graph(seed, nodes=5, directed=seed % 4 == 3), random.Random(seed)
    groups = []
    for number, (_, _, data) in enumerate(graph.edges(data=True)):
        data["group"] = number if seed % 3 == 0 and graph.size() < 10 else rng.randrange(3)
        groups.append(data["group"])
    radius, sites = [None, 3][seed % 2], rng.sample(list(graph), 2)
    cover = brute.Cover(graph, radius, brute.independent_groups(graph, "group"))

    found = sampling.sample(Instance(problem_of(graph, radius)), np.array(sites), np.array(groups), 800, seed)
    assert abs(found.value - cover.value(sites)) <= 4 * found.standard_error + 1e-9
    assert found.chance == pytest.approx([cover.chance(node, sites) for node in graph], abs=0.07)
    assert found.gains.sum() == pytest.approx(found.value)
    assert found.gains[0] == pytest.approx(cover.value(sites[:1]), abs=0.07 * sum(cover.demand.values()))
    assert ((found.facility >= 0) == (found.chance > 0)).all()


def test_the_standard_error_is_that_of_a_coin():
    graph = brute.nx.Graph([(0, 1, {"survival": 0.5, "length": 1})])
    graph.nodes[1]["demand"] = 10
    instance, arguments = Instance(problem_of(graph)), (np.array([0]), np.array([0]), 400)
    found = sampling.sample(instance, *arguments, seed=1)
    assert found.standard_error == pytest.approx(5 / 20, rel=0.02)
    assert found.chance_error[1] == pytest.approx(found.standard_error / 10)
    assert sampling.sample(instance, *arguments, seed=1).value == found.value
    assert sampling.sample(instance, *arguments, seed=2).value != found.value
